"""`sodb check`."""

import sys
from dataclasses import asdict

import click

from sodb.app.compiler import compile_content
from sodb.app.review import check_unfinished_work
from sodb.cli.options import JsonOption
from sodb.cli.output import counted, print_diagnostics, print_json


@click.command()
@JsonOption
def command(as_json: bool) -> None:
    """Report every fault in the content, with its place and a hint.

    Exits with 1 on any finding. Errors also stop `sodb build`; warnings do not.
    """
    compilation = compile_content()
    check_unfinished_work(compilation)
    diagnostics = compilation.diagnostics()
    if as_json:
        print_json({"diagnostics": [asdict(fault) for fault in diagnostics]})
    elif diagnostics:
        print_diagnostics(diagnostics, sys.stdout)
    else:
        library = compilation.checked().library
        rules = sum(1 for edition in library.editions() for _ in edition.rules())
        print(
            f"No faults in {counted(len(library.documents), 'document')}, "
            f"{counted(rules, 'rule')}, {counted(len(library.calculators), 'calculator')} "
            f"and {counted(len(library.plans), 'plan')}."
        )
    sys.exit(1 if diagnostics else 0)
