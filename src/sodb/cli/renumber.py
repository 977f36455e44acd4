"""`sodb renumber`."""

from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.app.editing import renumber
from sodb.cli.options import DocumentOption
from sodb.cli.output import refusing
from sodb.core.content import editable_root


def command(
    old: Annotated[str, typer.Argument(help="The section's number in the draft, such as 7.2.1.")],
    new: Annotated[str, typer.Argument(help="Its new number.")],
    shift: Annotated[
        bool, typer.Option("--shift", help="Move the sections after it just as far.")
    ] = False,
    document: DocumentOption = None,
) -> None:
    """Renumber a section of the draft and its subsections, and rewrite what refers to them.

    Calculators, plans, checks and translations follow. Rules keep their ids.
    If anything cannot be rewritten, nothing is changed.
    """
    with refusing():
        numbers, files = renumber(compile_content(editable_root()), document, old, new, shift)
    for before, after in numbers.items():
        print(f"{before} is now {after}")
    for file in files:
        print(f"Wrote {file}")
