"""An unknown with an unwieldy closed form keeps its name in what follows, as it would on a blackboard."""

import sympy as sp

from symrdm.algebra.tidy import size, substituted
from symrdm.derivation.record import Result
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.energy import State
from symrdm.mechanics.geometry import Segment

# Sizes of formulas. With numbers, a value soon says more than a closed form.
_SHORT, _UNWIELDY_WITH_VALUE, _UNWIELDY = 16, 26, 36


def shortest(sheet: Worksheet, formula: sp.Expr, value: sp.Expr, segment: Segment | None = None) -> sp.Expr:
    """`value`, which is in the data alone, unless `formula` is far shorter thanks to a kept name."""
    closed = sheet.tidy(value, segment)
    if size(closed) <= _SHORT or not sheet.keeps_names:
        return closed
    return min(closed, sheet.closed_form(formula, segment), key=size)


def define_unknown(sheet: Worksheet, unknown: sp.Symbol, formula: sp.Expr, value: sp.Expr) -> Result:
    shown = shortest(sheet, formula, value)
    limit = _UNWIELDY if sheet.facts.number(shown) is None else _UNWIELDY_WITH_VALUE
    if is_kept := size(shown) > limit:
        shown = min(shown, formula, key=size)
    return sheet.define(unknown, formula, sheet.facts.dimensions[unknown], shown=shown, kept=is_kept)


def named_state(sheet: Worksheet, analysis: Analysis) -> State:
    """The solved state, in which the redundant unknowns that keep their name still stand."""
    opened = {u: analysis.state.unknowns[u] for u in analysis.redundant if not sheet.results[u.name].is_kept}
    if len(opened) == len(analysis.redundant):
        return analysis.state
    return analysis.released.map(lambda value: substituted(value, opened))
