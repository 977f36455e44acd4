"""A figure's words and figures, as they are in one edition and one language."""

from dataclasses import dataclass

from sodb.core.model.document import Edition
from sodb.core.model.text import Text
from sodb.plans.lettering import Line, bulleted, wrap
from sodb.plans.model import Dimension, Item, Measure, Tile
from sodb.plans.needs import column_at, quantity_at, words_at
from sodb.plans.symbols import SYMBOLS
from sodb.render.figures import NBSP, format_bounded
from sodb.render.outputs import ROOT
from sodb.render.plain import plain_text
from sodb.render.site import Site


@dataclass(frozen=True, slots=True)
class Wording:
    site: Site
    edition: Edition

    def string(self, *key: str) -> str:
        """One of the words in strings/plans.yml: ("symbol", "AM/DS") gives `symbol_am_ds`."""
        name = "_".join(key).lower().replace("-", "_").replace("/", "_")
        return self.site.strings["plans"].get(name, key[-1])

    def plain(self, text: Text | None, block: str = "") -> str:
        """`block` is the one that the text stands in, if it comes from the regulation."""
        if text is None:
            return ""
        scope = self.site.index.targets(self.edition)[block].block if block else None
        return plain_text(text, self.site.index, self.edition, scope)

    def href(self, block: str) -> str:
        return ROOT + self.site.index.targets(self.edition)[block].url

    def note(self, mark: str) -> str:
        return f"({self.string('note')}{NBSP}{mark})" if mark else ""

    def measure(self, measure: Measure) -> Line:
        """Its words, linked to the rule: "12'er: mindst 120 m (note 4)"."""
        figure = self.string("unknown") if measure.unknown else ""
        if measure.value:
            quantity = quantity_at(self.site.index, self.edition, measure.value)
            figure = format_bounded(quantity, self.site.lang).replace(" ", NBSP)
        words = ": ".join(filter(None, (self.plain(measure.label), figure)))
        return Line(f"{words} {self.note(measure.note)}".strip(), href=self.href(measure.block))

    def dimension(self, dimension: Dimension, width: float) -> list[Line]:
        """Cases form a list, so that a wrapped figure cannot be read with the wrong condition."""
        lines = [self.measure(measure) for measure in dimension.measures]
        return bulleted(lines, width) if len(lines) > 1 else wrap(lines, width)

    def metres(self, measure: Measure) -> float | None:
        if not measure.value:
            return None
        limits = quantity_at(self.site.index, self.edition, measure.value).written
        return max(0.0, float(sum(limit.amount.base for limit in limits) / len(limits)))

    def item(self, item: Item) -> list[Line]:
        aspect = f'"{self.string("aspect", item.shows)}"' if item.shows else ""
        remark = f"{self.plain(item.label)} {self.note(item.note)}".strip()
        name = Line(
            (item.name or SYMBOLS[item.symbol].letters).replace(" ", NBSP),
            "circuit" if item.symbol == "section" else "name",
            self.href(item.left_by) if item.left_by else "",
        )
        style = "circuit" if item.symbol == "section" else ""
        return [line for line in (name, Line(aspect), Line(remark, style)) if line.text]

    def tile(self, tile: Tile) -> list[Line]:
        """Its caption. The first cell links to its rule."""
        lines = [Line(self.plain(tile.label))] if tile.label else []
        for path in tile.words:
            block = path.partition(":")[0]
            words = self.plain(words_at(self.site.index, self.edition, path), block)
            lines.append(Line(words, href="" if lines else self.href(block)))
        return lines

    def column(self, path: str) -> list[str]:
        cells = column_at(self.site.index, self.edition, path).values()
        return [self.plain(cell, path.partition(":")[0]) for cell in cells]
