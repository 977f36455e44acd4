"""Tells shading that picks out single cells from shading that only decorates a table."""

from collections.abc import Mapping


def picks_out(shaded: Mapping[tuple[float, float], bool]) -> bool:
    """`shaded` has each cell with text, by its row and its column.

    Decoration covers a whole row or a whole column, apart from the first of each.
    """
    top, left = (min((place[side] for place in shaded), default=0) for side in (0, 1))
    inner = {place: shade for place, shade in shaded.items() if place[0] > top and place[1] > left}
    rows, columns = ({place[side] for place in inner if not inner[place]} for side in (0, 1))
    return any(
        shade and row in rows and column in columns for (row, column), shade in inner.items()
    )
