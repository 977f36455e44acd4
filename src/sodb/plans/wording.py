"""A figure's words and figures, as they are in one edition and one language."""

import re
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, TypeVar

from sodb.core.model.document import Edition
from sodb.core.model.text import Text
from sodb.plans.lettering import LabelLine, bulleted, wrap
from sodb.plans.model import Dimension, Item, Measure, Tile
from sodb.plans.needs import column_at, quantity_at, words_at
from sodb.plans.symbols import SYMBOLS
from sodb.render.figures import NBSP, format_bounded
from sodb.render.outputs import ROOT
from sodb.render.plain import plain_text
from sodb.render.site import Site

UNKNOWN_MARK = "?"
_SPACE_BEFORE_UNIT = re.compile(r" (?<=\d )(?=(?:[cmk]?m|s|min)\b)")
_NO_FIGURE_YET = "–"
_Part = TypeVar("_Part")
_Result = TypeVar("_Result")


def _remembered(
    method: Callable[["Wording", _Part], _Result],
) -> Callable[["Wording", _Part], _Result]:
    """For what the spacing, the drawing and the description all ask about a part of a figure."""

    @wraps(method)
    def remembering(wording: "Wording", part: _Part) -> _Result:
        key = (method, id(part))
        if key not in wording.known:
            # The part is kept too, so that no other object can take over its id().
            wording.known[key] = part, method(wording, part)
        result: _Result = wording.known[key][1]
        return result

    return remembering


@lru_cache(maxsize=512)
def _string_name(key: tuple[str, ...]) -> str:
    return "_".join(key).lower().replace("-", "_").replace("/", "_")


class Wording:
    """In a `live` one, labels keep a line for the figures of the reader's calculation."""

    def __init__(self, site: Site, edition: Edition, live: bool = False) -> None:
        self.site, self.edition, self.live = site, edition, live
        self.known: dict[object, tuple[object, Any]] = {}
        self._targets = site.index.targets(edition)

    def string(self, *key: str) -> str:
        """One of the words in strings/plans.yml: ("symbol", "AM/DS") gives `symbol_am_ds`."""
        return getattr(self.site.t.plans, _string_name(key), key[-1])

    def plain(self, text: Text | None, block: str = "") -> str:
        """`block` is the one that the text stands in, if it comes from the regulation."""
        if text is None:
            return ""
        scope = self._targets[block].block if block else None
        words = plain_text(text, self.site.index, self.edition, scope)
        return _SPACE_BEFORE_UNIT.sub(NBSP, words)

    def href(self, block: str) -> str:
        return ROOT + self._targets[block].url

    def note(self, mark: str) -> str:
        return f"({self.site.t.plans.note}{NBSP}{mark})" if mark else ""

    @_remembered
    def measure(self, measure: Measure) -> LabelLine:
        """Its words, linked to the rule: "12'er: mindst 120 m (note 4)"."""
        figure = UNKNOWN_MARK if measure.unknown else ""
        if measure.value:
            quantity = quantity_at(self.site.index, self.edition, measure.value)
            figure = format_bounded(quantity, self.site.lang)
            # Only a figure that stands alone may break, after its bound, to fit a short dimension.
            figure = figure.replace(" ", NBSP) if measure.label else figure
        words = ": ".join(filter(None, (self.plain(measure.label), figure)))
        style = "quiet" if measure.unknown else ""
        text = f"{words} {self.note(measure.note)}".strip()
        return LabelLine(text, style, self.href(measure.block))

    def measures(self, measures: tuple[Measure, ...], width: float) -> list[LabelLine]:
        """Cases form a list, so that a wrapped figure cannot be read with the wrong condition."""
        lines = [self.measure(measure) for measure in measures]
        lines = bulleted(lines, width) if len(lines) > 1 else wrap(lines, width)
        return lines + self.blank_for(measures[0].live)

    def dimension(self, dimension: Dimension, width: float) -> list[LabelLine]:
        return self.measures(dimension.measures, width)

    def sources(self, measures: tuple[Measure, ...], width: float) -> list[LabelLine]:
        """The numbers of the rules behind the measures."""
        blocks = dict.fromkeys(measure.block for measure in measures if not measure.unknown)
        return wrap([LabelLine(", ".join(blocks), "source")], width)

    def blank_for(self, variable: str) -> list[LabelLine]:
        return [LabelLine(_NO_FIGURE_YET, "live")] if variable and self.live else []

    def metres(self, measure: Measure) -> float | None:
        """The length to draw, or for a time its seconds. A range counts as its middle."""
        if not (path := measure.value or measure.like):
            return None
        limits = quantity_at(self.site.index, self.edition, path).written
        first, last = limits[0].amount, limits[-1].amount
        return max(0.0, float(first.base if first is last else (first.base + last.base) / 2))

    def aspect(self, item: Item) -> str:
        return f'"{self.string("aspect", item.shows)}"' if item.shows else ""

    @_remembered
    def item(self, item: Item) -> list[LabelLine]:
        is_section = item.symbol == "section"
        name = LabelLine(
            (item.name or SYMBOLS[item.symbol].letters).replace(" ", NBSP),
            "circuit" if is_section else "name",
            self.href(item.left_by) if item.left_by else "",
        )
        words = f"{self.plain(item.label)} {self.note(item.note)}".strip()
        remark = LabelLine(words, "circuit" if is_section else "")
        lines = (name, remark, LabelLine(self.aspect(item)), *self.blank_for(item.live))
        return [line for line in lines if line.text]

    def tile(self, tile: Tile) -> list[LabelLine]:
        """Its caption. The first cell links to its rule."""
        lines = [LabelLine(self.plain(tile.label))] if tile.label else []
        for path in tile.words:
            block = path.partition(":")[0]
            words = self.plain(words_at(self.site.index, self.edition, path), block)
            lines.append(LabelLine(words, href="" if lines else self.href(block)))
        return lines

    def column(self, path: str) -> list[str]:
        cells = column_at(self.site.index, self.edition, path).values()
        return [self.plain(cell, path.partition(":")[0]) for cell in cells]
