"""The admissible set of a sizing, on the physical range of its unknown, against hand calculations."""

from math import acos, asin, atan, degrees, pi, sqrt

import pytest
import sympy as sp

from tests.support.sizing import BARE, CANTILEVER, holds_for, kinds, problem, sized, stated_set, written
from tests.support.solving import assert_forms, assert_key, refusal, solve

CRATE = """
données:
  P: 1000 N
  f: 0,3
  theta: 10°
questions:
"""
CAR = """
données:
  P: 3000 daN
  a: 2000 mm
  b: 1300 mm
  h: 900 mm
  f: 0,6
  theta: arctan(0,2) en °
points: {A: (0 ; 0), G: (a ; h), B: (a + b ; 0)}
solides: {voiture: A G B}
liaisons: {A: articulation, B: appui simple}
charges: [{en: G, force: (0 ; -P), base tournée de: theta}]
questions:
  - réactions
  - dimensionner: {inconnue: theta, condition: abs(X_A) <= f*Y_A}
"""
SPAN = """
données: {F: 1 kN, L: 2 m, a: 200 mm, M: 400 N·m}
points: {A: (0 ; 0), B: (a ; 0), C: (L ; 0)}
poutres: [{ligne: A B C}]
liaisons: {A: articulation, C: appui simple}
charges: [{en: B, force: (0 ; -F)}]
questions:
"""
PLATE = """
données: {d: à déterminer en mm, F: 10 kN}
section: [{ajouter: rectangle(20 mm ; 100 mm)}, {retirer: disque(d)}]
questions:
"""


@pytest.mark.parametrize("angle", ["10°", "40°", "littéral en °"])
def test_a_crate_slides_past_its_angle_of_friction(angle):
    derivation = sized(CRATE, "condition: P*sin(theta) <= f*P*cos(theta)", "theta", theta=angle)
    assert_key(derivation, {"theta_max": (degrees(atan(0.3)), "°")})
    assert_forms(derivation, {"theta_max": "atan(f)"})
    assert "theta_min" not in derivation.results


def test_a_car_holds_on_a_slope():
    # P sin θ = f P (b cos θ − h sin θ)/(a + b)
    assert_key(written(CAR), {"theta_max": (atan(0.6 * 1300 / (3300 + 0.6 * 900)), "rad")})


@pytest.mark.parametrize(
    ("options", "angle", "hypothesis", "expected"),
    [
        ("condition: sin(theta) = f", "à déterminer en °", "", {"theta": asin(0.3)}),
        (
            "condition: sin(theta) = f, retenir: la plus grande",
            "à déterminer en °",
            "",
            {"theta": pi - asin(0.3)},
        ),
        ("condition: sin(theta) = f", "à déterminer en °", "theta < 30°", {"theta": asin(0.3)}),
        ("condition: cos(theta) = -f", "à déterminer en °", "", {"theta": acos(-0.3)}),
        ("condition: sin(theta) >= f", "120°", "", {"theta_min": asin(0.3), "theta_max": pi - asin(0.3)}),
        ("condition: sin(theta) >= f", "60°", "theta < 180°", {"theta_max": pi - asin(0.3)}),
        ("condition: cos(theta) <= f", "200°", "", {"theta_min": acos(0.3), "theta_max": 2 * pi - acos(0.3)}),
        ("condition: theta <= 2400°*f", "10°", "", {"theta_max": 4 * pi}),  # a twist has no turn
    ],
)
def test_an_angle_lives_on_its_own_turn(options, angle, hypothesis, expected):
    head = f"hypothèses: [{hypothesis}]{CRATE}" if hypothesis else CRATE
    derivation = sized(head.replace("10°", angle), options, "theta")
    assert_key(derivation, {name: (value, "rad") for name, value in expected.items()})


def test_a_load_may_stand_near_either_support():
    derivation = sized(SPAN, "condition: max(Mfz) <= M, arrondi: 100 mm", "a")
    assert_key(
        derivation, {"a_max": (1 - sqrt(0.2), "m"), "a_min": (1 + sqrt(0.2), "m"), "a_retenu": (0.5, "m")}
    )
    assert stated_set(derivation) == "]0 ; 552.79] [1447.2 ; 2000["


@pytest.mark.parametrize(
    ("options", "intervals", "millimetres"),
    [
        ("condition: (u - a)*(b - u) >= 0", "[10 ; 40]", 10),
        ("condition: (u - a)*(b - u) > 0, arrondi: 5 mm", "]10 ; 40[", 15),
        ("condition: (u - a)*(b - u) > 0, parmi: a ; b ; 3*a", "]10 ; 40[", 30),
        ("condition: (u - a)*(b - u) <= 0", "]0 ; 10] [40 ; ∞[", 40),
        ("condition: (u - a)*(b - u) <= 0, retenir: la plus petite", "]0 ; 10] [40 ; ∞[", 10),
        ("condition: (u - a)*(b - u) <= 0, parmi: 5 mm ; 20 mm ; 50 mm", "]0 ; 10] [40 ; ∞[", 5),
        ("condition: u^2 + a^2 <= 2*a*u", "[10 ; 10]", 10),
        ("condition: u^2 + a^2 > 2*a*u, arrondi: 2 mm", "]0 ; 10[ ]10 ; ∞[", 12),
        ("condition: exp(u/a - 1) <= u/a", "[10 ; 10]", 10),
        ("condition: exp(u/a - 1) <= u/a + 1/2000000", "[9.99 ; 10.01]", 9.98999833),
        ("condition: a^2/(u - a) <= b", "]0 ; 10[ [12.5 ; ∞[", 12.5),
        ("condition: sqrt(u^2 - a^2) <= b", "[10 ; 41.231]", sqrt(1700)),
        ("conditions: [u >= a, (u - 12 mm)*(u - b) >= 0], arrondi: 7 mm", "[10 ; 12] [40 ; ∞[", 42),
        ("conditions: [u >= 2*a, (u - a)*(u - b) >= 0, u <= 2*b]", "[40 ; 80]", 40),
        ("conditions: [u >= a, u <= a]", "[10 ; 10]", 10),
    ],
)
def test_the_whole_set_is_stated_and_the_value_lies_in_it(options, intervals, millimetres):
    derivation = sized(BARE, options)
    assert stated_set(derivation) == intervals
    assert_key(derivation, {"u": (millimetres, "mm")}, rel=1e-7)


def test_a_margin_that_stays_at_zero():
    assert_key(sized(BARE, "condition: max(0 mm ; u - b) <= 0 mm"), {"u": (40, "mm")})


@pytest.mark.parametrize("power", ["1", "(1/2)"])
def test_rounding_noise_sets_no_bound(power):
    # A wall of 10 mm: u⁴ − (u − 20)⁴ is 40⁴ − 20⁴ for u = 40 mm.
    derivation = sized(
        BARE, f"condition: (15*b^4/(16*(u^4 - (u - 2*a)^4)))^{power} <= 1, retenir: la plus grande"
    )
    assert_key(derivation, {"u": (40, "mm")})


def test_a_double_root_solves_an_equality():
    assert_key(sized(BARE, "condition: u^2 + a^2 = 2*a*u"), {"u": (10, "mm")})


def test_a_strict_limit_is_said_to_be_excluded():
    assert "sizing.excluded_limit" in kinds(sized(BARE, "condition: u > a"))


def test_the_severest_bound_is_not_a_root_further_on():
    # The second condition holds up to 21 mm and from 22 mm: its own minimum is not the part's.
    derivation = sized(BARE, "conditions: [u >= 2*a, (u - 21 mm)*(u - 22 mm) >= 0]")
    assert_key(derivation, {"u": (20, "mm")})


@pytest.mark.parametrize(("hypothesis", "millimetres"), [("u <= 3*a", 30), ("u < 3*a", None)])
def test_a_hypothesis_may_include_its_end(hypothesis, millimetres):
    for step in ("dimensionner", "choisir"):
        text = problem(BARE, f"{step}: {{inconnue: u, condition: u >= 2*a, parmi: a ; 3*a ; b}}")
        derivation = written(f"hypothèses: [{hypothesis}]{text}")
        if millimetres:
            assert_key(derivation, {"u": (millimetres, "mm")})
        else:
            assert "sizing.none_fits" in kinds(derivation)


def test_a_hypothesis_bounds_a_datum_that_has_a_value():
    derivation = sized(f"hypothèses: [a < L/2]{SPAN}", "condition: max(Mfz) <= M", "a")
    assert_key(derivation, {"a_max": (1 - sqrt(0.2), "m")})
    assert "a_min" not in derivation.results


def test_a_hole_stays_within_its_plate():
    text = problem(PLATE, "dimensionner: {inconnue: d, condition: F/S <= 10 MPa}")
    assert "toute valeur possible" in refusal(text).cause
    derivation = written(
        problem(PLATE, "choisir: {inconnue: d, parmi: 30 mm ; 15 mm, condition: F/S <= 10 MPa}")
    )
    assert_key(derivation, {"d": (15, "mm")})
    assert "sizing.impossible" in kinds(derivation)


def test_literal_data_state_when_the_root_exists():
    literal = {"M": "littéral en N·m", "F": "littéral en N", "L": "littéral en m", "a": "littéral en m"}
    derivation = sized(SPAN, "condition: max(Mfz) <= M", "a", **literal)
    assert holds_for(derivation, F=1000, L=2, M=400, a=0.2)
    assert not holds_for(derivation, F=1000, L=2, M=600, a=0.2)
    at = {
        datum.symbol: {"F": 1000, "L": 2, "M": 400, "a": 0.2}[datum.name] for datum in derivation.problem.data
    }
    found = [float(derivation.closed(name).xreplace(at)) for name in ("a_max", "a_min")]
    assert found == pytest.approx([1 - sqrt(0.2), 1 + sqrt(0.2)])


@pytest.mark.parametrize(
    "options", ["condition: u*(b - a) >= a^2", "conditions: [u >= a, u <= b]", "condition: u + a >= b"]
)
def test_literal_data_state_the_case_in_which_the_limit_is_one(options):
    derivation = sized(BARE, options, a="littéral en mm", b="littéral en mm")
    assert holds_for(derivation, a=1, b=2)
    assert not holds_for(derivation, a=2, b=1)


def test_a_literal_wall_exists_if_the_full_bar_would_do():
    head = CANTILEVER.replace("disque(D)", "tube(D ; e)").replace("  D: à", "  D: littéral en mm\n  e: à")
    literal = {"F": "littéral en N", "L": "littéral en mm", "Re": "littéral en MPa"}
    derivation = sized(head, "condition: sigma_max <= Re", "e", **literal)
    # 32 F L/(π Re) is (31,3 mm)³.
    assert holds_for(derivation, F=2000, L=0.3, Re=2e8, D=0.032)
    assert not holds_for(derivation, F=2000, L=0.3, Re=2e8, D=0.031)


def test_a_proved_limit_states_no_case():
    derivation = sized(BARE, "conditions: [u^2 >= a*b, u >= 2*a]", a="littéral en mm", b="littéral en mm")
    assert not derivation.assumptions
    assert derivation.closed("u").has(sp.Max)


def test_a_false_solution_of_a_system_is_refused():
    steps = ("relations: {1: sqrt(u*a) = w - b, 2: w = a}", "résoudre: {inconnues: u w, relations: 1 2}")
    assert "aucune solution" in refusal(problem(BARE, *steps)).cause


def test_a_later_limit_keeps_its_name():
    steps = (f"dimensionner: {{inconnue: a, condition: {own}}}" for own in ("max(Mfz) <= M", "Y_C >= F/4"))
    assert_key(solve(problem(SPAN, *steps)), {"a_max": (1 - sqrt(0.2), "m"), "a_min": (0.5, "m")})


def test_rounding_noise_far_beyond_the_structure_is_no_bound():
    # The limit is PyNite's.
    derivation = solve("""
données: {a: 1 m, b: 0.8 m, c: 1 m, d: 48.7 mm, D: 54.6 mm, F: 2930 N, q: 987 N/m}
points: {A: (0 ; 0), B: (a ; 0), C: (a + b ; 0), D: (a + b + c ; 0)}
poutres:
  - {ligne: A B, section: T(d ; d ; d/10 ; d/10), matériau: S355}
  - {ligne: B C D, section: T(D ; D ; D/10 ; D/10), matériau: EN-GJS-500-7}
liaisons: {A: articulation, C: appui simple, D: appui simple}
charges: [{en: B, force: (0 ; -F)}, {sur: A B, répartie: (0 ; 0), fin: (0 ; -q)}]
questions: [{dimensionner: {inconnue: a, condition: abs(v(B)) <= 7.41 mm}}]
""")
    assert derivation.si("a_max") == pytest.approx(0.791444, rel=1e-5)
    assert "a_min" not in derivation.results
