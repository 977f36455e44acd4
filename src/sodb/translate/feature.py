"""Registers the translations."""

from sodb.core.feature import Feature, on_demand
from sodb.core.link.index import Index
from sodb.core.read.reader import Reader

_translate = on_demand("sodb.translate.apply", "translate_library")


def _check_catalogues(index: Index, reader: Reader) -> None:
    for lang in index.library.rulebook.languages[1:]:
        _translate(index.library, lang, reader)


FEATURE = Feature(
    name="translations",
    folder="translations",
    localise=_translate,
    check_unfinished=_check_catalogues,
)
