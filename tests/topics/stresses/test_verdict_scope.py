"""What a verdict on strength checks, and what it says that it leaves out. Expected values are by hand."""

from math import hypot, pi, sqrt

import pytest

from symrdm.render.sheets import Sheets
from tests.support.reading import corrige_text
from tests.support.solving import assert_key, solve

MPA = "MPa"
TIE = 1e4 * sqrt(2) / (pi * 16)  # twice the load, at 45°, on a diameter of 8 mm


def stepped(first, questions):
    return f"""données: {{F: 2 kN, a: 200 mm}}
points: {{A: (0 ; 0), B: (a ; 0), C: (2*a ; 0)}}
poutres:
  - {{ligne: A B, section: disque({first} mm), matériau: S355}}
  - {{ligne: B C, section: disque(30 mm), matériau: S235}}
liaisons: {{A: encastrement}}
charges: [{{en: C, force: (0 ; -F)}}]
questions: [{questions}]
"""


def stayed(questions):
    return f"""données: {{F: 5 kN, a: 1 m}}
points: {{A: (0 ; 0), B: (a ; 0), C: (2*a ; 0), D: (0 ; a)}}
poutres: [{{ligne: A B C, section: rectangle(40 mm ; 80 mm), matériau: S355}}]
barres: [{{ligne: D B, section: disque(8 mm), matériau: S235}}]
liaisons: {{A: articulation, D: articulation}}
charges: [{{en: C, force: (0 ; -F)}}]
questions: [{questions}]
"""


def verdicts(derivation):
    Sheets(derivation).corrige()
    return [verdict.holds for verdict in derivation.verdicts]


def stresses(moment, diameter):
    sigma = 32 * moment / (pi * diameter**3)
    return sigma, hypot(sigma, sqrt(3) * 8000 / (pi * diameter**2))


@pytest.mark.parametrize(("diameter", "place", "moment"), [(35, "section critique", 8e5), (28, "B", 4e5)])
def test_the_most_stressed_section_keeps_the_plain_names(diameter, place, moment):
    steps = f"{{résistance: {{en: {place}}}}}, {{coefficient de sécurité: {{en: {place}}}}}"
    derivation = solve(stepped(diameter, steps))
    sigma, equivalent = stresses(moment, diameter)
    governing = stresses(4e5, 30)[1]
    key = {"sigma_max": sigma, "sigma_VM": equivalent, "Re": 355, "sigma_VM_B": governing, "Re_B": 235}
    assert_key(derivation, {name: (value, MPA) for name, value in key.items()})
    assert_key(derivation, {"s_eff": (235 / governing, "")})


def test_one_index_serves_both_sections():
    derivation = solve(stepped(35, "{résistance: {sécurité: 2, indice: 2}}"))
    assert verdicts(derivation) == [False]
    assert_key(derivation, {"sigma_VM_2": (stresses(8e5, 35)[1], MPA), "sigma_adm_2B": (117.5, MPA)})


def test_a_point_of_a_beam_stands_for_its_bars_in_a_verdict():
    derivation = solve(stayed("{résistance: {en: B}}, coefficient de sécurité"))
    assert verdicts(derivation) == [False]
    assert_key(derivation, {"sigma_max": (120.3125, MPA), "s_eff": (235 / TIE, "")})


def test_a_section_of_the_beam_leaves_the_bars_out():
    assert verdicts(solve(stayed("{résistance: {en: AB ; B}}"))) == [True]


def test_a_joint_of_bars_alone_stands_for_them():
    assert_key(solve(stayed("{contrainte normale: D}")), {"sigma_max": (TIE, MPA)})


@pytest.mark.parametrize(("torque", "said"), [(500, "la limite est dépassée"), (5, "celles de la torsion")])
def test_the_normal_stress_alone_says_that_it_leaves_torsion_out(torque, said):
    text = f"""points: {{A: (0 ; 0 ; 0), B: (1 m ; 0 ; 0)}}
poutres: [{{ligne: A B, section: disque(20 mm), matériau: S235}}]
liaisons: {{A: encastrement}}
charges: [{{en: B, force: (30 kN ; 0 ; 0), couple: ({torque} N.m ; 0 ; 0)}}]
questions: [{{résistance: {{critère: contrainte normale}}}}]
"""
    assert said in corrige_text(solve(text))


@pytest.mark.parametrize(("wall", "is_thick"), [(2, False), (8, True)])
def test_a_thick_tube_is_not_passed_off_as_thin(wall, is_thick):
    text = f"""section: tube carré(20 mm ; {wall} mm)
questions: [{{contrainte de torsion: {{efforts: {{Mt: 100 N.m}}}}}}]
"""
    assert ("sous-estime" in corrige_text(solve(text))) == is_thick
