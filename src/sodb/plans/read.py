from sodb.plans.model import Plan
from sodb.read.reader import Reader


def read_plans(reader: Reader) -> dict[str, Plan]:
    return {}
