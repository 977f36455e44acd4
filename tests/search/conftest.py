"""A small invented library, built in both languages."""

import pytest
from support import EDITION, SKELETON, sodb, write

CURRENT = """
    # 1 Færger
    ## 1.1 Oversigt

    ::: rule 1.1-1 shall
    En landgangsbro nævnes her, og landgangsbroen igen. Skiltet viser `<img src=x>` ved kajen.
    :::

    ## 1.2 Adgang

    ::: rule 1.2-1 shall
    Porten skal være lukket.
    :::

    ::: rule 1.2-2 shall
    En landgangsbro skal have et gelænder langs hele linjen.
    :::

    ## 1.3 Bov- og agterporte

    ::: rule 1.3-1 shall
    Hver port skal efterses, når færgen ligger ved kaj. Færgens agter vender mod land.
    :::

    ## 1.4 Eftersyn

    ::: rule 1.4-1 shall
    Bovporte efterses af styrmanden.
    :::

    ## 1.5 Fortøjning

    ::: rule 1.5-1 shall
    Trossen placeres 6 m fra skilt 21.14, og farten er lav.
    :::

    ## 1.6 Lanterner

    ::: rule 1.6-1 shall
    Der skal være 6 lanterner, 6 flag og 9 m til skilt 21.15.
    :::

    ## 1.7 Ramper

    ::: background 1.7-b1
    En rampe med stor hældning er glat. Hældningen på en rampe blev før målt med vaterpas.
    :::

    ::: rule 1.7-1 shall superseded
    Rampens hældning skal prøves med en sækkevogn.
    :::

    ::: rule 1.7-2 shall
    Rampens hældning skal passe til både høj og lav vandstand, til lastede og tomme skibe, til
    biler, busser og cykler, til gående med barnevogn eller kuffert, og til regn, sne og is på alle
    årets dage, og derfor skal klappen være mindst 12 m.
    :::

    ## 1.8 Vogne

    ::: rule 1.8-1 shall
    Der skal være en sækkevogn ved hver udgang.
    :::

    ## Anl 01 02s1 Kajplan

    ::: rule Anl-01-02s1-1 shall
    Trossen er vist her, og trossen er lang.
    :::
"""
# Enters a query and reads the hits in one call, since each call to the browser costs time.
SEARCH = """async (query) => {
  const field = document.querySelector("[data-search] input");
  field.focus();
  field.value = query;
  field.dispatchEvent(new Event("input"));
  const loading = () => field.form.textContent.includes(sodb.t.search.loading);
  while (loading()) await new Promise((resume) => setTimeout(resume, 5));
  const hits = document.querySelectorAll("[data-search-results] [data-section]");
  return Array.from(hits, (hit) => hit.dataset.section);
}"""
OLD = """
    # 1 Færger
    ## 1.2 Adgang

    ::: rule 1.2-2 shall
    En landgangsbro skal have et gelænder af hampereb.
    :::

    ## 1.8 Brandslukning

    ::: rule 1.8-2 shall
    Spanden skal være fyldt.
    :::

    ## 1.9 Vogne

    ::: rule 1.8-1 shall
    Der skal være en trillebør ved hver udgang.
    :::
"""
SUBJECTS = """
    # 1 Færger
    ## 1.2 Adgang
    da: gå om bord; kørestol
    en: wheelchair
    ## 1.5 Fortøjning
    da: binde skibet fast
    ## 1.8 Vogne
    da: bagage; bagage til skibet skal man binde fast på vognen
"""
FILES = {
    **SKELETON,
    f"{EDITION}/01.md": CURRENT,
    "regulation/demo/2020-01-01/edition.yml": "status: replaced\n",
    "regulation/demo/2020-01-01/01.md": OLD,
    "regulation/glossary.yml": """
        lb:
          term: LB
          expansion: landgangsbro
          english: boarding ramp
          text: Vejen om bord.
          defined: demo/1.2
    """,
    "site_src/data/search-subjects/demo.txt": SUBJECTS,
    "official/demo/2030-01-01/001.md": "# 1 Færger\n\n## 1.4 Eftersyn\n\nHængslerne smøres.\n",
}


@pytest.fixture(scope="session")
def ferries(tmp_path_factory):
    root = write(tmp_path_factory.mktemp("ferries"), FILES)
    result = sodb("build", "--out", root / "site", cwd=root)
    assert result.returncode == 0, result.stderr
    return root / "site"


@pytest.fixture
def search():
    """`search(page, query)` types the query, and returns the sections in the order shown."""
    return lambda page, query: page.evaluate(SEARCH, query)
