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

    ## Anl 01 02s1 Kajplan
"""
# It returns nothing, since handing the index to Python takes seconds.
LOADED = "async () => { for (const n of ['index', 'lunr']) await sodb.load(`search/${n}.js`); }"
OLD = """
    # 1 Færger
    ## 1.2 Adgang

    ::: rule 1.2-2 shall
    En landgangsbro skal have et gelænder af hampereb.
    :::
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

    def run(page, query):
        page.fill("[data-search] input", query)
        page.evaluate(LOADED)
        hits = page.locator("[data-search-results] [data-section]")
        return hits.evaluate_all("hits => hits.map((hit) => hit.dataset.section)")

    return run
