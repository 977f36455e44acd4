"""Reads the runs of one paragraph into its text, and notes what else they hold."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import groupby
from xml.etree.ElementTree import Element

from sodb.official.importer.formats.symbols import UNDERLINED, shown, underlined_doubt
from sodb.official.importer.formats.text import levelled, tidy
from sodb.official.importer.formats.word.equations import Equation, M
from sodb.official.importer.formats.word.revisions import words_in
from sodb.official.importer.formats.word.styles import Styles, W, points, value
from sodb.official.importer.lines import BREAK

NO_FILL = (None, "auto", "FFFFFF")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": BREAK, "cr": BREAK, "noBreakHyphen": "-"}
_DRAWINGS = ("drawing", "pict", "object", "AlternateContent")
_REFERENCES = ("footnoteReference", "endnoteReference")
# Word works these fields out as it shows the page, and stores no result.
_UNSTORED = ("EQ", "AUTONUM", "AUTONUMLGL", "AUTONUMOUT", "LISTNUM")
_SYMBOL_FIELD = re.compile(r'\s*SYMBOL\s+(\d{1,5})(?:.*\\f\s*"?([^"\\]+))?', re.IGNORECASE)
# Short names and figures with an operator between them.
_TERM = re.compile(r"\(?[\w,]{1,4}(?: ?[−+×·⋅*] ?[\w,]{1,4}\)?)+(?<![^\W\d]{3})")
_MARKERS = {"black": "000000", "white": "FFFFFF", "yellow": "FFFF00", "red": "FF0000"}
_EXPLICIT_LEVELS = {"superscript": "^", "subscript": "_"}


class Runs:
    """`cite` gets a note's reference, and gives the note's sign.

    `on_paper` says that no cell or box has a colour behind the paragraph. `unseen` has the kind
    and the words of each stretch that is left out.
    """

    def __init__(
        self, paragraph: Element, styles: Styles, cite: Callable[[Element], str], on_paper: bool
    ) -> None:
        self.sizes: Counter[float] = Counter()
        self.bold, self._on_paper = True, on_paper
        self.drawings: list[Element] = []
        self.unseen: list[tuple[str, str]] = []
        self.doubts: list[str] = []
        self._paragraph, self._styles, self._cite = paragraph, styles, cite
        # Each stretch of text, after "^" if it is raised and "_" if it is lowered.
        self._spans: list[tuple[str, str]] = []
        # The instruction of each open field, and whether its result has begun.
        self._fields: list[tuple[str, bool]] = []
        self._read(paragraph)

    @property
    def text(self) -> str:
        spans = groupby((span for span in self._spans if span[1]), lambda span: span[0])
        whole = "".join(levelled(level, "".join(text for _, text in run)) for level, run in spans)
        return BREAK.join(filter(None, (tidy(line).strip(" ") for line in whole.split(BREAK))))

    def _read(self, parent: Element) -> None:
        for child in parent:
            if child.tag == f"{W}r":
                self._run(child)
            elif child.tag == f"{M}oMath":
                self._equation(child, "$$" if parent.tag == f"{M}oMathPara" else "$")
            elif child.tag == f"{W}fldSimple":
                self._fields.append((child.get(f"{W}instr", ""), True))
                self._read(child)
                self._end_field(stored=bool(words_in(child)))
            elif not child.tag.endswith("Pr"):
                self._read(child)

    def _equation(self, element: Element, fence: str) -> None:
        equation = Equation(element)
        if equation.latex:
            self._spans.append(("", f"{fence}{equation.latex}{fence}{BREAK * (fence == '$$')}"))
        if equation.unknown or any(
            element.find(f".//{W}{n}") is not None for n in ("strike", "dstrike")
        ):
            self.doubts.append("a formula has a part that is not read as it is set")

    def _run(self, run: Element) -> None:
        def setting(path: str, name: str = "val") -> str | None:
            return self._styles.of_run(run, self._paragraph, path, name)

        def is_on(switch: str) -> bool:
            return self._styles.is_on(run, self._paragraph, switch)

        font = setting("rFonts", "ascii") or setting("rFonts", "hAnsi") or ""
        text = "".join(self._content(child, font) for child in run)
        if not text or not all(begun for _, begun in self._fields):
            return
        if is_on("strike") or is_on("dstrike"):
            self._leave_out("struck text", text)
            return
        if (
            (setting("color") or "").upper() == "FFFFFF"
            and self._on_paper
            and not self._shaded(run)
        ):
            self._leave_out("white text", text)
            return
        colour, marker = (setting("color") or "").upper(), setting("highlight")
        ground = _MARKERS.get(marker or "") or (setting("shd", "fill") or "").upper()
        if colour == ground and colour not in ("", "AUTO"):
            self._leave_out("covered text", text)
            return
        if (sign := text.strip()) in UNDERLINED and self._is_underlined_alone(run):
            text = text.replace(sign, UNDERLINED[sign])
            self.doubts.append(underlined_doubt(sign))
        elif _TERM.fullmatch(sign) and self._is_underlined_alone(run):
            self.doubts.append(f"the line under '{sign}' is not kept, and may be a fraction's")
        rise, size = points(setting("position"), 2), points(setting("sz") or "20", 2)
        # Small type is seen to be off the line sooner.
        least = 1 if self.sizes and size < 0.8 * max(self.sizes) else 2
        level = _EXPLICIT_LEVELS.get(setting("vertAlign") or "", "")
        level = level or ("^" if rise >= least else "_" if rise <= -least else "")
        cites = any(child.tag.endswith(_REFERENCES) for child in run)
        if cites or (level == "^" and any("NOTEREF" in field for field, _ in self._fields)):
            after_power = self._spans and self._spans[-1][0] == "^" and self._spans[-1][1].isdigit()
            level, text = "^", f"{' ' * bool(after_power)}{text.strip()})"
        self._spans.append((level, text.upper() if is_on("caps") and not level else text))
        if not level and (letters := len(text.strip())):
            self.sizes[size] += letters
            self.bold &= is_on("b")

    def _is_underlined_alone(self, run: Element) -> bool:
        runs = [each for each in self._paragraph.iter(f"{W}r") if each is run or words_in(each)]
        lined = [self._styles.of_run(r, self._paragraph, "u") not in (None, "none") for r in runs]
        at = runs.index(run)
        return lined[at] and sum(lined[max(at - 1, 0) : at + 2]) == 1

    def _leave_out(self, kind: str, text: str) -> None:
        """Runs that follow each other are reported as one."""
        goes_on = self.unseen and self.unseen[-1][0] == kind and self._spans[-1] == ("", "")
        self.unseen.append((kind, self.unseen.pop()[1] + text if goes_on else text))
        self._spans.append(("", ""))

    def _shaded(self, run: Element) -> bool:
        paragraph, styles = self._paragraph, self._styles
        fills = (
            styles.of_run(run, paragraph, "shd", "fill"),
            styles.of_paragraph(paragraph, "shd", "fill"),
        )
        marked = styles.of_run(run, paragraph, "highlight") not in (None, "none")
        return marked or any(fill not in NO_FILL for fill in fills)

    def _content(self, element: Element, font: str) -> str:
        name = element.tag.rpartition("}")[2]
        if name == "t":
            return shown((element.text or "").replace("\n", " ").replace("\xad", ""), font)
        if name == "sym":
            return shown(chr(int(element.get(f"{W}char", "0"), 16)), element.get(f"{W}font", ""))
        if name in _REFERENCES:
            return self._cite(element)
        if name in _DRAWINGS:
            self.drawings.append(element)
        elif name == "instrText" and self._fields:
            self._fields[-1] = (self._fields[-1][0] + (element.text or ""), False)
        elif name == "fldChar":
            if (box := element.find(f"{W}ffData/{W}checkBox")) is not None:
                states = (value(box, "checked"), value(box, "default"), "0")
                is_off = next(state for state in states if state is not None) in ("0", "false")
                self._spans.append(("", "☐" if is_off else "☒"))
            self._field_mark(element.get(f"{W}fldCharType"))
        elif name == "ruby":
            return words_in(element)
        elif name == "br" and element.get(f"{W}type") in ("page", "column"):
            return " "
        return _SIGNS.get(name, "")

    def _field_mark(self, kind: str | None) -> None:
        if kind == "begin":
            self._fields.append(("", False))
        elif self._fields and kind == "separate":
            self._fields[-1] = (self._fields[-1][0], True)
        elif self._fields:
            self._end_field(stored=self._fields[-1][1])

    def _end_field(self, stored: bool) -> None:
        instruction, _ = self._fields.pop()
        if not stored and (symbol := _SYMBOL_FIELD.match(instruction)):
            self._spans.append(("", shown(chr(int(symbol[1])), (symbol[2] or "").strip())))
        elif not stored and instruction.strip().upper().split(" ")[0] in _UNSTORED:
            message = "has no text in the file; a PDF of the document will give it"
            self.doubts.append(f"the field '{instruction.strip()[:40]}' {message}")
