"""`sodb draft`."""

from sodb.app.compiler import load
from sodb.cli.options import DocumentOption
from sodb.core.content import editable_root
from sodb.editions.lifecycle import start_draft


def command(document: DocumentOption = None) -> None:
    """Start the next edition: a draft that is a copy of the latest one."""
    library = load(editable_root()).library
    folder = start_draft(library, library.document(document)).relative_to(library.root)
    print(f"Started {folder}. Edit it, and see the changes with 'sodb diff latest draft'.")
