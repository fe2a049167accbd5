"""The steps of templates/wording/extrema.j2."""

from __future__ import annotations

from typing import TYPE_CHECKING

from symrdm.derivation.steps import Step

if TYPE_CHECKING:
    from collections.abc import Sequence

    import sympy as sp

    from symrdm.algebra.dimensions import Dimension
    from symrdm.algebra.expressions import Comparison
    from symrdm.derivation.decisions.peaks import Candidate


class Compared(Step, macro="extrema.compared"):
    """An extremum, found by comparing some sections."""

    candidates: Sequence[Candidate]
    sense: str  # max or min
    is_absolute: bool
    letter: str  # LaTeX
    best: Candidate
    dimension: Dimension
    assumed: Sequence[Comparison]
    is_exhaustive: bool


class Search(Compared, macro="extrema.search"):
    """Along beams, among all their ends and stationary points."""


class Zero(Compared, macro="extrema.zero"):
    """The least magnitude of a function that vanishes."""


class OneSign(Compared, macro="extrema.one_sign"):
    """The extremum is zero, since the function keeps one sign."""


class Function(Step, macro="extrema.function"):
    """The letter given to a teacher's formula."""

    letter: str  # LaTeX
    formula: sp.Expr


class GlobalAxis(Step, macro="extrema.global_axis"):
    """A displacement is counted along a global axis, which is not the beams' own."""

    letter: str  # LaTeX
    name: str
    direction: str  # x, y or z
    axis: Sequence[sp.Expr]


class OwnAxis(GlobalAxis, macro="extrema.own_axis"):
    """The displacement is counted along an axis of the beam instead."""


class OverDatum(Step, macro="extrema.over_datum"):
    letter: str  # LaTeX
    sense: str  # max or min
    datum: sp.Symbol
    bounds: tuple[sp.Expr, sp.Expr]
    function: sp.Expr
    rows: Sequence[tuple[sp.Expr, sp.Expr]]  # a value of the datum, and that of the function
    is_inside: bool
    dimension: Dimension
    assumed: Sequence[Comparison]


class Near(Step, macro="extrema.near"):
    """The extremum holds only near these values of the sought data."""

    amounts: Sequence[tuple[sp.Symbol, sp.Expr]]
