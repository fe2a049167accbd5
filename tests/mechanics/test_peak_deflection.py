"""The greatest displacement, against the tables of beam formulas."""

from math import sqrt

import pytest
import sympy as sp

from symrdm.algebra.tidy import X
from symrdm.mechanics.peak_deflection import find_peak
from tests.support.files import literal, straight_beam
from tests.support.solving import solve


@pytest.fixture(scope="module")
def segments():
    text = straight_beam(
        {"A": 0, "B": "L", "D": "2*L"},
        [],
        literal(L="m", F="N"),
        charges=[{"en": "D", "force": (0, "-F")}],
        liaisons={"A": "encastrement"},
    )
    return solve(text).layouts[""].segments


def evaluate(shape, _, abscissas):
    return [float(sp.sympify(shape).subs(X, abscissa)) for abscissa in abscissas]


def test_a_propped_cantilever_sags_most_between_two_samples(segments):
    sag = -(X**2) * (3 - 5 * X + 2 * X**2) / 48  # q = L = EI = 1
    peak = find_peak({"v": {"AB": sag}}, {segments[0]: (0, 1)}, evaluate)
    assert peak.abscissa == pytest.approx((15 - sqrt(33)) / 16, abs=1e-5)
    assert peak.value == pytest.approx(-(39 + 55 * sqrt(33)) / 65536)


def test_every_family_and_segment_competes_by_magnitude(segments):
    shapes = {"v": {"AB": X, "BD": X}, "w": {"AB": 0, "BD": -(X**2)}}
    peak = find_peak(shapes, dict(zip(segments, [(0, 1), (1, 2)], strict=True)), evaluate)
    assert (peak.family, peak.segment.name, peak.abscissa, peak.value) == ("w", "BD", 2, -4)


def test_no_curve_has_no_peak(segments):
    assert find_peak({}, {segments[0]: (0, 1)}, evaluate) is None
