"""The diagrams that are drawn, and the section that they single out."""

from symrdm.derivation.topics.diagrams import steps
from tests.support.solving import assert_key, solve
from tests.support.stating import file


def span(load, questions):
    points, joints = "A: (0 ; 0), B: (a ; 0), C: (L ; 0)", "A: articulation, C: appui simple"
    return solve(file(points, "{ligne: A B C}", joints, load, questions))


def test_only_the_efforts_that_act_are_drawn():
    lines = span("{en: B, force: (0 ; -F)}", "diagrammes").answers[0].steps
    (drawing,) = (line.step for line in lines if isinstance(line.step, steps.Drawing))
    assert [diagram.effort for diagram in drawing.diagrams] == ["Ty", "Mfz"]


def test_a_point_load_makes_its_section_critical():
    derivation = span("{en: B, force: (0 ; -F)}", "section critique")
    assert_key(derivation, {"x_crit": (1, "m"), "Mfz(AB ; B)": (1.5, "kN·m")})


def test_the_section_found_with_the_diagrams_is_recalled():
    derivation = span("{sur: A C, répartie: (0 ; -q)}", "diagrammes, section critique")
    assert_key(derivation, {"x_crit": (2, "m")})
    assert [type(line.step) for line in derivation.answers[1].steps] == [steps.Recall]
