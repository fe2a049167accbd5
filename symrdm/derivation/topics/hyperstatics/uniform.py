"""Redundant unknowns that strain nothing with a given stiffness: members described alike are equally stiff."""

from collections.abc import Mapping

import sympy as sp

from symrdm.algebra.linear import solve_linear
from symrdm.algebra.tidy import X
from symrdm.derivation.record import Result
from symrdm.derivation.topics.cohesion.needs import show_cuts
from symrdm.derivation.topics.deflection.needs import Strain, by_kind, without_stiffness
from symrdm.derivation.topics.hyperstatics import steps
from symrdm.derivation.working import steps as working_steps
from symrdm.derivation.working import works
from symrdm.derivation.working.fates import heed
from symrdm.derivation.working.settings import chosen_method, say_through_menabrea
from symrdm.derivation.working.systems import number_equations, solve_on_sheet
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.energy import State, member_term, total_work

_SHAPES = {"N": "S", "Mt": "It", "Mfy": "Igy", "Mfz": "Igz"}


def settle_idle(sheet: Worksheet, analysis: Analysis) -> list[Strain]:
    """Give the idle unknowns their values. Returns the strains whose stiffness had to be supposed uniform."""
    idle = analysis.compatibility.idle
    if not idle:
        return []
    loaded = without_stiffness(sheet.layout, analysis.state)
    units = _unit_states(analysis) if loaded else {}
    units = {u: unit for u, unit in units.items() if any(strain.is_loaded(unit) for strain in loaded)}
    if indifferent := [unknown for unknown in idle if unknown not in units]:
        sheet.say(steps.Idle(results=_defined(sheet, analysis, indifferent)), essential=True)
    if not units:
        return []
    strained = {strain for unit in units.values() for strain in without_stiffness(sheet.layout, unit)}
    alike = _alike(sheet, strained, loaded)
    for strains in alike:
        _require_uniform(strains[0])
    kinds = [kind for strains in alike for kind in by_kind(strains)]
    sheet.say(working_steps.Uniform(kinds=kinds, unknowns=list(units)), essential=True)
    is_alone = len(idle) == len(analysis.redundant)
    if is_alone and len(alike) == 1 and strained == set(alike[0]):
        _menabrea(sheet, analysis, units, alike[0])
    else:
        sheet.say(working_steps.UniformValues(results=_defined(sheet, analysis, list(units))), essential=True)
    return [strain for strains in alike for strain in strains]


def _defined(sheet: Worksheet, analysis: Analysis, unknowns: list[sp.Symbol]) -> list[Result]:
    values = analysis.state.unknowns
    return [sheet.define(u, sheet.tidy(values[u]), sheet.facts.dimensions[u]) for u in unknowns]


def _unit_states(analysis: Analysis) -> dict[sp.Symbol, State]:
    """What each idle unknown loads, the other redundant ones following it so that nothing elastic is strained."""
    idle, state = analysis.compatibility.idle, analysis.released
    if active := tuple(unknown for unknown in analysis.redundant if unknown not in idle):
        equations = tuple(total_work(analysis.menabrea[unknown]) for unknown in active)
        following = solve_linear(equations, active).values
        state = state.map(lambda value: value.xreplace(following))
    return {unknown: state.derivative(unknown) for unknown in idle}


def _alike(sheet: Worksheet, strained: set[Strain], loaded: list[Strain]) -> list[list[Strain]]:
    """The groups that share one stiffness, but for those that end up unloaded, whatever their stiffness."""
    groups: dict[object, list[Strain]] = {}
    for member in (*sheet.layout.segments, *sheet.layout.bars):
        for strain in (Strain(effort, member) for effort in _SHAPES):
            if strain in strained:
                key = (strain.effort, member.beam.section, member.beam.properties)
                groups.setdefault(key, []).append(strain)
    return [group for group in groups.values() if any(strain in loaded for strain in group)]


def _require_uniform(strain: Strain) -> None:
    beam = strain.member.beam
    shape = getattr(beam.properties, _SHAPES[strain.effort])
    if shape is not None and shape.has(X):
        raise InputError(
            f"Le problème est hyperstatique, et la section de {strain.member.name} varie : sa raideur compte.",
            "Donnez son « module », même littéral, et son « cisaillement » s'il y a de la torsion.",
            line=beam.line,
        )


def _menabrea(
    sheet: Worksheet, analysis: Analysis, units: Mapping[sp.Symbol, State], strains: list[Strain]
) -> None:
    """One stiffness divides every term, so the theorem is written without it."""
    unknowns, effort = list(units), strains[0].effort
    if chosen_method(sheet) == "energy":
        heed(sheet, "méthode")
    if sheet.layout.segments:
        sheet.say(steps.Cohesion(redundant=[*analysis.relations, *unknowns]))
        show_cuts(sheet, analysis, is_final=False)
    say_through_menabrea(sheet)
    sheet.say(working_steps.UniformMenabrea(effort=effort))
    equations, numbers = [], number_equations(sheet, len(unknowns))
    real = analysis.released.efforts
    for (unknown, unit), number in zip(units.items(), numbers, strict=True):
        members = [strain.member for strain in strains if strain.is_loaded(unit)]
        raw = [
            member_term(effort, m, real[m.name][effort], unit.efforts[m.name][effort], sp.S.One)
            for m in members
        ]
        terms = works.tidied(sheet, raw, analysis.redundant)
        equations.append(works.gathered(sheet, total_work(terms), unknowns))
        sheet.say(
            working_steps.UniformDerivative(
                unknown=unknown, terms=terms, equation=equations[-1], number=number
            )
        )
    solve_on_sheet(sheet, equations, numbers, unknowns, analysis.state.unknowns)
