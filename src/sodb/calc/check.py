"""The exact checks: paths, dimensions, links and printed figures. Every command runs them."""

from sodb.calc.bind import Binding, bound
from sodb.calc.inputs import InputError, folded
from sodb.calc.model import Calculator, Printed
from sodb.calc.printed import Comparison, compare, comparisons
from sodb.calc.run import calculate
from sodb.calc.wording import digits_of
from sodb.core.check.needs import must_serve
from sodb.core.check.references import check_links
from sodb.core.diagnostics import Fault, Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition


def check_calculators(index: Index, report: Report) -> None:
    documents = index.library.documents
    for definition, editions in index.library.part_users("calculators"):
        if definition.document and definition.document not in documents:
            message = f"there is no document '{definition.document}'"
            hint = suggest(definition.document, documents)
            report.error("dead-reference", definition.at, message, hint)
            continue
        found: dict[Edition, list[tuple[Binding, Comparison]]] = {}
        for edition, its_report in must_serve(editions, report):
            with its_report.catching():
                found[edition] = _check_in(bound(index, edition, definition), its_report)
        if found:
            _check_notes(index, definition, documents[editions[0].document].held, report)
            pairs = [
                pair
                for edition in editions
                for pair in found.get(edition) or _figures_in(index, edition, definition)
            ]
            for source in definition.printed:
                _check_printed(source, [pair for pair in pairs if pair[1].source is source], report)


def _check_in(binding: Binding, report: Report) -> list[tuple[Binding, Comparison]]:
    for text in binding.definition.texts():
        check_links(text, binding.index, binding.edition, report)
    _check_names(binding)
    _check_other_names(binding)
    _check_example(binding)
    return [(binding, row) for p in binding.definition.printed for row in compare(binding, p)]


def _figures_in(
    index: Index, edition: Edition, definition: Calculator
) -> list[tuple[Binding, Comparison]]:
    """An edition other than the latest may lack what the calculator needs."""
    try:
        binding = bound(index, edition, definition) if definition.printed else None
    except Fault:
        return []
    return [(binding, row) for rows in comparisons(binding) for row in rows] if binding else []


def _check_names(binding: Binding) -> None:
    """The names in the presets, and in what `prove_calculators` is asked to prove."""
    definition = binding.definition
    others = binding.index.library.part_in("calculators", binding.edition)
    for place, chosen in definition.presets.items():
        binding.check_name(place, list(definition.places), definition.at)
        for name, option in chosen.items():
            binding.check_name(name, list(definition.inputs), definition.at)
            binding.check_name(option, list(definition.inputs[name].options), definition.at)
    for trend in definition.trends:
        binding.check_name(trend.step, binding.single_steps, trend.at)
        binding.check_name(trend.input, binding.numbers, trend.at)
    for inverse in definition.inverses:
        binding.check_name(inverse.step, binding.single_steps, inverse.at)
        binding.check_name(inverse.input, binding.numbers, inverse.at)
        binding.check_name(inverse.calculator, list(others), inverse.at)
        other = others[inverse.calculator]
        numbers = [name for name, item in other.inputs.items() if item.kind == "number"]
        binding.check_name(inverse.forward, list(other.steps), inverse.at)
        binding.check_name(inverse.unknown, numbers, inverse.at)


def _check_other_names(binding: Binding) -> None:
    """No calculator, input or option answers to a name that another one has."""
    definition = binding.definition
    calculators = binding.index.library.part_in("calculators", binding.edition)
    others = [
        name for c in calculators.values() if c.id != definition.id for name in (c.id, *c.names)
    ]
    taken = set(map(folded, others))
    clashes = [name for name in definition.names if folded(name) in taken]
    groups = [[(n, name) for name, item in definition.inputs.items() for n in (name, *item.names)]]
    for item in definition.inputs.values():
        own = [(option, option) for option in item.options]
        groups.append([*own, *item.option_names.items()] if item.option_names else [])
    for group in groups:
        meant: dict[str, str] = {}
        clashes += [name for name, owner in group if meant.setdefault(folded(name), owner) != owner]
    if clashes:
        message = f"'{clashes[0]}' is the name of two things"
        raise Fault("bad-name", definition.at, message, "Change one of them.", clashes[0])


def _check_example(binding: Binding) -> None:
    definition = binding.definition
    try:
        if not definition.example or calculate(binding, definition.example).result is not None:
            return
        message = "the example gives no figure"
    except InputError as error:
        message = f"the example cannot be calculated: {error}"
    raise Fault("bad-example", definition.at, message, "Correct the inputs under 'example'.")


def _check_notes(
    index: Index, definition: Calculator, editions: tuple[Edition, ...], report: Report
) -> None:
    named = [(case.note, case.at) for case in definition.cases() if case.note]
    named += [(note, p.at) for p in definition.printed for note in p.differs.values()]
    for note, at in named:
        targets = (index.targets(edition).get(note) for edition in editions)
        if not any(t and t.block and t.block.kind == "note" for t in targets):
            hint = "Name an editorial note, such as 7.1-n1."
            report.error("dead-reference", at, f"no edition has the note '{note}'", hint, note)


def _check_printed(
    source: Printed, found: list[tuple[Binding, Comparison]], report: Report
) -> None:
    for binding, row in found:
        if row.differs and row.note not in binding.index.targets(binding.edition):
            message = (
                f"{_name(source, row.row)} is {row.figure.digits} in {binding.edition.key}, "
                f"but the formula gives {digits_of(row.computed)} {row.figure.unit}"
            )
            hint = "Correct the figure, or write an editorial note and name it under 'differs'."
            report.warning("undeclared-discrepancy", source.at, message, hint)
    differing = {row.row for _, row in found if row.differs}
    for name in source.differs:
        if name not in differing:
            message = f"{_name(source, name)} is declared to differ from the formula, but does not"
            hint = f"Remove it from 'differs', and review note {source.differs[name]}."
            report.warning("stale-discrepancy", source.at, message, hint)


def _name(source: Printed, row: str) -> str:
    return f"'{source.figure}'" + (f" in row {row}" if row else "")
