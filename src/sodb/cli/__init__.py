"""The command line: the only code that prints or exits. One command a module."""

import gc
import importlib
import io
import os
import sys

import typer

from sodb.app.compiler import ContentError
from sodb.cli.output import print_diagnostics
from sodb.core.diagnostics import UsageError

# A command's name, and the module in this package whose `command` function it runs.
_COMMANDS = {
    "build": "build",
    "serve": "serve",
    "check": "check",
    "calc": "calc",
    "verify": "verify",
    "export": "export",
    "import": "import_",
    "audit": "audit",
    "diff": "diff",
    "draft": "draft",
    "renumber": "renumber",
    "next-id": "next_id",
    "approve": "approve",
    "release": "release",
    "translate": "translate",
    "init": "init",
}


def _app(wanted: str) -> typer.Typer:
    app = typer.Typer(
        help="Compile, check and publish a regulation.\n\nCommands use the content in the current "
        "folder (regulation/, calculators/, plans/), or else the SODB that ships with the package. "
        "Exit status: 0 done, 1 findings, 2 wrong call or unreadable input.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(lambda: None)
    # Importing every command would slow each one down.
    for name in [wanted] if wanted in _COMMANDS else _COMMANDS:
        app.command(name)(importlib.import_module(f"sodb.cli.{_COMMANDS[name]}").command)
    return app


def main() -> None:
    # The model is many small objects that all stay alive; scanning them often only costs time.
    gc.set_threshold(200_000, 5, 5)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        _app(sys.argv[1] if sys.argv[1:] else "")(prog_name="sodb")
    except ContentError as error:
        print_diagnostics(error.diagnostics, sys.stderr)
        sys.exit(1)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except UsageError as error:
        print(f"sodb: {error}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"sodb: {place}{error.strerror or error}", file=sys.stderr)
        sys.exit(2)
    finally:
        gc.freeze()  # Spares the scan at exit.
