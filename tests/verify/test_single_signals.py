"""One signal at a time. Each line is the row's cells, then what the printed rules give for it.

A verdict is its status, its rule, the least length required and the columns that it lacks.
"""

import pytest


def cases(text):
    lines = text.replace("\n    ", " ").strip().splitlines()
    return pytest.mark.parametrize(("cells", "expected"), [line.split(" -> ") for line in lines])


@cases("""
Hastighed=120 Synlighed=250 -> met 5.3.2-1 250
Hastighed=120 Synlighed=249,9 ATC=ja -> not-met 5.3.2-1 250
Hastighed=100 Synlighed=220 -> not-met 5.3.2-1 250
Hastighed=91 Synlighed=220 -> not-met 5.3.2-1 250
Hastighed=90 Synlighed=249,5 -> permission 5.3.2-2 250
Hastighed=90 Synlighed=200 -> permission 5.3.2-2 250
Hastighed=90 Synlighed=199 -> not-met 5.3.2-1 250
Hastighed=130 Synlighed=287 -> met 5.3.2-1 287
Hastighed=130 Synlighed=286 ATC=ja -> permission 5.2-4 287
Hastighed=140 Synlighed=287 -> met 5.3.2-1 287
Hastighed=160 Synlighed=323 ATC=ja -> permission 5.3.2-3 324
Hastighed=160 Synlighed=323 -> permission 5.3.2-3 324
Hastighed=160 Synlighed=323 ATC=nej -> not-met 5.3.2-1 324
Hastighed=180 Synlighed=249 ATC=ja -> not-met 5.3.2-1 360
Hastighed=181 Synlighed=900 -> not-checked 5.3.2-1 360
Hastighed=9000 Synlighed=900 -> not-checked 5.3.2-1 360
Hastighed=120 -> not-checked 5.3.2-1 250 visibility
Synlighed=250 -> not-checked 5.3.2-1 speed
Synlighed=249 -> permission 5.3.2-2 250
Synlighed=199 -> not-met 5.3.2-1 250
Hastighed=200 Synlighed=249 -> not-met 5.3.2-1 360
Hastighed=40 Synlighed=136 ATC=ja -> permission 5.3.10-4 250
Hastighed=40 Synlighed=135 ATC=ja -> not-met 5.3.2-1 250
Hastighed=30 Synlighed=85 HKT=ja -> permission 5.3.10-4 250
Hastighed=40 Synlighed=136 ATC=togstop -> not-met 5.3.2-1 250
Hastighed=41 Synlighed=190 ATC=ja -> not-met 5.3.2-1 250
Hastighed=75 Synlighed=449 Afstandsmærker=nej -> not-met 5.3.2-4 450
Hastighed=75 Synlighed=449 Afstandsmærker= -> not-checked 5.3.2-4 450 line_speed markers
Strækningshastighed=160 Synlighed=324 -> met 5.3.2-1 324
Strækningshastighed=160 Hastighed=100 Synlighed=250 -> met 5.3.2-1 250
Indkørselshastighed=60 Synlighed=250 -> not-checked 5.3.2-1 360 speed
Hastighed=60 Strækningshastighed=100 Synlighed=300 Afstandsmærker=nej -> met 5.3.2-1 250
Type=SU Hastighed=140 Synlighed=240 -> not-met 5.3.2-1 287
Type=U Hastighed=100 Synlighed=100 -> not-met 5.3.2-1 250
Type=U Hastighed=100 Synlighed=100 Endepunkt=nej Kun_kør=ja -> not-checked 5.3.5-2 250
""")
def test_main_signals(verdicts, cells, expected):
    assert verdicts(("5.2", "5.3"), f"Type=I Afstandsmærker=ja {cells}") == expected


@cases("""
Type=F Synlighed=300 -> met 5.3.1-1 300
Type=F Synlighed=299 -> not-met 5.3.1-1 300
Type=HKT-mærke Synlighed=84 -> not-met 5.3.8-1 85
Type=VI Hastighed=40 Synlighed=175 HKT=ja -> not-met 5.3.10-7 176
Type=VI Hastighed=40 Synlighed=250 -> met 15.3.5-4 250
Type=VI Hastighed=40 Synlighed=249 -> not-met 15.3.5-4 250
Type=VI Hastighed=40 Synlighed=176 HKT=ja -> permission 5.3.10-7 176
Type=VM Synlighed=249 -> not-met 15.6.3-2 250
Type=TU Hastighed=40 Synlighed=149 Passagerudveksling=ja -> not-met 5.3.3.1-3 150
Type=I Hastighed=140 Synlighed=400 Viserens_synlighed=299 -> met 5.3.2-1 287; not-met 5.3.2-5 300
Type=Uordenssignal Synlighed=149 -> not-met 5.3.9.2-1 150
Type=Overkørselssignal Hastighed=100 Synlighed=250 Uafbrudt_synlighed=99
    -> met 5.3.9.1-2 250; not-met 5.3.9.1-1 100
Type=Pilmærke Hastighed=100 Uafbrudt_synlighed=85 -> met 5.3.9.3-1 85
Type=Pilmærke Hastighed=90 Uafbrudt_synlighed=74 -> not-met 5.3.9.3-1 90
Type=Pilmærke Hastighed=90 Uafbrudt_synlighed=80 -> not-checked 5.3.9.3-3 90
""")
def test_other_types(verdicts, cells, expected):
    assert verdicts(("5.2", "5.3", "15."), cells) == expected


@cases("""
Hastighed=40 Synlighed=150 -> met 5.3.3.1-3 150
Hastighed=30 Synlighed=149 -> not-met 5.3.3.1-3 150
Hastighed=40 Synlighed=140 ATC=ja -> permission 5.3.10-4 150
Hastighed=60 Erkendelsesafstand=150 Overlap=150 -> met 5.3.3.1-3 150
Hastighed=60 Erkendelsesafstand=199 Overlap=149 -> not-met 5.3.3.1-3 200
Hastighed=100 Erkendelsesafstand=200 Overlap=250 -> met 5.3.3.1-3 200
Hastighed=100 Erkendelsesafstand=200 -> not-checked 5.3.3.1-3 overlap
Hastighed=100 Erkendelsesafstand=200 Overlap=250 Passagerudveksling=nej -> not-met 5.3.3.2-3 300
Hastighed=100 Erkendelsesafstand=200 Overlap=250 Passagerudveksling=
    -> not-checked 5.3.3.2-3 300 passengers
Hastighed=100 Synlighed=400 Overlap=150 -> not-checked 5.3.3.1-3 300 recognition
Hastighed=100 Synlighed=149 -> not-met 5.3.3.1-3 150
Hastighed=100 Synlighed=280 Erkendelsesafstand=320 Overlap=150 -> not-met 5.3.3.1-3 300
Hastighed=70 Erkendelsesafstand=300 Overlap=150 -> met 5.3.3.1-3 300
Hastighed=70 Erkendelsesafstand=250 Overlap=150 -> not-met 5.3.3.1-3 300
Hastighed=70 Erkendelsesafstand=140 Overlap=150 -> not-met 5.3.3.1-3 300
Hastighed=41 Erkendelsesafstand=199 Synlighed=400 Overlap=100 -> not-met 5.3.3.1-3 200
Hastighed=59 Erkendelsesafstand=200 Overlap=100 -> met 5.3.3.1-3 200
Synlighed=149 -> not-met 5.3.3.1-3 150
Synlighed=150 -> not-checked 5.3.3.1-3 speed overlap
Type=VU Hastighed=40 Synlighed=149 Overlap=50 -> not-met 5.3.3.1-3 150
Hastighed=40 Synlighed=10 Endepunkt=nej -> not-checked 5.3.3.1-2
Type=VU Hastighed=40 Synlighed=100 Endepunkt=ja -> not-met 5.3.3.1-3 150
Type=VU Hastighed=40 Synlighed=100 -> not-checked 5.3.3.1-3 150 endpoint
Type=VU Hastighed=40 Synlighed=100 Endepunkt=nej -> not-checked 5.3.6-3 150
""")
def test_platform_exit_signals(verdicts, cells, expected):
    assert verdicts(("5.2", "5.3"), f"Type=PU Passagerudveksling=ja {cells}") == expected


@cases("""
Hastighed=40 Synlighed=149 -> not-met 5.3.7-1 150
Hastighed=50 Erkendelsesafstand=200 -> met 5.3.7-1 200
Hastighed=70 Erkendelsesafstand=400 -> not-met 5.3.7-1
Endepunkt= Hastighed=60 Erkendelsesafstand=199 -> not-met 5.3.7-1 200
Type=Sporstopper Endepunkt= Hastighed=60 Synlighed=199 -> not-met 5.3.7-1 200
Type=Sporstopper Hastighed=61 Erkendelsesafstand=299 -> not-met 5.3.7-1 300
Type=Sporstopper Endepunkt= Synlighed=55 -> not-met 5.3.7-6 56; not-checked 5.3.7-1 endpoint speed
Hastighed=75 Erkendelsesafstand=400 -> not-met 5.3.7-1
Type=Sporstopper Hastighed=90 Erkendelsesafstand=299 -> not-met 5.3.7-1 300
Type=Stopmærke Hastighed=60 Synlighed=400 -> not-met 5.3.7-1
Type=Sporstopper Endepunkt=nej Hastighed=30 Synlighed=84 -> not-met 5.3.7-6 85
Endepunkt=nej Hastighed=40 Synlighed=86 Afstand_til_farepunkt=50 -> met 5.3.7-3 50; met 5.3.7-4 136
Endepunkt=nej Hastighed=40 Synlighed=85 Afstand_til_farepunkt=50
    -> met 5.3.7-3 50; not-met 5.3.7-4 136
Endepunkt=nej Hastighed=40 Synlighed=85 -> met 5.3.7-3 50; not-checked 5.3.7-4 136 danger_point
Endepunkt=nej Synlighed=49 Tekniske_afhængigheder=ja -> not-met 5.3.7-3 50
Endepunkt= Hastighed=20 Synlighed=60
    -> not-checked 5.3.7-1 150 endpoint; met 5.3.7-4 56
""")
def test_dwarfs_and_stops(verdicts, cells, expected):
    assert verdicts(("5.2", "5.3"), f"Type=DV Endepunkt=ja {cells}") == expected


@cases("""
Type=SI Hastighed=40 Overlap=50 -> met 7.2-5 50
Type=SI Hastighed=41 Overlap=99 -> not-met 7.2-5 100
Type=SU Hastighed=61 Overlap=149 Gensidig_spærring=ja -> not-met 7.2-5 150
Type=SI Hastighed=61 -> not-checked 7.2-5 150 overlap
Type=AM Hastighed=120 Overlap=149 -> not-met 7.2-5 150
Hastighed=50 Overlap=100 -> met 7.2-5 100
Hastighed=60 Overlap=100 Erkendelsesafstand=200 -> met 7.2-7 100
Hastighed=60 Overlap=149 Erkendelsesafstand=199 -> not-met 7.2-7 150
Hastighed=60 Overlap=900 Erkendelsesafstand=149 -> not-met 7.2-7
Hastighed=60 Overlap=900 Synlighed=900 -> not-checked 7.2-7 recognition
Hastighed=60 Overlap=99 -> not-met 7.2-7 100
Hastighed=75 Overlap=300 Erkendelsesafstand=150 -> met 7.2-7 300
Hastighed=75 Overlap=225 Erkendelsesafstand=225 -> not-met 7.2-7 250
Hastighed=75 Overlap=300 Erkendelsesafstand=299 Passagerudveksling=nej -> not-met 7.2-10
Hastighed=75 Overlap=200 Erkendelsesafstand=250 Passagerudveksling=
    -> not-checked 7.2-10 passengers
Hastighed=70 Overlap=100 Erkendelsesafstand=200 -> not-met 7.2-7 250
Type=SI Overlap=49 -> not-met 7.2-5 50
Type=SI Overlap=50 -> not-checked 7.2-5 speed
Type=U Hastighed=80 Overlap=149 -> not-met 7.2-5 150
Type=DV Hastighed=50 Overlap=99 -> not-met 7.2-5 100
Hastighed=70 Overlap=150 Erkendelsesafstand=300 -> met 7.2-7 150
Hastighed=90 Overlap=50 Erkendelsesafstand=300 Gensidig_spærring=ja -> met 7.2-12 50
Hastighed=90 Overlap=49 Erkendelsesafstand=300 Gensidig_spærring=ja -> not-met 7.2-12 50
Hastighed=90 Overlap=50 Erkendelsesafstand=299 Gensidig_spærring=ja -> not-met 7.2-7 200
Hastighed=60 Overlap=50 Erkendelsesafstand=200 Gensidig_spærring=ja -> met 7.2-12 50
Hastighed=60 Overlap=50 Recognition=200 Gensidig_spærring=ja Passagerudveksling=nej
    -> not-checked 7.2-12 50
Hastighed=40 Overlap=79 HKT=ja -> not-met 7.2-19 80
Hastighed=40 Overlap=79 HKT= -> not-checked 7.2-19 80 hkt
Hastighed=50 Overlap=50 HKT=ja Gensidig_spærring=ja -> not-met 7.2-19 80
Type=DV Endepunkt=ja Hastighed=60 Overlap=80 HKT=ja Kun_S-togvej=ja -> met 7.2-21 80
Type=DV Hastighed=40 Overlap=20 -> not-checked 7.2-5 50 endpoint
Type=SI Hastighed=40 Togvejshastighed=100 Overlap=50 -> not-met 7.2-5 150
Type=I Hastighed=60 Strækningshastighed=120 Overlap=100 -> not-checked 7.2-5 150 route_speed
""")
def test_overlap(verdicts, cells, expected):
    assert verdicts("7.2", f"Type=PU Passagerudveksling=ja HKT=nej {cells}") == expected


@cases("""
Type=I Afstand_til_sporskifte=149 Afstand_til_stød=5 -> not-met 5.4.2-18 150; met 4.6-4 5
Type=I Afstand_til_sporskifte=150 Rangering=nej Stødafstand=4,9 -> met 5.4.2-18 150; not-met 4.6-4 5
Type=I Afstand_til_sporskifte=249 Rangering=ja -> not-met 5.4.2-24 250; not-checked 4.6-4 5 joint
Type=I Afstand_til_sporskifte=249 Stødafstand=9
    -> not-checked 5.4.2-24 250 shunting; met 4.6-4 5
Type=PU Stødafstand=5 -> met 4.6-3
Type=DV Stødafstand=5,1 -> not-met 4.6-3
Type=SI+DV Stødafstand=6 -> not-met 4.6-5
Type=SI Stødafstand=6 -> met 4.6-4 5
""")
def test_points_and_joint(verdicts, cells, expected):
    assert set(verdicts(("5.4.2", "4.6"), cells).split("; ")) == set(expected.split("; "))


@cases("""
Signal=AM1123 Km=12,345 -> met 10.6.2-1; met 10.6.2-1
Signal=1124 Km=12,360 -> met 10.6.2-1; met 10.6.2-1
Signal=1047 Km=4,700 -> met 10.6.2-1; met 10.6.2-1
Signal=1123 Km=123,400 -> met 10.6.2-1; met 10.6.2-1
Signal=1100 Km=99,980 -> met 10.6.2-1; met 10.6.2-1
Signal=1234 Km=123,400 -> not-met 10.6.2-1; met 10.6.2-1
Signal=1124 Km=12,300 -> not-checked 10.6.2-1; met 10.6.2-1
Signal=2123 Km=12,300 -> met 10.6.2-1; not-met 10.6.2-1
Signal=2150 Km=12,300 Bevaret_nummer=ja -> met 10.6.2-2; not-met 10.6.2-3
Signal=1123 Spor= -> not-checked 10.6.2-1 position; not-checked 10.6.2-1 track
Signal=123 Km=12,300 -> not-met 10.6.2-1
Signal=4999 Km=12,300 HKT=ja -> not-checked 10.6.2-1
""")
def test_numbers(verdicts, cells, expected):
    assert verdicts("10.6.2", f"Type=AM Spor=1 {cells}") == expected


@cases("""
Type=Togdetekteringsafsnit Hastighed=120 Afsnitslængde=48 -> met 4.2-3 48
Type=Togdetekteringsafsnit Hastighed=121 Afsnitslængde=55 -> not-met 4.2-3 56
Type=Togdetekteringsafsnit Hastighed=60 Afsnitslængde=29 Stødløs=ja -> not-met 4.2-2 30
Type=Togdetekteringsafsnit Hastighed=60 Afsnitslængde=29 -> not-checked 4.2-2 30 jointless
Type=Togdetekteringsafsnit Afsnitslængde=24 Strækningshastighed=100 -> not-met 4.2-3 40
Type=12'er Hastighed=120 Afsnitslængde=119 -> not-met 4.2-4 120
Type=12'er Hastighed=120 Afsnitslængde=60 Bestående=ja -> met 4.2-5 60
Type=12'er Hastighed=160 Afsnitslængde=60 Bestående=ja -> not-met 4.2-3 64
Type=I Hastighed=120 Afsnitslængde=100 -> not-checked 4.2-3 48
Type=PU Hastighed=120 Afsnitslængde=47 -> not-met 4.2-3 48
""")
def test_detection_sections(verdicts, cells, expected):
    assert verdicts("4.2", cells) == expected


@cases("""
Type=Afstandsmærke Hastighed=100 Synlighed=83 -> not-met 5.13.2-5 84; not-checked 5.13.2-11 position
Type=Timeglas Hastighed=120 Synlighed=100 -> met 10.3.3-4 100
Type=S-mærke Synlighed=84 -> not-met 5.13.3-6 85
Type=Mærke_17.13 Synlighed=84 -> not-met 5.13.8-3 85
Type=Mærke_17.17 Synlighed=35 -> met 5.13.6-2 35
Type=Rangergrænse Stationsgrænse=ja Synlighed=34 Afstand_til_sporskifte=49
    -> not-met 5.13.4-10 35; not-met 5.13.4-12 50
Type=I Afstand_til_rangergrænse=149 -> not-met 5.13.4-6 150
Type=AM/DS Afstand_til_rangergrænse=150 -> met 10.5.3-2 150
Type=I Hastighed=100 Afstandsmærker=nej -> not-checked 5.13.2-1 position
""")
def test_markers(verdicts, cells, expected):
    assert verdicts(("5.13", "10.3", "10.5"), cells) == expected


@cases("""
Type=DV Afstand_til_frispormærke=5,9 -> not-met 7.5.5-9 6
Type=PU Afstand_til_frispormærke=6 Stødafstand=0,9 -> not-met 7.5.5-13 1; met 7.5.5-9 6
Type=DV Afstand_til_farepunkt=5 -> not-checked 7.5.5-9 6 clearance
Type=Afløbssko Afstand_til_frispormærke=5 -> not-met 7.5.2-3 6
Type=SI Hastighed=60 Afstand_til_dækningssignal=99 -> not-met 7.5.5-11 100
Type=SU Hastighed=61 Afstand_til_dækningssignal=150 -> met 7.5.5-11 150
""")
def test_protection(verdicts, cells, expected):
    assert verdicts("7.5", cells) == expected


@cases("""
Type=DS Hastighed=40 Afstand_til_farepunkt=149 Linjeblok=nej -> not-met 10.2.3-4 150; met 10.2.3-3
Type=DS Hastighed=40 Overlap=150 Linjeblok=ja -> met 10.2.3-4 150; not-met 10.2.3-3
Type=AM/DS Hastighed=40 Overlap=50 -> not-met 10.2.3-4 150
Type=DS Hastighed=40 Overlap=50 Dækker_overkørsel=ja Linjeblok=nej -> met 10.2.3-3
Strækningshastighed=75 Afstand_til_trinbræt=450 -> met 10.2.4-1 450
Strækningshastighed=100 Afstand_til_trinbræt=749 -> not-met 10.2.4-1 750
Strækningshastighed=120 Afstand_til_trinbræt=1049 Dækket_af_signal=ja -> met 10.2.4-1
Strækningshastighed=120 Afstand_til_trinbræt=100 Sen_tænding=nej -> met 10.2.4-1
Strækningshastighed=120 Afstand_til_trinbræt=100 Sen_tænding=
    -> not-checked 10.2.4-1 1050 late_activation covered
Strækningshastighed=140 Afstand_til_trinbræt=2000 -> not-checked 10.2.4-1 covered
""")
def test_danger_points(verdicts, cells, expected):
    assert verdicts("10.2", f"Type=Overkørsel Sen_tænding=ja {cells}") == expected


@cases("""
Hastighed=130 Strækningshastighed=120 -> not-met 5.3.2-6
Togvejshastighed=130 Strækningshastighed=120 -> not-met 5.3.2-6
Erkendelsesafstand=300 Synlighed=299 -> not-met 7.2-8
TUS=ja Endepunkt=nej -> not-met 7.2-6
""")
def test_a_row_that_contradicts_itself(verdicts, cells, expected):
    assert verdicts(("5.3.2-6", "7.2-8", "7.2-6"), f"Type=PU {cells}") == expected
