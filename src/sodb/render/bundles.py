"""The one style sheet and the one script that every page loads, and scripts that load later."""

import re
from collections.abc import Iterator
from functools import partial

from sodb.render.outputs import UNSTAMPED, Asset, data_script, script_json
from sodb.render.site import Site
from sodb.render.theme.material import material_styles

# Indentation, and comments that have their lines to themselves.
_PADDING = re.compile(r"^[ \t]*(?://.*\n|/\*(?:[^*]|\*(?!/))*\*/\n)?", re.MULTILINE)
_ON_DEMAND = "scripts/on-demand/"


def shared_assets(site: Site) -> Iterator[Asset]:
    yield Asset("assets/sodb.css", partial(_styles, site))
    yield Asset("assets/sodb.js", partial(_script, site))
    yield on_demand_script(site, "workbook", "assets/workbook.js")
    yield Asset("assets/icon.svg", (site.sources / "icon.svg").read_bytes)


def on_demand_script(site: Site, folder: str, path: str) -> Asset:
    """The scripts in scripts/on-demand/`folder` as one file, which `sodb.load(path)` runs."""

    def content() -> str:
        code = _joined(site, f"{_ON_DEMAND}{folder}/*.js")
        code = f'if (sodb.build === "{UNSTAMPED}") {{\n{code}\n}}'
        return f'"use strict";\n{code}\n{data_script(path, True).decode()}'

    return Asset(path, content)


def _joined(site: Site, pattern: str, without: tuple[str, ...] = ()) -> str:
    """core.* comes first, since the other files build on it."""
    names = sorted(site.sources.names(pattern), key=lambda name: "/core." not in name)
    paths = [site.sources / name for name in names if not name.startswith(without)]
    return _PADDING.sub("", "\n".join(path.read_text("utf-8-sig") for path in paths))


def _styles(site: Site) -> str:
    build = f':root {{ --sodb-build: "{UNSTAMPED}"; }}\n'
    return f"{material_styles(site.sources)}\n{_joined(site, 'styles/*.css')}{build}"


def _script(site: Site) -> str:
    scripts = _joined(site, "scripts/**/*.js", without=(_ON_DEMAND,))
    code = f"{_joined(site, 'offline/guard.js')}if (!sodb.isMixed) {{\n{scripts}\n}}\n"
    strings = {name: words for name, words in site.strings.items() if f"sodb.t.{name}" in code}
    settings = script_json({"lang": site.lang, "build": UNSTAMPED, "t": strings})
    return f'"use strict";\nwindow.sodb = {settings};\n{code}'
