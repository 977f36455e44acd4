"""The sheets of an XLSX or ODS workbook.

The files are read here, in one pass, because the libraries either lose merged, hidden and struck
cells or hold every cell up to the furthest one in memory.
"""

import io
import zipfile

from sodb.verify.messages import ListError, say
from sodb.verify.sheet import Page
from sodb.verify.workbooks.ods import ods_pages
from sodb.verify.workbooks.xlsx import xlsx_pages

MAX_UNPACKED_BYTES = 200_000_000


def worksheets(data: bytes) -> list[Page]:
    """A damaged file raises whatever the standard library raises."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise ListError(say("unpacks_too_large", megabytes=MAX_UNPACKED_BYTES // 10**6))
    names = archive.namelist()
    if "xl/workbook.bin" in names:
        raise ListError(say("other_format", format="XLSB"))
    return ods_pages(archive) if "content.xml" in names else xlsx_pages(archive)
