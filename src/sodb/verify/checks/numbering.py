"""The numbers of AM- and AM/DS-signals (10.6.2)."""

from collections.abc import Iterator
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal

from sodb.verify.checks.judging import Context
from sodb.verify.layout import block_number
from sodb.verify.model import Finding, Signal
from sodb.verify.rulebook import Rulebook

_RULE = "10.6.2-1"
_METRES_IN_KM = 1000


def check_number(context: Context, signal: Signal) -> Iterator[Finding]:
    book, number = context.book, block_number(signal)
    finding = Finding(signal, "number", _RULE, actual=number or None)
    if signal.hkt:
        yield finding.remark("s_bane_numbers", "10.6.2-n1")
    elif len(number) != book.figure(f"{_RULE}:digits", ""):
        finding.status = "not-met" if number else "not-checked"
        yield finding.remark("digits" if number else "no_number")
    else:
        digits = int(book.figure(f"{_RULE}:position_digits", ""))
        yield _position(book, finding, number[:-digits], number[-digits:])
        yield _track(signal, number[:-digits])
    if number:
        yield from _duplicates(signal, context.numbers[number])


def _position(book: Rulebook, finding: Finding, track: str, digits: str) -> Finding:
    """The text does not say whether the km are cut off or rounded, so either will do."""
    signal = finding.signal
    if signal.position is None:
        return finding.lacking("position")
    km = signal.position / _METRES_IN_KM
    fitting = sorted({_digits_for(book, km, way) for way in (ROUND_DOWN, ROUND_HALF_UP)})
    if km < 0 or fitting[-1] >= 10 ** len(digits):
        return finding.remark("km_out_of_range")
    finding.expected = tuple(f"{track}{place:0{len(digits)}}" for place in fitting)
    if int(digits) in fitting:
        finding.status = "met"
    elif signal.kept_number:
        finding.status, finding.rule, finding.expected = "met", "10.6.2-2", ()
        finding.remark("kept_number")
    elif any(abs(int(digits) - place) == 1 for place in fitting):
        finding.remark("neighbouring_number", "10.6.2-n1")
    else:
        finding.status = "not-met"
        finding.remark("unless_kept")
    return finding


def _digits_for(book: Rulebook, km: Decimal, rounding: str) -> int:
    decimals = int(book.figure(f"{_RULE}:decimals", ""))
    limit = book.figure(f"{_RULE}:kilometre_limit", "km")
    fine = km.scaleb(decimals).to_integral_value(rounding)
    return int(fine if fine.scaleb(-decimals) < limit else km.to_integral_value(rounding))


def _track(signal: Signal, digit: str) -> Finding:
    finding = Finding(signal, "track", "10.6.2-3" if signal.kept_number else _RULE, actual=digit)
    if signal.track is None:
        return finding.lacking("track")
    if not (signal.track.isdecimal() and len(signal.track) == len(digit)):
        return finding.remark("track_is_no_digit")
    finding.expected = (signal.track,)
    finding.status = "met" if digit == signal.track else "not-met"
    return finding


def _duplicates(signal: Signal, alike: list[Signal]) -> Iterator[Finding]:
    """A list cannot show that a number is unique, so only a clash gives a finding."""
    if len(alike) > 1:
        finding = Finding(signal, "unique", "10.6.2-5", "not-met", actual=block_number(signal))
        same_line = next((s for s in alike if s is not signal and s.line == signal.line), None)
        finding.other = same_line or (alike[1] if alike[0] is signal else alike[0])
        yield finding.remark("same_number") if same_line else finding.undecided("other_line")
