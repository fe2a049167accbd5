"""How many figures a value is given, so that it reads the same wherever it is quoted."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal

import sympy as sp

from symrdm.algebra.units import Unit
from symrdm.render.numbers import rounded


def quoted(si: float, unit: Unit, digits: int | None = None) -> Decimal:
    """A second moment keeps its whole part: 19 170 here and 19 175 below would look like two numbers."""
    value = si / float(unit.factor)
    if digits is None and [power for _, power in unit.powers] == [4] and 1e4 <= abs(value) < 1e7:
        digits = len(str(int(abs(value))))
    return rounded(value, digits)


def precise_enough(
    values: Mapping[sp.Symbol, float],
    figures: Mapping[sp.Symbol, int],
    formula: Callable[[Mapping[sp.Symbol, float]], float],
    digits: int,
) -> dict[sp.Symbol, Decimal]:
    """The values with their figures; the one that errs most gains a figure until the formula comes out right."""
    figures, goal = dict(figures), formula(values)
    while True:
        numbers = {symbol: rounded(value, figures[symbol]) for symbol, value in values.items()}
        reached = formula({symbol: float(number) for symbol, number in numbers.items()})
        if math.isfinite(reached) and rounded(reached, digits) == rounded(goal, digits):
            return numbers
        errors = {
            symbol: abs(formula({**values, symbol: float(numbers[symbol])}) - goal)
            for symbol in sorted(values, key=str)
            if figures[symbol] < 13
        }
        if not errors:
            return numbers
        figures[max(errors, key=errors.__getitem__)] += 1
