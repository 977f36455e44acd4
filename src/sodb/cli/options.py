"""Options that several commands share."""

from enum import StrEnum
from typing import Annotated

import typer

from sodb.core.model.text import Lang


class Language(StrEnum):
    DA = "da"
    EN = "en"

    @property
    def code(self) -> Lang:
        return "en" if self is Language.EN else "da"


DocumentOption = Annotated[
    str | None,
    typer.Option("--document", metavar="ID", help="The document; by default the main one, anl."),
]
EditionOption = Annotated[
    str | None,
    typer.Option("--edition", metavar="DATE", help="The edition; by default the latest."),
]
LangOption = Annotated[Language, typer.Option("--lang", help="The language of the texts.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON for other programs.")]
StrictOption = Annotated[bool, typer.Option("--strict", help="Refuse on warnings too.")]

OnlyDocument = Annotated[
    str | None, typer.Option("--document", metavar="ID", help="Only this document, such as anl.")
]
OnlyEdition = Annotated[
    str | None, typer.Option("--edition", metavar="DATE", help="Only this edition.")
]
OnlyLang = Annotated[Language | None, typer.Option("--lang", help="Only this language.")]
