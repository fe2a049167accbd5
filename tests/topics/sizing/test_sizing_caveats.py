"""A sizing keeps matter in a net section, and says what bears on its answer."""

import math

import pytest

import symrdm
from symrdm.errors import InputError
from tests.support import solving
from tests.support.reading import corrige_text

PLATE = "F: 20 kN, s: 100 MPa, d: 12 mm, e: 5 mm, b: à déterminer en mm"
BEAM = "F: 1 kN, L: 1 m, b: 20 mm, h: à déterminer en mm"
CANTILEVER = """points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: rectangle(b ; h), module: 200 GPa}]
liaisons: {A: encastrement}
"""
LOAD = "charges: [{en: B, force: (0 ; -F)}]"


def solve(data, *questions, structure=""):
    steps = "".join(f"  - {question}\n" for question in questions)
    return symrdm.define(f"titre: Essai\ndonnées: {{{data}}}\n{structure}\nquestions:\n{steps}").solve()


def value(solution, name):
    return solution.to_dict()["results"][name]["value"]


def text(solution):
    return corrige_text(solution._derivation)


def test_a_plate_narrower_than_its_hole_is_not_chosen():
    step = "choisir: {inconnue: b, parmi: 10 mm ; 40 mm ; 60 mm, condition: F/((b - d)*e) <= s}"
    assert value(solve(PLATE, step), "b") == pytest.approx(60)  # b ≥ 12 + 20000/500


def test_a_bore_wider_than_its_tube_is_not_admissible():
    data = "F: 20 kN, s: 100 MPa, D: 30 mm, d: à déterminer en mm"
    step = "dimensionner: {inconnue: d, condition: 4*F/(pi*(D^2 - d^2)) <= s, parmi: 20 mm ; 25 mm ; 32 mm}"
    assert value(solve(data, step), "d") == pytest.approx(25)  # d ≤ √(900 − 800/π) = 25.4


def test_the_solution_set_aside_is_named():
    solution = solve(
        "b: à déterminer en mm, h: à déterminer en mm",
        "relation: {eq1: b*h = 600 mm², eq2: b + h = 50 mm}",
        "résoudre: {inconnues: b h, relations: eq1 eq2, retenir: la plus grande}",
    )
    assert "20 mm et 30 mm" in text(solution).replace("~", " ")
    assert "la plus grande valeur de $h$" in text(solution)


@pytest.mark.parametrize(("sense", "is_past"), [("par excès", True), ("par défaut", False)])
def test_a_load_rounded_past_its_limit_is_pointed_out(sense, is_past):
    solution = solve(
        "F: à déterminer en kN, S: 100 mm², s: 155 MPa",
        "dimensionner: {inconnue: F, condition: F/S <= s}",
        f"arrondir: {{valeur: F, multiple de: 1 kN, sens: {sense}}}",
    )
    assert ("supérieure au maximum" in text(solution)) == is_past


def test_a_deflection_after_a_profile_is_said_to_be_of_a_constant_section():
    profile = "{contrainte normale: {en: AB}, égale résistance: {inconnue: h, condition: sigma_max = 99 MPa}}"
    solution = solve(BEAM, profile, "calculer: {w: v(B)}", structure=CANTILEVER + LOAD)
    assert text(solution).count("$h$ est constante") == 1


def test_a_stress_outside_its_case_is_told_its_name():
    cases = f"cas: {{1: {{{LOAD}}}, 2: {{{LOAD}}}}}"
    with pytest.raises(InputError, match="sigma_max_1"):
        solve(
            BEAM, "dimensionner: {inconnue: h, condition: sigma_max <= 99 MPa}", structure=CANTILEVER + cases
        )


def test_the_last_entry_of_a_table_is_not_said_to_be_outside_it():
    solution = solve(
        "r: 3 mm, d: 40 mm",
        "tableau: {titre: Congé, r/d: 0.05 ; 0.1 ; 0.2, Kt: 2 ; 1.6 ; 1.3}",
        "dimensionner: {inconnue: r, condition: lire(Kt ; r/d) <= 1.5}",
    )
    assert "sort du tableau" in text(solution)


def test_the_limit_of_the_stronger_bar_does_not_size_the_weaker():
    text = """
données: {L: 2 m, H: "1,5 m", c: 20 mm, d: 20 mm, F: 30 kN}
points: {A: (0 ; 0), B: (L ; 0), C: (0 ; H)}
liaisons: {A: articulation, C: articulation}
barres: [{ligne: A B, section: carré(c), matériau: S235}, {ligne: C B, section: disque(d), matériau: S355}]
charges: [{en: B, force: (0 ; -F)}]
questions: [{résistance: {sécurité: 2}}, coefficient de sécurité, {dimensionner: {inconnue: c, condition: %s}}]
"""
    assert "celle de AB est plus basse" in solving.refusal(text % "sigma_VM <= sigma_adm").cause
    assert solving.solve(text % "s_eff >= 2").si("c_min") == pytest.approx(
        (2 * 40e3 / 235e6) ** 0.5, rel=1e-6
    )


def test_a_limit_stays_in_the_literal_case_that_the_sheet_states():
    derivation = solving.solve("""
données: {a_1: littéral en m, a_2: "1,6 m", d: à déterminer en mm, F: littéral en N, C: 2790 N·m}
points: {A: (0 ; 0), B: (a_1 ; 0), C: (a_1 + a_2 ; 0)}
poutres: [{ligne: A B C, section: tube(d ; d/10)}]
liaisons: {A: encastrement, B: appui simple}
charges: [{en: C, force: (0 ; -F)}, {en: C, couple: C}]
questions: [{dimensionner: {inconnue: d, condition: sigma_max <= 160 MPa}}]
""")
    assert derivation.si("d") == pytest.approx((32 * 2790 / (math.pi * (1 - 0.8**4) * 160e6)) ** (1 / 3))
