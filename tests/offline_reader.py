"""What a reader does with a saved copy, for the tests in offline/."""

from playwright.sync_api import expect

PATIENCE = 60_000
BOATS, BRIDGES, MAP = (f"/rules/demo/2030-01-01/{number}.html" for number in (1, 2, 3))


def wait_for_state(page, state):
    expect(page.locator("html")).to_have_attribute("data-offline", state, timeout=PATIENCE)


def save(page, outcome="saved"):
    page.click("[data-save-offline]")
    wait_for_state(page, outcome)
    return page


def text_at(page, url):
    page.goto(url)
    return page.locator("main").text_content()


def preview(page):
    """Point at the page's first reference, whose text is loaded only now."""
    page.locator("article a.ref").first.hover()
    return page.locator("#preview")


def search(page, words):
    page.locator("header input[type=search]").fill(words)
    return page.locator("[data-search-results] [data-section]").first
