"""The checks that `sodb check` adds. They find unfinished work, so a build does without them."""

from sodb.core.check.markup import check_markup
from sodb.core.check.numbering import check_numbering
from sodb.core.check.relations import check_named_objects
from sodb.core.check.wording import check_wording
from sodb.core.compilation import Compilation


def check_unfinished_work(compilation: Compilation) -> None:
    """Skipped while there are errors, whose echoes would drown them."""
    index, reader = compilation.index, compilation.reader
    if any(fault.severity == "error" for fault in reader.report.diagnostics):
        return
    for edition in index.library.editions():
        for check in (check_markup, check_named_objects, check_numbering, check_wording):
            check(index, edition, reader.report)
    for feature in index.library.features:
        if feature.check_unfinished:
            feature.check_unfinished(index, reader)
