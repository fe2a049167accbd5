"""From a formula's tree to a SymPy expression."""

from collections.abc import Callable, Sequence
from typing import Protocol

import sympy as sp

from symrdm.algebra.syntax import Amount, Chain, Group, Name, Negative, Power, Row, Tree
from symrdm.algebra.units import Quantity
from symrdm.errors import InputError

MAX_EXPONENT = 12
MAX_NUMBER_BITS = 1000

FUNCTIONS: dict[str, Callable[..., sp.Expr]] = {
    **{"sin": sp.sin, "cos": sp.cos, "tan": sp.tan, "abs": sp.Abs, "exp": sp.exp, "ln": sp.log},
    **{"arcsin": sp.asin, "arccos": sp.acos, "arctan": sp.atan, "asin": sp.asin, "acos": sp.acos},
    **{"atan": sp.atan, "sqrt": sp.sqrt, "racine": sp.sqrt, "min": sp.Min, "max": sp.Max},
}


class Resolver(Protocol):
    """What gives a value to the leaves of a tree."""

    def amount(self, quantity: Quantity) -> sp.Expr:
        """The expression of a typed number and its unit."""

    def knows(self, name: str) -> bool:
        """Whether a name stands for a quantity."""

    def value(self, name: str) -> sp.Expr:
        """What a name stands for."""

    def query(self, name: str, arguments: Sequence[Tree]) -> sp.Expr | None:
        """What a name with arguments asks for; None if it is no query."""

    def divide_by_row(self, numerator: sp.Expr, factors: Sequence[sp.Expr]) -> sp.Expr:
        """What a/b c means, which may be read in two ways."""


def evaluate(tree: Tree, scope: Resolver) -> sp.Expr:
    """The value of a tree, as it is typed."""
    match tree:
        case Amount(quantity):
            return scope.amount(quantity)
        case Name(text):
            return scope.value(text)
        case Negative(operand):
            return -evaluate(operand, scope)
        case Group((item,)):
            return evaluate(item, scope)
        case Power(base, exponent):
            return bounded_power(evaluate(base, scope), evaluate(exponent, scope))
        case Row(items):
            return sp.Mul(*_factors(items, scope))
        case Chain():
            return _chain(tree, scope)
    raise InputError("Il faut ici une seule expression.", "Retirez le « ; » ou le signe de comparaison.")


def _chain(chain: Chain, scope: Resolver) -> sp.Expr:
    total = evaluate(chain.operands[0], scope)
    for operator, operand in zip(chain.operators, chain.operands[1:], strict=True):
        row = operand.operand if isinstance(operand, Negative) else operand
        if operator == "/" and isinstance(row, Row):
            factors = _factors(row.items, scope)
            total = scope.divide_by_row(total, factors) if len(factors) > 1 else total / factors[0]
            total = total if row is operand else -total
            continue
        value = evaluate(operand, scope)
        if operator in "+-":
            total = total + value if operator == "+" else total - value
        else:
            total = total * value if operator == "*" else total / value
    return total


def _factors(items: Sequence[Tree], scope: Resolver) -> list[sp.Expr]:
    factors, index = [], 0
    while index < len(items):
        if index and isinstance(items[index - 1], Amount) and isinstance(items[index], Amount):
            raise InputError("Deux nombres se suivent sans opérateur.", "Ajoutez « * », « + » ou « ; ».")
        call = _call(items[index], items[index + 1], scope) if index + 1 < len(items) else None
        factors.append(evaluate(items[index], scope) if call is None else call)
        index += 1 if call is None else 2
    return factors


def _call(head: Tree, tail: Tree, scope: Resolver) -> sp.Expr | None:
    """The value of v(B)^2, sin alpha or cos^2(alpha); None for a product such as F(L - a)."""
    exponents = []
    if isinstance(head, Power):
        exponents.append(head.exponent)
        head = head.base
    if isinstance(tail, Power) and isinstance(tail.base, Group):
        exponents.append(tail.exponent)
        tail = tail.base
    if not isinstance(head, Name):
        return None
    value = scope.query(head.text, tail.items) if isinstance(tail, Group) else None
    if value is None and head.text.lower() in FUNCTIONS and not scope.knows(head.text):
        value = _function(head.text.lower(), tail, scope)
    if value is not None:
        for exponent in exponents:
            value = bounded_power(value, evaluate(exponent, scope))
    return value


def _function(name: str, tail: Tree, scope: Resolver) -> sp.Expr:
    arguments = [evaluate(item, scope) for item in (tail.items if isinstance(tail, Group) else (tail,))]
    if len(arguments) > 1 and name not in ("min", "max"):
        raise InputError(f"La fonction « {name} » ne prend qu'un argument.", "Retirez le « ; ».")
    for argument in arguments:
        if argument.is_number and not (argument.is_real and (name != "exp" or abs(argument) < 100)):
            raise InputError(
                f"L'argument de « {name} » est démesuré ou n'est pas réel.", "Vérifiez la formule."
            )
        if name in ("sin", "cos", "tan") and argument.is_Rational and abs(argument) > 7:
            raise InputError(f"L'angle {argument} n'a pas d'unité.", f"Écrivez « {name}({argument}°) ».")
    try:
        return FUNCTIONS[name](*arguments)
    except (ValueError, TypeError):
        raise InputError(f"« {name} » n'a pas de valeur réelle ici.", "Vérifiez la formule.") from None


def bounded_power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    """A power, refused before it is computed if it would be huge."""
    refusal = InputError("Cette puissance est démesurée.", f"Un exposant ne dépasse pas {MAX_EXPONENT}.")
    if exponent.is_number:
        inner = max((abs(p.exp) for p in base.atoms(sp.Pow) if p.exp.is_Rational), default=1)
        bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sp.Rational)), default=1)
        if not exponent.is_Rational or exponent.q > 1000 or abs(exponent) * bits > MAX_NUMBER_BITS:
            raise refusal
        if not base.is_Rational and abs(exponent) * inner > MAX_EXPONENT:
            raise refusal
    elif exponent.has(sp.Pow, sp.exp) or any(abs(n) > MAX_EXPONENT for n in exponent.atoms(sp.Rational)):
        raise refusal
    return base**exponent
