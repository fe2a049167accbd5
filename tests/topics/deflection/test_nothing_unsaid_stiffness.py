"""A stiffness counts only what its own load causes."""

import pytest

from tests.support.solving import assert_forms, assert_key, refusal, solve
from tests.support.stating import BENDING, DATA, EI, file, said

SIMPLE, DOWN = "A: articulation, D: appui simple", "{en: B, force: (0 ; -F)}"
SETTLED = "D: {type: appui simple, déplacement: (0 ; -d)}"
MIDSPAN, TIP = 48 * EI / 8**3, 3 * EI / 4**3
WHOLE = "section: {Igz: I, S: S}, module: E"


def span(joints, loads=DOWN, stiffness=BENDING, data=DATA):
    points = "A: (0 ; 0), B: (L ; 0), D: (2*L ; 0)"
    return file(points, f"{{ligne: A B D, {stiffness}}}", joints, loads, "{raideur: B}", data=data)


@pytest.mark.parametrize(
    ("joints", "loads", "expected"),
    [
        (SIMPLE, "{en: B, force: (0 ; F)}", MIDSPAN),
        (f"A: articulation, {SETTLED}", DOWN, MIDSPAN),
        (f"A: encastrement, {SETTLED}", DOWN, 768 * EI / (7 * 8**3)),
        ("A: {type: encastrement, rotation: 1°}", DOWN, TIP),
        (SIMPLE, DOWN + ", {sur: A D, répartie: (0 ; -q)}", MIDSPAN),
        ("A: encastrement", DOWN + ", {en: D, force: (0 ; -F)}", TIP),
        ("A: encastrement, B: {type: appui élastique, raideur: k_r}", DOWN, TIP + 300e3),
        ("A: articulation, D: {type: appui élastique, raideur: k_r}", DOWN, 1 / (1 / MIDSPAN + 0.25 / 300e3)),
    ],
)
def test_other_causes_are_left_out(joints, loads, expected):
    assert_key(solve(span(joints, loads)), {"k": (expected, "N/m")})


def test_the_sheet_takes_the_settlement_away():
    derivation = solve(span(f"A: articulation, {SETTLED}"))
    assert_forms(derivation, {"Delta_0": "-d/2", "k": "6*E*I/L**3"})
    assert "la part qui revient aux mouvements imposés" in said(derivation)


def test_heat_is_left_out():
    loads = "{en: B, force: (F ; 0)}, {sur: A D, température: 30 K}"
    text = span("A: encastrement", loads, WHOLE + ", dilatation: alpha", DATA + ", alpha: 1.2e-5 K⁻¹")
    assert_key(solve(text), {"k": (200e9 * 100e-6 / 4, "N/m")})


def test_an_oblique_load_counts_the_displacement_along_it():
    derivation = solve(span("A: encastrement", "{en: B, force: (3*F ; -4*F)}", WHOLE))
    assert_key(derivation, {"k": (1 / (0.6**2 * 4 / 20e6 + 0.8**2 / TIP), "N/m")})


def test_a_couple_beside_an_imposed_rotation():
    derivation = solve(span("A: {type: encastrement, rotation: 1°}", "{en: B, couple: -C}"))
    assert derivation.si("k") == pytest.approx(EI / 4)


def test_a_load_in_space():
    beam = "{ligne: A B, section: {Igz: I, Igy: 2*I}, module: E}"
    load = "{en: B, force: (0 ; F ; -F)}"
    text = file("A: (0 ; 0 ; 0), B: (L ; 0 ; 0)", beam, "A: encastrement", load, "{raideur: B}")
    assert_key(solve(text), {"k": (1 / (0.5 / TIP + 0.25 / TIP), "N/m")})


@pytest.mark.parametrize(
    ("joints", "loads", "cause"),
    [
        ("A: articulation, B: {type: appui simple, déplacement: (0 ; -d)}", DOWN, "infinie"),
        (SIMPLE, DOWN + ", {en: B, couple: C}", "une force ou un couple"),
        (SIMPLE, "{sur: A D, répartie: (0 ; -q)}", "une force ou un couple"),
    ],
)
def test_a_stiffness_that_is_not_defined_is_refused(joints, loads, cause):
    assert cause in refusal(span(joints, loads)).cause
