"""Results that are worked out once, and live as long as their owner."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Memo:
    def __init__(self) -> None:
        self._results: dict[Hashable, Any] = {}

    def __call__(self, key: Hashable, make: Callable[[], T]) -> T:
        """`make()`, unless it was already called for `key`."""
        if key not in self._results:
            self._results[key] = make()
        result: T = self._results[key]
        return result
