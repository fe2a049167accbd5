"""Problems whose formulas are piecewise, singular for their numbers, or huge."""

import flint
import pytest

from symrdm.algebra.proving.polynomials import factorised
from tests.support.solving import assert_forms, assert_key, refusal, solve

CANTILEVER = """
titre: Console
données: {DATA, L: 2 m}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B}]
liaisons: {A: encastrement}
charges: [{en: B, force: (0 ; -LOAD)}]
questions: [réactions, cohésion]
"""


@pytest.mark.parametrize(("first", "second"), ["PF", "FP"])
@pytest.mark.parametrize(
    ("load", "newtons"),
    [("max(0 ; {0} - {1})", 700), ("max(0 ; {1} - {0})", 0), ("(abs({1} - {0}) + {0} - {1})", 1400)],
)
def test_a_piecewise_load_is_not_taken_for_zero(first, second, load, newtons):
    text = CANTILEVER.replace("DATA", f"{first}: 1700 N, {second}: 1 kN")
    sheet = solve(text.replace("LOAD", load.format(first, second)))
    assert_key(sheet, {"Y_A": (newtons, "N"), "N_A": (2 * newtons, "N.m")})


TWO_BARS = """
titre: Deux barres
données: {F: 1 kN, a: 1 m, b: 2 m, h: 300 mm, k: 500 mm}
points: {A: (0 ; 0), C: (a ; h), B: (a + b ; k)}
barres: [A C, C B]
liaisons: {A: articulation, B: articulation}
charges: [{en: C, force: FORCE}]
questions: [réactions]
"""


@pytest.mark.parametrize("force", ["(0 ; -F)", "(F ; F*h/a)"])
def test_aligned_hinges_are_refused_even_where_the_formulas_stay_finite(force):
    assert "position singulière" in refusal(TWO_BARS.replace("FORCE", force), k="900 mm").cause


def test_nearly_aligned_hinges_are_solved():
    # The moments at C of each bar give X_A (h/a − (k − h)/b) = F.
    sheet = solve(TWO_BARS.replace("FORCE", "(0 ; -F)"), k="899 mm")
    assert_key(sheet, {"X_A": (1000 / (0.3 - 0.599 / 2), "N")})


def test_a_reaction_that_passes_through_the_hinge_is_refused():
    text = """
titre: Appui incliné
données: {F: 1 kN, L: 1 m, alpha: 90°}
points: {A: (0 ; 0), C: (L/2 ; 0), B: (L ; 0)}
poutres: [{ligne: A C B}]
liaisons: {A: articulation, B: {type: appui simple, normale: (sin(alpha) ; cos(alpha))}}
charges: [{en: C, force: (0 ; -F)}]
questions: [réactions]
"""
    assert "position singulière" in refusal(text).cause


@pytest.mark.parametrize("order", [("alpha", "beta"), ("beta", "alpha")])
def test_an_arc_between_literal_angles_follows_the_order_of_its_points(order):
    text = f"""
titre: Arc pesant
données: {{{order[0]}: littéral en °, {order[1]}: littéral en °, R: littéral en m, q: littéral en N/m}}
points: {{O: (0 ; 0), A: (R*cos(alpha) ; R*sin(alpha)), B: (R*cos(beta) ; R*sin(beta))}}
poutres: [{{ligne: A B, centre: O}}]
liaisons: {{A: encastrement}}
charges: [{{sur: A B, répartie: (0 ; -q)}}]
questions: [réactions]
"""
    assert_forms(solve(text), {"Y_A": "q*R*(beta - alpha)"})


def test_factors_with_huge_coefficients_are_found():
    a, b = flint.fmpz_mpoly_ctx.get(("t", 2)).gens()
    first, second = 3**50 * a + b, 7**40 * a - 2 * b
    number, powers = factorised(-6 * first * second * (a + b) ** 2)
    assert number == -6
    assert sorted(map(str, powers)) == sorted(map(str, [(first, 1), (second, 1), (a + b, 2)]))


def test_a_beam_on_twenty_unequal_spans():
    spans = [4, 2] * 10
    names = [f"P{rank}" for rank in range(21)]
    points = ", ".join(f"{name}: ({sum(spans[:rank])} m ; 0)" for rank, name in enumerate(names))
    text = f"""
titre: Vingt travées
données: {{q: 10 kN/m, E: 210 GPa, I: 8000 cm4}}
points: {{{points}}}
poutres: [{{ligne: {" ".join(names)}, section: {{Igz: I}}, module: E}}]
liaisons: {{P0: articulation, {", ".join(f"{name}: appui simple" for name in names[1:])}}}
charges: [{{sur: P0 P20, répartie: (0 ; -q)}}]
questions: [réactions, diagrammes]
"""
    moments = [0.0] * 21  # by relaxation of the three-moment equations
    for _ in range(60):
        for rank in range(1, 20):
            left, right = spans[rank - 1], spans[rank]
            load = 10_000 * (left**3 + right**3) / 4
            moments[rank] = -(load + left * moments[rank - 1] + right * moments[rank + 1]) / (
                2 * (left + right)
            )
    assert_key(solve(text), {"Y_P0": (20_000 + moments[1] / 4, "N")})


def test_rounding_noise_gives_no_sign_to_a_difference_that_is_zero():
    derivation = solve("""
données: {a: littéral en m, b: littéral en m, c: 1.1 m, E: littéral en MPa, d: 71.4 mm, F: 3530 N, q: 1690 N/m}
points: {A: (0 ; 0), B: (a ; 0), C: (a + b ; 0), D: (a + b + c ; 0)}
poutres: [{ligne: A B C D, section: T(d ; d ; d/10 ; d/10), module: E}]
liaisons: {A: articulation, C: appui simple, D: appui simple}
charges: [{en: B, force: (0 ; -F)}, {sur: B C, répartie: (0 ; 0), fin: (0 ; q)}]
questions: [cohésion]
""")
    shear = derivation.results["Ty(BC)"]
    assert derivation.facts.sign(shear.formula - shear.shown) in (0, None)
