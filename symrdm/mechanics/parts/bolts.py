"""How identical bolts between rigid parts share a torsor. Bolts lie along x; preload is neglected."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra.facts import Facts
from symrdm.errors import InputError, SelfCheckError
from symrdm.mechanics.vectors import ZERO, Torsor, Vector, total

# Floats, so that sheets print the decimals of the rule and not 4/5.
TENSION_LIMIT = sp.Float(0.6)  # of the tensile strength
TENSION_SHARE, SHEAR_SHARE = sp.Float(0.84), sp.Float(0.8)  # of the two strengths, when both act


@dataclass(frozen=True)
class Pattern:
    """Sums over the bolts, about their centroid: Σ y², Σ z² and Σ y·z."""

    count: int
    yy: sp.Expr
    zz: sp.Expr
    yz: sp.Expr

    def is_aligned(self, facts: Facts) -> bool:
        """Whether all the bolts lie on one line."""
        return facts.sign(self.yy * self.zz - self.yz**2) == 0


def centroid(places: Sequence[Vector]) -> Vector:
    """The centre of a group of equal bolts."""
    return sum(places, ZERO).map(lambda coordinate: coordinate / len(places))


def pattern_of(offsets: Sequence[Vector]) -> Pattern:
    """The second moments of a group, from the bolts' offsets to its centre."""
    yy, zz, yz = zip(*((p.y**2, p.z**2, p.y * p.z) for p in offsets), strict=True)
    return Pattern(len(offsets), sp.Add(*yy), sp.Add(*zz), sp.Add(*yz))


def bolt_force(torsor: Torsor, pattern: Pattern, offset: Vector, facts: Facts) -> Vector:
    """The force on the bolt at `offset` from the centroid, where the torsor is written."""
    twist = Vector(torsor.moment.x / (pattern.yy + pattern.zz)).cross(offset)
    pull = _pull(torsor.moment, pattern, offset, facts)
    return torsor.resultant.map(lambda component: component / pattern.count) + twist + Vector(pull)


def _pull(moment: Vector, pattern: Pattern, offset: Vector, facts: Facts) -> sp.Expr:
    """The axial force due to bending: linear in y and z, whether or not these axes are principal."""
    _, about_y, about_z = moment
    yy, zz, yz = pattern.yy, pattern.zz, pattern.yz
    if not pattern.is_aligned(facts):
        if yz == 0:
            return about_y * offset.z / zz - about_z * offset.y / yy
        along_z, along_y = about_y * yy + about_z * yz, about_z * zz + about_y * yz
        return (along_z * offset.z - along_y * offset.y) / (yy * zz - yz**2)
    if facts.sign(about_y * offset.y + about_z * offset.z) != 0:
        raise InputError(
            "Les boulons sont alignés : ils ne peuvent pas reprendre un moment autour de leur ligne.",
            "Ajoutez un boulon hors de cette ligne, ou retirez cette composante du moment.",
        )
    return (about_y * offset.z - about_z * offset.y) / (yy + zz)


def verify_sharing(torsor: Torsor, offsets: Sequence[Vector], forces: Sequence[Vector], facts: Facts) -> None:
    """The bolts' forces must add up to the torsor."""
    summed = total((Torsor(force, point=at) for force, at in zip(forces, offsets, strict=True)), ZERO)
    size = max(abs(facts.typical(c)) for at in offsets for c in at)
    scales = (1, 1, 1, size, size, size)
    pairs = [
        (facts.typical(found) / scale, facts.typical(given) / scale)
        for found, given, scale in zip(summed.components(), torsor.components(), scales, strict=True)
    ]
    if max(abs(found - given) for found, given in pairs) > 1e-8 * max(abs(given) for _, given in pairs):
        raise SelfCheckError("équilibre des boulons")


def admissible_outline(strength: sp.Expr, shear_strength: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
    """The corners (shear, tension) of the domain where both conditions hold."""
    most_shear, most_tension = SHEAR_SHARE * shear_strength, TENSION_LIMIT * strength
    knee = most_shear * (1 - TENSION_LIMIT / TENSION_SHARE)
    return [(sp.S.Zero, most_tension), (knee, most_tension), (most_shear, sp.S.Zero)]
