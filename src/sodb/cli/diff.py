"""`sodb diff`."""

from dataclasses import asdict
from enum import StrEnum

import click

from sodb.app.compiler import compile_content
from sodb.cli.options import DocumentOption, JsonOption, LangOption, Language, Word
from sodb.cli.output import print_json
from sodb.core.read.scope import Scope
from sodb.editions.diff import compare_editions
from sodb.editions.report import diff_data, diff_text
from sodb.official.changes import compare_wording
from sodb.official.changes_text import wording_text


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


@click.command()
@click.argument("old", help="The earlier edition, such as 2022-06-08.")
@click.argument("new", help="The later edition: a date, latest or draft.")
@DocumentOption
@LangOption
@JsonOption
@click.option(
    "--format",
    "output",
    type=Word(Format),
    default="text",
    show_default=True,
    help="json is the same as --json.",
)
def command(
    old: str, new: str, document: str | None, lang: Language, as_json: bool, output: Format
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
