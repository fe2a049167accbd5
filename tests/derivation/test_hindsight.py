"""Decisions taken while a datum is open are taken again once it is fixed. Expected values are worked by hand."""

import math

import pytest

import symrdm
from tests.support.reading import corrige_text
from tests.support.solving import refusal, solve

OVERHANG = """
données: {q: 1 kN/m, L: 2 m, F: à déterminer en N}
points: {A: (0 ; 0), B: (L ; 0), C: (3*L/2 ; 0)}
poutres: [{ligne: A B C, section: carré(30 mm)}]
liaisons: {A: articulation, B: appui simple}
charges: [{sur: A B, répartie: (0 ; -q)}, {en: C, force: (0 ; -F)}]
questions:
  - contrainte normale
  - dimensionner: {inconnue: F, condition: Y_A >= %s N}
  - résistance: {limite: 160 MPa, critère: contrainte normale}
"""


@pytest.mark.parametrize(
    ("reaction", "moment", "holds"),
    [(500, 1000, False), (950, 950**2 / 2000, True)],  # over the support; in the span
)
def test_the_worst_section_is_that_of_the_load_found(reaction, moment, holds):
    derivation = solve(OVERHANG % reaction)
    assert derivation.si("sigma_max") == pytest.approx(6 * moment / 0.03**3)
    assert derivation.verdicts[-1].holds is holds


def test_the_worst_section_is_that_of_the_diameter_found():
    derivation = solve("""
données: {P: 100 N, F: 100 kN, L: 1 m, E: 210 GPa, D: à déterminer en mm}
points: {A: (0 ; 0), B: (L ; 0), C: (2*L ; 0)}
poutres: [{ligne: A B C, section: disque(D), module: E}]
liaisons: {A: encastrement}
charges: [{en: B, force: (-F ; 0)}, {en: C, force: (F ; -P)}]
questions:
  - contrainte normale
  - dimensionner: {inconnue: D, condition: abs(v(C)) <= 100 mm, arrondi: 1 mm}
  - résistance: {limite: 235 MPa, critère: contrainte normale}
""")
    diameter = 0.023
    just_after_b = 4e5 / (math.pi * diameter**2) + 32 * 100 / (math.pi * diameter**3)
    assert derivation.si("sigma_max") == pytest.approx(just_after_b)
    assert derivation.verdicts[-1].holds is False


STAYED = """
données: {P: 1 kN, L: 1 m, F: à déterminer en N}
points: {A: (0 ; 0), M: (L/2 ; 0), B: (L ; 0), D: (0 ; L/2)}
poutres: [{ligne: A M B}]
barres: [{ligne: D B, câble: oui}]
liaisons: {A: articulation, D: articulation}
charges: [{en: B, force: (0 ; -P)}, {en: M, force: (0 ; F)}]
questions: [réactions, {calculer: {F: %s*P, T: N(DB)}}]
"""


def test_a_cable_must_pull_under_the_load_found():
    assert "Avec F = 5000 N, le câble DB serait comprimé" in refusal(STAYED % 5).cause
    assert solve(STAYED % 1).si("T") == pytest.approx(500 * math.sqrt(5))


def test_a_hole_found_by_sizing_stays_inside_its_plate():
    error = refusal("""
données: {d: à déterminer en mm, F: 10 kN}
section: [{ajouter: rectangle(20 mm ; 100 mm)}, {retirer: disque(d)}]
questions: [{calculer: {d: 30 mm}}, {calculer: {sigma: F/S}}]
""")
    assert "Avec d = 30 mm, une forme retirée déborde" in error.cause


STRUT = """
données: {E: 210 GPa, F: 300 kN, D: %s, Re: 235 MPa}
questions:
  - flambage: {longueur: %s, section: disque(D), module: E, extrémités: articulé-articulé, limite élastique: Re}
  - %s
"""
OPEN = "à déterminer en mm"
CHOICE = "choisir: {inconnue: D, parmi: 20 mm ; 25 mm ; 30 mm ; 50 mm ; 70 mm, condition: %s >= F}"


@pytest.mark.parametrize(
    ("diameter", "step"),
    [
        (OPEN, CHOICE % "F_c"),
        (OPEN, "dimensionner: {inconnue: D, condition: F_c >= F}"),
        ("10 mm", "dimensionner: {inconnue: D, condition: F_c >= F}"),
    ],
)
def test_no_size_is_found_by_euler_outside_its_range(diameter, step):
    error = refusal(STRUT % (diameter, "300 mm", step))
    assert "Euler ne s'applique pas" in error.cause
    assert "F_R" in error.mend


def test_rankine_sizes_a_stocky_strut():
    text = STRUT % (OPEN, "300 mm", CHOICE % "F_R")
    derivation = solve(text)
    assert derivation.si("D") == pytest.approx(0.05)
    assert derivation.si("F_R") == pytest.approx(235 * math.pi * 625 / (1 + (24 / 93.913) ** 2), rel=1e-5)
    assert "Euler ne s'applique pas" in corrige_text(derivation).replace("’", "'")


def test_the_announced_check_of_euler_s_range_is_made():
    derivation = solve(STRUT % (OPEN, "2 m", CHOICE % "F_c"))
    assert derivation.si("D") == pytest.approx(0.07)
    assert "bien dans le cas supposé" in corrige_text(derivation)


def test_a_stocky_strut_does_not_pass_on_euler_s_load():
    # Euler gives 442 kN and Rankine 91 kN.
    assert solve(STRUT % ("25 mm", "300 mm", "vérifier: F_c >= F")).verdicts[-1].holds is False


def test_a_bar_s_material_gives_euler_s_range():
    solution = symrdm.define("""
données: {F: 300 kN}
points: {A: (0 ; 0), B: (0 ; 300 mm)}
barres: [{ligne: A B, section: disque(25 mm), matériau: S235}]
liaisons: {A: articulation, B: appui simple de normale x}
charges: [{en: B, force: (0 ; -F)}]
questions: [{flambage: {barre: A B}}]
""").solve()
    assert solution.to_dict()["verdicts"][-1]["holds"] is False
