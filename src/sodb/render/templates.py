"""The Jinja templates under site_src/templates/."""

from collections.abc import Mapping

import jinja2

from sodb.core.diagnostics import UsageError
from sodb.render.bytecode import CompiledTemplates
from sodb.render.sources import Sources

_COMPILED = CompiledTemplates("sodb")


class Templates:
    """Reads each template once. Every template gets the names in `shared`."""

    def __init__(self, sources: Sources, shared: Mapping[str, object]) -> None:
        self._sources = sources
        self._environment = jinja2.Environment(
            loader=jinja2.FunctionLoader(self._source),
            bytecode_cache=_COMPILED,
            auto_reload=False,
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            optimized=False,  # Folding constants costs more than it saves in one build.
        )
        self._environment.globals.update(shared)

    def render(self, name: str, context: Mapping[str, object]) -> str:
        try:
            return self._environment.get_template(name).render(context)
        except jinja2.TemplateError as error:
            raise UsageError(f"{self._sources / f'templates/{name}'}: {error}") from error

    def _source(self, name: str) -> tuple[str, str, None] | None:
        path = self._sources / f"templates/{name}"
        return (path.read_text("utf-8-sig"), str(path), None) if path.is_file() else None
