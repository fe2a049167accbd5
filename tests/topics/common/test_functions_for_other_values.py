"""`pour` on a function of x, verdicts that a tie decides, and unknowns that nothing determines."""

import pytest

import symrdm
from symrdm.errors import InputError

CANTILEVER = """
titre: Console
données: {b: 20 mm, h: 60 mm, p: 4 kN/m, F: 3 kN, L: 1 m, s: inconnue en MPa}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B, section: rectangle(b ; h)}]
liaisons: {A: encastrement}
charges: [{sur: A B, répartie: (0 ; -p)}, {en: B, force: (0 ; F)}]
questions:
  - contrainte normale: {en: AB}
"""
MODULUS = 20 * 60**2 / 6  # mm³


def computed(formula):
    solution = symrdm.define(f"{CANTILEVER}  - calculer:\n      u: {formula}\n").solve()
    return solution.to_dict()["results"]["u"]["value"]


@pytest.mark.parametrize(
    ("changes", "moment"),
    [
        ("x = 0 et F = 4 kN", 2e6),
        ("x = 0 et F = 0 kN", 2e6),
        ("x = L/2 et L = 0,5 m", 3000 * 250 - 4 * 250**2 / 2),
        ("x = L et L = 0,5 m", 0),
    ],
)
def test_a_stress_along_a_segment_follows_the_data(changes, moment):
    assert computed(f"sigma_max pour {changes} en MPa") == pytest.approx(moment / MODULUS, abs=1e-6)


@pytest.mark.parametrize("changes", ["F = 1 kN", "F = 0 kN", "x = 0 et F = 1 kN"])
def test_a_function_is_not_used_out_of_its_regime(changes):
    with pytest.raises(InputError, match="Pour ces valeurs"):
        computed(f"sigma_max pour {changes}")


def test_an_unknown_that_is_no_load_is_refused():
    with pytest.raises(InputError, match="est déclarée « inconnue »"):
        computed("2*s")


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("a^2 + c^2 >= 2*a*c", True),
        ("a^2 + c^2 > 2*a*c", None),
        ("abs(a - c) > 0", None),
        ("(a - c)^2 <= 0", None),
        ("(a + c)^2 > 0", True),
    ],
)
def test_a_possible_tie_leaves_a_verdict_open(condition, holds):
    data = "données: {a: littéral en mm, c: littéral en mm}"
    solution = symrdm.define(f"titre: Carrés\n{data}\nquestions:\n  - vérifier: {condition}\n").solve()
    assert solution.to_dict()["verdicts"][0]["holds"] is holds


def test_a_literal_stress_does_not_turn_negative():
    text = CANTILEVER.replace("p: 4 kN/m, F: 3 kN", "p: littéral en N/m, F: littéral en N")
    text += "  - calculer:\n      u: sigma_max pour x = 0 et F = p*L/4\nhypothèses: [F > p*L]\n"
    with pytest.raises(InputError, match="pris pour d'autres valeurs"):
        symrdm.define(text).solve()
