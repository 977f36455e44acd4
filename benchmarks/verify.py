"""Times `sodb verify` on 10,000 rows, start-up included: python benchmarks/verify.py [ROWS].

The last line is the same list without its later columns, which allows many more readings.
"""

import csv
import io
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from decimal import Decimal
from pathlib import Path

import xlsxwriter

from sodb.verify.samples import example_csv

RUNS = 3
STATION_KM = 9
STATIONS_ON_LINE = 10


def long_list(count: int) -> list[list[str | Decimal]]:
    """The example station again and again, with its km and visibilities varied."""
    _, headings, *station = csv.reader(io.StringIO(example_csv().decode()), delimiter=";")
    chance = random.Random(1)
    rows = [[*headings, "Strækning"]]
    for number in range(count):
        copy, place = divmod(number, len(station))
        line, along = divmod(copy, STATIONS_ON_LINE)
        name, kind, km, speed, seen, *rest = station[place]
        km = Decimal(km.replace(",", ".")) - 40 + along * STATION_KM
        km += Decimal(chance.randrange(20)) / 1000
        name = f"AM {line % 9 + 1}{int(km * 10):03}" if kind == "AM" else name
        seen = int(seen) + chance.randrange(-20, 60)
        rows.append([name, kind, km, speed, str(seen), *rest, f"Bane {line}"])
    return rows


def write_files(rows: list[list[str | Decimal]], folder: Path) -> list[Path]:
    text, workbook = folder / "list.csv", folder / "list.xlsx"
    with text.open("w", encoding="cp1252", newline="") as file:
        csv.writer(file, delimiter=";").writerows(
            [str(cell).replace(".", ",") for cell in row] for row in rows
        )
    with xlsxwriter.Workbook(workbook, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return [text, workbook]


def seconds(file: Path, output: str) -> tuple[float, float]:
    """Wall-clock and processor time."""
    command = [sys.executable, "-m", "sodb", "verify", file, "--format", output]
    start, before = time.perf_counter(), os.times()
    result = subprocess.run(command, capture_output=True)
    wall, after = time.perf_counter() - start, os.times()
    if result.returncode > 1 or not result.stdout:
        sys.exit(result.stderr.decode())
    return wall, sum(after[2:4]) - sum(before[2:4])


def report(file: Path, output: str) -> None:
    runs = [seconds(file, output) for _ in range(RUNS)]
    wall, busy = map(statistics.median, zip(*runs, strict=True))
    print(f"{file.suffix:6}{output:6}{wall:5.1f} s ({busy:.1f} s of processor time)")


def main() -> None:
    count = int(sys.argv[1]) if sys.argv[1:] else 10_000
    rows = long_list(count)
    print(f"{count} rows, median of {RUNS} runs")
    with tempfile.TemporaryDirectory() as folder:
        for file in write_files(rows, Path(folder)):
            for output in ("table", "json", "html"):
                report(file, output)
        report(write_files([[*row[:5], row[-1]] for row in rows], Path(folder))[0], "json")


if __name__ == "__main__":
    main()
