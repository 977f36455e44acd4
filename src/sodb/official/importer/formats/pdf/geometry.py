"""Rectangles on a page, in points from its top left corner."""

from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def within(self, other: "Box") -> "Box":
        """The part that is inside `other`. Its width or height is negative if there is none."""
        left, top = max(self.left, other.left), max(self.top, other.top)
        return Box(left, top, min(self.right, other.right), min(self.bottom, other.bottom))

    def holds(self, other: "Box") -> bool:
        """Whether the middle of `other` is inside."""
        return self.left <= other.x < self.right and self.top <= other.y < self.bottom

    def contains(self, other: "Box") -> bool:
        return self.within(other) == other

    def across(self, other: "Box") -> float:
        """The sideways distance, which is negative where they overlap."""
        return max(self.left, other.left) - min(self.right, other.right)

    def down(self, other: "Box") -> float:
        return max(self.top, other.top) - min(self.bottom, other.bottom)

    def near(self, other: "Box", distance: float) -> bool:
        return self.down(other) <= distance and self.across(other) <= distance


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def distinct(positions: Iterable[float], tolerance: float) -> list[float]:
    """The positions in order, with those that lie close together counted as one."""
    found: list[float] = []
    for position in sorted(positions):
        if not found or position - found[-1] > tolerance:
            found.append(position)
    return found


def nearest(positions: list[float], position: float) -> int:
    return min(range(len(positions)), key=lambda n: abs(positions[n] - position))
