"""What the record holds of a sizing: its limits, roundings, choices and conditions."""

from symrdm.derivation.record import Choice, Condition, Limit, Rounding, Verdict
from tests.support.sizing import BARE, problem
from tests.support.solving import solve


def limits(derivation):
    return [(own.datum.name, own.result.name, own.is_lower) for own in derivation.found(Limit)]


def test_a_limit_names_its_datum_its_bound_and_its_side():
    derivation = solve(
        problem(
            BARE,
            "dimensionner: {inconnue: u, condition: u^2 >= a*b}",
            "dimensionner: {inconnue: w, condition: 3*w <= b, arrondi: 2 mm}",
        )
    )
    assert limits(derivation) == [("u", "u", True), ("w", "w_max", False)]
    (rounding,) = derivation.answers[1].found(Rounding)
    assert (rounding.result.name, rounding.source.name, rounding.sense) == ("w", "w_max", "down")
    assert derivation.facts.number(rounding.pitch) == 0.002


def test_each_condition_has_its_own_limit():
    derivation = solve(problem(BARE, "dimensionner: {inconnue: u, conditions: [u >= a, 2*u >= b]}"))
    assert limits(derivation) == [("u", "u_min_1", True), ("u", "u_min_2", True)]
    assert [str(limit.condition.right) for limit in derivation.found(Limit)] == ["a", "b"]


def test_only_a_sizing_binds_its_condition():
    derivation = solve(problem(BARE, "dimensionner: {inconnue: u, condition: u >= a}", "vérifier: u <= b"))
    sizing, checking = (answer.found(Condition) for answer in derivation.answers)
    assert any(condition.is_binding for condition in sizing)
    assert [condition.is_binding for condition in checking] == [False]
    assert [verdict.holds for verdict in derivation.answers[1].found(Verdict)] == [True]


def test_a_choice_keeps_its_options_and_the_one_retained():
    derivation = solve(
        problem(BARE, "choisir: {inconnue: u, parmi: 5 mm ; 12 mm ; 20 mm, condition: u >= a}")
    )
    (choice,) = derivation.found(Choice)
    assert [option.name for option in choice.options] == ["5 mm", "12 mm", "20 mm"]
    assert choice.retained.name == "12 mm"
    assert not derivation.lacks_a_choice


def test_nothing_is_on_record_for_a_step_that_a_failed_choice_leaves_moot():
    derivation = solve(
        problem(
            BARE,
            "dimensionner: {inconnue: u, condition: u >= b, parmi: 5 mm ; 12 mm}",
            "vérifier: u <= 2*b",
        )
    )
    assert [choice.retained for choice in derivation.found(Choice)] == [None]
    assert derivation.lacks_a_choice
    assert derivation.answers[1].findings == ()
