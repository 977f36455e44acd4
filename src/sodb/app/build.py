"""Builds the site from a compilation."""

import tempfile
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from sodb.app.compiler import Compilation
from sodb.app.manifest import site_outputs
from sodb.app.offline.stamp import stamp_build
from sodb.core.diagnostics import UsageError
from sodb.core.frozen import frozen
from sodb.core.model.text import LANGUAGES, Lang
from sodb.core.parallel import Job, run_jobs
from sodb.core.read.scope import Scope
from sodb.render.outputs import Asset, Output, Page
from sodb.render.site import Site
from sodb.render.theme.layouts import has_own_theme, write_pages
from sodb.render.theme.mkdocs_run import run_mkdocs
from sodb.render.theme.publish import replacing
from sodb.render.theme.staging import stage, write_assets


@frozen
class Selection:
    """What to build; None means all. An edition without a document is the main document's."""

    document: str | None = None
    edition: str | None = None
    lang: Lang | None = None
    # Where the site will stand. By default `site_url` in mkdocs.yml.
    site_url: str = ""

    @property
    def folders(self) -> dict[Lang, str]:
        """Each language's folder, for a rulebook that has every language."""
        return self.folders_among(LANGUAGES)

    def folders_among(self, languages: tuple[Lang, ...]) -> dict[Lang, str]:
        """Each language's folder. The first or only language stands at the root."""
        if self.lang and self.lang not in languages:
            raise UsageError(f"The rulebook has no '{self.lang}', only {', '.join(languages)}.")
        first, *others = (self.lang,) if self.lang else languages
        return {first: "", **{lang: f"{lang}/" for lang in others}}

    @property
    def scope(self) -> Scope | None:
        """What must be read to build it. The page of changes needs the editions before."""
        return Scope(self.document, (self.edition,), history=True) if self.edition else None

    def site(self, compilation: Compilation, lang: Lang) -> Site:
        index = compilation.checked(lang)
        library = index.library
        editions = tuple(library.editions())
        if self.edition is not None:
            editions = (library.edition(self.document, self.edition),)
        elif self.document is not None:
            editions = library.document(self.document).held
        languages = tuple(self.folders_among(library.rulebook.languages))
        return Site(index, editions, languages, self.site_url)


def build_site(
    compilation: Compilation,
    out: Path,
    selection: Selection | None = None,
    progress: Callable[[str], None] = lambda message: None,
    *,
    preview: bool = False,
) -> int:
    """Replace the site in `out`, and return its number of pages.

    A `preview` gets no build id, so no browser saves it.
    Raises `ContentError` or `UsageError`. On any failure `out` stays as it was.
    """
    selection = selection or Selection()
    folders = selection.folders_among(compilation.index.library.rulebook.languages)
    sites = [selection.site(compilation, lang) for lang in folders]
    pages = 0
    with replacing(out) as fresh:
        jobs: list[Job] = []
        for site in sites:
            outputs, folder = site_outputs(site), fresh / folders[site.lang]
            count = sum(isinstance(output, Page) for output in outputs.values())
            progress(f"Writing {count} pages ({site.lang})")
            pages += count
            apart = {p: a for p, a in outputs.items() if isinstance(a, Asset) and a.standalone}
            themed = [path for path in outputs if path not in apart]
            jobs.append(partial(write_themed, site, outputs, themed, folder))
            jobs.append(partial(write_assets, apart.values(), folder))
        run_jobs(jobs)
        if not preview:
            stamp_build(fresh, {folders[site.lang]: site for site in sites})
    return pages


def write_themed(site: Site, outputs: Mapping[str, Output], paths: list[str], out: Path) -> None:
    """Write the outputs at `paths` to `out`, with the theme's own files."""
    if has_own_theme(site):
        own_layout = site.sources.is_own("theme/main.html")
        with tempfile.TemporaryDirectory(prefix="sodb-") as staging:
            run_mkdocs(stage(site, outputs, paths, Path(staging)), out, stock_files=own_layout)
        return
    chosen = [outputs[path] for path in paths]
    write_pages(site, outputs, [page for page in chosen if isinstance(page, Page)], out)
    write_assets((asset for asset in chosen if isinstance(asset, Asset)), out)
