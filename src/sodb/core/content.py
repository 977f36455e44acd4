"""Finds the content to work on: the current folder's, or else the package's own."""

from pathlib import Path

from sodb.core.diagnostics import UsageError

_PACKAGE = Path(__file__).resolve().parents[1]


def shipped_root() -> Path:
    """The content in the wheel or, when running from a clone, in the clone."""
    packaged = _PACKAGE / "content"
    return packaged if (packaged / "regulation").is_dir() else _PACKAGE.parents[1]


def content_root() -> Path:
    return Path.cwd() if Path("regulation").is_dir() else shipped_root()


def theme_file(root: Path, name: str) -> Path:
    """`site_src` or `mkdocs.yml`: a content folder without its own gets the package's."""
    return root / name if (root / name).exists() else shipped_root() / name


def is_packaged(root: Path) -> bool:
    return root.is_relative_to(_PACKAGE)


def editable_root() -> Path:
    """For commands that write to the content: never the package's own."""
    if not Path("regulation").is_dir():
        raise UsageError("This command edits the content. Run it in the folder with regulation/.")
    return Path.cwd()
