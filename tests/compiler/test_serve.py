"""`sodb serve`, as an editor meets it."""

import http.client
import re
import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from support import REPOSITORY, sodb

CHAPTER = "demo/2030-01-01/1.html"


@pytest.fixture
def serve():
    servers = []

    def start(root):
        command = [sys.executable, "-m", "sodb", "serve", "--port", "0"]
        servers.append(subprocess.Popen(command, cwd=root, stdout=subprocess.PIPE, text=True))
        return re.search(r"http://\S+", servers[-1].stdout.readline())[0]

    yield start
    for server in servers:
        server.terminate()
        server.communicate()


def status_of(url, path):
    connection = http.client.HTTPConnection(urlsplit(url).netloc)
    connection.request("GET", path)
    return connection.getresponse().status


def test_saves_reload_the_page_and_an_error_is_survived(content, serve, open_page):
    url = serve(content("# 1 Start\nFørste udkast.\n"))
    assert url.startswith("http://127.0.0.1:")
    page = open_page(url + CHAPTER)
    article, problem = page.locator("article"), page.locator("#sodb-problem")

    content("# 1 Start\nSe afsnit 8.8.\n")
    expect(problem).to_contain_text("01.md:2: dead reference")
    expect(article).to_contain_text("Første udkast")

    content("# 1 Start\nAndet udkast.\n")
    expect(article).to_contain_text("Andet udkast")
    expect(problem).to_have_count(0)


def test_it_starts_on_a_faulty_source(content, serve, open_page):
    page = open_page(serve(content("# 1 Start\n:::\n")) + CHAPTER)
    expect(page.locator("#sodb-problem")).to_contain_text("closes no block")
    content("# 1 Rettet\n")
    expect(page.locator("h1")).to_contain_text("Rettet")


def test_only_the_site_is_served(content, serve):
    url = serve(content())
    for path in ("/", "/ids.json", "/en/index.html", "/demo/latest/", "/assets/sodb.css"):
        assert status_of(url, path) == 200
    for path in ("/regulation/demo/document.yml", "/../regulation/demo/document.yml"):
        assert status_of(url, path) == 404


def test_an_unknown_address_gets_the_404_page(content, serve, open_page):
    url = serve(content())
    link = open_page(f"{url}demo/gone/deep.html").get_by_role("link", name="Forside")
    expect(link).to_have_attribute("href", f"{url}index.html")


def test_a_busy_port_is_named(content, serve):
    root = content()
    port = urlsplit(serve(root)).port
    result = sodb("serve", "--port", port, cwd=root)
    assert result.returncode == 2
    assert f"port {port}" in result.stderr


def test_a_folder_that_is_added_while_serving_is_read(content, serve, open_page):
    page = open_page(serve(content()) + CHAPTER)
    content(files={"official/demo/2030-01-01/001.md": "# 1 Start\n\nDen ægte ordlyd.\n"})
    expect(page.locator("article")).to_contain_text("Den ægte ordlyd")


def test_settings_that_are_saved_by_rename_stay_watched(content, serve, open_page):
    settings = (REPOSITORY / "mkdocs.yml").read_text("utf-8")
    root = content(files={"mkdocs.yml": settings})
    page = open_page(serve(root) + CHAPTER)
    for name in ("Første", "Anden", "Tredje"):
        (root / "new.yml").write_text(settings.replace("name: SODB", f"name: {name}"), "utf-8")
        (root / "new.yml").replace(root / "mkdocs.yml")
        expect(page).to_have_title(re.compile(name))
