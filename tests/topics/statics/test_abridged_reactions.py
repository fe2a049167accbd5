"""`réactions: résultats` keeps what its results cannot be read without."""

from symrdm.derivation.topics.mechanisms.steps import Component, Projection
from symrdm.derivation.topics.statics.steps import Brief
from tests.support.solving import assert_key, solve
from tests.support.stating import file


def test_the_projection_of_a_turned_load_comes_before_the_results():
    load = "{en: B, force: (0 ; -F), base tournée de: 30°}"
    text = file("A: (0 ; 0), B: (L ; 0)", "{ligne: A B}", "A: encastrement", load, "{réactions: résultats}")
    derivation = solve(text)
    kinds = [type(line.step) for line in derivation.answers[0].steps]
    assert kinds == [Projection, Component, Component, Brief]
    assert_key(derivation, {"X_A": (-1, "kN"), "Y_A": (3**0.5, "kN")})
