"""The columns and signal types that a list may have, and the names that they go by."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from sodb.core.model.text import Lang

Kind = Literal["text", "type", "track", "direction", "flag", "position", "length", "speed"]
_LETTERS = str.maketrans({"æ": "ae", "ø": "oe", "å": "aa"})
_UNIT = r"km/t|km/h|km[ _]?[th]|kph|m/s|mph|km|kilomet(?:er|re)s?|met(?:er|re)s?|[cm]?m|ft|yd"
_WITH_UNIT = re.compile(
    rf"(.+?)[\s,_/]*[(\[]\s*(?:in? )?([^)\]]*)[)\]]|(.+?)[\s,_/]+(?:in? )?({_UNIT})"
)


@dataclass(frozen=True, slots=True)
class Column:
    """`name` is the field in `Signal`. `also` has other headings, separated by commas."""

    name: str
    kind: Kind
    danish: str
    english: str
    also: str = ""

    def heading(self, lang: Lang) -> str:
        return self.english if lang == "en" else self.danish


_COLUMNS = (
    Column("name", "text", "Signal", "Signal", "Signalnavn, Signal name, Signal id, Signalnr"),
    Column("type", "type", "Type", "Type", "Signaltype"),
    Column("position", "position", "Km", "Km", "Kilometer, Kilometrering, Position, Chainage"),
    Column(
        "speed",
        "speed",
        "Hastighed",
        "Speed",
        "Hast, Indkørselshastighed, Approach speed, Entry speed, Max speed, Maks hastighed",
    ),
    Column(
        "visibility",
        "length",
        "Synlighed",
        "Visibility",
        "Synlighedsafstand, Signalsynlighed, Sighting, Sighting distance, Visibility distance",
    ),
    Column("track", "track", "Spor", "Track", "Hovedspor, Spornummer, Spornr"),
    Column("direction", "direction", "Retning", "Direction", "Køreretning"),
    Column(
        "recognition",
        "length",
        "Erkendelsesafstand",
        "Recognition distance",
        "Recognition, Erkendelse",
    ),
    Column(
        "overlap",
        "length",
        "Sikkerhedsafstand",
        "Overlap",
        "Safety distance, Overlap length, Overlap distance, Sikkerhedsafst",
    ),
    Column(
        "points",
        "length",
        "Afstand til sporskifte",
        "Distance to points",
        "Afstand til yderste sporskifte, Afstand til sporskifter, Afstand sporskifte, "
        "Sporskifteafstand, Distance to outermost points, Points distance, Distance to switch",
    ),
    Column(
        "joint",
        "length",
        "Afstand til stød",
        "Distance to joint",
        "Stødafstand, Afstand stød, Afstand til isolerstød, Afstand til isolationsstød, "
        "Distance to detection boundary, Distance to insulated joint, Joint distance",
    ),
    Column("atc", "flag", "ATC", "ATC", "Fast ATC"),
    Column("hkt", "flag", "HKT", "HKT", "Fuld HKT"),
    Column("line", "text", "Strækning", "Line"),
    Column("line_speed", "speed", "Strækningshastighed", "Line speed"),
    Column("route_from", "text", "Togvej fra", "Route from", "Foregående signal, Previous signal"),
    Column("route_speed", "speed", "Togvejshastighed", "Route speed"),
    Column("announces", "text", "Forsignal for", "Distant for", "Hovedsignal, Main signal"),
    Column("endpoint", "flag", "Endepunkt", "End point", "Togvejsendepunkt"),
    Column("passengers", "flag", "Passagerudveksling", "Passenger exchange"),
    Column("mutual_locking", "flag", "Gensidig spærring", "Mutual locking"),
    Column("tus", "flag", "TUS", "TUS", "TUS-togvej"),
    Column("s_route_only", "flag", "Kun S-togvej", "S-route only"),
    Column("proceed_only", "flag", "Kun kør", "Proceed only"),
    Column("shunting", "flag", "Rangering", "Shunting", "Rangering i hovedspor"),
    Column("markers", "flag", "Afstandsmærker", "Distance markers"),
    Column("danger_point", "length", "Afstand til farepunkt", "Distance to danger point"),
    Column("dependencies", "flag", "Tekniske afhængigheder", "Technical dependencies"),
    Column("unbroken", "length", "Uafbrudt synlighed", "Unbroken visibility"),
    Column("kept_number", "flag", "Bevaret nummer", "Kept number"),
)
COLUMNS = {column.name: column for column in _COLUMNS}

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
}


@lru_cache(maxsize=4096)
def folded(words: str) -> str:
    """For comparing names: no case, spaces or punctuation, and æ, ø and å spelled out."""
    plain = unicodedata.normalize("NFKC", words).casefold().translate(_LETTERS)
    return re.sub(r"[\W_]", "", plain)


def _type_key(words: str) -> str:
    return folded(words).replace("signal", "")


_BY_HEADING = {
    folded(heading): column
    for column in _COLUMNS
    for heading in (column.danish, column.english, *column.also.split(","))
    if heading
}
_BY_TYPE = {
    _type_key(spelling): name
    for name, others in TYPES.items()
    for spelling in (name, *others.split(","))
    if spelling
}


def column_of(heading: str) -> tuple[Column | None, str]:
    """The column that a heading names, and the unit that it gives, if any."""
    words = " ".join(heading[:100].casefold().split()).rstrip(":*").replace(" the ", " ")
    if column := _BY_HEADING.get(folded(words)):
        return column, ""
    if found := _WITH_UNIT.fullmatch(words):
        return _BY_HEADING.get(folded(found[1] or found[3])), found[2] or found[4] or ""
    return None, ""


def type_of(words: str) -> str | None:
    return _BY_TYPE.get(_type_key(words))
