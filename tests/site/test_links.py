"""Every link in the built site leads somewhere inside it, and no page is heavy."""

import gzip
import json
import posixpath
import re
from functools import cache
from html import unescape
from urllib.parse import unquote, urlsplit

import pytest
from support import files_in

# Only a link that says so may leave the site.
ADDRESS = re.compile(r'\s(?:href|src)="(?!data:)([^"]*)"(?! rel="external")')
ID = re.compile(r'\sid="([^"]*)"')
LOADED = re.compile(
    r'<(?:script|link rel="(?:stylesheet|icon)"|img) (?:href|src)="(?!data:)([^"]*)"'
)


@pytest.fixture(scope="module")
def files(site):
    return files_in(site)


@pytest.fixture(scope="module")
def pages(files):
    return {name: data.decode() for name, data in files.items() if name.endswith(".html")}


@pytest.fixture(scope="module")
def anchors(pages):
    return {name: ID.findall(html) for name, html in pages.items()}


def resolve(page, address):
    url = urlsplit(unescape(address))
    assert not url.scheme, f"{page} links out of the site: {address}"
    path = (
        posixpath.normpath(posixpath.join(posixpath.dirname(page), url.path)) if url.path else page
    )
    return unquote(path), unquote(url.fragment)


def test_no_link_is_dead(files, pages, anchors):
    known = {name: set(ids) for name, ids in anchors.items()}
    links = {
        (page, *resolve(page, a))
        for page, html in pages.items()
        for a in set(ADDRESS.findall(html))
    }
    dead = [
        (page, path, fragment)
        for page, path, fragment in links
        if path not in files or (fragment and fragment not in known.get(path, ()))
    ]
    assert len(links) > 10_000
    assert dead == []


def test_ids_are_unique_on_each_page(anchors):
    assert [name for name, ids in anchors.items() if len(ids) != len(set(ids))] == []


def test_ids_json_leads_to_anchors(files, anchors):
    urls = json.loads(files["ids.json"])
    assert urls["anl/2024-07-15/Anl 05 03"] == "anl/2024-07-15/5.html#Anl-05-03"
    assert [
        u for u in urls.values() if u.partition("#")[2] not in anchors[u.partition("#")[0]]
    ] == []


def test_every_page_says_whose_wording_it_shows(pages):
    themed = {name: html for name, html in pages.items() if "/latest/" not in name}
    del themed["404.html"]
    assert [name for name, html in themed.items() if '#labelling">' not in html] == []


def test_a_page_needs_at_most_200_kb_compressed(files, pages):
    size = cache(lambda name: len(gzip.compress(files[name])))
    weights = {
        page: size(page) + sum(size(resolve(page, a)[0]) for a in set(LOADED.findall(html)))
        for page, html in pages.items()
    }
    assert weights["anl/2024-07-15/5.html"] > size("anl/2024-07-15/5.html")
    assert {page: weight for page, weight in weights.items() if weight > 200_000} == {}
