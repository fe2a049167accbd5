"""Pins, clevises, bolts, columns and plates whose sizes are sought, or that cannot exist."""

import pytest

from symrdm.derivation.derive import derive
from symrdm.derivation.topics.bolts import group as bolts
from symrdm.errors import SelfCheckError
from symrdm.problem.reader import read_problem
from symrdm.problem.source import Source
from tests.support.solving import assert_key, refusal, solve
from tests.support.stating import said


def problem(data, *questions, structure=""):
    return f"données: {{{data}}}\n{structure}questions:\n" + "".join(f"  - {own}\n" for own in questions)


def clevis(condition):
    return problem(
        "F: 15 kN, R: à déterminer en mm",
        "chape: {effort: F, diamètre: 12 mm, rayon: R, épaisseur: 6 mm, limite en cisaillement: 140 MPa}",
        f"dimensionner: {{inconnue: R, condition: {condition}, arrondi: 1 mm}}",
    )


def test_a_cheek_smaller_than_its_bore_is_not_admissible():
    derivation = solve(clevis("sigma <= 235 MPa"))
    assert_key(derivation, {"R_min": (6 + 15000 / (4 * 6 * 235), "mm"), "R": (9, "mm")})
    assert "valeurs admissibles" not in said(derivation)


def test_a_size_that_fails_an_earlier_check_is_said_to():
    # With R = 9 mm, tau = 15000 cos 45° / (2 × 6 × 3) = 295 MPa.
    failing, passing = solve(clevis("sigma <= 235 MPa")), solve(clevis("tau <= 140 MPa"))
    assert "question 1 n'est pas satisfaite" in said(failing).replace("’", "'")
    assert [verdict.holds for verdict in failing.verdicts] == [False]
    assert "pas satisfaite" not in said(passing)


@pytest.mark.parametrize(
    ("size", "words"), [("24 mm", "aussi grosse"), ("à déterminer en mm", "aucune valeur")]
)
def test_a_pin_is_thinner_than_its_shaft(size, words):
    text = problem(
        f"d: {size}",
        "cisaillement: {couple: 900 N·m, diamètre de l'arbre: 20 mm, section: disque(d), limite: 100 MPa}",
        "dimensionner: {inconnue: d, condition: tau <= 100 MPa}",
    )
    assert words in refusal(text).cause


PAIR = (
    "boulons: {positions: {1: (a ; 0), 2: (-a ; 0)}, diamètre: 10 mm, résultante: (0 ; 0 ; %s),"
    " moment: (20 N·m ; 0 ; 0), limite en cisaillement: 50 MPa}"
)


@pytest.mark.parametrize(
    ("size", "words"), [("4 mm", "se chevauchent"), ("à déterminer en mm", "toute valeur possible")]
)
def test_bolts_do_not_overlap(size, words):
    text = problem(f"a: {size}", PAIR % "0", "dimensionner: {inconnue: a, condition: tau_1 <= 50 MPa}")
    assert words in refusal(text).cause


def test_the_audit_stops_a_wrong_worst_bolt(monkeypatch):
    monkeypatch.setattr(bolts, "_greatest", lambda sheet, values: values[-1:])
    with pytest.raises(SelfCheckError):
        derive(read_problem(Source("essai", problem("a: 40 mm", PAIR % "1 kN"), "essai.yaml"), {}))


def test_an_unrelated_literal_does_not_let_a_stocky_column_pass():
    text = problem(
        "D: à déterminer en mm, k: littéral",
        "flambage: {longueur: 300 mm, section: disque(D), module: 210 GPa, extrémités: articulé-articulé,"
        " limite élastique: 235 MPa}",
        "dimensionner: {inconnue: D, condition: F_c >= 100 kN}",
    )
    assert "Euler ne s'applique pas" in refusal(text).cause


PLATE = """points: {A: (0 ; 0), B: (300 mm ; 0)}
poutres: [{ligne: A B, section: rectangle(b ; 60 mm), module: 210 GPa, poisson: 0.3}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; -F)}]
"""


def plate(unknown, condition):
    sizing = f"dimensionner: {{inconnue: {unknown}, condition: {condition}}}"
    return problem("F: 2 kN, b: 10 mm, G: 1 kN", "éléments finis: {mailles: 8}", sizing, structure=PLATE)


@pytest.mark.parametrize("unknown", ["F", "b"])
def test_a_result_of_the_plate_is_no_constant_when_its_data_vary(unknown):
    assert "valeur actuelle" in refusal(plate(unknown, "sigma_EF + F/b^2 <= 200 MPa")).cause


def test_a_result_of_the_plate_may_be_scaled_to_another_load():
    # Half a height from the clamp, 6 × 2000 × 270 / (10 × 60²) = 90 MPa.
    assert_key(solve(plate("G", "sigma_EF*G/F <= 180 MPa")), {"G_max": (4, "kN")}, rel=0.01)


def test_numbered_loads_do_not_take_the_name_of_another():
    lever = """points: {O: (0 ; 0), B: (120 mm ; 0), A: (300 mm ; 0)}
solides: {levier: O B A}
liaisons: {O: pivot, B: appui simple}
charges: [{en: A, force: (0 ; -F)}, {en: A, force: (F ; 0)}, {en: A, force: (F_1 ; -F_1)}]
"""
    derivation = solve(problem("F: 600 N, F_1: 200 N", "statique graphique", structure=lever))
    steps = [step for step in derivation.answers[0].steps if step.kind == "graphical.solid"]
    names = [
        entry.name.replace("{", "").replace("}", "") for entry in steps[0].fields["drawing"].entries.values()
    ]
    assert len(set(names)) == len(names) == 5
    assert_key(derivation, {"F_B": (2000, "N")})


CHEEKS = "chape: {effort: F, diamètre: d, rayon: R, épaisseur: 5 mm, limite en traction: 235 MPa}"


def test_a_clevis_in_tension_is_sized_by_its_radius():
    sizing = "dimensionner: {inconnue: R, condition: sigma <= 235 MPa, arrondi: 1 mm}"
    derivation = solve(problem("F: 40 kN, d: 16 mm, R: à déterminer en mm", CHEEKS, sizing))
    assert_key(derivation, {"R_min": (8 + 40000 / (4 * 5 * 235), "mm"), "R": (17, "mm")})


def test_a_literal_clevis_keeps_its_condition():
    derivation = solve(problem("F: 40 kN, d: littéral en mm, R: littéral en mm", CHEEKS))
    assert [verdict.holds for verdict in derivation.verdicts] == [None]


def beam(supports, loads):
    return (
        "points: {A: (0 ; 0), B: (L/2 ; 0), C: (L ; 0)}\n"
        "poutres: [{ligne: A B C, section: rectangle(10 mm ; 40 mm), module: 200 GPa, poisson: 0.3}]\n"
        f"liaisons: {{{supports}}}\ncharges: [{loads}]\n"
    )


@pytest.mark.parametrize("beyond", ["{en: C, force: (0 ; -F)}", "{sur: B C, répartie: (0 ; -F/L)}"])
def test_a_load_beyond_the_listed_points_goes_through_the_bolts(beyond):
    group = "positions: {1: (30 mm ; 0), 2: (-30 mm ; 0)}, diamètre: 10 mm"
    text = problem(
        "F: 1 kN, L: 400 mm",
        f"boulons: {{actions en: B, origine: A, axe: x, {group}}}",
        structure=beam("A: encastrement", f"{{en: B, force: (0 ; -F)}}, {beyond}"),
    )
    assert "passe aussi par les boulons" in str(refusal(text))


def under_a_couple(supports, point):
    structure = beam(supports, f"{{en: {point}, couple: 100 N·m}}")
    return solve(problem("L: 400 mm", "éléments finis: {mailles: 8}", "écarts", structure=structure))


def test_the_shear_that_a_clamp_adds_to_pure_bending_is_called_an_edge_effect():
    assert "son écart comprend un effet de bord" in said(under_a_couple("A: encastrement", "C"))


def test_a_point_that_antisymmetry_keeps_still_has_no_deflection_to_compare():
    assert "Flèche en" not in said(under_a_couple("A: articulation, C: appui simple", "B"))


def bolted(listed, origin, supports, loads, axis="x"):
    group = "positions: {1: (25 mm ; 0), 2: (-25 mm ; 0)}, diamètre: 10 mm"
    question = f"boulons: {{actions en: {listed}, origine: {origin}, axe: {axis}, {group}}}"
    return problem("F: 1 kN, L: 400 mm", question, structure=beam(supports, loads))


@pytest.mark.parametrize(
    ("listed", "origin", "clamp", "load", "upper"),
    [
        ("C", "A", "A", "{en: C, force: (F ; -F)}", 8500),
        ("A", "A", "A", "{en: C, force: (F ; -F)}", 8500),
        ("A", "B", "A", "{en: C, force: (F ; -F)}", 4500),
        ("A", "C", "C", "{en: A, force: (-F ; -F)}", 8500),
    ],
)
def test_a_hanging_load_pulls_the_upper_bolt_whichever_part_is_listed(listed, origin, clamp, load, upper):
    # F/2, plus the moment over the 50 mm between the bolts.
    assert_key(solve(bolted(listed, origin, f"{clamp}: encastrement", load)), {"X_1": (upper, "N")})


def test_a_support_of_the_held_part_goes_through_the_bolts():
    text = bolted("B", "A", "A: articulation, C: appui simple", "{en: B, force: (0 ; -F)}")
    assert "liaison en C passe aussi par les boulons" in str(refusal(text))


def test_loads_on_both_sides_of_a_splice_are_not_added_up():
    loads = "{en: B, force: (0 ; -F)}, {en: C, force: (0 ; -F)}"
    text = bolted("B C", "M", "A: encastrement", loads).replace("C: (L ; 0)", "M: (3*L/4 ; 0), C: (L ; 0)")
    assert "liaison en A passe aussi par les boulons" in str(refusal(text.replace("A B C", "A B M C")))


def test_the_side_of_a_part_that_lies_across_the_bolts_is_stated():
    text = bolted("C", "A", "A: encastrement", "{en: C, force: (0 ; -F)}", axis="y, axe y: x")
    assert "du côté positif de l'axe des boulons" in said(solve(text))


@pytest.mark.parametrize(("sizes", "is_flagged"), [("40 mm ; 45 mm", True), ("40 mm ; 42 mm", False)])
def test_a_candidate_that_fits_only_by_eulers_load_is_flagged(sizes, is_flagged):
    # The slenderness 4 L / d is critical at d = 42.6 mm. At 45 mm Euler gives 417 kN, and Rankine 197 kN.
    derivation = solve(
        problem(
            "d: à déterminer en mm",
            "flambage: {longueur: 1 m, section: disque(d), module: 210 GPa, "
            "extrémités: articulé-articulé, limite élastique: 235 MPa}",
            f"choisir: {{inconnue: d, parmi: {sizes}, condition: F_c >= 220 kN}}",
        )
    )
    assert_key(derivation, {"d": (40, "mm")})
    assert ("reste à confirmer" in said(derivation)) == is_flagged
