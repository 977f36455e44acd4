"""Puts axe-core and probes.js in a page that was opened from a file."""

from pathlib import Path

from axe_playwright_python.base import AXE_FILE_PATH

PROBES = Path(__file__).with_name("probes.js")


def add_probes(page):
    """By their addresses, so that Chromium compiles them once for all pages."""
    for script in (AXE_FILE_PATH, PROBES):
        page.add_script_tag(url=script.as_uri())


def serious_findings(page, colours_only=False):
    """Each rule of axe that the page breaks, with examples."""
    find = "only => probes.layOutAll().then(() => probes.serious(only))"
    return page.evaluate(find, colours_only)
