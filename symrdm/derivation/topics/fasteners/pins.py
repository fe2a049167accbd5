"""`cisaillement` and `matage`: the mean shear stress in a pin or a rivet, and the pressure on its bore."""

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.derivation.decisions.unknowns import still_sought
from symrdm.derivation.record import Verdict
from symrdm.derivation.registry import task
from symrdm.derivation.topics.fasteners import steps
from symrdm.derivation.topics.fasteners.options import Check
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.parts.fasteners import tangential_force
from symrdm.problem.nodes import Node

_SHAFT, _PLANES = "diamètre de l'arbre", "sections cisaillées"


@task("cisaillement", topic="fasteners.shear_statement", reach="problem")
def shear(sheet: Worksheet, node: Node) -> None:
    """The mean shear stress in a pin, or the least area that its limit allows."""
    check = Check.of(sheet, node, "effort", "couple", _SHAFT, "section", "nombre", _PLANES, "limite")
    force, shaft = _force_per_section(check)
    area = _area(check, shaft) if "section" in check.fields or "limite" not in check.fields else None
    sought = [datum.symbol for datum in still_sought(sheet)]
    if area is None or ("limite" in check.fields and area.has(*sought)):
        _least_area(check, force, area)
        return
    sheet.say(steps.MeanShear())
    stress = check.answer("tau", force / check.step("S", area, dim.AREA), dim.STRESS)
    check.conclude(check.at_most(stress, "limite"))


def _area(check: Check, shaft: sp.Expr | None) -> sp.Expr:
    section = check.section()
    if section.S is None:
        raise check.fields["section"].error("L'aire de cette section n'est pas donnée.", "Ajoutez « S ».")
    if shaft is not None and section.is_round:
        room = shaft - section.size("D")
        if check.sheet.facts.sign(room) in (0, -1):
            raise check.fields["section"].error(
                "La goupille est au moins aussi grosse que l'arbre qu'elle traverse.",
                "Prenez un arbre plus gros, ou une goupille plus résistante.",
            )
        check.sheet.proportions.append(room)
    return check.sheet.tidy(section.S)


def _least_area(check: Check, force: sp.Symbol, area: sp.Expr | None) -> None:
    """For a section that is still to be chosen."""
    limit = check.positive("limite", dim.STRESS, "tau_adm")
    check.sheet.say(steps.LeastArea(limit=limit))
    check.answer("S_min", force / limit, dim.AREA)
    if area is not None:
        check.sheet.say(steps.OfferedArea())
        stress = check.step("tau", force / check.step("S", area, dim.AREA), dim.STRESS)
        # Left open, to be settled when the size is fixed, by whatever condition.
        check.sheet.verdicts.append(Verdict(check.sheet.question, (Comparison(stress, "<=", limit),), None))
    check.conclude([])


def _force_per_section(check: Check) -> tuple[sp.Symbol, sp.Expr | None]:
    """With the diameter of the shaft, if the load is a torque."""
    is_torque = "couple" in check.fields
    if is_torque:
        check.fields.refuse(("effort",), "avec « couple »")
        load, shaft = check.intensity("couple", dim.MOMENT), check.positive(_SHAFT, dim.LENGTH, "D")
        whole = tangential_force(load, shaft)
    else:
        check.fields.refuse((_SHAFT,), "sans « couple »")
        whole = load = check.intensity("effort", dim.FORCE)
        shaft = None
    count, planes = check.count("nombre"), check.count(_PLANES, 2 if is_torque else 1)
    check.sheet.say(steps.Sharing(load=load, shaft=shaft, count=count, planes=planes))
    force = check.unsigned(check.answer("T", whole / (count * planes), dim.FORCE))
    check.sheet.say(steps.Cohesion(force=force))
    return force, shaft


@task("matage", topic="fasteners.bearing_statement", reach="problem")
def bearing(sheet: Worksheet, node: Node) -> None:
    """The pressure of a pin on its bore, over the projected area."""
    check = Check.of(sheet, node, "effort", "diamètre", "longueur", "nombre", "limite")
    force, count = check.intensity("effort", dim.FORCE), check.count("nombre")
    diameter = check.positive("diamètre", dim.LENGTH, "d")
    length = check.positive("longueur", dim.LENGTH, "l")
    is_first = sheet.is_first_in_case(steps.Bearing)
    sheet.say(steps.Bearing(force=force, count=count, diameter=diameter, length=length, is_first=is_first))
    pressure = check.unsigned(check.answer("p", force / count / diameter / length, dim.STRESS))
    check.conclude(check.at_most(pressure, "limite"))
