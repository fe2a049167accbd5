"""How questions are stated, and what a teacher is told when one cannot be read."""

import pytest

from symrdm.checking.checker import Checker
from symrdm.errors import InputError
from symrdm.render.sheets import Sheets
from tests.support.printed import formulas, words
from tests.support.solving import solve

SHELF = """
données: {m: 20 kg, g: 10 m/s², P: m*g en N ; poids, L: 1 m}
points: {A: (0 ; 0), B: (L ; 0)}
poutres: [{ligne: A B}]
liaisons: {A: encastrement}
cas:
  1: {charges: [{en: B, force: (0 ; -P)}]}
  2: {charges: [{en: B, force: (0 ; -2*P)}]}
questions: [%s]
"""


def refused(questions):
    with pytest.raises(InputError) as caught:
        solve(SHELF % questions)
    return caught.value


def test_an_unknown_step_is_answered_with_the_three_nearest():
    mend = refused("dessiner le diagramme des moments").mend
    nearest = mend.partition(".")[0]
    assert nearest.count("«") == 3
    assert "diagramme" in nearest


@pytest.mark.parametrize("formula", ["max(Mfz)", "max(abs(v))", "Y_A"])
def test_a_name_that_needs_a_case_says_so(formula):
    assert "« cas: 1 »" in refused(f"{{calculer: {{M: {formula}}}}}").mend


def test_a_question_on_some_cases_names_them():
    derivation = solve(SHELF % "{cas: 1, étapes: réactions}, {cas: 2, étapes: réactions}, cohésion")
    first, second, both = (words(Sheets(derivation).question(answer, 1)) for answer in derivation.answers)
    assert first.startswith("On étudie le cas 1.")
    assert second == first.replace("cas 1", "cas 2")
    assert "On étudie" not in both


@pytest.mark.parametrize("asking", ["P", "{P: m*g}", "{P: g*m en kN}"])
def test_the_sujet_withholds_a_derived_datum_that_a_question_asks_for(asking):
    derivation = solve(SHELF % f"{{calculer: {asking}}}, réactions")
    assert r"m\,g" not in " ".join(formulas(Sheets(derivation).sujet()))
    assert (derivation.si("P"), derivation.si("Y_A_2")) == pytest.approx((200, 400))
    assert r"m\,g" in " ".join(formulas(Sheets(solve(SHELF % "réactions")).sujet()))


@pytest.mark.parametrize(("line", "is_right"), [("P = 200 N", True), ("P = m*g", True), ("P = 20 N", False)])
def test_such_a_datum_is_marked(line, is_right):
    marking = Checker(solve(SHELF % "{calculer: P}")).mark(line)
    assert bool(marking.questions[0].earned) == is_right


def test_another_formula_cannot_take_the_name_of_a_datum():
    assert "déjà une autre grandeur" in refused("{calculer: {P: 2*m*g}}").cause
