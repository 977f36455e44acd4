"""`sodb next-id`."""

from enum import StrEnum

import click

from sodb.app.compiler import compile_content
from sodb.cli.options import DocumentOption, Word
from sodb.editions.next_id import next_id


class Kind(StrEnum):
    RULE = "rule"
    NOTE = "note"
    BACKGROUND = "background"


@click.command()
@click.argument("section", help="The section's number, such as 7.2.")
@click.option(
    "--kind", type=Word(Kind), default="rule", show_default=True, help="The kind of block."
)
@DocumentOption
def command(section: str, kind: Kind, document: str | None) -> None:
    """Print an id for a new block in a section: one that no edition has used."""
    content = compile_content(features=())
    if not content.index.library.documents:
        content.checked()
    print(next_id(content, content.index.library.document(document), section, kind))
