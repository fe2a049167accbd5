"""What a name stands for, beyond its dimension: a circumference, a frequency, a reading in °C."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.meaning import angles
from symrdm.algebra.names import spelt
from symrdm.algebra.units import Unit
from symrdm.errors import InputError

_SPEED = dim.TIME**-1


@dataclass(frozen=True)
class Origin:
    """The unit and the formula that a symbol comes with."""

    unit: Unit | None  # the one that it is typed or shown in
    formula: sp.Expr | None


Origins = Mapping[sp.Symbol, Origin]


def converted_once(expr: sp.Expr, known: angles.Known, origins: Origins, shown_in: Unit | None) -> sp.Expr:
    """As `angles.without_conversions`, where the π may hide behind a name: c·n, with c = πD."""
    if any(known[symbol].turns for symbol in expr.free_symbols):
        named = {s: origins[s].formula for s in expr.free_symbols if s in origins}
        hiding = {
            s: formula
            for s, formula in named.items()
            if formula is not None and _is_per_turn(formula, known[s])
        }
        opened = expr.xreplace(hiding)
        if hiding and (meant := angles.without_conversions(opened, known, shown_in)) != opened:
            return meant
    return angles.without_conversions(expr, known, shown_in)


def _is_per_turn(formula: sp.Expr, dimension: dim.Dimension) -> bool:
    """Whether it may be a circumference, or a factor such as 2π/60."""
    is_plain = dimension in (dim.LENGTH, dim.NUMBER) and not (dimension.angle or dimension.turns)
    return is_plain and formula.is_Mul and sp.pi in formula.args


def refuse_cycles_as_turns(expr: sp.Expr, origins: Origins) -> None:
    """For a formula shown in tr/min, or compared with such a speed: a cycle would count as one radian."""
    if expr.has(sp.pi):
        return
    for symbol in sorted(expr.free_symbols & origins.keys(), key=str):
        is_pulsation = spelt(symbol.name).lower().startswith(("omega", "w")) or _is_root(
            origins[symbol].formula
        )
        if str(origins[symbol].unit) == "s⁻¹" and not is_pulsation:
            raise InputError(
                f"« {symbol} » est en s⁻¹ : rien ne dit s'il compte des tours ou des radians.",
                f"Écrivez « {symbol}*1 tr » pour un tour par cycle, ou exprimez « {symbol} » en rad/s.",
            )


def _is_root(formula: sp.Expr | None) -> bool:
    """Whether it is √(k/m) with no 2π, even rounded, under it: a pulsation."""
    if formula is None or formula.has(sp.pi) or not formula.as_coeff_Mul()[0].is_Integer:
        return False
    return any(own.is_Pow and own.exp == sp.S.Half and not own.is_number for own in sp.Mul.make_args(formula))


def refuse_turns_as_cycles(expr: sp.Expr, dimension: dim.Dimension, shown_in: Unit) -> None:
    """ "Z*n en s⁻¹" is meant as a frequency, and would be given in radians per second."""
    is_multiple = expr.is_Mul and not expr.has(sp.pi)
    if str(shown_in) == "s⁻¹" and dimension == _SPEED and dimension.turns and is_multiple:
        raise InputError(
            "En s⁻¹, rien ne dit si ce résultat compte des tours ou des radians.",
            "Demandez-le « en tr/s » ou « en rad/s ».",
        )
