"""The audit of an extremum and of its abscissa."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra.extrema.cases import Piece
from symrdm.algebra.valuation import Valuation, greatest
from symrdm.derivation.decisions.audit import Claim
from symrdm.derivation.decisions.peaks import MAGNITUDE, Goal
from symrdm.derivation.working.places import Place
from symrdm.derivation.worksheet import Worksheet

_TOLERANCE = 1e-5
_ROUNDING = 1e-13


@dataclass(frozen=True)
class Survey:
    """An extremum by brute force, over formulas that rest on no decision."""

    what: str
    pieces: Mapping[Place, Piece]
    goal: Goal

    def _score(self, valuation: Valuation, piece: Piece) -> Callable[[float], float]:
        function, direction = valuation.function(piece.function, piece.variable), self.goal.direction
        if self.goal.is_absolute:
            return lambda at: direction * abs(function(at))
        return lambda at: direction * function(at)

    def _best(self, valuation: Valuation, piece: Piece) -> float:
        return greatest(self._score(valuation, piece), valuation.of(piece.low), valuation.of(piece.high))

    def value(self, valuation: Valuation) -> float:
        """The extremum for these values of the data."""
        return self.goal.direction * max(self._best(valuation, piece) for piece in self.pieces.values())

    def scale(self, valuation: Valuation) -> float:
        """The size of the function, or that of its rounding errors where its terms cancel."""
        terms = (_bulk(piece.at(piece.middle), valuation) for piece in self.pieces.values())
        noise = max((_ROUNDING * bulk for bulk in terms if math.isfinite(bulk)), default=0.0)
        return Survey(self.what, self.pieces, MAGNITUDE).value(valuation) + noise / _TOLERANCE

    def abscissa(self, place: Place, valuation: Valuation) -> float:
        """The abscissa of `place` if the extremum is there, since it may be tied; else where it truly is."""
        assert place.segment is not None
        peaks = {own: self._best(valuation, piece) for own, piece in self.pieces.items()}
        piece, at = self.pieces[Place(place.segment)], valuation.of(place.at)
        low, high = valuation.of(piece.low), valuation.of(piece.high)
        slack = _TOLERANCE * (high - low)
        shortfall = max(peaks.values()) - self._score(valuation, piece)(at)
        is_short = shortfall > 0 and shortfall > _TOLERANCE * self.scale(valuation)
        if low - slack <= at <= high + slack and not is_short:
            return at
        leader = max(peaks, key=peaks.__getitem__)
        if leader.segment is None or leader.segment.run != place.segment.run:
            return math.nan
        piece = self.pieces[leader]
        score, low, high = self._score(valuation, piece), valuation.of(piece.low), valuation.of(piece.high)
        for _ in range(7):
            step = (high - low) / 40
            at = max((low + rank * step for rank in range(41)), key=score)
            low, high = max(low, at - step), min(high, at + step)
        return at

    def confirm_value(self, sheet: Worksheet, stated: sp.Expr) -> None:
        """Claim that the sheet's formula is this extremum."""
        sheet.claim(Claim(self.what, stated, self.value, _TOLERANCE, self.scale))

    def confirm_place(self, sheet: Worksheet, stated: sp.Expr, place: Place) -> None:
        """Claim that the extremum is reached at the sheet's abscissa."""
        sheet.claim(
            Claim(f"l'abscisse où est atteint {self.what}", stated, lambda v: self.abscissa(place, v))
        )


def _bulk(expr: sp.Expr, valuation: Valuation) -> float:
    """What a formula would be worth if none of its terms cancelled."""
    if expr.is_Add or expr.is_Mul:
        parts = [_bulk(argument, valuation) for argument in expr.args]
        return math.fsum(parts) if expr.is_Add else math.prod(parts)
    if expr.is_Pow and expr.exp.is_positive:
        return math.pow(_bulk(expr.base, valuation), valuation.of(expr.exp))
    if isinstance(expr, sp.Abs):
        return _bulk(expr.args[0], valuation)
    return 1.0 if isinstance(expr, sp.sin | sp.cos) else abs(valuation.of(expr))
