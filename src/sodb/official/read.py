from sodb.official.model import OfficialEdition
from sodb.read.reader import Reader


def read_official(reader: Reader) -> dict[str, OfficialEdition]:
    return {}
