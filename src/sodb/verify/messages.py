"""What there is to say about a file, kept apart from its words so that it can follow --lang."""

from sodb.core.content import shipped_root
from sodb.core.diagnostics import UsageError
from sodb.core.frozen import frozen
from sodb.core.model.rulebook import Rulebook
from sodb.core.model.text import Lang
from sodb.render.sources import Sources
from sodb.render.strings import Words, read_strings

_NAMED = 12


@frozen
class Message:
    """`key` is in strings/verify-reading.yml. A value may be another message."""

    key: str
    values: tuple[tuple[str, object], ...] = ()

    def worded(self, words: Words) -> str:
        values = {k: v.worded(words) if isinstance(v, Message) else v for k, v in self.values}
        return words[self.key].format(**values).strip()


def say(key: str, /, **values: object) -> Message:
    return Message(key, tuple(values.items()))


def some(items: list[str] | list[int]) -> str:
    """The first few, and how many more there are."""
    more = len(items) - _NAMED
    return ", ".join(map(str, items[:_NAMED])) + (f" (+{more})" if more > 0 else "")


class ListError(UsageError):
    """A list cannot be read. As a string it is in English."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages = messages

    def worded(self, lang: Lang) -> str:
        words = Words(read_strings(Sources(shipped_root()), Rulebook(), lang)["verify-reading"])
        return "\n  ".join(message.worded(words) for message in self.messages)

    def __str__(self) -> str:
        return self.worded("en")
