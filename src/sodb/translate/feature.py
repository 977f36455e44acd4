"""Registers the translations."""

from sodb.core.feature import Feature
from sodb.core.link.index import Index
from sodb.core.read.reader import Reader
from sodb.translate.apply import translate_library


def _check_catalogues(index: Index, reader: Reader) -> None:
    for lang in index.library.rulebook.languages[1:]:
        translate_library(index.library, lang, reader)


FEATURE = Feature(
    name="translations",
    folder="translations",
    localise=translate_library,
    check_unfinished=_check_catalogues,
)
