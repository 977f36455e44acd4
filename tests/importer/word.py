"""Makes Word files in the rulebook's layout."""

import io
import re
from itertools import count
from xml.sax.saxutils import escape

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Pt
from PIL import Image, ImageDraw

NAMESPACES = (
    f"{nsdecls('w', 'm', 'r', 'wp', 'a')} xmlns:v='urn:schemas-microsoft-com:vml' "
    "xmlns:wps='http://schemas.microsoft.com/office/word/2010/wordprocessingShape'"
)
RAISED = "<w:vertAlign w:val='superscript'/>"
_WHOLE_ROW = "<w:cantSplit/><w:trHeight w:val='260'/>"
_ids = count(1000)


def xml(source):
    """An element from XML whose namespaces are not declared."""
    return parse_xml(re.sub(r"^<[\w:]+", rf"\g<0> {NAMESPACES}", source))


def run(text, settings=""):
    pieces = (f"<w:t xml:space='preserve'>{escape(line)}</w:t>" for line in text.split("\n"))
    inner = "<w:br/>".join(pieces).replace("\t", "</w:t><w:tab/><w:t xml:space='preserve'>")
    return f"<w:r><w:rPr>{settings}</w:rPr>{inner}</w:r>"


def runs(text):
    """`^{...}` is raised. Text that starts with "<" is XML already."""
    if text.startswith(("<w:", "<m:")):
        return text
    pieces = enumerate(re.split(r"\^\{(.*?)\}", text))
    return "".join(run(piece, RAISED * (n % 2)) for n, piece in pieces if piece)


def paragraph(text, style="", settings=""):
    named = f"<w:pStyle w:val='{style}'/>" * bool(style)
    return f"<w:p><w:pPr>{named}{settings}</w:pPr>{runs(text)}</w:p>"


def math(text):
    return f"<m:r><m:t xml:space='preserve'>{escape(text)}</m:t></m:r>"


def fraction(above, below):
    return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"


def table(rows, widths=None, ruled=True, heading_rows=0, cell_settings=lambda row, column: ""):
    """A cell "<" joins the one to its left, and "^" the one above. None shortens a row."""
    widths = widths or [9000 // len(rows[0])] * len(rows[0])
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    sides = sides if ruled is True else ruled or ()
    borders = "".join(f"<w:{side} w:val='single' w:sz='4' w:color='000000'/>" for side in sides)
    written = []
    for y, row in enumerate(rows):
        cells = []
        for x, text in enumerate(row):
            if text not in ("<", None):
                span = next((n for n, c in enumerate(row[x + 1 :]) if c != "<"), len(row) - x - 1)
                opens = y + 1 < len(rows) and rows[y + 1][x] == "^"
                merge = "<w:vMerge/>" if text == "^" else "<w:vMerge w:val='restart'/>" * opens
                settings = f"<w:gridSpan w:val='{span + 1}'/>{merge}{cell_settings(y, x)}"
                inner = paragraph("" if text == "^" else text, "Celle")
                cells.append(f"<w:tc><w:tcPr>{settings}</w:tcPr>{inner}</w:tc>")
        before = next(n for n, text in enumerate(row) if text is not None)
        short = f"<w:gridBefore w:val='{before}'/>" * bool(before)
        repeated = "<w:tblHeader/>" * (y < heading_rows)
        written.append(
            f"<w:tr><w:trPr>{short}{_WHOLE_ROW}{repeated}</w:trPr>{''.join(cells)}</w:tr>"
        )
    grid = "".join(f"<w:gridCol w:w='{width}'/>" for width in widths)
    return (
        f"<w:tbl><w:tblPr><w:tblW w:w='{sum(widths)}' w:type='dxa'/><w:tblBorders>{borders}"
        f"</w:tblBorders><w:tblLayout w:type='fixed'/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
        f"{''.join(written)}</w:tbl>"
    )


def text_box(text, left=330, width=110, framed=False):
    """A box that floats beside its paragraph. The measures are in points."""
    line = "<a:solidFill><a:srgbClr val='000000'/></a:solidFill>" if framed else "<a:noFill/>"
    size = f"cx='{width * 12700}' cy='{50 * 12700}'"
    return (
        "<w:r><w:drawing><wp:anchor distL='114300' distR='114300' simplePos='0' behindDoc='0' "
        "relativeHeight='1' locked='0' layoutInCell='1' allowOverlap='1'>"
        "<wp:simplePos x='0' y='0'/>"
        f"<wp:positionH relativeFrom='column'><wp:posOffset>{left * 12700}</wp:posOffset>"
        "</wp:positionH><wp:positionV relativeFrom='paragraph'><wp:posOffset>0</wp:posOffset>"
        f"</wp:positionV><wp:extent {size}/><wp:wrapSquare wrapText='bothSides'/>"
        f"<wp:docPr id='{next(_ids)}' name='Boks'/><a:graphic><a:graphicData "
        "uri='http://schemas.microsoft.com/office/word/2010/wordprocessingShape'><wps:wsp>"
        f"<wps:cNvSpPr txBox='1'/><wps:spPr><a:xfrm><a:off x='0' y='0'/><a:ext {size}/></a:xfrm>"
        f"<a:prstGeom prst='rect'/><a:ln>{line}</a:ln></wps:spPr><wps:txbx><w:txbxContent>"
        f"{paragraph(text, 'Celle')}</w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp>"
        "</a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>"
    )


def drawing(*labels):
    """Lines, circles and labels, as Word's own shapes."""
    shapes = ["<v:line from='10,50' to='410,50'/>", "<v:line from='90,50' to='140,85'/>"]
    shapes += ["<v:line from='140,85' to='410,85'/>", "<v:line from='30,125' to='390,125'/>"]
    shapes += [f"<v:line from='{x},118' to='{x},132'/>" for x in (30, 210, 390)]
    for position, label in enumerate(labels):
        left = 30 + 120 * position
        shapes += [
            f"<v:oval style='position:absolute;left:{left};top:30;width:12;height:12'/>",
            f"<v:rect style='position:absolute;left:{left};top:{(4, 100)[position % 2]};width:110;"
            "height:22' stroked='f' filled='f'><v:textbox inset='0,0,0,0'><w:txbxContent>"
            f"{paragraph(label, 'Celle')}</w:txbxContent></v:textbox></v:rect>",
        ]
    group = "<v:group style='width:420pt;height:140pt' coordsize='420,140'>"
    return f"<w:r><w:pict>{group}{''.join(shapes)}</v:group></w:pict></w:r>"


def bitmap(colour, size=(600, 200), format="PNG"):
    """Its left half has the colour, and its right half is a sketch."""
    image = Image.new("RGB", size, "white")
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, 0, size[0] / 2, size[1]), colour)
    pen.ellipse((size[0] / 2, 0, size[0] - 1, size[1] - 1), outline="black", width=3)
    image.save(stream := io.BytesIO(), format)
    stream.seek(0)
    return stream


class Book:
    """A4, with rules in 11 point, background smaller and indented, a header and a footer."""

    def __init__(self, title="Prøveregler"):
        self.document = document = docx.Document()
        self._notes = []
        styles, section = document.styles, document.sections[0]
        section.page_width, section.page_height = Cm(21), Cm(29.7)
        section.left_margin, section.right_margin = Cm(3), Cm(2)
        section.top_margin = section.bottom_margin = Cm(3)
        styles["Normal"].font.name, styles["Normal"].font.size = "Liberation Sans", Pt(11)
        styles["Normal"].paragraph_format.space_after = Pt(8)
        styles["Normal"].paragraph_format.line_spacing = 1.08
        for name, size, indent in [("Baggrund", 9, 42), ("Celle", 8, 0), ("Overskrift", 13, 57)]:
            style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            style.base_style, style.font.size = styles["Normal"], Pt(size)
            style.paragraph_format.left_indent = Pt(indent)
        styles["Celle"].paragraph_format.space_after = Pt(2)
        styles["Overskrift"].font.bold = styles["Overskrift"].paragraph_format.keep_with_next = True
        styles["Overskrift"].paragraph_format.first_line_indent = Pt(-57)
        styles["Overskrift"].paragraph_format.space_before = Pt(12)
        header = section.header.paragraphs[0]
        header.add_run(f"{title}\t\t").font.size = Pt(8)
        header.add_run().add_picture(bitmap("navy", (90, 30)), width=Pt(60))
        page = f"<w:fldSimple w:instr='PAGE'>{run('1')}</w:fldSimple>"
        section.footer._element.append(
            xml(paragraph(run("Internt eksemplar\tSide ") + page, "Celle"))
        )

    def add(self, *blocks):
        """Each is a paragraph's text or runs, or the XML of a whole paragraph or table."""
        for block in blocks:
            whole = block.startswith(("<w:p>", "<w:tbl>", "<w:sdt>"))
            self.document.element.body.sectPr.addprevious(xml(block if whole else paragraph(block)))
        return self

    def heading(self, number, title, new_page=False):
        settings = "<w:pageBreakBefore/>" * new_page
        return self.add(paragraph(f"{number}\t{title}", "Overskrift", settings))

    def picture(self, stream, width=300):
        return self.document.add_picture(stream, width=Pt(width))

    def footnote(self, text):
        """The run that refers to a new footnote."""
        self._notes.append(text)
        reference = f"<w:footnoteReference w:id='{len(self._notes) + 1}'/>"
        return f"<w:r><w:rPr>{RAISED}</w:rPr>{reference}</w:r>"

    def turn_page(self):
        """What follows is on pages of the other direction."""
        section = self.document.add_section()
        section.page_width, section.page_height = section.page_height, section.page_width
        section.orientation = int(section.page_width > section.page_height)
        return self

    def save(self, path):
        if self._notes:
            self._write_notes()
        self.document.save(path)
        return path

    def _write_notes(self):
        sign = f"<w:r><w:rPr>{RAISED}</w:rPr><w:footnoteRef/></w:r>"
        notes = [
            f"<w:footnote w:type='{kind}' w:id='{n}'><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>"
            for n, kind in enumerate(["separator", "continuationSeparator"])
        ]
        for number, text in enumerate(self._notes, 2):
            inner = paragraph(sign + runs(f" {text}"), "Celle")
            notes.append(f"<w:footnote w:id='{number}'>{inner}</w:footnote>")
        data = f"<w:footnotes {NAMESPACES}>{''.join(notes)}</w:footnotes>".encode()
        main = self.document.part
        part = Part(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, data, main.package)
        main.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
