"""The site works from a web server, in a folder below the server's root."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(("folder", "query"), [("", "togvejslængde"), ("en/", "route length")])
def test_search_leads_to_a_working_calculator_under_a_sub_path(hosted, open_page, folder, query):
    page = open_page("about:blank")
    asked, failed = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("response", lambda response: response.status < 400 or failed.append(response.url))
    page.goto(hosted + folder)
    page.fill("[data-search] input", query)
    page.click("[data-search-results] [data-section='7.1']")
    page.wait_for_url(f"{hosted}{folder}anl/2024-07-15/7.html#7.1*")

    calculator = page.locator('[id="7.1"] #calc-route-length')
    calculator.get_by_role("textbox").fill("80")
    expect(calculator.locator("[data-result]")).to_have_text("478 m")  # As printed in 7.1.
    assert f"{hosted}{folder}search/index.js" in [url.partition("?")[0] for url in asked]
    assert [url for url in asked if not url.startswith(hosted)] == []
    assert failed == []
