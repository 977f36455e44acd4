"""A verification in words: what the terminal table, the JSON and the HTML report share."""

from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_UP, Decimal
from functools import cache, cached_property

from sodb.emit.plain import block_text
from sodb.emit.site import Site
from sodb.export.source import Export
from sodb.verify.columns import COLUMNS
from sodb.verify.model import RISING, Finding, Signal
from sodb.verify.run import TOPICS, Verification

_MILLIMETRE = Decimal("0.001")


@dataclass(slots=True)
class Line:
    """A finding as the reader sees it."""

    finding: Finding
    status: str
    check: str
    required: str
    actual: str
    section: str
    message: str


class Report:
    def __init__(self, verification: Verification, site: Site) -> None:
        self.verification, self.site = verification, site
        self.edition = verification.book.edition
        self.source = Export(site, self.edition)
        self.words = site.strings["verify"]
        self._remarks = site.strings["verify-remarks"]
        self._figure = cache(self._format)

    @cached_property
    def lines(self) -> list[Line]:
        return [self._line(finding) for finding in self.verification.findings]

    @cached_property
    def notices(self) -> list[str]:
        """What was assumed or left out, and what the reader must know about the edition."""
        found = [self.source.caveat] if self.source.caveat else []
        if assumed := self.verification.layout.assumed:
            found.append(self.words["assumed_rising" if assumed == RISING else "assumed_falling"])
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

    def km(self, signal: Signal) -> str:
        return "" if signal.position is None else self._local(f"{signal.position / 1000:.3f}")

    def facts(self, signal: Signal) -> str:
        """A signal's type, place and speed, and its row in the list."""
        parts = (
            signal.type,
            signal.line,
            self.km(signal) and f"km {self.km(signal)}",
            signal.track and f"{self.words['track']} {signal.track}",
            self.speed(signal.speed),
            f"{self.words['row']} {signal.row}",
        )
        return " · ".join(filter(None, parts))

    def speed(self, speed: Decimal | None) -> str:
        return f"{self._figure(speed, ROUND_UP)} {self.words['speed_unit']}" if speed else ""

    def headings(self, finding: Finding) -> list[str]:
        """The columns that a finding lacks, as a list would head them."""
        return [COLUMNS[name].heading(self.site.lang) for name in finding.missing]

    def notes(self, finding: Finding) -> list[str]:
        if not finding.notes:
            return []
        return [note for note in dict.fromkeys(finding.notes) if note in self.cited]

    def _line(self, finding: Finding) -> Line:
        section = self.verification.book.rules.get(finding.rule)
        actual = finding.actual
        if isinstance(actual, Decimal):
            # Rounded away from the limit, so that a near miss is never shown as a hit.
            over = finding.most is not None and actual > finding.most
            actual = f"{self._figure(actual, ROUND_UP if over else ROUND_DOWN)} m"
        check = self.words[f"check_{finding.check}"]
        if finding.other and finding.actual is not None and finding.check != "unique":
            check = f"{check} ({finding.other.name})"
        return Line(
            finding,
            self.words[finding.status],
            check,
            self._required(finding),
            actual or "",
            section.number if section else finding.rule.rpartition("-")[0],
            self._message(finding),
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

    def _message(self, finding: Finding) -> str:
        parts = []
        if finding.missing:
            parts.append(self.words["missing"].format(columns=", ".join(self.headings(finding))))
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
