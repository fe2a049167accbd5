"""The structure without the joints' components that are taken as redundant, for a figure to show."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sympy as sp

from symrdm.mechanics import joints
from symrdm.mechanics.layout import Layout
from symrdm.mechanics.links import Link, Wrench
from symrdm.mechanics.vectors import EZ, Vector

_MOST_POINTS = 8  # that a small figure can name


@dataclass(frozen=True)
class Released:
    """The supports that remain, and the unknowns that stand for the others."""

    layout: Layout
    unknowns: Sequence[
        tuple[sp.Symbol, str, Vector, bool]
    ]  # each with its point, its way, and if it is a force


def released(layout: Layout, redundant: Sequence[sp.Symbol]) -> Released | None:
    """None where no usual symbol shows what is left: a cut bar or loop, or a joint partly freed in space."""
    if layout.structure.unknown_loads or len(layout.structure.points) > _MOST_POINTS:
        return None
    links, unknowns = [], []
    for link in layout.links:
        freed = [wrench for wrench in link.wrenches if wrench.unknown in redundant]
        kept = tuple(wrench for wrench in link.wrenches if wrench.unknown not in redundant)
        if not freed:
            links.append(link)
            continue
        if link.by is not None:
            return None
        if kept:
            if not layout.structure.is_plane or (support := _support(link, kept)) is None:
                return None
            links.append(support)
        for wrench in freed:
            if wrench.is_force and wrench.unit.moment:  # a screw's: no one arrow stands for it
                return None
            way = wrench.unit.resultant if wrench.is_force else wrench.unit.moment
            unknowns.append((wrench.unknown, link.joint.point, way, wrench.is_force))
    if len(unknowns) < len(redundant):
        return None
    return Released(replace(layout, links=tuple(links)), unknowns)


def _support(link: Link, kept: tuple[Wrench, ...]) -> Link | None:
    """In the plane, two forces make a pin and one makes a roller."""
    if not all(wrench.is_force and wrench.stiffness is None for wrench in kept):
        return None
    if len(kept) == 2:
        kind, name, direction = joints.PIVOT, "articulation", EZ
    else:
        kind, name, direction = joints.POINT, "appui simple", kept[0].unit.resultant
    joint = replace(link.joint, kind=kind, name=name, direction=direction, turning_stiffness=None)
    return replace(link, joint=joint, direction=direction, wrenches=kept)
