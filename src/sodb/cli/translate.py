"""`sodb translate`."""

from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.cli.output import counted, progress
from sodb.translate.apply import untranslated
from sodb.translate.catalogue import catalogue_file, heading


def command(
    prefixes: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PATH]...", help="Only source files whose path starts like this."),
    ] = None,
) -> None:
    """Print the Danish texts that have no English yet, as entries to fill in."""
    compilation = compile_content()
    missing = [
        (key, text)
        for key, text in untranslated(compilation.index.library, "en", compilation.reader)
        if text.at.file.startswith(tuple(prefixes or [""]))
    ]
    file = ""
    for key, text in sorted(missing, key=lambda pair: pair[1].at.file):
        if file != (file := catalogue_file(text, "en")):
            print(f"==> {file} <==\n")
        print(f"{heading(key, text)}\n{text.source}\n")
    progress(f"{counted(len(missing), 'text')} to translate.")
