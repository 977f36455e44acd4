"""`sodb init`."""

from pathlib import Path
from typing import Annotated

import typer

from sodb.app.starter import write_starter


def command(
    folder: Annotated[Path, typer.Argument(help="A new or empty folder.")] = Path(),
) -> None:
    """Start a rulebook of your own: a few rules, a calculator and a plan.

    It never overwrites a file.
    """
    for path in write_starter(folder):
        print(f"Wrote {path}")
    print("Edit the files, and run 'sodb check' and 'sodb serve' in that folder.")
