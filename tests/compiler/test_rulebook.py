"""Another rulebook: `sodb init`, rulebook.yml, and a folder's own site files."""

import json
import re
import subprocess
import sys

import pytest
from support import REPOSITORY, faults, files_in, write
from support import sodb as run

import sodb
from sodb.app.starter import write_starter
from sodb.render.site import Site

RULEBOOK = """
    name: Lygtebogen
    publisher: Prøvebanen
    levels: [Høj, Lav]
    marks:
      K: {level: Lav, title: komfort}
      LIV: {level: Høj, title: liv og lemmer}
"""
RULE = "# 1 Lygter\n::: rule 1-1 shall {}\nLygten skal lyse.\n:::\n"


def test_the_starter_works_and_says_nothing_of_sodb(tmp_path):
    assert run("init", cwd=tmp_path).returncode == 0
    assert run("check", cwd=tmp_path).returncode == 0
    answer = run("calc", "sighting", "speed=36", cwd=tmp_path).stdout
    assert "60 m" in answer  # 10 m/s for 6 s.
    assert "Banedanmark" not in answer
    sodb.build(tmp_path / "site", root=tmp_path)
    site = files_in(tmp_path / "site")
    assert not [name for name in site if name.startswith("en/")]
    chapter = site["rules/2025-01-01/1.html"].decode()
    for part in ('lang="en"', "Sample Tramway", 'class="plan', "calc-sighting", "– Sample rules<"):
        assert part in chapter
    foreign = re.compile(
        rb"Banedanmark|DSB|SODB|BN1|[Rr]oute length|model-(made|labelled)|signal list"
    )
    texts = (name for name in site if name.endswith((".html", ".json", ".csv", ".svg", ".reqif")))
    assert [n for n in texts if not n.endswith("schema.json") and foreign.search(site[n])] == []


def test_init_never_overwrites(tmp_path):
    write(tmp_path, {"plans/mine.yml": "mine"})
    with pytest.raises(sodb.UsageError, match="plans exists"):
        write_starter(tmp_path)
    assert files_in(tmp_path) == {"plans/mine.yml": b"mine"}


@pytest.mark.parametrize(("marks", "level"), [("K", "Lav"), ("K LIV", "Høj"), ("", None)])
def test_the_strictest_mark_gives_the_level(content, marks, level):
    index = sodb.load(content(RULE.format(marks), {"regulation/rulebook.yml": RULEBOOK}))
    (rule,) = json.loads(sodb.export(index=index))["sections"][0]["rules"]
    assert (rule["basis"], rule["level"]) == (marks.split(), level)


def test_another_rulebooks_mark_is_unknown(content):
    (fault,) = faults(content(RULE.format("S"), {"regulation/rulebook.yml": RULEBOOK}))
    assert (fault.code, fault.at.line) == ("unknown-mark", 2)


def test_without_the_file_content_goes_by_sodbs(content):
    index = sodb.load(content(RULE.format("S")))
    assert next(index.library.edition().rules())[1].level == "BN1"
    assert Site(index).t.site.binding == "Kun Banedanmarks udgivelse er bindende."


def test_a_language_that_the_rulebook_lacks_is_refused(content):
    with pytest.raises(sodb.UsageError, match="no 'en'"):
        sodb.load(content(files={"regulation/rulebook.yml": RULEBOOK}), "en")


def test_a_notice_that_replaces_nothing_is_named(content):
    files = {"regulation/rulebook.yml": RULEBOOK + "    notices: {site.bindng: Bogen binder.}\n"}
    with pytest.raises(sodb.UsageError, match=r"Did you mean 'site\.binding'"):
        Site(sodb.load(content(files=files)))


def test_one_template_and_one_string_can_be_replaced(content):
    own = {
        "site_src/templates/about.html": "<h1>Min egen side</h1>",
        "site_src/strings/site.yml": "home: {da: Hjem}",
    }
    site = Site(sodb.load(content(files=own)))
    assert site.render("about.html") == "<h1>Min egen side</h1>"
    assert (site.t.site.home, site.t.site.glossary) == ("Hjem", "Ordliste")


def test_an_unchanged_copy_of_a_version_1_file_is_passed_over(content):
    old = (REPOSITORY / "tests/compiler/version-1-about.html").read_bytes()
    site = Site(sodb.load(content(files={"site_src/templates/about.html": old})))
    assert site.sources / "templates/about.html" == REPOSITORY / "site_src/templates/about.html"


@pytest.mark.slow
def test_mkdocs_build_gives_the_same_site(content, tmp_path):
    root = content(files={"mkdocs.yml": (REPOSITORY / "mkdocs.yml").read_bytes()})
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "--strict"], cwd=root, check=True)
    sodb.build(tmp_path / "ours", root=root)
    assert files_in(root / "site") == files_in(tmp_path / "ours")


def test_a_site_url_makes_the_downloads_links_absolute(content, tmp_path):
    sodb.build(tmp_path / "site", root=content(RULE.format("")), site_url="https://example.org/r")
    matrix = tmp_path / "site/en/demo/2030-01-01/downloads/demo-2030-01-01-en.csv"
    assert "https://example.org/r/en/demo/2030-01-01/1.html#1-1" in matrix.read_text("utf-8")


def test_a_rulebook_can_add_units(content):
    units = "    units: {ft: {equals: 0.3048 m}, lx: {measures: illuminance}}\n"
    text = """
        # 1 Lygter
        ::: rule 1-1 shall
        Lygten skal give {{ light }} i {{ reach }}.
        ```values
        light: 30 lx
        reach: 1000 ft
        ```
        :::
    """
    calculator = """
        title: Rækkevidde
        about: Hvor langt flere lygter rækker.
        at: 1-1
        inputs: {lamps: {title: Lygter, unit: count, max: 9}}
        constants: {reach: 1-1:reach}
        steps: {result: {title: Længde, unit: m, formula: lamps * reach, rule: 1-1}}
    """
    files = {"regulation/rulebook.yml": RULEBOOK + units, "calculators/reach.yml": calculator}
    root = content(text, files)
    answer = json.loads(run("calc", "reach", "lamps=5", "--json", cwd=root).stdout)
    assert answer["result"] == 1524
    assert run("build", cwd=root).returncode == 0
    assert "30\u00a0lx" in (root / "site/demo/2030-01-01/1.html").read_text("utf-8")


@pytest.mark.parametrize(
    "unit", ["m: {equals: 2 m}", "alen: {measures: length}", "x: {equals: 0 m}", "y: {}"]
)
def test_a_unit_that_would_change_figures_is_refused(content, unit):
    files = {"regulation/rulebook.yml": f"{RULEBOOK}    units: {{{unit}}}\n"}
    assert [fault.code for fault in faults(content(files=files))] == ["bad-rulebook"]
