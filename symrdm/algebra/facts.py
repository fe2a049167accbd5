"""What is known of the symbols of a problem: dimensions, values, hypotheses, hence signs."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.numeric import Values, compute, compute_float, symbols_of, vanishes
from symrdm.algebra.proving.cloud import Cloud, Point, usual_sizes
from symrdm.algebra.proving.translation import Setting, proves
from symrdm.algebra.units import UNIT_DIMENSIONS, UNIT_VALUES
from symrdm.algebra.valuation import Valuation

SAMPLES = 400  # points in the cloud
_GLANCE = 32  # of which so many make a sign likely
_BEFORE_PROOF = 8  # and so many are tried before a proof is

# Irrational steps spread each running variable evenly, and independently of the next.
_STEPS = (0.6180339887, 0.4142135624, 0.7320508076)
_NOTHING: frozenset[sp.Symbol] = frozenset()


class _NoValue(Exception):
    """A symbol that is neither a datum nor a result, such as x or an unsolved unknown."""


@dataclass
class _Memory:
    """What has been worked out. It stays true when more symbols get a value."""

    cloud: list[Cloud] = field(default_factory=list)  # at most one, shared by all the copies
    sources: dict[sp.Symbol, frozenset[sp.Symbol]] = field(default_factory=dict)
    values: dict[sp.Symbol, dict[int, float]] = field(default_factory=dict)  # by rank in the cloud
    signs: dict[sp.Expr, int | None] = field(default_factory=dict)

    def copy(self) -> "_Memory":
        return _Memory(self.cloud, dict(self.sources), dict(self.values), dict(self.signs))


@dataclass(frozen=True, eq=False)
class Facts:
    """Literal data are positive, and literal angles acute unless the hypotheses forbid it.

    A sign that depends on them is proved. A seeded cloud of values that satisfy the hypotheses only disproves
    one; its first point has pleasant proportions: figures and assumptions use it.
    """

    dimensions: Mapping[sp.Symbol, Dimension]
    definitions: Mapping[sp.Symbol, sp.Expr]  # an SI number, or an expression in other symbols
    literals: tuple[sp.Symbol, ...] = ()
    hypotheses: tuple[sp.Expr, ...] = ()  # each is positive
    # The values that a later step will find for data still open: they are then the typical ones.
    expected: Mapping[sp.Symbol, float] = field(default_factory=dict)
    ranges: Mapping[sp.Symbol, tuple[sp.Expr, sp.Expr]] = field(default_factory=dict)  # of running variables
    _memory: _Memory = field(default_factory=_Memory, repr=False)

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
            _memory=self._memory.copy() if is_new and symbol not in self.ranges else _Memory(),
        )

    def assuming(self, positive: sp.Expr) -> "Facts":
        return replace(self, hypotheses=(*self.hypotheses, positive), _memory=_Memory())

    def expecting(self, values: Mapping[sp.Symbol, float]) -> "Facts":
        return replace(self, expected=values, _memory=_Memory())

    def is_foreseen(self, symbol: sp.Symbol) -> bool:
        """Whether its typical value is its real one: it rests on numbers and on expected values alone."""
        if symbol in self.definitions:
            return all(map(self.is_foreseen, self.definitions[symbol].free_symbols))
        return symbol in self.expected

    def valuations(self) -> Iterator[Valuation]:
        """The data's values; for literal data, each point of the cloud, the typical one first."""
        for rank in range(SAMPLES if self.literals else 1):
            yield Valuation(self.definitions, self._cloud()[rank] if self.literals else {})

    def along(self, variable: sp.Symbol, start: sp.Expr, end: sp.Expr) -> "Facts":
        """The same facts, with a variable that runs between two bounds."""
        start, end = sp.S(start), sp.S(end)
        if not all(self.has_value(bound) and variable not in self._sources(bound) for bound in (start, end)):
            return self
        memory = _Memory(self._memory.cloud) if self.has_value(variable) else self._memory.copy()
        return replace(self, ranges={**self.ranges, variable: (start, end)}, _memory=memory)

    def dimension(self, expr: sp.Expr) -> Dimension:
        return dim.dimension_of(expr, self.dimensions)

    def has_value(self, expr: sp.Expr) -> bool:
        """Whether each of its symbols is a datum, literal or not, a result, or a running variable."""
        try:
            self._sources(expr)
        except _NoValue:
            return False
        return True

    def values(self, expr: sp.Expr) -> Values | None:
        """One SI value, or a NumPy array with one for each point of the cloud; None if some symbol has none."""
        if not self.has_value(expr):
            return None
        if not self._sources(expr):
            return self._at(expr, 0)
        import numpy as np

        @cache
        def value_of(symbol: sp.Symbol) -> Values:
            if not self._sources(symbol):
                return self._value_of(symbol, 0)
            if symbol in self.definitions and symbol not in self.ranges:
                return compute(self.definitions[symbol], value_of)
            return np.array([self._value_of(symbol, rank) for rank in range(SAMPLES)])

        return compute(expr, value_of)

    def holds(self, positive: sp.Expr) -> Values:
        """At which points of the cloud an expression is positive."""
        values = self.values(positive)
        return values is not None and values > 0

    def number(self, expr: sp.Expr) -> float | None:
        """The SI value, when the data give one."""
        try:
            return None if self._sources(expr) else float(self._at(expr, 0))
        except _NoValue:
            return None

    def typical(self, expr: sp.Expr, at: Mapping[sp.Symbol, Values] | None = None) -> Values:
        """The SI value with plausible numbers for literal data; `at` gives x a value or an array of them."""
        given = at or {}

        def value_of(symbol: sp.Symbol) -> Values:
            if symbol in given:
                return given[symbol]
            if symbol in self.definitions and not self.has_value(symbol):
                return compute(self.definitions[symbol], value_of)
            return self._value_of(symbol, 0)

        return compute(expr, value_of)

    def likely_sign(self, expr: sp.Expr) -> int | None:
        """The sign on a few samples. It proves nothing: it only chooses between two ways to write one thing."""
        return self._sampled_sign(expr, _GLANCE) if self.has_value(expr) else None

    def sign(self, expr: sp.Expr) -> int | None:
        """+1 (never negative), −1 (never positive) or 0 (always zero), proved; None if open, or not proved."""
        try:
            if not self._sources(expr):
                return self._sampled_sign(expr, 1)
        except _NoValue:
            return None
        signs = self._memory.signs
        if expr not in signs:
            self._cloud()  # contradictory hypotheses would prove anything: this refuses them
            signs[expr] = None  # a proof may not rest on itself
            signs[expr] = self._sign_of_parts(expr) or self._proved_sign(expr)
        return signs[expr]

    def implies(self, premises: Iterable[sp.Expr], margin: sp.Expr) -> bool:
        """Whether `margin` is proved never negative wherever all the premises are positive."""
        if not self.has_value(margin):
            return False
        if self.sign(margin) in (0, 1):
            return True
        # One that is zero throughout is a tie, and would prove anything.
        usable = [premise for premise in premises if self.has_value(premise) and self.sign(premise) != 0]
        for rank in range(_GLANCE):
            if self._at(margin, rank) < 0 and all(self._at(premise, rank) > 0 for premise in usable):
                return False
        return self._proves(margin, usable)

    def _sampled_sign(self, expr: sp.Expr, count: int) -> int | None:
        found = 0
        for rank in range(count if count > 1 and self._sources(expr) else 1):
            value = self._at(expr, rank)
            if math.isnan(value) or value * found < 0:
                return None
            found = 1 if value > 0 else -1 if value < 0 else found
        return found

    def _sign_of_parts(self, expr: sp.Expr) -> int | None:
        """What the rule of signs gives, which spares most proofs."""
        if expr.is_Symbol and expr not in self.ranges:
            if expr in self.definitions:
                return self.sign(self.definitions[expr])
            return 1 if self.expected.get(expr, 1) > 0 else None
        if expr.is_Pow and (sign := self.sign(expr.base)):
            return sign ** int(expr.exp % 2) if expr.exp.is_Integer else 1 if sign > 0 else None
        if expr.is_Mul:
            return math.prod(self.sign(factor) or 0 for factor in expr.args)
        if expr.is_Add and (sign := self._sampled_sign(expr, 1)):
            are_alike = all(self._at(term, 0) * sign >= 0 for term in expr.args)
            return sign if are_alike and all(self.sign(term) in (0, sign) for term in expr.args) else None
        return None

    def _proved_sign(self, expr: sp.Expr) -> int | None:
        likely = self._sampled_sign(expr, _BEFORE_PROOF)
        if likely is None:
            return None
        if likely:
            is_even = isinstance(expr, sp.Abs) or (expr.is_Pow and expr.exp.is_even)
            return likely if is_even or self._proves(expr if likely > 0 else -expr) else None
        if vanishes(expr) or (expr.is_Mul and any(self.sign(factor) == 0 for factor in expr.args)):
            return 0
        if expr in self.definitions and expr not in self.ranges:
            return self.sign(self.definitions[expr])
        never_negative, never_positive = self._proves(expr), self._proves(-expr)
        return int(never_negative) - int(never_positive) if never_negative or never_positive else None

    def _proves(self, margin: sp.Expr, premises: Iterable[sp.Expr] = ()) -> bool:
        others, related = [*premises, *self.hypotheses], []
        reached = set(self._sources(margin))
        while linked := [other for other in others if not reached.isdisjoint(self._sources(other))]:
            related += linked
            others = [other for other in others if other not in linked]
            reached.update(*map(self._sources, linked))
        definitions = self.definitions
        if not self.ranges.keys().isdisjoint(definitions):
            definitions = {symbol: own for symbol, own in definitions.items() if symbol not in self.ranges}
        is_literal, acute = self.literals.__contains__, self._cloud().acute
        return proves(
            margin, related, Setting(self.number, is_literal, self.sign, definitions, acute, self.ranges)
        )

    def _sources(self, expr: sp.Expr) -> frozenset[sp.Symbol]:
        """The literal data and the running variables that an expression rests on."""
        known, found = self._memory.sources, _NOTHING
        for symbol in symbols_of(expr):
            if symbol not in known:
                if symbol in self.ranges:
                    known[symbol] = frozenset((symbol,)).union(*map(self._sources, self.ranges[symbol]))
                elif symbol in self.definitions:
                    known[symbol] = self._sources(self.definitions[symbol])
                elif symbol in self.literals:
                    known[symbol] = frozenset((symbol,))
                else:
                    raise _NoValue
            if known[symbol]:
                found |= known[symbol]
        return found

    def _at(self, expr: sp.Expr, rank: int) -> float:
        return compute_float(expr, lambda symbol: self._value_of(symbol, rank))

    def _value_of(self, symbol: sp.Symbol, rank: int) -> float:
        known = self._memory.values.get(symbol)
        if known is not None and rank in known:
            return known[rank]
        if not self._sources(symbol) and rank:
            value = self._value_of(symbol, 0)
        elif symbol in self.ranges:
            start, end = (self._at(bound, rank) for bound in self.ranges[symbol])
            step = _STEPS[list(self.ranges).index(symbol) % len(_STEPS)]
            value = start + (0.5 + step * rank) % 1 * (end - start)
        elif symbol in self.definitions:
            value = self._at(self.definitions[symbol], rank)
        else:
            value = self._cloud()[rank][symbol]
        self._memory.values.setdefault(symbol, {})[rank] = value
        return value

    def _cloud(self) -> Cloud:
        if not self._memory.cloud:
            sizes = usual_sizes(self.literals, self.dimensions, self.definitions)
            kinds = {symbol: self.dimensions[symbol] for symbol in self.literals}
            angles = [symbol for symbol, kind in kinds.items() if kind == dim.NUMBER and kind.angle]
            self._memory.cloud.append(Cloud(sizes, angles, self.hypotheses, self._at_point, self.expected))
        return self._memory.cloud[0]

    def _at_point(self, expr: sp.Expr, point: Point) -> float:
        return compute_float(
            expr, lambda s: point[s] if s in point else self._at_point(self.definitions[s], point)
        )
