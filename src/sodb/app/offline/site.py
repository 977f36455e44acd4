"""The files that make a site installable and let it be saved."""

import json
from collections.abc import Iterator
from functools import partial

from sodb.render.outputs import UNSTAMPED, Asset, script_json
from sodb.render.site import Site
from sodb.render.strings import Words, read_strings

WORKER = "offline-worker.js"
# Says which build the server has now. A page asks for it, so it is kept tiny.
VERSION = "offline/build.json"
# The header's colour.
_COLOUR = "#173345"


def offline_assets(site: Site) -> Iterator[Asset]:
    yield Asset(WORKER, partial(_worker, site))
    yield Asset(VERSION, lambda: version_file(UNSTAMPED))
    yield Asset("manifest.webmanifest", partial(_web_manifest, site))
    for size in (180, 192, 512):
        name = f"icon-{size}.png"
        yield Asset(f"assets/{name}", (site.sources / name).read_bytes)


def version_file(build: str) -> str:
    return json.dumps({"build": build}) + "\n"


def _worker(site: Site) -> str:
    """It holds the message for unsaved pages, which must outlive every cache."""
    languages = [(site.lang, site.t.offline)] + [
        (lang, Words(read_strings(site.sources, site.rulebook, lang)["offline"]))
        for lang in site.languages
        if lang != site.lang
    ]
    message = site.render("offline/not-saved.html", languages=languages).lstrip()
    settings = script_json({"unstamped": UNSTAMPED, "notSavedPage": message})
    parts = (site.sources / f"offline/{name}.js" for name in ("copy", "worker"))
    code = "\n".join(path.read_text("utf-8-sig") for path in parts)
    return f'"use strict";\nconst SETTINGS = {settings};\n{code}'


def _web_manifest(site: Site) -> str:
    """With no `id`, the start page's address names the app, so two sites are two apps."""
    icons = [
        {"src": f"assets/icon-{n}.png", "sizes": f"{n}x{n}", "type": "image/png", "purpose": use}
        for n, use in ((192, "any"), (512, "any"), (512, "maskable"))
    ]
    manifest = {
        "name": site.rulebook.name,
        "short_name": site.rulebook.name,
        "description": str(site.library.documents[site.main.document].title),
        "lang": site.lang,
        "start_url": "index.html",
        "scope": "./",
        "display": "standalone",
        "theme_color": _COLOUR,
        "background_color": _COLOUR,
        "icons": icons,
    }
    return json.dumps(manifest, ensure_ascii=False, indent=1) + "\n"
