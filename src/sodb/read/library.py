"""Reads a whole content folder."""

from sodb.calc.read import read_calculators
from sodb.model.library import Library
from sodb.official.read import read_official
from sodb.plans.read import read_plans
from sodb.read.documents import read_documents
from sodb.read.reader import Reader
from sodb.read.registers import read_glossary, read_objects, read_outside


def read_library(reader: Reader) -> Library:
    outside = read_outside(reader)
    # All later text is read knowing these names, so that their sections never become our links.
    reader.outside_names = tuple((name, d.id) for d in outside.values() for name in d.names)
    return Library(
        reader.root,
        read_documents(reader),
        read_objects(reader),
        read_glossary(reader),
        outside,
        read_calculators(reader),
        read_plans(reader),
        read_official(reader),
    )
