"""Figures and crops, from the import to the site and the release."""

import json
import zipfile

import pytest
from importer.specimen import HINTS, OUTLINE, PARTS, write_pdf
from importer.word import Book, bitmap
from playwright.sync_api import expect
from support import EDITION, faults, sodb, write

FOLDER = "official/demo/2030-01-01"
PAGE = "site/demo/2030-01-01/2.html"
PICTURE = bitmap("red").read()
WORDING = """\
# 2 Ramper
## 2.1 Hældning
Før figuren.

![A; "B" <b>](images/a.png){width=600 height=200}

| Vogn | Hældning |
|---|---|
| Bus<br>Bil | V_{max} |

![](images/b.png){page=7 width=600 height=200}
## 2.2 Ledig
![](images/c.png)
"""


@pytest.fixture
def root(content):
    return content(OUTLINE, {"regulation/demo/import.yml": HINTS})


@pytest.fixture
def illustrated(root):
    images = {f"{FOLDER}/images/{name}.png": PICTURE for name in "abc"}
    return write(root, {f"{FOLDER}/002-2.md": WORDING, **images})


def word_file(root, *colours):
    book = Book().heading("2", "Ramper").heading("2.1", "Hældning").add("Se figuren.")
    for colour in colours:
        book.picture(bitmap(colour))
    return book.save(root / "copy.docx")


def test_a_new_import_replaces_its_own_images_and_no_others(root):
    images = root / FOLDER / "images"
    printed = json.loads(sodb("import", word_file(root, "red", "blue"), "--json", cwd=root).stdout)
    assert printed["images"] == ["images/2.1-figure-1.png", "images/2.1-figure-2.png"]
    write(images, {"mine.png": PICTURE})
    assert sodb("import", word_file(root, "green"), cwd=root).returncode == 0
    assert sorted(path.name for path in images.iterdir()) == ["2.1-figure-1.png", "mine.png"]

    write(images, {"2.1-figure-1.png": PICTURE})
    refused = sodb("import", "copy.docx", cwd=root)
    assert (refused.returncode, "2.1-figure-1.png" in refused.stderr) == (2, True)
    assert sodb("import", "copy.docx", "--force", cwd=root).returncode == 0
    assert (images / "2.1-figure-1.png.1.bak").read_bytes() == PICTURE


def test_a_pdf_shows_its_progress_apart_from_the_result(root):
    result = sodb("import", write_pdf(root / "copy.pdf", PARTS[:19]), "--json", cwd=root)
    assert "Reading page 1 of 1" in result.stderr
    assert json.loads(result.stdout)["images"] == ["images/2.1-crop-1.png"]


@pytest.mark.parametrize("target", ["images/../../../x.png", "/etc/x.png", "images/x.svg"])
def test_only_a_bitmap_in_the_images_folder_is_an_image(root, target):
    write(root, {f"{FOLDER}/002-2.md": f"# 2 Ramper\n![]({target})\n", "x.png": PICTURE})
    assert sodb("build", "--lang", "da", cwd=root).returncode == 0
    assert "official-figure" not in (root / PAGE).read_text("utf-8")


def test_a_missing_image_is_a_warning(illustrated):
    (illustrated / FOLDER / "images/b.png").unlink()
    (fault,) = [fault for fault in faults(illustrated) if fault.code == "missing-image"]
    assert (fault.severity, fault.at.line) == ("warning", 11)


def test_figures_stand_in_place_and_a_crop_loads_when_it_is_opened(illustrated, open_page):
    assert sodb("build", "--lang", "da", cwd=illustrated).returncode == 0
    page = open_page(illustrated / PAGE, width=360)
    figure, crop = page.locator('[id="2.1"] .official > figure img'), page.locator(".crop img")
    expect(figure).to_have_attribute("alt", 'Officiel figur: A; "B" <b>')
    expect(figure).to_have_js_property("naturalWidth", 600)
    expect(page.locator('[id="2.2"] figure img')).to_be_visible()
    assert page.locator(".official td").first.inner_text() == "Bus\nBil"
    expect(page.locator(".official td sub")).to_have_text("max")
    expect(crop).to_have_js_property("naturalWidth", 0)
    page.get_by_text("Se det trykte (side 7)").click()
    expect(crop).to_have_js_property("naturalWidth", 600)
    assert page.locator("section img:not([loading=lazy])").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.slow
@pytest.mark.parametrize("flags", [(), ("--with-official",)])
def test_a_release_has_the_images_only_when_asked(illustrated, flags):
    write(
        illustrated,
        {f"{EDITION}/01.md": "# 2 Ramper\n## 2.1 Hældning\nTekst.\n## 2.2 Ledig {vacant}"},
    )
    result = sodb("release", *flags, cwd=illustrated)
    assert result.returncode == 0, result.stderr
    with zipfile.ZipFile(illustrated / result.stdout.strip()) as archive:
        held = [name for name in archive.namelist() if archive.read(name) == PICTURE]
    assert bool(held) == bool(flags)
