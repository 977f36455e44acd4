"""Keeps the module paths and names of earlier releases working."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

# An old path under `sodb`, and where it is now. A package covers its modules, and the longest
# match wins. `module:name` is one name that has left its module or been renamed.
FORWARDS = {
    "audit": "official.audit",
    "audit.amounts:check_their_figures": "official.audit.omissions:check_their_figures",
    "build": "app.build",
    "calc.api": "app.calculators",
    "calc.notation:Line": "calc.notation:PlainFormula",
    "check": "core.check",
    "check.thorough": "app.review",
    "check.thorough:check_thoroughly": "app.review:check_unfinished_work",
    "compiler": "app.compiler",
    "content": "core.content",
    "content:CONTENT_NAMES": "app.serve.watch:CONTENT_NAMES",
    "content:content_paths": "app.serve.watch:content_paths",
    "decoding": "core.decoding",
    "diagnostics": "core.diagnostics",
    "editions.affected:User": "core.feature:Dependant",
    "editions.inherit": "core.link.inherit",
    "editions.release": "app.release",
    "editions.report:wording_text": "official.changes_text:wording_text",
    "emit": "render",
    "emit.manifest": "app.manifest",
    "export.markup": "render.markup",
    "export.sheets": "render.sheets",
    "files": "core.files",
    "importer": "official.importer",
    "importer.formats.word:PART_BYTES": "official.importer.formats.word.package:PART_BYTES",
    "importer.formats.word_styles": "official.importer.formats.word.styles",
    "importer.formats.word_styles:Numbering": "official.importer.formats.word.numbering:Numbering",
    "importer.lines:Line": "official.importer.lines:SourceLine",
    "limits": "core.limits",
    "link": "core.link",
    "memo": "core.memo",
    "model": "core.model",
    "parallel": "core.parallel",
    "plans.draw:titled": "plans.standalone:titled",
    "plans.lettering:Line": "plans.lettering:LabelLine",
    "plans.site:Shown": "plans.shown:Shown",
    "plans.symbols:ASPECTS": "plans.aspects:ASPECTS",
    "read": "core.read",
    "read.blocks:read_marks": "core.read.block_words:read_marks",
    "read.library": "app.compiler",
    "serve": "app.serve",
    "theme": "render.theme",
    "verify.checks.endpoints": "verify.checks",
    "verify.checks.judging": "verify.checks.judge",
    "verify.checks.numbering": "verify.checks",
    "verify.checks.overlap": "verify.checks",
    "verify.checks.placing": "verify.checks",
    "verify.checks.routes": "verify.checks",
    "verify.checks.visibility": "verify.checks",
    "verify.columns:TYPES": "verify.signal_types:TYPES",
    "verify.columns:type_of": "verify.signal_types:type_of",
    "verify.layout": "verify.geometry.layout",
    "verify.model:MAIN_SIGNALS": "verify.signal_types:MAIN_SIGNALS",
    "verify.report:Line": "verify.report:WordedFinding",
    "verify.rulebook": "verify.checks.offer",
}


def _new_path(old: str) -> str:
    """The module that stands for `old`, or "" if it has not moved."""
    parts = old.split(".")
    for length in range(len(parts), 0, -1):
        if new := FORWARDS.get(".".join(parts[:length])):
            return ".".join(["sodb", new, *parts[length:]])
    return ""


def _forward_names(module: ModuleType, old: str) -> None:
    """Let `module` answer for the names that have left the module at path `old`."""
    fallback = vars(module).get("__getattr__")

    def find(name: str) -> object:
        if new := FORWARDS.get(f"{old}:{name}"):
            path, _, new_name = new.partition(":")
            return getattr(import_module(f"sodb.{path}"), new_name)
        if fallback:
            return fallback(name)
        raise AttributeError(f"module '{module.__name__}' has no attribute '{name}'")

    vars(module)["__getattr__"] = find


class _MovedModule(SourceFileLoader):
    """Puts the module itself under its old path too, so that its classes exist only once."""

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix("sodb.")
        moved = sys.modules[module.__name__] = import_module(_new_path(old))
        _forward_names(moved, old)


class _ModuleWithMovedNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _forward_names(module, module.__name__.removeprefix("sodb."))


class Finder:
    """An entry for `sys.meta_path`."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "sodb":
            return None
        if _new_path(old):
            return ModuleSpec(name, _MovedModule(name, ""))
        has_lost_names = any(key.startswith(f"{old}:") for key in FORWARDS)
        spec = PathFinder.find_spec(name, path) if has_lost_names else None
        if spec and spec.origin:
            spec.loader = _ModuleWithMovedNames(name, spec.origin)
        return spec
