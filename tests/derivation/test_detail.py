"""The three levels of detail: what each keeps, and that none cites an equation that it does not print."""

import re
from dataclasses import replace

import pytest

from symrdm.problem.catalogue import bundled
from symrdm.render import blocks, scene
from symrdm.render.abridging import EQUATIONS_ONLY, OMITTED
from symrdm.render.retired import RETIRED
from symrdm.render.sheets import Sheets
from tests.derivation.test_steps_and_wording import STEPS
from tests.support.printed import formulas, pieces, words
from tests.support.solving import refusal, solve

LEVELS = ("complet", "abrégé", "résultats")
# "(3)", "(6')" or "(eq2 bis)", but not the argument of v(0), nor an exponent.
REFERENCE = re.compile(r"(?<![\w}')|])(?<!\^\{)\((\d+'*|eq\d+[a-z ]*)\)")
BEAM = """
données: {F: 1 kN, a: 1 m, L: 3 m, E: 200 GPa, D: 30 mm}
points: {A: (0 ; 0), B: (a ; 0), C: (L ; 0)}
poutres: [{ligne: A B C, section: disque(D), module: E}]
liaisons: {A: %s, C: appui simple}
charges: [{en: B, force: (0 ; -F)}]
notation: {détail: %s}
questions: [%s]
"""


def dangling(content):
    """The references that come before any equation, or any stroke of a drawing, that bears that number."""
    printed, missing = set(), []
    for label in pieces(content, scene.Label):
        printed.update(REFERENCE.findall(label.latex))
    for piece in pieces(content, blocks.Row | blocks.Text | blocks.Math):
        text, own = getattr(piece, "latex", None) or getattr(piece, "text", ""), None
        if isinstance(piece, blocks.Row):
            note = words(piece.note) + "".join(formulas(piece.note))
            own = REFERENCE.fullmatch(note)
            text += "" if own else f" {note}"
        elif own := REFERENCE.fullmatch(text.strip()):  # a cell that numbers the row of a table
            text = ""
        missing += [number for number in REFERENCE.findall(text) if number not in printed]
        printed.update(own.groups() if own else ())
    return missing


def answers(derivation):
    sheets = Sheets(derivation)
    return tuple(sheets.steps((*answer.givens, *answer.steps)) for answer in derivation.answers)


def test_a_dangling_reference_is_noticed():
    def row(latex, note):
        return blocks.Row(latex, (blocks.Text(note),))

    cited = (row("v(0) = 0", "(1)"), row("a = 1", "par (1)"), row("b = 2", "par (3)"), row("(1) - (4)", ""))
    assert dangling(cited) == ["3", "4"]


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("name", bundled())
def test_every_equation_that_is_cited_is_printed(name, level):
    derivation = solve(name)
    missing = dangling(answers(replace(derivation, problem=derivation.problem.with_detail(level))))
    assert missing == []


@pytest.mark.parametrize(("first", "second"), [("résultats", "complet"), ("abrégé", "complet")])
@pytest.mark.parametrize("joint", ["articulation", "encastrement"])
@pytest.mark.parametrize("opening", ["réactions", "conditions aux limites", "cohésion"])
def test_nor_when_questions_differ_in_detail(opening, joint, first, second):
    questions = f"{{étapes: {opening}, détail: {first}}}, {{étapes: déformée, détail: {second}}}"
    missing = dangling(answers(solve(BEAM % (joint, "complet", questions))))
    assert missing == []


def test_each_level_is_shorter_and_the_short_one_keeps_the_equations():
    full, short, bare = (answers(solve(BEAM % ("articulation", level, "déformée"))) for level in LEVELS)
    assert len(formulas(full)) > len(formulas(short)) > len(formulas(bare))
    assert "Le torseur de cohésion est l'action" in words(full)
    assert "Le torseur de cohésion est l'action" not in words(short)
    notes = [[row.note for row in pieces(own, blocks.Row) if row.note] for own in (full, short, bare)]
    assert notes[0] == notes[1] != notes[2] == []


@pytest.mark.parametrize(("usual", "own"), [("complet", "résultats"), ("résultats", "abrégé")])
def test_a_question_may_have_its_own_level(usual, own):
    def written(level, questions):
        return [formulas(answer) for answer in answers(solve(BEAM % ("articulation", level, questions)))]

    mixed = written(usual, f"{{étapes: réactions, détail: {own}}}, cohésion")
    assert mixed == [written(own, "réactions, cohésion")[0], written(usual, "réactions, cohésion")[1]]


def test_an_unknown_level_is_refused():
    assert "abrégé" in refusal(BEAM % ("articulation", "complet", "{étapes: réactions, détail: peu}")).mend


def test_only_real_steps_are_abridged():
    assert {kind.macro for kind in STEPS} | set(RETIRED) >= OMITTED | EQUATIONS_ONLY
