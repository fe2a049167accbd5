"""The part of the structure that is kept at a cut: why that one, and where its actions stand from the cut."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import sympy as sp

from symrdm.algebra.names import latex_name
from symrdm.derivation.working import actions
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.actions import Spread
from symrdm.mechanics.cohesion import Cut, Share, cut
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout
from symrdm.mechanics.vectors import Vector

Reason = Literal["no joint", "fewer actions", ""]

_MOST_ACTIONS, _MOST_ARMS = 5, 4  # that a small figure can hold


@dataclass(frozen=True)
class Applied:
    """One action on the kept part. A uniform load on a straight beam stands for its resultant."""

    share: Share
    name: str  # LaTeX, the index of its torsor
    resultant: Vector
    couple: Vector
    lever: Vector | None  # from the centre of the cut; None for a load that has to be integrated
    moment: Vector  # at the centre of the cut


@dataclass(frozen=True)
class Arm:
    """A lever arm, from the centre of the cut along a local axis."""

    applied: Applied
    axis: int
    length: sp.Expr  # signed


@dataclass(frozen=True)
class KeptPart:
    """What the figure of a cut shows."""

    layout: Layout
    cut: Cut
    centre: str  # LaTeX
    frame: int | None  # the number of the local basis; None for the global one
    applied: Sequence[Applied]
    arms: Sequence[Arm]  # in a plane, all or none; on a shaft in space, those along it

    @property
    def is_drawn(self) -> bool:
        """Whether there is something to draw, and room for it."""
        return 0 < len(self.applied) <= _MOST_ACTIONS


def centre_name(sheet: Worksheet) -> str:
    """The LaTeX of the centre of the current section: G, unless a point has that name."""
    points = {latex_name(name) for layout in sheet.layouts.values() for name, _ in layout.structure.points}
    name = "G"
    while name in points:
        name += "'"
    return name


def reason(layout: Layout, chosen: Cut) -> Reason:
    """What the kept side has over the other, if anything."""
    kept, other = chosen.shares, cut(layout, chosen.segment, not chosen.uses_after).shares
    if all(share.action.is_load for share in kept) and not all(share.action.is_load for share in other):
        return "no joint"
    return "fewer actions" if len(kept) < len(other) else ""


def kept_part(sheet: Worksheet, chosen: Cut, frame: int | None) -> KeptPart:
    """The actions on the kept side, without those that were found to be null."""
    every = (_applied(sheet, share, chosen.segment) for share in chosen.shares)
    applied = [one for one in every if one.resultant or one.moment]
    arms = _arms(sheet, applied, chosen.segment) if len(applied) <= _MOST_ACTIONS else []
    return KeptPart(sheet.layout, chosen, centre_name(sheet), frame, applied, arms)


def _applied(sheet: Worksheet, share: Share, segment: Segment) -> Applied:
    entry, source = actions.entry(sheet, share.action), share.action.source
    resultant, moment = (
        actions.tidied(sheet, part, segment) for part in (share.torsor.resultant, share.torsor.moment)
    )
    point, couple = entry.torsor.point, entry.torsor.moment
    if isinstance(source, Spread):
        first, last, couple = source.segments[0], source.segments[-1], Vector()
        if first.is_arc or any(component.has(first.variable) for component in source.intensity):
            return Applied(share, entry.name, resultant, couple, None, moment)
        low, high = share.span or (first.low, last.high)
        point = first.position.map(lambda component: component.xreplace({first.variable: (low + high) / 2}))
    lever = actions.tidied(sheet, point - segment.position, segment)
    return Applied(share, entry.name, resultant, couple, lever, moment)


def _arms(sheet: Worksheet, applied: Sequence[Applied], segment: Segment) -> list[Arm]:
    """Along a straight segment, and in a plane also across it; each only if a force turns by it."""
    if segment.is_arc:
        return []
    arms: dict[tuple[int, sp.Expr], Arm] = {}
    for one in applied:
        if one.lever is None:
            continue
        lever, force = (
            actions.tidied(sheet, segment.basis.components(vector), segment)
            for vector in (one.lever, one.resultant)
        )
        for axis, length in enumerate(lever):
            if length != 0 and any(part != 0 for rank, part in enumerate(force) if rank != axis):
                arms.setdefault((axis, length), Arm(one, axis, length))
    if sheet.layout.is_straight and not sheet.layout.structure.is_plane:
        return [arm for arm in arms.values() if arm.axis == 0][:_MOST_ARMS]
    is_plain = all(axis == 0 for axis, _ in arms) and sheet.layout.is_straight
    is_square = sheet.layout.structure.is_plane and sum(part != 0 for part in segment.basis.x) == 1
    return list(arms.values()) if (is_plain or is_square) and len(arms) <= _MOST_ARMS else []
