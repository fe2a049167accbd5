"""The steps of templates/wording/energy.j2."""

from __future__ import annotations

from typing import TYPE_CHECKING

from symrdm.derivation.steps import Step

if TYPE_CHECKING:
    from collections.abc import Sequence

    import sympy as sp

    from symrdm.derivation.working.releasing import Released
    from symrdm.mechanics.energy import Term


class Displacement(Step, macro="energy.displacement"):
    """A point's motion as a sum of virtual works, by Castigliano's theorem or by a unit load."""

    symbol: sp.Symbol
    point: str
    rank: int  # along x, y, z, then about them
    is_castigliano: bool
    redundant: Sequence[sp.Symbol]
    reactions: Sequence[tuple[sp.Symbol, sp.Expr]]  # under the unit load
    terms: Sequence[Term]
    kinds: Sequence[str]  # of those terms
    released: Released | None  # if it can be drawn
