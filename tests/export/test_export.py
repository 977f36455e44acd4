"""`sodb export` and the downloads, on an invented regulation and on the shipped one."""

import csv
import io
import json
import re
import zipfile
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import reqif
import xmlschema
from reqif.parser import ReqIFParser
from support import sodb

from sodb.app.compiler import load
from sodb.export.formats import FORMATS, schema_bytes
from sodb.export.site import download_outputs
from sodb.export.source import Export
from sodb.render.outputs import Asset
from sodb.render.sheets import Sheet, csv_bytes, xlsx_bytes
from sodb.render.site import Site

SUFFIXES = ("xlsx", "csv", "reqif", "json", "schema.json")
TEXT = """
    # 5 Lygter
    ## 5.1 Master

    ::: rule 5.1-1 may Ø exception
    =SUM(A1) må stå på masten & på "foden", når a < b.
    :::

    ## 5.10 Højder

    ::: rule 5.10-1 shall S P for=lygte
    Lygten skal sidde mindst {{ height }} oppe.

    {{ steps }}

    ```values
    height: {min: 2.5 m}
    steps:
      inputs:
        speed: {title: Fart, unit: km/t}
      outputs:
        height: {title: Højde, unit: m, bound: min}
      rows:
        slow: [{max: 40}, 5.10-1:height]
        fast: [{upto: 80}, 4]
    ```
    :::

    ::: note 5.10-n1 reading
    Vi måler fra jorden.
    :::

    ::: rule 5.10-2 should
    Også stigen bør nå {{ 5.10-1:height }}.
    :::

    # 6 Ledig {vacant}
"""


@pytest.fixture
def root(content):
    return content(TEXT, {"regulation/objects.yml": "lygte: Lygte\n"})


@pytest.fixture
def export(root):
    index = load(root)
    return Export(Site(index), index.library.edition(), base_url="https://example.org/sodb/")


@pytest.fixture(scope="module")
def reqif_schema():
    folder = Path(reqif.__file__).parent
    schema = folder / "reqif_schema/reqif.xsd"
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder.parent)  # The schema's imports are relative to this folder.
        return xmlschema.XMLSchema(str(schema), base_url=str(folder.parent), allow="local")


def test_json_has_the_fixed_fields_and_typed_values(root):
    data = json.loads(sodb("export", "--format", "json", cwd=root).stdout)
    jsonschema.validate(data, json.loads(sodb("export", "--format", "schema", cwd=root).stdout))
    assert [(s["number"], s["state"]) for s in data["sections"]] == [
        ("5", "written"),
        ("5.1", "written"),
        ("5.10", "written"),
        ("6", "vacant"),
    ]
    rule, borrower = data["sections"][2]["rules"]
    assert (rule["id"], rule["force"], rule["basis"]) == ("5.10-1", "shall", ["S", "P"])
    assert rule["text"].startswith("Lygten skal sidde mindst 2,5 m oppe.\n")
    assert rule["notes"] == ["5.10-n1"]
    height = {"bound": "min", "value": 2.5, "unit": "m", "origin": None}
    assert rule["values"]["height"]["limits"] == [height]
    assert borrower["values"]["5.10-1:height"]["limits"] == [height]
    slow, fast = (row["cells"] for row in rule["values"]["steps"]["rows"])
    assert slow["height"]["limits"] == [{**height, "origin": "5.10-1:height"}]
    assert [(x["bound"], x["value"]) for x in fast["speed"]["limits"]] == [
        ("above", 40),
        ("max", 80),
    ]


@pytest.mark.parametrize(
    ("options", "ids"),
    [
        ("--level bn1", ["5.10-1"]),
        ("--level BN2,none", ["5.1-1", "5.10-2"]),
        ("--mark ø --mark S", ["5.1-1", "5.10-1"]),
        ("--chapter 5.1", ["5.1-1"]),
        ("--chapter 5 --force should", ["5.10-2"]),
        ("--object lygte", ["5.10-1"]),
        ("--exception", ["5.1-1"]),
        ("--no-exception --force may", []),
    ],
)
def test_filters(root, options, ids):
    data = json.loads(sodb("export", *options.split(), cwd=root).stdout)
    assert [rule["id"] for section in data["sections"] for rule in section["rules"]] == ids


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--object lygter", "Did you mean 'lygte'?"),
        ("--out rules.doc", "--format"),
        ("--base-url javascript:x", "https://"),
        ("--format csv --out regulation", "is a folder"),
    ],
)
def test_a_wrong_call_says_why(root, options, message):
    result = sodb("export", *options.split(), cwd=root)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_workbook_keeps_every_cell_as_text(root):
    sodb("export", "--out", "m.xlsx", "--base-url", "https://example.org/sodb", cwd=root)
    sheet = openpyxl.load_workbook(root / "m.xlsx").active
    headings, *rows = sheet.iter_rows()
    first, second, _ = ({h.value: c for h, c in zip(headings, row, strict=True)} for row in rows)
    assert (first["Tekst"].value[:8], first["Tekst"].data_type) == ("=SUM(A1)", "s")
    shown = ("Id", "Afsnit", "Mærker", "BN-niveau", "Status", "Dokumentation")
    assert [second[name].value for name in shown] == ["5.10-1", "5.10", "S P", "BN1", None, None]
    assert second["Afsnit"].number_format == "@"
    assert second["Link"].value == "https://example.org/sodb/demo/2030-01-01/5.html#5.10-1"
    assert second["Link"].hyperlink is not None
    assert sheet.auto_filter.ref == "A1:S4"


def test_csv_has_no_formula_and_no_bare_section_number(export):
    rows = list(csv.DictReader(io.StringIO(FORMATS["csv"].write(export).decode("utf-8-sig"))))
    assert rows[0]["Tekst"].startswith("'=SUM(A1)")
    assert (rows[1]["Afsnit"], rows[1]["Status"]) == ("5.10 Højder", "")
    assert rows[1]["Redaktionelle noter"] == "Vi måler fra jorden."


def test_odd_cells_stay_text():
    guarded = csv_bytes([["+1", "\t@a", "a;=b", "a\n-b"]]).decode("utf-8-sig")
    assert guarded == '"\'+1","\'\t@a","a;\'=b","a\n\'-b"\r\n'
    rows = [["h"], ["<r>x</r>"], ["y" * 40_000]]
    sheet = openpyxl.load_workbook(io.BytesIO(xlsx_bytes([Sheet("A", rows, [9])], "t"))).active
    assert sheet["A2"].value.strip() == "<r>x</r>"
    assert sheet["A3"].value.endswith("y […]")


def test_reqif_is_read_back(export, reqif_schema):
    xml = FORMATS["reqif"].write(export).decode()
    reqif_schema.validate(xml)
    bundle = ReqIFParser.parse_from_string(xml)
    (specification,) = bundle.core_content.req_if_content.specifications
    nodes = list(bundle.iterate_specification_hierarchy(specification))
    objects = [bundle.get_spec_object_by_ref(node.spec_object) for node in nodes]
    assert [(node.level, held.long_name) for node, held in zip(nodes, objects, strict=True)] == [
        (1, "5"),
        (2, "5.1"),
        (3, "5.1-1"),
        (2, "5.10"),
        (3, "5.10-1"),
        (3, "5.10-2"),
        (1, "6"),
    ]
    values = {a.definition_ref.split("-", 2)[2]: a.value for a in objects[4].attributes}
    assert values["ReqIF.ForeignID"] == "5.10-1"
    assert values["Marks"] == ["sodb-Marks-S", "sodb-Marks-P"]
    assert "mindst 2,5 m oppe" in values["ReqIF.Text"]
    assert "<xhtml:td>4 m</xhtml:td>" in values["ReqIF.Text"]


@pytest.mark.parametrize("name", ["json", "csv", "reqif", "xlsx"])
def test_every_format_says_whose_wording_it_is_and_has_no_clock(export, name):
    content = FORMATS[name].write(export)
    if name == "xlsx":
        archive = zipfile.ZipFile(io.BytesIO(content))
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
        assert not re.search(rb"\d\d:\d\d", archive.read("docProps/core.xml"))
        content = archive.read("xl/sharedStrings.xml")
    if name == "reqif":
        assert content.count(b"T00:00:00Z") == content.count(b"2030-01-01T") > 0
    assert b"ikke den officielle" in content


@pytest.mark.slow
def test_two_runs_give_the_same_bytes(root):
    for name in ("a.xlsx", "b.xlsx", "a.reqif", "b.reqif"):
        sodb("export", "--out", name, cwd=root, cold=True)
    for suffix in ("xlsx", "reqif"):
        assert (root / f"a.{suffix}").read_bytes() == (root / f"b.{suffix}").read_bytes()


def downloads(site, edition):
    """The files that the page offers, by name. matrix.js is data for the filter on the rules."""
    page, *assets = download_outputs(site, edition)
    folder = f"{edition.key}/downloads"
    assert page.path == f"{folder}.html"
    files = {asset.path.removeprefix(f"{folder}/"): asset for asset in assets}
    offered = re.findall(rf'{folder}/([^"]+)" download', page.body())
    assert sorted(files) == sorted([*offered, "matrix.js"])
    return {name: files[name] for name in offered}


def test_the_page_offers_every_download(export):
    files = downloads(export.site, export.edition)
    assert list(files) == [f"demo-2030-01-01-da.{suffix}" for suffix in SUFFIXES]
    _, *assets = download_outputs(export.site, export.edition)
    assert all(isinstance(asset, Asset) and asset.to_bytes() for asset in assets)


def test_an_edition_with_checks_offers_signal_lists_too(shipped):
    files = downloads(Site(shipped), shipped.library.edition("anl", "2024-07-15"))
    lists = ["signal-list-template.xlsx", "signal-list-example.csv"]
    assert list(files) == [*(f"anl-2024-07-15-da.{suffix}" for suffix in SUFFIXES), *lists]
    assert all(files[name].to_bytes() for name in lists)


@pytest.mark.slow
def test_every_shipped_edition_is_valid(shipped, reqif_schema):
    site = Site(shipped)
    validator = jsonschema.Draft202012Validator(json.loads(schema_bytes()))
    for edition in site.editions:
        export = Export(site, edition)
        data = json.loads(FORMATS["json"].write(export))
        validator.validate(data)
        if edition.key == "anl/2024-07-15":
            sections = {section["number"]: section for section in data["sections"]}
            assert len(sections) == 313 + 54
            assert "route-length" in sections["7.1"]["calculators"]
            xml = FORMATS["reqif"].write(export).decode()
            reqif_schema.validate(xml)
            objects = ReqIFParser.parse_from_string(xml).core_content.req_if_content.spec_objects
            assert len(objects) == len(sections) + len(list(edition.rules()))
