"""`réactions: résultats` keeps what its results cannot be read without."""

from symrdm.derivation.topics.mechanisms.steps import Component, Projection
from symrdm.derivation.topics.statics.steps import Brief, Count
from tests.support.solving import assert_key, solve
from tests.support.stating import file


def test_the_projection_of_a_turned_load_comes_before_the_results():
    load = "{en: B, force: (0 ; -F), base tournée de: 30°}"
    text = file("A: (0 ; 0), B: (L ; 0)", "{ligne: A B}", "A: encastrement", load, "{réactions: résultats}")
    derivation = solve(text)
    kinds = [type(line.step) for line in derivation.answers[0].steps]
    assert kinds == [Projection, Component, Component, Brief]
    assert_key(derivation, {"X_A": (-1, "kN"), "Y_A": (3**0.5, "kN")})


def test_the_count_is_left_for_the_question_that_asks_for_it():
    points, joints = "A: (0 ; 0), B: (L ; 0), C: (2*L ; 0)", "A: encastrement, C: appui simple"
    load, questions = "{en: B, force: (0 ; -F)}", "{réactions: résultats}, hyperstatisme"
    derivation = solve(file(points, "{ligne: A B C}", joints, load, questions, more="articulations: B"))
    assert [type(line.step) for line in derivation.answers[1].steps] == [Count]
