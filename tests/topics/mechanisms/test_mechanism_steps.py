"""Several solids: the joint graph, the order of isolation, turned loads, and the torsor in one section."""

import pytest

from tests.support.mechanisms import (
    PROPPED_BY_A_BAR,
    PROPPED_BY_A_SOLID,
    SCISSOR_LIFT,
    isolated,
    scenes,
    steps,
)
from tests.support.scenes import collisions
from tests.support.solving import assert_forms, assert_key, refusal, solve

CANTILEVER = """
données:
  F: 100 N
  Q: 50 N
  L: 200 mm
  alpha: 30°
points:
  A: (0 ; 0)
  B: (L/2 ; 0)
  C: (L ; 0)
poutres:
  - ligne: A B C
liaisons:
  A: encastrement
charges:
  - {en: C, force: (Q ; -F), base tournée de: alpha}
  - {en: B, force: (0 ; -F)}
questions:
"""


@pytest.mark.parametrize(
    ("text", "parts", "edges", "loops"),
    [
        (SCISSOR_LIFT, 4, 5, 2),
        (PROPPED_BY_A_SOLID, 3, 3, 1),
        (PROPPED_BY_A_BAR, 3, 3, 1),
        (CANTILEVER, 2, 1, 0),
    ],
    ids=["lift", "solid", "bar", "cantilever"],
)
def test_joint_graph(text, parts, edges, loops):
    derivation = solve(text + "  - graphe des liaisons\n")
    graph = steps(derivation, "mechanisms.graph")[0]["graph"]
    assert (len(graph.parts), len(graph.edges), graph.loops) == (parts, edges, loops)
    assert [collisions(scene) for scene in scenes(derivation, "mechanisms.graph")] == [[]]


def test_the_teacher_may_give_the_order():
    derivation = solve(SCISSOR_LIFT + "  - {isoler: siège ; bras2 + siège ; ensemble, étapes: réactions}\n")
    assert isolated(derivation)[:3] == [["siège"], ["bras2", "siège"], ["bras1", "bras2", "siège"]]
    assert_key(derivation, {"F_v": (7873.7, "N")})


def test_the_joints_of_a_strut_follow_from_its_tension():
    derivation = solve(PROPPED_BY_A_SOLID + "  - {isoler: jambe ; poutre, étapes: réactions}\n")
    thrust = {"X": "F*(a + b)/(a*tan(alpha))", "Y": "F*(a + b)/a"}
    assert_forms(derivation, {f"{axis}_{point}": form for axis, form in thrust.items() for point in "BC"})


def test_a_formula_may_name_the_tension_of_a_strut():
    assert_forms(solve(PROPPED_BY_A_SOLID + "  - calculer: {Q: -N_CB}\n"), {"Q": "F*(a + b)/(a*sin(alpha))"})


def test_a_loaded_strut_is_no_two_force_solid():
    text = PROPPED_BY_A_SOLID.replace("charges:\n", "charges:\n  - {en: C, couple: F*a, solide: jambe}\n")
    derivation = solve(text + "  - réactions\n")
    assert not steps(derivation, "statics.strut")
    assert_forms(derivation, {"X_B": "F*b/(a*tan(alpha))"})


def test_projection():
    derivation = solve(CANTILEVER + "  - projection: C\n  - réactions\n")
    expected = {"X_C": 93.30127, "Y_C": -61.60254, "F_C": 111.80340, "X_A": -93.30127, "Y_A": 161.60254}
    assert_key(derivation, {name: (value, "N") for name, value in expected.items()})
    assert [collisions(scene) for scene in scenes(derivation, "mechanisms.projection")] == [[]]


def test_torsor_in_a_section():
    derivation = solve(CANTILEVER + "  - torseur en: AB ; L/4\n")
    results = steps(derivation, "cohesion.section")[0]["results"]
    values = [derivation.si(result.name) for result in results.values()]
    assert values == pytest.approx([93.30127, -161.60254, 0, 0, 0, -61.60254 * 0.15 - 100 * 0.05])
    assert [collisions(scene) for scene in scenes(derivation, "cohesion.section")] == [[]]


def test_brief_reactions_have_the_results_and_no_working():
    derivation = solve(SCISSOR_LIFT + "  - réactions: résultats\n")
    assert [step.kind for step in derivation.answers[0].steps] == ["statics.brief"]
    assert_key(derivation, {"F_v": (7873.7, "N")})


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ("projection: B", "base tournée"),
        ("torseur en: B", "torseur en: AB ; B"),
        ("torseur en: AB", "ne désigne pas une section"),
        ("torseur en: Z", "ne désigne pas une section"),
        ("torseur en: AB ; L", "n'est pas sur le tronçon"),
        ("réactions: vite", "n'est pas un choix possible"),
    ],
)
def test_refusals(question, words):
    error = refusal(CANTILEVER + f"  - {question}\n")
    assert words in str(error)
    assert error.line == CANTILEVER.count("\n") + 1


def test_a_turned_load_does_not_take_the_names_of_a_joint():
    assert "« nom »" in str(refusal(CANTILEVER.replace("en: C", "en: A") + "  - réactions\n"))


BOLT_CUTTER = """
données:
  F: 200 N
points:
  K: (-25 mm ; 0)
  A: (0 ; 20 mm)
  B: (90 mm ; 20 mm)
  C: (105 mm ; 0)
  D: (505 mm ; 60 mm)
solides:
  mâchoire: K A B
  poignée: B C D
liaisons:
  K: appui simple
  A: appui simple
  B: {type: pivot, entre: poignée et mâchoire}
  C: pivot
charges:
  - {en: D, force: (0 ; -F)}
questions:
  - réactions
"""


def test_a_solid_needed_twice_keeps_its_equations():
    derivation = solve(BOLT_CUTTER)
    assert isolated(derivation) == [["mâchoire"], ["poignée"]]
    assert len(steps(derivation, "statics.again")) == 1
    assert_key(derivation, {"Y_K": (200 * 400 / 15 * 90 / 25, "N")})


def test_coulombs_law_is_stated_once():
    rough = "K: {type: ponctuelle, normale: y, frottement: 0.2, glissement: x}"
    derivation = solve(BOLT_CUTTER.replace("K: appui simple", rough))
    (law,) = steps(derivation, "statics.friction")
    assert [link.joint.point for link in law["links"]] == ["K"]


def test_segments_in_line_share_one_local_basis():
    text = """
données:
  F: 100 N
  a: 1 m
points: {A: (0 ; 0), B: (0 ; a), C: (0 ; 2*a), D: (a ; 3*a)}
poutres:
  - ligne: A B C D
liaisons: {A: encastrement}
charges:
  - {en: B, force: (F ; 0)}
  - {en: D, force: (F ; 0)}
questions:
  - cohésion
"""
    workings = steps(solve(text), "cohesion.working")
    assert [(step["frame"], step["is_new_basis"]) for step in workings] == [(1, True), (1, False), (2, True)]


BRACKET = """
données:
  F: 8 kN
points: {A: (0 ; 0), B: (1 m ; 0), C: (0 ; -750 mm), D: (1500 mm ; 0)}
solides: {poutre: A B D, bielle: C B}
liaisons:
  A: pivot
  C: pivot
  B: {type: pivot, entre: bielle et poutre}
charges:
  - {en: D, force: (0 ; -F)}
questions:
  - calculer: {Q: N_BC, R: F_A}
"""


def test_a_strut_is_named_either_way_and_a_joint_has_a_norm():
    assert_key(solve(BRACKET), {"Q": (-20, "kN"), "R": ((16**2 + 4**2) ** 0.5, "kN")})


def test_a_construction_reuses_a_norm_already_calculated():
    derivation = solve(BRACKET + "  - statique graphique\n")
    assert "F_A" in derivation.answers[1].asked
    assert "F_A_2" not in derivation.results


def test_a_sought_friction_coefficient_is_refused_with_the_way_to_get_it():
    error = refusal("""
données: {P: 700 N, f: à déterminer}
points: {A: (0 ; 0), G: (1 m ; 2 m), B: (2 m ; 4 m)}
solides: {échelle: A G B}
liaisons:
  A: {type: ponctuelle, normale: y, frottement: f, glissement: -x}
  B: ponctuelle de normale -x
charges:
  - {en: G, force: (0 ; -P)}
questions:
  - réactions
""")
    assert "coefficient de frottement en A" in error.cause
