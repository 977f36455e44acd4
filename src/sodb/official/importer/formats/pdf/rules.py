"""Joins the bits that rules are drawn in, and finds the rules that meet."""

from itertools import groupby

from sodb.core.frozen import frozen
from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Page, Shape

# In points: rules this close are one, or meet. It spans a double border and a dashed one's gaps.
REACH = 3.2
_IN_LINE = 1.0
# No text has this many rules that may meet, or that stand alone. So many are a drawing.
_MOST_PAIRS, _MOST_LONE = 250_000, 400


@frozen
class Network:
    """Level and upright rules that hang together: a table, a frame or a drawing."""

    level: list[Box]
    upright: list[Box]

    @property
    def box(self) -> Box:
        return around([*self.level, *self.upright])


def sort_rules(page: Page) -> list[Network]:
    """Leaves among the page's shapes only the rules that meet no other."""
    bits = [shape.box for shape in page.shapes if shape.kind == "rule"]
    page.shapes = [shape for shape in page.shapes if shape.kind != "rule"]
    level = _joined([box for box in bits if box.width >= box.height])
    upright = [_flipped(b) for b in _joined([_flipped(b) for b in bits if b.width < b.height])]
    if len(level) * len(upright) > _MOST_PAIRS:
        page.shapes += [Shape("drawing", box) for box in (*level, *upright)]
        return []
    networks = [Network([rule], []) for rule in level]
    for rule in upright:
        met = [n for n in networks if any(rule.near(other, REACH / 2) for other in n.level)]
        networks = [network for network in networks if not any(network is each for each in met)]
        uprights = [rule, *(other for network in met for other in network.upright)]
        networks.append(Network([other for network in met for other in network.level], uprights))
    lone = [network.box for network in networks if not (network.level and network.upright)]
    page.shapes += [Shape("rule" if len(lone) < _MOST_LONE else "drawing", box) for box in lone]
    return [network for network in networks if network.level and network.upright]


def _flipped(box: Box) -> Box:
    return Box(box.top, box.left, box.bottom, box.right)


def _joined(bits: list[Box]) -> list[Box]:
    """Level bits that go on from each other, as whole rules. Mere dots are left out."""
    heights: dict[Box, float] = {}
    height = float("-inf")
    for bit in sorted(bits, key=lambda box: box.y):
        height = heights[bit] = bit.y if bit.y - height > _IN_LINE else height
    rules: list[Box] = []
    for _, in_line in groupby(heights, heights.get):
        first = len(rules)
        for bit in sorted(in_line):
            if len(rules) > first and bit.left - rules[-1].right <= REACH:
                rules[-1] = around([rules[-1], bit])
            else:
                rules.append(bit)
    return [rule for rule in rules if rule.width > 2]
