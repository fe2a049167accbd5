"""A pin or a bolt, for data that reverse its load or awaken a component. Values are by hand."""

from math import hypot, pi, sqrt

import pytest

from tests.support.solving import solve

AREA = pi * 0.01**2 / 4
DATA = "titre: Attache\ndonnées: {F: 5 kN, G: 3 kN, H: 5 kN, M: 10 N·m, a: 50 mm, d: 10 mm}\nquestions:\n"
BOLTS = "  - boulons: {positions: {1: (a ; 0), 2: (-a ; 0)}, diamètre: d, %s}\n"


@pytest.mark.parametrize(
    ("step", "stress", "area"),
    [
        ("cisaillement: {effort: F - G, section: disque(d)}", "tau", AREA),
        ("matage: {effort: F - G, diamètre: d, longueur: d}", "p", 1e-4),
        ("chape: {effort: F - G, diamètre: d, rayon: d, épaisseur: d}", "sigma", 2e-4),
        ("chape: {effort: F - G, diamètre: d, rayon: d, épaisseur: d}", "tau", 1e-4 * sqrt(2)),
    ],
)
def test_a_load_is_limited_beyond_its_reversal(step, stress, area):
    sizing = f"  - dimensionner: {{inconnue: G, condition: {stress} <= 100 MPa}}\n"
    assert solve(f"{DATA}  - {step}\n{sizing}").si("G_max") == pytest.approx(5000 + 1e8 * area)


def test_a_stress_for_other_data_is_never_negative():
    other = "  - calculer: {u: sigma_1 pour M = 1000 N·m, t: tau_2 pour M = 1000 N·m}\n"
    found = solve(DATA + BOLTS % "résultante: (F ; 0 ; F), moment: (M ; 0 ; M)" + other)
    assert (found.si("u"), found.si("t")) == pytest.approx((0, 7500 / AREA))


def test_a_pressed_bolt_may_be_pulled_for_other_data():
    other = "  - calculer: {u: sigma_1 pour F = 30 kN}\n"
    found = solve(DATA + BOLTS % "résultante: (F ; 0 ; 0), moment: (0 ; 0 ; 100*M)" + other)
    assert found.si("u") == pytest.approx(5000 / AREA)


def test_a_component_that_happens_to_be_zero_still_limits():
    sizing = "  - dimensionner: {inconnue: F, condition: tau_1 <= 100 MPa}\n"
    found = solve(DATA + BOLTS % "résultante: (0 ; F - H ; F)" + sizing)
    most = found.si("F_max")
    assert hypot(most - 5000, most) / 2 / AREA == pytest.approx(1e8)
