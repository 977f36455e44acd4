"""Fixtures for all tests."""

import gc
import os
import shutil
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from playwright.sync_api import expect, sync_playwright
from support import EDITION, PATIENCE, REPOSITORY, SKELETON, Server, sodb, write

from sodb.app.compiler import load

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
# Chromium would start processes for its own address bar in every context, which takes most of a
# short test's time. This switch replaces Playwright's, so it repeats the names that matter here.
UNUSED_FEATURES = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,"
    "PreloadTopChromeWebUI,SpareRendererForSitePerProcess,AimEnabled,DestroyProfileOnBrowserClose,"
    "HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,"
    "PaintHolding,PreconnectToSearch,ProactivelySwapBrowsingInstance,RenderDocument"
)
QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-gpu",
    "--in-process-gpu",
    "--disable-smooth-scrolling",
    "--renderer-process-limit=1",  # Tabs share a process, and so its compiled scripts.
    "--force-gpu-mem-available-mb=1",  # Paints little. A screenshot would need more.
    "--js-flags=--no-turbofan --single-threaded-gc --min-semi-space-size=16",  # For short lives.
    "--enable-features=NetworkServiceInProcess2",
    f"--disable-features={UNUSED_FEATURES}",
]

# A busy machine must not fail a test.
expect.set_options(timeout=PATIENCE)
settings.register_profile(
    "patient", deadline=None, derandomize=True, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("patient")

# As in the command: the model is many small objects, and scanning them often only costs time.
gc.set_threshold(500_000, 10, 10)


def pytest_collection_modifyitems(items):
    """Marks as slow what needs a browser, the whole site or the official texts.

    The longest tests start first, so that no worker is left alone with one at the end.
    """
    for item in items:
        is_longest = item.get_closest_marker("longest")
        if is_longest or {"browser", "site", "sources"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)
    items.sort(key=lambda item: not item.get_closest_marker("longest"))
    gc.freeze()  # What is imported stays, so no collection needs to scan it.


@pytest.fixture
def content(tmp_path):
    """`content(markdown, files)` writes a one-chapter regulation, and returns its folder."""

    def make(markdown="# 1 Start\n", files=None):
        everything = {**SKELETON, f"{EDITION}/01.md": markdown, **(files or {})}
        return write(tmp_path / "content", everything)

    return make


@pytest.fixture(scope="session")
def shipped():
    """The linked model of the repository's own content."""
    index = load(REPOSITORY)
    gc.freeze()
    return index


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """`made_once(name, fill)` gives a folder that only the first of pytest's workers has filled."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def folder(name, fill):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / name).exists():
                fill(unfinished := tmp_path_factory.mktemp(f"unfinished-{name}"))
                unfinished.rename(shared / name)
        return shared / name

    return folder


@pytest.fixture(scope="session")
def site(made_once):
    """The folder of the repository's whole site.

    It is built from an empty folder, so that wording imported in the checkout stays out of it.
    """

    def build(empty):
        result = sodb("build", cwd=empty, cold=True)
        assert result.returncode == 0, result.stderr

    return made_once("shipped", build) / "site"


@pytest.fixture(scope="session")
def sources():
    """The folder of official texts, which are not part of the repository."""
    folder = os.environ.get("SODB_SOURCES")
    if not folder:
        pytest.skip("needs the official texts: set SODB_SOURCES to their folder")
    assert Path(folder).is_dir(), f"SODB_SOURCES={folder} is not a folder"
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def chromium_options():
    """A whole Chromium: SODB_CHROMIUM, one on the PATH, or Playwright's own. Never skipped."""
    installed = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    path = os.environ.get("SODB_CHROMIUM") or installed
    program = {"executable_path": path} if path else {"channel": "chromium"}
    return {**program, "args": QUIET_CHROMIUM}


@pytest.fixture(scope="session")
def browser(chromium_options):
    """Chromium's headless shell where there is one, since it opens a page in much less time."""
    shell = None if os.environ.get("SODB_CHROMIUM") else shutil.which("chromium-headless-shell")
    path = shell or chromium_options.get("executable_path")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=QUIET_CHROMIUM)
        chromium.on("context", lambda context: context.set_default_timeout(PATIENCE))
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def resident_tab(browser, tmp_path_factory):
    """Keeps a process for files alive, since starting one takes much of a short test's time."""
    blank = write(tmp_path_factory.mktemp("resident"), {"blank.html": ""}) / "blank.html"
    tab = browser.new_context().new_page()
    tab.goto(blank.as_uri())
    return tab


@pytest.fixture
def open_page(browser, resident_tab):
    """`open_page(url, width=..., color_scheme=..., **context_options)`.

    Every page starts with empty storage. A script error fails the test.
    """
    opened, errors = [], []

    def visit(url, width=1366, color_scheme="light", **options):
        url = url.as_uri() if isinstance(url, Path) else url
        if url.startswith("file:") and not options and not opened:
            resident_tab.evaluate("localStorage.clear()")  # All that files can store beyond a tab.
            page = resident_tab.context.new_page()
            opened.append(page)
        else:
            opened.append(browser.new_context(**options))
            page = opened[-1].new_page()
        page.set_viewport_size({"width": width, "height": 800})
        page.emulate_media(color_scheme=color_scheme)
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(url)
        return page

    yield visit
    for each in opened:
        each.close()
    assert not errors


@pytest.fixture(scope="module")
def shared_page(browser):
    """`shared_page(path)` opens each page once, for all the tests of a file."""
    context, errors = browser.new_context(), []

    @cache
    def visit(path):
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(path.as_uri())
        return page

    yield visit
    context.close()
    assert not errors


@pytest.fixture
def hosted(site, tmp_path):
    """The address of the site. Nothing is served above it, so a link from the root fails."""
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/sodb").symlink_to(site)
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with Server(handler) as server:
        yield f"http://127.0.0.1:{server.server_port}/rules/sodb/"
