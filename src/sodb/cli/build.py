"""`sodb build`."""

import sys
from pathlib import Path

import click

from sodb.app.build import Selection, build_site
from sodb.app.compiler import compile_content
from sodb.cli.options import PATH, Language, OnlyDocument, OnlyEdition, OnlyLang
from sodb.cli.output import counted, print_diagnostics, progress
from sodb.core.content import content_root
from sodb.core.diagnostics import UsageError


@click.command()
@click.option(
    "--out",
    type=PATH,
    default=Path("site"),
    show_default=True,
    metavar="DIR",
    help="A new or empty folder, or a site that sodb built.",
)
@OnlyDocument
@OnlyEdition
@OnlyLang
@click.option(
    "--site-url",
    default="",
    metavar="URL",
    help="Where the site will stand, for links in downloads.",
)
def command(
    out: Path, document: str | None, edition: str | None, lang: Language | None, site_url: str
) -> None:
    """Build the static site.

    Refuses if `sodb check` finds errors, but only leaves out a draft that has them.
    A failed build leaves the last good site as it was.
    """
    if site_url and not site_url.startswith(("https://", "http://")):
        raise UsageError(f"--site-url must start with https:// or http://, not '{site_url}'.")
    progress(f"Reading {content_root()}")
    selection = Selection(document, edition, lang.code if lang else None, site_url)
    compilation = compile_content(scope=selection.scope)
    pages = build_site(compilation, out, selection, progress)
    if errors := compilation.errors():
        print_diagnostics(errors, sys.stderr)
        progress("The draft has errors, so the site is built without it.")
    elif warnings := compilation.diagnostics():
        progress(f"{counted(len(warnings), 'warning')}; run 'sodb check' to see them.")
    print(f"Built {counted(pages, 'page')}. Open {out / 'index.html'}")
