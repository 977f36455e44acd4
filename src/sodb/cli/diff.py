"""`sodb diff`."""

from dataclasses import asdict
from enum import StrEnum
from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.cli.options import DocumentOption, JsonOption, LangOption, Language
from sodb.cli.output import print_json
from sodb.core.read.scope import Scope
from sodb.editions.diff import compare_editions
from sodb.editions.report import diff_data, diff_text
from sodb.official.changes import compare_wording
from sodb.official.changes_text import wording_text


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


def command(
    old: Annotated[str, typer.Argument(help="The earlier edition, such as 2022-06-08.")],
    new: Annotated[str, typer.Argument(help="The later edition: a date, latest or draft.")],
    document: DocumentOption = None,
    lang: LangOption = Language.DA,
    as_json: JsonOption = False,
    output: Annotated[
        Format, typer.Option("--format", help="json is the same as --json.")
    ] = Format.TEXT,
) -> None:
    """Show the rules added, removed and changed between two editions, word by word.

    If official/ has both editions, their official wording is compared too.
    """
    index = compile_content(scope=Scope(document, (old, new))).checked(lang.code)
    diff = compare_editions(index, *(index.library.edition(document, name) for name in (old, new)))
    wording = compare_wording(index, diff)
    if as_json or output is Format.JSON:
        print_json({**diff_data(index, diff), "official": asdict(wording) if wording else None})
    else:
        print(diff_text(index, diff), end="")
        if wording:
            print(f"\n{wording_text(wording)}", end="")
