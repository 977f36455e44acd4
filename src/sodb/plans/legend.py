"""The legend under a drawing. Things that look the same share one entry."""

from collections import defaultdict
from math import ceil

from sodb.plans.canvas import Canvas
from sodb.plans.lettering import LabelLine, height, widest, wrap
from sodb.plans.model import RIGHT, Measure
from sodb.plans.wording import UNKNOWN_MARK, Wording

_LEAST_WIDTH, _LEAST_COLUMNS = 440, 2
_SAMPLE, _SAMPLE_HEIGHT, _TALL_SAMPLE = 56, 24, 38
_GAP, _GAP_ABOVE = 4, 12
_MEASURE = '<path class="measure" d="M-16 0h32"/><path class="tip" d="M-18 0l8-3v6zM18 0l-8-3v6z"/>'
_UNKNOWN = '<path class="unknown" d="M-16 0h32"/>'


def explain_measure(canvas: Canvas, measure: Measure, wording: Wording) -> None:
    if measure.unknown:
        canvas.keys[f"{UNKNOWN_MARK} = {wording.string('unknown_key')}"] = _UNKNOWN
    else:
        canvas.keys[wording.string("measure_key")] = _MEASURE


def draw_legend(canvas: Canvas, keys: dict[str, str]) -> None:
    """Under what the canvas covers, in columns."""
    if not keys:
        return
    meanings = defaultdict(list)
    for words, sample in keys.items():
        meanings[sample].append(LabelLine(words, "quiet"))
    left, y = canvas.left, canvas.bottom + _GAP_ABOVE
    width = max(canvas.right - left, _LEAST_WIDTH)
    canvas.line([(left, y), (left + width, y)], "rule-off")
    entries = [(sample, wrap(lines, width - _SAMPLE)) for sample, lines in meanings.items()]
    fit = width // (_SAMPLE + _GAP + max(widest(lines) for _, lines in entries))
    column = width / max(_LEAST_COLUMNS, fit)
    for row in _rows(entries, column, width):
        tallest = max(_height(sample, lines) for _, sample, lines in row)
        middle = y + _GAP + tallest / 2
        for x, sample, lines in row:
            canvas.shape(sample, (left + x + _SAMPLE / 2, middle))
            canvas.label(lines, left + x + _SAMPLE, middle - height(lines) / 2, RIGHT)
        y += _GAP + tallest
    canvas.cover(left, y, left, y)


def _rows(
    entries: list[tuple[str, list[LabelLine]]], column: float, width: float
) -> list[list[tuple[float, str, list[LabelLine]]]]:
    """Each entry takes whole columns, in the first row that has room. Gives each its x."""
    rows: list[list[tuple[float, str, list[LabelLine]]]] = []
    free_from: list[float] = []
    for sample, lines in entries:
        needed = _SAMPLE + widest(lines)
        number = next((n for n, x in enumerate(free_from) if x + needed <= width), len(rows))
        if number == len(rows):
            rows.append([])
            free_from.append(0)
        rows[number].append((free_from[number], sample, lines))
        free_from[number] += column * ceil((needed + _GAP) / column)
    return rows


def _height(sample: str, lines: list[LabelLine]) -> float:
    return max(_TALL_SAMPLE if 'class="road"' in sample else _SAMPLE_HEIGHT, height(lines))
