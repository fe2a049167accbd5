"""Virtual work, under the four names that courses give it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import sympy as sp

from symrdm.derivation.methods.protocol import Method, Motion, Working
from symrdm.derivation.topics.deflection.needs import say_neglected
from symrdm.derivation.topics.energy.steps import Displacement
from symrdm.derivation.topics.hyperstatics.needs import lifting, say_through_menabrea
from symrdm.derivation.topics.hyperstatics.steps import Derivative, Menabrea
from symrdm.derivation.working import works
from symrdm.derivation.working.releasing import released
from symrdm.derivation.working.shortening import named_state
from symrdm.derivation.working.systems import number_equations, solve_on_sheet
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.conventions import STRAINING
from symrdm.mechanics.energy import total_work, virtual_work
from symrdm.mechanics.methods.least_work import LeastWork
from symrdm.mechanics.strains import require_stiffness, without_stiffness


def _redundant(sheet: Worksheet, analysis: Analysis, active: Sequence[sp.Symbol]) -> None:
    say_through_menabrea(sheet)
    every_term = [term for unknown in active for term in analysis.menabrea[unknown]]
    works.introduce(sheet, every_term)
    sheet.say(
        Menabrea(
            redundant=active,
            kinds=works.kinds(every_term),
            released=released(sheet.layout, analysis.redundant),
        )
    )
    equations, numbers = [], number_equations(sheet, len(active))
    for unknown, number in zip(active, numbers, strict=True):
        terms = works.tidied(sheet, analysis.menabrea[unknown], analysis.redundant)
        equations.append(works.gathered(sheet, total_work(terms), active))
        sheet.say(Derivative(unknown=unknown, terms=terms, equation=equations[-1], number=number))
    solve_on_sheet(sheet, equations, numbers, active, analysis.state.unknowns)


def _displacement(sheet: Worksheet, analysis: Analysis, motion: Motion, *, is_castigliano: bool) -> Working:
    layout = sheet.layout
    require_stiffness(layout, STRAINING)
    unit = analysis.unit_state(motion.node, motion.rank)
    say_neglected(sheet, without_stiffness(layout, analysis.state), lambda strain: strain.is_loaded(unit))
    terms = works.tidied(sheet, virtual_work(layout, named_state(sheet, analysis), unit))
    works.introduce(sheet, terms)
    unknowns = [wrench.unknown for link in layout.links for wrench in link.wrenches]
    reactions = [(unknown, sheet.tidy(unit.unknowns[unknown])) for unknown in unknowns]
    sheet.say(
        Displacement(
            symbol=motion.symbol,
            point=motion.node.point,
            rank=motion.rank,
            is_castigliano=is_castigliano,
            redundant=analysis.redundant,
            reactions=[(unknown, value) for unknown, value in reactions if value != 0],
            terms=terms,
            kinds=works.kinds(terms),
            released=released(layout, analysis.redundant),
        )
    )
    return Working(total_work(terms))


_by_castigliano = partial(_displacement, is_castigliano=True)

CASTIGLIANO = Method(
    words=("Castigliano",),
    title="le théorème de Castigliano",
    solver=LeastWork(),
    lift=lifting(_redundant),
    displacement=_by_castigliano,
    to_menabrea="equivalent",
    rank=20,
)
UNIT_LOAD = replace(
    CASTIGLIANO,
    words=("charge unitaire",),
    title="la méthode de la charge unitaire",
    displacement=partial(_displacement, is_castigliano=False),
    is_usual=lambda _: True,
)
MENABREA = replace(
    CASTIGLIANO,
    words=("Ménabréa",),
    title="le théorème de Ménabréa",
    displacement=None,
    stand_in=_by_castigliano,
    to_menabrea="same",
)
ENERGY = replace(CASTIGLIANO, words=("énergie",), title="la méthode énergétique", to_menabrea="same")
