"""What is known of the symbols of a problem: dimensions, values, hypotheses, hence signs."""

import math
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from statistics import median

import numpy as np
import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.numeric import Values, compute
from symrdm.algebra.units import UNIT_DIMENSIONS, UNIT_VALUES
from symrdm.algebra.valuation import Valuation
from symrdm.errors import InputError

SAMPLES = 4000


class _NoValue(Exception):
    """A symbol that is neither a datum nor a result, such as x or an unsolved unknown."""


@dataclass(frozen=True, eq=False)
class Facts:
    """Literal data are positive, literal angles acute.

    A sign that depends on them is read off a seeded cloud of values that satisfy the hypotheses. The first
    point of the cloud has pleasant proportions: figures and assumptions use it.
    """

    dimensions: Mapping[sp.Symbol, Dimension]
    definitions: Mapping[sp.Symbol, sp.Expr]  # an SI number, or an expression in other symbols
    literals: tuple[sp.Symbol, ...] = ()
    hypotheses: tuple[sp.Expr, ...] = ()  # each is positive
    # The values that a later step will find for data still open: they are then the typical ones.
    expected: Mapping[sp.Symbol, float] = field(default_factory=dict)
    _known: dict[sp.Symbol, Values] = field(default_factory=dict, repr=False)

    @staticmethod
    def of(
        dimensions: Mapping[sp.Symbol, Dimension],
        definitions: Mapping[sp.Symbol, sp.Expr],
        literals: tuple[sp.Symbol, ...] = (),
    ) -> "Facts":
        return Facts({**UNIT_DIMENSIONS, **dimensions}, {**UNIT_VALUES, **definitions}, literals)

    def declaring(self, dimensions: Mapping[sp.Symbol, Dimension]) -> "Facts":
        return replace(self, dimensions={**self.dimensions, **dimensions})

    def defining(self, symbol: sp.Symbol, expr: sp.Expr) -> "Facts":
        is_new = symbol not in self.literals and symbol not in self.definitions
        return replace(
            self,
            definitions={**self.definitions, symbol: expr},
            literals=tuple(literal for literal in self.literals if literal != symbol),
            _known=dict(self._known) if is_new else {},
        )

    def assuming(self, positive: sp.Expr) -> "Facts":
        return replace(self, hypotheses=(*self.hypotheses, positive), _known={})

    def expecting(self, values: Mapping[sp.Symbol, float]) -> "Facts":
        return replace(self, expected=values, _known={})

    def is_foreseen(self, symbol: sp.Symbol) -> bool:
        """Whether its typical value is its real one: it rests on numbers and on expected values alone."""
        if symbol in self.definitions:
            return all(map(self.is_foreseen, self.definitions[symbol].free_symbols))
        return symbol in self.expected

    def valuations(self) -> Iterator[Valuation]:
        """The data's values; for literal data, each point of the cloud, the typical one first."""
        cloud = self._cloud()
        for rank in range(max(map(np.size, cloud.values()), default=1)):
            yield Valuation(self.definitions, {s: float(values[rank]) for s, values in cloud.items()})

    def along(self, variable: sp.Symbol, start: sp.Expr, end: sp.Expr) -> "Facts":
        """The same facts, with a variable that runs between two bounds."""
        low, high = self.values(start), self.values(end)
        if low is None or high is None:
            return self
        count = max(np.size(low), np.size(high), *(np.size(value) for value in self._cloud().values()))
        shares = (0.5 + 0.6180339887 * np.arange(count if count > 1 else 64)) % 1
        return replace(self, _known={**self._known, variable: low + shares * (high - low)})

    def dimension(self, expr: sp.Expr) -> Dimension:
        return dim.dimension_of(expr, self.dimensions)

    def values(self, expr: sp.Expr) -> Values | None:
        """One SI value, or one for each point of the cloud; None if some symbol has none."""
        try:
            return compute(expr, self._value_of)
        except _NoValue:
            return None

    def holds(self, positive: sp.Expr) -> Values:
        """At which points of the cloud an expression is positive."""
        values = self.values(positive)
        return values is not None and values > 0

    def number(self, expr: sp.Expr) -> float | None:
        """The SI value, when the data give one."""
        values = self.values(expr)
        return None if values is None or np.ndim(values) else float(values)

    def typical(self, expr: sp.Expr, at: Mapping[sp.Symbol, Values] | None = None) -> Values:
        """The SI value with plausible numbers for literal data; `at` gives x a value or an array of them."""
        given = at or {}

        def value_of(symbol: sp.Symbol) -> Values:
            if symbol in given:
                return given[symbol]
            if symbol in self.definitions and self.values(symbol) is None:
                return compute(self.definitions[symbol], value_of)
            return np.ravel(self._value_of(symbol))[0]

        return compute(expr, value_of)

    def sign(self, expr: sp.Expr) -> int | None:
        """+1, −1 or 0; None when the data and hypotheses leave it open."""
        values = self.values(expr)
        if values is None:
            return None
        low, high = (values.min(), values.max()) if isinstance(values, np.ndarray) else (values, values)
        if low < 0 < high or math.isnan(low):
            return None
        return 1 if high > 0 else -1 if low < 0 else 0

    def _value_of(self, symbol: sp.Symbol) -> Values:
        if symbol not in self._known:
            if symbol in self.definitions:
                self._known[symbol] = compute(self.definitions[symbol], self._value_of)
            elif symbol in self.literals:
                self._known.update(self._draw_cloud())
            else:
                raise _NoValue
        return self._known[symbol]

    def _cloud(self) -> dict[sp.Symbol, Values]:
        return {symbol: self._value_of(symbol) for symbol in self.literals}

    def _draw_cloud(self) -> dict[sp.Symbol, Values]:
        cloud = {symbol: self._draw(symbol, rank) for rank, symbol in enumerate(self.literals)}

        def value_of(symbol: sp.Symbol) -> Values:
            return cloud[symbol] if symbol in cloud else compute(self.definitions[symbol], value_of)

        for _ in range(4):
            for hypothesis in self.hypotheses:
                self._repair(hypothesis, cloud, compute(hypothesis, value_of) + np.zeros(SAMPLES))
        for symbol in cloud.keys() & self.expected.keys():
            cloud[symbol][0] = self.expected[symbol]
        valid = np.ones(SAMPLES, dtype=bool)
        for hypothesis in self.hypotheses:
            valid &= compute(hypothesis, value_of) > 0
        if valid.sum() < 20:
            raise InputError(
                "Les hypothèses et l'ordre des points se contredisent.",
                "Vérifiez « hypothèses » et l'ordre des points de chaque « ligne ».",
            )
        return {symbol: values[valid] for symbol, values in cloud.items()}

    def _draw(self, symbol: sp.Symbol, rank: int) -> Values:
        random = np.random.default_rng(zlib.crc32(symbol.name.encode()))
        dimension = self.dimensions[symbol]
        if dimension == dim.NUMBER and dimension.angle:
            return np.concatenate(([0.6 + 0.07 * (rank % 5)], random.uniform(0, np.pi / 2, SAMPLES - 1)))
        powers = random.uniform(-1, 1, SAMPLES) * random.choice((0.5, 1.5, 5.0), SAMPLES)
        powers[0] = 0.045 * (rank % 4) + 0.003 * rank
        force, length = self._scale(dim.FORCE), self._scale(dim.LENGTH)
        return 10**powers * force ** float(dimension.force) * length ** float(dimension.length)

    def _scale(self, dimension: Dimension) -> float:
        """The size of the numeric data of a dimension, which literal ones should resemble."""
        given = [(s, v) for s, v in self.definitions.items() if v.is_number and s not in UNIT_VALUES]
        sizes = [
            abs(float(value)) for symbol, value in given if value and self.dimensions[symbol] == dimension
        ]
        return median(sizes) if sizes else 1.0

    def _repair(self, hypothesis: sp.Expr, cloud: dict[sp.Symbol, Values], margin: Values) -> None:
        """Move one datum to where a hypothesis holds: rejection alone starves on a < b < c < …"""
        slopes = {s: hypothesis.diff(s) for s in self.literals if hypothesis.has(s)}
        linear = sorted((s for s in slopes if slopes[s].is_number and slopes[s]), key=lambda s: -slopes[s])
        if not linear:
            return
        symbol, slope = linear[0], float(slopes[linear[0]])
        bound = cloud[symbol] - margin / slope
        ratio = 10 ** np.random.default_rng(zlib.crc32(str(hypothesis).encode())).uniform(-3, 1, SAMPLES)
        ratio[0] = 0.6
        faulty = margin <= 0
        faulty[0] = margin[0] <= 0.3 * abs(slope * bound[0])
        moved = bound * (1 + ratio) if slope > 0 else bound / (1 + ratio)
        cloud[symbol] = np.where(faulty & (moved > 0), moved, cloud[symbol])
