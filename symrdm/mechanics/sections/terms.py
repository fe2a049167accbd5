"""The formulas, in the data, that `peaks.Stresses` holds the values of."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import sympy as sp

from symrdm.algebra.facts import Facts
from symrdm.mechanics.conventions import SHEAR, Effort
from symrdm.mechanics.sections import stresses, torsion
from symrdm.mechanics.sections.normal import Coordinates, box_corners
from symrdm.mechanics.sections.section import Section

Extremity = tuple[sp.Expr, sp.Expr, sp.Expr]  # y and z from G, and the radius of a disc centred there
_ZERO = sp.S.Zero


class Terms(NamedTuple):
    """σ = uniform + along_y·y + along_z·z; the signed peak of each shear stress; and Mt/It."""

    uniform: sp.Expr
    along_y: sp.Expr
    along_z: sp.Expr
    shear_y: sp.Expr
    shear_z: sp.Expr
    torsion: sp.Expr
    twist: sp.Expr


def terms_of(
    section: Section,
    efforts: stresses.Efforts,
    factors: Mapping[str, sp.Expr],
    model: stresses.ShearModel,
    facts: Facts,
) -> Terms:
    """With the factors Kt of each loading. A term is zero where the section lacks the property for it."""

    def over(loading: str, effort: sp.Expr | None, divisor: sp.Expr | None) -> sp.Expr:
        return _ZERO if effort is None or divisor is None else factors.get(loading, 1) * effort / divisor

    along_y, along_z = stresses.slopes(efforts, section.Igz or sp.oo, section.Igy or sp.oo, section.Igyz)
    is_sheared = any(force in efforts for force in SHEAR)
    shear_area = stresses.shear_area(section, model) if is_sheared else None
    modulus = torsion.modulus(section, facts) if Effort.Mt in efforts else None
    return Terms(
        uniform=over("traction", efforts.get(Effort.N), stresses.least_area(section)),
        along_y=over("flexion", along_y, sp.S.One),
        along_z=over("flexion", along_z, sp.S.One),
        shear_y=over("cisaillement", efforts.get(Effort.Ty), shear_area),
        shear_z=over("cisaillement", efforts.get(Effort.Tz), shear_area),
        torsion=over("torsion", efforts.get(Effort.Mt), modulus),
        twist=over("", efforts.get(Effort.Mt), section.It),
    )


def extremities(
    section: Section, corners: Sequence[Coordinates], points: Sequence[Coordinates] = ()
) -> list[Extremity]:
    """Where a bending stress may peak. `corners` are in the drawing; `points` stand for an unknown outline."""
    if section.parts:
        spots = [(y, z, _ZERO) for y, z in corners]
        spots += [
            (part.y, part.z, part.width / 2) for part in section.parts if part.is_disc and part.sign > 0
        ]
        return [(y - section.y_G, z - section.z_G, radius) for y, z, radius in spots]
    if sizes := dict(section.sizes):
        points = box_corners(sizes.get("y_max", _ZERO), sizes.get("z_max", _ZERO))
    return [(y, z, _ZERO) for y, z in points]
