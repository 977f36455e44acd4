"""Within a figure, no length is drawn shorter than a smaller one."""

from collections.abc import Iterator
from itertools import permutations

from sodb.core.link.index import Index
from sodb.core.read.reader import Reader
from sodb.plans.arrange import Arrangement
from sodb.plans.model import Dimension, Layout
from sodb.plans.needs import figures_in
from sodb.plans.wording import Wording
from sodb.render.site import Site


def check_scale(index: Index, reader: Reader) -> None:
    """Lays each figure out as the site will, and measures it."""
    if not (users := list(index.library.part_users("plans"))):
        return
    site = Site(index)
    layouts = [
        (figure.body, Wording(site, edition))
        for plan, editions in users
        for edition in editions
        for figure in figures_in(index, edition, plan).values()
        if isinstance(figure.body, Layout)
    ]
    for layout, wording in layouts:
        for longer, shorter in out_of_scale(layout, wording):
            long, short = (wording.measure(d.measures[0]).text for d in (longer, shorter))
            message = f"'{long}' cannot be drawn longer than '{short}'"
            hint = "Change the order of the places, or split the figure."
            reader.report.warning("plan-scale", longer.at, message, hint)


def out_of_scale(layout: Layout, wording: Wording) -> Iterator[tuple[Dimension, Dimension]]:
    """Each dimension that is drawn shorter than a smaller one, with that one."""
    plan = Arrangement(layout, wording)
    measured = []
    for dimension in layout.dimensions:
        if (metres := wording.metres(dimension.measures[0])) is not None:
            left, right = plan.ends(dimension)
            measured.append((dimension, metres, right - left))
    for (one, metres, drawn), (other, other_metres, other_drawn) in permutations(measured, 2):
        if metres > other_metres and drawn < other_drawn:
            yield one, other
