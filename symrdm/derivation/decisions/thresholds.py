"""A condition that one literal datum leaves open, as a bound on that datum: "vérifiée si E ≥ 133 GPa"."""

import math
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.algebra.facts import Facts
from symrdm.algebra.isolating import isolate
from symrdm.algebra.numeric import symbols_of
from symrdm.algebra.units import unit_symbols
from symrdm.algebra.valuation import Valuation
from symrdm.derivation.record import opened
from symrdm.problem.model import Datum, Problem

_ASIDE = 1e-6  # how far from the bound each side is tried


@dataclass(frozen=True)
class Threshold:
    """The values of a literal datum for which a condition holds."""

    datum: Datum
    operator: str
    bound: sp.Expr  # a quantity, cut to the figures that are printed, on the safe side


def threshold(problem: Problem, facts: Facts, condition: Comparison) -> Threshold | None:
    """None unless the margin is proved to vary one way with a single datum, and to vanish for one of its values."""
    open_forms = {symbol: form for symbol, form in facts.definitions.items() if facts.number(symbol) is None}
    left, right = (opened(side, open_forms) for side in (condition.left, condition.right))
    margin = Comparison(left, condition.operator, right).margin
    data = [d for d in problem.data if d.symbol in facts.literals and d.symbol in symbols_of(margin)]
    if len(data) != 1 or condition.operator == "=" or margin.has(sp.Abs, sp.Max, sp.Min):
        return None
    datum = data[0]
    slope = facts.sign(margin.diff(datum.symbol))
    if not slope or not _is_continuous(margin, facts):
        return None
    values = Valuation(facts.definitions)
    margin_at = values.function(margin, datum.symbol)
    for candidate in isolate(left, right, datum.symbol):
        root = values.of(candidate.root)
        is_reached = root > 0 and (not datum.dimension.angle or root < math.pi / 2)
        if is_reached and slope * margin_at(root * (1 - _ASIDE)) < 0 < slope * margin_at(root * (1 + _ASIDE)):
            operator = (">" if slope > 0 else "<") + "=" * ("=" in condition.operator)
            return Threshold(datum, operator, _safely_rounded(root, datum, is_least=slope > 0))
    return None


def _is_continuous(margin: sp.Expr, facts: Facts) -> bool:
    """Across a pole, a margin that always grows may still turn negative."""
    return all(facts.sign(power.base) for power in margin.atoms(sp.Pow) if power.exp.is_negative)


def _safely_rounded(si: float, datum: Datum, *, is_least: bool) -> sp.Expr:
    size = datum.unit.factor if datum.unit else sp.S.One
    number = si / float(size)
    last_figure = sp.Integer(10) ** (math.floor(math.log10(number)) - 2)
    count = round(number / float(last_figure), 8)
    return (
        (math.ceil(count) if is_least else math.floor(count))
        * last_figure
        * size
        * unit_symbols(datum.dimension)
    )
