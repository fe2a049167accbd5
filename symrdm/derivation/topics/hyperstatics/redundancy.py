"""The redundant unknowns, by double integration or by Ménabréa's theorem."""

import sympy as sp

from symrdm.derivation.shortening import define_unknown
from symrdm.derivation.topics.cohesion.needs import show_cuts
from symrdm.derivation.topics.deflection import needs as curves
from symrdm.derivation.topics.deflection.needs import say_neglected, without_stiffness
from symrdm.derivation.topics.hyperstatics import steps
from symrdm.derivation.topics.hyperstatics.uniform import settle_idle
from symrdm.derivation.working import works
from symrdm.derivation.working.settings import say_through_menabrea
from symrdm.derivation.working.systems import number_equations, solve_on_sheet, without_zeros
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.energy import total_work


def lift_redundancy(sheet: Worksheet, analysis: Analysis) -> None:
    """From the reactions in terms of the redundant unknowns, to the reactions in terms of the data."""
    compatibility = analysis.compatibility
    active = [unknown for unknown in analysis.redundant if unknown not in compatibility.idle]
    uniform = settle_idle(sheet, analysis)
    if active and (rigid := [s for s in without_stiffness(sheet.layout, analysis.state) if s not in uniform]):
        units = [analysis.released.derivative(unknown) for unknown in active]
        say_neglected(sheet, rigid, lambda strain: any(map(strain.is_loaded, units)))
    carried = [unknown for unknown in sheet.layout.unknowns if unknown in (*active, *analysis.relations)]
    if active and sheet.layout.segments:
        sheet.say(steps.Cohesion(redundant=carried))
        show_cuts(sheet, analysis, is_final=False)
    if active and analysis.method == "integration":
        sheet.say(steps.Integration(redundant=carried))
        curves.solved(sheet, analysis, curves.families_fixing(analysis, carried))
    elif active:
        _menabrea(sheet, analysis, active)
    others = []
    for unknown in (unknown for unknown in sheet.layout.unknowns if unknown.name not in sheet.results):
        formula = without_zeros(sheet, sheet.tidy(analysis.statics.values[unknown]))
        others.append(define_unknown(sheet, unknown, formula, analysis.state.unknowns[unknown]))
    if others:
        sheet.say(steps.Others(results=others), essential=True)


def _menabrea(sheet: Worksheet, analysis: Analysis, active: list[sp.Symbol]) -> None:
    say_through_menabrea(sheet)
    works.introduce(sheet, [term for unknown in active for term in analysis.menabrea[unknown]])
    sheet.say(steps.Menabrea(redundant=active, kinds=works.kinds(*(analysis.menabrea[u] for u in active))))
    equations, numbers = [], number_equations(sheet, len(active))
    for unknown, number in zip(active, numbers, strict=True):
        terms = works.tidied(sheet, analysis.menabrea[unknown], analysis.redundant)
        equations.append(works.gathered(sheet, total_work(terms), active))
        sheet.say(steps.Derivative(unknown=unknown, terms=terms, equation=equations[-1], number=number))
    solve_on_sheet(sheet, equations, numbers, active, analysis.state.unknowns)
