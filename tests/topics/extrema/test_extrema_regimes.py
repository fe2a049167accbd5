"""Extrema whose place depends on a sought datum or on a wave. Values are a textbook's."""

from math import sqrt

import pytest

from tests.support.solving import assert_forms, refusal, solve

OVERHANGS = """titre: Poutre à deux porte-à-faux
données: {q: 2 kN/m, L: 4 m, a: à déterminer en m}
points: {A: (0 ; 0), B: (a ; 0), C: (L - a ; 0), D: (L ; 0)}
poutres: [{ligne: A B C D}]
liaisons: {B: articulation, C: appui simple}
charges: [{sur: A D, répartie: (0 ; -q)}]
questions:
  - dimensionner: {inconnue: a, condition: CONDITION}
"""
SPAN = """titre: Travée
données: {q: littéral en N/m, L: 4 m, a: 1 m}
points: {A: (0 ; 0), B: (a ; 0), C: (L ; 0)}
poutres: [{ligne: A B C}]
liaisons: {A: articulation, C: appui simple}
charges: [{sur: A C, répartie: (0 ; LOAD)}]
questions:
  - calculer: {M: max(Mfz)}
"""


@pytest.mark.parametrize(
    ("condition", "overhang"),
    [("max(Mfz) = -min(Mfz)", 2 * (sqrt(2) - 1)), ("max(Mfz) = -8*min(Mfz)", 0.5)],
)
def test_a_root_outside_the_first_case_is_found(condition, overhang):
    assert solve(OVERHANGS.replace("CONDITION", condition)).si("a") == pytest.approx(overhang)


@pytest.mark.parametrize("choice", ["", ", retenir: la plus petite"])
@pytest.mark.parametrize(
    "steps",
    [
        "dimensionner: {inconnue: a, condition: max(Mfz) = -min(Mfz)CHOICE}",
        "relation: {eq1: max(Mfz) = -min(Mfz)}\n  - résoudre: {inconnue: a, relation: eq1CHOICE}",
    ],
)
def test_a_root_of_the_formula_alone_is_no_solution(steps, choice):
    """The span's formula has another root, L - L/√2, where the span has no positive moment at all."""
    text = f"""titre: Poutre à un porte-à-faux
données: {{q: 3 kN/m, L: 6 m, a: à déterminer en m}}
points: {{A: (0 ; 0), B: (a ; 0), C: (L ; 0)}}
poutres: [{{ligne: A B C}}]
liaisons: {{A: articulation, B: appui simple}}
charges: [{{sur: A C, répartie: (0 ; -q)}}]
questions:
  - {steps.replace("CHOICE", choice)}
"""
    assert solve(text).si("a") == pytest.approx(6 / sqrt(2))


def test_no_root_in_any_case():
    assert "aucune solution" in str(refusal(OVERHANGS.replace("CONDITION", "max(Mfz) = min(Mfz)")))


def test_the_crest_of_a_wave_is_exact_beside_another_point():
    assert_forms(solve(SPAN.replace("LOAD", "-q*sin(pi*x/L)")), {"M": "q*L**2/pi**2"})


def test_a_broken_load_is_to_be_cut():
    assert "Placez un point" in str(refusal(SPAN.replace("LOAD", "-q*abs(x - L/2)/L")))
