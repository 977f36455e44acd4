"""The formats that an export can be written in."""

import json
from collections.abc import Callable
from pathlib import Path

from sodb.core.diagnostics import UsageError, suggest
from sodb.core.frozen import frozen
from sodb.export.data import export_data
from sodb.export.matrix import matrix_csv, matrix_xlsx
from sodb.export.reqif import reqif_bytes
from sodb.export.source import Export
from sodb.render.outputs import compact_json


@frozen
class Format:
    suffix: str
    write: Callable[[Export], bytes]


def json_bytes(export: Export, indent: int | None = None) -> bytes:
    """Without `indent` it is compact, and many times quicker to write."""
    data = export_data(export)
    if indent is None:
        return compact_json(data) + b"\n"
    return (json.dumps(data, ensure_ascii=False, indent=indent) + "\n").encode()


def schema_bytes() -> bytes:
    return Path(__file__).with_name("schema.json").read_bytes()


FORMATS = {
    "xlsx": Format(".xlsx", matrix_xlsx),
    "csv": Format(".csv", matrix_csv),
    "reqif": Format(".reqif", reqif_bytes),
    "json": Format(".json", json_bytes),
    "schema": Format(".schema.json", lambda export: schema_bytes()),
}


def export_bytes(export: Export, name: str, delimiter: str = ",", strictdoc: bool = False) -> bytes:
    """One format as it is written on request, where JSON is indented."""
    if name == "json":
        return json_bytes(export, indent=2)
    if name == "csv":
        return matrix_csv(export, delimiter)
    if name == "reqif":
        return reqif_bytes(export, strictdoc=strictdoc)
    if name not in FORMATS:
        raise UsageError(f"There is no format '{name}'. {suggest(name, FORMATS)}")
    return FORMATS[name].write(export)
