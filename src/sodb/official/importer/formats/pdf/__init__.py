"""PDF: reads each page as a reader sees it, and then the pages as one text."""

from functools import partial

import pypdfium2.raw as pdfium
from pypdfium2 import PdfDocument, PdfiumError

from sodb.core.diagnostics import UsageError
from sodb.official.importer.formats.pdf.body import Body
from sodb.official.importer.formats.pdf.figures import find_figures
from sodb.official.importer.formats.pdf.flow import Flow
from sodb.official.importer.formats.pdf.footnotes import Footnotes
from sodb.official.importer.formats.pdf.model import Page
from sodb.official.importer.formats.pdf.pages import read_page
from sodb.official.importer.formats.pdf.pieces import read_rows
from sodb.official.importer.formats.pdf.running import drop_running
from sodb.official.importer.formats.pdf.tables import find_tables
from sodb.official.importer.formats.pdf.view import crop
from sodb.official.importer.lines import Log, Progress, Source

PAGES = 1500


def read_pdf(data: bytes, log: Log, progress: Progress = lambda done, total: None) -> Source:
    try:
        document = PdfDocument(data)
        if len(document) > PAGES:
            raise UsageError(f"is too large: the limit is {PAGES:,} pages.")
        pages = []
        for number in range(1, len(document) + 1):
            pages.append(read_page(document, number, log))
            progress(number, len(document))
    except PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise UsageError("is encrypted. Save a copy without a password.") from None
        raise UsageError(f"is a damaged PDF ({str(error).rstrip('.')}).") from None
    if not any(page.words or page.grids for page in pages):
        raise UsageError("has no text; it may be a scan. Run text recognition (OCR) on it first.")
    if scanned := sum(page.scanned for page in pages):
        message = "their text may be misread, and their figures and tables are not found"
        log.doubt(None, f"{scanned} of the pages are scanned: {message}")
    return Source("pdf", _flow(document, pages, log).lines, wrapped=True, scanned=bool(scanned))


def _flow(document: PdfDocument, pages: list[Page], log: Log) -> Flow:
    rows = {page: read_rows(page.words) for page in pages}
    body = Body(rows.items())
    drop_running(rows, body, log)
    footnotes, figures = Footnotes(body, log), {}
    for page in pages:
        footnotes.take(page, read_rows(page.words))
        figures[page] = find_figures(page, body)
    tables = find_tables(pages)
    flow = Flow(pages, body, partial(crop, document), log)
    for page in pages:
        flow.add_page(page, figures[page], [t for t in tables if t.parts[0].page == page.number])
    return flow
