"""The steps of templates/wording/deflection.j2."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from symrdm.derivation.steps import Step

if TYPE_CHECKING:
    from collections.abc import Sequence

    import sympy as sp

    from symrdm.derivation.record import Result
    from symrdm.mechanics.geometry import Segment
    from symrdm.mechanics.integration import Curve
    from symrdm.mechanics.layout import Layout
    from symrdm.mechanics.model import Joint
    from symrdm.mechanics.peak_deflection import Shapes
    from symrdm.mechanics.vectors import Vector

Cause = Literal["loads", "imposed", "heat"]
Demand = Literal["same", "null", "imposed", "elastic"]


class Lines(Step, macro="deflection.lines"):
    """One family's equation on each segment, and its primitives."""

    family: str  # a key of FAMILIES
    letter: str
    rows: Sequence[tuple[Curve, Sequence[tuple[str, sp.Expr]]]]  # each line under its LaTeX name
    is_heated: bool
    is_warped: bool


@dataclass(frozen=True)
class ConditionRow:
    """One condition, over the curves and then over the constants."""

    on_curves: tuple[sp.Expr, sp.Expr]
    on_constants: tuple[sp.Expr, sp.Expr]
    number: int


@dataclass(frozen=True)
class ConditionGroup:
    """What one joint, one bar or the continuity at one point requires."""

    point: str
    kind: Literal["beam", "bar", "support", "joint", "hinge", "cut"]
    source: Joint | Segment | None
    displacement: Demand | None
    rotation: Demand | None
    rows: Sequence[ConditionRow]


class GroupedConditions(Step, macro="deflection.grouped_conditions"):
    """The boundary and continuity conditions, with one sentence for each cause."""

    groups: Sequence[ConditionGroup]


class Reference(Step, macro="deflection.reference"):
    """The constants that a free rigid-body motion leaves open are taken as zero."""

    results: Sequence[Result]


class Curves(Step, macro="deflection.curves"):
    results: Sequence[Result]
    slopes: Sequence[Result]
    keeps_constants: bool


class Shape(Step, macro="deflection.shape"):
    """The figure of the deflected structure."""

    layout: Layout
    shapes: Shapes


class Neglected(Step, macro="deflection.neglected"):
    """The strains that are left out for want of a stiffness."""

    kinds: Sequence[tuple[str, Sequence[Segment]]]  # each effort with its members


class WholeCurve(Step, macro="deflection.whole_curve"):
    """The method that is asked for gives no curve."""

    method: str  # its title


class StiffnessProjected(Step, macro="deflection.stiffness_projected"):
    """An oblique load counts the displacement along it."""

    point: str
    is_turning: bool
    load: sp.Expr
    axis: Vector


class StiffnessResidual(Step, macro="deflection.stiffness_residual"):
    """The part of a displacement that is not due to the load."""

    point: str
    is_turning: bool
    causes: Sequence[Cause]
