"""What a question needs, and what is written of it."""

from symrdm.derivation.plan import Plan
from symrdm.derivation.steps import Line, Recall, Step
from symrdm.derivation.transcript import write
from tests.support.solving import solve

BEAM = """
données: {F: 1 kN, L: 1 m, E: 200 GPa, D: 30 mm}
points: {A: (0 ; 0), B: (L ; 0), C: (2*L ; 0)}
poutres: [{ligne: A B C, section: disque(D), module: E}]
liaisons: {A: articulation, C: appui simple}
charges: [{en: B, force: (0 ; -F)}]
questions: [réactions, {calculer: {f: v(B)}}, {calculer: {R: Y_A + Y_C}}, {calculer: {M: F*L}}]
"""


def given_on_route(question):
    return [name for goal in solve(BEAM).answers[question - 1].goal.route() for name in goal.results]


def test_a_question_rests_on_goals_that_an_earlier_one_reached():
    route = given_on_route(2)
    assert route.index("Y_A") < route.index("Mfz(AB)") < route.index("C1") < route.index("f")


def test_a_question_does_not_rest_on_what_it_does_not_use():
    assert {"Y_A", "Y_C"} <= set(given_on_route(3))
    assert not {"Mfz(AB)", "f"} & set(given_on_route(3))
    assert given_on_route(4) == ["M"]


def test_a_renamed_query_is_written_once():
    presented = [getattr(line.step, "result", None) for line in solve(BEAM).answers[1].steps]
    assert [result.name for result in presented if result and result.name in ("v(B)", "f")] == ["f"]


class Caveat(Step, macro="common.above", indispensable=True):
    pass


def test_a_goal_s_manner_decides_what_is_written():
    def written(manner):
        plan = Plan()
        with plan.goal("outer", manner=manner) as goal, plan.goal("inner"):
            plan.add(Line(Recall(results=()), None))
            plan.add(Line(Caveat(), None))
        return [(type(line.step), line.is_essential) for line in write(goal)]

    assert written("worked") == [(Recall, False), (Caveat, False)]
    assert written("insisted") == [(Recall, True), (Caveat, True)]
    assert written("abridged") == [(Caveat, False)]
    assert written("omitted") == []
