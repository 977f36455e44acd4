"""DOCX: reads a Word document as Word would print it."""

import io
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from sodb.core.diagnostics import UsageError
from sodb.official.importer.formats.word.document import Document
from sodb.official.importer.formats.word.package import Package
from sodb.official.importer.lines import Log, Source

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ParseError, ValueError, OverflowError)


def read_docx(data: bytes, log: Log) -> Source:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return Source("docx", Document(Package(archive), log).read())
    except (*_DAMAGE, RecursionError, NotImplementedError) as error:
        raise UsageError(f"is a damaged DOCX ({error}).") from None
    except RuntimeError:  # How zipfile says that it needs a password.
        raise UsageError("is encrypted. Save a copy without a password.") from None
