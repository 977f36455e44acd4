"""The repository's own site, saved on a phone."""

import json

from offline_reader import save, search, wait_for_state
from playwright.sync_api import expect

EDITION = "anl/2024-07-15/"
MISSING = """async (urls) => {
  const isThere = (url) => fetch(url).then((response) => response.ok, () => false);
  const found = await Promise.all(urls.map(isThere));
  return urls.filter((_, position) => !found[position]);
}"""


def test_the_edition_works_by_the_track(host, site, open_page):
    host.sites["/rules/"] = site
    page = save(open_page(host.url("/rules/"), width=360))
    host.stop()

    names = (path.relative_to(site).as_posix() for path in (site / EDITION).rglob("*.*"))
    assert page.evaluate(MISSING, [name for name in names if "/downloads/" not in name]) == []

    page.goto(host.url(f"/rules/{EDITION}calculators.html#calc-route-length"))
    wait_for_state(page, "saved")
    page.locator("#calc-route-length").get_by_role("textbox").fill("80")
    expect(page.locator("#calc-route-length [data-result]")).to_have_text("478 m")
    expect(search(page, "sikkerhedsafstand")).to_be_visible()

    plan = json.loads((site / "ids.json").read_text("utf-8"))[f"{EDITION}Anl 05 03"]
    page.goto(host.url(f"/rules/{plan}"))
    expect(page.locator("#Anl-05-03 figure.plan svg").first).to_be_visible()

    # A reference to another document still shows its preview.
    page.goto(host.url(f"/rules/{EDITION}notes.html"))
    page.locator("article a.ref[href*='bilag-1949']:visible").first.hover()
    expect(page.locator("#preview")).to_be_visible()
