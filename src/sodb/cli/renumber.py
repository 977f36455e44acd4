"""`sodb renumber`."""

import click

from sodb.app.compiler import compile_content
from sodb.app.editing import renumber
from sodb.cli.options import DocumentOption
from sodb.cli.output import refusing
from sodb.core.content import editable_root


@click.command()
@click.argument("old", help="The section's number in the draft, such as 7.2.1.")
@click.argument("new", help="Its new number.")
@click.option("--shift", is_flag=True, help="Move the sections after it just as far.")
@DocumentOption
def command(old: str, new: str, shift: bool, document: str | None) -> None:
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
