"""Ids are unique, and what a rule applies to is known."""

from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition, anchor
from sodb.core.model.text import Location


def check_ids(index: Index, edition: Edition, report: Report) -> None:
    first_use: dict[str, Location] = {}
    for section in edition.sections:
        uses = [(section.number, section.at), *((b.id, b.at) for b in section.blocks)]
        for identifier, at in uses:
            if (first := first_use.setdefault(anchor(identifier), at)) is not at:
                hint = f"It is first used at {first}. Give this one an id that was never used."
                report.error("duplicate-id", at, f"duplicate id '{identifier}'", hint, identifier)
        if section.state != "written" and section.rules:
            message = f"the section is marked {section.state}, but has rules"
            report.error("bad-heading", section.at, message, f"Remove {{{section.state}}}.")


def check_objects(index: Index, edition: Edition, report: Report) -> None:
    known = index.library.objects
    for _, rule in edition.rules():
        for name in (*rule.objects, *rule.not_for):
            if name not in known:
                hint = f"{suggest(name, known)} Objects are listed in regulation/objects.yml."
                report.error("unknown-object", rule.at, f"unknown object '{name}'", hint, name)
