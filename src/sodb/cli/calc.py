"""`sodb calc`."""

import sys
from typing import Any

import click

from sodb.app.calculators import calculator, calculators, load_for
from sodb.calc.inputs import InputError
from sodb.calc.report import calculation_data, calculation_lines, calculator_data
from sodb.cli.options import DocumentOption, EditionOption, JsonOption, LangOption, Language
from sodb.cli.output import print_json
from sodb.core.diagnostics import UsageError


@click.command()
@click.argument(
    "identifier", required=False, metavar="[ID]", help="The calculator, such as route-length."
)
@click.argument("pairs", nargs=-1, metavar="[NAME=VALUE]...", help="Its inputs.")
@DocumentOption
@EditionOption
@LangOption
@JsonOption
def command(
    identifier: str | None,
    pairs: tuple[str, ...],
    document: str | None,
    edition: str | None,
    lang: Language,
    as_json: bool,
) -> None:
    """Calculate a requirement, as in: sodb calc route-length speed=80

    Without an id it lists the calculators, and without inputs it explains one. Speeds are km/t,
    lengths m and times s, unless another unit is typed. Inputs also have the names of the
    regulation's own language. Exits with 1 where the text gives no requirement.
    """
    inputs = _inputs(pairs)
    index = load_for(identifier, document, edition, lang.code)
    if identifier is None:
        offered = calculators(index, index.library.edition(document, edition)).values()
        _list([calculator_data(found.binding) for found in offered], as_json)
        return
    if known := index.library.calculators.get(identifier):
        document = document or known.document or None
    chosen = calculator(identifier, index, index.library.edition(document, edition))
    if not inputs:
        _explain(calculator_data(chosen.binding), as_json)
        return
    try:
        calculation = chosen(**inputs)
    except InputError as error:
        raise UsageError(f"{error}\nRun 'sodb calc {identifier}' to see its inputs.") from error
    if as_json:
        print_json(calculation_data(calculation))
    else:
        print("\n".join(calculation_lines(calculation)))
    sys.exit(1 if calculation.result is None and not calculation.unlimited else 0)


def _inputs(pairs: tuple[str, ...]) -> dict[str, str]:
    inputs: dict[str, str] = {}
    for pair in pairs:
        name, _, value = pair.partition("=")
        name = name.strip().replace("-", "_")
        if not name or not value.strip():
            raise UsageError(f"'{pair[:60]}' is not an input. Write name=value, as in speed=80.")
        if name in inputs:
            raise UsageError(f"'{name}' is given twice.")
        inputs[name] = value
    return inputs


def _list(offered: list[dict[str, Any]], as_json: bool) -> None:
    if as_json:
        print_json({"calculators": offered})
    elif not offered:
        print("This edition offers no calculators.")
    else:
        width = max(len(entry["calculator"]) for entry in offered)
        for entry in offered:
            print(f"{entry['calculator']:<{width}}  {entry['title']} ({', '.join(entry['at'])})")
        print("\nRun 'sodb calc ID' to see a calculator's inputs.")


def _explain(entry: dict[str, Any], as_json: bool) -> None:
    if as_json:
        print_json(entry)
        return
    needed = " ".join(f"{name}=..." for name, item in entry["inputs"].items() if _always(item))
    print(f"{entry['title']} ({', '.join(entry['at'])})\n{entry['about']}\n")
    print(f"Usage: sodb calc {entry['calculator']} {needed} [NAME=VALUE]...")
    if entry["example"]:
        example = " ".join(f"{name}={value}" for name, value in entry["example"].items())
        print(f"Example: sodb calc {entry['calculator']} {example}")
    if entry["names"]:
        print(f"Also called: {', '.join(entry['names'])}")
    for name, item in entry["inputs"].items():
        status = "optional" if item["default"] is None else f"default {item['default']}"
        status = "required" if item["required"] else status
        status += f", used when {item['when']}" if item["when"] else ""
        print(f"\n  {name} ({status})")
        options = (f"{name}={other}" for other in item["option_names"])
        others = ", ".join([*item["names"], *options])
        lines = (item["title"], item["takes"], item["help"], others and f"Also: {others}")
        for line in filter(None, lines):
            print(f"      {line}")


def _always(item: dict[str, Any]) -> bool:
    return bool(item["required"] and not item["when"])
