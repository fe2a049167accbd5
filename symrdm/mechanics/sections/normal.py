"""The normal stress in a cross-section: its field, where it may peak, and its neutral axis."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra.tidy import product
from symrdm.mechanics.conventions import BENDING, RIGIDITIES, Effort
from symrdm.mechanics.sections.section import Axis, Section
from symrdm.mechanics.sections.stresses import Efforts, slopes

Coordinates = tuple[sp.Expr, sp.Expr]  # y, then z
_ZERO, _ONE = sp.S.Zero, sp.S.One


@dataclass(frozen=True)
class NeutralAxis:
    """The line on which the coordinate `axis` is slope × the other one + offset."""

    axis: Axis
    slope: sp.Expr
    offset: sp.Expr


@dataclass(frozen=True)
class Field:
    """σ = uniform + along_y·y + along_z·z, with y and z measured from G."""

    uniform: sp.Expr
    along_y: sp.Expr
    along_z: sp.Expr

    def bending(self, y: sp.Expr, z: sp.Expr) -> sp.Expr:
        """What the bending moments alone cause at a point."""
        return product((self.along_y, y)) + product((self.along_z, z))

    def at(self, y: sp.Expr, z: sp.Expr) -> sp.Expr:
        """The stress at a point."""
        return self.uniform + self.bending(y, z)

    @property
    def is_bent(self) -> bool:
        """Whether the stress varies over the section."""
        return bool(self.along_y != 0 or self.along_z != 0)

    @property
    def is_oblique(self) -> bool:
        """Whether it varies along both axes."""
        return bool(self.along_y != 0 and self.along_z != 0)

    def steepest(self) -> Coordinates:
        """A unit vector across the neutral axis."""
        if self.along_y == 0:
            return _ZERO, _ONE
        if self.along_z == 0:
            return _ONE, _ZERO
        norm = sp.sqrt(self.along_y**2 + self.along_z**2)
        return self.along_y / norm, self.along_z / norm

    def neutral_axis(self) -> NeutralAxis | None:
        """Where the stress is zero; None if it is uniform."""
        if self.along_y != 0:
            return NeutralAxis("y", -self.along_z / self.along_y, -self.uniform / self.along_y)
        return NeutralAxis("z", _ZERO, -self.uniform / self.along_z) if self.is_bent else None


def properties_needed(section: Section, efforts: Efforts) -> list[str]:
    """Those that `field` reads under these efforts, in the order of its formula."""
    needed = ["S"] if Effort.N in efforts else []
    if section.Igyz != 0 and any(moment in efforts for moment in BENDING):
        return [*needed, "Igz", "Igy", "Igyz"]
    return needed + [RIGIDITIES[moment][1] for moment in (Effort.Mfz, Effort.Mfy) if moment in efforts]


def field(
    efforts: Efforts,
    *,
    S: sp.Expr = _ONE,
    Igz: sp.Expr = _ONE,
    Igy: sp.Expr = _ONE,
    Igyz: sp.Expr = _ZERO,
    k_traction: sp.Expr = _ONE,
    k_bending: sp.Expr = _ONE,
) -> Field:
    """Navier's law, times the factors of stress concentration. Only `properties_needed` have to be given."""
    uniform = k_traction * efforts[Effort.N] / S if Effort.N in efforts else _ZERO
    along_y, along_z = slopes(efforts, Igz, Igy, Igyz)
    return Field(uniform, product((k_bending, along_y)), product((k_bending, along_z)))


def resultant_moment(efforts: Efforts) -> sp.Expr:
    """The one bending moment that two amount to in a round section."""
    return sp.sqrt(efforts[Effort.Mfy] ** 2 + efforts[Effort.Mfz] ** 2)


def steepest_in_round(efforts: Efforts, moment: sp.Expr) -> Coordinates:
    """The unit vector towards the most stretched fibre of a round section, from its resultant moment."""
    return slopes(efforts, moment, moment, _ZERO)


def peak_in_round(section: Section, moment: sp.Expr, Igz: sp.Expr, factor: sp.Expr = _ONE) -> sp.Expr:
    """The bending stress on the rim of a round section, times a factor."""
    return product((factor, moment, section.size("D") / 2, 1 / Igz))


def box_corners(y_max: sp.Expr, z_max: sp.Expr) -> list[Coordinates]:
    """What stands for the outline of a section that is known by its extreme fibres alone."""
    return [(up * y_max, right * z_max) for up in (1, -1) for right in (1, -1)]


def extreme_points(
    section: Section, corners: Sequence[Coordinates], across: Coordinates
) -> list[Coordinates]:
    """In the drawing. A linear field peaks at a salient corner, or where a circle runs along the neutral axis."""
    up, right = across
    points = list(corners)
    for part in section.parts:
        if part.is_disc and part.sign > 0:
            radii = (part.width / 2, -part.width / 2)
            points += [(part.y + radius * up, part.z + radius * right) for radius in radii]
    return points
