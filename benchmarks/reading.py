"""Measures how soon the longest pages can be used on a slow phone. See docs/site.md.

python benchmarks/reading.py SITE [PAGE ...]

SITE is a built site. The window is 360 px wide. Each page is loaded with Chromium's processor
slowed four times, which gives the wall time, and at full speed, which gives the main thread's CPU
time. Only the CPU time holds on a machine that is busy with other work.
"""

import os
import shutil
import statistics
import sys
import time
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

RUNS = 5
SLOWDOWN = 4
PAGES = ("5.html", "5.html#5.9.3-1", "rules.html", "rules.html?level=BN1")
EDITION = "anl/2024-07-15"
# Usable: loaded, with every script started, ten frames drawn, and nothing left for the main thread.
USABLE = """async () => {
  for (let frame = 0; frame < 10; frame += 1) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 5000 }));
}"""


def load(browser: Browser, url: str, slowdown: int) -> tuple[float, float]:
    """Wall and CPU seconds until the page is usable, in a new profile."""
    size = {"width": 360, "height": 740}
    with browser.new_context(viewport=size, is_mobile=True, has_touch=True) as context:
        page = context.new_page()
        tools = context.new_cdp_session(page)
        tools.send("Performance.enable", {"timeDomain": "threadTicks"})
        tools.send("Emulation.setCPUThrottlingRate", {"rate": slowdown})
        start = time.perf_counter()
        page.goto(url, timeout=120_000)
        page.evaluate(USABLE)
        wall = time.perf_counter() - start
        metrics = {m["name"]: m["value"] for m in tools.send("Performance.getMetrics")["metrics"]}
        return wall, metrics["ThreadTime"]


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder = (Path(sys.argv[1]).resolve() / EDITION).as_uri()
    path = os.environ.get("SODB_CHROMIUM") or shutil.which("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        for name in sys.argv[2:] or PAGES:
            url = f"{folder}/{name}"
            cpu = statistics.median(load(browser, url, 1)[1] for _ in range(RUNS))
            wall = statistics.median(load(browser, url, SLOWDOWN)[0] for _ in range(RUNS))
            print(
                f"{name}: {cpu:.2f} s CPU, so {cpu * SLOWDOWN:.2f} s when slowed; "
                f"wall time when slowed {wall:.2f} s"
            )
        browser.close()


if __name__ == "__main__":
    main()
