"""Ties figures to calculators, which this package knows only as data in the library."""

from collections.abc import Mapping
from typing import Any

from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.units import UNITS
from sodb.plans.model import Figure

_FEATURE = "calculators"


def check_variables(figure: Figure, index: Index, edition: Edition, report: Report) -> None:
    """The calculator exists, and has each input and step with the right kind of unit."""
    if not figure.calculator or not any(f.name == _FEATURE for f in index.library.features):
        return
    calculators = _calculators(index, edition)
    calculator = calculators.get(figure.calculator)
    if calculator is None:
        name, at = figure.calculator, figure.variables[0].at
        message = f"there is no calculator '{name}'"
        report.error("plan-calculator", at, message, suggest(name, calculators), name)
        return
    by_role = {"input": calculator.inputs, "step": calculator.steps}
    for variable in figure.variables[1:]:
        name = variable.name
        declared = by_role.get(variable.role, [*calculator.inputs, *calculator.steps])
        numbers = [known for known in declared if known in calculator.variables]
        if name not in numbers:
            message = f"'{figure.calculator}' has no {variable.role} '{name}' that is a number"
            report.error("plan-calculator", variable.at, message, suggest(name, numbers), name)
        elif variable.dimension not in ("", UNITS[calculator.variables[name].unit].dimension):
            message = f"'{name}' is not a {variable.dimension}"
            hint = "A dimension shows a length, and a time line shows times."
            report.error("plan-calculator", variable.at, message, hint, name)


def stands_beside(name: str, block: str, index: Index, edition: Edition) -> bool:
    """Whether the edition shows the named calculator in the same section as the block."""
    feature = next((f for f in index.library.features if f.name == _FEATURE), None)
    if not (name and feature and feature.dependants):
        return False
    dependants = feature.dependants
    offered = index.once(
        ("offered calculators", edition.key),
        lambda: {found.id for found in dependants(index, edition) if found.is_offered()},
    )
    targets = index.targets(edition)
    places = _calculators(index, edition)[name].places if name in offered else ()
    sections = {targets[place].section.number for place in places if place in targets}
    return targets[block].section.number in sections


def _calculators(index: Index, edition: Edition) -> Mapping[str, Any]:
    return index.library.part_in(_FEATURE, edition)
