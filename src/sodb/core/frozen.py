"""`@frozen`: a frozen dataclass with slots, made so that commands start fast.

`dataclass` compiles six methods for every class, which takes a millisecond, and a build has more
than a hundred classes. Here only `__init__` is compiled, and all classes share the others.
"""

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def frozen(cls: type[T], /) -> type[T]: ...
@overload
def frozen(*, eq: bool) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T] | None = None, /, *, eq: bool = True) -> Any:
    """With `eq=False` an object equals only itself. `replace`, `fields` and `asdict` all work."""
    return _freeze(cls, eq) if cls else lambda later: _freeze(later, eq)


def _freeze(cls: Any, eq: bool) -> Any:
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or `dataclass` takes long to make one up.
    cls = dataclass(cls, init=False, repr=False, eq=False, slots=True)
    declared = fields(cls)
    if hasattr(cls, "__post_init__") or any(one.kw_only or not one.init for one in declared):
        raise TypeError(f"{cls.__name__} needs more than @frozen offers. Use @dataclass.")
    cls.__init__ = _initialiser(cls, declared)
    cls.__setattr__ = cls.__delattr__ = _refuse
    cls.__repr__, cls.__reduce__ = _shown, _taken_apart
    if eq:
        key = attrgetter("__class__", *(one.name for one in declared if one.compare))
        cls.__eq__ = lambda a, b: key(a) == key(b) if type(a) is type(b) else NotImplemented
        cls.__hash__ = lambda self: hash(key(self))
    return cls


def _initialiser(cls: type, declared: tuple[Field[Any], ...]) -> Any:
    """An `__init__` that writes straight to the slots, since `__setattr__` refuses."""
    names: dict[str, Any] = {"MISSING": MISSING}
    parameters, lines = ["self"], []
    for one in declared:
        name = value = one.name
        names[f"_set_{name}"], names[f"_default_{name}"] = getattr(cls, name).__set__, one.default
        if one.default_factory is not MISSING:
            names[f"_new_{name}"] = one.default_factory
            value = f"_new_{name}() if {name} is MISSING else {name}"
        is_required = one.default is MISSING and one.default_factory is MISSING
        parameters.append(name if is_required else f"{name}=_default_{name}")
        lines.append(f"_set_{name}(self, {value})")
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(lines) or 'pass'}", names)
    names["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return names["__init__"]


def _refuse(self: object, name: str, value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _shown(self: Any) -> str:
    values = ", ".join(f"{one.name}={getattr(self, one.name)!r}" for one in fields(self))
    return f"{type(self).__qualname__}({values})"


def _taken_apart(self: Any) -> tuple[type, tuple[object, ...]]:
    """For `copy` and `pickle`."""
    return type(self), tuple(getattr(self, one.name) for one in fields(self))
