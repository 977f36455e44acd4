"""`sodb init`."""

from pathlib import Path

import click

from sodb.app.starter import write_starter
from sodb.cli.options import PATH


@click.command()
@click.argument("folder", type=PATH, default=Path(), help="A new or empty folder.")
def command(folder: Path) -> None:
    """Start a rulebook of your own: a few rules, a calculator and a plan.

    It never overwrites a file.
    """
    for path in write_starter(folder):
        print(f"Wrote {path}")
    print("Edit the files, and run 'sodb check' and 'sodb serve' in that folder.")
