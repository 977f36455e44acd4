"""The JSON export. schema.json describes it; change the two together."""

from collections import defaultdict
from collections.abc import Container

from sodb.core.link.index import Index
from sodb.core.link.paths import Found
from sodb.core.model.document import Block, Dated, Section
from sodb.core.model.text import Text
from sodb.core.model.values import Cell, Limit, Quantity, Table
from sodb.export.source import Export
from sodb.render.figures import NBSP, format_bounded
from sodb.render.plain import borrowed_paths, plain_text

# The first number rises when a field is removed or changes meaning, the second when one is added.
FORMAT_VERSION = "1.2"

Data = dict[str, object]


def export_data(export: Export) -> Data:
    library, document, edition = export.site.library, export.document, export.edition
    calculators, plans = _calculators(export), library.part_in("plans", edition)
    return {
        "format": "sodb-export",
        "format_version": FORMAT_VERSION,
        "lang": library.lang,
        "wording": export.wording,
        "credit": export.site.t.site.credit,
        "document": {
            "id": document.id,
            "title": str(document.title),
            "publisher": document.publisher,
        },
        "edition": {
            "id": edition.id,
            "status": edition.status,
            "copy": edition.copy,
            "caveat": export.caveat,
            "replaces": edition.replaces or None,
            "approved": _dated(export, edition.approved),
            "in_force": _dated(export, edition.in_force),
            "printed": _dated(export, edition.printed),
        },
        "filter": export.chosen.given(),
        "filter_warning": export.omission,
        "objects": export.object_titles,
        "broader_objects": {name: library.broader(name) for name in library.objects},
        "sections": [
            _section(export, section, calculators.get(section.number, []), plans)
            for section in export.sections
        ],
        "other_notes": [_note(export, note) for note in _notes_elsewhere(export)],
    }


def _dated(export: Export, dated: Dated) -> Data:
    day = dated.date.isoformat() if dated.date else None
    return {"date": day, "source": export.plain(dated.source)}


def _section(
    export: Export, section: Section, calculators: list[str], plans: Container[str]
) -> Data:
    def blocks(kind: str) -> list[Block]:
        return [block for block in section.blocks if block.kind == kind]

    plan = f"{export.document.id}/{section.number}"
    return {
        "number": section.number,
        "title": str(section.title),
        "depth": section.depth,
        "kind": "plan" if section.is_plan else "section",
        "state": section.state,
        "url": export.url(section.number),
        "rules": [_rule(export, rule) for rule in export.rules_in(section)],
        "text": "\n".join(map(export.text, blocks("text"))),
        "background": [_block(export, block) for block in blocks("background")],
        "notes": [_note(export, note) for note in blocks("note")],
        "calculators": calculators,
        "plans": [plan] if plan in plans else [],
    }


def _calculators(export: Export) -> dict[str, list[str]]:
    """The ids of the calculators, by the sections that they stand in."""
    index, found = export.site.index, defaultdict(list)
    for calculator in index.library.part_in("calculators", export.edition).values():
        places = filter(None, (index.resolve(export.edition, p) for p in calculator.places))
        for number in {place.section.number for place in places}:
            found[number].append(calculator.id)
    return found


def _rule(export: Export, rule: Block) -> Data:
    return _block(
        export,
        rule,
        force=rule.force,
        basis=rule.marks,
        level=rule.level or None,
        exception=rule.exception,
        objects=rule.objects,
        url=export.url(rule.id),
        notes=[note.id for note in export.notes.get(rule.id, ())],
        status=export.edition.status_of(rule),
        exceptions=export.exceptions(rule),
        exception_to=rule.exception_to,
        basis_inherited=rule.inherited_marks,
        not_for=rule.not_for,
        follows=rule.follows,
        formula=export.formula(rule) or None,
        reach={
            name: {"how": bond.reach, "via": bond.via or None, "advised": bond.advised}
            for name, bond in export.bonds(rule).items()
        },
    )


def _note(export: Export, note: Block) -> Data:
    concerns = export.site.index.relations(export.edition).subjects[note.id]
    weight = "minor" if note.minor else "affects-use"
    return _block(export, note, kind=note.note_kind, weight=weight, concerns=concerns)


def _notes_elsewhere(export: Export) -> list[Block]:
    """The notes on the chosen rules that stand in sections which the filter has left out."""
    held = {block.id for section in export.sections for block in section.blocks}
    notes = (note for _, rule in export.rules() for note in export.notes.get(rule.id, ()))
    return list({note.id: note for note in notes if note.id not in held}.values())


def _block(export: Export, block: Block, **fields: object) -> Data:
    """`values` has the block's own by name, and those that its text borrows by path."""
    index = export.site.index
    paths = dict.fromkeys([*block.values, *borrowed_paths(block)])
    values = {path: _value(index, index.value(export.edition, path, block)) for path in paths}
    return {"id": block.id, **fields, "text": export.text(block), "values": values}


def _value(index: Index, found: Found) -> Data:
    if isinstance(found.value, Table):
        return _table(index, found, found.value)
    return _quantity(index, found.value)


def _quantity(index: Index, quantity: Quantity) -> Data:
    return {
        "type": "quantity",
        "text": format_bounded(quantity, index.library.lang).replace(NBSP, " "),
        "limits": [_limit(limit) for limit in quantity.limits],
    }


def _limit(limit: Limit) -> Data:
    digits = limit.amount.digits
    return {
        "bound": limit.bound,
        "value": float(digits) if "." in digits else int(digits),
        "unit": limit.amount.unit,
        "origin": limit.origin or None,
    }


def _table(index: Index, found: Found, table: Table) -> Data:
    def words(text: Text | None) -> str:
        return plain_text(text, index, found.edition, found.block) if text else ""

    def cell(held: Cell) -> Data:
        if isinstance(held.content, Quantity):
            return {**_quantity(index, held.content), "notes": held.notes}
        kind = "text" if held.content else "any" if held.any_case else "empty"
        return {"type": kind, "text": words(held.content), "notes": held.notes}

    return {
        "type": "table",
        "caption": words(table.caption),
        "columns": [
            {
                "name": column.name,
                "role": column.role,
                "title": words(column.title),
                "group": words(column.group),
                "unit": column.unit,
                "notes": column.notes,
            }
            for column in table.columns
        ],
        "rows": [
            {"name": row.name, "cells": {name: cell(held) for name, held in row.cells.items()}}
            for row in table.rows
        ],
        "notes": {label: words(note) for label, note in table.notes.items()},
    }
