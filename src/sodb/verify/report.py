"""A verification in words: what the terminal table, the JSON and the HTML report share."""

from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_UP, Decimal
from functools import cache, cached_property
from operator import attrgetter

from sodb.render.excerpt import Excerpt
from sodb.render.plain import block_text
from sodb.render.site import Site
from sodb.verify.columns import COLUMNS
from sodb.verify.model import RISING, Finding, Signal
from sodb.verify.run import TOPICS, Verification

_MILLIMETRE = Decimal("0.001")
_VERDICT = attrgetter(
    "check", "rule", "status", "least", "most", "expected", "missing", "remarks", "notes"
)


@dataclass(frozen=True, slots=True, eq=False)
class Wording:
    """What findings with the same verdict and limits have in common, worded once.

    `finding` is the first of them, and `missing` has headings.
    """

    finding: Finding
    status: str
    check: str
    required: str
    section: str
    message: str
    missing: list[str]
    notes: list[str]


@dataclass(slots=True)
class Line:
    """A finding as the reader sees it. `check` also names the neighbouring signal."""

    finding: Finding
    wording: Wording
    check: str
    actual: str


class Report:
    def __init__(self, verification: Verification, site: Site) -> None:
        self.verification, self.site = verification, site
        self.edition = verification.book.edition
        self.source = Excerpt(site, self.edition)
        self.words = site.strings["verify"]
        self._remarks = site.strings["verify-remarks"]
        self._figure, self.speed = cache(self._format), cache(self._speed)
        self.km = cache(self._km)
        self._naming = {key for key, words in self._remarks.items() if "{other}" in words}
        self._wordings: dict[tuple[object, ...], Wording] = {}

    @cached_property
    def lines(self) -> list[Line]:
        return [self._line(finding) for finding in self.verification.findings]

    @cached_property
    def notices(self) -> list[str]:
        """What was assumed or left out, and what the reader must know about the edition."""
        found = [self.source.caveat] if self.source.caveat else []
        assumed = set(self.verification.layout.assumed.values())
        if len(assumed) > 1:
            found.append(self.words["assumed_by_track"])
        elif assumed:
            found.append(self.words["assumed_rising" if RISING in assumed else "assumed_falling"])
        if ignored := self.verification.signals.ignored:
            found.append(self.words["ignored"].format(columns=", ".join(ignored)))
        return found

    @property
    def coverage(self) -> list[tuple[str, str]]:
        """Each section that is checked, and what of it."""
        return [(topic.section, self.words[f"covers_{topic.name}"]) for topic in TOPICS]

    @cached_property
    def cited(self) -> dict[str, str]:
        """The text of each rule and editorial note that a finding names, in reading order."""
        findings = self.verification.findings
        ids = {f.rule for f in findings} | {note for f in findings for note in f.notes}
        blocks = (block for _, block in self.edition.blocks() if block.id in ids)
        return {block.id: block_text(block, self.site.index, self.edition) for block in blocks}

    @property
    def summary(self) -> str:
        counts = self.verification.counts.items()
        return " · ".join(f"{self.words[status]}: {count}" for status, count in counts)

    def _km(self, signal: Signal) -> str:
        return "" if signal.position is None else self._local(f"{signal.position / 1000:.3f}")

    def facts(self, signal: Signal) -> str:
        """A signal's type, place and speed, and its row in the list."""
        km = self.km(signal)
        parts = (
            signal.type,
            signal.line,
            km and f"km {km}",
            signal.track and f"{self.words['track']} {signal.track}",
            self.speed(signal.speed),
            f"{self.words['row']} {signal.row}",
        )
        return " · ".join(filter(None, parts))

    def _speed(self, speed: Decimal | None) -> str:
        return f"{self._figure(speed, ROUND_UP)} {self.words['speed_unit']}" if speed else ""

    def _line(self, finding: Finding) -> Line:
        actual, other, remarks = finding.actual, finding.other, finding.remarks
        key = (
            *_VERDICT(finding),
            remarks and (finding.speed or finding.signal.speed),
            other if remarks and not self._naming.isdisjoint(remarks) else None,
        )
        if (wording := self._wordings.get(key)) is None:
            wording = self._wordings[key] = self._wording(finding)
        check = wording.check
        if other and actual is not None and finding.check != "unique":
            check = f"{check} ({other.name})"
        if isinstance(actual, Decimal):
            # Rounded away from the limit, so that a near miss is never shown as a hit.
            over = finding.most is not None and actual > finding.most
            actual = f"{self._figure(actual, ROUND_UP if over else ROUND_DOWN)} m"
        return Line(finding, wording, check, actual or "")

    def _wording(self, finding: Finding) -> Wording:
        section = self.verification.book.rules.get(finding.rule)
        missing = [COLUMNS[name].heading(self.site.lang) for name in finding.missing]
        return Wording(
            finding,
            self.words[finding.status],
            self.words[f"check_{finding.check}"],
            self._required(finding),
            section.number if section else finding.rule.rpartition("-")[0],
            self._message(finding, missing),
            missing,
            [note for note in dict.fromkeys(finding.notes) if note in self.cited],
        )

    def _required(self, finding: Finding) -> str:
        if finding.expected:
            return " / ".join(finding.expected)
        least, most = (
            "" if limit is None else self._figure(limit, ROUND_UP)
            for limit in (finding.least, finding.most)
        )
        if least and most:
            return f"{least}–{most} m"
        return f"≥ {least} m" if least else f"≤ {most} m" if most else ""

    def _message(self, finding: Finding, missing: list[str]) -> str:
        parts = []
        if missing:
            parts.append(self.words["missing"].format(columns=", ".join(missing)))
        if finding.remarks:
            other = finding.other
            named = self.words["named"].format(name=other.name, row=other.row) if other else ""
            speed = self.speed(finding.speed or finding.signal.speed)
            remarks = dict.fromkeys(finding.remarks)
            parts += (self._remarks[key].format(other=named, speed=speed) for key in remarks)
        return " ".join(parts)

    def _format(self, number: Decimal, rounding: str) -> str:
        return self._local(f"{number.quantize(_MILLIMETRE, rounding).normalize():f}")

    def _local(self, digits: str) -> str:
        return digits.replace(".", ",") if self.site.lang == "da" else digits
