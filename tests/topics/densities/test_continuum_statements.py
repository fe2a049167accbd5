"""What densities and tapered beams tell the student."""

from symrdm.render.sheets import Sheets
from tests.support.solving import assert_forms, solve

LEAF = """
données: {F: littéral en N, L: littéral en mm, b_0: littéral en mm, h: littéral en mm}
points: {A: (0 ; 0), B: (L ; 0)}
poutres:
  - {ligne: A B, section: rectangle(b_0*(1 - x/L) ; h)}
liaisons: {A: encastrement}
charges:
  - {en: B, force: (0 ; -F)}
questions:
  - maximum de la contrainte
"""
CLUTCH = """
données: {k: 50 N/mm, R: 100 mm}
questions:
  - modèle local: {domaine: {r: de R/2 à R}, pression: k/r, normale: z}
"""


def test_a_beam_of_uniform_strength_has_no_worst_section():
    derivation = solve(LEAF)
    assert_forms(derivation, {"sigma_max": "6*F*L/(b_0*h**2)"})
    assert list(derivation.answers[0].asked) == ["sigma_max"]
    assert "égale résistance" in repr(Sheets(derivation).corrige())


def test_the_pressure_is_given_unless_the_teacher_words_the_question():
    def kinds(text):
        return [given.kind for given in solve(text).answers[0].givens]

    assert "densities.given" in kinds(CLUTCH)
    assert "densities.given" not in kinds(CLUTCH + "    énoncé: Exprimer cette action.\n")
