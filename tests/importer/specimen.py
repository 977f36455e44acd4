"""An invented rulebook about ferries: our outline of it, and its text as text, PDF and DOCX."""

import io
import re
from collections import Counter
from xml.sax.saxutils import escape

from PIL import Image

OUTLINE = """\
# 1 Indledning
## 1.1 Gyldighed
Rampen, landgangen og fortøjningen hører til færgelejet. Kaptajnen måler afstanden.
## 1.2 Ikrafttræden
## Anl 01 01 Måling af færgelejer
# 2 Ramper
## 2.1 Hældning
## 2.2 Ledig {vacant}
## 2.3 Afstand mellem rampen og den yderste pullert ved lejer, der bruges af flere rederier
# 3 Lanterner
"""
NUMBERS = re.findall(r"^#+ (Anl \d\d \d\d|[\d.]+)", OUTLINE, re.MULTILINE)
HINTS = """\
own_date: er vedtaget
replaced_date: afløser udgaven
marks: {S: [5, ⁵], T: [†, ⁷], Ø: [O, ø, 0]}
legend: vist som
split_words: true
characters: {ó: '"', Þ: æ}
misspellings: {pulert*: pullert, land gang: landgang}
uncertain: {ca 34 m: it may be a fraction}
tables: {2.1: ["A1:C3 B1:C1 A2:A3"]}
"""
RULE = (
    "Rampen skal kunne bære en fuldt lastet sættevogn, også når vandstanden ændrer sig under "
    "lastningen, og færgen derfor ligger skævt i lejet i længere tid end ventet."
)
BACKGROUND = (
    "Kravet stammer fra en vinter, hvor isen skruede op i lejet og løftede rampen så højt, at "
    "ingen kunne køre fra borde, før tøvejret satte ind tre døgn senere."
)
# Each part is a heading, a rule, background, an item of either, or a table.
PARTS = [
    ("heading", "1 Indledning"),
    ("heading", "1.1 Gyldighed"),
    ("rule", "Reglerne gælder for alle færgelejer på øen."),
    ("background", BACKGROUND),
    ("heading", "1.2 Ikrafttræden"),
    ("rule", "Udgaven er vedtaget den 1. januar 2030."),
    ("heading", "Anl 01 01 Måling af færgelejer"),
    ("heading", "1 Værktøj"),
    ("rule", "Der måles med stålbånd."),
    ("heading", "2 Eksempler"),
    ("heading", "2.1 Små lejer"),
    ("rule", "Et lille leje måles fra land."),
    ("heading", "2 Ramper"),
    ("heading", "2.1 Hældning^{S T}"),
    ("rule", RULE + "^{S}"),
    ("rule", "Hældningen aflæses"),
    ("rule item", "ved højvande"),
    ("rule item", "ved lavvande."),
    ("table", [["Vogn", "Hældning", None], ["Bus", "4", "5"], ["Bil", "6", "7"]]),
    *[("background", BACKGROUND)] * 30,
    ("heading", "2.2 Ledig"),
    ("heading", OUTLINE.splitlines()[-2].removeprefix("## ")),
    *[("rule", RULE)] * 25,
    ("heading", "3 Lanterner"),
    ("rule", "Lanternen tændes ved solnedgang, se afsnit 2.1."),
    ("background item", "tidligere brugtes petroleum"),
]


def as_text(parts=PARTS):
    def written(kind, text):
        if kind == "table":
            return "\n".join("\t".join(cell or "" for cell in row) for row in text)
        return f"- {text}" if kind.endswith("item") else text

    return "\n\n".join(written(*part) for part in parts) + "\n"


def write_pdf(path, parts=PARTS, title="Prøveregler", **options):
    """Rules in 11 point; background in 9 point and indented; a header and a footer."""
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

    def flowable(kind, text):
        if kind == "table":
            spans = [
                ("SPAN", (x - 1, y), (x, y))
                for y, row in enumerate(text)
                for x, cell in enumerate(row)
                if cell is None
            ]
            cells = [[flowable("cell", cell or "") for cell in row] for row in text]
            return Table(cells, style=[("GRID", (0, 0), (-1, -1), 0.5, "black"), *spans])
        size = {"heading": 13, "rule": 11, "cell": 8}.get(kind.split()[0], 9)
        indent = 40 * kind.startswith("background")
        style = ParagraphStyle(kind, fontSize=size, leading=1.2 * size, spaceAfter=8)
        style.fontName = "Helvetica-Bold" if kind == "heading" else "Helvetica"
        style.bulletIndent, style.leftIndent = indent, indent + 14 * kind.endswith("item")
        words = re.sub(r"\^\{(.*?)\}", r"<super>\1</super>", escape(text))
        return Paragraph(words, style, bulletText="•" if kind.endswith("item") else None)

    def frame(canvas, document):
        canvas.setFont("Helvetica", 8)
        canvas.drawString(72, 800, title)
        canvas.drawString(72, 40, f"Internt eksemplar, side {document.page}")

    story = [flowable(*part) for part in parts]
    SimpleDocTemplate(str(path), **options).build(story, onFirstPage=frame, onLaterPages=frame)
    return path


def write_docx(path, parts=PARTS, title="Prøveregler"):
    """The same layout, with the background's size and indent in a style."""
    import docx
    from docx.enum.style import WD_STYLE_TYPE
    from docx.shared import Pt

    document = docx.Document()
    document.styles["Normal"].font.size = Pt(11)
    small = document.styles.add_style("Baggrund", WD_STYLE_TYPE.PARAGRAPH)
    small.font.size, small.paragraph_format.left_indent = Pt(9), Pt(40)
    bullet = document.styles.add_style("Baggrundspunkt", WD_STYLE_TYPE.PARAGRAPH)
    bullet.base_style, bullet.font.size = document.styles["List Bullet"], Pt(9)
    bullet.paragraph_format.left_indent = Pt(54)
    styles = {"heading": "Heading 2", "rule": "Normal", "rule item": "List Bullet"}
    styles |= {"background": small, "background item": bullet}
    document.sections[0].header.paragraphs[0].text = title
    document.sections[0].footer.paragraphs[0].text = "Internt eksemplar"
    for kind, text in parts:
        if kind == "table":
            table = document.add_table(len(text), len(text[0]))
            for row, cells in zip(table.rows, text, strict=True):
                for x, cell in enumerate(cells):
                    if cell is None:
                        row.cells[x - 1].merge(row.cells[x])
                    else:
                        row.cells[x].text = cell
            continue
        paragraph = document.add_paragraph(style=styles[kind])
        for position, piece in enumerate(re.split(r"\^\{(.*?)\}", text)):
            paragraph.add_run(piece).font.superscript = bool(position % 2)
    document.save(path)
    return path


def words(text):
    return Counter(re.findall(r"[^\W_]+", text))


def unaccounted(source, imported):
    """The words that were lost, and those that were added, without a repair that says so."""
    written = "\n".join(imported.files.values())
    written = re.sub(r"^:::.*|\{marks=|\]\(none:\)", " ", written, flags=re.MULTILINE)
    before = words(source) + words(" ".join(repair.after for repair in imported.repairs))
    after = words(written) + words(" ".join(repair.before for repair in imported.repairs))
    return dict(before - after), dict(after - before)


def texts(section):
    return [paragraph.plain for paragraph in section.paragraphs]


def cells(paragraph):
    """A table's cells as they are written, with "<" and "^" where one is covered by another."""
    head, _, *rows = paragraph.text.source.replace("<br>", "\v").split("\n")
    lines = [head, *rows] if head.strip("| ") else rows
    return [[c.strip().replace("\v", "\n") for c in line[1:-1].split("|")] for line in lines]


def size_of(image):
    return Image.open(io.BytesIO(image)).size


def colour_of(image):
    """The colour a quarter of the way in, half-way down."""
    bitmap = Image.open(io.BytesIO(image)).convert("RGB")
    return bitmap.getpixel((bitmap.width // 4, bitmap.height // 2))
