"""Measures search: the cost of the index, the hit rate, and the time from a key to its results.

Run it from the repository's root, on an idle machine. See docs/search.md and docs/speed.md.
"""

import gzip
import os
import shutil
import statistics
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from sodb.app.build import Selection, build_site
from sodb.app.compiler import Compilation, compile_content
from sodb.app.manifest import site_outputs
from sodb.search.site import search_outputs

QUERIES = Path(__file__).resolve().parent.parent / "tests" / "search" / "queries"
FIELD = "[data-search] input"
RESULTS = "[data-search-results] [data-section]"
LONG_QUERIES = ("hvor langt skal et I-signal kunne ses ved 120 km/t", "sikkerhedsafstand PU 75 HKT")


def measure_index(compilation: Compilation) -> None:
    site = Selection("anl", "2024-07-15", "da").site(compilation, "da")
    site_outputs(site)  # As in a build, which has by then found each object's rules.
    start = time.process_time()
    files = [output.to_bytes() for output in search_outputs(site)]
    spent = time.process_time() - start
    size = sum(len(gzip.compress(file)) for file in files)
    print(f"2024 edition: {spent:.2f} s of processor time, {size / 1000:.0f} kB compressed")


def rows(name: str) -> list[list[str]]:
    lines = (QUERIES / f"{name}.tsv").read_text("utf-8").splitlines()[1:]
    return [line.split("\t") for line in lines]


def measure_keystrokes(page: Page) -> None:
    """The page's own processor time, which other work on the machine disturbs least."""
    devtools = page.context.new_cdp_session(page)
    devtools.send("Performance.enable", {"timeDomain": "threadTicks"})

    def clock() -> float:
        metrics = devtools.send("Performance.getMetrics")["metrics"]
        return 1000 * next(each["value"] for each in metrics if each["name"] == "TaskDuration")

    start = clock()
    page.focus(FIELD)
    page.keyboard.type("1")
    page.wait_for_selector(RESULTS)
    print(f"first use, loading included: {clock() - start:.0f} ms")
    delays = []
    for query in (*(query for query, _ in rows("given")), *LONG_QUERIES):
        page.keyboard.press("Control+A")
        times = [clock()]
        for key in query:
            page.keyboard.type(key)
            times.append(clock())
        delays += [after - before for before, after in pairwise(times)]
    print(
        f"{len(delays)} keystrokes: median {statistics.median(delays):.0f} ms, "
        f"95th percentile {statistics.quantiles(delays, n=20)[-1]:.0f} ms, "
        f"slowest {max(delays):.0f} ms"
    )


def measure_hits(page: Page, start: Path, names: tuple[str, ...]) -> None:
    page.goto(start.as_uri())
    page.fill(FIELD, "1")
    page.wait_for_selector(RESULTS)
    for name in names:
        cases = rows(name)
        right = {query: right_hits(page, query, wanted.split("|")) for query, wanted in cases}
        missed = [query for query, hits in right.items() if not any(hits[:1])]
        in_three = sum(any(hits[:3]) for hits in right.values())
        print(f"{name}: of {len(right)}, {len(right) - len(missed)} first, {in_three} in three")
        # Whoever tunes the ranking must not see what it misses in the held-out lists.
        if missed and not name.endswith(("held-out", "independent")):
            print(f"  not first: {', '.join(missed)}")


def right_hits(page: Page, query: str, wanted: list[str]) -> list[bool]:
    """For each hit that is shown, whether it is a wanted section."""
    page.fill(FIELD, query)
    shown = page.eval_on_selector_all(RESULTS, "hits => hits.map((hit) => hit.dataset.section)")
    return [section in wanted for section in shown]


def main() -> None:
    compilation = compile_content()
    measure_index(compilation)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        out = Path(folder, "site")
        build_site(compilation, out, Selection())
        chromium = os.environ.get("SODB_CHROMIUM") or shutil.which("chromium")
        quiet = ["--disable-background-networking", "--disable-component-update"]
        browser = playwright.chromium.launch(executable_path=chromium, args=quiet)
        page = browser.new_page()
        page.goto((out / "index.html").as_uri())
        measure_keystrokes(page)
        danish = ("given", "da-titles", "da-tuning", "da-held-out", "da-independent")
        measure_hits(page, out / "index.html", danish)
        measure_hits(
            page, out / "en" / "index.html", ("en-tuning", "en-held-out", "en-independent")
        )
        browser.close()


if __name__ == "__main__":
    main()
