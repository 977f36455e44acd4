"""ReqIF 1.2. The XML is in templates/export/; attribute names are the same in every language."""

import re
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from html import escape

from markupsafe import Markup

from sodb.core.model.document import FORCES, anchor
from sodb.export.last_change import LastChange
from sodb.export.selection import STATUSES
from sodb.export.source import Export
from sodb.render.markup import text_as_html

_NOT_XML = bytes(code for code in range(32) if chr(code) not in "\t\n\r")
# The "ReqIF." names are those that DOORS and Polarion map to their own fields.
_ATTRIBUTES = {
    "Heading": {"ReqIF.ForeignID": "STRING", "ReqIF.ChapterName": "XHTML", "Link": "STRING"},
    "Requirement": {
        "ReqIF.ForeignID": "STRING",
        "Section": "STRING",
        "Force": "ENUMERATION",
        "Marks": "ENUMERATION",
        "Level": "ENUMERATION",
        "Exception": "BOOLEAN",
        "Applies to": "STRING",
        "Rule status": "ENUMERATION",
        "Exceptions": "STRING",
        "Exception to": "STRING",
        "Inherited marks": "STRING",
        "Does not apply to": "STRING",
        "Included because": "STRING",
        "Link": "STRING",
        "ReqIF.Text": "XHTML",
        "Editorial notes": "XHTML",
    },
    "Specification": {"ReqIF.Name": "XHTML", "ReqIF.Description": "XHTML"},
}
# StrictDoc reads no booleans, and no choice outside ASCII such as the mark Ø.
_STRICTDOC_KINDS = {"Exception": "STRING", "Marks": "STRING", "Level": "STRING"}
# It takes an attribute named Level for a section's number.
_STRICTDOC_NAMES = {"Level": "Norm level"}

_Values = dict[str, str | tuple[str, ...]]


@dataclass(slots=True)
class _Item:
    """A section or rule. `values` is its attribute values as XML."""

    id: str
    kind: str
    name: str
    values: Markup
    changed: str
    children: list["_Item"] = field(default_factory=list)


def reqif_bytes(export: Export, *, strictdoc: bool = False) -> bytes:
    writer = _Writer(export, strictdoc)
    about = f"{export.wording} {export.caveat} {export.omission} {export.site.t.site.credit}"
    facts: _Values = {"ReqIF.Name": export.citation, "ReqIF.Description": about}
    root = writer.item("Specification", export.document.id, facts, writer.changes.of_edition)
    rulebook = export.site.rulebook
    choices = {
        "Force": FORCES,
        "Marks": tuple(rulebook.marks),
        "Level": rulebook.levels,
        "Rule status": STATUSES,
    }
    kinds = writer.attributes["Requirement"]
    xml = export.site.render(
        "export/reqif.xml",
        export=export,
        root=root,
        items=writer.outline(root),
        attributes=writer.attributes,
        names=_STRICTDOC_NAMES if strictdoc else {},
        choices={name: each for name, each in choices.items() if kinds[name] == "ENUMERATION"},
        id=_identifier,
        time=root.changed,
    )
    return f"{xml}\n".replace("\ufffe", "").replace("\uffff", "").encode().translate(None, _NOT_XML)


def _facts(export: Export, identifier: str) -> _Values:
    """The attributes of a section or rule that depend on its content alone."""
    target = export.site.index.targets(export.edition)[identifier]
    section, rule = target.section, target.block
    if rule is None:
        return {"ReqIF.ChapterName": f"{section.number} {section.title}"}
    return {
        "ReqIF.Text": export.statement(rule),
        "Section": section.number,
        "Force": (rule.force or "",),
        "Marks": rule.marks,
        "Level": (rule.level,) if rule.level else (),
        "Exception": str(rule.exception).lower(),
        "Applies to": ", ".join(export.objects(rule)),
        "Editorial notes": export.note_text(rule),
        "Rule status": (export.edition.status_of(rule),),
        "Exceptions": ", ".join(export.exceptions(rule)),
        "Exception to": ", ".join(rule.exception_to),
        "Inherited marks": " ".join(rule.inherited_marks),
        "Does not apply to": ", ".join(export.left_out(rule)),
    }


class _Writer:
    def __init__(self, export: Export, strictdoc: bool) -> None:
        self.export, self.strictdoc = export, strictdoc
        self.changes = LastChange(export, _facts)
        requirement = _ATTRIBUTES["Requirement"] | (_STRICTDOC_KINDS if strictdoc else {})
        self.attributes = _ATTRIBUTES | {"Requirement": requirement}

    def outline(self, root: _Item) -> list[_Item]:
        """Every section and rule in reading order, each also added to the item above it."""
        items, above = [], [(0, root)]
        for section in self.export.sections:
            heading = self._part("Heading", section.number)
            for rule in self.export.rules_in(section):
                reach = self.export.reach_text(rule)
                heading.children.append(self._part("Requirement", rule.id, reach))
            items += [heading, *heading.children]
            above = [(depth, item) for depth, item in above if depth < section.depth]
            above[-1][1].children.append(heading)
            above.append((section.depth, heading))
        return items

    def _part(self, kind: str, name: str, reach: str = "") -> _Item:
        values = _facts(self.export, name)
        values["ReqIF.ForeignID"] = name
        values["Link"] = self.export.url(name)
        values["Included because"] = reach
        return self.item(kind, name, values, self.changes.of(name))

    def item(self, kind: str, name: str, values: _Values, changed: datetime) -> _Item:
        """The identifier leaves out the edition, so that a tool can update a rule that it has."""
        xml = "\n".join(
            _value(kind, attribute, datatype, values[attribute], self.strictdoc)
            for attribute, datatype in self.attributes[kind].items()
            if values[attribute]
        )
        identifier = _identifier(self.export.document.id, kind, name)
        return _Item(identifier, kind, name, Markup(xml), changed.isoformat()[:19] + "Z")


@lru_cache(maxsize=512)
def _value(owner: str, name: str, kind: str, value: str | tuple[str, ...], strictdoc: bool) -> str:
    text = value if isinstance(value, str) else " ".join(value)
    simple = held = ""
    if kind == "ENUMERATION":
        chosen = (f"<ENUM-VALUE-REF>{_identifier(name, one)}</ENUM-VALUE-REF>" for one in value)
        held = f"<VALUES>{''.join(chosen)}</VALUES>"
    elif kind == "XHTML":
        html = _paragraphs(text) if strictdoc else text_as_html(text, "xhtml:")
        held = f"<THE-VALUE><xhtml:div>{html}</xhtml:div></THE-VALUE>"
    else:
        simple = f' THE-VALUE="{escape(text)}"'
    reference = f"ATTRIBUTE-DEFINITION-{kind}-REF"
    definition = f"<DEFINITION><{reference}>{_identifier(owner, name)}</{reference}></DEFINITION>"
    return f"<ATTRIBUTE-VALUE-{kind}{simple}>{definition}{held}</ATTRIBUTE-VALUE-{kind}>"


def _paragraphs(text: str) -> str:
    """StrictDoc runs table cells and list items together, so each line keeps its own signs."""
    return "".join(f"<xhtml:p>{escape(line)}</xhtml:p>" for line in text.split("\n"))


@lru_cache(maxsize=256)
def _identifier(*parts: str) -> str:
    """An XML name in ASCII."""
    name = anchor("-".join(("sodb", *parts)))
    return re.sub(r"[^A-Za-z0-9.-]", lambda found: f"_{ord(found[0]):x}", name)
