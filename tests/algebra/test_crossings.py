"""Where a margin changes sign, for margins whose roots are known."""

from math import log

import pytest
import sympy as sp

from symrdm.algebra.crossings import Scan
from symrdm.algebra.valuation import Valuation

D, a = sp.symbols("D a", positive=True)
SAMPLE = Valuation({}, {D: 1.0, a: 2.0})


@pytest.mark.parametrize(
    ("margin", "values", "rising"),
    [
        (D**3 - a, [2 ** (1 / 3)], [True]),
        ((D - a) * (D - a * sp.Rational(1001, 1000)), [2, 2.002], [False, True]),
        (sp.exp(-D) - 1 / a, [log(2)], [False]),
        (D + a, [], []),
    ],
)
def test_roots(margin, values, rising):
    found = Scan(SAMPLE, D).crossings(margin)
    assert [crossing.value for crossing in found] == pytest.approx(values)
    assert [crossing.is_rising for crossing in found] == rising


def test_a_pole_is_no_root():
    (crossing,) = Scan(SAMPLE, D).crossings(1 / (D - a))
    assert (crossing.value, crossing.cause) == (pytest.approx(2), "pole")


def test_a_tangent_root_is_found():
    assert [crossing.value for crossing in Scan(SAMPLE, D).crossings((D - a) ** 2)] == pytest.approx([2])


def test_roots_outside_the_domain_are_left_out():
    scan = Scan(SAMPLE, D, domain=[D - a])
    assert scan.edges == pytest.approx([2])
    assert [crossing.value for crossing in scan.crossings((D - 1) * (D - 3))] == pytest.approx([3])
