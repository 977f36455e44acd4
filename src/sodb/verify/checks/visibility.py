"""Visibility by signal type (5.3), with the reductions that need permission (5.2, 5.3.10)."""

from collections.abc import Iterator
from dataclasses import replace

from sodb.calc.model import RESULT
from sodb.verify.checks.endpoints import dwarf_or_stop, platform_exit
from sodb.verify.checks.judging import (
    Context,
    at_least,
    if_it_applies,
    settled,
    unjudged,
    whatever_the_speed,
    with_gaps_filled,
    without_speed,
)
from sodb.verify.model import Finding, Signal
from sodb.verify.rulebook import Rulebook, Step

_FIXED = {"F": "5.3.1-1", "HKT-mærke": "5.3.8-1"}


def check_visibility(context: Context, signal: Signal) -> Iterator[Finding]:
    # A U-signal's visibility is the same whether or not a route ends there.
    judged = whatever_the_speed if signal.kind == "U" else with_gaps_filled
    yield from judged(context.book, signal, _by_type)
    if signal.kind in ("I", "AM", "AM/DS", "DS"):
        yield from _without_warning(context, signal)


def _by_type(book: Rulebook, signal: Signal) -> Iterator[Finding]:
    match signal.kind:
        case "F" | "HKT-mærke":
            yield _at_low_speed(book, _fixed(book, signal, _FIXED[signal.kind]))
        case "U" if signal.proceed_only and signal.endpoint is False:
            yield _as_an_aim(_main_signal(book, signal), "5.3.5-2")
        case "I" | "SI" | "SU" | "U" | "AM" | "AM/DS" | "DS":
            yield _main_signal(book, signal)
        case "PU" if signal.endpoint is False:
            yield unjudged(signal, "visibility", "5.3.3.1-2").remark("from_stopping_place")
        case "PU":
            yield _at_low_speed(book, platform_exit(book, signal))
        case "VU" if signal.endpoint is False:
            yield _as_an_aim(platform_exit(book, signal), "5.3.6-3")
        case "VU":
            finding = _at_low_speed(book, platform_exit(book, signal))
            yield if_it_applies(finding, *signal.lacks("endpoint"))
        case "DV" | "Sporstopper" | "Stopmærke":
            yield from (_at_low_speed(book, found) for found in dwarf_or_stop(book, signal))
        case "VI":
            yield _left_track_entry(book, signal)
        case "TU" | "VM":
            rule = "15.3.6-1" if signal.kind == "TU" else "15.6.3-2"
            yield unjudged(signal, "visibility", rule).remark("existing_type")
        case "Overkørselssignal":
            yield _fixed(book, signal, "5.3.9.1-2")
            yield _crossing_signal(book, signal)
        case "Uordenssignal":
            yield _fixed(book, signal, "5.3.9.2-1")
        case "Pilmærke":
            yield _arrow_marker(book, signal)


def _fixed(book: Rulebook, signal: Signal, rule: str) -> Finding:
    return at_least(signal, "visibility", rule, book.figure(f"{rule}:visibility"))


def _main_signal(book: Rulebook, signal: Signal) -> Finding:
    rule, speed, seen = "5.3.2-1", signal.speed, signal.visibility
    if speed is None:
        return without_speed(signal, "visibility", rule)
    found = book.calculate("sighting-distance", rule, speed=speed)
    if RESULT not in found:
        return _above_table(book, signal, rule)
    finding = at_least(signal, "visibility", rule, found[RESULT].value)
    if note := found[RESULT].note:
        finding.remark("next_row", note)
    if not finding.fails or seen is None:
        return finding
    reduced = found.get("reduced")
    if reduced is None or seen < reduced.value:
        return _at_low_speed(book, finding)
    needs_atc = book.admits("5.2-4:speed", speed) and not signal.atc
    if not (needs_atc and signal.atc is False):
        _permitted(finding, reduced.rule)
    return finding.remark("reduced_needs_atc", "5.2-n2") if needs_atc else finding


def _above_table(book: Rulebook, signal: Signal, rule: str) -> Finding:
    """What is too short at the table's highest speed is too short above it."""
    top = book.top_speed(f"{rule}:required")
    if top < (signal.speed or 0):
        finding = _main_signal(book, replace(signal, speed=top))
        if finding.status == "not-met":
            finding.signal = signal
            return finding.remark("above_table", "5.3.2-n1")
    return unjudged(signal, "visibility", rule).remark("no_row", "5.3.2-n1")


def _permitted(finding: Finding, rule: str) -> Finding:
    finding.status, finding.rule = "permission", rule
    return finding.remark("reduced")


def _at_low_speed(book: Rulebook, finding: Finding) -> Finding:
    """A visibility that is too short may still be permitted where ATC or HKT holds the speed."""
    signal = finding.signal
    if finding.status != "not-met" or finding.check != "visibility" or finding.least is None:
        return finding
    row = book.row("5.3.10-4:required", signal.speed) if signal.speed else None
    if row is None or (signal.visibility or 0) < row["visibility"]:
        return finding
    if signal.atc or signal.hkt:
        return _permitted(finding, "5.3.10-4").remark("low_speed")
    return finding.remark("low_speed_possible") if signal.lacks("atc", "hkt") else finding


def _without_warning(context: Context, signal: Signal) -> Iterator[Finding]:
    """A slow line's signal that has neither distance markers nor an F-signal."""
    speed = signal.line_speed or signal.speed
    if signal.markers or speed is None or not context.book.admits("5.3.2-4:speed", speed):
        return
    finding = _fixed(context.book, signal, "5.3.2-4").remark("without_warning")
    if signal not in context.announced and (signal.markers is False or finding.fails):
        yield if_it_applies(finding, *signal.lacks("markers"))


def _as_an_aim(finding: Finding, rule: str) -> Finding:
    """The rule asks the designer to aim at the limit, and does not require it."""
    finding.rule = rule
    if finding.fails:
        finding.remarks = ()
        finding.lacking()
    return finding.remark("aim")


def _left_track_entry(book: Rulebook, signal: Signal) -> Finding:
    """5.3 has no ordinary limit for a VI-signal, only a floor at low speed on the S-bane."""
    rule = "5.3.10-7"
    row = book.row(f"{rule}:required", signal.speed) if signal.hkt and signal.speed else None
    if row and (finding := at_least(signal, "visibility", rule, row["visibility"])).fails:
        return finding
    return unjudged(signal, "visibility", rule).remark("no_limit_for_vi")


def _crossing_signal(book: Rulebook, signal: Signal) -> Finding:
    """The part of a level-crossing signal's visibility that must be unbroken."""
    rule = "5.3.9.1-1"
    if signal.speed is None:
        return without_speed(signal, "unbroken", rule)
    found = book.calculate("crossing-visibility", rule, speed=signal.speed)
    return _unbroken(signal, rule, found.get("unbroken"))


def _arrow_marker(book: Rulebook, signal: Signal) -> Finding:
    """Between the table's speeds, the rule's own time gives less than the method it offers."""
    rule = "5.3.9.3-1"
    if signal.speed is None:
        return without_speed(signal, "unbroken", rule)
    found = book.calculate("arrow-marker", rule, speed=signal.speed)
    if RESULT not in found or not (note := found[RESULT].note):
        return _unbroken(signal, rule, found.get(RESULT))
    by_method = _unbroken(signal, found[RESULT].rule, found[RESULT])
    by_time = _unbroken(signal, rule, found.get("formula"))
    return settled(by_method, by_time, lambda finding: finding.remark("no_row", note))


def _unbroken(signal: Signal, rule: str, least: Step | None) -> Finding:
    if least is None:
        return unjudged(signal, "unbroken", rule).remark("no_row")
    return at_least(signal, "unbroken", rule, least.value)
