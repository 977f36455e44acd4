"""What a row can be, and the parts that the types of signal play on a railway."""

import re
import unicodedata
from functools import lru_cache

# Each signal type, and its other names. "-signal" may follow any of them.
TYPES = {
    "F": "Forsignal, Fremskudt, Distant",
    "I": "Indkørselssignal, Home, Entry",
    "SI": "",
    "SI+DV": "SI med DV, SI with DV",
    "VI": "",
    "PU": "Perronudkørselssignal, Platform exit",
    "SU": "",
    "SU+DV": "SU med DV, SU with DV",
    "U": "Udkørselssignal, Exit",
    "VU": "",
    "AM": "Automatisk mellembloksignal",
    "AM/DS": "",
    "DS": "Dækningssignal",
    "TU": "",
    "VM": "",
    "DV": "Dværg, Dwarf",
    "Sporstopper": "Buffer stop",
    "Stopmærke": "Mærke 17.12, Stop marker",
    "HKT-mærke": "HKT-standsningsmærke, HKT marker",
    "Overkørselssignal": "Level crossing",
    "Uordenssignal": "Fault",
    "Pilmærke": "Mærke 11.5, Arrow marker",
    "Afstandsmærke": "Distance marker",
    "Rangergrænse": "Rangergrænsen, Rangergrænsemærke, Mærke 17.10, Shunting limit",
    "Holdestedsmærke": "Mærke 17.5, Timeglas, Halt marker",
    "S-mærke": "Mærke 17.18, S marker",
    "Mærke 17.13": "Stop for farepunkt, Marker 17.13",
    "Mærke 17.17": "Marker 17.17",
    "Afløbssko": "Afløbssporskifte, Derailer, Trap points",
    "Overkørsel": "Crossing",
    "Trinbræt": "Halt",
    "Togdetekteringsafsnit": "Sporisolation, Akseltællerafsnit, Detection section, Track circuit",
    "Isolation 12": "12'er",
}
WITH_DWARF = "+DV"

BLOCK_SIGNALS = frozenset({"AM", "AM/DS"})
MID_LINE = BLOCK_SIGNALS | {"DS", "VM"}
HOMES = frozenset({"I", "VI"})
ENTRIES = HOMES | {"SI"}
EXITS = frozenset({"U", "VU"})
AT_PLATFORM = frozenset({"PU", "TU"})
STARTERS = AT_PLATFORM | {"SU"}
# Where a route on the open line starts, and where it ends.
LINE_STARTS = EXITS | MID_LINE
LINE_ENDS = MID_LINE | HOMES
MAIN_SIGNALS = ENTRIES | STARTERS | LINE_STARTS
STOPS = frozenset({"DV", "Sporstopper", "Stopmærke", "HKT-mærke"})
# Where an entry route may end.
ENTRY_ENDS = AT_PLATFORM | EXITS | STOPS
ROUTE_ENDS = MAIN_SIGNALS | STOPS
SECTIONS = frozenset({"Togdetekteringsafsnit", "Isolation 12"})

_LETTERS = str.maketrans({"æ": "ae", "ø": "oe", "å": "aa"})


@lru_cache(maxsize=32768)
def folded(words: str) -> str:
    """For comparing names: no case, spaces or punctuation, and æ, ø and å spelled out."""
    plain = unicodedata.normalize("NFKC", words).casefold().translate(_LETTERS)
    return re.sub(r"[\W_]", "", plain)


def _key(words: str) -> str:
    return folded(words).replace("signal", "")


_BY_SPELLING = {
    _key(spelling): name
    for name, others in TYPES.items()
    for spelling in (name, *others.split(","))
    if spelling
}


def type_of(words: str) -> str | None:
    return _BY_SPELLING.get(_key(words))
