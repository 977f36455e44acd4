"""Turns the verdicts of all readings into one finding, with the columns that would settle it."""

from sodb.core.frozen import frozen
from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.verdicts import Ruling, Verdicts, rule_on
from sodb.verify.facts import Figure, Open, is_blank, is_column
from sodb.verify.geometry.layout import Link
from sodb.verify.model import Finding, Signal

# One link for each of the check's relations.
Reading = tuple[Link, ...]


@frozen(eq=False)
class Judged:
    """One reading's verdicts, the columns on which they turn, and the figure that was judged."""

    verdicts: Verdicts
    missing: tuple[str, ...]
    actual: Figure | None


@frozen
class FindingWriter:
    """`shown` is the relation whose remark is given. With `is_distance`, its length is judged."""

    bound: BoundCheck
    shown: int | None
    is_distance: bool

    def write(
        self, signal: Signal, readings: list[Reading], judged: list[Judged]
    ) -> tuple[int, Finding] | None:
        """The finding, and the number of the reading that it shows."""
        ruling = rule_on(
            [
                (one.verdicts, all(link.likely for link in links), not isinstance(one.actual, Open))
                for links, one in zip(readings, judged, strict=True)
            ]
        )
        if ruling is None:
            return None
        finding = self._finding(signal, ruling, judged[ruling.reading])
        if self.shown is not None and (remark := readings[ruling.reading][self.shown].remark):
            finding.remarks += (remark,)
        if finding.status != "met":
            self._add_columns(finding, readings, judged)
        return ruling.reading, finding

    def _finding(self, signal: Signal, ruling: Ruling, judged: Judged) -> Finding:
        check, status, verdict = self.bound.check, ruling.status, ruling.verdict
        demand, band = verdict.demand, verdict.band
        is_unsettled = status == "not-checked"
        lacks_figure = is_unsettled and isinstance(judged.actual, Open)
        # A band speaks only for the status that it gave.
        has_band = band and verdict.status == status and not lacks_figure
        parts = (demand, band) if band and has_band else (demand,)
        finding = Finding(signal, check.name, parts[-1].rule or demand.rule, status)
        finding.actual = None if lacks_figure else verdict.figure
        finding.unit, finding.is_conditional = self.bound.unit, ruling.is_conditional
        finding.is_unasked = check.optional and is_blank(judged.actual)
        finding.warning = ruling.is_suspect and self.is_distance
        varies = finding.is_unasked and len({v.least for v, _ in judged.verdicts if v}) > 1
        if varies or (verdict.is_guess and is_unsettled):
            return finding
        bounds = demand.bounds
        finding.least, finding.most = bounds.get("min", bounds.get("above")), bounds.get("max")
        finding.exceeds, finding.speed = "above" in bounds, demand.speed
        finding.expected = tuple(f"{name:f}" for name in demand.one_of)
        for part in parts:
            finding.notes += part.notes
            finding.missing += part.case.lacks
            if part.remark:
                finding.remarks += (part.remark,)
            elif part.case.say:
                finding.sentences += (self.bound.sentences[part.case.say],)
                finding.warning |= part.case.warns and is_unsettled
        return finding

    def _add_columns(self, finding: Finding, readings: list[Reading], judged: list[Judged]) -> None:
        """The columns that would settle it, or that it had to do without."""
        missing = list(finding.missing)
        statuses = [{v.status if v else "met" for v, _ in one.verdicts} for one in judged]
        differ = any(found != statuses[0] for found in statuses)
        for links, one, found in zip(readings, judged, statuses, strict=True):
            if found != {"met"}:
                missing += one.missing
                is_lost = self.is_distance and isinstance(one.actual, Open)
                is_unexplained = not missing and (len(found) > 1 or not finding.sentences)
                if differ or is_lost or (is_unexplained and not finding.fails):
                    missing += (column for link in links for column in link.missing)
                if is_lost and not finding.fails:
                    finding.remarks += tuple(k.remark for k in links if k.remark and not k.other)
            if finding.fails and isinstance(one.actual, Open) and finding.actual is not None:
                missing += one.actual.missing
        columns = tuple(filter(is_column, dict.fromkeys(missing)))
        if disagreements := tuple(name for name in missing if not is_column(name)):
            finding.remarks += disagreements
            finding.warning = not finding.fails
        finding.missing, finding.assumed = ((), columns) if finding.fails else (columns, ())
