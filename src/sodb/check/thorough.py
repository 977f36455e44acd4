"""The checks that `sodb check` adds. They find unfinished work, so a build does without them."""

from sodb.compiler import Compilation
from sodb.editions.released import check_releases
from sodb.model.text import LANGUAGES
from sodb.translate.apply import translate_library


def check_thoroughly(compilation: Compilation) -> None:
    """Skipped while there are errors, whose echoes would drown them."""
    index, reader = compilation.index, compilation.reader
    if any(fault.severity == "error" for fault in reader.report.diagnostics):
        return
    for lang in LANGUAGES[1:]:
        translate_library(index.library, lang, reader)
    check_releases(index, reader)
    if index.library.calculators:
        from sodb.calc.proofs import prove_calculators  # Imports sympy, which is slow.

        prove_calculators(index, reader.report)
