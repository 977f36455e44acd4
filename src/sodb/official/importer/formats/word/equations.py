"""Word's equations as LaTeX."""

from xml.etree.ElementTree import Element

from sodb.official.importer.formats.latex import as_latex
from sodb.official.importer.formats.symbols import shown
from sodb.official.importer.formats.word.styles import W

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"

# Each `%(name)s` is the child of that name.
_FORMS = {
    "sSup": "{%(e)s}^{%(sup)s}",
    "sSub": "{%(e)s}_{%(sub)s}",
    "sSubSup": "{%(e)s}_{%(sub)s}^{%(sup)s}",
    "sPre": "{}_{%(sub)s}^{%(sup)s}{%(e)s}",
    "func": r"%(fName)s\,{%(e)s}",
    "limLow": r"\underset{%(lim)s}{%(e)s}",
    "limUpp": r"\overset{%(lim)s}{%(e)s}",
    "box": "%(e)s",
    "borderBox": "%(e)s",
}
_FRACTIONS = {"lin": "{%(num)s}/{%(den)s}", "skw": "{%(num)s}/{%(den)s}"}
_FRACTIONS["noBar"] = r"\begin{matrix}%(num)s\\%(den)s\end{matrix}"
_OPERATORS = {"∑": r"\sum", "∏": r"\prod", "∫": r"\int", "∬": r"\iint", "∮": r"\oint"}
_ACCENTS = {"\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "overline"}
_ACCENTS |= {"\u0307": "dot", "\u0308": "ddot", "\u20d7": "vec"}
_FENCES = {"": ".", "{": r"\{", "}": r"\}", "‖": r"\|", "⟨": r"\langle ", "⟩": r"\rangle "}
_FENCES |= {"⌈": r"\lceil ", "⌉": r"\rceil ", "⌊": r"\lfloor ", "⌋": r"\rfloor "}
_PARTS = ("e", "sub", "sup", "num", "den", "deg", "lim", "fName")
_OFF = ("0", "false", "off")


class Equation:
    """`unknown` names the kinds of element whose layout `latex` does not have."""

    def __init__(self, element: Element) -> None:
        self.unknown: list[str] = []
        self.latex = self._all(element).strip()

    def _all(self, parent: Element) -> str:
        return "".join(self._one(child) for child in parent if not child.tag.endswith("Pr"))

    def _one(self, element: Element) -> str:
        name = element.tag.rpartition("}")[2]
        if name == "t":
            return as_latex(element.text or "")
        if name == "sym":
            return as_latex(shown(chr(int(element.get(f"{W}char", "0"), 16)), "Symbol"))
        if name == "r" or not element.tag.startswith(M):
            return self._all(element)
        parts = {part: self._each(element, part) for part in _PARTS}
        first = {part: "".join(found[:1]) for part, found in parts.items()}

        def option(setting: str, default: str) -> str:
            found = element.find(f"{M}{name}Pr/{M}{setting}")
            return default if found is None else found.get(f"{M}val", "1")

        if name in _FORMS:
            return _FORMS[name] % first
        if name == "f":
            return _FRACTIONS.get(option("type", ""), r"\frac{%(num)s}{%(den)s}") % first
        if name == "rad":
            degree = f"[{first['deg']}]" if first["deg"] and option("degHide", "0") in _OFF else ""
            return rf"\sqrt{degree}{{{first['e']}}}"
        if name == "d":
            left, right = (
                _FENCES.get(s, s) for s in (option("begChr", "("), option("endChr", ")"))
            )
            return rf"\left{left}{as_latex(option('sepChr', '|')).join(parts['e'])}\right{right}"
        if name == "nary":
            sign = option("chr", "∫")
            limits = (f"{at}{{{first[n]}}}" for at, n in (("_", "sub"), ("^", "sup")) if first[n])
            return f"{_OPERATORS.get(sign, as_latex(sign))}{''.join(limits)}{{{first['e']}}}"
        if name == "bar":
            return rf"\{'over' if option('pos', 'bot') == 'top' else 'under'}line{{{first['e']}}}"
        if name == "acc" and (accent := _ACCENTS.get(option("chr", "\u0302"))):
            return rf"\{accent}{{{first['e']}}}"
        if name in ("eqArr", "m"):
            rows = ["&".join(self._each(row, "e")) for row in element.findall(f"{M}mr")]
            return r"\begin{matrix}" + r"\\".join(rows or parts["e"]) + r"\end{matrix}"
        if name == "phant":
            return "" if option("show", "1") in _OFF else first["e"]
        self.unknown.append(name)
        return "".join(part for found in parts.values() for part in found)

    def _each(self, element: Element, part: str) -> list[str]:
        return [self._all(child) for child in element.findall(M + part)]
