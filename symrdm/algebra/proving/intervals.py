"""Interval arithmetic, for formulas such as θ·cos θ − sin θ whose variables lie between numbers."""

import math
from collections.abc import Callable, Mapping
from functools import reduce

import sympy as sp

from symrdm.algebra.proving.polynomials import Unproved

Interval = tuple[float, float]
Box = Mapping[sp.Symbol, Interval]

_MAX_BOXES = 600
_MONOTONIC: dict[type, Callable[[float], float]] = {
    sp.exp: math.exp,
    sp.log: math.log,
    sp.atan: math.atan,
    sp.asin: math.asin,
    sp.acos: math.acos,
}


def stays_above(
    expr: sp.Expr, floor: float, whole: Box, opened: Callable[[sp.Expr], sp.Expr | float]
) -> bool:
    """Whether halving the box proves it. `opened` gives a constant's value, and a symbol's definition."""

    def enclosure(part: sp.Expr, box: Box) -> Interval:
        if isinstance(part, sp.Symbol) and part in box:
            return box[part]
        if isinstance(meaning := opened(part), float):
            return meaning, meaning
        if meaning is not part:
            return enclosure(meaning, box)
        low, high = _applied(part, [enclosure(argument, box) for argument in part.args])
        if not math.isfinite(high - low):
            raise ArithmeticError
        return low, high

    variables, pending = list(whole), [(whole, 0)]
    for _ in range(_MAX_BOXES):
        box, depth = pending.pop()
        try:
            is_settled = enclosure(expr, box)[0] >= floor
        except (ArithmeticError, ValueError):  # the box is too wide to tell that the formula is real
            is_settled = False
        except Unproved:
            return False
        if not is_settled:
            variable = variables[depth % len(variables)]
            low, high = box[variable]
            middle = (low + high) / 2
            if not low < middle < high:
                return False
            pending += [({**box, variable: half}, depth + 1) for half in ((low, middle), (middle, high))]
        if not pending:
            return True
    return False


def _applied(expr: sp.Expr, parts: list[Interval]) -> Interval:
    lows, highs = [part[0] for part in parts], [part[1] for part in parts]
    if expr.is_Add:
        return sum(lows), sum(highs)
    if expr.is_Mul:
        return reduce(lambda first, second: _hull(*(a * b for a in first for b in second)), parts)
    if isinstance(expr, sp.Max | sp.Min):
        return (max(lows), max(highs)) if isinstance(expr, sp.Max) else (min(lows), min(highs))
    if expr.is_Pow and lows[1] == highs[1]:
        zero = [0.0] if lows[0] < 0 < highs[0] else []
        return _hull(*(math.pow(value, lows[1]) for value in (*parts[0], *zero)))
    if isinstance(expr, sp.Abs):
        return max(lows[0], -highs[0], 0.0), max(-lows[0], highs[0])
    if isinstance(expr, sp.sin | sp.cos):
        return _wave(parts[0], math.pi / 2 if isinstance(expr, sp.sin) else 0.0)
    if expr.func in _MONOTONIC:
        return _hull(*map(_MONOTONIC[expr.func], parts[0]))
    raise Unproved


def _wave(angles: Interval, lag: float) -> Interval:
    """The values of cos(angle − lag)."""
    low, high = (angle - lag for angle in angles)
    summits = range(math.ceil(low / math.pi), math.floor(high / math.pi) + 1)[:2]
    return _hull(math.cos(low), math.cos(high), *(-1.0 if summit % 2 else 1.0 for summit in summits))


def _hull(*values: float) -> Interval:
    return min(values), max(values)
