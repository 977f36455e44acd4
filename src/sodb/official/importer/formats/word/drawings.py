"""Sorts what a paragraph holds besides text: pictures, text boxes and drawings."""

import io
import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from PIL import Image, ImageOps

from sodb.official.importer.formats.bitmaps import image_file, sized
from sodb.official.importer.formats.word.revisions import words_in
from sodb.official.importer.formats.word.styles import W, points
from sodb.official.importer.lines import ImageFile, Picture

_R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_EMUS_A_POINT = 12_700
_BITMAPS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_KEPT = {"PNG": "png", "JPEG": "jpg"}
_OFF = ("0", "false")
_STYLED_SIZE = re.compile(r"(?<![-\w])(width|height): ?([\d.]+(?:pt|in|cm|mm))")
_SHAPES = ("wsp", "shape", "rect", "roundrect", "oval", "line", "polyline", "curve", "arc")
_OTHER_DRAWINGS = ("chart", "relIds", "contentPart", "cxnSp")
_MOST_PIXELS = 3000
_SENTENCE_WORDS = 9


@dataclass
class Drawn:
    """`lost` means that there is something which we cannot render. `boxes` hold paragraphs."""

    pictures: list[Picture] = field(default_factory=list)
    boxes: list[Element] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    lost: bool = False


def sort_drawn(drawings: list[Element], linked: Callable[[str | None], bytes]) -> Drawn:
    """A text box among lines or on a picture is a label, unless it holds a sentence."""
    drawn = Drawn()
    for drawing in drawings:
        for element in _outside_boxes(drawing):
            name = _name(element)
            if name == "txbxContent":
                drawn.boxes.append(element)
            elif name == "pic" or (name in _SHAPES and _find(element, "imagedata") is not None):
                picture = _picture(element, drawing, linked)
                drawn.pictures += [picture] if picture else []
                drawn.lost |= picture is None
            elif name in _SHAPES:
                has_text = words_in(element).strip()
                is_rule = any(key.endswith("}hr") for key in element.attrib)
                drawn.lost |= not (has_text or is_rule)
            drawn.lost |= name in _OTHER_DRAWINGS
    if drawn.lost or drawn.pictures or len(drawn.boxes) > 2:
        labels = [box for box in drawn.boxes if not _holds_text(box)]
        drawn.labels = [words for box in labels if (words := " ".join(words_in(box).split()))]
        drawn.boxes = [box for box in drawn.boxes if box not in labels]
        drawn.lost |= bool(drawn.labels)
    return drawn


def _holds_text(box: Element) -> bool:
    others = any(box.find(f".//{W}{name}") is not None for name in ("drawing", "pict", "tbl"))
    return others or len(words_in(box).split()) >= _SENTENCE_WORDS


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _outside_boxes(element: Element) -> Iterator[Element]:
    yield element
    for child in element if _name(element) != "txbxContent" else ():
        yield from _outside_boxes(child)


def _find(element: Element, name: str) -> Element | None:
    return next((each for each in _outside_boxes(element) if _name(each) == name), None)


def _picture(
    frame: Element, drawing: Element, linked: Callable[[str | None], bytes]
) -> Picture | None:
    """None for a vector format, and for a picture that is damaged or outside the file."""
    source = _find(frame, "blip" if _name(frame) == "pic" else "imagedata")
    data = b"" if source is None else linked(source.get(f"{_R}embed") or source.get(f"{_R}id"))
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            file = _as_shown(data, frame, *_size(frame, drawing))
    except (
        OSError,
        ValueError,
        ArithmeticError,
        SyntaxError,
        Image.DecompressionBombError,
        Warning,
    ):
        return None
    return Picture(lambda: file)


def _size(frame: Element, drawing: Element) -> tuple[float, float]:
    """The width and height in points. One that the file does not give is 0."""
    styled = dict(_STYLED_SIZE.findall(frame.get("style", "")))
    extent = _find(drawing, "extent")
    if extent is None or _find(drawing, "grpSpPr") is not None:
        return points(styled.get("width"), 1), points(styled.get("height"), 1)
    width, height = (float(extent.get(side, 0)) / _EMUS_A_POINT for side in ("cx", "cy"))
    return width, height


def _as_shown(data: bytes, frame: Element, width: float, height: float) -> ImageFile:
    """Word keeps a picture whole and as it came, and cuts, flips and turns it on the page."""
    whole = Image.open(io.BytesIO(data), formats=_BITMAPS)
    whole.load()
    left, top, right, bottom = cuts = _cuts(frame)
    placing = _find(frame, "xfrm")
    turning = {} if placing is None else {k: v for k, v in placing.items() if v not in _OFF}
    across, down = whole.size
    shape = (
        height / width
        if width and height
        else down * (1 - top - bottom) / across / (1 - left - right)
    )
    width = width or across * 0.75
    unchanged = not (any(cuts) or turning) and abs(shape * across / down - 1) < 0.02
    if (
        unchanged
        and whole.format in _KEPT
        and whole.mode != "CMYK"
        and max(whole.size) <= _MOST_PIXELS
    ):
        return sized(data, _KEPT[whole.format], whole, width)
    bitmap = Image.alpha_composite(Image.new("RGBA", whole.size, "white"), whole.convert("RGBA"))
    part = (left * across, top * down, (1 - right) * across, (1 - bottom) * down)
    pixels = min(part[2] - part[0], _MOST_PIXELS / max(shape, 1))
    bitmap = bitmap.convert("RGB").resize(
        (round(pixels) or 1, round(pixels * shape) or 1), box=part
    )
    bitmap = ImageOps.mirror(bitmap) if "flipH" in turning else bitmap
    bitmap = ImageOps.flip(bitmap) if "flipV" in turning else bitmap
    turned = bitmap.rotate(-int(turning.get("rot", 0)) / 60_000, expand=True, fillcolor="white")
    return image_file(turned, width * turned.width / bitmap.width)


def _cuts(frame: Element) -> list[float]:
    """The shares that are cut off the left, top, right and bottom."""
    if (cut := _find(frame, "srcRect")) is not None:
        given = [cut.get(side, "0") for side in "ltrb"]
        shares = [float(n[:-1]) / 100 if n.endswith("%") else int(n) / 100_000 for n in given]
    else:
        old = _find(frame, "imagedata")
        sides = ("left", "top", "right", "bottom")
        given = ["0" if old is None else old.get(f"crop{side}", "0") for side in sides]
        shares = [int(n[:-1]) / 65_536 if n.endswith("f") else float(n) for n in given]
    return [max(share, 0) for share in shares]
