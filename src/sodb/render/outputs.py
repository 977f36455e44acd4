"""What a site consists of. Content is made on demand, so `serve` renders only what is asked for."""

from collections.abc import Callable

from markupsafe import Markup

from sodb.core.frozen import frozen
from sodb.core.model.document import Edition, Section

# Starts a link that is relative to the root of the language's site. HTML is shared between pages
# at different depths, so each page swaps it for its own way up. The reader rejects it in sources.
ROOT = "\x01"
# Stands for the build's id in scripts and styles until the build is complete. A preview keeps it.
UNSTAMPED = "sodb-unstamped-build"


@frozen
class Page:
    """A page in the theme. One that belongs to an `edition` gets its menu and its banner.

    A page with a `menu_rank` is listed in the menu, lowest rank first.
    """

    path: str
    title: str
    body: Callable[[], Markup]
    edition: Edition | None = None
    contents: tuple[Section, ...] = ()
    menu_rank: int = 0


@frozen
class Asset:
    """A file that is written as it is.

    A `standalone` one shares no work with the pages, so a build may make it beside them.
    """

    path: str
    content: Callable[[], str | bytes]
    standalone: bool = False

    def to_bytes(self) -> bytes:
        content = self.content()
        return content if isinstance(content, bytes) else content.encode()


Output = Page | Asset


def way_up(path: str) -> str:
    return "../" * path.count("/")


def compact_json(data: object) -> bytes:
    import msgspec  # Only a command that writes a site or an export needs it.

    return msgspec.json.encode(data, enc_hook=_plain_string)


def _plain_string(value: object) -> str:
    if not isinstance(value, Markup):
        raise TypeError(f"{type(value).__name__} cannot be written as JSON")
    return str(value)


def script_json(data: object) -> Markup:
    """Compact JSON that is safe inside a script element."""
    return Markup(compact_json(data).decode().replace("<", "\\u003c"))


def data_script(path: str, data: object) -> bytes:
    """The file that `sodb.load(path)` reads: a script, because file:// pages cannot fetch."""
    return b"sodb.provide(...%b);\n" % compact_json([path, data, UNSTAMPED])
