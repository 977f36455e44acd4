"""What `import sodb` offers."""

import inspect
import subprocess
import sys

import pytest
from support import REPOSITORY

import sodb


def test_a_name_is_both_a_function_and_its_old_module(content, tmp_path):
    import sodb.build

    import sodb.export.formats
    import sodb.verify.run

    assert sodb.export.formats.FORMATS["csv"].suffix == ".csv"
    assert callable(sodb.verify.run.verify) and callable(sodb.build.build_site)
    assert next(iter(inspect.signature(sodb.verify).parameters)) == "signal_list"
    assert sodb.build(tmp_path / "site", root=content(), lang="da") > 0
    assert (tmp_path / "site/demo/2030-01-01/1.html").is_file()


def test_an_old_path_gives_the_same_classes():
    from sodb.model.document import Block

    from sodb.core.model import document

    assert Block is document.Block


def test_faults_are_exceptions(shipped, content):
    with pytest.raises(sodb.InputError):
        sodb.calculate("route-length", speed="fast", index=shipped)
    with pytest.raises(sodb.UsageError, match="route-length"):
        sodb.calculate("route-lenght", speed=80, index=shipped)
    with pytest.raises(sodb.UsageError, match="no format"):
        sodb.export("pdf", index=shipped)
    with pytest.raises(sodb.ContentError, match="dead reference"):
        sodb.load(content("# 1 Start\nSe afsnit 9.9.\n"))


def test_importing_it_loads_no_feature():
    code = "import sodb, sys; print(*[m for m in sys.modules if m.startswith('sodb.')])"
    result = subprocess.run(
        [sys.executable, "-c", code], cwd=REPOSITORY, capture_output=True, text=True
    )
    assert result.stdout.split() == ["sodb._forwards"]
