"""Second moments of area: Huygens' theorem part by part, and the principal axes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra.tidy import product
from symrdm.mechanics.sections.section import Axis, Part, Section

# The coordinates whose product each second moment integrates.
COORDINATES: dict[str, tuple[Axis, ...]] = {"Igz": ("y",), "Igy": ("z",), "Igyz": ("y", "z")}


@dataclass(frozen=True)
class Share:
    """What one part brings to a second moment."""

    part: Part
    own: sp.Expr
    offsets: tuple[sp.Expr, ...]
    moved: sp.Expr


def first_moment(section: Section, axis: Axis) -> sp.Expr:
    """The integral of a coordinate of the drawing over the section."""
    return sp.Add(*(product((part.area, part.centre(axis))) for part in section.parts))


def is_off_centre(section: Section, axis: Axis) -> bool:
    """Whether a coordinate of G takes a computation: the parts neither share it nor balance."""
    return section.centroid(axis) != 0 and len({part.centre(axis) for part in section.parts}) > 1


def shares(
    section: Section, what: str, centre: Mapping[Axis, sp.Expr], tidy: Callable[[sp.Expr], sp.Expr]
) -> list[Share]:
    """The terms of Igz, Igy or Igyz about `centre`; `tidy` shapes the square of an offset from the origin."""
    axes, found = COORDINATES[what], []
    for part in section.parts:
        offsets = tuple(part.centre(axis) - centre[axis] for axis in axes)
        if what == "Igyz":
            own, levers = sp.S.Zero, offsets
        else:
            own = part.own_moment("z" if what == "Igz" else "y")
            levers = (tidy(offsets[0] ** 2),) if centre[axes[0]] == 0 else offsets * 2
        found.append(Share(part, own, offsets, product((part.area, *levers))))
    return found


def principal_angle(Igz: sp.Expr, Igy: sp.Expr, Igyz: sp.Expr, *, are_equal: bool = False) -> sp.Expr:
    """From z towards y, to the nearest principal axis; `are_equal` says that Igz is Igy."""
    return sp.pi / 4 if are_equal else sp.atan(2 * Igyz / (Igy - Igz)) / 2


def principal_moments(Igz: sp.Expr, Igy: sp.Expr, Igyz: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The greatest second moment about an axis through G, and the least."""
    gap = sp.sqrt((Igz - Igy) ** 2 + 4 * Igyz**2)
    return product((sp.S.Half, Igz + Igy + gap)), product((sp.S.Half, Igz + Igy - gap))
