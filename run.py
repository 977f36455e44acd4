"""Installs sodb in .venv and runs it. Needs nothing but Python 3.11 or later.

python3 run.py serve     any sodb command, with its arguments
python3 run.py test      all tests; further arguments go to pytest
python3 run.py quick     the tests that need no browser and are not slow
python3 run.py lint      ruff, mypy, import-linter and oxlint
"""

import contextlib
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = BIN / ("python.exe" if os.name == "nt" else "python")
CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
PYTEST = (PYTHON, "-m", "pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "worksteal")
LINTERS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("mypy",),
    ("lint-imports", "--no-cache"),
    ("oxlint", "--deny-warnings", "site_src", "src"),
)


def run(*command: str | Path, cwd: Path | None = ROOT) -> None:
    """Run a command, and stop with its exit status if it fails."""
    if status := subprocess.call(command, cwd=cwd):
        sys.exit(status)


def install(lock: str) -> None:
    """Install the locked dependencies and the project, unless that is already done."""
    inputs = (ROOT / lock).read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    wanted, stamp = hashlib.sha256(inputs).hexdigest(), VENV / f"{lock}.installed"
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {VENV}; this takes a minute the first time.", file=sys.stderr)
    if not any(BIN.glob("pip*")):
        run(sys.executable, "-m", "venv", VENV)
    run(PYTHON, "-m", "pip", "install", "--quiet", "-r", lock)
    run(PYTHON, "-m", "pip", "install", "--quiet", "--no-deps", "--editable", ".")
    run(PYTHON, "-m", "compileall", "-q", "src")
    stamp.write_text(wanted)


def install_chromium() -> None:
    """Use the machine's Chromium, or get Debian's if we may, or else Playwright's own."""
    if os.environ.get("SODB_CHROMIUM"):
        return
    if not any(map(shutil.which, CHROMIUM_NAMES)):
        print("Installing Chromium for the browser tests.", file=sys.stderr)
        if not install_from_debian("chromium", "fonts-liberation"):
            run(PYTHON, "-m", "playwright", "install", "chromium")
    if not shutil.which("chromium-headless-shell"):
        with contextlib.suppress(SystemExit):  # It only makes the tests faster.
            install_from_debian("chromium-headless-shell")


def install_libreoffice() -> None:
    """Writer prints the Word files that the import is tested on. Without it those tests skip."""
    if shutil.which("soffice") or shutil.which("libreoffice"):
        return
    print("Installing LibreOffice Writer for the import's tests.", file=sys.stderr)
    packages = ("libreoffice-writer", "libreoffice-math", "fonts-liberation", "fonts-urw-base35")
    if not install_from_debian("--no-install-recommends", *packages):
        print("That needs root on Debian, so the tests that use it are skipped.", file=sys.stderr)


def install_from_debian(*packages: str) -> bool:
    """False if this is not Debian, or we are not root."""
    release = Path("/etc/os-release")
    if not (release.exists() and "ID=debian" in release.read_text().split() and os.geteuid() == 0):
        return False
    run("apt-get", "update", "-qq")
    run("apt-get", "install", "-y", "-qq", *packages)
    return True


def main(arguments: list[str]) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("sodb needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        install("requirements-dev.txt")
        install_chromium()
        install_libreoffice()
        run(*PYTEST, *arguments[1:])
    elif arguments[:1] == ["quick"]:
        install("requirements-dev.txt")
        run(*PYTEST, "-m", "not slow", *arguments[1:])
    elif arguments == ["lint"]:
        install("requirements-dev.txt")
        for tool, *options in LINTERS:
            run(BIN / tool, *options)
    else:
        install("requirements.txt")
        run(PYTHON, "-m", "sodb", *arguments, cwd=None)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
