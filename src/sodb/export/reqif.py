"""ReqIF 1.2. The XML is in templates/export/; attribute names are the same in every language."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape

from markupsafe import Markup

from sodb.core.model.document import FORCES, MARKS, anchor
from sodb.export.source import Export
from sodb.render.markup import text_as_html

_NOT_XML = bytes(code for code in range(32) if chr(code) not in "\t\n\r")
_CHOICES = {"Force": FORCES, "Marks": MARKS, "Level": ("BN1", "BN2")}
# The "ReqIF." names are those that DOORS and Polarion map to their own fields.
_ATTRIBUTES = {
    "Heading": {"ReqIF.ForeignID": "STRING", "ReqIF.ChapterName": "XHTML", "Link": "STRING"},
    "Requirement": {
        "ReqIF.ForeignID": "STRING",
        "ReqIF.Text": "XHTML",
        "Section": "STRING",
        **dict.fromkeys(_CHOICES, "ENUMERATION"),
        "Exception": "BOOLEAN",
        "Applies to": "STRING",
        "Editorial notes": "XHTML",
        "Link": "STRING",
    },
    "Specification": {"ReqIF.Name": "XHTML", "ReqIF.Description": "XHTML"},
}


@dataclass(slots=True)
class _Item:
    """A section or rule. `values` is its attribute values as XML."""

    id: str
    kind: str
    name: str
    values: Markup
    children: list["_Item"] = field(default_factory=list)


def reqif_bytes(export: Export) -> bytes:
    about = f"{export.wording} {export.caveat} {export.site.t.site.credit}"
    facts = {"ReqIF.Name": export.citation, "ReqIF.Description": about}
    root = _item(export, "Specification", export.document.id, facts)
    xml = export.site.render(
        "export/reqif.xml",
        export=export,
        root=root,
        items=_outline(export, root),
        attributes=_ATTRIBUTES,
        choices=_CHOICES,
        id=_identifier,
        time=f"{export.date or '1970-01-01'}T00:00:00Z",
    )
    return f"{xml}\n".replace("\ufffe", "").replace("\uffff", "").encode().translate(None, _NOT_XML)


def _outline(export: Export, root: _Item) -> list[_Item]:
    """Every section and rule in reading order, each also added to the item above it."""
    items, above = [], [(0, root)]
    for section in export.sections:
        number = section.number
        facts = {"ReqIF.ChapterName": f"{number} {section.title}"}
        heading = _item(export, "Heading", number, facts)
        for rule in export.rules_in(section):
            values: dict[str, str | tuple[str, ...]] = {
                "ReqIF.Text": export.text(rule),
                "Section": number,
                "Force": (rule.force or "",),
                "Marks": rule.marks,
                "Level": (rule.level,) if rule.level else (),
                "Exception": str(rule.exception).lower(),
                "Applies to": ", ".join(export.objects(rule)),
                "Editorial notes": export.note_text(rule),
            }
            heading.children.append(_item(export, "Requirement", rule.id, values))
        items += [heading, *heading.children]
        above = [(depth, item) for depth, item in above if depth < section.depth]
        above[-1][1].children.append(heading)
        above.append((section.depth, heading))
    return items


def _item(
    export: Export, kind: str, name: str, values: Mapping[str, str | tuple[str, ...]]
) -> _Item:
    """The identifier leaves out the edition, so that a tool can update a rule it already has."""
    if kind != "Specification":
        values = {"ReqIF.ForeignID": name, **values, "Link": export.url(name)}
    xml = "\n".join(_value(kind, key, value) for key, value in values.items() if value)
    return _Item(_identifier(export.document.id, kind, name), kind, name, Markup(xml))


@lru_cache(maxsize=512)
def _value(owner: str, name: str, value: str | tuple[str, ...]) -> str:
    kind = _ATTRIBUTES[owner][name]
    simple = held = ""
    if isinstance(value, tuple):
        chosen = (f"<ENUM-VALUE-REF>{_identifier(name, one)}</ENUM-VALUE-REF>" for one in value)
        held = f"<VALUES>{''.join(chosen)}</VALUES>"
    elif kind == "XHTML":
        held = f"<THE-VALUE><xhtml:div>{text_as_html(value, 'xhtml:')}</xhtml:div></THE-VALUE>"
    else:
        simple = f' THE-VALUE="{escape(value)}"'
    reference = f"ATTRIBUTE-DEFINITION-{kind}-REF"
    definition = f"<DEFINITION><{reference}>{_identifier(owner, name)}</{reference}></DEFINITION>"
    return f"<ATTRIBUTE-VALUE-{kind}{simple}>{definition}{held}</ATTRIBUTE-VALUE-{kind}>"


@lru_cache(maxsize=256)
def _identifier(*parts: str) -> str:
    """An XML name in ASCII."""
    name = anchor("-".join(("sodb", *parts)))
    return re.sub(r"[^A-Za-z0-9.-]", lambda found: f"_{ord(found[0]):x}", name)
