"""`@frozen` behaves as the standard library's frozen dataclass does."""

import copy
import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace

import pytest

from sodb.core.frozen import frozen


@frozen
class Ours:
    name: str
    line: int = field(default=1, compare=False)
    parts: tuple = field(default_factory=tuple)


@dataclass(frozen=True, slots=True)
class Standard:
    name: str
    line: int = field(default=1, compare=False)
    parts: tuple = field(default_factory=tuple)


@pytest.mark.parametrize("kind", [Ours, Standard])
def test_it_is_made_compared_and_copied_like_a_dataclass(kind):
    item = kind("a", parts=(2,))
    assert asdict(kind("a")) == {"name": "a", "line": 1, "parts": ()}
    assert repr(item) == f"{kind.__name__}(name='a', line=1, parts=(2,))"
    assert {item, replace(item, line=5)} == {kind("a", 9, (2,))}
    assert item not in (kind("a"), kind("b", 1, (2,)), ("a", 1, (2,)))
    assert copy.deepcopy(item) == pickle.loads(pickle.dumps(item)) == item
    with pytest.raises(FrozenInstanceError):
        item.name = "b"
    with pytest.raises(FrozenInstanceError):
        del item.name
    with pytest.raises(TypeError, match="name"):
        kind()


def test_classes_with_the_same_fields_differ():
    assert Ours("a") != Standard("a")


def test_without_eq_an_object_equals_only_itself():
    @frozen(eq=False)
    class Single:
        name: str

    assert len({Single("a"), Single("a")}) == 2


def test_what_it_cannot_do_is_refused():
    with pytest.raises(TypeError, match="@dataclass"):

        @frozen
        class Derived:
            name: str = field(init=False)
