"""The CPU time and memory of `sodb import` on a whole book.

    python benchmarks/import_book.py FILE          # a PDF or DOCX that you have
    python benchmarks/import_book.py TEXT --set    # set this text as a Word book, and print it

`--set` uses the tests' book, and needs LibreOffice. It runs on Linux and macOS.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 3
REPOSITORY = Path(__file__).resolve().parent.parent


def set_book(text: Path, folder: Path) -> list[Path]:
    sys.path.insert(0, str(REPOSITORY / "tests"))
    from importer.book import write_book
    from office import convert

    from sodb.app.compiler import compile_content
    from sodb.official.audit.run import import_wording

    book = folder / "book.docx"
    write_book(import_wording(text, compile_content(REPOSITORY)), book)
    return [*convert("pdf", folder, book), book]


def measure(file: Path, folder: Path) -> tuple[float, float]:
    """The seconds of CPU and the megabytes at the peak, start-up included."""
    command = [
        sys.executable,
        "-m",
        "sodb",
        "import",
        file.resolve(),
        "--out",
        folder / file.suffix,
    ]
    with (folder / "output.txt").open("w+") as output:
        process = subprocess.Popen(command, cwd=REPOSITORY, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            output.seek(0)
            sys.exit(output.read())
    unit = 1 if sys.platform == "darwin" else 1024
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description="Times `sodb import` on a whole book.")
    parser.add_argument("file", type=Path)
    parser.add_argument("--set", action="store_true", help="make the book from this text")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if not arguments.set:
            report(arguments.file, folder)
            return
        # Each is measured from a new process, or its peak would count what made the book.
        for file in set_book(arguments.file, folder):
            subprocess.run([sys.executable, __file__, file], check=True)


def report(file: Path, folder: Path) -> None:
    seconds, megabytes = zip(*(measure(file, folder) for _ in range(RUNS)), strict=True)
    median, peak = statistics.median(seconds), max(megabytes)
    print(f"{file.name}: {median:.1f} s of CPU (median of {RUNS}), at most {peak:.0f} MB")


if __name__ == "__main__":
    main()
