"""The line that shows an image in official/: `![labels](images/name.png){width=8 height=5}`."""

import re

from sodb.core.model.text import Location
from sodb.official.model import Image

IMAGES = "images"

# Only plain names in that folder, and only formats that can hold no script.
_LINE = re.compile(
    rf"!\[(?P<words>[^\[\]\n]*)\]\((?P<file>{IMAGES}/\w[\w.-]*\.(?:png|jpe?g|gif|webp))\)"
    r"(?:\{(?P<settings>[\w= ]*)\})?"
)
_SETTING = re.compile(r"(\w+)=(\d{1,6})\b")
_BRACKETS = str.maketrans("[]", "()")


def read_image(paragraph: str, at: Location) -> Image | None:
    """None if the paragraph is anything but one image."""
    if not (line := _LINE.fullmatch(paragraph)):
        return None
    settings = {name: int(number) for name, number in _SETTING.findall(line["settings"] or "")}
    size = (settings["width"], settings["height"]) if {"width", "height"} <= {*settings} else None
    return Image(line["file"], line["words"], at, size, settings.get("page", 0))


def write_image(image: Image) -> str:
    settings = [f"page={image.page}"] if image.page else []
    settings += ["width={} height={}".format(*image.size)] if image.size else []
    return f"![{image.words.translate(_BRACKETS)}]({image.file}){{{' '.join(settings)}}}"
