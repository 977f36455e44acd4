"""`sodb draft`."""

from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.app.editing import draft_of
from sodb.cli.options import DocumentOption
from sodb.core.content import editable_root
from sodb.core.edits import Edits
from sodb.editions.lifecycle import own_file, start_draft

_WHICH = "a calculator, plan or check, named by its id or its file"


def command(
    document: DocumentOption = None,
    change: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help=f"Give the draft its own copy of {_WHICH}."),
    ] = None,
    drop: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help=f"Let the draft go without {_WHICH}.")
    ] = None,
) -> None:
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
    lines = [f"Edit {own_file(content, draft, name, False, edits)}" for name in change or ()]
    lines += [f"Dropped by {own_file(content, draft, name, True, edits)}" for name in drop or ()]
    edits.apply()
    print("\n".join(lines))
