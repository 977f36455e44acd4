"""Ways to open the shipped site, and a small invented one that has a case of everything."""

import pytest
from support import EDITION, SKELETON, write

import sodb

RULEBOOK = """
    name: Lygtebogen
    publisher: Prøvebanen
    levels: [N1, N2]
    marks:
      S: {level: N1, title: sikkerhed}
      T: {level: N2, title: teknik}
    permission: [demo/1-1]
    dispensation: {N1: [demo/1-2, demo/1-3], N2: [demo/1-2], none: [demo/1-2]}
"""
OBJECTS = """
    lygte: Lygte
    baglygte: {title: Baglygte, is: lygte}
    bom: Bom
"""
FIRST = """
    # 1 Forvaltning
    ::: rule 1-1 shall
    Kontoret giver lov til en undtagelse.
    :::
    ::: rule 1-2 shall
    Chefen dispenserer.
    :::
    ::: rule 1-3 shall
    Tilsynet godkender dispensationen.
    :::
"""
SECOND = r"""
    # 2 Lygter og "bomme" \\ </style>
    ## 2.1 Lys {marks=S}
    ::: rule 2.1-1 shall T for=lygte
    En lygte skal ses på mindst {{ distance }}.

    ```values
    distance: {min: 30 m}
    ```
    :::
    ::: note 2.1-n1 reading on=2.1-1,2.2-1,1-3
    Vi måler fra glasset, og det gør vi, fordi hverken tegningen eller teksten siger noget andet om
    det sted, der måles fra. Ordet rævestreg står kun her.
    :::
    ::: note 2.1-n2 minor
    Henvisningen er skrevet forkert.
    :::
    ::: rule 2.1-2 may S for=baglygte exception exception_to=2.1-1
    En baglygte må nøjes med {{ 2.1-1:distance }} i tåge.
    :::
    ::: rule 2.1-3 shall superseded for=lygte
    Lygten skal pudses.
    :::
    ## 2.2 Bomme
    ::: rule 2.2-1 shall for=bom
    {{ widths }}

    ```values
    widths:
      caption: Bommens mål
      columns:
        speed: {title: Vejhastighedsgrænse, unit: km/t, merge: true}
        width: {title: Gennemkørselsbredde, unit: m, group: Afstande}
        sight: {title: Synlighedsafstand, unit: m, bound: min, group: Afstande}
      rows:
        - [50, 4, 70]
        - [50, 6, 90]
    ```
    :::
    ::: rule 2.2-2 shall T for=baglygte follows=2.2-1
    =1+1 & <b> gælder også her.
    :::
    ::: rule 2.2-3 description for=bom
    Bommen er til for at standse trafikken.

    | Type | Mandag | Tirsdag | Onsdag | Torsdag | Fredag | Lørdag | Søndag | Helligdag |
    |---|---|---|---|---|---|---|---|---|
    | Hel | op | op | op | op | op | ned | ned | ned |
    :::
"""


@pytest.fixture
def visit(site, open_page):
    return lambda path, **options: open_page(f"{site.as_uri()}/{path}", **options)


@pytest.fixture(scope="session")
def lamps(tmp_path_factory):
    """The folder of the invented site's one edition."""
    files = {
        **SKELETON,
        "regulation/rulebook.yml": RULEBOOK,
        "regulation/objects.yml": OBJECTS,
        f"{EDITION}/01.md": FIRST,
        f"{EDITION}/02.md": SECOND,
    }
    root = write(tmp_path_factory.mktemp("lamps"), files)
    sodb.build(root / "site", root=root)
    return root / "site/demo/2030-01-01"


@pytest.fixture
def lamp_page(lamps, open_page):
    return lambda path, **options: open_page(f"{lamps.as_uri()}/{path}", **options)
