from dataclasses import replace

from sodb.model.library import Library
from sodb.model.text import Lang
from sodb.read.reader import Reader


def translate_library(library: Library, lang: Lang, reader: Reader) -> Library:
    return replace(library, lang=lang)
