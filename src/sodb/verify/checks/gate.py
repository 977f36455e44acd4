"""Rules most checks out for a row at a glance, before its neighbours are sought."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any

from sodb.calc.exact import compile_formula
from sodb.calc.syntax import Expr
from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.demands import in_base_units
from sodb.verify.facts import FACTS, LENGTHS, Facts, Open

# Facts without their lengths. A list has few speeds, so those stay, as do words, yes and no.
Shape = frozenset[tuple[str, object]]
_STATED, _OPEN = object(), object()


def shape_of(facts: Facts) -> Shape:
    return frozenset(
        [
            (name, _OPEN if type(fact) is Open else _STATED if name in LENGTHS else fact)
            for name, fact in facts.items()
        ]
    )


class _NeedsMore(Exception):
    """The shape does not answer."""


class Glance(dict[str, Any]):
    """A shape as formulas read it."""

    def __getitem__(self, name: str) -> Any:
        if isinstance(fact := self.get(name), bool | str):
            return fact
        if isinstance(fact, Decimal):
            return in_base_units(fact, FACTS[name])
        raise _NeedsMore

    def __contains__(self, name: object) -> bool:
        if "." in str(name) and self.get(str(name)) is None:
            raise _NeedsMore
        return self.get(str(name), _OPEN) is not _OPEN


class Gate:
    def __init__(self, bound: BoundCheck) -> None:
        check = bound.check
        parts = _conjuncts(bound.cores[check.when.source]) if check.when else ()
        self._conditions = [compile_formula(part) for part in parts]
        self._optional = bound.measures if check.optional else []
        self._names = ("route.declared", *bound.reads, *self._optional)
        self._answers: dict[tuple[object, ...], bool] = {}

    def may_apply(self, glance: Glance) -> bool:
        if (seen := tuple(map(glance.get, self._names))) not in self._answers:
            self._answers[seen] = self._is_open(glance)
        return self._answers[seen]

    def _is_open(self, glance: Glance) -> bool:
        if not glance.get("route.declared"):
            with suppress(_NeedsMore):
                if any(name not in glance for name in self._optional):
                    return False
        for condition in self._conditions:
            with suppress(_NeedsMore):
                if not condition(glance):
                    return False
        return True


def _conjuncts(tree: Expr) -> Iterator[Expr]:
    if tree.op == "and":
        for part in tree.args:
            yield from _conjuncts(part)
    else:
        yield tree
