"""Gives sections of a draft new numbers, in its text and in its data files. Block ids stay."""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate

import yaml

from sodb.core.check.needs import dependants_of
from sodb.core.compilation import Compilation
from sodb.core.diagnostics import UsageError, suggest
from sodb.core.edits import Edits
from sodb.core.feature import Need
from sodb.core.model.document import SECTION_NUMBER, Edition, anchor
from sodb.editions.rewrite import Rename, Span, prose_spans, replaced

_NAMING_WORD = re.compile(r"(?<=\s)(?:on|follows|exception_to|after)=(\S+)")
_FIGURE = re.compile(r"\d+(?:\.\d+)?")


def new_numbers(draft: Edition, old: str, new: str, shift: bool) -> dict[str, str]:
    """By old number, the new one of the section and its subsections.

    With `shift`, the sections that follow it at the same level move just as far.
    """
    numbers = [section.number for section in draft.sections]
    if old not in numbers:
        raise UsageError(f"{draft.key} has no section '{old}'. {suggest(old, numbers)}")
    if not re.fullmatch(SECTION_NUMBER, new) or new == old:
        raise UsageError(f"'{new}' cannot be the new number of {old}. Write it as 7.2.3.")
    heads = _shifted(numbers, old, new) if shift else {old: new}
    found = {
        number: target + number.removeprefix(head)
        for head, target in heads.items()
        for number in numbers
        if number == head or number.startswith(f"{head}.")
    }
    if taken := [n for n in found.values() if n in numbers and n not in found]:
        hint = "Renumber or remove that section first." if shift else "--shift moves it along too."
        raise UsageError(f"{draft.key} already has a section {taken[0]}. {hint}")
    return found


def _shifted(numbers: list[str], old: str, new: str) -> dict[str, str]:
    stem = old.rstrip("0123456789")

    def count(number: str) -> int | None:
        last = number.removeprefix(stem)
        return int(last) if number.startswith(stem) and re.fullmatch(r"\d{1,9}", last) else None

    first, goal = count(old), count(new)
    if first is None or goal is None:
        raise UsageError(
            "--shift needs two numbers that differ in their last part, as 7.2 and 7.3."
        )
    width = len(old) - len(stem) if stem.endswith(" ") else 1
    later = {number: n for number in numbers if (n := count(number)) is not None and n >= first}
    return {number: f"{stem}{n + goal - first:0{width}}" for number, n in later.items()}


class Renumbering:
    """`ids` has every id that changes: those of sections, and of the loose text in them."""

    def __init__(self, content: Compilation, draft: Edition, numbers: Mapping[str, str]) -> None:
        self.content, self.draft, self.numbers = content, draft, numbers
        self.ids = dict(numbers)
        self._unnamed: list[tuple[str, int, str]] = []
        for section, block in draft.blocks():
            if section.number in numbers:
                line = content.reader.sources[block.at.file].split("\n")[block.at.line - 1]
                if not line.lstrip().startswith(":::"):
                    suffix = block.id.removeprefix(anchor(section.number))
                    self.ids[block.id] = anchor(numbers[section.number]) + suffix
                elif block.id not in line.split():
                    self._unnamed.append((block.at.file, block.at.line, block.id))

    def rename(self, target: str) -> str:
        where, _, name = target.rpartition("/")
        found = None if where not in ("", self.draft.key) else self._find(name)
        if found not in self.ids:
            return target
        new = self.ids[found]
        if found not in (name, name.replace("-", " ")):
            # A plan's number stands for its first sheet, unless a sheet has just that number.
            numbers = {self.ids.get(s.number, s.number) for s in self.draft.sections}
            new = new if new.removesuffix("s1") in numbers else new.removesuffix("s1")
        return target.removesuffix(name) + (new if "-" not in name else anchor(new))

    def _find(self, name: str) -> str | None:
        target = self.content.index.resolve(self.draft, name)
        return target.id if target else None

    def write(self, edits: Edits) -> None:
        reader, folder = self.content.reader, f"regulation/{self.draft.key}"
        for path in reader.files(folder, "*.md"):
            file = reader.place(path).file
            self._rewrite(file, file, self._structure_spans(file), edits)
        self._rewrite(f"{folder}/edition.yml", f"{folder}/edition.yml", iter(()), edits)
        needs: dict[tuple[str, str], list[Need]] = {}
        for dependant in dependants_of(self.content.index, self.draft):
            if source := dependant.source:
                needs.setdefault((source.path, source.own_path), []).extend(dependant.uses)
        for (file, own), uses in needs.items():
            spans = _field_spans(reader.sources[file], uses, self.rename)
            self._rewrite(file, f"{folder}/{own}", spans, edits)

    def _rewrite(self, file: str, goal: str, spans: Iterator[Span], edits: Edits) -> None:
        """A data file that the draft shares with other editions becomes the draft's own."""
        reader = self.content.reader
        source = reader.sources[file]
        text = replaced(source, [*spans, *prose_spans(source, reader.outside_names, self.rename)])
        if text != source:
            edits.write(goal, text)

    def _structure_spans(self, file: str) -> Iterator[Span]:
        lines = self.content.reader.sources[file].split("\n")
        starts = [0, 0, *accumulate(len(line) + 1 for line in lines)]
        for section in self.draft.sections:
            if section.at.file == file and section.number in self.numbers:
                start = starts[section.at.line] + lines[section.at.line - 1].index(section.number)
                yield start, start + len(section.number), self.numbers[section.number]
        for number, line in enumerate(lines, 1):
            for word in _NAMING_WORD.finditer(line) if line.lstrip().startswith(":::") else ():
                names = ",".join(anchor(self.rename(name)) for name in word[1].split(","))
                yield starts[number] + word.start(1), starts[number] + word.end(1), names
        # Background without an id would get another with the number, so it is given the old one.
        for name, number, identifier in self._unnamed:
            if name == file:
                end = starts[number] + lines[number - 1].index("background") + len("background")
                yield end, end, f" {identifier}"


def _field_spans(source: str, needs: list[Need], rename: Rename) -> Iterator[Span]:
    """The YAML scalars that are a declared need.

    A number such as 7.2 might be a figure too, so it counts only as a key, or in the field where
    the need is declared.
    """
    lines = source.split("\n")
    declared: dict[str, set[int]] = {}
    for need in needs:
        if rename(need.path) != need.path:
            declared.setdefault(need.path, set()).update(_field_lines(lines, need.at.line - 1))
    is_key = False
    for token in yaml.scan(source, yaml.BaseLoader) if declared else ():
        if isinstance(token, yaml.ScalarToken) and (name := token.value) in declared:
            sure = not _FIGURE.fullmatch(name) or (is_key and "." in name)
            if sure or token.start_mark.line in declared[name]:
                start = source.index(name, token.start_mark.index)
                yield start, start + len(name), rename(name)
        is_key = isinstance(token, yaml.KeyToken)


def _field_lines(lines: list[str], first: int) -> Iterator[int]:
    """A line, and those that belong under it."""
    yield first
    depth = _indent(lines[first])
    is_item = lines[first].lstrip().startswith("-")
    for number, line in enumerate(lines[first + 1 :], first + 1):
        own_item = not is_item and _indent(line) == depth and line.lstrip().startswith("-")
        if line.strip() and _indent(line) <= depth and not own_item:
            return
        yield number


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
