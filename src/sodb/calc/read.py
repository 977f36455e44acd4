from sodb.calc.model import Calculator
from sodb.read.reader import Reader


def read_calculators(reader: Reader) -> dict[str, Calculator]:
    return {}
