"""Whether polynomials can all be positive, for positive variables: a cylindrical decomposition.

The inequalities are strict, so their solutions fill an open cell, and one rational point of each cell tells.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations, pairwise
from typing import Any

import flint

from symrdm.algebra.proving.polynomials import (
    Polynomial,
    Unproved,
    bounded,
    coefficients,
    common_sign,
    factorised,
    over_rationals,
    variables_of,
)

_MAX_WALLS = 30
_MAX_EFFORT = 5000  # cells visited and intervals halved
_MAX_ELIMINATION = 2500  # terms × degrees × variables, for one resultant

Level = tuple[int, list[Any]]  # a variable, and the polynomials whose roots cut its axis
Point = dict[int, Any]


def can_be_positive(system: Sequence[Polynomial]) -> bool:
    """Exact; `Unproved` when there are too many cells to tell."""
    levels = _projected(system)
    held = set().union(*map(variables_of, system))
    # No wall depends on the other variables, so any value will do for them.
    start = dict.fromkeys(held - {rank for rank, _ in levels}, flint.fmpq(1))
    effort = 0

    def spend(amount: int) -> None:
        nonlocal effort
        effort += amount
        if effort > _MAX_EFFORT:
            raise Unproved

    def search(pending: list[Any], point: Point, depth: int) -> bool:
        spend(2)
        pending = [polynomial.subs(point) for polynomial in pending] if point else pending
        if any(common_sign(polynomial.coeffs()) in (0, -1) for polynomial in pending):
            return False
        if all(common_sign(polynomial.coeffs()) == 1 for polynomial in pending):
            return True
        rank, walls = levels[depth]
        values = _between_roots([wall.subs(point) if point else wall for wall in walls], rank, spend)
        return any(search(pending, {**point, rank: value}, depth + 1) for value in values)

    return search([over_rationals(polynomial) for polynomial in system], start, 0)


def _projected(system: Sequence[Polynomial]) -> list[Level]:
    """Each variable with its walls, which hold only that variable and those before it."""
    levels: list[Level] = []
    walls = _walls(system)
    while walls:
        rank = _easiest(walls)
        own = [wall for wall in walls if wall.degrees()[rank]]
        levels.insert(0, (rank, [over_rationals(wall) for wall in own]))
        shadows = [wall for wall in walls if not wall.degrees()[rank]]
        if any(len(variables_of(wall)) > 1 for wall in own):
            shadows += _shadows(own, rank)
        walls = _walls(shadows)
    return levels


def _easiest(walls: list[Polynomial]) -> int:
    degrees = [wall.degrees() for wall in walls]
    held = sorted(set().union(*map(variables_of, walls)))
    return min(held, key=lambda rank: (max(d[rank] for d in degrees), sum(d[rank] for d in degrees)))


def _shadows(walls: list[Polynomial], rank: int) -> Iterator[Polynomial]:
    """Where a root in one variable reaches zero or infinity, or meets another."""
    for wall in walls:
        terms = coefficients(wall, rank)
        yield from (terms[0], terms[-1])
        if len(terms) > 2:
            yield _resultant(wall, wall.derivative(rank), rank)
    for first, second in combinations(walls, 2):
        yield _resultant(first, second, rank)


def _resultant(first: Polynomial, second: Polynomial, rank: int) -> Polynomial:
    degrees = first.degrees()[rank] + second.degrees()[rank]
    held = variables_of(first) | variables_of(second)
    if (len(first) + len(second)) * degrees * len(held) > _MAX_ELIMINATION:
        raise Unproved
    return bounded(first.resultant(second, rank))


def _walls(polynomials: Iterable[Polynomial]) -> list[Polynomial]:
    """Their distinct factors that may vanish."""
    walls: list[Polynomial] = []
    for polynomial in polynomials:
        if common_sign(polynomial.coeffs()) is None:
            factors = (base for base, _ in factorised(polynomial)[1])
            walls += [base for base in factors if common_sign(base.coeffs()) is None and base not in walls]
        if len(walls) > _MAX_WALLS:
            raise Unproved
    return walls


def _between_roots(walls: list[Any], rank: int, spend: Callable[[int], None]) -> list[Any]:
    """A rational in each of the intervals into which polynomials in one variable cut the positive axis."""
    whole = flint.fmpq_poly([1])
    for wall in walls:
        terms = {int(powers[rank]): number for powers, number in wall.to_dict().items()}
        whole *= flint.fmpq_poly([terms.get(n, 0) for n in range(min(terms), max(terms) + 1)])
    whole //= whole.gcd(whole.derivative())
    reach = flint.fmpq(2) ** (whole.numer().height_bits() + 1)  # no root is beyond it, or below its inverse
    points: list[Any] = []
    pending = [(1 / reach, reach)]
    while pending:
        low, high = pending.pop()
        spend(1 + whole.degree() ** 2 // 50)
        count = _most_roots(whole, low, high)
        if count > 1 or (count and high > 4 * low):
            middle = _middle(low, high)
            while not whole(middle):
                middle = (middle + high) / 2
            pending += [(middle, high), (low, middle)]
        elif count:
            points += [high] if points else [low, high]
    return points or [flint.fmpq(1)]


def _most_roots(polynomial: Any, low: Any, high: Any) -> int:
    """Descartes' rule of signs between two bounds; it is exact when it gives 0 or 1."""
    on_unit = polynomial(flint.fmpq_poly([low, high - low])).numer()
    on_axis = flint.fmpz_poly(on_unit.coeffs()[::-1])(flint.fmpz_poly([1, 1]))
    return sum(a != b for a, b in pairwise(number > 0 for number in on_axis.coeffs() if number))


def _middle(low: Any, high: Any) -> Any:
    """Halfway, in powers of two where the bounds are far apart."""
    if high <= 8 * low:
        return (low + high) / 2
    exponents = (end.p.bit_length() - end.q.bit_length() for end in (low, high))
    return flint.fmpq(2) ** (sum(exponents) // 2)
