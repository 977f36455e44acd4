"""Saving an edition, and reading it when the server is gone."""

import json
from threading import Event

import pytest
from axe_playwright_python.sync_playwright import Axe
from offline_reader import (
    BOATS,
    BRIDGES,
    MAP,
    preview,
    save,
    search,
    text_at,
    wait_for_state,
)
from playwright.sync_api import expect
from support import write

NOT_SAVED = "ikke gemt på denne enhed"
HARBOUR = "/rules/havn/2020-01-01/index.html"
EVICT_ONE_FILE = """async () => {
  for (const name of await caches.keys()) {
    const cache = await caches.open(name);
    for (const key of await cache.keys()) if (key.url.endsWith("/2.js")) await cache.delete(key);
  }
}"""


def test_a_saved_edition_works_without_the_server(host, open_page):
    page = open_page(host.url("/rules/"))
    wait_for_state(page, "none")
    assert page.evaluate("navigator.serviceWorker.getRegistrations()") == []
    save(page)
    expect(page.locator(".offline")).to_contain_text("Gemt på denne enhed")
    assert Axe().run(page).violations_count == 0
    host.stop()

    page.reload()
    wait_for_state(page, "saved")
    assert "Hold 40 m" in text_at(page, host.url(BOATS + "?x=1#1-1"))
    wait_for_state(page, "saved")
    expect(page.locator(".wording")).to_contain_text("Du læser kopien fra")
    expect(preview(page)).to_contain_text("Broen er 40 m")
    expect(search(page, "broer")).to_contain_text("Broer")
    page.goto(host.url(MAP))
    expect(page.locator("article img").first).to_have_js_property("naturalWidth", 40)

    assert NOT_SAVED in text_at(page, host.url(HARBOUR))
    assert "is not saved" in text_at(page, host.url("/rules/en/index.html"))
    assert Axe().run(page).violations_count == 0
    page.click("main a")
    wait_for_state(page, "saved")


def test_editions_and_languages_are_saved_and_removed_one_by_one(host, open_page):
    page = save(open_page(host.url(BOATS)))
    page.goto(host.url(HARBOUR))
    wait_for_state(page, "none")
    save(page)
    page.goto(host.url(BOATS.replace("/demo", "/en/demo")))
    wait_for_state(page, "none")
    expect(save(page).locator(".offline")).to_contain_text("Saved on this device")
    host.stop()

    page.goto(host.url(BOATS))
    page.click("[data-remove-offline]")
    wait_for_state(page, "none")
    assert NOT_SAVED in text_at(page, host.url(BRIDGES))
    for path in ("/rules/en/demo/2030-01-01/2.html", HARBOUR):
        page.goto(host.url(path))
        wait_for_state(page, "saved")
        page.click("[data-remove-offline]")
        wait_for_state(page, "none")
    assert page.evaluate("caches.keys()") == []
    assert page.evaluate("navigator.serviceWorker.getRegistrations()") == []

    host.start()
    save(page)


def test_an_interrupted_save_is_not_shown_as_saved_and_can_be_finished(host, open_page):
    page = open_page(host.url("/rules/"))
    host.before = lambda path: path.endswith("/2.js")
    expect(save(page, "failed").locator(".offline")).to_contain_text("forbindelsen svigtede")
    host.stop()
    assert NOT_SAVED in text_at(page, host.url(BOATS))

    host.before = lambda path: False
    host.start()
    page.reload()
    wait_for_state(page, "none", "failed")
    save(page)


def test_saving_without_a_network_says_so(host, open_page):
    page = open_page(host.url("/rules/"))
    host.stop()
    expect(save(page, "failed").locator(".offline")).to_contain_text("forbindelsen svigtede")


def test_a_full_device_is_named(host, open_page):
    page = open_page(host.url("/rules/"))
    quota = {"origin": host.url(""), "quotaSize": 150_000}
    page.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    expect(save(page, "failed").locator(".offline")).to_contain_text("ikke plads nok")


def test_an_evicted_copy_is_not_shown_as_saved_and_mends_itself(host, open_page):
    page = save(open_page(host.url("/rules/")))
    host.stop()
    page.evaluate(EVICT_ONE_FILE)
    page.reload()
    wait_for_state(page, "lost")
    host.start()
    page.reload()
    wait_for_state(page, "saved")

    page.evaluate("caches.keys().then((names) => Promise.all(names.map((n) => caches.delete(n))))")
    page.reload()
    wait_for_state(page, "none")
    host.stop()
    assert NOT_SAVED in text_at(page, host.url(BOATS))


@pytest.mark.parametrize("other", ["/rules-2/", "/rules/inner/"])
def test_two_sites_on_one_origin_leave_each_other_alone(host, new, open_page, other):
    host.sites[other] = new
    page = save(open_page(host.url("/rules/")))
    page.goto(host.url(other))
    wait_for_state(page, "none")
    save(page)
    host.stop()
    theirs = host.url(BOATS.replace("/rules/", other))
    assert "Hold 55 m" in text_at(page, theirs)
    assert "Hold 40 m" in text_at(page, host.url(BOATS))
    page.click("[data-remove-offline]")
    wait_for_state(page, "none")
    page.goto(theirs)
    wait_for_state(page, "saved")


def test_a_folder_needs_no_saving(old, open_page):
    page = open_page(old / "index.html")
    complaints = []
    page.on("console", lambda message: complaints.append(message.text))
    page.goto((old / BOATS.removeprefix("/rules/")).as_uri())
    expect(page.locator(".offline")).to_contain_text("Kopiér hele mappen")
    expect(page.locator("[data-save-offline]")).to_be_hidden()
    expect(preview(page)).to_contain_text("Broen er 40 m")
    assert complaints == []


def test_a_browser_without_service_workers_says_so(host, open_page):
    page = open_page("about:blank")
    page.add_init_script("delete Navigator.prototype.serviceWorker")
    page.goto(host.url(BOATS))
    expect(save(page, "failed").locator(".offline")).to_contain_text("tillader det ikke")


def test_blocked_storage_is_explained(host, browser, chromium_options, tmp_path):
    blocked = {"profile": {"default_content_setting_values": {"cookies": 2}}}
    write(tmp_path, {"Default/Preferences": json.dumps(blocked)})
    with browser.browser_type.launch_persistent_context(tmp_path, **chromium_options) as profile:
        page, errors = profile.new_page(), []
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(host.url(BOATS))
        expect(save(page, "failed").locator(".offline")).to_contain_text("tillader det ikke")
        expect(preview(page)).to_contain_text("Broen er 40 m")
        assert errors == []


def test_a_save_shows_its_progress_and_can_be_cancelled(host, open_page):
    page, released = open_page(host.url("/rules/")), Event()
    host.before = lambda path: path.endswith("/2.js") and released.wait()
    try:
        save(page, "saving")
        page.wait_for_function("document.querySelector('progress').value > 0.5", polling=50)
        page.click("[data-remove-offline]")
        wait_for_state(page, "none")
    finally:
        released.set()
    assert page.evaluate("caches.keys()") == []


def test_it_can_be_installed(host, browser, chromium_options, tmp_path):
    """Chromium installs nothing from a private window, so this test has a profile."""
    with browser.browser_type.launch_persistent_context(tmp_path, **chromium_options) as profile:
        page = profile.new_page()
        page.goto(host.url(BOATS))
        session = profile.new_cdp_session(page)
        assert session.send("Page.getInstallabilityErrors") == {"installabilityErrors": []}
        manifest = session.send("Page.getAppManifest")
        assert manifest["errors"] == []
        assert manifest["manifest"]["name"] == "Bådreglerne"
        assert manifest["manifest"]["startUrl"] == host.url("/rules/index.html")
        page.goto(page.locator("link[rel=apple-touch-icon]").evaluate("link => link.href"))
        expect(page.locator("img")).to_have_js_property("naturalWidth", 180)
