"""Cuts the lines at their headings, and writes one Markdown file a chapter."""

from dataclasses import replace

from sodb.core import limits
from sodb.core.diagnostics import UsageError
from sodb.core.frozen import frozen
from sodb.core.model.document import anchor
from sodb.official.importer.album import Album
from sodb.official.importer.headings import Heading
from sodb.official.importer.lines import SourceLine
from sodb.official.importer.marks import WRITTEN
from sodb.official.importer.paragraphs import asides_of, group
from sodb.official.importer.words import Mender
from sodb.official.importer.writer import write_blocks
from sodb.official.read import FRONT

_DEEPEST = 5


@frozen
class ImportedSection:
    """A numbered point has no title in the text. Then `title` is ours, and `titled` is false."""

    number: str
    title: str
    titled: bool
    marks: tuple[str, ...]
    line: int
    file: str


def write_files(
    lines: list[SourceLine],
    headings: list[Heading],
    ours: dict[str, str],
    wrapped: bool,
    mender: Mender,
    album: Album | None = None,
) -> tuple[list[ImportedSection], dict[str, str]]:
    """The sections, and the text of each file by its name. `ours` are our titles by number."""

    # The site does not show the cover, so its pictures are not kept.
    cover = write_blocks(group(lines[: headings[0].start], wrapped, mender.log), "", mender)
    parts = {FRONT: [cover]} if headings[0].start else {}
    sections, name, chapters = [], "", 0
    for heading, end in zip(headings, [*(h.start for h in headings[1:]), len(lines)], strict=True):
        if heading.depth == 1 or not name:
            chapters += 1
            name = f"{chapters:03}-{anchor(heading.number).lower()}.md"
        first, *rest = lines[heading.start : end]
        _log_number(heading, first, mender)
        own = [replace(first, text=first.text[heading.skip :].strip()), *rest]
        length = heading.end - heading.start
        title = mender.mend(own[:length])
        marks = tuple(dict.fromkeys(" ".join(WRITTEN.findall(title)).split()))
        title = " ".join(WRITTEN.sub(" ", title).split())
        words = ["#" * min(heading.depth, _DEEPEST), heading.number, title]
        words += [f"{{marks={','.join(marks)}}}"] * bool(marks)
        in_heading = [line for n, line in enumerate(own) if n < length or not line.text]
        blocks = asides_of(in_heading, wrapped, mender.log)
        blocks += group([line for line in own[length:] if line.text], wrapped, mender.log)
        text = write_blocks(blocks, heading.number, mender, album)
        parts.setdefault(name, []).extend([" ".join(filter(None, words)), text])
        shown = title or ours.get(heading.number, "")
        sections.append(
            ImportedSection(heading.number, shown, bool(title), marks, first.number, name)
        )
    files = {name: "\n\n".join(filter(None, texts)) + "\n" for name, texts in parts.items()}
    if any(len(text.encode()) > limits.FILE_BYTES for text in files.values()):
        raise UsageError(f"is too large: the limit is {limits.FILE_BYTES:,} bytes a chapter.")
    return sections, files


def _log_number(heading: Heading, line: SourceLine, mender: Mender) -> None:
    printed = line.text[: heading.skip].strip()
    if printed.rstrip(".") != heading.number:
        mender.log.repair(line, "section number", printed, heading.number)
    if heading.end - heading.start > 1:
        mender.log.repair(line, "split heading", line.text, line.text)
