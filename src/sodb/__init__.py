"""A regulation compiler: Markdown with rule blocks in, a cross-referenced site out.

`load`, `calculate`, `verify`, `export` and `build` are described in docs/python.md.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

from sodb._forwards import Finder

if TYPE_CHECKING:
    from sodb.app.api import build, calculate, export, load, verify
    from sodb.calc.inputs import InputError
    from sodb.calc.run import Calculation
    from sodb.core.compilation import ContentError
    from sodb.core.diagnostics import UsageError
    from sodb.core.link.index import Index

__all__ = [
    "Calculation",
    "ContentError",
    "Index",
    "InputError",
    "UsageError",
    "build",
    "calculate",
    "export",
    "load",
    "verify",
]

# Each is imported when it is first used, so that a command starts at once.
_MODULES = {
    "load": "app.api",
    "calculate": "app.api",
    "Calculation": "calc.run",
    "ContentError": "core.compilation",
    "Index": "core.link.index",
    "InputError": "calc.inputs",
    "UsageError": "core.diagnostics",
}
# These name both a function and a module, as in `sodb.export(...)` and `sodb.export.formats`.
_ALSO_MODULES = ("build", "export", "verify")


class _CallableModule(ModuleType):
    @property
    def __wrapped__(self) -> Any:
        """The function, whose signature `inspect` then shows."""
        return getattr(import_module("sodb.app.api"), self.__name__.rpartition(".")[2])

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        return self.__wrapped__(*arguments, **options)


class _Package(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name in _ALSO_MODULES:
            setattr(self, name, import_module(f"sodb.{name}"))
            return vars(self)[name]
        if name in _MODULES:
            return getattr(import_module(f"sodb.{_MODULES[name]}"), name)
        raise AttributeError(f"module 'sodb' has no attribute '{name}'")

    def __setattr__(self, name: str, value: Any) -> None:
        if name in _ALSO_MODULES and type(value) is ModuleType:
            value.__class__ = _CallableModule
        super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *__all__})


sys.modules[__name__].__class__ = _Package
sys.meta_path.insert(0, Finder())
