"""A formula may hide a datum that it depends on elsewhere. Expected values are worked by hand."""

import math

import pytest

from tests.support.reading import corrige_text
from tests.support.solving import assert_forms, assert_key, refusal, solve

# The moment is F·L/4 − Q·a/2 at mid-span, and −Q·a over the support.
OVERHANG = """
données: {F: 1 kN, L: 1 m, a: 400 mm, Q: 100 N}
points: {A: (0 ; 0), C: (L/2 ; 0), B: (L ; 0), K: (L + a ; 0)}
poutres: [{ligne: A C B K}]
liaisons: {A: articulation, B: appui simple}
charges: [{en: C, force: (0 ; -F)}, {en: K, force: (0 ; -Q)}]
questions:
  - calculer: {m: max(abs(Mfz))}
"""
SHOULDER = """
données: {r: 3 mm, d: 40 mm, F: 100 kN}
questions:
  - tableau:
      r/d: 0,05 ; 0,1 ; 0,2
      Kt: 2 ; 1,6 ; 1,4
    calculer: {s: lire(Kt ; r/d)*4*F/(pi*d^2)}
"""
CANTILEVER = """
données: {%s, D: à déterminer en mm}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: disque(D), module: 200 GPa}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; -F)}]
questions:
"""


def asking(problem, *questions):
    return problem + "".join(f"  - {question}\n" for question in questions)


def test_a_result_for_other_values_is_taken_again_in_its_own_regime():
    derivation = solve(asking(OVERHANG, "calculer: {n: m pour Q = 2 kN, r: n pour F = 2 kN}"))
    assert_key(derivation, {"n": (800, "N·m"), "r": (800, "N·m")})


def test_a_result_for_other_values_sets_a_limit():
    sizing = "dimensionner: {inconnue: F, condition: n <= %s N·m}"
    derivation = solve(asking(OVERHANG, "calculer: {n: m pour Q = 2 kN}", sizing % 1000))
    assert_key(derivation, {"F_max": (5600, "N")})
    # 160 N·m over the support, whatever F is
    assert "aucune valeur" in refusal(asking(OVERHANG, "calculer: {n: m pour Q = 400 N}", sizing % 150)).cause


def test_a_reading_follows_two_changes_in_a_row():
    derivation = solve(asking(SHOULDER, "calculer: {u: s pour r = 6 mm, w: u pour d = 50 mm}"))
    assert derivation.si("w") == pytest.approx(1.56 * 4e5 / (math.pi * 0.05**2))


def test_a_limit_is_found_inside_a_narrow_table():
    derivation = solve(asking(SHOULDER, "dimensionner: {inconnue: r, condition: s <= 120 MPa}"))
    factor = 120 * math.pi * 40**2 / 4e5
    assert_key(derivation, {"r_min": (40 * (0.1 + (1.6 - factor) / 2), "mm"), "r_max": (8, "mm")})


def test_an_equality_on_an_extremum_that_is_flat_at_first():
    derivation = solve("""
données: {q: 2 kN/m, L: 4 m, a: à déterminer en m}
points: {A: (0 ; 0), B: (a ; 0), D: (L - a ; 0), K: (L ; 0)}
poutres: [{ligne: A B D K}]
liaisons: {B: articulation, D: appui simple}
charges: [{sur: A K, répartie: (0 ; -q)}]
questions:
  - dimensionner: {inconnue: a, condition: max(Mfz) = 2 kN·m}
""")
    assert_key(derivation, {"a": (0.5, "m")})  # q·L²/8 − q·L·a/2


def test_a_limit_that_only_a_slack_cable_sets():
    derivation = solve("""
données: {F: 10 kN, h: 1 m, t: à déterminer en °}
points: {A: (0 ; 0), B: (2*h ; 0), C: (h ; -h)}
barres: [{ligne: A C ; B C, section: {S: 100 mm²}, câble: oui}]
liaisons: {A: articulation, B: articulation}
charges: [{en: C, force: (F*sin(t) ; -F*cos(t))}]
questions:
  - dimensionner: {inconnue: t, condition: sigma_max <= 120 MPa}
""")
    assert derivation.si("t") == pytest.approx(math.pi / 4)


def test_a_literal_size_does_not_follow_another_load():
    problem = CANTILEVER % "F: littéral en N, L: littéral en m, s: littéral en MPa"
    sizing = "dimensionner: {inconnue: D, condition: sigma_max <= s}"
    assert_forms(solve(asking(problem, sizing, "calculer: {u: sigma_max pour F = 2*F}")), {"u": "2*s"})


@pytest.mark.parametrize(("limit", "holds"), [(6, True), (5, False)])  # 5,43 mm for D = 50 mm
def test_an_open_verdict_is_settled_once_the_size_is_fixed(limit, holds):
    sizing = "dimensionner: {inconnue: D, condition: sigma_max <= 100 MPa, arrondi: 5 mm}"
    derivation = solve(asking(CANTILEVER % "F: 1 kN, L: 1 m", f"vérifier: abs(v(B)) <= {limit} mm", sizing))
    assert derivation.verdicts[0].holds is holds
    assert ("question 1 est satisfaite" in corrige_text(derivation)) is holds


def test_a_second_unknown_is_reported_once():
    error = refusal("""
données: {F: 10 kN, a: à déterminer en mm, c: à déterminer en mm}
questions:
  - dimensionner: {inconnue: a, condition: F/(a*c) <= 100 MPa}
  - dimensionner: {inconnue: c, condition: c >= 7 mm}
""")
    assert len(error.faults) == 1


def test_a_factor_is_not_called_the_expanded_equation():
    text = corrige_text(
        solve("""
données: {a: à déterminer en mm}
questions:
  - dimensionner: {inconnue: a, condition: (a - 10 mm)*(30 mm - a) >= 0}
""")
    )
    assert "On la factorise" in text
    assert "on développe" not in text


def test_angles_and_speeds_are_rounded_in_the_unit_of_the_pitch():
    derivation = solve("""
données: {t: 23°, n: 1450 tr/min}
questions:
  - arrondir: [{valeur: t, multiple de: 5°}, {valeur: n, multiple de: 100 tr/min}]
""")
    assert derivation.si("t_retenu") == pytest.approx(math.radians(25))
    assert "rad" not in corrige_text(derivation).split("Question 1")[1]


def test_a_pin_sized_for_bearing_is_checked_in_shear():
    derivation = solve("""
données: {F: 20 kN, d: à déterminer en mm}
questions:
  - cisaillement: {effort: F, section: disque(d), limite: 100 MPa}
  - matage: {effort: F, diamètre: d, longueur: 10 mm, limite: 130 MPa}
  - dimensionner: {inconnue: d, condition: p <= 130 MPa}
""")
    assert [verdict.holds for verdict in derivation.verdicts] == [False, True]  # 108 MPa for 15,4 mm


def test_a_column_that_turns_out_stocky_does_not_pass_on_euler():
    derivation = solve("""
données: {D: à déterminer en mm}
questions:
  - flambage:
      {longueur: 300 mm, section: disque(D), module: 200 GPa, extrémités: articulé-articulé,
       limite élastique: 235 MPa}
  - vérifier: F_c >= 200 kN
  - dimensionner: {inconnue: D, condition: D >= 30 mm}
""")
    assert derivation.verdicts[-1].holds is False  # Euler gives 872 kN, Rankine 140 kN
