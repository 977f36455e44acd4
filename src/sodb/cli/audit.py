"""`sodb audit`."""

import sys
from dataclasses import asdict
from pathlib import Path

import click

from sodb.app.compiler import compile_content
from sodb.cli.options import PATH, JsonOption, OnlyDocument, OnlyEdition
from sodb.cli.output import counted, print_diagnostics, print_json
from sodb.official.audit.run import Audit, audit, held_wordings, import_wording


@click.command()
@click.argument(
    "files",
    nargs=-1,
    type=PATH,
    metavar="[FILE]...",
    help="Official texts to read, in place of what official/ holds.",
)
@OnlyDocument
@OnlyEdition
@JsonOption
def command(
    files: tuple[Path, ...], document: str | None, edition: str | None, as_json: bool
) -> None:
    """Compare our rules with the official text: sections, figures, marks and references.

    Exits with 1 on any difference that the edition's audit.yml does not accept. With FILE, nothing
    is written, and --document and --edition say what the file is.
    """
    content = compile_content(features=("official",))
    library = content.checked().library
    if files:
        audits = [audit(content, import_wording(f, content, document, edition)) for f in files]
    else:
        audits = [audit(content, each) for each in held_wordings(library, document, edition)]
    faults = [fault for each in audits for _, fault in each.findings]
    if as_json:
        print_json({"editions": [_data(each) for each in audits]})
    else:
        if faults:
            print_diagnostics(faults, sys.stdout)
        for each in audits:
            print(
                f"{each.edition.key}: {counted(len(each.findings), 'finding')} in "
                f"{counted(each.sections, 'section')} and {counted(each.rules, 'rule')}; "
                f"{counted(len(each.accepted), 'difference')} accepted."
            )
    sys.exit(1 if faults else 0)


def _data(result: Audit) -> dict[str, object]:
    return {
        "document": result.edition.document,
        "edition": result.edition.id,
        "sections": result.sections,
        "rules": result.rules,
        "findings": [{"key": key, **asdict(fault)} for key, fault in result.findings],
        "accepted": [{"key": key, "reason": reason} for key, reason in result.accepted.items()],
    }
