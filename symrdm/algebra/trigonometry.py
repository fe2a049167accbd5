"""Tangents, which factoring turns into sines over cosines, put back."""

from collections.abc import Callable

import sympy as sp

_TANGENT = sp.Symbol("[tan]", real=True)


def with_tangent(whole: sp.Expr, tidied: Callable[[sp.Expr], sp.Expr]) -> sp.Expr | None:
    """A factored form whose sums are over a cosine, written with the tangent alone if it can be."""
    factors = [factor.as_base_exp() for factor in sp.Mul.make_args(whole)]
    for cosine, exponent in factors:
        if isinstance(cosine, sp.cos) and exponent.is_negative and not whole.has(_TANGENT):
            angle = cosine.args[0]
            if any(base.is_Add and base.has(sp.sin(angle)) for base, _ in factors):
                form = tidied(whole.xreplace({sp.sin(angle): _TANGENT * cosine}))
                if not form.has(cosine):
                    return form.xreplace({_TANGENT: sp.tan(angle)})
    return None


def with_tangent_factors(factors: list[sp.Expr]) -> list[sp.Expr]:
    """The same factors, with a sine over its cosine written as a tangent."""
    powers = dict(
        factor.as_base_exp() for factor in factors if (factor.base if factor.is_Pow else factor).is_Function
    )
    for base, exponent in powers.items():
        if isinstance(base, sp.sin) and powers.get(cosine := sp.cos(base.args[0])) == -exponent:
            factors = [f for f in factors if f.as_base_exp()[0] not in (base, cosine)]
            factors.append(sp.tan(base.args[0]) ** exponent)
    return factors
