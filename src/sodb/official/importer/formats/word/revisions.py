"""Accepts tracked changes and takes out hidden text, which leaves what Word would print."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from sodb.official.importer.formats.word.equations import M
from sodb.official.importer.formats.word.styles import Styles, W, value
from sodb.official.importer.lines import Log, SourceLine

FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"

_DELETED = (f"{W}del", f"{W}moveFrom")
_TRACKED = (*_DELETED, f"{W}ins", f"{W}moveTo", f"{W}cellDel", f"{W}cellIns")
_TEXTS = (f"{W}t", f"{W}delText", f"{M}t")
_FILE = SourceLine(0, "")


def words_in(element: Element) -> str:
    return "".join(
        each.text or "" if each.tag in _TEXTS else " " * (each.tag in (f"{W}p", f"{W}tab"))
        for each in element.iter()
    )


def as_printed(part: Element, styles: Styles, log: Log) -> Element:
    """Changes `part` in place."""
    message = "the file has tracked changes, which are taken as accepted"
    if any(each.tag in _TRACKED for each in part.iter()):
        log.doubts = [doubt for doubt in log.doubts if doubt.message != message]
        log.doubt(None, message)
    _prune(part, part, styles, log)
    return part


def _prune(parent: Element, paragraph: Element, styles: Styles, log: Log) -> None:
    kept: list[Element] = []
    # What is left of paragraphs whose end is gone. It joins the next paragraph.
    carried: list[Element] = []
    for child in _unwrapped(parent):
        if reason := _why_gone(child, paragraph, styles):
            if words := words_in(child).strip():
                log.repair(_FILE, reason, words)
            continue
        is_paragraph = child.tag == f"{W}p"
        if not child.tag.endswith("Pr"):
            _prune(child, child if is_paragraph else paragraph, styles, log)
        if is_paragraph:
            child[:] = [*carried, *child]
            carried = []
        if child.tag == f"{W}tbl" and kept and _is_same_table(kept[-1], child):
            kept[-1].extend(child.findall(f"{W}tr"))
        elif is_paragraph and _has_no_end(child, styles):
            carried = [each for each in child if each.tag != f"{W}pPr"]
        else:
            kept.append(child)
    if any(words_in(each).strip() for each in carried):
        kept.append(Element(f"{W}p"))
        kept[-1].extend(carried)
    parent[:] = kept


def _is_same_table(above: Element, table: Element) -> bool:
    """Tables with the same columns and nothing between them are one on the page."""
    grids = [[c.get(f"{W}w") for c in t.findall(f"{W}tblGrid/*")] for t in (above, table)]
    floats = any(value(each, "tblPr/tblpPr") is not None for each in (above, table))
    return above.tag == table.tag and len(grids[0]) > 1 and grids[0] == grids[1] and not floats


def _unwrapped(parent: Element) -> Iterator[Element]:
    """An equation whose frame is deleted leaves what is not deleted in it."""
    for child in parent:
        frame = child.find(f"{child.tag}Pr/{M}ctrlPr") if child.tag.startswith(M) else None
        if frame is not None and next(frame.iter(f"{W}del"), None) is not None:
            yield from (inner for part in child[1:] for inner in _unwrapped(part))
        elif child.tag != FALLBACK or len(parent) == 1:
            yield child


def _why_gone(element: Element, paragraph: Element, styles: Styles) -> str:
    marks = ("trPr/del", "tcPr/cellDel", "rPr/del")
    if element.tag in _DELETED or (
        element.tag in (f"{W}tr", f"{W}tc", f"{M}r")
        and any(value(element, mark) is not None for mark in marks)
    ):
        return "deleted text"
    is_run = element.tag in (f"{W}r", f"{M}r")
    return "hidden text" if is_run and styles.is_on(element, paragraph, "vanish") else ""


def _has_no_end(paragraph: Element, styles: Styles) -> bool:
    """Whether its paragraph mark is deleted or hidden, or it is only a large first letter.

    Then it is not numbered either.
    """
    if value(paragraph, "pPr/framePr", "dropCap") in ("drop", "margin"):
        return True
    if any(value(paragraph, f"pPr/rPr/{name}") is not None for name in ("del", "moveFrom")):
        return True
    settings = paragraph.find(f"{W}pPr")
    hidden = settings is not None and styles.is_on(settings, paragraph, "vanish")
    # A heading that only runs into its text keeps its number.
    return hidden and not words_in(paragraph).strip()
