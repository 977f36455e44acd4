"""`sodb approve`."""

import sys
from datetime import datetime

import click

from sodb.app.compiler import compile_content
from sodb.app.editing import approve
from sodb.cli.options import DocumentOption, StrictOption
from sodb.cli.output import print_diagnostics, refusing
from sodb.core.content import editable_root
from sodb.core.diagnostics import UsageError
from sodb.editions.lifecycle import Approval

_DATE = click.DateTime(["%Y-%m-%d"])


@click.command()
@click.argument("date", type=_DATE, metavar="DATE", help="The date of approval.")
@click.option(
    "--source",
    default="Oplyst af udgavens redaktør.",
    show_default=True,
    help="Where the date comes from, in Danish; readers see it.",
)
@DocumentOption
@click.option("--in-force", type=_DATE, metavar="DATE", help="The date of entry into force.")
@click.option(
    "--in-force-source", default="", help="Where that date comes from, if not from --source."
)
@StrictOption
def command(
    date: datetime,
    source: str,
    document: str | None,
    in_force: datetime | None,
    in_force_source: str,
    strict: bool,
) -> None:
    """Record that the draft is approved: it is named by its date and becomes the latest.

    Refuses, and changes nothing, if the result would have errors. Lists the open warnings.
    """
    if in_force_source and not in_force:
        raise UsageError("--in-force-source needs --in-force.")
    approval = Approval(date.date(), source, in_force.date() if in_force else None, in_force_source)
    content = compile_content(editable_root())
    with refusing():
        done = approve(content, document, approval, strict)
    if done.warnings:
        print_diagnostics(done.warnings, sys.stderr)
    print("".join(f"Wrote {file}\n" for file in done.files), end="")
    folder = f"regulation/{content.index.library.document(document).id}/{approval.day}"
    print(f"The draft is now {folder}. Publish it with 'sodb release'.")
