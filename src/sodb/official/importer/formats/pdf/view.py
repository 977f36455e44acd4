"""A page as a viewer shows it: turned upright, and rendered."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from PIL.Image import Image
from pypdfium2 import PdfDocument, PdfMatrix, PdfPage

from sodb.official.importer.formats.bitmaps import image_file
from sodb.official.importer.formats.pdf.geometry import Box
from sodb.official.importer.formats.pdf.model import Page
from sodb.official.importer.lines import ImageFile, Picture

# Pixels to a point in a crop: 180 to the inch.
_SCALE = 2.5
_MOST_PIXELS = 3000
_CROP_MARGIN = 4


@contextmanager
def opened(document: PdfDocument, number: int, rotation: int | None = None) -> Iterator[PdfPage]:
    with closing(document[number - 1]) as page:
        if rotation is not None:
            page.set_rotation(rotation)
    # A page learns its size and direction when it is loaded.
    with closing(document[number - 1]) as page:
        yield page


def upright(page: PdfPage) -> PdfMatrix:
    """From the file's coordinates to those of a `Box`."""
    left, bottom, right, top = page.get_bbox()
    turns = {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }
    return PdfMatrix(*turns[page.get_rotation()])


def in_grey(page: PdfPage) -> tuple[Image, float]:
    """A coarse picture of the page, and its pixels to a point."""
    scale = min(1, _MOST_PIXELS / max(page.get_size()))
    return page.render(scale=scale, grayscale=True, draw_annots=False).to_pil(), scale


def crop(document: PdfDocument, page: Page, box: Box) -> Picture:
    number, rotation, whole = page.number, page.rotation, page.box
    box = box.grown(_CROP_MARGIN).within(whole)
    box = box if min(box.width, box.height) >= _CROP_MARGIN else whole  # It runs off the page.

    def make() -> ImageFile:
        cut = (box.left, whole.bottom - box.bottom, whole.right - box.right, box.top)
        scale = min(_SCALE, _MOST_PIXELS / max(box.width, box.height))
        with opened(document, number, rotation) as shown:
            return image_file(
                shown.render(scale=scale, crop=cut).to_pil().convert("RGB"), box.width
            )

    return Picture(make, number)
