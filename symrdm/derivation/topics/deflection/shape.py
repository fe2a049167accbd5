"""`déformée` and its two first stages, `équations de la déformée` and `conditions aux limites`."""

import re
from collections.abc import Callable
from dataclasses import replace

import sympy as sp

from symrdm.algebra.numeric import vanishes
from symrdm.derivation.registry import names, task
from symrdm.derivation.topics.cohesion import needs as cohesion
from symrdm.derivation.topics.common import steps as common_steps
from symrdm.derivation.topics.deflection import curves, steps
from symrdm.derivation.topics.deflection.curves import Families
from symrdm.derivation.topics.statics import needs as statics
from symrdm.derivation.topics.tapered.needs import written
from symrdm.derivation.transcript import write
from symrdm.derivation.working import steps as working_steps
from symrdm.derivation.working.fates import heed
from symrdm.derivation.working.settings import chosen_method, method_name
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.analysis import Analysis, can_integrate, require_elastic
from symrdm.mechanics.integration import FAMILIES
from symrdm.mechanics.layout import Layout
from symrdm.problem.nodes import Node

_NEEDS = {
    "Mfz": "« module: E » et une « section » (ou son Igz)",
    "Mfy": "« module: E » et une « section » (ou son Igy)",
    "N": "« module: E » et une « section » (ou son aire S)",
    "Mt": "« cisaillement: G » ou « poisson », et une « section » (ou son I0)",
}


def deformable(sheet: Worksheet) -> Analysis:
    """The analysis with all its efforts derived, once sure that its displacements mean something."""
    layout = sheet.layout
    analysis = cohesion.solved(sheet) if layout.segments else statics.solved(sheet)
    if layout.bars or any(wrench.stiffness is not None for link in layout.links for wrench in link.wrenches):
        statics.solved(sheet)
    require_elastic(layout, analysis.state)
    return analysis


def require_stiffness(layout: Layout, efforts: tuple[str, ...]) -> None:
    """With no stiffness at all, every displacement would be a silent zero."""
    members = (*layout.segments, *layout.bars)
    if efforts == ("N",):  # a beam that only bends is inextensible, as courses take it
        efforts = ("N", "Mfz", "Mfy")
    wrenches = [wrench for link in layout.links for wrench in link.wrenches]
    gives = layout.strains or any(wrench.stiffness is not None or wrench.imposed != 0 for wrench in wrenches)
    if not gives and all(
        member.beam.properties.rigidity(effort) is None for member in members for effort in efforts
    ):
        raise InputError(
            "Ce déplacement dépend d'une raideur qui n'est pas donnée.",
            f"Ajoutez à la poutre {_NEEDS[efforts[0]]}.",
        )


def integrable(sheet: Worksheet) -> Analysis:
    if not can_integrate(sheet.layout):
        raise InputError(
            "L'équation de la déformée ne s'établit que pour des poutres droites.",
            "Demandez le déplacement d'un point, par exemple « calculer: v_B: v(B) ».",
        )
    analysis = deformable(sheet)
    insist_on_integration(sheet)
    return analysis


def insist_on_integration(sheet: Worksheet) -> None:
    """A curve comes from the double integration, whatever method the question asks for."""
    if (name := method_name(sheet)) is None:
        return
    heed(sheet, "méthode")  # or answered by the remark
    if chosen_method(sheet) == "energy" and sheet.is_first((insist_on_integration, sheet.question)):
        sheet.say(working_steps.WholeCurve(method=name), essential=True)


def _loaded(sheet: Worksheet, analysis: Analysis) -> Families:
    """The bending families that something loads; else those of a bar in tension or a shaft in torsion."""

    def is_loaded(family: str) -> bool:
        effort = FAMILIES[family][0]
        return any(not vanishes(analysis.state.efforts[s.name][effort]) for s in sheet.layout.segments)

    stretched = ["u"] if sheet.layout.strains else []
    families = (
        [f for f in ("v", "w") if is_loaded(f)]
        or [f for f in ("u", "phi") if is_loaded(f)]
        or stretched
        or ["v"]
    )
    for family in families:
        require_stiffness(
            sheet.layout, (FAMILIES[family][0], "N") if sheet.layout.bars else (FAMILIES[family][0],)
        )
    return tuple(families)


@task("équations de la déformée", topic="deflection.lines_statement", options=False)
def lines(sheet: Worksheet, _: Node) -> None:
    analysis = integrable(sheet)
    _or_recall(
        sheet, lambda: curves.integrated(sheet, analysis, curves.coupled(analysis, _loaded(sheet, analysis)))
    )


@task("conditions aux limites", topic="deflection.conditions_statement", options=False)
def conditions(sheet: Worksheet, _: Node) -> None:
    analysis = integrable(sheet)
    _or_recall(
        sheet, lambda: curves.conditioned(sheet, analysis, curves.coupled(analysis, _loaded(sheet, analysis)))
    )


def _or_recall(sheet: Worksheet, derive: Callable[[], None]) -> None:
    """The steps are the answer here, so they are printed at any level of detail."""
    with sheet.plan.goal("deflection.working", sheet.case_name, "insisted") as goal:
        derive()
    if not write(goal):
        sheet.say(common_steps.Above(), essential=True)


@task("déformée", "flèche", topic="deflection.statement", options=False)
def deflection(sheet: Worksheet, _: Node) -> None:
    analysis = integrable(sheet)
    loaded = _loaded(sheet, analysis)
    families = curves.coupled(analysis, loaded)
    curves.solved(sheet, analysis, families)
    segments = sheet.layout.segments
    found = {f: {s.name: curves.curve_result(sheet, analysis, f, 0, s) for s in segments} for f in families}
    slopes = [
        curves.curve_result(sheet, analysis, f, 1, s) for f in loaded if f in ("v", "w") for s in segments
    ]
    shown = [
        result
        for family in families
        for result in found[family].values()
        if family in loaded or result.shown != 0
    ]
    short = [[replace(r, shown=written(sheet, r.shown, r.segment)) for r in own] for own in (shown, slopes)]
    keeps_constants = any(result.shown.has(*analysis.integration.unknowns) for result in shown)
    sheet.say(
        steps.Curves(results=short[0], slopes=short[1], keeps_constants=keeps_constants), essential=True
    )
    shapes = {family: {name: result.shown for name, result in own.items()} for family, own in found.items()}
    if any(shape != 0 for family in families if family != "phi" for shape in shapes[family].values()):
        sheet.say(steps.Shape(layout=sheet.layout, shapes=shapes), essential=True)
    sheet.ask(*shown)


@names
def constant(sheet: Worksheet, name: str) -> sp.Expr | None:
    if (
        sheet.case is None
        or not re.fullmatch(r"C_?\d+", name)
        or not can_integrate(sheet.layouts[sheet.case_name])
    ):
        return None
    analysis, symbol = deformable(sheet), sheet.symbol(name.replace("_", ""))
    for curve in analysis.integration.curves.values():
        if symbol in curve.constants:
            require_stiffness(sheet.layout, (FAMILIES[curve.family][0],))
            insist_on_integration(sheet)
            curves.solved(sheet, analysis, curves.coupled(analysis, (curve.family,)))
            return symbol
    return None
