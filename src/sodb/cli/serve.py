"""`sodb serve`."""

import sys
import threading
import webbrowser

import click

from sodb.app.build import Selection
from sodb.app.compiler import ContentError
from sodb.app.serve.preview import Preview
from sodb.app.serve.server import PreviewServer
from sodb.app.serve.watch import saves
from sodb.cli.options import Language, OnlyDocument, OnlyEdition, OnlyLang
from sodb.cli.output import print_diagnostics, progress
from sodb.core.content import content_root
from sodb.core.diagnostics import UsageError


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0 picks a free port.",
)
@click.option("--open", "open_browser", is_flag=True, help="Open it in a browser.")
@OnlyDocument
@OnlyEdition
@OnlyLang
def command(
    port: int, open_browser: bool, document: str | None, edition: str | None, lang: Language | None
) -> None:
    """Serve the site on this machine only, and reload it whenever a source file is saved.

    While the source has errors, the browser shows them over the last good site.
    """
    preview = Preview(Selection(document, edition, lang.code if lang else None))
    with PreviewServer(preview, port) as server:
        progress(f"Reading {content_root()}")
        changes = saves()
        try:
            next(changes)
            _refresh(preview)
            threading.Thread(target=server.serve_forever, daemon=True).start()
            print(f"Serving on {server.url} (Ctrl+C stops)", flush=True)
            if open_browser:
                webbrowser.open(server.url)
            for _ in changes:
                try:
                    _refresh(preview)
                except UsageError as error:
                    progress(f"sodb: {error}")
        except KeyboardInterrupt:
            progress("Stopped.")


def _refresh(preview: Preview) -> None:
    try:
        preview.refresh()
    except ContentError as error:
        print_diagnostics(error.diagnostics, sys.stderr)
    else:
        progress("The site is up to date.")
