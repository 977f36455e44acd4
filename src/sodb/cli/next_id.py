"""`sodb next-id`."""

from enum import StrEnum
from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.cli.options import DocumentOption
from sodb.editions.next_id import next_id


class Kind(StrEnum):
    RULE = "rule"
    NOTE = "note"
    BACKGROUND = "background"


def command(
    section: Annotated[str, typer.Argument(help="The section's number, such as 7.2.")],
    kind: Annotated[Kind, typer.Option(help="The kind of block.")] = Kind.RULE,
    document: DocumentOption = None,
) -> None:
    """Print an id for a new block in a section: one that no edition has used."""
    content = compile_content(features=())
    if not content.index.library.documents:
        content.checked()
    print(next_id(content, content.index.library.document(document), section, kind))
