"""`sodb translate`."""

from pathlib import Path

import click

from sodb.app.compiler import Compilation, compile_content
from sodb.cli.options import PATH
from sodb.cli.output import counted, progress
from sodb.core.content import editable_root
from sodb.core.diagnostics import ContentError, UsageError
from sodb.core.edits import Edits
from sodb.core.files import write_whole
from sodb.core.model.text import Lang
from sodb.translate.apply import untranslated
from sodb.translate.catalogue import catalogue_file, heading
from sodb.translate.review import pairs, review_page, review_text
from sodb.translate.update import add_blanks


@click.command()
@click.argument(
    "prefixes", nargs=-1, metavar="[PATH]...", help="Only source files whose path starts like this."
)
@click.option("--write", is_flag=True, help="Add the entries to the catalogues, to be filled in.")
@click.option("--review", is_flag=True, help="Show every text together with its translation.")
@click.option(
    "--out", type=PATH, metavar="FILE", help="Write the review as an HTML page with two columns."
)
def command(prefixes: tuple[str, ...], write: bool, review: bool, out: Path | None) -> None:
    """Print the Danish texts that have no English yet, as entries to fill in."""
    if write and (review or out):
        raise UsageError("Use --write or --review, not both.")
    content = compile_content(editable_root() if write else None)
    _, *others = content.index.library.rulebook.languages
    if not others:
        raise UsageError("regulation/rulebook.yml lists no language to translate into.")
    starts = tuple(Path(prefix).as_posix() for prefix in prefixes) or ("",)
    for lang in others:
        if review or out:
            _review(content, lang, starts, out)
        else:
            _missing(content, lang, starts, write)


def _review(content: Compilation, lang: Lang, starts: tuple[str, ...], out: Path | None) -> None:
    found, source = pairs(content, lang, starts), content.index.library.lang
    if out:
        write_whole(out, review_page(found, source, lang).encode())
        print(f"Wrote {counted(len(found), 'text')} to {out}.")
    else:
        print(review_text(found, source, lang), end="")


def _missing(content: Compilation, lang: Lang, starts: tuple[str, ...], write: bool) -> None:
    found = untranslated(content.index.library, lang, content.reader)
    missing = [(key, text) for key, text in found if text.at.file.startswith(starts)]
    missing.sort(key=lambda pair: pair[1].at.file)
    if write:
        # A text that could not be read would make its entry look unused.
        if errors := content.errors():
            raise ContentError(errors)
        edits = Edits(content.reader.root)
        add_blanks(content, lang, missing, edits)
        edits.apply()
        print("".join(f"Wrote to {file}\n" for file in edits.files), end="")
    else:
        file = ""
        for key, text in missing:
            if file != (file := catalogue_file(text, lang)):
                print(f"==> {file} <==\n")
            print(f"{heading(key, text)}\n{text.source}\n")
    progress(f"{counted(len(missing), 'text')} to translate.")
