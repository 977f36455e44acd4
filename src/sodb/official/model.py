from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class OfficialEdition:
    id: str
