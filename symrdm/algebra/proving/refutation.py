"""Show that polynomials in positive variables are never all positive at once.

Each step replaces a system by cases that cover its solutions, so a refutation is a proof.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import flint

from symrdm.algebra.proving.cells import can_be_positive
from symrdm.algebra.proving.polynomials import (
    Polynomial,
    Ratio,
    Unproved,
    coefficients,
    common_sign,
    factorised,
    over_integers,
    variables_of,
)

_MAX_STEPS = 200
_NOISE = flint.fmpq(2, 10**12)  # as for plain numbers: a sum this small beside its terms is zero


@dataclass(frozen=True, eq=False)
class Root:
    """A variable that stands for a root of `inside`, or for its absolute value when the order is 1."""

    rank: int
    order: int
    inside: Ratio


@dataclass(frozen=True, eq=False)
class System:
    """Polynomials that must all be positive, and the roots that they hold."""

    positive: Sequence[Polynomial]
    roots: Sequence[Root]  # each may hold those before it

    def with_value(self, rank: int, value: Ratio) -> "System":
        """The same system, with a value for the variable of this rank."""
        return System(
            [Ratio.of(polynomial).with_value(rank, value).signed for polynomial in self.positive],
            [replace(r, inside=r.inside.with_value(rank, value)) for r in self.roots if r.rank != rank],
        )

    def adding(self, *positive: Polynomial) -> "System":
        """The same system, with more conditions."""
        return System([*self.positive, *positive], self.roots)

    def without(self, gone: Polynomial) -> "System":
        """The same system, less one condition."""
        return System([polynomial for polynomial in self.positive if polynomial is not gone], self.roots)


class Refuter:
    """`constants` gives the positive value of the variables that stand for irrational numbers."""

    def __init__(self, constants: Mapping[int, float]) -> None:
        self.constants = {rank: flint.fmpq(*value.as_integer_ratio()) for rank, value in constants.items()}
        self.steps = 0

    def refutes(self, system: System) -> bool:
        """Whether the system is shown to have no solution; `Unproved` when that takes too long."""
        self.steps += 1
        if self.steps > _MAX_STEPS:
            raise Unproved
        positive: list[Polynomial] = []
        for polynomial in map(self._essential, system.positive):
            if polynomial.is_constant() and not polynomial.is_one():
                return True
            if -polynomial in positive:
                return True
            if not polynomial.is_one() and polynomial not in positive:
                positive.append(polynomial)
        system = System(sorted(positive, key=len), _needed(system.roots, positive))
        if not positive:
            return False
        if (simpler := self._without_a_bound(system)) is not None:
            return self.refutes(simpler)
        if system.roots:
            return all(map(self.refutes, self._root_cases(system)))
        context = positive[0].context()
        return not can_be_positive([over_integers(self._terms(p), context) for p in positive])

    def _terms(self, polynomial: Polynomial) -> dict[tuple[int, ...], Any]:
        """Its coefficients, once the constants have their values."""
        parts = defaultdict(list)
        for powers, number in polynomial.to_dict().items():
            others, value = list(powers), flint.fmpq(number)
            for rank, constant in self.constants.items():
                value *= constant ** int(powers[rank])
                others[rank] = 0
            parts[tuple(others)].append(value)
        return {key: sum(own) for key, own in parts.items() if abs(sum(own)) > _NOISE * max(map(abs, own))}

    def _sign(self, polynomial: Polynomial) -> int | None:
        sign = common_sign(polynomial.coeffs())
        if sign is None and not variables_of(polynomial).isdisjoint(self.constants):
            return common_sign(list(self._terms(polynomial).values()))
        return sign

    def _essential(self, polynomial: Polynomial) -> Polynomial:
        """Without its squares and its factors of plain sign: what is left is positive if the whole is."""
        one = polynomial.context().constant(1)
        if (sign := self._sign(polynomial)) is not None:
            return one * sign
        number, powers = factorised(polynomial)
        kept = one if number > 0 else -one
        for base, power in powers:
            sign = self._sign(base)
            kept *= sign**power if sign is not None else base if power % 2 else 1
        return kept

    def _without_a_bound(self, system: System) -> System | None:
        """b > a goes if b is written a + t, and b < a if it is written a/(1 + t), with t positive."""
        ranks = {root.rank for root in system.roots}
        bounds = []
        for polynomial in system.positive:
            degrees, held = polynomial.degrees(), variables_of(polynomial)
            for rank in sorted(held - self.constants.keys()) if held.isdisjoint(ranks) else ():
                if degrees[rank] == 1:
                    rest, slope = coefficients(polynomial, rank)
                    if (sign := self._sign(slope)) and self._sign(rest) == -sign:
                        bounds.append((sign, polynomial, rank, Ratio.of(-rest, slope)))
            if bounds:
                sign, _, rank, bound = max(bounds, key=lambda b: (b[0], b[3].below.is_constant()))
                fresh = Ratio.of(polynomial.context().gen(rank))
                value = bound + fresh if sign > 0 else bound / (fresh + 1)
                return system.without(polynomial).with_value(rank, value)
        return None

    def _root_cases(self, system: System) -> Iterator[System]:
        first = next((root for root in system.roots if _is_plain_absolute(root, system)), None)
        if first is not None:
            # What is inside is zero either everywhere or on no open set, and the solutions are an open set.
            if self._sign(first.inside.above) == 0:
                yield system.with_value(first.rank, first.inside * 0)
                return
            for value in (first.inside, -first.inside):
                yield system.with_value(first.rank, value).adding(value.signed)
            return
        root = system.roots[-1]
        for polynomial in system.positive:
            if polynomial.degrees()[root.rank] and (cases := _raised(polynomial, root)) is not None:
                yield from (system.without(polynomial).adding(*case) for case in cases)
                return
        yield System(system.positive, system.roots[:-1])  # it is then any positive number


def _needed(roots: Sequence[Root], positive: list[Polynomial]) -> list[Root]:
    held = set().union(*map(variables_of, positive)) if roots else set()
    needed: list[Root] = []
    for root in reversed(roots):
        if root.rank in held:
            needed.insert(0, root)
            held |= variables_of(root.inside.above) | variables_of(root.inside.below)
    return needed


def _is_plain_absolute(root: Root, system: System) -> bool:
    held = variables_of(root.inside.above) | variables_of(root.inside.below)
    return root.order == 1 and held.isdisjoint(other.rank for other in system.roots)


def _raised(polynomial: Polynomial, root: Root) -> list[list[Polynomial]] | None:
    """The cases, free of the root r, in which a + b·rᵐ is positive; None if it has more terms."""
    order, inside = (2, root.inside**2) if root.order == 1 else (root.order, root.inside)
    by_power: dict[int, Ratio] = {}
    for power, coefficient in enumerate(coefficients(polynomial, root.rank)):
        term = Ratio.of(coefficient) * inside ** (power // order)
        by_power[power % order] = term + by_power.get(power % order, 0)
    terms = [(power, term) for power, term in by_power.items() if term.above]
    if len(terms) != 2:
        return None if len(terms) > 2 else [[term.signed] for _, term in terms]
    (low, a), (high, b) = terms
    left, right = a**order, b**order * inside ** (high - low)
    if order % 2:
        return [[(left + right).signed]]
    gap = (left - right).signed
    return [[a.signed, b.signed], [a.signed, gap], [b.signed, -gap]]
