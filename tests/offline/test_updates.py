"""A newer build reaches the saved copy, and no page holds parts of two builds."""

import json
import shutil
import subprocess
import sys
import time
from threading import Event
from urllib.request import urlopen

import pytest
from offline_reader import BOATS, BRIDGES, MAP, preview, save, text_at, wait_for_state
from playwright.sync_api import expect
from support import EDITION, REPOSITORY, files_in, write

NETWORK_IS_BACK = "dispatchEvent(new Event('online'))"


def build_of(folder):
    return json.loads((folder / "offline/build.json").read_text())["build"]


def assert_copy_says(metres, host, page):
    host.stop()
    assert f"Hold {metres} m" in text_at(page, host.url(BOATS))
    expect(preview(page)).to_contain_text(f"Broen er {metres} m")
    page.goto(host.url(MAP))
    expect(page.locator("article img").first).to_have_js_property("naturalWidth", metres)


def test_the_id_comes_from_the_content(old, new, build, rulebook):
    assert files_in(build(rulebook(40))) == files_in(old)
    assert build_of(old) != build_of(new)


def test_a_newer_build_is_shown_at_once_and_saved(host, new, open_page):
    page = save(open_page(host.url(BOATS)))
    host.sites["/rules/"] = new
    assert "Broen er 55 m" in text_at(page, host.url(BRIDGES))
    wait_for_state(page, "saved")
    assert_copy_says(55, host, page)
    expect(page.locator(".outdated")).to_have_count(0)
    page.wait_for_selector(".from-copy")
    assert len(page.evaluate("caches.keys()")) == 2  # The record and one build.


def test_an_open_tab_keeps_its_build_and_says_that_it_is_old(host, new, open_page):
    tab = save(open_page(host.url(BOATS)))
    host.sites["/rules/"] = new
    tab.evaluate(NETWORK_IS_BACK)
    expect(tab.locator(".outdated")).to_be_visible()
    other = tab.context.new_page()
    other.goto(host.url(BRIDGES))
    wait_for_state(other, "saved")
    assert_copy_says(55, host, other)

    tab.bring_to_front()
    expect(preview(tab)).to_contain_text("Broen er 40 m")
    tab.click(".outdated button")
    expect(tab.locator("article")).to_contain_text("Hold 55 m")


def test_an_interrupted_update_leaves_the_copy_whole_and_marked(host, new, open_page):
    page = save(open_page(host.url(BOATS)))
    host.sites["/rules/"] = new
    host.before = lambda path: path.endswith("/2.js")
    page.evaluate(NETWORK_IS_BACK)
    expect(page.locator(".offline")).to_contain_text("Kunne ikke gemme")
    assert_copy_says(40, host, page)
    wait_for_state(page, "outdated")
    expect(page.locator(".outdated")).to_be_visible()

    host.before = lambda path: False
    host.start()
    page.evaluate(NETWORK_IS_BACK)
    wait_for_state(page, "saved")
    assert_copy_says(55, host, page)


def test_a_redeployment_during_a_save_gives_the_new_build_whole(host, new, open_page):
    page = open_page(host.url("/rules/"))
    host.before = lambda path: path.endswith("/2.js") and host.sites.update({"/rules/": new})
    assert_copy_says(55, host, save(page))


def test_a_half_deployed_site_is_not_saved(host, old, new, open_page, tmp_path):
    half = host.sites["/rules/"] = shutil.copytree(new, tmp_path / "half")
    shutil.copy(old / BRIDGES.removeprefix("/rules/"), half / "demo/2030-01-01")
    page = save(open_page(host.url("/rules/")), "failed")
    expect(page.locator(".offline")).to_contain_text("hører ikke sammen")


def test_the_next_edition_is_saved_too(host, build, rulebook, open_page):
    page = save(open_page(host.url("/rules/")))
    files = rulebook(40)
    files[f"{EDITION}/edition.yml"] = files[f"{EDITION}/edition.yml"].replace("current", "replaced")
    files["regulation/demo/2031-01-01/edition.yml"] = (
        "status: current\nreplaces: 2030-01-01\napproved: {date: 2031-01-01, source: Forsiden.}\n"
    )
    files["regulation/demo/2031-01-01/01.md"] = "# 1 Skibe\n"
    host.sites["/rules/"] = build(files)
    page.reload()
    wait_for_state(page, "saved")
    host.stop()
    assert "Skibe" in text_at(page, host.url(BOATS.replace("2030", "2031")))
    page.goto(host.url(BOATS))
    expect(page.locator(".banner[data-status=replaced]")).to_be_visible()


def test_a_network_that_never_answers_gives_the_copy(host, open_page):
    host.patient = False
    page, released = save(open_page(host.url("/rules/"))), Event()
    host.before = lambda path: released.wait()
    try:
        assert "Hold 40 m" in text_at(page, host.url(BOATS))
        wait_for_state(page, "saved")
        expect(preview(page)).to_contain_text("Broen er 40 m")
    finally:
        released.set()


def test_without_a_copy_an_open_tab_refuses_newer_data(host, new, open_page):
    page = open_page(host.url(BOATS))
    page.wait_for_load_state("networkidle")
    host.sites["/rules/"] = new
    box = preview(page)
    expect(page.locator(".outdated")).to_be_visible()
    expect(box).to_have_count(0)


def test_without_a_copy_a_page_from_the_http_cache_is_replaced(host, new, open_page):
    page = open_page(host.url(BOATS))
    expect(preview(page)).to_contain_text("Broen er 40 m")
    page.goto("about:blank")
    host.sites["/rules/"] = new
    page.goto(host.url(BOATS), wait_until="commit")
    expect(page.locator("article")).to_contain_text("Hold 55 m")
    wait_for_state(page, "none")
    expect(preview(page)).to_contain_text("Broen er 55 m")


@pytest.mark.parametrize("name", ["assets/sodb.js", "assets/sodb.css", "demo/2030-01-01/2.js"])
def test_a_file_of_another_build_is_refused_until_it_is_right(
    host, old, new, open_page, tmp_path, name
):
    half = host.sites["/rules/"] = shutil.copytree(new, tmp_path / "half")
    shutil.copy(old / name, half / name)
    page = open_page("about:blank")
    page.goto(host.url(BOATS), wait_until="commit")
    if name.startswith("assets"):
        page.wait_for_function("performance.getEntriesByType('navigation')[0].type === 'reload'")
    page.wait_for_load_state()
    box = preview(page)
    expect(page.locator(".outdated")).to_be_visible()
    expect(box).to_have_count(0)

    host.sites["/rules/"] = new
    page.click(".outdated button")
    expect(page.locator(".outdated")).to_have_count(0)
    wait_for_state(page, "none")
    expect(preview(page)).to_contain_text("Broen er 55 m")


@pytest.mark.parametrize(
    "command", ["sodb serve --port {}", "mkdocs serve -q -a 127.0.0.1:{}"], ids=["sodb", "mkdocs"]
)
def test_a_preview_never_shows_the_copy(host, old, rulebook, open_page, tmp_path, command):
    host.sites["/"] = old
    page = save(open_page(host.url("/")))
    host.stop()
    root = write(tmp_path, {**rulebook(70), "mkdocs.yml": (REPOSITORY / "mkdocs.yml").read_bytes()})
    arguments = [sys.executable, "-m", *command.format(host.port).split()]
    with subprocess.Popen(arguments, cwd=root, stdout=subprocess.DEVNULL) as server:
        try:
            while not answers(host.url("/")):
                assert server.poll() is None
                time.sleep(0.1)
            assert "Hold 70 m" in text_at(page, host.url(BOATS.removeprefix("/rules")))
            expect(preview(page)).to_contain_text("Broen er 70 m")
            expect(page.locator(".offline")).to_contain_text("forhåndsvisning")
            assert page.evaluate("caches.keys()") == []
            assert page.evaluate("navigator.serviceWorker.getRegistrations()") == []
        finally:
            server.terminate()


def answers(url):
    try:
        return bool(urlopen(url).read())
    except OSError:
        return False
