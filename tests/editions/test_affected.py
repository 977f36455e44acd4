"""One value changed in a draft: the diff names what follows it, and only the draft moves."""

import json
import shutil

from support import REPOSITORY, sodb


def test_a_changed_overlap_reaches_rules_calculators_and_plans(tmp_path):
    for name in ("regulation", "calculators", "plans"):
        shutil.copytree(REPOSITORY / name, tmp_path / name)
    assert sodb("draft", cwd=tmp_path).returncode == 0
    (chapter,) = (tmp_path / "regulation/anl/draft").glob("07a*.md")
    text = chapter.read_text("utf-8")
    assert text.count("low: [{max: 40}, 50]") == 1
    chapter.write_text(text.replace("low: [{max: 40}, 50]", "low: [{max: 40}, 55]"), "utf-8")

    diff = json.loads(sodb("diff", "latest", "draft", "--json", cwd=tmp_path).stdout)
    changed = {rule["id"]: rule for rule in diff["changed"]}
    assert {"5.4.6", "5.4.7", "7.5.5"} <= {rule["section"] for rule in changed.values()}
    assert "overlap" in changed["7.2-5"]["calculators"]
    assert any(rule["plans"] for rule in changed.values())

    for edition, length in (("draft", 55), ("2024-07-15", 50)):
        answer = sodb("calc", "overlap", "speed=40", "--edition", edition, "--json", cwd=tmp_path)
        assert json.loads(answer.stdout)["result"] == length
