"""Formulas as floats, and the scan that audits use."""

import math

import pytest
import sympy as sp

from symrdm.algebra.valuation import NoValue, Valuation, greatest

x, a, b = sp.symbols("x a b", real=True)
VALUES = Valuation({b: a**2}, {a: 3.0})


@pytest.mark.parametrize(
    "expr", [sp.sqrt(a + b) / 7, sp.Max(a, -b) * abs(a - b), sp.atan2(a, b) + sp.cot(a) * sp.pi]
)
def test_values_are_those_of_sympy(expr):
    assert VALUES.of(expr) == pytest.approx(float(expr.subs({a: 3, b: 9})))


@pytest.mark.parametrize("expr", [sp.sqrt(-a), 1 / (b - 9), sp.asin(a)])
def test_no_real_value_is_nan(expr):
    assert math.isnan(VALUES.of(expr))


def test_an_unknown_symbol_has_no_value():
    with pytest.raises(NoValue):
        VALUES.of(x)


def test_results_follow_the_data():
    assert (VALUES.of(b), VALUES.changing({a: 4}).of(b), VALUES.function(b + x, a, x)(5, 1)) == (9, 16, 26)


def test_a_value_comes_before_a_truth_and_a_truth_before_a_definition():
    audited = Valuation({b: a**2}, {a: 3.0}, {b: lambda values: -values.of(a)})
    assert (audited.of(b), audited.changing({b: 1}).of(b)) == (-3, 1)


def test_the_greatest_value_may_be_between_samples_or_at_an_end():
    assert greatest(lambda t: t - t**3, 0, 1) == pytest.approx(2 / (3 * math.sqrt(3)), rel=1e-9)
    assert greatest(lambda t: t if t > 0.5 else math.nan, 0, 2) == pytest.approx(2)
