"""How commands print: diagnostics, JSON and progress."""

import json
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

import click

from sodb.core.diagnostics import Diagnostic, Refused

_WIDTH = 160


def print_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2))


def progress(message: str) -> None:
    """A line on standard error, which leaves standard output to the result."""
    print(message, file=sys.stderr, flush=True)


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def print_diagnostics(diagnostics: Sequence[Diagnostic], stream: TextIO) -> None:
    for fault in diagnostics:
        click.echo(_describe(fault), file=stream)
    errors = sum(fault.severity == "error" for fault in diagnostics)
    summary = f"{counted(errors, 'error')}, {counted(len(diagnostics) - errors, 'warning')}"
    click.echo(summary, file=stream)


@contextmanager
def refusing() -> Iterator[None]:
    """Ends the command with a refusal's reasons and status 1."""
    try:
        yield
    except Refused as refusal:
        if refusal.diagnostics:
            print_diagnostics(refusal.diagnostics, sys.stderr)
        progress(f"sodb: {refusal} Nothing was changed.")
        sys.exit(1)


def _describe(fault: Diagnostic) -> str:
    colour = "red" if fault.severity == "error" else "yellow"
    label = click.style(fault.severity, fg=colour, bold=True)
    section = f" (section {fault.section})" if fault.section else ""
    lines = [f"{fault.at}: {label}: {fault.message[:400]}{section} [{fault.code}]"]
    if source := "".join(c if c.isprintable() else " " for c in fault.source_line[:100_000]):
        column = source.find(fault.span) if fault.span else -1
        start = max(0, column - _WIDTH // 2) if len(source) > _WIDTH else 0
        lines.append(f"  {fault.at.line:>5} | {source[start : start + _WIDTH]}")
        if column >= 0:
            marker = click.style("^" * min(len(fault.span), _WIDTH // 2), fg=colour)
            lines.append(f"  {'':>5} | {' ' * (column - start)}{marker}")
    return "\n".join([*lines, f"  hint: {fault.hint}", ""])
