"""Reads what is drawn on a page: rules, fills, pictures and all other drawing."""

import ctypes
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix, PdfPage

from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Shape

Point = tuple[float, float]

# In points: the thickest rule, and how far from level its ends may be.
_THIN, _LEVEL = 3.2, 0.6
_MOST_SEGMENTS = 2000
_DEEPEST_FORM = 15


def read_shapes(page: PdfPage, upright: PdfMatrix, whole: Box) -> list[Shape]:
    count = pdfium.FPDFPage_CountObjects(page)
    objects = (pdfium.FPDFPage_GetObject(page, index) for index in range(count))
    return [shape for each in objects for shape in _visible(each, upright, whole, 0)]


def _visible(drawn: Any, placing: PdfMatrix, window: Box, depth: int) -> Iterator[Shape]:
    """The object's shapes, cut to what its clipping and the `window` let through."""
    kind = pdfium.FPDFPageObj_GetType(drawn)
    if kind == pdfium.FPDF_PAGEOBJ_TEXT or depth > _DEEPEST_FORM:
        return
    window = _clipped(drawn, placing, window)
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(drawn, matrix)
    inner = PdfMatrix.from_raw(matrix).multiply(placing)
    if kind == pdfium.FPDF_PAGEOBJ_FORM:
        for index in range(pdfium.FPDFFormObj_CountObjects(drawn)):
            yield from _visible(
                pdfium.FPDFFormObj_GetObject(drawn, index), inner, window, depth + 1
            )
        return
    edges = [ctypes.c_float() for _ in range(4)]
    pdfium.FPDFPageObj_GetBounds(drawn, *edges)
    bounds = Box(*placing.on_rect(*(edge.value for edge in edges)))
    if kind == pdfium.FPDF_PAGEOBJ_PATH:
        shapes = list(_path(drawn, inner, bounds))
    elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:  # Word draws a dotted border as a thin picture.
        shapes = [Shape("rule" if min(bounds.width, bounds.height) < 1.5 else "picture", bounds)]
    else:
        shapes = [Shape("fill", bounds)]
    for shape in shapes:
        box = shape.box.within(window.grown(0.5))
        if box.width >= 0 and box.height >= 0:
            yield Shape(shape.kind, box)


def _clipped(drawn: Any, placing: PdfMatrix, window: Box) -> Box:
    clip = pdfium.FPDFPageObj_GetClipPath(drawn)
    for path in range(pdfium.FPDFClipPath_CountPaths(clip) if clip else 0):
        count = pdfium.FPDFClipPath_CountPathSegments(clip, path)
        if 0 < count <= _MOST_SEGMENTS:
            segments = (pdfium.FPDFClipPath_GetPathSegment(clip, path, n) for n in range(count))
            window = window.within(_bounds([_point(segment, placing) for segment in segments]))
    return window


def _path(path: Any, placing: PdfMatrix, bounds: Box) -> Iterator[Shape]:
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    pdfium.FPDFPath_GetDrawMode(path, fill, stroke)
    filled = fill.value and _shows(pdfium.FPDFPageObj_GetFillColor, path)
    stroked = stroke.value and _shows(pdfium.FPDFPageObj_GetStrokeColor, path)
    if not (filled or stroked):
        return
    outlines = _outlines(path, placing)
    if outlines is None:
        yield Shape("drawing", bounds)
    for points in outlines or ():
        box, sides = _bounds(points), [_bounds(side) for side in pairwise(points)]
        square = all(min(side.width, side.height) < _LEVEL for side in sides)
        if min(box.width, box.height) <= (_THIN if filled else _LEVEL):
            yield Shape("rule", box)
        elif not square:
            yield Shape("drawing", box)
        else:
            yield from [Shape("fill", box)] if filled else []
            yield from (Shape("rule", side) for side in sides if stroked)


def _outlines(path: Any, placing: PdfMatrix) -> list[list[Point]] | None:
    """The corners of each part of a path. None if it has curves, or very many corners."""
    count = pdfium.FPDFPath_CountSegments(path)
    outlines: list[list[Point]] = []
    for index in range(count):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_BEZIERTO or count > _MOST_SEGMENTS:
            return None
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not outlines:
            outlines.append([])
        outlines[-1].append(_point(segment, placing))
        if pdfium.FPDFPathSegment_GetClose(segment):
            outlines[-1].append(outlines[-1][0])
    return [points for points in outlines if len(points) > 1]


def _shows(read_colour: Callable[..., int], path: Any) -> bool:
    """What is white or clear does not show on paper. A pattern has no one colour, and does."""
    red, green, blue, opacity = channels = [ctypes.c_uint() for _ in range(4)]
    if not read_colour(path, *channels):
        return True
    return opacity.value > 0 and min(red.value, green.value, blue.value) < 250


def _point(segment: Any, placing: PdfMatrix) -> Point:
    x, y = ctypes.c_float(), ctypes.c_float()
    pdfium.FPDFPathSegment_GetPoint(segment, x, y)
    across, down = placing.on_point(x.value, y.value)
    return across, down


def _bounds(points: list[Point] | tuple[Point, Point]) -> Box:
    return around(Box(x, y, x, y) for x, y in points)
