"""The compliance matrix: one rule a row, with empty columns for status and evidence."""

import re
from collections.abc import Iterator, Sequence
from operator import itemgetter

from sodb.core.model.document import FORCES, anchor
from sodb.export.source import Export
from sodb.render.sheets import Sheet, csv_bytes, xlsx_bytes

# Each column's name in strings/export.yml, and its width in XLSX.
_COLUMNS = {
    "id": 13,
    "section": 10,
    "title": 24,
    "text": 80,
    "force": 11,
    "marks": 10,
    "level": 13,
    "exception": 12,
    "status": 16,
    "evidence": 40,
    "objects": 24,
    "notes": 80,
    "link": 42,
    "key": 28,
}
# These come last in both formats, so that a program finds the others where version 1 had them.
_LATER_COLUMNS = {
    "rule_status": 16,
    "exceptions": 20,
    "exception_to": 20,
    "marks_inherited": 16,
    "not_for": 24,
}
_REACH = {"reach": 36}


def matrix_csv(export: Export, delimiter: str = ",") -> bytes:
    """CSV has no cell types and no second sheet, so each row says what it is from.

    A section's number is joined to its title: alone, a spreadsheet would read 5.10 as 5.1.
    """
    names = [*(name for name in _COLUMNS if name != "title"), "source", "wording", *_later(export)]
    source = f"{export.citation}. {export.caveat} {export.omission}".strip()
    shared = {"source": source, "wording": export.wording}
    rows = [
        {**row, **shared, "section": f"{row['section']} {row['title']}"} for row in _rows(export)
    ]
    return csv_bytes(_table(export, names, rows), delimiter)


def matrix_xlsx(export: Export) -> bytes:
    return xlsx_bytes(_sheets(export), export.citation, export.wording)


def matrix_data(export: Export) -> dict[str, object]:
    """The workbook's content, from which the site's lists of rules save the reader's selection."""
    edition, words = export.edition, export.words
    matrix, about = ({"name": s.name, "rows": s.rows, "widths": s.widths} for s in _sheets(export))
    return {
        "file": f"{edition.document}-{edition.id}-{export.site.t.site.selection}.xlsx",
        "matrix": matrix,
        "about": about,
        "filter": words.filter,
        "caution": words.filter_warning,
        "reason": words.column_reach,
    }


def _sheets(export: Export) -> tuple[Sheet, Sheet]:
    columns = _COLUMNS | _later(export)
    words, names = export.words, list(columns)
    matrix = Sheet(
        words.sheet_matrix,
        _table(export, names, _rows(export)),
        list(columns.values()),
        choices={names.index("status"): words.statuses.split(", ")},
        links=(names.index("link"),) if export.base_url else (),
    )
    chosen = (
        f"{name}: {', '.join(value) if isinstance(value, tuple) else value}"
        for name, value in export.chosen.given().items()
    )
    facts = [
        (words.column_source, export.citation),
        (export.site.t.site.publisher, export.document.publisher),
        (words.column_status, export.caveat),
        (words.column_wording, export.wording),
        (words.filter, "; ".join(chosen)),
        (words.filter_warning, export.omission),
        (words.column_level, words.levels),
        (words.column_link, "" if export.base_url else words.relative_links),
        (export.site.t.about.credit_title, export.site.t.site.credit),
    ]
    about = Sheet(words.sheet_about, [row for row in facts if row[1]], (16, 100), filtered=False)
    return matrix, about


def _later(export: Export) -> dict[str, int]:
    return _LATER_COLUMNS | (_REACH if export.chosen.objects else {})


def _table(export: Export, names: list[str], rows: list[dict[str, str]]) -> list[Sequence[str]]:
    heading = [export.words[f"column_{name}"] for name in names]
    return [heading, *map(itemgetter(*names), rows)]


def _rows(export: Export) -> list[dict[str, str]]:
    return export.site.once(("matrix", export), lambda: list(_each_row(export)))


def _each_row(export: Export) -> Iterator[dict[str, str]]:
    shared, words = export.site.t.site, export.words
    forces: dict[str | None, str] = {force: shared[f"force_{anchor(force)}"] for force in FORCES}
    titles = {section.number: str(section.title) for section in export.sections}
    edition = export.edition.key
    for section, rule in export.rules():
        superseded = export.is_superseded(rule)
        yield {
            "id": rule.id,
            "section": section.number,
            "title": titles[section.number],
            "text": _bulleted(export.statement(rule)),
            "force": words.superseded if superseded else forces[rule.force],
            "marks": " ".join(rule.marks),
            "level": rule.level,
            "exception": shared["yes"] if rule.exception else "",
            "objects": ", ".join(export.objects(rule)),
            "notes": _bulleted(export.note_text(rule)),
            "link": export.url(rule.id),
            "key": f"{edition}/{rule.id}",
            # The last choice is "not applicable": there is nothing to meet.
            "status": words.statuses.split(", ")[-1] if superseded else "",
            "evidence": "",
            "rule_status": words.superseded if superseded else words.in_force,
            "exceptions": _ids(export.exceptions(rule), words.rule_word),
            "exception_to": _ids(rule.exception_to, words.rule_word),
            "marks_inherited": " ".join(rule.inherited_marks),
            "not_for": ", ".join(export.left_out(rule)),
            "reach": export.reach_text(rule),
        }


def _ids(identifiers: Sequence[str], word: str) -> str:
    """With a word in front, since a spreadsheet may read a lone 7.2-5 in CSV as a date."""
    return ", ".join([f"{word} {identifier}" for identifier in identifiers]) if identifiers else ""


def _bulleted(text: str) -> str:
    """A list's hyphens look like the start of a formula to a spreadsheet."""
    return re.sub(r"(?m)^( *)- ", r"\1• ", text) if "- " in text else text
