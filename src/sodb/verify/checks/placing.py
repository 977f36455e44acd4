"""Where a signal stands: the F-signal (5.4.1), the I-signal (5.4.2) and the joint (4.6)."""

from collections.abc import Iterator

from sodb.verify.checks.judging import Context, at_least, compared, if_it_applies, over_link
from sodb.verify.model import MAIN_SIGNALS, WITH_DWARF, Finding, Signal


def check_distant(context: Context, signal: Signal) -> Iterator[Finding]:
    if signal.kind == "F":
        yield _to_main_signal(context, signal)
        least = context.book.figure("5.4.1-11:distance")
        finding = Finding(signal, "after_main", "5.4.1-11", least=least)
        link = context.layout.behind(signal, MAIN_SIGNALS, level=True)
        yield over_link(context, finding, link, "")


def _to_main_signal(context: Context, signal: Signal) -> Finding:
    book, link = context.book, context.main_signal_of(signal)
    speed = signal.line_speed or signal.speed
    row = book.row("5.4.1-4:distances", speed) if speed else None
    finding = Finding(signal, "to_main", "5.4.1-4", speed=speed)
    if row:
        finding.least = row["distance"]
        finding.most = row["distance"] + book.figure("5.4.1-5:increase")
    over_link(context, finding, link, "announces")
    if speed is None:
        return finding.lacking("line_speed")
    if row is None:
        return finding.undecided("no_row", "5.4.1-n2")
    if signal.line_speed is None:
        finding.remark("speed_as_line_speed")
    if finding.status == "not-checked" or link.distance is None:
        return finding
    increase = link.distance - row["distance"]
    if increase > book.figure("5.4.1-7:increase.max"):
        finding.rule = "5.4.1-7"
        finding.remark("beyond_permission")
    elif increase > 0 and finding.fails:
        finding.status, finding.rule = "permission", "5.4.1-7"
        unnamed = increase < book.figure("5.4.1-7:increase.min")
        finding.remark("moved_far", *(["5.4.1-n3"] if unnamed else []))
    elif increase > 0:
        finding.rule = "5.4.1-5"
        finding.remark("moved")
    return finding


def check_points(context: Context, signal: Signal) -> Iterator[Finding]:
    if signal.kind != "I":
        return
    ordinary, shunting = (
        at_least(signal, "points", rule, context.book.figure(f"{rule}:distance"))
        for rule in ("5.4.2-18", "5.4.2-24")
    )
    if signal.shunting:
        yield shunting.remark("shunting")
        return
    yield ordinary
    if signal.shunting is None and shunting.fails and not ordinary.fails:
        yield if_it_applies(shunting, "shunting").remark("shunting")


def check_joint(context: Context, signal: Signal) -> Iterator[Finding]:
    book = context.book
    if signal.type.endswith(WITH_DWARF):
        finding = Finding(signal, "joint", "4.6-5", most=book.figure("4.6-3:distance"))
        finding.remark("with_dwarf", "4.6-n2")
    elif signal.kind in ("DV", "PU"):
        finding = Finding(signal, "joint", "4.6-3", most=book.figure("4.6-3:distance"))
    elif signal.kind in ("I", "SI", "SU", "U"):
        finding = Finding(signal, "joint", "4.6-4", least=book.figure("4.6-4:distance"))
    else:
        return
    yield compared(finding, signal.joint, "joint")
