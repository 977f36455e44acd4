"""Faults in the content, and the errors that end a command."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.text import Location

# An error makes the site wrong, so `build` refuses. A warning is unfinished work (a missing
# translation, say): `check` fails on it, but an editor can still preview the site.
Severity = Literal["error", "warning"]


class UsageError(Exception):
    """A wrong call or unreadable input. The message is meant for the user."""


@frozen
class Diagnostic:
    """One fault. `span` is the piece of the source line to underline."""

    code: str
    at: Location
    message: str
    hint: str
    severity: Severity = "error"
    span: str = ""
    source_line: str = ""
    section: str = ""


class ContentError(Exception):
    """The content has errors, so nothing can be made from it."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__("\n".join(f"{fault.at}: {fault.message}" for fault in diagnostics))
        self.diagnostics = diagnostics


class Refused(Exception):
    """A step was not taken, and nothing was changed. `diagnostics` may say why."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.diagnostics = list(diagnostics)


class Fault(Exception):
    """Abandons the item being read; `Report.catching` records it and goes on with the next."""

    def __init__(self, code: str, at: Location, message: str, hint: str, span: str = "") -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(code, at, message, hint, span=span)


@dataclass
class Report:
    """Collects diagnostics, so that one run shows them all."""

    diagnostics: list[Diagnostic] = field(default_factory=list)

    def error(self, code: str, at: Location, message: str, hint: str, span: str = "") -> None:
        self.diagnostics.append(Diagnostic(code, at, message, hint, "error", span))

    def warning(self, code: str, at: Location, message: str, hint: str, span: str = "") -> None:
        self.diagnostics.append(Diagnostic(code, at, message, hint, "warning", span))

    def catching(self) -> "_Catching":
        """A context in which a `Fault` is recorded, and ends only the `with` block."""
        return _Catching(self)


class _Catching:
    def __init__(self, report: Report) -> None:
        self.report = report

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if not isinstance(error, Fault):
            return False
        self.report.diagnostics.append(error.diagnostic)
        return True


def suggest(word: str, options: Iterable[str]) -> str:
    """A hint that names the nearest option, or lists the options if none is near."""
    known = list(options)
    if nearest := difflib.get_close_matches(word[:100], known, n=1):
        return f"Did you mean '{nearest[0]}'?"
    if not known:
        return "None is defined here."
    return "Use one of: " + ", ".join(known[:30]) + (", ..." if len(known) > 30 else ".")
