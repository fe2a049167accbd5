"""The greatest shear stress that a torque causes in a section."""

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.tidy import product
from symrdm.derivation.decisions.unknowns import shared
from symrdm.derivation.record import Result
from symrdm.derivation.topics.sections.needs import own_result, prop
from symrdm.derivation.topics.stresses.study import Study, absolute, record
from symrdm.derivation.topics.torsion import steps as torsion_steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.sections import Section, torsion


def greatest(sheet: Worksheet, study: Study, *, boxed: bool = True) -> Result:
    """In magnitude, with Kt."""
    if "Mt" not in study.efforts:
        return record(sheet, study, "tau_t", sp.S.Zero, ("torsion.absent", {}), boxed=boxed)
    law, per_torque = _law(sheet, study)
    factor = study.factor("torsion")
    formula = product((factor, absolute(sheet, study, study.efforts["Mt"]), per_torque))
    return record(
        sheet, study, "tau_t", formula, ("torsion.peak", {"law": law, "factor": factor}), boxed=boxed
    )


def _law(sheet: Worksheet, study: Study) -> tuple[str, sp.Expr]:
    """The stress under a unit torque, in the section's named properties."""
    section = study.section
    if section.is_round:
        return "round", product((sp.S.Half, section.size("D"), 1 / prop(sheet, study.beam, "I0")))
    if (radius := torsion.outer_radius(section, sheet.facts)) is not None:
        polar = prop(sheet, study.beam, "I0")
        if not section.parts and sheet.is_first(("taken as round", section)):
            sheet.say(torsion_steps.TakenAsRound(), essential=True)
        return "round", product((radius, 1 / polar))
    if section.shape == "rectangle":
        sides = sides_of(sheet, section)
        return "rectangle", 1 / (_coefficient(sheet, section, sides) * sides.long * sides.short**2)
    if section.shape == "tube rectangulaire":
        area, is_new = own_result(sheet, section, "A_m", torsion.enclosed_area(section), dimension=dim.AREA)
        if is_new:
            sheet.say(torsion_steps.Enclosed(result=area))
        if torsion.is_thick(section, sheet.facts) and sheet.is_first(("thick wall", section)):
            sheet.say(torsion_steps.ThickWall(), essential=True)
        return "closed", 1 / (2 * area.symbol * section.size("e"))
    if (wall := torsion.thickest_wall(section)) is None or section.It is None:
        raise InputError(
            "La contrainte de torsion d'une telle section n'a pas de formule simple.",
            "Prenez un disque, un tube, un rectangle, un tube rectangulaire, ou un profilé I, T, U ou cornière.",
        )
    thickest = (
        max(wall.args, key=sheet.facts.typical)
        if isinstance(wall, sp.Max) and sheet.facts.number(wall)
        else wall
    )
    return "open", thickest / prop(sheet, study.beam, "It")


def sides_of(sheet: Worksheet, section: Section) -> torsion.Rectangle:
    """The statement gets the table of coefficients where a rectangle is first twisted."""
    sides = torsion.rectangle(section.size("b"), section.size("h"), sheet.facts)
    if sides is None:
        raise InputError(
            "La torsion d'un rectangle dépend du rapport de ses côtés, que les données ne fixent pas.",
            "Donnez leurs valeurs, ou liez-les : « rectangle(b ; 2*b) ».",
        )
    if not (given := shared(sheet, "torsion table")):
        given["rectangle"] = True
        rows = (torsion.RATIOS, torsion.STRESS_FACTORS, torsion.STIFFNESS_FACTORS)
        sheet.give(torsion_steps.Coefficients(rows=[[sp.Float(value) for value in row] for row in rows]))
    return sides


def _coefficient(sheet: Worksheet, section: Section, sides: torsion.Rectangle) -> sp.Expr:
    result, is_new = own_result(
        sheet, section, "alpha", sides.factor(torsion.STRESS_FACTORS), dimension=dim.NUMBER
    )
    if is_new:
        sheet.say(torsion_steps.Coefficient(sides=sides, ratio=sp.Float(sides.ratio), result=result))
    return result.symbol
