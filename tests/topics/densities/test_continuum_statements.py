"""What densities tell the student."""

from tests.support.solving import solve

CLUTCH = """
données: {k: 50 N/mm, R: 100 mm}
questions:
  - modèle local: {domaine: {r: de R/2 à R}, pression: k/r, normale: z}
"""


def test_the_pressure_is_given_unless_the_teacher_words_the_question():
    def kinds(text):
        return [given.kind for given in solve(text).answers[0].givens]

    assert "densities.given" in kinds(CLUTCH)
    assert "densities.given" not in kinds(CLUTCH + "    énoncé: Exprimer cette action.\n")
