"""Measures the build, a save in `sodb serve`, scaling and page weight. See docs/speed.md.

python benchmarks/build.py [OFFICIAL_TEXT]
"""

import compileall
import gzip
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import urlopen

import sodb
from sodb.app.compiler import load
from sodb.app.features import content_names
from sodb.core.content import shipped_root
from sodb.render.plain import block_text

RUNS = 5
EDITION = "anl/2024-07-15"
SODB = (sys.executable, "-m", "sodb")
ONE_EDITION = (*SODB, "build", "--document", "anl", "--edition", "2024-07-15", "--lang", "da")
CALCULATION = (*SODB, "calc", "route-length", "speed=80")
DANISH = (*SODB, "build", "--lang", "da")
STOCK = (sys.executable, "-m", "mkdocs", "build", "--quiet")
STOCK_SETTINGS = "site_name: SODB\ntheme: {name: material, language: da}\n"


def timed(command: tuple[str, ...], folder: Path) -> tuple[float, float]:
    """Seconds and peak MB of a new process that starts with no site."""
    shutil.rmtree(folder / "site", ignore_errors=True)
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command, cwd=folder, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed in {folder}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def compare(runs: int, *jobs: tuple[str, tuple[str, ...], Path]) -> None:
    """Run the jobs in turn, so that a busy machine slows them alike."""
    rounds = [[timed(command, folder) for _, command, folder in jobs] for _ in range(runs)]
    medians = []
    for (name, _, _), results in zip(jobs, zip(*rounds, strict=True), strict=True):
        medians.append(statistics.median(seconds for seconds, _ in results))
        memory = max(megabytes for _, megabytes in results)
        print(f"{name}: {medians[-1]:.2f} s, {memory:.0f} MB, {medians[-1] / medians[0]:.2f}x")


def copy_content(folder: Path) -> Path:
    for name in content_names():
        if name != "official" and (shipped_root() / name).is_dir():
            shutil.copytree(shipped_root() / name, folder / name)
    return folder


def stock_project(folder: Path, official: Path | None) -> Path:
    """The edition as plain Markdown, a page a chapter: the official text if given, else ours."""
    index = load(shipped_root())
    edition = index.library.edition(*EDITION.split("/"))
    texts = {s.number: [block_text(b, index, edition) for b in s.blocks] for s in edition.sections}
    if official:
        lines = official.read_text("utf-8").split("\n")
        outline = official.with_name("outline-2024.tsv").read_text("utf-8").splitlines()[1:]
        starts = [int(row.split("\t")[3]) for row in outline]
        for number, start, end in zip(texts, starts, [*starts[1:], len(lines) + 1], strict=True):
            texts[number] = ["\n".join(lines[start : end - 1])]
    (folder / "docs").mkdir(parents=True)
    (folder / "mkdocs.yml").write_text(STOCK_SETTINGS)
    for chapter in edition.chapters():
        parts = (
            part
            for s in chapter
            for part in (f"{'#' * s.depth} {s.number} {s.title}", *texts[s.number])
        )
        (folder / "docs" / f"{chapter[0].number}.md").write_text("\n\n".join(parts), "utf-8")
    return folder


def multiplied(folder: Path, times: int) -> Path:
    """The content with `times` copies of every edition, each with its calculators and plans."""
    copy_content(folder)
    for settings in list(folder.glob("regulation/*/*/edition.yml")):
        for number in range(1, times):
            copy = settings.parent.with_name(f"0{number}-{settings.parent.name}")
            for chapter in shutil.copytree(settings.parent, copy).glob("*.md"):
                # Other words in each copy, or the parser's cache would flatter the result.
                text = re.sub(
                    r"(?m)^(::: (?:rule|note|background).*\n)",
                    rf"\1Kopi {number}.\n\n",
                    chapter.read_text("utf-8"),
                )
                chapter.write_text(text, "utf-8")
    return folder


def save_latency(folder: Path) -> None:
    """From writing a source file until the server gives the longest chapter with the edit."""
    chapter = next((folder / "regulation" / EDITION).glob("05*.md"))
    command = (*SODB, "serve", "--port", "0")
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as server:
        try:
            url = re.search(r"http://\S+", server.stdout.readline().decode())[0]
            urlopen(f"{url}{EDITION}/5.html").read()
            seconds = [
                _one_save(chapter, f"{url}{EDITION}/5.html", f"Prøve{n}") for n in range(RUNS)
            ]
        finally:
            server.terminate()
    print(f"save to page: median {statistics.median(seconds):.2f} s, worst {max(seconds):.2f} s")


def _one_save(chapter: Path, url: str, word: str) -> float:
    start = time.perf_counter()
    chapter.write_text(f"{chapter.read_text('utf-8')}\n{word}\n", "utf-8")
    while word.encode() not in urlopen(url).read():
        if time.perf_counter() - start > 30:
            sys.exit("The edit never showed.")
        time.sleep(0.05)
    return time.perf_counter() - start


def heaviest_page(site: Path) -> None:
    def size(path: Path) -> int:
        return len(gzip.compress(path.read_bytes()))

    loaded = re.compile(
        r'<(?:script|link rel="(?:stylesheet|icon)") (?:href|src)="(?!data:)([^"?]*)'
    )
    weights = {
        page: size(page)
        + sum(size(page.parent / name) for name in loaded.findall(page.read_text("utf-8")))
        for page in site.rglob("*.html")
    }
    page = max(weights, key=weights.__getitem__)
    print(f"heaviest page: {page.relative_to(site)}, {weights[page] / 1000:.0f} kB gzipped")


def main() -> None:
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})  # One core, for every command.
    compileall.compile_dir(Path(sodb.__file__).parent, quiet=1)  # As an installation does.
    with tempfile.TemporaryDirectory() as scratch:
        ours = copy_content(Path(scratch, "ours"))
        stock = stock_project(Path(scratch, "stock"), Path(sys.argv[1]) if sys.argv[1:] else None)
        tenfold = multiplied(Path(scratch, "tenfold"), 10)
        compare(
            RUNS,
            ("stock Material", STOCK, stock),
            ("one edition", ONE_EDITION, ours),
            ("one edition among ten times as many", ONE_EDITION, tenfold),
            ("one calculation", CALCULATION, ours),
            ("one calculation among ten times as many editions", CALCULATION, tenfold),
            ("sodb --help", (*SODB, "--help"), ours),
        )
        compare(1, ("everything, both languages", (*SODB, "build"), ours))
        heaviest_page(ours / "site")
        compare(1, ("everything in Danish", DANISH, ours), ("ten times that", DANISH, tenfold))
        save_latency(ours)


if __name__ == "__main__":
    main()
