"""Course formulas that count in degrees or in turns: refused, then right once respelt. Values are by hand."""

from math import asin, pi

import pytest

import symrdm

DATA = """titre: Transmission
données:
  p: 5 mm/tr
  d: 30 mm
  L: 600 mm
  F: 2 kN
  C: 50 N·m
  G: 80 GPa
  Z: 20
  beta: 162°
  theta: 0,25 °/m
  n: 1500 tr/min
  t: 2 h
  V: 20 cm³/tr
  q: 100 bar
questions:
  - calculer:
      X: """


def computed(formula):
    return symrdm.define(DATA + formula).solve().to_dict()["results"]["X"]["value"]


@pytest.mark.parametrize(
    ("doubtful", "mend", "respelt", "value"),
    [
        ("d - 0,9382*p en mm", "p*1 tr", "d - 0,9382*p*1 tr en mm", 25.309),
        ("F*(0,16*p + 0,1*d) en N·m", "p*1 tr", "F*(0,16*p*1 tr + 0,1*d) en N·m", 7.6),
        ("F*(p + 0,1*d) en N·m", "p/(2*pi)", "F*(p/(2*pi) + 0,1*d) en N·m", 5 / pi + 6),
        ("360/Z en °", "360°", "360°/Z en °", 18),
        ("180 - 2*arcsin(d/L) en °", "180°", "180° - 2*arcsin(d/L) en °", 180 - 360 / pi * asin(0.05)),
        ("Z*beta/360", "360°", "Z*beta/360°", 9),
        ("(32*C*180/(pi^2*G*theta))^(1/4) en mm", "180/pi", "(32*C/(pi*G*theta))^(1/4) en mm", 34.755),
        ("60*n*t/10^6", "sans 60", "n*t/10^6 en tr", 0.18),
    ],
)
def test_a_doubtful_formula_is_refused_with_a_spelling_that_works(doubtful, mend, respelt, value):
    with pytest.raises(symrdm.InputError) as refusal:
        computed(doubtful)
    assert mend in str(refusal.value)
    assert computed(respelt) == pytest.approx(value, rel=1e-4)


def test_a_displacement_per_turn_is_converted_once():
    assert computed("q*V/(2*pi) en N·m") == pytest.approx(100 / pi)


def verdict(condition):
    text = DATA.replace("calculer:\n      X: ", f"vérifier: {condition}")
    return symrdm.define(text).solve().to_dict()["verdicts"][0]["holds"]


@pytest.mark.parametrize(("limit", "holds"), [("0,5 °/m", True), ("theta", False)])
def test_a_twist_in_degrees_is_not_compared_with_radians(limit, holds):
    twist = "32*C/(G*pi*d^4)"  # 0.45 °/m
    with pytest.raises(symrdm.InputError, match="180/pi"):
        verdict(f"{twist}*180/pi < {limit}")
    assert verdict(f"{twist} < {limit}") is holds


def test_a_number_of_degrees_is_compared_with_a_plain_limit():
    assert verdict("32*C*L/(G*pi*d^4)*180/pi < 0,3")  # 0.27
