"""The 2024 edition, as the tests of its content look at it."""

import pytest


@pytest.fixture(scope="session")
def edition(shipped):
    return shipped.library.edition("anl", "2024-07-15")


@pytest.fixture(scope="session")
def relations(shipped, edition):
    return shipped.relations(edition)


@pytest.fixture(scope="session")
def rules(edition):
    return {rule.id: rule for _, rule in edition.rules()}
