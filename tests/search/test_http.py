"""The site works from a web server, in a folder below the server's root."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect


@pytest.fixture
def address(site, tmp_path):
    """The address of the site. Nothing is served above it, so a link from the root fails."""
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/sodb").symlink_to(site)
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/rules/sodb/"
        server.shutdown()


@pytest.mark.parametrize(("folder", "query"), [("", "togvejslængde"), ("en/", "route length")])
def test_search_leads_to_a_working_calculator_under_a_sub_path(address, open_page, folder, query):
    page = open_page("about:blank")
    asked, failed = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("response", lambda response: response.status < 400 or failed.append(response.url))
    page.goto(address + folder)
    page.fill("[data-search] input", query)
    page.click("[data-search-results] [data-section='7.1']")
    page.wait_for_url(f"{address}{folder}anl/2024-07-15/7.html#7.1*")

    calculator = page.locator('[id="7.1"] #calc-route-length')
    calculator.get_by_role("textbox").fill("80")
    expect(calculator.locator("[data-result]")).to_have_text("478 m")  # As printed in 7.1.
    assert f"{address}{folder}search/index.js" in asked
    assert [url for url in asked if not url.startswith(address)] == []
    assert failed == []
