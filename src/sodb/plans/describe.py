"""A figure's text alternative, made from the same description as its drawing."""

from collections.abc import Iterator

from sodb.plans.model import RIGHT, Face, Figure, Item, Layout, Masts, Sentence, Signs, Timeline
from sodb.plans.symbols import SYMBOLS
from sodb.plans.wording import Wording


def describe(figure: Figure, wording: Wording) -> list[str]:
    """One sentence for each thing in the figure."""
    body = figure.body
    if isinstance(body, Layout):
        return list(_LayoutWords(body, wording).sentences())
    if isinstance(body, Sentence):
        return [wording.plain(body.words)]
    if isinstance(body, Face):
        return list(_face(body, wording))
    if isinstance(body, Masts):
        return [
            f"{wording.plain(mast.label)}. {wording.string('height')}: "
            + "; ".join(wording.measure(m).text for m in (mast.height, mast.distance) if m)
            for mast in body.masts
        ]
    if isinstance(body, Signs):
        return [
            f"{wording.string('from_top')}: {'; '.join(wording.column(body.column))}",
            f"{wording.string('spacing')}: {wording.measure(body.spacing).text}",
            f"{wording.string('height')}: {wording.measure(body.height).text}",
        ]
    return [
        f"{tile.name} {': '.join(line.text for line in wording.tile(tile))}".strip()
        for tile in body.tiles
    ]


def _face(face: Face, wording: Wording) -> Iterator[str]:
    say, plain = wording.string, wording.plain
    yield from (plain(lantern.label) for lantern in face.lanterns)
    if face.indicator:
        yield wording.measure(face.indicator).text
    for aspect in face.aspects:
        lights = [
            say("lantern", each.colour) + f" ({say('flashing')})" * (each.name in aspect.flashing)
            for each in face.lanterns
            if each.name in (*aspect.lit, *aspect.flashing)
        ]
        lights += [say("indicator", aspect.indicator)] * bool(aspect.indicator)
        source = aspect.rule or say("assumed")
        yield f"{plain(aspect.label)} ({source}): {', '.join(lights).lower()}"


def _timeline(timeline: Timeline, wording: Wording) -> str:
    steps = [wording.measure(part).text for part in timeline.parts]
    events = " → ".join([wording.plain(timeline.start), *steps, wording.plain(timeline.end)])
    total = f". {wording.measure(timeline.total).text}" if timeline.total else ""
    return f"{wording.string('timeline')}: {events}{total}"


class _LayoutWords:
    """Places are numbered from the left, so that stretches and dimensions can name them."""

    def __init__(self, layout: Layout, wording: Wording) -> None:
        self.layout, self.wording = layout, wording

    def sentences(self) -> Iterator[str]:
        say, plain = self.wording.string, self.wording.plain
        for place in range(1, self.layout.last):
            things = [self.item(item) for item in self.layout.items if item.place == place]
            things += self.points(place)
            yield f"{self.place(place).capitalize()}: {'; '.join(things) or say('bare_place')}"
        for stretch in self.layout.stretches:
            words = plain(stretch.label) or say("stretch", stretch.kind)
            yield f"{words}{self.on(stretch.track)}, {self.between(stretch.start, stretch.end)}"
        for dimension in self.layout.dimensions:
            figures = "; ".join(self.wording.measure(m).text for m in dimension.measures)
            yield f"{say('dimension')} {self.between(dimension.start, dimension.end)}: {figures}"
        if self.layout.timeline:
            yield _timeline(self.layout.timeline, self.wording)

    def item(self, item: Item) -> str:
        say, symbol = self.wording.string, SYMBOLS[item.symbol]
        parts = [] if item.symbol == "text" else [say("symbol", item.symbol)]
        parts += [line.text for line in self.wording.item(item) if line.text != symbol.letters]
        if item.towards:
            parts.append(say("towards", "right" if item.towards == RIGHT else "left"))
        if item.indicator:
            parts.append(say("indicator", item.indicator))
        if item.lies:
            parts.append(say("lies", item.lies))
        if item.left_by:
            parts.append(say("on_the_left"))
        return ", ".join(parts) + self.on(item.track)

    def points(self, place: int) -> Iterator[str]:
        ways = [(t.start, t.leaves, n) for n, t in enumerate(self.layout.tracks)]
        ways += [(t.end, t.joins, n) for n, t in enumerate(self.layout.tracks)]
        for link in self.layout.crossovers:
            ways += [(link.start, link.leaves, link.joins), (link.end, link.joins, link.leaves)]
        for at, trunk, branch in ways:
            if at == place and trunk is not None:
                words = self.wording.string("points_between")
                yield words.replace("{one}", self.track(trunk)).replace(
                    "{other}", self.track(branch)
                )

    def track(self, number: int) -> str:
        unnamed = self.wording.string("nth_track").replace("{n}", str(number + 1))
        return self.wording.plain(self.layout.tracks[number].label) or unnamed

    def on(self, track: int) -> str:
        return f" ({self.track(track)})" if len(self.layout.tracks) > 1 else ""

    def place(self, number: int) -> str:
        if number in (0, self.layout.last):
            return self.wording.string("edge", "right" if number else "left")
        return f"{self.wording.string('place')} {number}"

    def between(self, start: int, end: int) -> str:
        words = self.wording.string("between")
        return words.replace("{one}", self.place(start)).replace("{other}", self.place(end))
