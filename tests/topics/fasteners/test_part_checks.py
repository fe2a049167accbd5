"""Pins, clevises, columns and bolt groups, against calculations by hand."""

from math import hypot, pi, sqrt

import pytest

from tests.support.changed_data import verdicts
from tests.support.mechanisms import PROPPED_BY_A_BAR, scenes, steps
from tests.support.scenes import collisions, texts
from tests.support.solving import assert_forms, assert_key, refusal, solve

DATA = """
données:
  F: 12 kN
  d: 10 mm
  E: 200 GPa
  Re: 250 MPa
questions:
  - """
CLEVIS = "chape: {effort: F, diamètre: d, rayon: 15 mm, épaisseur: 4 mm, joues: 1, limite au matage: Re}"
COLUMN = (
    "flambage: {section: rectangle(2*d ; 3*d), longueur: 1 m, module: E, extrémités: articulé-articulé,"
    " limite élastique: Re, effort: -F, sécurité: 3}"
)
BOLTS = """boulons:
      positions: {1: (40 mm ; 30 mm), 2: (-40 mm ; 30 mm), 3: (-40 mm ; -30 mm), 4: (40 mm ; -30 mm)}
      diamètre: d
      section du noyau: 50 mm²
      résultante: (4000 N ; 2000 N ; -1200 N)
      moment: (500 N·m ; 120 N·m ; -160 N·m)
      rupture en traction: 400 MPa
      rupture en cisaillement: 240 MPa
"""


def test_rivets_in_double_shear():
    derivation = solve(
        DATA
        + "cisaillement: {effort: -F, nombre: 3, sections cisaillées: 2, section: disque(d), limite: 25 MPa}"
    )
    assert_key(derivation, {"T": (2000, "N"), "tau": (80 / pi, "MPa")})
    assert verdicts(derivation) == [False]


def test_a_pin_across_a_shaft_with_literal_data():
    text = "données:\n  C: littéral en N·m\n  D: littéral en mm\n  d: littéral en mm\nquestions:\n  - "
    derivation = solve(text + "cisaillement: {couple: C, diamètre de l'arbre: D, section: disque(d)}")
    assert_forms(derivation, {"tau": "4*C/(pi*D*d**2)"})


def test_a_section_still_to_choose_gets_its_least_area():
    text = DATA.replace("d: 10 mm", "d: à déterminer en mm")
    derivation = solve(text + "cisaillement: {effort: F, section: disque(d), limite: 120 MPa}")
    assert_key(derivation, {"S_min": (100, "mm2")})
    assert verdicts(derivation) == []


def test_a_single_cheek():
    derivation = solve(DATA + CLEVIS)
    assert_key(derivation, {"sigma": (150, "MPa"), "tau": (300 / sqrt(2), "MPa"), "p": (300, "MPa")})
    assert verdicts(derivation) == [False]


def test_a_column_buckles_about_its_weak_axis():
    derivation = solve(DATA + COLUMN)
    assert_key(
        derivation, {"I_min": (20000, "mm4"), "F_c": (4000 * pi**2, "N"), "lambda": (100 * sqrt(3), "")}
    )
    assert verdicts(derivation) == [True]
    assert verdicts(solve(DATA + COLUMN, F="14 kN")) == [False]


def test_a_stocky_column_is_not_judged_by_euler():
    derivation = solve(DATA + COLUMN.replace("1 m,", "200 mm,"), F="50 kN")
    crushing, euler = 250 * 600, 100000 * pi**2
    assert_key(derivation, {"F_c": (euler, "N"), "F_R": (1 / (1 / crushing + 1 / euler), "N")})
    assert verdicts(derivation) == [False]


def test_a_bar_of_the_structure():
    bar = "  - {ligne: C B, section: disque(20 mm), module: 200 GPa}\n"
    text = PROPPED_BY_A_BAR.replace("  - C B\n", bar) + "  - flambage: {barre: B C}\n"
    sizes = {"a": "500 mm", "b": "500 mm", "alpha": "60°"}
    derivation = solve(text, F="7 kN", **sizes)
    assert_key(derivation, {"F_c": (500 * pi**3, "N")})
    assert verdicts(derivation) == [False]  # 16.2 kN against 15.5 kN
    assert "F_c" not in solve(text, F="-7 kN", **sizes).results


def test_bolts_under_six_components():
    derivation = solve(DATA + BOLTS)
    forces = {1: (3000, -1000, 1700), 2: (1000, -1000, -2300), 3: (-1000, 2000, -2300), 4: (1000, 2000, 1700)}
    for bolt, (x, y, z) in forces.items():
        tau = hypot(y, z) / (25 * pi)
        usage = max(x, 0) / 50 / 336 + tau / 192
        expected = {"X": (x, "N"), "Y": (y, "N"), "Z": (z, "N"), "tau": (tau, "MPa"), "k": (usage, "")}
        assert_key(derivation, {f"{name}_{bolt}": value for name, value in expected.items()})
    assert "sigma_3" not in derivation.results
    assert verdicts(derivation) == [True]


@pytest.mark.parametrize(
    ("old", "new"),
    [("4000 N ;", "41000 N ;"), ("500 N·m", "4000 N·m")],
    ids=["tension alone", "interaction"],
)
def test_each_condition_on_bolts_can_fail(old, new):
    derivation = solve(DATA + BOLTS.replace(old, new))
    holds = [check.holds for check in steps(derivation, "common.verdict")[0]["checks"]]
    assert holds == ([False, True] if "41000" in new else [True, False])


def test_three_bolts_share_a_pull_as_statics_requires():
    """Their axes are not principal, and the pull is right over the first bolt."""
    group = "{1: (0 ; 0), 2: (60 mm ; 0), 3: (0 ; 40 mm)}"
    derivation = solve(DATA + f"boulons: {{positions: {group}, diamètre: d, résultante: (F ; 0 ; 0)}}")
    assert [derivation.si(f"X_{bolt}") for bolt in "123"] == pytest.approx([12000, 0, 0], abs=1e-6)


@pytest.mark.parametrize(
    ("question", "kind"),
    [
        (CLEVIS, "fasteners.modes"),
        (BOLTS, "bolts.summary"),
        (BOLTS, "bolts.usage"),
        ("cisaillement: {effort: F, section: disque(d)}", "fasteners.sharing"),
        *(
            (COLUMN.replace("articulé-articulé", ends), "buckling.ends")
            for ends in ("articulé-articulé", "libre-encastré", "encastré-rotulé", "encastrée-encastrée")
        ),
    ],
    ids=range(8),
)
def test_figures_are_clean(question, kind):
    assert [collisions(scene) for scene in scenes(solve(DATA + question), kind)] == [[]]


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("cisaillement: {section: disque(d)}", "« effort »"),
        ("cisaillement: {effort: d, section: disque(d)}", "force"),
        ("cisaillement: {effort: F, couple: F*d, section: disque(d)}", "avec « couple »"),
        ("cisaillement: {effort: F, section: disque(d), nombre: 3/2}", "nombre entier"),
        ("cisaillement: {effort: F, section: disque(d), si oui: Bien.}", "rien à comparer"),
        ("matage: {effort: F, diamètre: d, longueur: -d}", "négative ou nulle"),
        (CLEVIS.replace("15 mm", "5 mm"), "plus grand que la joue"),
        (CLEVIS.replace("joues: 1", "Kt: 1/2"), "au moins 1"),
        (COLUMN.replace("articulé-articulé", "libre-libre"), "encastré-libre"),
        (COLUMN.replace("rectangle(2*d ; 3*d)", "{S: d^2}"), "moment quadratique"),
        ("boulons: {positions: {1: (0 ; 0)}, diamètre: d, résultante: (F ; 0 ; 0)}", "entre 2 et"),
        (
            "boulons: {positions: {1: (0 ; d), 2: (0 ; d)}, diamètre: d, résultante: (F ; 0 ; 0)}",
            "même endroit",
        ),
        ("boulons: {positions: {1: (0 ; d), 2: (0 ; -d)}, diamètre: d, moment: (0 ; 0 ; F*d)}", "alignés"),
        (
            "boulons: {positions: {1: (0 ; d), 2: (0 ; -d)}, diamètre: d, résultante: (0 ; F)}",
            "trois composantes",
        ),
        (BOLTS.replace("50 mm²", "500 mm²"), "plus gros que la tige"),
    ],
    ids=range(15),
)
def test_refusals(question, words):
    error = refusal(DATA + question)
    assert words in str(error)
    assert error.line >= DATA.count("\n") + 1


SIX_BOLTS = """boulons:
      positions: {1: (7*d ; 0), 2: (0 ; 0), 3: (-7*d ; 0), 4: (7*d ; 7*d), 5: (0 ; 7*d), 6: (-7*d ; 7*d)}
      diamètre: d
      résultante: (0 ; F ; 0)
      moment: (F*20*d ; 0 ; 0)
      limite en cisaillement: 100 MPa
"""


def test_a_large_group_details_its_worst_bolt_and_compares_it_to_the_limit():
    derivation = solve(DATA + SIX_BOLTS)
    twist, polar = 12000 * (200 + 35), 4 * 70**2 + 6 * 35**2
    worst = hypot(2000 + twist * 35 / polar, twist * 70 / polar) / (25 * pi)
    assert_key(derivation, {"tau_1": (worst, "MPa")})
    assert [bolt.name for bolt in steps(derivation, "bolts.working")[0]["bolts"]] == ["1"]
    assert verdicts(derivation) == [False]
    assert verdicts(solve(DATA + SIX_BOLTS.replace("100 MPa", f"{worst + 1:.0f} MPa"))) == [True]


def test_the_sujet_draws_the_bolts():
    (scene,) = scenes(solve(DATA + SIX_BOLTS), "bolts.pattern")
    assert {rf"\text{{{name}}}" for name in "123456"} <= set(texts(scene))
    assert collisions(scene) == []


def test_a_pin_with_a_limit_can_be_sized_by_its_stress():
    data = DATA.replace("d: 10 mm", "d: à déterminer en mm")
    question = """cisaillement: {effort: F, section: disque(d), limite: Re}
    dimensionner: {inconnue: d, condition: tau <= Re}
"""
    assert_key(solve(data + question), {"d": (sqrt(4 * 12000 / (250 * pi)), "mm")})


def _stated(text):
    givens = [given for answer in solve(text).answers for given in answer.givens]
    return {key for given in givens if given.kind == "fasteners.stated" for key in given.fields["given"]}


def test_a_question_without_a_statement_gives_its_options():
    assert _stated(DATA + COLUMN) >= {"section", "extrémités", "longueur", "sécurité"}
    assert _stated(DATA + "énoncé: Vérifier la tige.\n    " + COLUMN) == set()


def test_an_option_that_is_a_result_is_not_given():
    text = DATA + "calculer: {Q: 2*F}\n  - matage: {effort: Q, diamètre: d, longueur: 5 mm}"
    assert _stated(text) == {"diamètre", "longueur"}
