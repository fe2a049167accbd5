"""Redundant unknowns whose stiffness is not given: it is supposed uniform, or the problem is refused."""

import pytest

from tests.support.mechanisms import steps
from tests.support.solving import assert_key, refusal, solve
from tests.support.stating import BENDING, file, said

BRIEF = "notation: {détail: résultats}"
ROW = "A: (0 ; 0), M: (a ; 0), B: (L ; 0)"
SNOW = "{sur: A B, répartie: (0 ; -q)}"


def named(derivation, kind):
    """Each (effort, member) that the steps of a kind name, as often as they do."""
    kinds = [kind for step in steps(derivation, kind) for kind in step["kinds"]]
    return [(effort, member.name) for effort, members in kinds for member in members]


def test_a_beam_without_stiffness_is_supposed_uniform_and_its_unknown_derived():
    joints = "A: encastrement, B: articulation"
    derivation = solve(file(ROW, "{ligne: A M}, {ligne: M B}", joints, SNOW, "réactions"))
    assert named(derivation, "hyperstatics.uniform") == [("Mfz", "AM"), ("Mfz", "MB")]
    assert "on la suppose uniforme" in said(derivation)
    assert "Ménabréa" in said(derivation)
    assert "néglige" not in said(derivation)
    assert_key(derivation, {"Y_B": (1500, "N"), "X_B": (0, "N")})


def test_a_shared_axial_load_supposes_a_uniform_bar():
    beam, joints = f"{{ligne: A M B, {BENDING}}}", "A: encastrement, B: articulation"
    derivation = solve(file(ROW, beam, joints, "{en: M, force: (F ; -F)}", "réactions", BRIEF))
    assert named(derivation, "hyperstatics.uniform") == [("N", "AM"), ("N", "MB")]
    assert not named(derivation, "deflection.neglected")
    assert_key(derivation, {"X_B": (-500, "N")})  # −F·a/L


def test_bars_without_stiffness_are_supposed_alike():
    points, bars = "A: (-a ; a), B: (0 ; a), D: (a ; a), O: (0 ; 0)", "barres: [{ligne: A O ; B O ; D O}]"
    joints = "A: articulation, B: articulation, D: articulation"
    derivation = solve(file(points, "", joints, "{en: O, force: (0 ; -F)}", "réactions", bars))
    assert "et la même dans les barres" in said(derivation)
    assert_key(derivation, {"N(BO)": (2000 / (1 + 2 * 0.5**1.5), "N")})  # F/(1 + 2 cos³ 45°)


@pytest.mark.parametrize(
    ("beams", "cause"),
    [
        ("{ligne: A M, section: disque(a/10)}, {ligne: M B, section: disque(a/20)}", "rien ne fixe"),
        ("{ligne: A M B, section: {Igz: I*(1 + x/L)}}", "varie"),
    ],
)
def test_a_value_that_depends_on_a_missing_stiffness_is_refused(beams, cause):
    assert cause in refusal(file(ROW, beams, "A: encastrement, B: appui simple", SNOW, "réactions")).cause
