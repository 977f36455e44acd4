"""Writes a tree of sections and rules as ReqIF's XML."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from functools import cache, lru_cache
from html import escape
from typing import NamedTuple

from sodb.core.model.document import anchor
from sodb.export.source import Export
from sodb.render.markup import text_as_html

_NAMESPACES = (
    'xmlns="http://www.omg.org/spec/ReqIF/20110401/reqif.xsd"'
    ' xmlns:xhtml="http://www.w3.org/1999/xhtml"'
)
_CONTROL_CODES = bytes(code for code in range(32) if chr(code) not in "\t\n\r")
_NOT_IN_NAME = re.compile(r"[^A-Za-z0-9.-]")

# By attribute, a text or the choices made. An empty one is left out.
Values = dict[str, str | tuple[str, ...]]


class Item(NamedTuple):
    """The specification, a section or a rule. `kind` names its set of attributes."""

    kind: str
    name: str
    values: Values
    changed: datetime
    children: list["Item"]


class ReqifWriter:
    """`attributes` has the datatypes by kind of item, and `choices` each enumeration's options.

    `names` replaces the names that a reader sees. `paragraphs_only` writes no tables or lists.
    """

    def __init__(
        self,
        export: Export,
        attributes: Mapping[str, Mapping[str, str]],
        choices: Mapping[str, Sequence[str]],
        names: Mapping[str, str],
        paragraphs_only: bool,
    ) -> None:
        self._export, self._attributes, self._choices = export, attributes, choices
        self._names, self._paragraphs_only = names, paragraphs_only
        self._value = cache(self._attribute_value)

    def document(self, root: Item) -> bytes:
        time = _time(root.changed)
        opening = [*self._header(time), *self._datatypes(time), *self._types(root.kind, time)]
        objects = [_encoded("\n".join([*opening, "<SPEC-OBJECTS>\n"]))]
        hierarchy = "".join([self._place(item, time, objects) for item in root.children])
        named = _named(self._identifier(root), self._export.citation, time)
        kind = f"<SPECIFICATION-TYPE-REF>{_identifier(root.kind)}</SPECIFICATION-TYPE-REF>"
        specification = [
            _encoded(f"</SPEC-OBJECTS>\n<SPECIFICATIONS>\n<SPECIFICATION {named}>\n<VALUES>\n"),
            *self._values(root),
            f"</VALUES>\n<TYPE>{kind}</TYPE>\n<CHILDREN>\n{hierarchy}</CHILDREN>\n".encode(),
            b"</SPECIFICATION>\n</SPECIFICATIONS>\n</REQ-IF-CONTENT></CORE-CONTENT>\n</REQ-IF>\n",
        ]
        return b"".join(objects + specification)

    def _header(self, time: str) -> list[str]:
        export, lang = self._export, self._export.site.lang
        identifier = _identifier(export.edition.document, export.edition.id, lang)
        return [
            '<?xml version="1.0" encoding="UTF-8"?>',
            f'<REQ-IF {_NAMESPACES} xml:lang="{lang}">',
            "<THE-HEADER>",
            f'  <REQ-IF-HEADER IDENTIFIER="{identifier}">',
            f"    <COMMENT>{escape(export.wording)}</COMMENT>",
            f"    <CREATION-TIME>{time}</CREATION-TIME>",
            "    <REQ-IF-TOOL-ID>sodb</REQ-IF-TOOL-ID>",
            "    <REQ-IF-VERSION>1.0</REQ-IF-VERSION>",
            "    <SOURCE-TOOL-ID>sodb</SOURCE-TOOL-ID>",
            f"    <TITLE>{escape(export.citation)}</TITLE>",
            "  </REQ-IF-HEADER>",
            "</THE-HEADER>",
            "<CORE-CONTENT><REQ-IF-CONTENT>",
        ]

    def _datatypes(self, time: str) -> Iterator[str]:
        def opening(datatype: str, key: str, name: str) -> str:
            named = _named(_identifier("type", key), name, time)
            return f"  <DATATYPE-DEFINITION-{datatype} {named}"

        yield "<DATATYPES>"
        yield opening("STRING", "STRING", "String") + ' MAX-LENGTH="4000"/>'
        yield opening("XHTML", "XHTML", "Text") + "/>"
        if any("BOOLEAN" in datatypes.values() for datatypes in self._attributes.values()):
            yield opening("BOOLEAN", "BOOLEAN", "Boolean") + "/>"
        for name, options in self._choices.items():
            yield opening("ENUMERATION", name, name) + "><SPECIFIED-VALUES>"
            for key, option in enumerate(options, 1):
                named = _named(_identifier(name, option), option, time)
                value = f'<PROPERTIES><EMBEDDED-VALUE KEY="{key}" OTHER-CONTENT=""/></PROPERTIES>'
                yield f"    <ENUM-VALUE {named}>{value}</ENUM-VALUE>"
            yield "  </SPECIFIED-VALUES></DATATYPE-DEFINITION-ENUMERATION>"
        yield "</DATATYPES>"

    def _types(self, root_kind: str, time: str) -> Iterator[str]:
        yield "<SPEC-TYPES>"
        for kind, datatypes in self._attributes.items():
            tag = "SPECIFICATION-TYPE" if kind == root_kind else "SPEC-OBJECT-TYPE"
            yield f"  <{tag} {_named(_identifier(kind), kind, time)}><SPEC-ATTRIBUTES>"
            for name, datatype in datatypes.items():
                named = _named(_identifier(kind, name), self._names.get(name, name), time)
                if name in self._choices:
                    named += f' MULTI-VALUED="{str(name == "Marks").lower()}"'
                reference = f"DATATYPE-DEFINITION-{datatype}-REF"
                target = _identifier("type", name if name in self._choices else datatype)
                yield f"    <ATTRIBUTE-DEFINITION-{datatype} {named}>"
                yield f"      <TYPE><{reference}>{target}</{reference}></TYPE>"
                yield f"    </ATTRIBUTE-DEFINITION-{datatype}>"
            yield f"  </SPEC-ATTRIBUTES></{tag}>"
        yield "</SPEC-TYPES>"

    def _place(self, item: Item, time: str, objects: list[bytes]) -> str:
        """The item's part of the hierarchy. Adds it, and all that is under it, to `objects`."""
        identifier = self._identifier(item)
        named = _named(identifier, item.name, _time(item.changed))
        kind = f"<SPEC-OBJECT-TYPE-REF>{_identifier(item.kind)}</SPEC-OBJECT-TYPE-REF>"
        objects.append(_encoded(f"<SPEC-OBJECT {named}>\n<VALUES>\n"))
        objects += self._values(item)
        objects.append(f"</VALUES>\n<TYPE>{kind}</TYPE>\n</SPEC-OBJECT>\n".encode())
        inner = "".join([self._place(child, time, objects) for child in item.children])
        children = inner and f"<CHILDREN>\n{inner}</CHILDREN>"
        return (
            f'<SPEC-HIERARCHY IDENTIFIER="{identifier}-place" LAST-CHANGE="{time}"><OBJECT>'
            f"<SPEC-OBJECT-REF>{identifier}</SPEC-OBJECT-REF></OBJECT>{children}</SPEC-HIERARCHY>\n"
        )

    def _identifier(self, item: Item) -> str:
        """It leaves out the edition, so that a tool can update a rule that it has."""
        return _identifier(self._export.document.id, item.kind, item.name)

    def _values(self, item: Item) -> list[bytes]:
        kind, values = item.kind, item.values
        return [
            self._value(kind, name, values[name]) for name in self._attributes[kind] if values[name]
        ]

    def _attribute_value(self, kind: str, name: str, value: str | tuple[str, ...]) -> bytes:
        datatype = self._attributes[kind][name]
        text = value if isinstance(value, str) else " ".join(value)
        simple = held = ""
        if datatype == "ENUMERATION":
            chosen = (f"<ENUM-VALUE-REF>{_identifier(name, one)}</ENUM-VALUE-REF>" for one in value)
            held = f"<VALUES>{''.join(chosen)}</VALUES>"
        elif datatype == "XHTML":
            html = _paragraphs(text) if self._paragraphs_only else text_as_html(text, "xhtml:")
            held = f"<THE-VALUE><xhtml:div>{html}</xhtml:div></THE-VALUE>"
        else:
            simple = f' THE-VALUE="{escape(text)}"'
        tag, reference = f"ATTRIBUTE-VALUE-{datatype}", f"ATTRIBUTE-DEFINITION-{datatype}-REF"
        definition = f"<{reference}>{_identifier(kind, name)}</{reference}>"
        return _encoded(f"<{tag}{simple}><DEFINITION>{definition}</DEFINITION>{held}</{tag}>\n")


def _paragraphs(text: str) -> str:
    """StrictDoc runs table cells and list items together, so each line keeps its own signs."""
    return "".join(f"<xhtml:p>{escape(line)}</xhtml:p>" for line in text.split("\n"))


def _named(identifier: str, name: str, time: str) -> str:
    return f'IDENTIFIER="{identifier}" LAST-CHANGE="{time}" LONG-NAME="{escape(name)}"'


@lru_cache(maxsize=16)
def _time(moment: datetime) -> str:
    return moment.isoformat()[:19] + "Z"


@lru_cache(maxsize=256)
def _identifier(*parts: str) -> str:
    """An XML name in ASCII."""
    return _NOT_IN_NAME.sub(lambda found: f"_{ord(found[0]):x}", anchor("-".join(("sodb", *parts))))


def _encoded(xml: str) -> bytes:
    """Without the characters that XML cannot hold."""
    return xml.replace("\ufffe", "").replace("\uffff", "").encode().translate(None, _CONTROL_CODES)
