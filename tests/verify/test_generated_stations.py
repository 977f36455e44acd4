"""Invented railways whose true routes and distances are known, written out in many ways.

The oracle is this file alone. Its figures are typed in from the document, and it shares nothing
with the checks or the calculators.
"""

import random
from dataclasses import dataclass, field

import pytest

from sodb.verify.read import read_signals
from sodb.verify.run import verify

ROUTE_LENGTH = {40: 282, 60: 282, 75: 423, 90: 596, 100: 727, 120: 1024}  # 7.1
PAIRS = {60: {150: 150, 200: 100}, 75: {150: 300, 200: 250, 250: 200, 300: 150}}  # 7.2
CHECKS = ("route", "overlap", "to_main", "after_main", "visibility", "recognition")
STATION, BETWEEN = 3000, 9000
FLAGS = {"ATC": "nej", "HKT": "nej", "Passagerudveksling": "ja", "Rangering": "nej"}
DROPPED = (
    *("Spor", "Retning", "Hastighed", "Strækningshastighed", "Togvej fra", "Forsignal for"),
    *("Endepunkt", "Erkendelsesafstand", "Km", *FLAGS),
)


def overlap_for(speed):
    return 50 if speed <= 40 else 100 if speed <= 60 else 150


@dataclass(eq=False)
class Mast:
    kind: str
    at: int
    way: int
    track: int
    speed: int
    cells: dict = field(default_factory=dict)
    starts: list = field(default_factory=list)
    main: "Mast | None" = None
    name: str = ""


class Railway:
    """Two stations on a line of one or two tracks, signalled both ways. `at` is in true metres."""

    def __init__(self, seed, fault_rate):
        self.chance, self.fault_rate = random.Random(seed), fault_rate
        self.speed = self.chance.choice((75, 90, 100, 120))
        self.line_tracks = range(1, self.chance.choice((2, 3)))
        self.masts, self.faults = [], set()
        for way in (1, -1):
            exits = []
            for start in (0, STATION + BETWEEN):
                homes = [self.open_line(way, track, start, exits) for track in self.line_tracks]
                exits = self.station(way, start, homes)
        for number, mast in enumerate(self.masts):
            block = f"AM {mast.track}{number:03}"
            mast.name = block if mast.kind == "AM" else f"{mast.kind}-{number}"

    def add(self, kind, along, way, track, speed, starts=()):
        """`along` is counted in the direction of travel."""
        at = along if way > 0 else 2 * STATION + BETWEEN - along
        self.masts.append(mast := Mast(kind, at + 20_000, way, track, speed, starts=list(starts)))
        mast.along = along
        return mast

    def figure(self, least):
        """On the limit or above it, or now and then below."""
        if self.chance.random() < self.fault_rate:
            return least - self.chance.choice((1, 1, 20, least // 2))
        return least + self.chance.choice((0, 0, 1, 40))

    def hold(self, mast, check, actual, least):
        if actual < least:
            self.faults.add((mast, check))

    def measure(self, mast, column, check, least):
        mast.cells[column] = self.figure(least)
        self.hold(mast, check, mast.cells[column], least)

    def main_signal(self, kind, along, way, track, starts):
        mast = self.add(kind, along, way, track, self.speed, starts)
        self.measure(mast, "Synlighed", "visibility", 250)
        self.measure(mast, "Sikkerhedsafstand", "overlap", 150)
        for start in starts:
            self.hold(mast, "route", along - start.along, ROUTE_LENGTH[self.speed])
        return mast

    def open_line(self, way, track, station, exits):
        home_at, last = station + 20 * (track - 1), list(exits)
        normal = 400 if self.speed <= 90 else 800
        to_main = self.figure(normal) + 70 * (self.chance.random() < self.fault_rate)
        places = [max((mast.along for mast in exits), default=station - 6000)]
        for _ in range(2):
            places.append(places[-1] + self.figure(ROUTE_LENGTH[self.speed]))
        before_distant = self.figure(max(300, ROUTE_LENGTH[self.speed] - normal))
        for along in (*places[1:], home_at - to_main - before_distant):
            last = [self.main_signal("AM", along, way, track, last)]
        distant = self.add("F", home_at - to_main, way, track, self.speed, last)
        self.measure(distant, "Synlighed", "visibility", 300)
        self.hold(distant, "after_main", before_distant, 300)
        if not normal <= to_main <= normal + 60:
            self.faults.add((distant, "to_main"))
        distant.main = self.main_signal("I", home_at, way, track, last)
        return distant.main

    def station(self, way, start, homes):
        """Either a PU-signal on each track and a common exit, or a U-signal on each track."""
        has_platform_signals, ends = self.chance.random() < 0.5, []
        for track in range(1, self.chance.choice((3, 4, 5))):
            speed = self.chance.choice((40, 60, self.speed))
            if has_platform_signals:
                ends.append(self.platform_signal(way, track, speed, homes))
            else:
                gap = 60 if self.chance.random() < self.fault_rate else 400 + 90 * track
                ends.append(mast := self.add("U", start + STATION - gap, way, track, speed, homes))
                self.measure(mast, "Synlighed", "visibility", 250)
                self.measure(mast, "Sikkerhedsafstand", "overlap", overlap_for(speed))
                self.hold(mast, "overlap", gap, 150)  # 7.2.1
        for mast in ends:
            mast.cells["Endepunkt"] = "ja"
        if not has_platform_signals:
            return ends
        exits = [
            self.add("U", start + STATION - 200 - 30 * track, way, track, self.speed, ends)
            for track in self.line_tracks
        ]
        for mast in exits:
            mast.cells["Endepunkt"] = "nej"
            self.measure(mast, "Synlighed", "visibility", 250)
        return exits

    def platform_signal(self, way, track, speed, homes):
        length = self.figure(ROUTE_LENGTH[speed])
        mast = self.add("PU", homes[-1].along + length, way, track, speed, homes)
        self.hold(mast, "route", length, ROUTE_LENGTH[speed])
        if speed == 40:
            self.measure(mast, "Synlighed", "visibility", 150)
            self.measure(mast, "Sikkerhedsafstand", "overlap", 50)
            return mast
        recognition, least = self.chance.choice(list(PAIRS[min(speed, 75)].items()))
        mast.cells |= {"Synlighed": 400, "Erkendelsesafstand": recognition}
        self.measure(mast, "Sikkerhedsafstand", "overlap", least)
        return mast

    def rows(self, jump):
        """The complete list. With a `jump`, the km skip that many metres between the stations."""
        for mast in self.masts:
            km = mast.at + jump * (mast.at > 27_500)
            yield {
                "Signal": mast.name,
                "Type": mast.kind,
                "Km": f"{km // 1000}+{km % 1000:03}",
                "Spor": mast.track,
                "Retning": "stigende" if mast.way > 0 else "faldende",
                "Hastighed": mast.speed,
                "Strækningshastighed": self.speed,
                "Togvej fra": ", ".join(start.name for start in mast.starts),
                "Forsignal for": mast.main.name if mast.main else "",
                "Afstandsmærker": "ja",
                "Forsignaleret": "ja",
                "Bevaret nummer": "ja",
                **FLAGS,
                **mast.cells,
            }
        if jump:
            yield {"Kilometerspring": f"27+500 = 27+{500 + jump}"}

    def routes(self):
        for mast in self.masts:
            for start in mast.starts if mast.kind != "F" else ():
                yield {"Fra": start.name, "Til": mast.name, "Hastighed": mast.speed}


def write(path, rows):
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    lines = [headings, *([str(row.get(heading, "")) for heading in headings] for row in rows)]
    path.write_text("\n".join(map(";".join, lines)), "utf-8")
    return path


@pytest.fixture
def results(tmp_path, shipped):
    """`results(rows, routes)` gives the statuses by signal and check."""

    def check(rows, routes=()):
        table = write(tmp_path / "routes.csv", routes) if routes else None
        signals = read_signals(write(tmp_path / "list.csv", rows), routes=table)
        found = {}
        for f in verify(signals, shipped, shipped.library.edition("anl", "2024-07-15")).findings:
            found.setdefault((f.signal.name, f.check), set()).add(f.status)
        return found

    return check


def in_both_forms(railway, results, jump):
    """With the routes named in the rows, and with a route table."""
    rows = list(railway.rows(jump))
    yield results(rows)
    yield results([{**row, "Togvej fra": ""} for row in rows], list(railway.routes()))


@pytest.mark.parametrize("seed", range(4))
def test_a_complete_and_correct_list_passes(results, seed):
    railway = Railway(seed, fault_rate=0)
    assert not railway.faults
    first = {(mast.name, "route") for mast in railway.masts if not mast.starts}
    for found in in_both_forms(railway, results, jump=300 * (seed % 2)):
        assert not any(statuses & {"not-met", "permission"} for statuses in found.values())
        unmet = {key for key, statuses in found.items() if key[1] in CHECKS and statuses != {"met"}}
        assert unmet == first


@pytest.mark.parametrize("seed", range(4))
def test_a_complete_list_shows_exactly_its_faults(results, seed):
    railway = Railway(seed, fault_rate=0.15)
    planted = {(mast.name, check) for mast, check in railway.faults}
    for found in in_both_forms(railway, results, jump=300 * (seed % 2)):
        failed = {key for key, statuses in found.items() if statuses & {"not-met", "permission"}}
        # A short overlap also leaves the recognition distance too short for it (5.3.3).
        assert {(n, "overlap" if c == "recognition" else c) for n, c in failed} == planted


def spoiled(railway, chance):
    """The rows with columns and cells missing, in any order, and with other names for places."""
    rows = list(railway.rows(chance.choice((0, 300))))
    gone = [column for column in DROPPED if chance.random() < (0.05 if column == "Km" else 0.3)]
    gone += ["Togvej fra", "Forsignal for"] * (chance.random() < 0.6)
    blank_rate = chance.choice((0, 0, 0.03, 0.2))
    in_stations = dict(zip(range(1, 5), chance.sample(range(1, 6), 4), strict=True))
    renamed = chance.choice(((), ("PU", "U"), ("PU", "U", "I")))
    by_station = chance.choice(
        (None, None, ("U",), ("PU", "U"), ("PU", "U", "I"), ("F", "I", "PU", "U"))
    )
    for row in rows:
        if by_station:
            station = "Vest" if row.get("Km", "") < "27" else "Øst"
            row["Strækning"] = station if row.get("Type") in by_station else "Banen"
        if row.get("Type") in renamed:
            row["Spor"] = in_stations[row["Spor"]]
        if "Spor" in row:
            row["Spor"] = chance.choice(("{}", "Spor {}", " 0{}")).format(row["Spor"])
        for column in DROPPED:
            if column in gone or chance.random() < blank_rate:
                row.pop(column, None)
    if chance.random() < 0.7:
        chance.shuffle(rows)
    routes = [route for route in railway.routes() if "Togvej fra" in gone]
    return rows, routes if chance.random() < 0.2 else []


def false_passes(results, seed):
    railway = Railway(seed, fault_rate=0.2)
    found = results(*spoiled(railway, random.Random(seed)))
    faults = [(mast.name, check) for mast, check in railway.faults]
    return [fault for fault in faults if found.get(fault, {"met"}) == {"met"}], len(faults)


@pytest.mark.slow
def test_no_fault_is_met_however_the_list_is_written(results):
    for seed in range(20):
        missed, planted = false_passes(results, seed)
        assert planted and not missed, seed
