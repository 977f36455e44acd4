"""A verification in words: what the terminal table, the JSON, the HTML and the XLSX share."""

from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_UP, Decimal
from functools import cache, cached_property
from operator import attrgetter

from sodb.core.frozen import frozen
from sodb.render.excerpt import Excerpt
from sodb.render.plain import block_text
from sodb.render.site import Site
from sodb.verify.columns import COLUMNS, ROUTE_COLUMNS
from sodb.verify.messages import some
from sodb.verify.model import FAILS, RISING, Finding, Route, Signal
from sodb.verify.run import Verification

_THOUSANDTH = Decimal("0.001")
_VERDICT = attrgetter(
    *("check", "rule", "status", "least", "most", "expected", "missing", "remarks", "notes"),
    *("speed", "unit", "sentences", "assumed", "warning", "exceeds", "permission"),
)


@frozen(eq=False)
class Wording:
    """What findings with the same verdict and limits have in common, worded once.

    `finding` is the first of them, `missing` has headings, and `exceptions` has rule ids.
    """

    finding: Finding
    status: str
    check: str
    required: str
    section: str
    message: str
    missing: list[str]
    notes: list[str]
    exceptions: list[str]


@dataclass(slots=True)
class WordedFinding:
    """A finding as the reader sees it. `check` also names the neighbouring signal."""

    finding: Finding
    wording: Wording
    check: str
    actual: str


class Report:
    def __init__(self, verification: Verification, site: Site) -> None:
        self.verification, self.site, self.book = verification, site, verification.book
        self.edition = self.book.edition
        self.source = Excerpt(site, self.edition)
        self.words, self._remarks = site.t.verify, getattr(site.t, "verify-remarks")
        self._figure, self.speed = cache(self._format), cache(self._speed)
        self.km, self._measure = cache(self._km), cache(self._with_unit)
        self._names_other = cache(self._has_name)
        self._wordings: dict[tuple[object, ...], Wording] = {}
        self._by_pattern: dict[object, Wording] = {}

    @cached_property
    def lines(self) -> list[WordedFinding]:
        return [self.worded(finding) for finding in self.verification.findings]

    @cached_property
    def urgent(self) -> list[WordedFinding]:
        """The faults, and then what is not checked but looks like one."""
        faults = [line for line in self.lines if line.finding.status in FAILS]
        return faults + [line for line in self.lines if line.finding.warning]

    @cached_property
    def notices(self) -> list[str]:
        """What was assumed or left out, and what the reader must know about the edition."""
        listed, reading = self.verification.signals, getattr(self.site.t, "verify-reading")
        found = [self.source.caveat] if self.source.caveat else []
        assumed = set(self.verification.layout.assumed.values())
        if len(assumed) > 1:
            found.append(self.words.assumed_by_track)
        elif assumed:
            found.append(self.words["assumed_rising" if RISING in assumed else "assumed_falling"])
        found += (notice.worded(reading) for notice in listed.notices)
        if lost := list(dict.fromkeys(file.section for file, _, _ in self.book.unfit)):
            found.append(self.words.unfit.format(sections=", ".join(lost)))
        judged = {finding.signal for finding in self.verification.findings}
        if rows := [signal.row for signal in listed.signals if signal not in judged]:
            found.append(self.words.unjudged.format(rows=some(rows)))
        return found

    @property
    def coverage(self) -> list[tuple[str, str]]:
        """Each section that is checked, and what of it."""
        return [(s.file.section, s.in_language(s.file.about)) for s in self.book.scopes]

    @property
    def extent(self) -> str:
        template: str = self.words.extent
        return template.format(count=len(self.book.covered), all=len(self.book.rules))

    @cached_property
    def cited(self) -> dict[str, str]:
        """The text of each rule and editorial note that a finding names, in reading order."""
        findings = (*self.verification.findings, *self.verification.figures)
        ids = {f.rule for f in findings} | {note for f in findings for note in f.notes}
        failed = {finding.rule for finding in findings if finding.status in FAILS}
        ids.update(*map(self.book.exceptions, failed))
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
            signal.track and f"{self.words.track} {signal.track}",
            self.speed(signal.speed or signal.entry_speed),
            f"{self.words.row} {signal.row}",
        )
        return " · ".join(filter(None, parts))

    def route_name(self, route: Route) -> str:
        return route.name or f"{route.start.name} → {route.end.name}"

    def worded(self, finding: Finding) -> WordedFinding:
        actual, other = finding.actual, finding.other
        is_plain = not (finding.signal.permission or (finding.route and finding.route.permission))
        wording = self._by_pattern.get(finding.pattern) if is_plain else None
        if wording is None:
            is_named = self._names_other(finding.remarks)
            key = _VERDICT(finding), other if is_named else None
            if (wording := self._wordings.get(key)) is None:
                wording = self._wordings[key] = self._wording(finding)
            if finding.pattern and is_plain and not is_named:
                self._by_pattern[finding.pattern] = wording
        check = wording.check
        if finding.route:
            check = f"{check} ({self.route_name(finding.route)})"
        elif other and isinstance(actual, Decimal):
            check = f"{check} ({other.name})"
        if isinstance(actual, Decimal):
            # Rounded away from the limit, so that a near miss is never shown as a hit.
            over = finding.most is not None and actual > finding.most
            actual = self._measure(actual, ROUND_UP if over else ROUND_DOWN, finding.unit)
        return WordedFinding(finding, wording, check, actual or "")

    def _has_name(self, remarks: tuple[str, ...]) -> bool:
        return any("{other" in self._remarks[key] for key in remarks)

    def _wording(self, finding: Finding) -> Wording:
        section = self.book.rules.get(finding.rule)
        missing = self._headings(finding.missing)
        exceptions = self.book.exceptions(finding.rule) if finding.fails else []
        is_granted = finding.status == "permission" and finding.permission
        return Wording(
            finding,
            self.words[
                "granted" if is_granted else "warning" if finding.warning else finding.status
            ],
            self.book.titles[finding.check],
            self._required(finding),
            section.number if section else finding.rule.partition("-")[0],
            " ".join(self._sentences(finding, missing, exceptions)),
            missing,
            [note for note in dict.fromkeys(finding.notes) if note in self.cited],
            exceptions,
        )

    def _headings(self, columns: tuple[str, ...]) -> list[str]:
        return [
            COLUMNS[name].heading(self.site.lang)
            if name in COLUMNS
            else self.words.in_route_table.format(
                column=ROUTE_COLUMNS[name.partition(".")[2]].heading(self.site.lang)
            )
            for name in columns
        ]

    def _required(self, finding: Finding) -> str:
        if finding.expected:
            return " / ".join(finding.expected)
        least, most = (
            "" if limit is None else self._figure(limit, ROUND_UP)
            for limit in (finding.least, finding.most)
        )
        if least and most:
            figure = least if least == most else f"{least}–{most}"
        else:
            sign = ">" if finding.exceeds else "≥"
            figure = f"{sign} {least}" if least else f"≤ {most}" if most else ""
        return figure and figure + self._unit(finding.unit)

    def _sentences(self, finding: Finding, missing: list[str], exceptions: list[str]) -> list[str]:
        words, other = self.words, finding.other
        named = words.named.format(name=other.name, row=other.row) if other else ""
        parts = [words.missing.format(columns=", ".join(missing))] if missing else []
        if finding.speed and (finding.least or finding.fails):
            parts.append(words.at_speed.format(speed=self.speed(finding.speed)))
        if finding.assumed:
            parts.append(words.assumed.format(columns=", ".join(self._headings(finding.assumed))))
        parts += finding.sentences
        parts += (self._remarks[key].format(other=named) for key in dict.fromkeys(finding.remarks))
        if finding.permission:
            parts.append(words.permission_named.format(permission=finding.permission))
        if exceptions:
            parts.append(words.exceptions.format(rules=", ".join(exceptions)))
        return parts

    def _unit(self, unit: str) -> str:
        shown = self.words.speed_unit if unit == "km/t" else unit
        return shown and f" {shown}"

    def _with_unit(self, number: Decimal, rounding: str, unit: str) -> str:
        return self._format(number, rounding) + self._unit(unit)

    def _speed(self, speed: Decimal | None) -> str:
        return f"{self._figure(speed, ROUND_UP)} {self.words.speed_unit}" if speed else ""

    def _format(self, number: Decimal, rounding: str) -> str:
        return self._local(f"{number.quantize(_THOUSANDTH, rounding).normalize():f}")

    def _local(self, digits: str) -> str:
        return digits.replace(".", ",") if self.site.lang == "da" else digits
