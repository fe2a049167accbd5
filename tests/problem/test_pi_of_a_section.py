"""The π of a round section and the digits of a typed value convert nothing. Values are by hand."""

from math import pi, sqrt

import pytest

from tests.support.solving import refusal, solve

OMEGA = 50 * pi
FILE = """titre: Arbre
données:
  n: 1500 tr/min
  P: 10 kW
  R: 30 mm
  r: 20 mm
  e: 2 mm
  Wt: 5000 mm³
  tau: 40 MPa
  G: 80 GPa
  m: 2 kg
  k: 800 N/m
  p: sqrt(k/m) en s⁻¹
  f: 0,159*sqrt(k/m) en s⁻¹
questions:
  - calculer:
      X: """


@pytest.mark.parametrize(
    ("formula", "si"),
    [
        ("(16*P/(pi*n*40 MPa))^(1/3)", (16e4 / (pi * OMEGA * 40e6)) ** (1 / 3)),
        ("16*(15 kW)/(pi*n*R^3)", 16 * 15e3 / (pi * OMEGA * 0.03**3)),
        ("32*(450 N·m)*r/(pi*G*R^4) en °", 32 * 450 * 0.02 / (pi * 80e9 * 0.03**4)),
        ("(955 W)/n", 955 / OMEGA),
        ("n*(60 s) en tr", 1500 * 2 * pi),
        ("pi*(200 mm)*n/60", 0.2 * pi * 25),
        ("2*pi*R^2*e*tau*n", 2 * pi * 0.03**2 * 0.002 * 40e6 * OMEGA),
        ("2*pi*tau*(R^3 - r^3)*n/3", 2 * pi * 40e6 * 19e-6 * OMEGA / 3),
        ("P/(2*pi*R^2*e*n)", 1e4 / (2 * pi * 0.03**2 * 0.002 * OMEGA)),
        ("P/(2*pi*R^2*e*tau) en tr/min", 1e4 / (2 * pi * 0.03**2 * 0.002 * 40e6)),
        ("P/(2*pi*Wt*tau) en tr/min", 50),
        ("p en tr/min", sqrt(400)),
    ],
)
def test_a_formula_keeps_its_own_numbers(formula, si):
    assert solve(FILE + formula).si("X") == pytest.approx(si)


@pytest.mark.parametrize(
    "formula", ["2*pi*n*0,2*R^3*tau", "P/(2*pi*n*R^2*e)", "2*pi*m*R^2*n", "2*pi*tau*Wt*n", "f en tr/min"]
)
def test_a_pi_that_may_convert_is_refused(formula):
    assert "rad/s" in str(refusal(FILE + formula))
