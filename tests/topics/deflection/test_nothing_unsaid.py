"""A neglected strain, a supposed stiffness and an open guard are all stated on the sheet."""

from math import pi

import pytest

from symrdm.render.report import report
from tests.support.mechanisms import steps
from tests.support.solving import assert_key, refusal, solve
from tests.support.stating import BENDING, DATA, EI, file, said

BRIEF = "notation: {détail: résultats}"
ROW = "A: (0 ; 0), M: (a ; 0), B: (L ; 0)"
CORNER = "A: (0 ; 0), B: (0 ; L), D: (L ; L)"
SNOW = "{sur: A B, répartie: (0 ; -q)}"


def named(derivation, kind):
    """Each (effort, member) that the steps of a kind name, as often as they do."""
    kinds = [kind for step in steps(derivation, kind) for kind in step["kinds"]]
    return [(effort, member.name) for effort, members in kinds for member in members]


def neglected(text):
    return named(solve(text), "deflection.neglected")


def crank(questions, material="module: E"):
    points = "A: (0 ; 0 ; 0), B: (a ; 0 ; 0), D: (a ; 0 ; a)"
    beam = f"{{ligne: A B D, section: disque(40 mm), {material}}}"
    return file(points, beam, "A: encastrement", "{en: D, force: (0 ; -F ; 0)}", questions, BRIEF)


@pytest.mark.parametrize("method", ["Castigliano", "intégration"])
def test_a_twist_without_its_modulus_is_said_once(method):
    derivation = solve(crank(f"{{méthode: {method}, calculer: {{f: v(D), t: theta_x(D)}}}}"))
    assert named(derivation, "deflection.neglected") == [("Mt", "AB")]
    assert "On néglige la déformation de torsion dans le tronçon" in said(derivation)
    assert_key(derivation, {"f": (-2 * 2000 / (3 * 200e9 * pi * 0.04**4 / 64), "m")})  # two cantilevers


def test_a_strain_that_is_counted_or_has_no_bearing_is_not_mentioned():
    assert not neglected(crank("{calculer: {f: v(D)}}", "module: E, poisson: 0.3"))
    assert not neglected(crank("{calculer: {f: v(B)}}"))
    pulled = SNOW + ", {en: B, force: (F ; 0)}"
    beam = f"{{ligne: A M B, {BENDING}}}"
    assert not neglected(file(ROW, beam, "A: encastrement, B: appui simple", pulled, "réactions, déformée"))


def test_an_axial_displacement_is_not_silently_zero():
    beam, load = f"{{ligne: A M B, {BENDING}}}", "{en: M, force: (F ; -F)}"
    assert neglected(file(ROW, beam, "A: encastrement", load, "{calculer: {e: u(B)}}")) == [("N", "AM")]


@pytest.mark.parametrize("method", ["Ménabréa", "intégration"])
def test_the_normal_force_of_a_frame_bears_on_its_redundant_unknown(method):
    load, question = "{sur: B D, répartie: (0 ; -q)}", f"{{étapes: réactions, méthode: {method}}}"
    text = file(CORNER, f"{{ligne: A B D, {BENDING}}}", "A: encastrement, D: appui simple", load, question)
    assert neglected(text) == [("N", "AB")]


@pytest.mark.parametrize("question", ["déformée", "{calculer: {f: v(M)}}"])
def test_a_hanger_without_stiffness_is_named(question):
    points, beam = ROW + ", H: (L ; a)", f"{{ligne: A M B, {BENDING}}}"
    text = file(points, beam, "A: articulation, H: articulation", SNOW, question, "barres: [{ligne: B H}]")
    assert neglected(text) == [("N", "BH")]


def test_a_member_without_section_is_named():
    beams = f"{{ligne: A M, {BENDING}}}, {{ligne: M B}}"
    assert neglected(file(ROW, beams, "A: encastrement", SNOW, "{calculer: {f: v(B)}}")) == [("Mfz", "MB")]


def test_a_moment_is_continuous_behind_kept_names():
    data = "L_1: 4 m, L_2: 5 m, q: 10 kN/m, C: 5 kN·m"
    points, joints = (
        "A: (0 ; 0), B: (L_1 ; 0), D: (L_1 + L_2 ; 0)",
        "A: pivot, B: appui simple, D: appui simple",
    )
    loads = "{sur: A D, répartie: (0 ; -q)}, {en: D, couple: -C}"
    derivation = solve(file(points, "{ligne: A B D}", joints, loads, "{calculer: {M: Mfz(B)}}", data=data))
    # Three moments: 2·M·(L1 + L2) − C·L2 = −q·(L1³ + L2³)/4
    assert_key(derivation, {"M": ((-10 * (64 + 125) / 4 + 25) / 18, "kN·m")})


def bracket(beams, query, points=CORNER, load="{en: D, force: (0 ; -F)}"):
    return file(points, beams, "A: encastrement", load, f"{{calculer: {{R: {query}}}}}")


def test_a_moment_turns_a_plane_corner():
    assert_key(solve(bracket("{ligne: A B D}", "Mfz(B)")), {"R": (-8, "kN·m")})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (bracket("{ligne: A B D}", "N(B)"), "la base locale change"),
        (bracket("{ligne: A B}, {ligne: D B}", "Mfz(B)"), "la base locale change"),
        (bracket("{ligne: A B D}, {ligne: B H}", "Mfz(B)", CORNER + ", H: (-a ; L)"), "les 3 tronçons"),
    ],
)
def test_a_point_with_several_values_is_refused_with_its_cause(text, cause):
    assert cause in refusal(text).cause


def test_equal_components_on_other_axes_keep_the_name_of_their_segment():
    derivation = solve(bracket("{ligne: A B D}", "N(B)", load="{en: D, force: (F ; F)}"))
    assert "AB" in derivation.labels[derivation.results["N(AB ; B)"].symbol].latex
    assert_key(derivation, {"R": (2, "kN")})


LITERAL = "F: littéral en N, P: littéral en N, L: littéral en m, a: littéral en m, f: 0.2"
OPPOSED = "{en: B, force: (0 ; -F)}, {en: B, force: (0 ; P)}"


def assumed(derivation):
    return [assumption["expression"] for assumption in report(derivation)["assumptions"]]


@pytest.mark.parametrize("question", ["réactions", "{réactions: résultats}"])
def test_a_cable_of_open_sign_is_assumed_taut(question):
    points, cable = "A: (0 ; 0), B: (L ; 0), H: (0 ; a)", "barres: [{ligne: B H, câble: oui}]"
    derivation = solve(file(points, "{ligne: A B}", "A: pivot, H: pivot", OPPOSED, question, cable, LITERAL))
    assert assumed(derivation) == ["F >= P"]
    assert "reste tendu" in said(derivation)


def test_a_rubbing_contact_of_open_sign_is_assumed_pressed():
    joints = "A: pivot, B: {type: ponctuelle, normale: y, frottement: f, glissement: x}"
    derivation = solve(
        file("A: (0 ; 0), B: (L ; 0)", "{ligne: A B}", joints, OPPOSED, "réactions", "", LITERAL)
    )
    assert assumed(derivation) == ["F >= P"]
    assert "ne décolle pas" in said(derivation)


def test_a_literal_section_is_assumed_on_its_segment():
    question = "{calculer: {M: Mfz(AB ; a), M_2: Mfz(AB ; L/2)}}"
    text = file("A: (0 ; 0), B: (L ; 0)", "{ligne: A B}", "A: encastrement", OPPOSED, question, "", LITERAL)
    assert assumed(solve(text)) == ["a <= L"]


@pytest.mark.parametrize("method", ["intégration", "charge unitaire"])
def test_a_lever_held_by_an_unknown_load_has_no_displacement(method):
    loads, data = "{en: A, force: (0 ; -Q)}, {en: B, force: (0 ; -F)}", DATA + ", Q: inconnue en N"
    question = f"{{méthode: {method}, calculer: {{f: v(B)}}}}"
    error = refusal(file(ROW, f"{{ligne: A M B, {BENDING}}}", "M: pivot", loads, question, data=data))
    assert "ne retient" in error.cause


@pytest.mark.parametrize("method", ["intégration", "charge unitaire"])
def test_a_shaft_driven_by_an_unknown_torque_still_bends(method):
    points, beam = "A: (0 ; 0 ; 0), M: (L/2 ; 0 ; 0), B: (L ; 0 ; 0)", f"{{ligne: A M B, {BENDING}}}"
    loads = "{en: M, force: (0 ; -F ; 0), couple: (C ; 0 ; 0)}, {en: B, couple: (T ; 0 ; 0)}"
    question, data = f"{{méthode: {method}, calculer: {{f: v(M)}}}}", DATA + ", T: inconnue en N·m"
    derivation = solve(file(points, beam, "A: rotule, B: linéaire annulaire", loads, question, data=data))
    assert not named(derivation, "deflection.neglected")
    assert_key(derivation, {"f": (-2000 * 4**3 / (48 * EI), "m")})


def test_solids_that_slide_on_each_other_have_no_common_displacement():
    def text(query):
        beams = f"{{ligne: A B, solide: bas, {BENDING}}}, {{ligne: H B, solide: haut, {BENDING}}}"
        joints = "A: encastrement, H: encastrement, B: {type: ponctuelle, normale: x, entre: bas et haut}"
        load, question = "{en: B, force: (0 ; -F), solide: haut}", f"{{calculer: {{f: {query}}}}}"
        return file("A: (0 ; 0), B: (L ; 0), H: (2*L ; 0)", beams, joints, load, question)

    assert "pas le même déplacement" in refusal(text("v(B)")).cause
    assert_key(solve(text("theta(HB ; B)")), {"f": (2000 * 16 / (2 * EI), "rad")})
