"""Holds the project to version 1 of its interfaces and formats, commit 6bf6c5f.

The files under v1/ were recorded with that commit. Never edit them to make a test pass.
"""

import importlib
import inspect
import json
import re
import shutil
from pathlib import Path

import pytest
from support import REPOSITORY, json_fields, sodb

V1 = Path(__file__).parent / "v1"


def recorded(name):
    return json.loads((V1 / f"{name}.json").read_text("utf-8"))


@pytest.fixture
def stored(tmp_path):
    """A content folder as version 1 wrote it, with a release record and imported text."""
    return shutil.copytree(V1 / "content", tmp_path / "content")


def test_every_module_can_be_imported_by_its_old_path():
    for module in recorded("modules"):
        assert importlib.import_module(module)


@pytest.mark.parametrize(("path", "parameters"), recorded("names").items())
def test_a_name_keeps_its_parameters(path, parameters):
    module, name = path.split(":")
    found = importlib.import_module(module)
    for part in name.split("."):
        found = getattr(found, part)
    if parameters is None:
        return
    now = list(inspect.signature(found).parameters.values())
    assert [p.name for p in now[: len(parameters)]] == [name for name, _ in parameters]
    optional = [is_optional for _, is_optional in parameters]
    for parameter, was_optional in zip(now, [*optional, *[True] * len(now)], strict=False):
        assert not was_optional or parameter.default is not parameter.empty, parameter


@pytest.mark.parametrize(("command", "flags"), recorded("flags").items())
def test_a_command_keeps_its_flags(command, flags):
    assert set(flags) <= set(re.findall(r"--[a-z][a-z-]+", sodb(command, "--help").stdout))


@pytest.mark.parametrize(("call", "fields"), recorded("fields").items())
def test_json_keeps_its_fields(call, fields, stored):
    folder, *arguments = call.split()
    result = sodb(*arguments, cwd=stored if folder == "stored" else REPOSITORY)
    assert set(fields) <= json_fields(json.loads(result.stdout))


def test_every_published_id_keeps_its_url(site):
    urls = json.loads((site / "ids.json").read_bytes())
    for address, rule_numbers in recorded("ids").items():
        page, section = address.split("#")
        rules = (f"{section.replace(' ', '-')}-{number}" for number in rule_numbers.split())
        for name in (section, *rules):
            assert urls[f"{page.rpartition('/')[0]}/{name}"] == f"{page}#{name.replace(' ', '-')}"


def test_every_published_file_is_still_there(site):
    files = [
        lang + f"{folder}/{name}".lstrip("/")
        for folder, names in recorded("files").items()
        for name in names.split()
        for lang in ("", "en/")
    ]
    files = [name.replace("-da.", "-en.") if name.startswith("en/") else name for name in files]
    assert [name for name in files if not (site / name).is_file()] == []


@pytest.mark.slow
@pytest.mark.parametrize("example", sorted(V1.glob("examples/*.txt")), ids=lambda path: path.stem)
def test_the_python_of_the_old_manual_runs(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(example.read_text("utf-8"), names)
    if example.stem == "model":
        found = names["index"].value(names["edition"], "7.2-5:overlap.high.length")
        assert found.value.amount.to("m") == 150
    elif example.stem == "calculator":
        assert (names["answer"].result, names["answer"].unit) == (200, "m")
    else:
        chapter = (tmp_path / "staged/docs/anl/2024-07-15/7.md").read_text("utf-8")
        assert "calc-route-length" in chapter


def test_stored_content_has_no_errors_and_its_release_record_holds(stored):
    faults = json.loads(sodb("check", "--json", cwd=stored).stdout)["diagnostics"]
    assert [fault for fault in faults if fault["severity"] == "error"] == []
    assert not {fault["code"] for fault in faults} & {"lost-id", "released-edition-changed"}
    assert not [fault for fault in faults if fault["code"].startswith("translation")]


def test_stored_content_opens_whole(stored):
    assert sodb("build", cwd=stored).returncode == 0
    danish = (stored / "site/demo/2030-01-01/1.html").read_text("utf-8")
    for part in ("til bom kræves der", "Vi måler fra", 'class="plan', "calc-warning"):
        assert part in danish
    assert "30\u00a0m" in (stored / "site/demo/2029-01-01/1.html").read_text("utf-8")
    assert "shall not dazzle" in (stored / "site/en/demo/2030-01-01/1.html").read_text("utf-8")
    answer = json.loads(sodb("calc", "warning", "speed=72", "--json", cwd=stored).stdout)
    assert answer["result"] == 180  # 72 km/t is 20 m/s, for 9 s.
