"""The columns that a signal list and a route table may have, and the names that they go by."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.text import Lang
from sodb.core.model.units import spellings
from sodb.verify.signal_types import folded

Kind = Literal[
    "text", "type", "track", "direction", "flag", "position", "length", "speed", "time", "jump"
]
# With some foreign units, so that a heading with one is refused and not overlooked.
_UNITS = {word for unit in ("km/t", "m/s", "km", "m", "cm", "mm", "s") for word in spellings(unit)}
_UNIT = "|".join(["km[ _]?[th]", "mph", "ft", "yd", *map(re.escape, sorted(_UNITS))])
_MEASURED = re.compile(r"^(?:målt|faktisk|measured|actual) | (?:målt|faktisk|measured|actual)\b")
_WITH_UNIT = re.compile(
    rf"(.+?)[\s,_/]*[(\[]\s*(?:in? )?([^)\]]*)[)\]]|(.+?)[\s,_/]+(?:in? )?({_UNIT})"
)


@frozen
class Column:
    """`name` is the field in `Signal` or `Route`. `also` has its other headings."""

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
        "Hast, Approach speed, Max speed, Maks hastighed, Hastighed mod signalet",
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
    Column(
        "line_speed",
        "speed",
        "Strækningshastighed",
        "Line speed",
        "Hastighed strækning, Speed line",
    ),
    Column("route_from", "text", "Togvej fra", "Route from", "Foregående signal, Previous signal"),
    Column(
        "route_speed", "speed", "Togvejshastighed", "Route speed", "Hastighed togvej, Speed route"
    ),
    Column(
        "announces",
        "text",
        "Forsignal for",
        "Distant for",
        "Hovedsignal, Main signal, Mærke for, Marker for",
    ),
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
    Column(
        "entry_speed",
        "speed",
        "Indkørselshastighed",
        "Entry speed",
        "Hastighed indkørsel, Speed entry",
    ),
    Column(
        "route_length", "length", "Togvejslængde", "Route length", "Målt længde, Measured length"
    ),
    Column("jump", "jump", "Kilometerspring", "Km jump", "Km-spring"),
    Column("station", "text", "Station", "Station"),
    Column(
        "clearance",
        "length",
        "Afstand til frispormærke",
        "Distance to fouling mark",
        "Distance to fouling point",
    ),
    Column("cover", "length", "Afstand til dækningssignal", "Distance to protecting signal"),
    Column("shunting_limit", "length", "Afstand til rangergrænse", "Distance to shunting limit"),
    Column("halt", "length", "Afstand til trinbræt", "Distance to halt"),
    Column(
        "section_length",
        "length",
        "Afsnitslængde",
        "Section length",
        "Detekteringslængde, Detection length",
    ),
    Column(
        "indicator",
        "length",
        "Viserens synlighed",
        "Indicator visibility",
        "Hastighedsviserens synlighed",
    ),
    Column("announced", "flag", "Forsignaleret", "Announced"),
    Column("left_track", "flag", "Venstre spor", "Left track"),
    Column("proceed_to_stop", "flag", "Kør mod stop", "Proceed towards stop"),
    Column("opposing_locked", "flag", "Modkørsel spærret", "Opposing route locked"),
    Column("at_buffer", "flag", "Ved sporstopper", "At buffer stop"),
    Column("line_block", "flag", "Linjeblok", "Line block"),
    Column("covers_crossing", "flag", "Dækker overkørsel", "Protects crossing"),
    Column("late_activation", "flag", "Sen tænding", "Late activation"),
    Column("covered", "flag", "Dækket af signal", "Protected by signal"),
    Column("jointless", "flag", "Stødløs", "Jointless"),
    Column("boundary", "flag", "Stationsgrænse", "Station boundary"),
    Column("existing", "flag", "Bestående", "Existing", "Bestående anlæg"),
    Column("permission", "text", "Tilladelse", "Permission", "Dispensation"),
    Column(
        "through_points", "flag", "Sikkerhedsafstand gennem sporskifte", "Overlap through points"
    ),
)
COLUMNS = {column.name: column for column in _COLUMNS}
_ROUTE_COLUMNS = (
    Column(
        "start",
        "text",
        "Fra",
        "From",
        "Fra signal, From signal, Start, Startsignal, Togvej fra, Route from",
    ),
    Column(
        "end",
        "text",
        "Til",
        "To",
        "Til signal, To signal, End, Endepunkt, End point, Slut, Togvej til, Route to",
    ),
    Column(
        "speed",
        "speed",
        "Hastighed",
        "Speed",
        "Hast, Togvejshastighed, Route speed, Indkørselshastighed, Entry speed",
    ),
    Column("length", "length", "Længde", "Length", "Togvejslængde, Route length"),
    *(
        COLUMNS[name]
        for name in ("overlap", "tus", "recognition", "mutual_locking", "clearance", "cover")
    ),
    Column("shunting", "flag", "Rangertogvej", "Shunting route"),
    Column("through", "flag", "Gennemkørsel", "Through route"),
    Column("positive", "flag", "Positiv forsignalering", "Positive distant signalling"),
    Column("from_distant", "length", "Afstand fra forsignal", "Distance from distant"),
    Column("to_points", "length", "Afstand til sidste sporskifte", "Distance to last points"),
    Column("release_distance", "length", "Opløsningsafstand", "Release distance"),
    Column("emergency_time", "time", "Nødopløsningstid", "Emergency release time"),
    Column("release_time", "time", "Opløsningstid", "Release time"),
    Column("name", "text", "Togvej", "Route", "Navn, Name"),
    *(COLUMNS[name] for name in ("station", "line", "permission", "through_points")),
)
ROUTE_COLUMNS = {column.name: column for column in _ROUTE_COLUMNS}


@dataclass(frozen=True, eq=False)
class Form:
    """A kind of table. Each row needs the `required` columns, unless it only has the `alone`."""

    name: str
    columns: dict[str, Column]
    required: tuple[str, ...]
    alone: tuple[str, ...]
    # The command's option that names its sheet.
    option: str

    @cached_property
    def _by_heading(self) -> dict[str, Column]:
        return {
            folded(heading): column
            for column in self.columns.values()
            for heading in (column.danish, column.english, *column.also.split(","))
            if heading
        }

    def column_of(self, heading: str) -> tuple[Column | None, str]:
        """The column that a heading names, and the unit that it gives, if any."""
        whole = " ".join(heading[:100].casefold().split()).rstrip(":*").replace(" the ", " ")
        for words in (whole, _MEASURED.sub("", whole)):
            if column := self._by_heading.get(folded(words)):
                return column, ""
            found = _WITH_UNIT.fullmatch(words)
            if found and (column := self._by_heading.get(folded(found[1] or found[3]))):
                return column, found[2] or found[4] or ""
        return None, ""


SIGNALS = Form("signal", COLUMNS, ("name", "type"), ("jump", "line"), "--sheet")
ROUTES = Form("route", ROUTE_COLUMNS, ("start", "end"), (), "--routes-sheet")
column_of = SIGNALS.column_of
