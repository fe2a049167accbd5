"""Sets of values for literal data that satisfy the hypotheses: a typical one, then others, near and far."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from random import Random
from statistics import median

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.units import UNIT_VALUES
from symrdm.errors import InputError

Point = dict[sp.Symbol, float]

_SPREADS = (0.5, 1.5, 0.5, 5.0)  # in decades around the typical values, for each point in turn
_SEARCH = 4000  # moves towards a point that satisfies the hypotheses
_MODULUS = 1e11  # Pa


def usual_sizes(
    literals: Sequence[sp.Symbol],
    dimensions: Mapping[sp.Symbol, Dimension],
    definitions: Mapping[sp.Symbol, sp.Expr],
) -> Point:
    """The size of each literal datum: that of the numeric data of its kind, else what suits the others."""
    given: dict[Dimension, list[float]] = {}
    for symbol, value in definitions.items():
        if value.is_Number and value and symbol not in UNIT_VALUES and symbol in dimensions:
            given.setdefault(dimensions[symbol], []).append(abs(float(value)))
    sizes = {kind: median(values) for kind, values in given.items() if kind != dim.NUMBER}
    length = sizes.get(dim.LENGTH, 1.0)
    loads = ((dim.FORCE, 1.0), (dim.LINE_LOAD, length), (dim.MOMENT, 1 / length), (dim.MASS, 10.0))
    force = next((sizes[kind] * lever for kind, lever in loads if kind in sizes), None)
    # With nothing to resemble, all sizes are alike, and no term of a formula dwarfs the others.
    if any(kind in sizes for kind in (dim.STRESS, dim.AREA, dim.SECOND_MOMENT)) or force:
        force = force or 1000.0
        slender = {dim.STRESS: _MODULUS, dim.AREA: (length / 40) ** 2, dim.SECOND_MOMENT: (length / 40) ** 4}
        sizes = {**slender, dim.STRESS * dim.SECOND_MOMENT: _MODULUS * (length / 40) ** 4, **sizes}

    def size(kind: Dimension) -> float:
        return sizes.get(kind) or float((force or 1.0) ** float(kind.force) * length ** float(kind.length))

    return {symbol: size(dimensions[symbol]) for symbol in literals}


class Cloud:
    """Points are drawn when first asked for. They depend on the order of the data, never on their names."""

    def __init__(
        self,
        sizes: Point,
        angles: Collection[sp.Symbol],
        hypotheses: Sequence[sp.Expr],
        value: Callable[[sp.Expr, Point], float],
        expected: Mapping[sp.Symbol, float],
    ) -> None:
        self._sizes, self._angles, self._hypotheses, self._value = sizes, angles, hypotheses, value
        self._levers = [(h, *lever) for h in hypotheses if (lever := _lever(h, list(sizes)))]
        self._random = Random(0)
        self.acute = frozenset(angles)  # all the literal angles, but those that are known to be wider
        self._points = [self._typical({s: value for s, value in expected.items() if s in sizes})]

    def __getitem__(self, rank: int) -> Point:
        while len(self._points) <= rank:
            self._points.append(self._another(_SPREADS[len(self._points) % len(_SPREADS)]))
        return self._points[rank]

    def _typical(self, expected: Point) -> Point:
        pleasant = {}
        for rank, (symbol, size) in enumerate(self._sizes.items()):
            apart = size * 10 ** (0.0017 + 0.045 * (rank % 4) + 0.003 * rank)  # equal to no other datum
            pleasant[symbol] = 0.6 + 0.07 * (rank % 5) if symbol in self._angles else apart
        for fixed in (expected, {}) if expected else ({},):
            acute = [angle for angle in self._angles if 0 < fixed.get(angle, 1) < math.pi / 2]
            bound = [angle for angle in acute if any(h.has(angle) for h in self._hypotheses)]
            for wide in dict.fromkeys([(), *((angle,) for angle in bound), tuple(bound)]):
                self.acute = frozenset(acute).difference(wide)
                start = self._repaired({**pleasant, **fixed}, 0.3, lambda: 0.6, fixed)
                if (point := self._searched(start, fixed)) is not None:
                    return point
        raise InputError(
            "Les hypothèses et l'ordre des points se contredisent.",
            "Vérifiez « hypothèses » et l'ordre des points de chaque « ligne ».",
        )

    def _another(self, spread: float) -> Point:
        uniform = self._random.uniform
        for _ in range(3):
            point = {s: size * 10 ** uniform(-spread, spread) for s, size in self._sizes.items()}
            point |= {s: uniform(0, math.pi / 2) for s in self._sizes if s in self._angles}
            if self._is_valid(self._repaired(point, 0.0, lambda: 10 ** uniform(-2.5, 1))):
                return point
        point = self._points[-1]  # the region is too thin to be hit: walk inside it
        for _ in range(12):
            moved = self._moved(point, list(point))
            point = moved if self._is_valid(moved) else point
        return point

    def _repaired(
        self, point: Point, room: float, ratio: Callable[[], float], fixed: Collection[sp.Symbol] = ()
    ) -> Point:
        """Move one datum to where each hypothesis holds: rejection alone starves on a < b < c < …"""
        for _ in range(4 + len(self._levers)):
            before = dict(point)
            for hypothesis, symbol, slope in self._levers:
                margin = self._value(hypothesis, point)
                bound = point[symbol] - margin / slope
                if margin <= room * abs(slope * bound) and bound > 0 and symbol not in fixed:
                    point[symbol] = bound * (1 + ratio()) if slope > 0 else bound / (1 + ratio())
            if point == before:
                break
        return point

    def _searched(self, point: Point, fixed: Collection[sp.Symbol]) -> Point | None:
        free = [symbol for symbol in point if symbol not in fixed]
        for _ in range(_SEARCH if free else 0):
            if self._is_valid(point):
                break
            point = min(self._moved(point, free), point, key=self._shortfall)
        return point if self._is_valid(point) else None

    def _moved(self, point: Point, free: list[sp.Symbol]) -> Point:
        """Some data multiplied by one factor, which keeps their ratios."""
        factor = math.exp(self._random.gauss(0, 1) * 10 ** self._random.uniform(-4, 0.7))
        chosen = self._random.sample(free, self._random.choice((1, self._random.randint(1, len(free)))))
        moved = {symbol: point[symbol] * factor for symbol in chosen}
        return point | {s: value for s, value in moved.items() if 1e-9 < value / self._sizes[s] < 1e9}

    def _is_valid(self, point: Point) -> bool:
        are_acute = all(point[angle] < math.pi / 2 for angle in self.acute)
        return are_acute and all(self._value(hypothesis, point) > 0 for hypothesis in self._hypotheses)

    def _shortfall(self, point: Point) -> float:
        """How far the hypotheses are from holding, each relative to the size of its terms."""
        total = sum(max(0.0, point[angle] - math.pi / 2 + 1e-6) for angle in self.acute)
        for hypothesis in self._hypotheses:
            terms = [self._value(term, point) for term in sp.Add.make_args(hypothesis)]
            share = sum(terms) / (sum(map(abs, terms)) or 1.0)
            total += 2.0 if math.isnan(share) else max(0.0, 1e-7 - share) ** 2
        return total


def _lever(hypothesis: sp.Expr, literals: list[sp.Symbol]) -> tuple[sp.Symbol, float] | None:
    """The datum that raises a hypothesis most steeply and at a constant rate, and that rate."""
    slopes = {symbol: hypothesis.diff(symbol) for symbol in literals if hypothesis.has(symbol)}
    linear = [(symbol, float(slope)) for symbol, slope in slopes.items() if slope.is_number and slope]
    return max(linear, key=lambda pair: pair[1], default=None)
