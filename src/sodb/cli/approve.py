"""`sodb approve`."""

from datetime import datetime
from typing import Annotated

import typer

from sodb.app.compiler import load
from sodb.cli.options import DocumentOption
from sodb.core.content import editable_root
from sodb.editions.lifecycle import approve_draft


def command(
    date: Annotated[datetime, typer.Argument(formats=["%Y-%m-%d"], help="The date of approval.")],
    source: Annotated[
        str, typer.Option(help="Where the date comes from, in Danish; readers see it.")
    ] = "Oplyst af udgavens redaktør.",
    document: DocumentOption = None,
) -> None:
    """Record that the draft is approved: it is named by its date and becomes the latest."""
    library = load(editable_root()).library
    folder = approve_draft(library, library.document(document), date.date(), source)
    print(f"The draft is now {folder.relative_to(library.root)}. Publish it with 'sodb release'.")
