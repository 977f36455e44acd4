"""Has LibreOffice convert files, so that tests read what another program wrote."""

import atexit
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path

OFFICE = shutil.which("soffice") or shutil.which("libreoffice")


def office_lacks():
    """What is missing of LibreOffice. Linux has its parts as separate packages."""
    if not OFFICE:
        return "Writer"
    program = Path(OFFICE).resolve().parent
    parts = {"Writer": "libswlo.so", "Math": "libsmlo.so"} if any(program.glob("*.so")) else {}
    return " and ".join(name for name, file in parts.items() if not (program / file).exists())


def convert(kind, folder, *paths):
    """The new files, in `folder`. One call takes all, since starting is slow."""
    command = [OFFICE, _profile(), "--headless", "--convert-to", kind, "--outdir", folder, *paths]
    result = subprocess.run(command, capture_output=True, text=True, timeout=600)
    converted = [folder / f"{path.stem}.{kind}" for path in paths]
    assert all(path.is_file() for path in converted), result.stdout + result.stderr
    return converted


@cache
def _profile():
    """One for each process of tests. With a new one, LibreOffice starts twice."""
    folder = Path(tempfile.mkdtemp(prefix="office-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return f"-env:UserInstallation={folder.as_uri()}"
