"""Proofs with sympy. Importing this package is slow, so only `sodb check` and the tests do."""

from collections.abc import Iterator

from sodb.calc.bind import Binding, bindings
from sodb.calc.proofs.branches import prove_branches
from sodb.calc.proofs.dimensions import prove_dimensions
from sodb.calc.proofs.inverses import prove_inverse
from sodb.calc.proofs.regions import Regions, Unproven
from sodb.calc.proofs.trends import prove_trend
from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Edition


def prove_calculators(index: Index, report: Report) -> None:
    """Warn of each claim that cannot be proven in a document's latest edition or its drafts."""
    for edition in _live_editions(index):
        offered = bindings(index, edition)
        regions = Regions()
        for binding in offered.values():
            _prove(binding, offered, regions, report)


def _live_editions(index: Index) -> Iterator[Edition]:
    for document in index.library.documents.values():
        yield from (e for e in document.held if e is document.latest or e.status == "draft")


def _prove(binding: Binding, offered: dict[str, Binding], regions: Regions, report: Report) -> None:
    definition = binding.definition
    where = f"in {binding.edition.key}"
    for at, fault in prove_dimensions(binding):
        report.warning("unproven-dimensions", at, f"{fault} {where}", "Check the formula's units.")
    for at, fault in prove_branches(binding):
        hint = "Make exactly one case hold, or end with a case without 'when'."
        report.warning("unproven-branches", at, f"{fault} {where}", hint)
    hint = "Check the formula and its table, or remove the claim."
    for trend in definition.trends:
        try:
            prove_trend(binding, trend, regions)
        except Unproven as fault:
            verb = "falls" if trend.sign > 0 else "rises"
            claim = f"'{trend.step}' never {verb} as '{trend.input}' grows"
            report.warning(
                "unproven-trend", trend.at, f"cannot prove {where} that {claim}: {fault}", hint
            )
    for inverse in definition.inverses:
        try:
            if forward := offered.get(inverse.calculator):
                prove_inverse(binding, forward, inverse, regions)
        except Unproven as fault:
            claim = f"'{inverse.step}' inverts '{inverse.calculator}.{inverse.forward}'"
            message = f"cannot prove {where} that {claim}: {fault}"
            report.warning("unproven-inverse", inverse.at, message, hint)
