"""Stress steps that come back once a datum "à déterminer" has its value."""

from math import hypot

import pytest

from tests.support.solving import assert_key, solve
from tests.support.stating import file, said

SIZING = "{dimensionner: {inconnue: L, condition: abs(Mfz(A)) <= 100 N·m}}"
VERDICTS = "{résistance: {critère: von Mises, sécurité: 2}}, {coefficient de sécurité: {critère: von Mises}}"


def shaft(length, questions):
    beam = "{ligne: A B, section: disque(d), matériau: S235}"
    loads = "{en: B, force: (0 ; -F ; 0)}, {en: B, couple: (C ; 0 ; 0)}"
    data = f"L: {length}, d: 30 mm, F: 1 kN, C: 100 N·m"
    return solve(file("A: (0 ; 0 ; 0), B: (L ; 0 ; 0)", beam, "A: encastrement", loads, questions, data=data))


def test_the_verdict_on_a_shaft_leaves_the_bound_for_the_worst_point_of_the_rim():
    derivation = shaft("à déterminer en m", f"{{contrainte équivalente: von Mises}}, {SIZING}, {VERDICTS}")
    assert derivation.si("s_eff") == pytest.approx(shaft("0.1 m", VERDICTS).si("s_eff"))
    # On the top fibre, σ = 32 M/(π d³) and τ is half of it.
    assert derivation.si("s_eff") == pytest.approx(235 / hypot(37.726, 3**0.5 * 18.863), rel=5e-3)
    assert_key(derivation, {"sigma_adm": (117.5, "MPa")})
    assert said(derivation).count("n'est qu'un majorant. Toutes") == 1


def test_a_stress_is_the_same_result_once_the_sign_of_its_effort_is_known():
    beam = "{ligne: A B, section: rectangle(b ; b), matériau: S235}"
    loads = "{en: B, force: (0 ; -F)}, {en: B, force: (0 ; P)}"
    sizing = "{dimensionner: {inconnue: F, condition: F >= 400 N}}"
    questions = f"{{contrainte équivalente: von Mises}}, {sizing}, {VERDICTS}"
    data = "L: 1 m, b: 40 mm, P: 1 kN, F: à déterminer en N"
    derivation = solve(file("A: (0 ; 0), B: (L ; 0)", beam, "A: encastrement", loads, questions, data=data))
    assert_key(derivation, {"sigma_max": (6 * 600e3 / 40**3, "MPa")})
    assert [name for name in derivation.results if name.startswith("tau_T")] == ["tau_T"]
