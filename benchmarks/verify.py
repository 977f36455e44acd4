"""Times `sodb verify` on 10,000 rows, start-up included: python benchmarks/verify.py [ROWS].

The full list goes through every format, in and out. The sparse lists have few columns, which
allows many more readings. ODS is timed if LibreOffice is there to write the file.
"""

import csv
import io
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

import xlsxwriter

from sodb.verify.samples import example_csv

RUNS = 3
STATION_KM = 9
STATIONS_ON_LINE = 10
BASIC = ("Signal", "Type", "Km", "Hastighed", "Synlighed")
SPARSE = {
    "no direction": (*BASIC, "Spor", "Strækning"),
    "six columns": (*BASIC, "Strækning"),
    "one line": BASIC,
    "no speed": BASIC[:3],
}

Rows = list[list[str | Decimal]]


def long_list(count: int, stations_on_line: int = STATIONS_ON_LINE) -> Rows:
    """The example station again and again, with its km and visibilities varied."""
    _, headings, *station = csv.reader(io.StringIO(example_csv().decode()), delimiter=";")
    chance = random.Random(1)
    rows = [[*headings, "Strækning"]]
    for number in range(count):
        copy, place = divmod(number, len(station))
        line, along = divmod(copy, stations_on_line)
        name, kind, km, speed, seen, *rest = station[place]
        km = Decimal(km.replace(",", ".")) - 40 + along * STATION_KM
        km += Decimal(chance.randrange(20)) / 1000
        name = f"AM {line % 9 + 1}{int(km * 10):03}" if kind == "AM" else name
        seen = int(seen) + chance.randrange(-20, 60)
        rows.append([name, kind, km, speed, str(seen), *rest, f"Bane {line}"])
    return rows


def sparse_list(count: int, columns: tuple[str, ...]) -> Rows:
    """Without Strækning, all the stations stand on one line."""
    headings, *rows = long_list(count, STATIONS_ON_LINE if "Strækning" in columns else count)
    places = [headings.index(column) for column in columns]
    named = ["Km (km)" if column == "Km" else column for column in columns]
    return [[*named], *([row[place] for place in places] for row in rows)]


def as_csv(rows: Rows, path: Path) -> Path:
    with path.open("w", encoding="cp1252", newline="") as file:
        csv.writer(file, delimiter=";").writerows(
            [str(cell).replace(".", ",") for cell in row] for row in rows
        )
    return path


def as_xlsx(rows: Rows, path: Path) -> Path:
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return path


def cases(count: int, folder: Path) -> Iterator[tuple[str, Path, str]]:
    """Each list's name, its file, and the format of its report."""
    rows = long_list(count)
    text, workbook = as_csv(rows, folder / "full.csv"), as_xlsx(rows, folder / "full.xlsx")
    yield from (("full", text, output) for output in ("table", "json", "html", "xlsx"))
    yield from (("full", workbook, output) for output in ("table", "xlsx"))
    if office := shutil.which("soffice"):
        profile = f"-env:UserInstallation={(folder / 'office').as_uri()}"
        converting = [office, profile, "--headless", "--convert-to", "ods", "--outdir", folder]
        subprocess.run([*converting, workbook], capture_output=True, check=True)
        yield from (("full", workbook.with_suffix(".ods"), output) for output in ("table", "xlsx"))
    for name, columns in SPARSE.items():
        file = as_csv(sparse_list(count, columns), folder / f"{name}.csv")
        yield from ((name, file, output) for output in ("table", "html"))


def seconds(file: Path, output: str) -> tuple[float, float]:
    """Wall-clock and processor time."""
    command = [sys.executable, "-m", "sodb", "verify", file, "--format", output]
    command += ["--out", file.with_name("report.xlsx")] * (output == "xlsx")
    start, before = time.perf_counter(), os.times()
    result = subprocess.run(command, capture_output=True)
    wall, after = time.perf_counter() - start, os.times()
    if result.returncode > 1 or not result.stdout:
        sys.exit(result.stderr.decode())
    return wall, sum(after[2:4]) - sum(before[2:4])


def main() -> None:
    count = int(sys.argv[1]) if sys.argv[1:] else 10_000
    print(f"{count} rows, median of {RUNS} runs")
    with tempfile.TemporaryDirectory() as folder:
        for name, file, output in cases(count, Path(folder)):
            runs = [seconds(file, output) for _ in range(RUNS)]
            wall, busy = map(statistics.median, zip(*runs, strict=True))
            print(
                f"{name:14}{file.suffix:6}{output:6}{wall:5.1f} s ({busy:.1f} s of processor time)"
            )


if __name__ == "__main__":
    main()
