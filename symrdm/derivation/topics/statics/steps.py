"""The steps of templates/wording/statics.j2."""

from __future__ import annotations

from typing import TYPE_CHECKING

from symrdm.derivation.steps import Step

if TYPE_CHECKING:
    from collections.abc import Sequence

    import sympy as sp

    from symrdm.algebra.expressions import Comparison
    from symrdm.derivation.record import Result
    from symrdm.derivation.working.actions import Entry, Summation, Transport
    from symrdm.derivation.working.resultants import Resultant
    from symrdm.mechanics.geometry import Segment
    from symrdm.mechanics.layout import Layout
    from symrdm.mechanics.links import Link
    from symrdm.mechanics.statics import equilibrium, struts
    from symrdm.mechanics.vectors import Vector


class Bars(Step, macro="statics.bars"):
    layout: Layout
    tensions: Sequence[sp.Symbol]


class AlsoBars(Step, macro="statics.also_bars"):
    """In the sujet: the question on the reactions of a truss is also about its bars."""


class AlsoJoints(Step, macro="statics.also_joints"):
    """In the sujet: the question on the bars is also about the reactions."""


class Friction(Step, macro="statics.friction"):
    links: Sequence[Link]
    layout: Layout


class Strut(Step, macro="statics.strut"):
    strut: struts.Strut
    tension: sp.Symbol
    axis: Vector


class StrutJoints(Step, macro="statics.strut_joints"):
    strut: struts.Strut
    sign: int | None
    results: Sequence[Result]


class Brief(Step, macro="statics.brief"):
    """The reactions, without their working."""

    results: Sequence[Result]


class Count(Step, macro="statics.count"):
    layout: Layout
    is_letter_taken: bool  # a datum is named h
    pins: int
    solids: int
    equations: int
    rank: int  # how many of the equations are independent
    redundant: Sequence[sp.Symbol]


class Release(Step, macro="statics.release"):
    """The choice of the redundant unknowns."""

    redundant: Sequence[sp.Symbol]


class Isolation(Step, macro="statics.isolation"):
    layout: Layout
    isolation: equilibrium.Isolation
    entries: Sequence[Entry]
    summations: Sequence[Summation]
    is_alone: bool  # the only body of an isostatic structure
    transports: Sequence[Transport]
    equations: Sequence[tuple[int, sp.Expr, int]]  # rank in a torsor, left-hand side, number
    idle: Sequence[int]  # the ranks of those that read 0 = 0
    resultants: Sequence[Resultant]  # of the uniform and triangular loads
    bilan: Sequence[Entry]  # the entries, with each of those loads at its centre
    moments: Sequence[Transport]  # the transports of that bilan
    integrals: Sequence[Summation]  # the summations of the other distributed loads
    known: Sequence[sp.Symbol]  # the unknowns of the bilan that are found already
    kept: Sequence[sp.Symbol]  # its redundant unknowns
    momentless: Sequence[sp.Symbol]  # the sought unknowns that no equation of moments holds


class Again(Step, macro="statics.again"):
    """Back to a body whose equations are written already."""

    isolation: equilibrium.Isolation
    layout: Layout


class Pin(Isolation, macro="statics.pin"):
    """An isolation whose forces all meet: it has no equation of moments."""


class Anchor(Step, macro="statics.anchor"):
    """The joint that holds a lone bar."""

    pull: Entry
    results: Sequence[Result]
    boxed: bool


class Components(Step, macro="statics.components"):
    link: Link


class Norm(Step, macro="statics.norm"):
    link: Link


class Tensions(Step, macro="statics.tensions"):
    rows: Sequence[tuple[Segment, Result, int | None]]  # bar, tension, its sign


class Taut(Step, macro="statics.taut"):
    """The sheet places itself in the case where a cable pulls."""

    bar: Segment
    condition: Comparison


class Pressed(Step, macro="statics.pressed"):
    """The sheet places itself in the case where a contact pushes."""

    link: Link
    condition: Comparison


class Spare(Step, macro="statics.spare"):
    """Isolations that are asked for, and that give nothing more."""

    isolations: Sequence[equilibrium.Isolation]
    layout: Layout
