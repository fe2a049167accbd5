"""The compressed members that may buckle before they yield. It decides a warning, never a result."""

import math
from collections.abc import Sequence

import sympy as sp

from symrdm.derivation.topics.stresses.locating.members import efforts_along
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.geometry import Segment

_IMPERFECTION = 2  # a real strut may fail at half of Euler's load
_LEAST_MODULUS = 300  # times the limit of the material, where E is not given


def may_buckle(sheet: Worksheet, members: Sequence[Segment], factor: float, limit: sp.Expr) -> list[Segment]:
    """Under `factor` times the loads. A member whose data have no value is left out."""
    found = []
    for member in members:
        compression = _compression(sheet, member)
        critical = _euler_load(sheet, member, limit) if compression > 0 else None
        if critical is not None and _IMPERFECTION * factor * compression > critical:
            found.append(member)
    return found


def _number(sheet: Worksheet, member: Segment, formula: sp.Expr, share: sp.Expr = sp.S.Half) -> float | None:
    abscissa = member.low + share * (member.high - member.low)
    return sheet.facts.number(formula.xreplace({member.variable: abscissa}))


def _compression(sheet: Worksheet, member: Segment) -> float:
    if (force := efforts_along(sheet, member).get("N")) is None:
        return 0
    return max(-(_number(sheet, member, force, share) or 0) for share in (sp.S.Zero, sp.S.Half, sp.S.One))


def _euler_load(sheet: Worksheet, member: Segment, limit: sp.Expr) -> float | None:
    """A bar is pinned at both ends; a beam is taken at its worst, clamped at one end and free at the other."""
    run = [segment.length for segment in sheet.layout.segments if segment.run == member.run]
    length = sheet.facts.number(member.length if member.is_bar else 2 * sp.Add(*run))
    modulus = sheet.facts.number(member.beam.properties.E or _LEAST_MODULUS * limit)
    inertia = _least_inertia(sheet, member)
    if not length or modulus is None or inertia is None:
        return None
    return math.pi**2 * modulus * inertia / length**2


def _least_inertia(sheet: Worksheet, member: Segment) -> float | None:
    """A section known by its area alone is taken for a disc."""
    if (section := member.beam.section) is None:
        return None
    formulas = (section.Igz, section.Igy, section.Igyz, section.S)
    about_z, about_y, product, area = (own and _number(sheet, member, own) for own in formulas)
    if about_z and about_y:
        return (about_z + about_y) / 2 - math.hypot((about_z - about_y) / 2, product or 0)
    return about_z or about_y or (area**2 / (4 * math.pi) if area else None)
