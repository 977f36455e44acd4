"""What a ReqIF 1.2 export says. Attribute names are the same in every language."""

from sodb.core.model.document import FORCES
from sodb.export.last_change import LastChange
from sodb.export.reqif_xml import Item, ReqifWriter, Values
from sodb.export.selection import STATUSES
from sodb.export.source import Export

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
_STRICTDOC_KINDS = {"Exception": "STRING", "Level": "STRING"}
# It garbles letters outside ASCII in a plain string, but not in XHTML.
_STRICTDOC_KINDS |= dict.fromkeys(
    ("Marks", "Inherited marks", "Applies to", "Does not apply to", "Included because"), "XHTML"
)
# It takes an attribute named Level for a section's number.
_STRICTDOC_NAMES = {"Level": "Norm level"}


def reqif_bytes(export: Export, *, strictdoc: bool = False) -> bytes:
    kinds = _ATTRIBUTES["Requirement"] | (_STRICTDOC_KINDS if strictdoc else {})
    rulebook, changes = export.site.rulebook, LastChange(export, _facts)
    choices = {
        "Force": FORCES,
        "Marks": tuple(rulebook.marks),
        "Level": rulebook.levels,
        "Rule status": STATUSES,
    }
    about = f"{export.wording} {export.caveat} {export.omission} {export.site.t.site.credit}"
    facts: Values = {"ReqIF.Name": export.citation, "ReqIF.Description": about}
    root = Item("Specification", export.document.id, facts, changes.of_edition, [])
    _add_outline(export, root, changes)
    writer = ReqifWriter(
        export,
        attributes=_ATTRIBUTES | {"Requirement": kinds},
        choices={name: each for name, each in choices.items() if kinds[name] == "ENUMERATION"},
        names=_STRICTDOC_NAMES if strictdoc else {},
        paragraphs_only=strictdoc,
    )
    return writer.document(root)


def _add_outline(export: Export, root: Item, changes: LastChange) -> None:
    """Puts each section under the one above it, and each rule under its section."""

    def item(kind: str, name: str, reach: str = "") -> Item:
        values = _facts(export, name)
        values["ReqIF.ForeignID"] = name
        values["Link"] = export.url(name)
        values["Included because"] = reach
        return Item(kind, name, values, changes.of(name), [])

    above = [(0, root)]
    for section in export.sections:
        heading = item("Heading", section.number)
        for rule in export.rules_in(section):
            heading.children.append(item("Requirement", rule.id, export.reach_text(rule)))
        above = [(depth, parent) for depth, parent in above if depth < section.depth]
        above[-1][1].children.append(heading)
        above.append((section.depth, heading))


def _facts(export: Export, identifier: str) -> Values:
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
