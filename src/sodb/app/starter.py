"""Writes a small rulebook to start from."""

from pathlib import Path

from sodb.core.diagnostics import UsageError
from sodb.core.files import files_under

_FILES = Path(__file__).with_name("starter_files")


def write_starter(folder: Path) -> list[Path]:
    """Returns the files written. Raises `UsageError`, and writes nothing, if any is in the way."""
    names = list(map(Path, files_under(_FILES)))
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file. Name a new or empty folder.")
    for top in sorted({name.parts[0] for name in names}):
        if (folder / top).exists() or (folder / top).is_symlink():
            raise UsageError(f"{folder / top} exists, so nothing is written. Use an empty folder.")
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with (folder / name).open("xb") as file:
            file.write((_FILES / name).read_bytes())
    return [folder / name for name in names]
