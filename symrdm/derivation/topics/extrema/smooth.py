"""A teacher's own formula peaks at an end or a stationary point only if it has no kink and no pole."""

import sympy as sp

from symrdm.algebra.extrema import roots_between
from symrdm.algebra.extrema.cases import Piece, never_negative, open_factors
from symrdm.algebra.facts import Facts
from symrdm.algebra.tidy import factored
from symrdm.errors import InputError

_KINKS = (sp.Abs, sp.Max, sp.Min, sp.sign, sp.floor, sp.ceiling, sp.atan2, sp.tan, sp.cot)


def without_bars(piece: Piece, facts: Facts) -> tuple[Piece, bool]:
    """|f|/W as the magnitude of f/W, and whether it is one."""
    factors = sp.Mul.make_args(piece.function)
    barred = [factor for factor in factors if isinstance(factor, sp.Abs) and factor.has(piece.variable)]
    rest = sp.Mul(*(factor for factor in factors if factor not in barred))
    if not barred or not is_positive(piece.of(rest), facts):
        return piece, False
    return piece.of(rest * sp.Mul(*(factor.args[0] for factor in barred))), True


def is_positive(piece: Piece, facts: Facts) -> bool:
    """Whether a function is proved never to be negative."""
    margins = never_negative(piece, facts)
    return margins is not None and not open_factors(margins, facts)


def require_smooth(piece: Piece, facts: Facts) -> None:
    """Refuse a function that has a kink or a pole."""
    x = piece.variable
    if any(part.has(x) for part in piece.function.atoms(*_KINKS)):
        raise InputError(
            "Cette formule n'est pas dérivable partout : son extremum ne se trouve pas en annulant une dérivée.",
            "Cherchez celui de chaque expression lisse, ou mettez « abs(…) » autour de toute la formule.",
        )
    function = factored(piece.function)
    divisors = [power.base for power in function.atoms(sp.Pow) if power.exp.is_negative]
    for divisor in (*divisors, *(logarithm.args[0] for logarithm in function.atoms(sp.log))):
        if not divisor.has(x):
            continue
        keeps_sign = any(is_positive(piece.of(sign * divisor), facts) for sign in (1, -1))
        ends = [facts.sign(piece.of(divisor).at(bound)) for bound in (piece.low, piece.high)]
        if not keeps_sign or 0 in ends or roots_between(divisor, x, piece.low, piece.high, facts):
            raise InputError(
                "Un dénominateur de cette formule peut s'annuler : elle n'a pas d'extremum.",
                "Cherchez plutôt l'extremum de ce dénominateur.",
            )
