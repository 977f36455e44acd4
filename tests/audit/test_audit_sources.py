"""Our content against the five real texts."""

import json

from support import sodb

EDITIONS = {
    "anlaegsbestemmelser-2024-07-15.txt": "2024-07-15",
    "anlaegsbestemmelser-2022-06-08-part.txt": "2022-06-08",
    "sodb-1949-bilag.txt": "1949",
    "bn1-131-1-bss-2003.txt": "2005-01-25",
    "sorf-1970.txt": "1970-09-15",
}


def test_all_five_sources_are_clean(sources):
    result = sodb("audit", "--json", *(sources / name for name in EDITIONS))
    assert result.stdout, result.stderr
    audits = json.loads(result.stdout)["editions"]
    assert {each["edition"]: each["findings"] for each in audits} == {
        edition: [] for edition in EDITIONS.values()
    }
    assert audits[0]["sections"] == 367
    assert result.returncode == 0
