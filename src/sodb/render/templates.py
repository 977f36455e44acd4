"""Renders the Jinja templates under site_src/templates/."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from pathlib import Path

import jinja2

from sodb.core.diagnostics import UsageError
from sodb.render.sources import Sources


def render_template(root: Path, name: str, context: Mapping[str, object]) -> str:
    try:
        return _environment(root).get_template(name).render(context)
    except jinja2.TemplateError as error:
        raise UsageError(f"{Sources(root) / f'templates/{name}'}: {error}") from error


@lru_cache(maxsize=4)
def _environment(root: Path) -> jinja2.Environment:
    sources = Sources(root)

    def stamp(name: str) -> list[int]:
        return [path.stat().st_mtime_ns for path in sources.versions(f"templates/{name}")]

    def source(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        path = sources / f"templates/{name}"
        if not path.is_file():
            return None
        loaded = stamp(name)
        return path.read_text("utf-8-sig"), str(path), lambda: stamp(name) == loaded

    return jinja2.Environment(
        loader=jinja2.FunctionLoader(source),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # Folding constants costs more than it saves in one build.
    )
