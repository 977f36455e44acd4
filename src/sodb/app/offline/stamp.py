"""The build's last step: names it after its content, and lists what a saved edition holds."""

import json
import posixpath
import re
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path

from sodb.app.offline.site import VERSION, WORKER
from sodb.core.files import files_under
from sodb.render.not_found import NOT_FOUND
from sodb.render.outputs import UNSTAMPED
from sodb.render.site import Site

LISTING = "offline/files.json"
_NEVER_SAVED = (WORKER, VERSION, NOT_FOUND, "ids.json")
_STAMPED = (".html", ".js", ".css", VERSION)
_BUNDLE = re.compile(rb"assets/sodb\.(?:js|css)(?=[\"'])")
_PREVIEWED = re.compile(rb'class="ref[^"]*" href="(\.\./[^"#?]+)\.html')


def stamp_build(root: Path, sites: Mapping[str, Site]) -> None:
    """`sites` maps each language's folder under `root` to its site."""
    paths = files_under(root)
    digests = {name: _digest(path.read_bytes()) for name, path in paths.items()}
    build = _digest(json.dumps(digests).encode())
    previews: dict[str, set[str]] = {}
    may_preview_others = any(len(site.editions) > 1 for site in sites.values())
    for name, path in paths.items():
        if name.endswith(_STAMPED) and not name.endswith(WORKER):
            content = _stamped(name, path.read_bytes(), build)
            path.write_bytes(content)
            digests[name] = _digest(content)
            if name.endswith(".html") and may_preview_others:
                previews[name] = _previewed_from(name, content)
    for folder, site in sites.items():
        others = tuple(other for other in sites if other and other != folder)
        own = {n: d for n, d in digests.items() if n.startswith(folder)}
        own = {n: d for n, d in own.items() if not n.startswith(others)}
        listing = {"build": build, **_listing(site, folder, own, previews)}
        text = json.dumps(listing, ensure_ascii=False, separators=(",", ":"))
        (root / folder / LISTING).write_bytes(f"{text}\n".encode())


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()[:16]


def _stamped(name: str, content: bytes, build: str) -> bytes:
    if name.endswith(".html"):
        return _BUNDLE.sub(rb"\g<0>?v=" + build.encode(), content)
    return content.replace(UNSTAMPED.encode(), build.encode())


def _previewed_from(page: str, html: bytes) -> set[str]:
    """The data files that hold the previews of the page's references to other folders."""
    folder, targets = posixpath.dirname(page), set(_PREVIEWED.findall(html))
    return {posixpath.normpath(f"{folder}/{target.decode()}.js") for target in targets}


def _listing(
    site: Site, folder: str, digests: dict[str, str], previews: dict[str, set[str]]
) -> dict[str, object]:
    def files(names: set[str]) -> dict[str, str]:
        return {name.removeprefix(folder): digests[name] for name in sorted(names)}

    shared = digests.keys() - {folder + name for name in _NEVER_SAVED}
    editions = {}
    for edition in site.editions:
        inside = {name for name in digests if name.startswith(f"{folder}{edition.key}/")}
        shared -= inside
        # The files for download are large and of no use on a phone. Scripts are the pages' data.
        downloads = f"{folder}{edition.key}/downloads/"
        saved = {name for name in inside if name.endswith(".js") or not name.startswith(downloads)}
        previewed = {data for page in saved for data in previews.get(page, ()) if data in digests}
        editions[edition.key] = {
            "name": site.edition_name(edition),
            "files": files(saved | previewed),
        }
    documents = site.library.documents
    latest = {
        e.document: documents[e.document].latest.key
        if site.has(documents[e.document].latest)
        else e.key
        for e in site.editions
    }
    return {"shared": files(shared), "editions": editions, "latest": latest}
