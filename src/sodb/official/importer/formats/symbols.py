"""The signs of the Symbol and Wingdings fonts, which files store as letters or private codes."""

import re

UNKNOWN = "\ufffd"
# What a reader sees where a sign is underlined, as on a typewriter.
UNDERLINED = {"<": "≤", ">": "≥", "+": "±"}

# What the codes from 0x20 and from 0xA0 show. A space further on is a piece of a large bracket.
_SYMBOL_LOW = (
    " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
    "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"
)
_SYMBOL_HIGH = (
    "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"
    "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭"
)
_SYMBOL = dict(enumerate(_SYMBOL_LOW, 0x20)) | dict(enumerate(_SYMBOL_HIGH, 0xA0))
_WINGDINGS = {0x20: " ", 0x6C: "●", 0x6E: "■", 0x6F: "□", 0x76: "❖", 0x9F: "•", 0xA7: "▪"}
_WINGDINGS |= {0xA8: "□", 0xD8: "➢", 0xFB: "✗", 0xFC: "✓", 0xFD: "☒", 0xFE: "☑"}
_WINGDINGS |= dict(zip(range(0xDF, 0xE3), "←→↑↓", strict=True)) | {0xE7: "←", 0xE8: "→"}
_WINGDINGS |= dict(zip(range(0xEF, 0xF3), "⇦⇨⇧⇩", strict=True))
# LibreOffice prints both fonts as OpenSymbol. These codes are far more common as Wingdings.
_MOSTLY_WINGDINGS = (0x76, 0xA7, 0xA8, 0xD8, 0xE0, 0xE8, 0xEF, 0xF0, 0xFB, 0xFC, 0xFD, 0xFE)
_MOSTLY_SYMBOL = frozenset(" ≤≥±×÷°→←↔−+=<>≠≈≡∞⋅•√∑%()αβγδΔπμΩ")
_PRIVATE = re.compile("[\ue000-\uf8ff]")
_SIGN_FONT = re.compile(r"symbol(?:mt)?(?:$|[,-])|standardsym|w[ie][nb]g?dings", re.IGNORECASE)


def underlined_doubt(sign: str) -> str:
    return f"an underlined '{sign}' is read as '{UNDERLINED[sign]}'"


def is_sign_font(font: str) -> bool:
    """Whether the font shows something else than the letters that are typed in it."""
    return bool(_SIGN_FONT.match(font))


def may_be_wingdings(text: str, font: str) -> bool:
    """Whether a code is read as a rare sign of Symbol, in a font that stands for both."""
    if is_sign_font(font) or "dings" in font.lower():
        return False
    codes = (ord(private) - 0xF000 for private in _PRIVATE.findall(text))
    signs = {_SYMBOL[n] for n in codes if n in _SYMBOL and n not in _MOSTLY_WINGDINGS}
    return bool(signs - _MOSTLY_SYMBOL)


def shown(text: str, font: str) -> str:
    """What `text` shows in `font`. A sign that we do not know becomes `UNKNOWN`."""
    if is_sign_font(font):
        return "".join(_sign(character, font) for character in text)
    return _PRIVATE.sub(lambda private: _sign(private[0], font), text)


def _sign(character: str, font: str) -> str:
    code = ord(character)
    if character.isspace() or (code > 0xFF and not _PRIVATE.match(character)):
        return character
    code -= 0xF000 if code > 0xFF else 0
    name = font.lower()
    if name.startswith("wingdings") and not re.search("[23]", name):
        return _WINGDINGS.get(code, UNKNOWN)
    if "dings" in name:
        return UNKNOWN
    if not is_sign_font(font) and code in _MOSTLY_WINGDINGS:
        return _WINGDINGS[code]
    return _SYMBOL.get(code, UNKNOWN)
