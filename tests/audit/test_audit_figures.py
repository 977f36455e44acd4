"""Figures in running text."""

import pytest

from sodb.official.audit.figures import read_figures


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("tre sek. og 1.200 meter", ["3 s", "1200 m"]),
        ("0,6 m/s² ved 11,11 meter pr. sekund", ["0.6 m/s²", "11.11 m/s"]),
        ("40, 60 eller 80 km/t", ["40 km/t", "60 km/t", "80 km/t"]),
        ("250-300 m", ["250 m", "300 m"]),
        ("2 x 4,5 m", ["2", "4.5 m"]),
        ("hældning 1:19 og 2,5 ‰", ["1:19", "2.5 ‰"]),
        ("½ minut", ["0.5 min"]),
        ("mærke 17.12 på 5 master", ["5"]),
        ("kilometer 10-19", ["10 km", "19 km"]),
    ],
)
def test_figures_are_read_with_their_units(text, expected):
    assert [str(figure) for figure in read_figures(text)] == expected


def test_amounts_match_across_units_but_not_across_dimensions():
    metres, kilometres, seconds = read_figures("1500 m; 1,5 km; 1500 s")
    assert metres.matches(kilometres)
    assert not metres.matches(seconds)
