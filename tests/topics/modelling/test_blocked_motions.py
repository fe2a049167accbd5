"""`mouvements bloqués`, against the table of the standard joints."""

import pytest

from symrdm.derivation.topics.modelling.steps import Blocked
from tests.support.solving import refusal, solve
from tests.support.stating import file


def asking(joint):
    question = f'{{mouvements bloqués: {{K: "{joint}"}}}}'
    return file("A: (0 ; 0), B: (L ; 0)", "{ligne: A B}", "A: encastrement", "{en: B, couple: C}", question)


@pytest.mark.parametrize(
    ("joint", "ranks"),
    [
        ("encastrement", {0, 1, 2, 3, 4, 5}),
        ("pivot d'axe z", {0, 1, 2, 3, 4}),
        ("glissière d'axe x", {1, 2, 3, 4, 5}),
        ("pivot glissant d'axe y", {0, 2, 3, 5}),
        ("rotule", {0, 1, 2}),
    ],
)
def test_blocked_motions(joint, ranks):
    derivation = solve(asking(joint))
    (table,) = (line.step for line in derivation.answers[0].steps if isinstance(line.step, Blocked))
    assert [blocked for _, blocked, _ in table.columns] == [ranks]
    assert derivation.si("n_K") == len(ranks)


def test_a_skew_axis_is_refused():
    assert "suivant x, y ou z" in str(refusal(asking("pivot d'axe (1 ; 1 ; 0)")))
