"""Runs the stages that every command shares: read, link and check."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

from sodb.app.features import FEATURES, load_features
from sodb.core.check.library import check_library
from sodb.core.compilation import Compilation, ContentError
from sodb.core.content import content_root
from sodb.core.diagnostics import UsageError
from sodb.core.link.index import Index
from sodb.core.link.library import link_library
from sodb.core.model.library import Library
from sodb.core.model.text import Lang
from sodb.core.read.library import read_content
from sodb.core.read.reader import Reader
from sodb.core.read.scope import Scope

__all__ = ["Compilation", "ContentError", "compile_content", "load", "read_library"]


def read_library(reader: Reader, features: Iterable[str] = FEATURES) -> Library:
    return read_content(reader, load_features(features))


def compile_content(
    root: Path | None = None,
    *,
    features: Iterable[str] = FEATURES,
    left_out: Iterable[str] = (),
    scope: Scope | None = None,
) -> Compilation:
    """Read, link and check the content in `root`, by default where the commands find it.

    By default official/ is the current folder's, also when the shipped content is used.
    `left_out` are the keys of editions that are not to be read. With a `scope`, only that part
    is read, unless it has an error.
    """
    reader = Reader(
        (root or content_root()).resolve(),
        official_root=None if root else Path.cwd(),
        left_out=frozenset(left_out),
    )
    if not (reader.root / "regulation").is_dir():
        raise UsageError(f"{reader.root} has no folder 'regulation'.")
    if scope:
        narrow = replace(reader.without(()), scope=scope)
        compilation = _compile(narrow, tuple(features))
        if not compilation.errors():
            return compilation
    return _compile(reader, tuple(features))


def _compile(reader: Reader, features: tuple[str, ...]) -> Compilation:
    index = link_library(read_library(reader, features), reader.report)
    check_library(index, reader.report)
    if drafts := _drafts(index.library) - reader.left_out:
        return Compilation(index, reader, cache(lambda: _compile(reader.without(drafts), features)))
    return Compilation(index, reader)


def _drafts(library: Library) -> set[str]:
    """Their keys, also where edition.yml is unreadable. A document's only edition is not one."""
    keys = set()
    for document in library.documents.values():
        if document.latest.status != "draft":
            keys |= {edition.key for edition in document.editions if edition.status == "draft"}
            named = f"{document.id}/draft"
            if (library.root / "regulation" / named).is_dir() and document.latest.key != named:
                keys.add(named)
    return keys


def load(root: Path | None = None, lang: Lang = "da") -> Index:
    """The linked model of faultless content. Raises `ContentError` otherwise."""
    return compile_content(root).checked(lang)
