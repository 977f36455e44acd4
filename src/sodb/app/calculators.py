"""The calculators from Python.

>>> route_length = calculator("route-length")
>>> route_length(speed=80).result
Fraction(478, 1)
"""

from sodb.app.compiler import compile_content, load
from sodb.calc.bind import Binding
from sodb.calc.inputs import InputError, folded
from sodb.calc.offer import BoundCalculator, calculators
from sodb.calc.run import Calculation
from sodb.core.diagnostics import Fault, UsageError, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Lang
from sodb.core.read.scope import Scope

__all__ = ["BoundCalculator", "Calculation", "InputError", "calculator", "calculators"]


def load_for(
    identifier: str | None, document: str | None, edition: str | None, lang: Lang
) -> Index:
    """Just enough of the content to run one calculator, or with None to list an edition's."""
    features = ("calc",) if lang == "da" else ("translate", "calc")
    scope = Scope(document, (edition,), data_file=f"calculators/{identifier}" if identifier else "")
    index = compile_content(features=features, scope=scope).checked(lang)
    if identifier is None or identifier in index.library.calculators:
        return index
    return compile_content(features=features).checked(lang)


def calculator(
    identifier: str, index: Index | None = None, edition: Edition | None = None
) -> BoundCalculator:
    """One calculator, by default with its document's latest edition.

    Raises `UsageError` if it does not exist, or if `edition` does not offer it.
    """
    index = index or load()
    library = index.library
    own = library.part_in("calculators", edition) if edition else library.calculators
    known = {**{item.id: item for item, _ in library.part_users("calculators")}, **own}
    names = {folded(name): item.id for item in known.values() for name in item.names}
    identifier = identifier if identifier in known else names.get(folded(identifier), identifier)
    if identifier not in known:
        raise UsageError(f"There is no calculator '{identifier}'. {suggest(identifier, known)}")
    document = library.document(known[identifier].document or None)
    edition = edition or document.latest
    if edition.document != document.id:
        raise UsageError(f"'{identifier}' belongs to '{document.id}', not '{edition.document}'.")
    if identifier not in own:
        raise UsageError(f"Edition {edition.id} does not offer '{identifier}'.")
    try:
        return BoundCalculator(Binding(index, edition, known[identifier]))
    except Fault as fault:
        raise UsageError(f"Edition {edition.id} does not offer '{identifier}': {fault}.") from fault
