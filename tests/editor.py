"""Invented content for the tests of editions, and an editor's hands."""

import json
import zipfile

from support import sodb

from sodb.app.compiler import compile_content
from sodb.app.review import check_unfinished_work

DRAFT = "regulation/demo/draft"
TEXT = """
    # 1 Overkørsler
    ## 1.1 Lygter {marks=S}
    ::: rule 1.1-1 shall for=lygte
    Lygten skal stå mindst {{ distance }} før bommen. Se afsnit 1.2 og 1.3.
    ```values
    distance: {min: 40 m}
    ```
    :::
    ::: note 1.1-n1
    Planen viser 30 og 40 m.
    :::
    ## 1.2 Varsling
    Se afsnit 1.3.

    ::: rule 1.2-1 shall follows=1.3
    Bommen skal varsle i mindst {{ time }}.
    ```values
    time: {min: 9 s}
    ```
    :::
    ::: background
    Tiden rækker til en cykel. Vejloven, afsnit 1.2 siger det samme.
    :::
    ### 1.2.1 Klokker
    ::: rule 1.2.1-1 may
    Klokken må tie om natten, jf. [pkt. 1.2](ref:1.2).
    :::
    ## 1.3 Eftersyn
    ::: rule 1.3-1 should
    Bommen bør efterses.
    :::
    ::: note 1.3-n1 on=1.2,1.3-1
    Det står ikke, hvor tit.
    :::
"""
CALCULATOR = """
    title: Varslingslængde
    about: Se afsnit 1.2.
    at:
      - 1.2-1
      - 1.2
    inputs:
      speed: {title: Hastighed, unit: km/t, min: 1.2, max: 200}
    constants:
      time: 1.2-1:time
    steps:
      result: {title: Længde, unit: m, formula: speed * time, rule: 1.2-1}
"""
PLAN = """
    section: "1.3"
    figures:
      - title: Lygte og bom
        places: {lamp: {is: PU, towards: right}, barrier: joint}
        dimensions:
          - {from: lamp, to: barrier, value: 1.1-1:distance}
"""
FILES = {
    "calculators/warning.yml": CALCULATOR,
    "plans/demo/lamp.yml": PLAN,
    "regulation/objects.yml": "lygte: Lygte\nblink: {title: Blink, is: lygte}\nbom: Bom\n",
    "regulation/outside.yml": "vej: {title: Vejloven, names: [Vejloven]}\n",
    "regulation/glossary.yml": "varsel: {term: varsel, text: Se afsnit 1.3., defined: demo/1.2}\n",
}


def ok(root, *arguments):
    result = sodb(*arguments, cwd=root)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def refused(root, *arguments, status=1):
    result = sodb(*arguments, cwd=root)
    assert result.returncode == status, result.stdout + result.stderr
    return result.stdout + result.stderr


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def findings(root, *codes):
    """What `sodb check` reports under these codes, or else all but the gaps in the English."""
    compilation = compile_content(root)
    check_unfinished_work(compilation)
    return [
        fault
        for fault in compilation.diagnostics()
        if fault.code in codes or not (codes or fault.code.startswith("translation"))
    ]


def length(root, edition):
    """72 km/t is 20 m/s, so the calculator as it stands gives 180 m."""
    answer = ok(root, "calc", "warning", "speed=72", "--edition", edition, "--json")
    return json.loads(answer)["result"]


def unpacked(archive):
    with zipfile.ZipFile(archive) as opened:
        return {name.partition("/")[2]: opened.read(name) for name in opened.namelist()}
