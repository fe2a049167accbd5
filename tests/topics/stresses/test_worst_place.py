"""The section that a stress step retains, and the verdict that rests on it. Expected values are by hand."""

from math import cos, hypot, pi, sin, sqrt

import pytest

from symrdm.derivation.topics.stresses.locating import worst
from symrdm.errors import SelfCheckError
from symrdm.render.sheets import Sheets
from tests.support.solving import assert_key, refusal, solve

MPA = "MPa"
DATA = "F: 1 kN, C: 200 N.m, L: 1 m"
FORCE, TORQUE = "{en: D, force: (0 ; -F ; 0)}", "{en: D, couple: (C ; 0 ; 0)}"


def shaft(first, second, loads, questions, data=DATA):
    """Clamped in A, with one beam from A to B and another from B to D."""
    return f"""données: {{{data}}}
points: {{A: (0 ; 0 ; 0), B: (L ; 0 ; 0), D: (2*L ; 0 ; 0)}}
poutres:
  - {{ligne: A B, {first}}}
  - {{ligne: B D, {second}}}
liaisons: {{A: encastrement}}
charges: [{loads}]
questions: [{questions}]
"""


def disc(diameter, more=""):
    return f"section: disque({diameter} mm){more and ', '}{more}"


def bending(moment, diameter):
    return 32 * moment / (pi * diameter**3)


def verdicts(derivation):
    Sheets(derivation).corrige()
    return [verdict.holds for verdict in derivation.verdicts]


def said(derivation, kind):
    Sheets(derivation).corrige()
    return [s.fields for answer in derivation.answers for s in answer.steps if s.kind == f"stresses.{kind}"]


STRONG, WEAK = disc(41, "matériau: S355"), disc(33, "matériau: S235")


def test_the_weaker_steel_governs_under_a_smaller_stress():
    derivation = solve(shaft(STRONG, WEAK, FORCE, "résistance, coefficient de sécurité, contrainte normale"))
    assert verdicts(derivation) == [False]
    assert_key(
        derivation, {"s_eff": (235 / bending(1e6, 33), ""), "sigma_max": (bending(2e6, 41), MPA)}, 1e-4
    )
    assert [fields["member"].name for fields in said(derivation, "by_material")] == ["BD"]


def test_each_criterion_meets_the_limit_of_its_own_worst_place():
    # AB is only bent and BD only twisted: Tresca is harder on BD than von Mises is.
    loads = "{en: D, couple: (0.7*C ; 0 ; 0)}, {en: B, couple: (-0.7*C ; 0 ; C)}"
    beams = disc(18, "matériau: S355"), disc(18, "matériau: S235")
    step = "{résistance: {critère: von Mises et Tresca}}, coefficient de sécurité"
    derivation = solve(shaft(*beams, loads, step))
    assert verdicts(derivation) == [False]
    assert_key(derivation, {"s_eff": (235 / bending(1.4e5, 18), "")})
    limits = [derivation.facts.number(c.right) for c in derivation.verdicts[0].conditions]
    assert limits == pytest.approx([355e6, 355e6, 235e6])  # both criteria in AB, then Tresca in BD


def test_the_side_of_a_point_is_ranked_by_its_limit():
    beams = disc(33, "matériau: S355"), disc(34, "matériau: S235")
    assert verdicts(solve(shaft(*beams, FORCE, "{résistance: {en: B}}"))) == [False]


def hung(bar, questions):
    return f"""données: {{F: 10 kN, L: 1 m}}
points: {{A: (0 ; 0), B: (L ; 0), D: (2*L ; 0), H: (2*L ; L)}}
poutres: [{{ligne: A B D, section: disque(58 mm), matériau: S355}}]
barres: [{{ligne: D H{bar}}}]
liaisons: {{A: articulation, H: articulation}}
charges: [{{en: B, force: (0 ; -F)}}]
questions: [{questions}]
"""


def test_a_bar_may_govern_a_beam():
    derivation = solve(hung(", section: disque(5 mm), matériau: S235", "résistance, coefficient de sécurité"))
    assert verdicts(derivation) == [False]
    assert_key(derivation, {"s_eff": (235 / (5000 / (6.25 * pi)), "")})


def test_a_tie_without_a_section_is_named_and_left_out_of_the_conclusion():
    derivation = solve(hung("", "résistance"))
    for kind in ("unchecked", "only_those"):
        assert [[member.name for member in fields["members"]] for fields in said(derivation, kind)] == [
            ["DH"]
        ]


RING = "section: [{ajouter: disque(20 mm)}, {retirer: disque(16 mm)}]"


def test_a_ring_drawn_as_two_discs_is_twisted_like_a_tube():
    derivation = solve(shaft(RING, disc(40), TORQUE, "{résistance: 235 MPa}"))
    assert_key(derivation, {"sigma_VM": (sqrt(3) * 16 * 2e5 * 20 / (pi * (20**4 - 16**4)), MPA)})
    assert verdicts(derivation) == [False]


def test_a_polar_moment_and_a_radius_give_the_stress_of_torsion():
    derivation = solve(
        shaft("section: {I0: 15708 mm⁴, y_max: 10 mm}", disc(40), TORQUE, "contrainte de torsion")
    )
    assert_key(derivation, {"tau_t": (2e5 * 10 / 15708, MPA)})
    Sheets(derivation).corrige()


KEYED = "section: [{ajouter: disque(20 mm)}, {retirer: disque(4 mm), centre: y = 5 mm ; z = 0}]"
CHECK = "{résistance: 235 MPa}"
REFUSED = {
    "formule simple": (KEYED, disc(40), TORQUE, CHECK),
    "telle section": ("section: {Igz: 1 cm⁴, Igy: 3 cm⁴, y_max: 1 cm}", disc(40), TORQUE, CHECK),
    "fibre extrême": ("section: {S: 1 cm², Igz: 1 cm⁴}", disc(40), FORCE, "contrainte normale"),
    "« Igz »": ("section: {S: 1 cm², y_max: 1 cm}", disc(40), FORCE, CHECK),
    "« S »": ("section: {Igz: 1 cm⁴}", disc(40), "{en: D, force: (F ; 0 ; 0)}", CHECK),
    "ne donne pas « S »": ("section: {Igz: 1 cm⁴, y_max: 1 cm}", disc(60), FORCE, CHECK),
    "ne convient pas": (disc(90), "section: IPN 80", FORCE, "{contrainte de cisaillement: âme}"),
    "limite d'élasticité": (disc(90), WEAK, FORCE, "résistance"),
    "pas de section": ("module: 210 GPa", disc(90), FORCE, CHECK),
    "cisaillement": (disc(90), disc(20, "cisaillement: 80 GPa"), TORQUE, "angle unitaire de torsion"),
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_member_that_cannot_be_ranked_is_named(words):
    fault = refusal(shaft(*REFUSED[words])).faults[0]
    assert words in fault.cause
    assert "AB" in fault.cause


def test_a_member_that_carries_nothing_needs_no_section_or_material():
    derivation = solve(shaft(STRONG, "module: 210 GPa", "{en: B, force: (0 ; -F ; 0)}", "résistance"))
    assert verdicts(derivation) == [True]
    assert not said(derivation, "unchecked")


def span(section, questions, data="q: 1 kN/m, L: 2 m", more=""):
    return f"""données: {{{data}}}
points: {{A: (0 ; 0), B: (L ; 0)}}
poutres: [{{ligne: A B, section: {section}}}]
liaisons: {{A: articulation, B: appui simple}}
charges: [{{sur: A B, répartie: (0 ; -q)}}{more}]
questions: [{questions}]
"""


def test_a_span_needs_no_area_if_no_area_could_make_shear_govern():
    derivation = solve(span("{Igz: 10 cm⁴, y_max: 2 cm}", CHECK))
    assert_key(derivation, {"sigma_max": (5e5 * 20 / 1e5, MPA)})


def test_a_whole_segment_is_judged_at_its_worst():
    derivation = solve(span("carré(20 mm)", "{contrainte normale: AB}, {résistance: 370 MPa}"))
    assert verdicts(derivation) == [False]  # 6 × 5e5 / 20³ = 375 MPa


SHORT = (
    "{en: B, force: (0 ; -F ; 0), couple: (0 ; 0 ; 725 N.m)}, {en: D, couple: (C ; 0 ; -415 N.m)}",
    "{résistance: 175 MPa}",
    "F: 20 kN, C: 300 N.m, L: 30 mm",
)


def test_a_shaft_is_ranked_by_its_rim_and_not_by_a_bound():
    derivation = solve(shaft(disc(30), disc(30), *SHORT))
    assert_key(derivation, {"sigma_VM": (bending(hypot(415e3, sqrt(0.75) * 3e5), 30), MPA)})
    assert verdicts(derivation) == [False]


def test_the_tolerance_on_the_rim_does_not_turn_a_verdict():
    sigma, torsion, shear = bending(2e5, 20), bending(2e5, 20) / 2, 2000 / (100 * pi)
    turns = [2 * pi * step / 20000 for step in range(20000)]
    true = max(
        sqrt((sigma * cos(t)) ** 2 + 3 * (torsion**2 + shear**2 + 2 * torsion * shear * sin(t)))
        for t in turns
    )
    on_top = sqrt(sigma**2 + 3 * (torsion**2 + shear**2))
    assert on_top < true < 1.005 * on_top
    for limit, holds in (((on_top + true) / 2, False), (true * 1.00001, True)):
        step = f"{{résistance: {limit:.5f} MPa}}, {{coefficient de sécurité: {limit:.5f} MPa}}"
        derivation = solve(
            shaft(disc(20), disc(20), f"{FORCE}, {TORQUE}", step, "F: 2 kN, C: 200 N.m, L: 50 mm")
        )
        assert verdicts(derivation) == [holds]
        assert (derivation.si("s_eff") >= 1) == holds


def test_a_near_tie_between_sections_does_not_turn_a_verdict():
    loads, limit = "{en: D, couple: (C ; 0 ; 0)}", sqrt(3) * bending(1e5, 20) * 1.00002
    assert verdicts(solve(shaft(disc(20), disc(19.9997), loads, f"{{résistance: {limit:.6f} MPa}}"))) == [
        False
    ]


def test_a_section_kept_from_an_earlier_step_hides_no_failure():
    steps = "{contrainte normale: B}, {résistance: 200 MPa}, {coefficient de sécurité: 200 MPa}"
    derivation = solve(shaft(disc(40), disc(40), FORCE, steps))
    assert verdicts(derivation) == [False]
    assert_key(
        derivation, {"sigma_max": (bending(1e6, 40), MPA), "s_eff": (200 / bending(2e6, 40), "")}, 1e-4
    )


def test_a_local_verdict_says_so():
    derivation = solve(shaft(disc(40), disc(40), FORCE, "{résistance: {limite: 200 MPa, en: B}}"))
    assert verdicts(derivation) == [True]
    assert [fields["worse"].name for fields in said(derivation, "only_there")] == ["AB"]


def test_a_stress_that_a_formula_names_says_where_it_is_taken():
    derivation = solve(
        shaft(disc(40), disc(40), FORCE, "{contrainte normale: B}, {vérifier: sigma_VM <= 200 MPa}")
    )
    assert [fields["place"].point for fields in said(derivation, "only_there")] == ["B"]


def test_an_effort_neglected_earlier_is_recalled_with_the_verdict():
    steps = "{contrainte normale: {négliger: torsion}}, " + CHECK
    derivation = solve(shaft(disc(50), disc(50), f"{FORCE}, {TORQUE}", steps, "F: 1 kN, C: 4 kN.m, L: 1 m"))
    assert [fields["would_fail"] for fields in said(derivation, "still_neglected")] == [True]


def test_twist_and_distortion_peak_where_the_metal_is_soft():
    beams = disc(20, "cisaillement: 80 GPa"), disc(22, "cisaillement: 26 GPa")
    derivation = solve(shaft(*beams, TORQUE, "angle unitaire de torsion, distorsion, contrainte de torsion"))
    expected = {
        "theta_u": (32 * 2e5 / (26e3 * pi * 22**4) * 1000, "rad/m"),
        "gamma": (bending(1e5, 22) / 26e3, "rad"),
        "tau_t": (bending(1e5, 20), MPA),
    }
    assert_key(derivation, expected)
    Sheets(derivation).corrige()


def test_a_thin_length_twists_most_under_a_smaller_stress():
    loads = TORQUE + ", {en: B, couple: (8*C ; 0 ; 0)}"
    beams = disc(40, "cisaillement: 80 GPa"), disc(20, "cisaillement: 80 GPa")
    derivation = solve(shaft(*beams, loads, "angle unitaire de torsion"))
    assert_key(derivation, {"theta_u": (32 * 2e5 / (80e3 * pi * 20**4) * 1000, "rad/m")})


def test_a_stress_without_bound_at_a_tip_is_refused():
    taper = "section: rectangle(20 mm ; 60 mm*(1 - x/(2*L)))"
    assert "sans limite" in refusal(shaft(taper, taper, FORCE, "contrainte normale")).cause


PULLED = "{en: B, force: (-F ; 0 ; 0)}, {en: D, force: (F ; -P ; 0)}"
ROUND = "section: disque(d), module: 210 GPa"


def test_the_worst_section_is_the_one_for_the_diameter_found_later():
    steps = (
        "contrainte normale, {dimensionner: {inconnue: d, condition: abs(v(D)) <= 100 mm, arrondi: 1 mm}},"
        " {résistance: {limite: 235 MPa, critère: contrainte normale}}"
    )
    derivation = solve(
        shaft(ROUND, ROUND, PULLED, steps, "P: 100 N, F: 100 kN, L: 1 m, d: à déterminer en mm")
    )
    assert_key(derivation, {"sigma_max": (1e5 / (pi * 23**2 / 4) + bending(1e5, 23), MPA)})
    assert verdicts(derivation) == [False]
    assert said(derivation, "foreseen")


def test_a_stress_keeps_its_formula_once_the_diameter_is_found():
    steps = (
        "contrainte équivalente, {dimensionner: {inconnue: d, condition: sigma_VM <= 200 MPa, arrondi: 5 mm}},"
        " {résistance: 200 MPa}"
    )
    derivation = solve(shaft(ROUND, ROUND, f"{FORCE}, {TORQUE}", steps, DATA + ", d: à déterminer en mm"))
    tau = bending(1e5, 50) + 1000 / (625 * pi)
    assert_key(derivation, {"d": (50, "mm"), "sigma_VM": (hypot(bending(2e6, 50), sqrt(3) * tau), MPA)})
    assert verdicts(derivation) == [True]
    assert not derivation.assumptions


LITERAL = "P: littéral en N, F: littéral en N, L: littéral en m, d: littéral en m"


@pytest.mark.parametrize(("pull", "is_inside"), [(7.9e4, True), (8.1e4, False)])
def test_a_literal_choice_states_the_case_in_which_it_holds(pull, is_inside):
    # A beats B while 32 P L/(π d³) ≥ 4 F/(π d²), that is F ≤ 8 P L/d.
    derivation = solve(shaft(ROUND, ROUND, PULLED, "contrainte normale", LITERAL))
    given = {"P": 100, "F": pull, "L": 1, "d": 0.01}
    values = {datum.symbol: given[datum.name] for datum in derivation.problem.data if datum.name in given}
    margins = [derivation.facts.typical(a.condition.margin, values) for a in derivation.assumptions]
    assert all(margin >= 0 for margin in margins) == is_inside
    Sheets(derivation).corrige()


def test_a_literal_cantilever_supposes_nothing():
    data = LITERAL + ", C: littéral en N.m"
    assert not solve(shaft(ROUND, ROUND, f"{FORCE}, {TORQUE}", "contrainte équivalente", data)).assumptions


def test_a_literal_side_states_its_case():
    beams = "section: disque(d)", "section: disque(L)"
    derivation = solve(shaft(*beams, FORCE, "{contrainte normale: B}", LITERAL))
    assert derivation.assumptions
    assert said(derivation, "presumed_side")


@pytest.mark.parametrize(
    "step", ["contrainte normale", "contrainte équivalente", "contrainte de torsion", CHECK]
)
def test_the_audit_stops_a_wrong_place(monkeypatch, step):
    monkeypatch.setattr(worst.Scan, "reaches", lambda *_: True)
    monkeypatch.setattr(worst.Scan, "find", lambda scan, _: worst.ends_of(next(iter(scan.gauges)))[0])
    with pytest.raises(SelfCheckError):
        solve(shaft(disc(61), disc(21), f"{FORCE}, {TORQUE}", step))


def test_the_audit_stops_a_wrong_material(monkeypatch):
    monkeypatch.setattr(worst.Scan, "_ratio", lambda scan, member, stress: stress)
    with pytest.raises(SelfCheckError):
        solve(shaft(STRONG, WEAK, FORCE, "résistance"))
