"""Saves a bitmap in the format that suits it."""

import io

from PIL.Image import Image

from sodb.official.importer.lines import ImageFile

# CSS pixels to a point, and a little more, since the site's type is larger than a book's.
PIXELS_A_POINT = 1.5
_MOST_COLOURS_IN_A_DRAWING = 20_000


def image_file(bitmap: Image, width: float) -> ImageFile:
    """A drawing stays exact as PNG, and a photograph becomes JPEG. `width` is in points."""
    stream = io.BytesIO()
    if bitmap.mode == "RGB" and bitmap.getcolors(_MOST_COLOURS_IN_A_DRAWING) is None:
        bitmap.save(stream, "JPEG", quality=90)
        return sized(stream.getvalue(), "jpg", bitmap, width)
    bitmap.save(stream, "PNG", compress_level=3)
    return sized(stream.getvalue(), "png", bitmap, width)


def sized(data: bytes, suffix: str, bitmap: Image, width: float) -> ImageFile:
    shown = max(1, round(width * PIXELS_A_POINT))
    return ImageFile(data, suffix, shown, max(1, round(shown * bitmap.height / bitmap.width)))
