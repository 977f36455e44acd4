"""Options that several commands share, as decorators, and the types of their values."""

from enum import StrEnum
from pathlib import Path

import click

from sodb.core.model.text import Lang


class Language(StrEnum):
    DA = "da"
    EN = "en"

    @property
    def code(self) -> Lang:
        return "en" if self is Language.EN else "da"


class Word(click.Choice[str]):
    """One of an enum's values, typed in either case. The command gets the member."""

    def __init__(self, words: type[StrEnum]) -> None:
        super().__init__([word.value for word in words], case_sensitive=False)
        self._words = words

    def convert(
        self, value: object, param: click.Parameter | None, ctx: click.Context | None
    ) -> StrEnum:
        return self._words(super().convert(str(value), param, ctx))


PATH = click.Path(path_type=Path)

DocumentOption = click.option(
    "--document", metavar="ID", help="The document; by default the main one, anl."
)
EditionOption = click.option(
    "--edition", metavar="DATE", help="The edition; by default the latest."
)
LangOption = click.option(
    "--lang",
    type=Word(Language),
    default="da",
    show_default=True,
    help="The texts' language.",
)
JsonOption = click.option("--json", "as_json", is_flag=True, help="Print JSON for other programs.")
StrictOption = click.option("--strict", is_flag=True, help="Refuse on warnings too.")

OnlyDocument = click.option("--document", metavar="ID", help="Only this document, such as anl.")
OnlyEdition = click.option("--edition", metavar="DATE", help="Only this edition.")
OnlyLang = click.option("--lang", type=Word(Language), help="Only this language.")
