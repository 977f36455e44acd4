"""The differences that audit.yml, beside an edition, accepts, each with its reason."""

from sodb.core.diagnostics import Fault
from sodb.core.frozen import frozen
from sodb.core.model.document import Edition
from sodb.core.model.text import Location
from sodb.core.read.reader import Reader

FILE = "audit.yml"


@frozen
class Acceptance:
    reason: str
    at: Location


def read_accepted(reader: Reader, edition: Edition) -> dict[str, Acceptance]:
    """By the finding's key. Faults in the file go to the reader's report."""
    path = reader.root / "regulation" / edition.key / FILE
    accepted: dict[str, Acceptance] = {}
    if not path.is_file():
        return accepted
    with reader.report.catching():
        entries = reader.yaml(path)
        for node in entries.items() if entries.value else ():
            with reader.report.catching():
                fields = node.fields(reader.report, ["findings", "reason"])
                if not (reason := " ".join(fields["reason"].text().split())):
                    raise Fault("no-reason", node.at, "the reason is empty", "Say why it is right.")
                keys = fields["findings"]
                for key in keys.items() if isinstance(keys.value, list) else [keys]:
                    accepted[key.text()] = Acceptance(reason, key.at)
    return accepted
