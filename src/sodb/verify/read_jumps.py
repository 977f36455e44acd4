"""The km jumps that a list and its route table state or mention."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from sodb.verify.jumps import mentions_jump, places_in, read_jump
from sodb.verify.messages import Message, say, some
from sodb.verify.model import FALLING, Jump, Route, Signal, SignalList
from sodb.verify.table import Table


def jumps_in_list(table: Table, signals: list[Signal]) -> tuple[tuple[Jump, ...], list[Message]]:
    """A remark counts too. One that cannot be used leaves the distances near it unknown."""
    has_lines = any(signal.line for signal in signals)
    jumps, vague, named, is_anywhere = {}, [], list[Decimal](), False
    by_row, before = {signal.row: signal for signal in signals}, signals[0]
    skipped = {*table.skipped, *(n for n in table.sheet.rows if n < table.headings.rows[0])}
    rows = sorted({*table.records, *skipped})
    following = iter(signals)
    after = next(following)
    for number in rows:
        while after.row < number and (later := next(following, None)):
            before, after = after, later
        record, cells = table.records.get(number, {}), table.sheet.rows[number]
        places = cells if number in skipped else table.headings.unknown
        remarks = [text for place in places if mentions_jump(text := str(cells.get(place, "")))]
        stated = record.get("jump")
        if not stated and not remarks:
            continue
        near = {by_row[number]} if number in by_row else {before, after}
        line = record.get("line") or (after.line if before.line == after.line else None)
        whole = "; ".join(dict.fromkeys(str(cells.get(place, "")) for place in places))
        ends = stated or read_jump(whole)
        # A remark, or a row for falling km, may have it either way, and only the shorter is safe.
        is_in_order = stated and record.get("direction") != FALLING
        if ends and (is_in_order or ends[0] < ends[1]) and (line or not has_lines):
            jumps[line, ends] = Jump(number, line, *ends)
        else:
            vague.append(number)
            named += (mentioned := places_in(whole))
            # A title or a footnote stands by no signal in particular.
            is_anywhere |= not mentioned and not signals[0].row <= number <= signals[-1].row
            for signal in near:
                signal.near_jump = True
    for signal in signals if is_anywhere and not jumps else _last_before(named, signals):
        signal.near_jump = True
    used = [jump.row for jump in jumps.values()]
    told = (("jumps", used), ("vague_jumps", vague))
    return tuple(jumps.values()), [say(key, places=some(rows)) for key, rows in told if rows]


def _last_before(kms: list[Decimal], signals: list[Signal]) -> Iterator[Signal]:
    """On each line, the signals that have one of the `kms` between them and the next."""
    kms, lines = sorted(kms), defaultdict(list)
    for signal in signals if kms else ():
        if signal.position is not None:
            lines[signal.line].append((signal.position, signal.row, signal))
    for placed in lines.values():
        for (start, _, signal), (end, *_) in pairwise(sorted(placed)):
            if bisect_left(kms, start) < bisect_right(kms, end):
                yield signal


def jumps_in_routes(signals: SignalList, table: Table, routes: Sequence[Route]) -> list[Message]:
    """A route's remark on a jump that the list lacks leaves the distances to its end unknown."""
    vague = []
    for route in () if signals.jumps else routes:
        remarks = (str(table.sheet.rows[route.row].get(n, "")) for n in table.headings.unknown)
        if route.length is None and any(map(mentions_jump, remarks)):
            route.end.near_jump = True
            vague.append(route.row)
    return [say("vague_jumps", places=some(vague))] if vague else []
