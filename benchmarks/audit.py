"""What share of planted faults `sodb audit` catches.

    python benchmarks/audit.py OFFICIAL_TEXT [--trials N] [--seed N]

Each trial plants one fault in one rule, in memory, and audits the rule's section. The fault is
caught if that gives a finding that the untouched section does not give.
"""

import argparse
import random
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from sodb.app.compiler import compile_content
from sodb.core.model.document import MARKS, Block, Section
from sodb.core.model.values import Amount, Quantity
from sodb.official.audit.compare import Comparison
from sodb.official.audit.run import import_wording

# A fault: the section, a rule in it, and what stands in the rule's place.
Fault = tuple[Section, Block, Block | None]
Planter = Callable[[Section, Block, random.Random], Iterator[Fault]]


def own_figures(rule: Block) -> Iterator[tuple[str, Quantity, int]]:
    for path, quantity in rule.quantities():
        for position, limit in enumerate(quantity.limits):
            if not limit.origin and not limit.implied:
                yield path, quantity, position


def with_digits(rule: Block, path: str, quantity: Quantity, position: int, digits: str) -> Block:
    amount = Amount(digits, quantity.limits[position].amount.unit)
    return with_limit(rule, path, quantity, position, amount=amount)


def with_limit(rule: Block, path: str, quantity: Quantity, position: int, **fields) -> Block:
    limits = list(quantity.limits)
    limits[position] = replace(limits[position], **fields)
    changed = replace(quantity, limits=tuple(limits))
    if path in rule.values:
        return replace(rule, values={**rule.values, path: changed})
    name, row_name, column = path.split(".")
    table = rule.values[name]
    rows = tuple(
        replace(row, cells={**row.cells, column: replace(row.cells[column], content=changed)})
        if row.name == row_name
        else row
        for row in table.rows
    )
    return replace(rule, values={**rule.values, name: replace(table, rows=rows)})


def mistyped_number(section: Section, rule: Block, chance: random.Random) -> Iterator[Fault]:
    """One digit of a figure becomes another."""
    for path, quantity, position in own_figures(rule):
        digits = quantity.limits[position].amount.digits
        at = chance.choice([n for n, sign in enumerate(digits) if sign.isdigit()])
        other = chance.choice([sign for sign in "0123456789" if sign != digits[at]])
        typed = digits[:at] + other + digits[at + 1 :]
        yield section, rule, with_digits(rule, path, quantity, position, typed)


def borrowed_number(section: Section, rule: Block, chance: random.Random) -> Iterator[Fault]:
    """A figure becomes another of the section's figures in the same unit."""
    amounts = [q.limits[n].amount for each in section.rules for _, q, n in own_figures(each)]
    for path, quantity, position in own_figures(rule):
        mine = quantity.limits[position].amount
        others = {a.digits for a in amounts if a.unit == mine.unit and a.number != mine.number}
        if others:
            digits = chance.choice(sorted(others, key=lambda text: (Decimal(text), text)))
            yield section, rule, with_digits(rule, path, quantity, position, digits)


def wrong_bound(section: Section, rule: Block, _: random.Random) -> Iterator[Fault]:
    """A least value becomes a greatest, or the other way round."""
    opposite = {"min": "max", "max": "min", "above": "below", "below": "above"}
    for path, quantity, position in own_figures(rule):
        if len(quantity.limits) == 1 and (bound := opposite.get(quantity.limits[0].bound)):
            yield section, rule, with_limit(rule, path, quantity, position, bound=bound)


def wrong_mark(section: Section, rule: Block, chance: random.Random) -> Iterator[Fault]:
    """One mark is added, removed or replaced."""
    marks = set(rule.marks) ^ {chance.choice(MARKS)}
    if rule.marks and len(marks) > len(rule.marks) and chance.random() < 0.5:
        marks.remove(chance.choice(rule.marks))
    yield section, rule, replace(rule, marks=tuple(mark for mark in MARKS if mark in marks))


def dropped(marked: bool) -> Planter:
    def plant(section: Section, rule: Block, _: random.Random) -> Iterator[Fault]:
        if bool(rule.marks) == marked:
            yield section, rule, None

    return plant


PLANTERS: dict[str, Planter] = {
    "one digit changed": mistyped_number,
    "figure replaced by another from its section": borrowed_number,
    "bound turned round": wrong_bound,
    "wrong mark": wrong_mark,
    "marked rule dropped": dropped(marked=True),
    "unmarked rule dropped": dropped(marked=False),
}


def findings(comparison: Comparison, section: Section) -> set[str]:
    return {finding.key for finding in comparison.in_section(section)}


def planted(section: Section, rule: Block, replacement: Block | None) -> Section:
    blocks = (replacement if block is rule else block for block in section.blocks)
    return replace(section, blocks=tuple(filter(None, blocks)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("text", type=Path, help="the official text")
    parser.add_argument("--trials", type=int, default=300, help="for each kind of fault")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    content = compile_content()
    index = content.checked()
    official = import_wording(arguments.text, content)
    edition = index.library.edition(*official.key.split("/"))
    comparison = Comparison(index, edition, official)
    known = {section.number: findings(comparison, section) for section in edition.sections}
    for name, plant in PLANTERS.items():
        chance = random.Random(arguments.seed)
        faults = [fault for pair in edition.rules() for fault in plant(*pair, chance)]
        faults = chance.sample(faults, min(arguments.trials, len(faults)))
        caught = sum(bool(findings(comparison, planted(*f)) - known[f[0].number]) for f in faults)
        if faults:
            print(f"{name}: {caught} of {len(faults)} caught ({caught / len(faults):.0%})")


if __name__ == "__main__":
    main()
