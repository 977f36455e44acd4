"""`sodb serve`."""

import sys
import threading
import webbrowser
from pathlib import Path
from typing import Annotated

import typer
import watchfiles

from sodb.build import Selection
from sodb.cli.options import OnlyDocument, OnlyEdition, OnlyLang
from sodb.cli.output import print_diagnostics, progress
from sodb.compiler import ContentError
from sodb.content import CONTENT_NAMES, content_root
from sodb.diagnostics import UsageError
from sodb.serve.preview import Preview
from sodb.serve.server import PreviewServer


def command(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free port.")] = 8000,
    open_browser: Annotated[bool, typer.Option("--open", help="Open it in a browser.")] = False,
    document: OnlyDocument = None,
    edition: OnlyEdition = None,
    lang: OnlyLang = None,
) -> None:
    """Serve the site on this machine only, and reload it whenever a source file is saved.

    While the source has errors, the browser shows them over the last good site.
    """
    root = content_root()
    preview = Preview(root, Selection(document, edition, lang.code if lang else None))
    with PreviewServer(preview, port) as server:
        progress(f"Reading {root}")
        # The first, empty batch of changes says that watching has begun, so no save is missed.
        saves = watchfiles.watch(
            root,
            watch_filter=lambda _, path: _is_content(Path(path), root),
            rust_timeout=200,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        )
        try:
            next(saves)
            _refresh(preview)
            threading.Thread(target=server.serve_forever, daemon=True).start()
            print(f"Serving on {server.url} (Ctrl+C stops)", flush=True)
            if open_browser:
                webbrowser.open(server.url)
            for _ in filter(None, saves):
                try:
                    _refresh(preview)
                except UsageError as error:
                    progress(f"sodb: {error}")
        except KeyboardInterrupt:
            progress("Stopped.")


def _is_content(path: Path, root: Path) -> bool:
    inside = any(path.is_relative_to(root / name) for name in CONTENT_NAMES)
    return inside and not path.name.startswith(".") and not path.name.endswith("~")


def _refresh(preview: Preview) -> None:
    try:
        preview.refresh()
    except ContentError as error:
        print_diagnostics(error.diagnostics, sys.stderr)
    else:
        progress("The site is up to date.")
