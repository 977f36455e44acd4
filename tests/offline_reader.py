"""What a reader does with a saved copy, for the tests in offline/."""

BOATS, BRIDGES, MAP = (f"/rules/demo/2030-01-01/{number}.html" for number in (1, 2, 3))


def wait_for_state(page, *states):
    """Until it is one of `states`. An `expect` would look only once a second after a while."""
    is_reached = "states => states.includes(document.documentElement.dataset.offline)"
    page.wait_for_function(is_reached, arg=list(states), polling=20)


def save(page, outcome="saved"):
    page.click("[data-save-offline]")
    wait_for_state(page, outcome)
    return page


def text_at(page, url):
    page.goto(url)
    return page.locator("main").text_content()


def preview(page):
    """Point at the page's first reference, whose text is loaded only now.

    A real pointer would lose the link when a notice about the network appears above it.
    """
    page.mouse.move(0, 0)
    page.locator("article a.ref").first.dispatch_event("pointerover")
    return page.locator("#preview")


def search(page, words):
    page.locator("header input[type=search]").fill(words)
    return page.locator("[data-search-results] [data-section]").first
