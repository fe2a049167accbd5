"""The compressed members that may buckle before they yield. It decides a warning, never a result."""

from collections.abc import Sequence

import sympy as sp

from symrdm.derivation.topics.stresses.locating.members import efforts_along
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.conventions import Effort
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.sections import struts


def may_buckle(sheet: Worksheet, members: Sequence[Segment], factor: float, limit: sp.Expr) -> list[Segment]:
    """Under `factor` times the loads. A member whose data have no value is left out."""
    return [member for member in members if _is_at_risk(sheet, member, factor, limit)]


def _number(sheet: Worksheet, member: Segment, formula: sp.Expr, share: sp.Expr = sp.S.Half) -> float | None:
    abscissa = member.low + share * (member.high - member.low)
    return sheet.facts.number(formula.xreplace({member.variable: abscissa}))


def _compression(sheet: Worksheet, member: Segment) -> float:
    if (force := efforts_along(sheet, member).get(Effort.N)) is None:
        return 0
    return max(-(_number(sheet, member, force, share) or 0) for share in (sp.S.Zero, sp.S.Half, sp.S.One))


def _is_at_risk(sheet: Worksheet, member: Segment, factor: float, limit: sp.Expr) -> bool:
    """A bar is pinned at both ends; a beam is taken at its worst, clamped at one end and free at the other."""
    compression, section = _compression(sheet, member), member.beam.section
    if compression <= 0 or section is None:
        return False
    run = [segment.length for segment in sheet.layout.segments if segment.run == member.run]
    length = sheet.facts.number(member.length if member.is_bar else 2 * sp.Add(*run))
    modulus = sheet.facts.number(member.beam.properties.E or struts.LEAST_MODULUS * limit)
    formulas = (section.Igz, section.Igy, section.Igyz, section.S)
    inertia = struts.least_inertia(*(_number(sheet, member, own) if own else None for own in formulas))
    if not length or modulus is None or inertia is None:
        return False
    return struts.may_buckle(factor * compression, modulus, inertia, length)
