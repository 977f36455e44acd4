"""`sodb draft`."""

import click

from sodb.app.compiler import compile_content
from sodb.app.editing import draft_of
from sodb.cli.options import DocumentOption
from sodb.core.content import editable_root
from sodb.core.edits import Edits
from sodb.editions.lifecycle import own_file, start_draft

_WHICH = "a calculator, plan or check, named by its id or its file"


@click.command()
@DocumentOption
@click.option(
    "--change", multiple=True, metavar="NAME", help=f"Give the draft its own copy of {_WHICH}."
)
@click.option("--drop", multiple=True, metavar="NAME", help=f"Let the draft go without {_WHICH}.")
def command(document: str | None, change: tuple[str, ...], drop: tuple[str, ...]) -> None:
    """Start the next edition: a draft that is a copy of the latest one.

    With --change or --drop it works on the draft that is already there.
    """
    content = compile_content(editable_root())
    if not change and not drop:
        library = content.checked().library
        folder = start_draft(library, library.document(document)).relative_to(library.root)
        print(f"Started {folder}. Edit it, and see the changes with 'sodb diff latest draft'.")
        return
    _, draft = draft_of(content, document)
    edits = Edits(content.reader.root)
    lines = [f"Edit {own_file(content, draft, name, False, edits)}" for name in change]
    lines += [f"Dropped by {own_file(content, draft, name, True, edits)}" for name in drop]
    edits.apply()
    print("\n".join(lines))
