"""Makes a PNG of every figure in a built site, for looking them over, and times the renderer.

    python benchmarks/figures.py SITE OUT [--page] [--width 360] [--dark]
    python benchmarks/figures.py --time

Each picture is named after its SVG file. See docs/plans.md.
"""

import argparse
import shutil
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from sodb.app.compiler import load
from sodb.plans.site import plan_outputs
from sodb.render.site import Site


def from_files(page: Page, site: Path, out: Path) -> None:
    for path in sorted(site.glob("*/*/plans/*.svg")):
        page.goto(path.as_uri())
        page.locator("svg").screenshot(path=_picture(path, out))


def from_pages(page: Page, site: Path, out: Path) -> None:
    """Each figure as a reader meets it, the first time that it stands in a chapter."""
    for path in sorted(site.glob("*/*/*.html")):
        is_chapter = path.stem not in ("print", "calculators") and path.parts[-3] != "en"
        if is_chapter and '<figure class="plan"' in path.read_text("utf-8"):
            page.goto(path.as_uri())
            page.add_style_tag(content=".md-header { position: static }")
            for figure in page.locator("figure.plan").all():
                link = figure.locator("a[download]").get_attribute("href") or ""
                figure.screenshot(path=_picture((path.parent / link).resolve(), out))


def _picture(svg: Path, out: Path) -> Path:
    document, edition = svg.parts[-4:-2]
    return out / f"{document}_{edition}_{svg.stem}.png"


def time_renderer() -> None:
    compiled = load(Path.cwd())
    for edition in compiled.library.editions():
        started = time.process_time()
        outputs = [o for o in plan_outputs(Site(compiled), edition) if o.path.endswith(".svg")]
        size = sum(len(output.to_bytes()) for output in outputs)
        seconds = time.process_time() - started
        print(f"{edition.key}: {len(outputs)} files, {size / 1000:.0f} kB, {seconds:.2f} s of CPU")


def main() -> None:
    parser = argparse.ArgumentParser(description="Make a PNG of every figure in a built site.")
    parser.add_argument("site", type=Path, nargs="?", help="the site, or its en/ folder")
    parser.add_argument("out", type=Path, nargs="?", help="the folder for the pictures")
    parser.add_argument("--page", action="store_true", help="from the pages, not the SVG files")
    parser.add_argument("--width", type=int, default=1400, help="of the window, in pixels")
    parser.add_argument("--dark", action="store_true", help="in the dark colour scheme")
    parser.add_argument("--time", action="store_true", help="only time the renderer")
    options = parser.parse_args()
    if options.time:
        time_renderer()
        return
    if not options.out or not options.site.is_dir():
        parser.error("give the folder of a built site, and a folder for the pictures")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(
            viewport={"width": options.width, "height": 1400},
            color_scheme="dark" if options.dark else "light",
        )
        (from_pages if options.page else from_files)(page, options.site.resolve(), options.out)
        browser.close()
    print(f"{len(list(options.out.glob('*.png')))} pictures in {options.out}")


if __name__ == "__main__":
    main()
