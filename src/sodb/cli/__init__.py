"""The command line: the only code that prints or exits. One command a module."""

import gc
import importlib
import io
import os
import sys

import click

from sodb.cli.output import print_diagnostics
from sodb.core.diagnostics import ContentError, UsageError

# Each command's module in this package, whose `command` function it runs, and what it does.
# The list of commands is shown from here, so that `sodb --help` imports none of them.
_COMMANDS = {
    "build": ("build", "Build the static site."),
    "serve": ("serve", "Show the site, and reload it after every save."),
    "check": ("check", "Report every fault in the content."),
    "calc": ("calc", "Calculate a requirement."),
    "verify": ("verify", "Check a signal list and its routes against the rules."),
    "export": ("export", "Write the rules as JSON, XLSX, CSV or ReqIF."),
    "import": ("import_", "Add the official wording from your own copy."),
    "audit": ("audit", "Compare our rules with the official wording."),
    "diff": ("diff", "Show what changed between two editions."),
    "draft": ("draft", "Start the next edition."),
    "renumber": ("renumber", "Renumber a section, and what refers to it."),
    "next-id": ("next_id", "Print the next free id in a section."),
    "approve": ("approve", "Record that the draft is approved."),
    "release": ("release", "Record and archive an edition."),
    "translate": ("translate", "List, write or review the English entries."),
    "init": ("init", "Start a rulebook of your own."),
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            sys.exit(130)  # Click's own status would be 1, which means findings.


def _app(arguments: list[str]) -> click.Group:
    app = _Commands(
        help="Compile, check and publish a regulation.\n\nCommands use the content in the current "
        "folder (regulation/, calculators/, plans/), or else the SODB that ships with the package. "
        "Exit status: 0 done, 1 findings, 2 wrong call or unreadable input.",
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    wanted = next((word for word in arguments if not word.startswith("-")), "")
    for name, (module, summary) in _COMMANDS.items():
        if name == wanted:
            app.add_command(importlib.import_module(f"sodb.cli.{module}").command, name)
        else:
            app.add_command(click.Command(name, short_help=summary))
    return app


def main() -> None:
    # The model is many small objects that all stay alive; scanning them often only costs time.
    gc.set_threshold(2_000_000, 5, 5)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        _app(sys.argv[1:])(prog_name="sodb")
    except ContentError as error:
        print_diagnostics(error.diagnostics, sys.stderr)
        sys.exit(1)
    except KeyboardInterrupt:  # While the command is being imported.
        sys.exit(130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except UsageError as error:
        print(f"sodb: {error}", file=sys.stderr)
        sys.exit(2)
    except (MemoryError, SystemError):
        # A failed allocation gives either. Python's own status would be 1, which means findings,
        # and an orderly exit needs memory itself.
        os.write(2, b"sodb: there is not enough memory. Split the input, or free some.\n")
        os._exit(2)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"sodb: {place}{error.strerror or error}", file=sys.stderr)
        sys.exit(2)
    finally:
        gc.freeze()  # Spares the scan at exit.
