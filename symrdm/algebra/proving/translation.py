"""Formulas as quotients of polynomials in positive variables, and the proofs that this allows.

A function that is not algebraic becomes a variable that covers all its values, and maybe more: a proof may
then be missed, but none is wrong.
"""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce

import flint
import sympy as sp

from symrdm.algebra.proving.polynomials import Ratio, Unproved
from symrdm.algebra.proving.refutation import Refuter, Root, System

Wave = tuple[Ratio, Ratio]  # a cosine and a sine

_RING_SIZES = (12, 48)
_LARGEST_MULTIPLE = 6  # of an angle, for the addition formulas


class _RingTooSmall(Exception):
    pass


@dataclass(frozen=True)
class Setting:
    """What a proof may use. A symbol that it says nothing of is any real number."""

    number: Callable[[sp.Expr], float | None]  # the value of what holds no literal datum
    is_positive: Callable[[sp.Symbol], bool]
    sign: Callable[[sp.Expr], int | None] = lambda _: None  # proved, for what stands inside a function
    definitions: Mapping[sp.Symbol, sp.Expr] = field(default_factory=dict)
    acute: Collection[sp.Symbol] = ()
    ranges: Mapping[sp.Symbol, tuple[sp.Expr, sp.Expr]] = field(default_factory=dict)
    may_be_unreal: bool = False  # the proof is then only about the values for which the formula is real


def proves(margin: sp.Expr, premises: Sequence[sp.Expr], setting: Setting) -> bool:
    """Whether `margin` is proved real and never negative, wherever all the premises are positive."""
    if _attempt(margin, premises, setting, exact_roots=False):
        return True
    # A rounded √3 splits a double root in two; an exact one costs more cases.
    has_roots = any(_is_root_of_rational(power) for power in margin.atoms(sp.Pow))
    return has_roots and _attempt(margin, premises, setting, exact_roots=True)


def _attempt(margin: sp.Expr, premises: Sequence[sp.Expr], setting: Setting, *, exact_roots: bool) -> bool:
    for size in _RING_SIZES:
        try:
            return _Translation(setting, size, exact_roots).proves(margin, premises)
        except _RingTooSmall:
            continue
        except Unproved:
            break
    return False


def _is_root_of_rational(expr: sp.Expr) -> bool:
    return bool(expr.is_Pow and expr.base.is_Rational and expr.exp.is_Rational)


class _Translation:
    def __init__(self, setting: Setting, size: int, exact_roots: bool) -> None:
        self.exact_roots = exact_roots
        self.setting, self.context = setting, flint.fmpz_mpoly_ctx.get(("t", size))
        self.count = 0
        self.constants: dict[int, float] = {}
        self.roots: list[Root] = []
        self.domain: list[Ratio] = []  # none is negative where the formulas are real
        self.seen: dict[sp.Expr, Ratio] = {}
        self.waves: dict[sp.Expr, Wave] = {}

    def proves(self, margin: sp.Expr, premises: Sequence[sp.Expr]) -> bool:
        known = []
        for premise in premises:
            with suppress(Unproved):
                known.append(self.ratio(premise).signed)
        self.domain.clear()  # a premise that holds is real
        goal = self.ratio(margin)
        goals = [goal] if self.setting.may_be_unreal else [*self.domain, goal]
        known += [lemma.signed for lemma in self._about_angles(premises)]
        systems = (System([-goal.signed, *known], self.roots) for goal in goals)
        return all(Refuter(self.constants).refutes(system) for system in systems)

    def ratio(self, expr: sp.Expr) -> Ratio:
        if expr not in self.seen:
            self.seen[expr] = self._converted(expr)
        return self.seen[expr]

    def _converted(self, expr: sp.Expr) -> Ratio:
        if expr.is_Rational:
            return self._rational(int(expr.p), int(expr.q))
        if expr.is_Add or expr.is_Mul:
            return reduce(Ratio.__add__ if expr.is_Add else Ratio.__mul__, map(self.ratio, expr.args))
        if expr.is_Pow and expr.exp.is_Integer:
            return self.ratio(expr.base) ** int(expr.exp)
        if isinstance(expr, sp.Symbol) and expr in self.setting.definitions:
            return self.ratio(self.setting.definitions[expr])
        is_exact = self.exact_roots and _is_root_of_rational(expr)
        if not is_exact and (value := self.setting.number(expr)) is not None:
            return self._constant(value)
        if isinstance(expr, sp.Symbol):
            return self._symbol(expr)
        if expr.is_Pow and expr.exp.is_Rational:
            if expr.exp.p != 1:
                return self.ratio(sp.Pow(expr.base, sp.Rational(1, expr.exp.q), evaluate=False)) ** int(
                    expr.exp.p
                )
            self.domain.append(self.ratio(expr.base))
            return self._root(self.ratio(expr.base), int(expr.exp.q))
        if isinstance(expr, sp.Abs):
            return self._root(self.ratio(expr.args[0]), 1)
        if isinstance(expr, sp.Max | sp.Min):
            way = 1 if isinstance(expr, sp.Max) else -1
            return reduce(lambda a, b: (a + b + self._root(a - b, 1) * way) / 2, map(self.ratio, expr.args))
        if isinstance(expr, sp.sin | sp.cos | sp.tan | sp.cot):
            cosine, sine = self._wave(expr.args[0])
            if isinstance(expr, sp.sin | sp.cos):
                return sine if isinstance(expr, sp.sin) else cosine
            return sine / cosine if isinstance(expr, sp.tan) else cosine / sine
        return self._enclosed(expr)

    def _symbol(self, symbol: sp.Symbol) -> Ratio:
        if symbol in self.setting.ranges:
            return self._between(*map(self.ratio, self.setting.ranges[symbol]))
        if symbol in self.setting.acute:
            return self._between(self._rational(0), self.ratio(sp.pi / 2))
        return self._fresh() if self.setting.is_positive(symbol) else self._fresh() - self._fresh()

    def _enclosed(self, expr: sp.Expr) -> Ratio:
        """Any value between two bounds of a function."""
        if not expr.args:
            raise Unproved
        inside, one = self.ratio(expr.args[0]), self._rational(1)
        if expr.is_Pow:
            self.domain.append(inside)
            return self._fresh()
        if isinstance(expr, sp.log):
            self.domain.append(inside)
            return self._between((inside - 1) * 2 / (inside + 1), (inside - one / inside) / 2)
        if isinstance(expr, sp.floor | sp.ceiling):
            return self._between(inside, inside + (1 if isinstance(expr, sp.ceiling) else -1))
        sign = self.setting.sign(expr.args[0])
        if isinstance(expr, sp.exp):
            if sign is None:
                return self._fresh()
            return inside + 1 + self._fresh() if sign > 0 else one / (one - inside + self._fresh())
        if isinstance(expr, sp.sign):
            return self._between(one * (0 if sign == 1 else -1), one * (0 if sign == -1 else 1))
        if isinstance(expr, sp.asin | sp.acos):
            self.domain.append(one - inside**2)
        low, high = self._quarters(expr, sign)
        return self._between(self.ratio(low * sp.pi / 2), self.ratio(high * sp.pi / 2))

    def _quarters(self, angle: sp.Expr, sign: int | None) -> tuple[int, int]:
        """The quarter turns between which an inverse function lies, given the sign of its first argument."""
        if isinstance(angle, sp.acos):
            return int(sign == -1), 2 - int(sign == 1)
        if not isinstance(angle, sp.asin | sp.atan | sp.atan2):
            raise Unproved
        across = self.setting.sign(angle.args[1]) if isinstance(angle, sp.atan2) else 1
        near, far = int(across == -1), 2 - int(across == 1)
        return (near, far) if sign == 1 else (-far, -near) if sign == -1 else (-far, far)

    def _wave(self, angle: sp.Expr) -> Wave:
        if (value := self.setting.number(angle)) is not None:
            if not math.isfinite(value):
                raise Unproved
            across, up = math.cos(value), math.sin(value)
            return self._constant(across * (abs(across) > 1e-15)), self._constant(up * (abs(up) > 1e-15))
        if isinstance(angle, sp.Symbol) and angle in self.setting.definitions:
            return self._wave(self.setting.definitions[angle])
        if angle.is_Add:
            return reduce(_turned, map(self._wave, angle.args))
        times, rest = angle.as_coeff_Mul()
        if times.is_negative:
            cosine, sine = self._wave(-angle)
            return cosine, -sine
        if times.is_Integer and 1 < times <= _LARGEST_MULTIPLE:
            return reduce(_turned, [self._wave(rest)] * int(times))
        if angle not in self.waves:
            # By the tangent of the half angle: t/(1 + t) if the angle is acute, else any real number.
            fresh = self._fresh()
            half = fresh / (fresh + 1) if angle in self.setting.acute else fresh - self._fresh()
            self.waves[angle] = (-(half**2 - 1) / (half**2 + 1), half * 2 / (half**2 + 1))
        return self.waves[angle]

    def _about_angles(self, premises: Sequence[sp.Expr]) -> Iterator[Ratio]:
        """What ties sines to their angles: sin u is positive for u between 0 and π, and below u."""
        sign, angles = self.setting.sign, list(self.waves)
        bare = [angle for angle in angles if angle in self.seen]
        gaps = []
        for angle in (angle for angle in angles if angle not in self.setting.acute):
            gaps += [angle - quarter * sp.pi / 2 for quarter in range(-2, 4)]
            ends = self.setting.ranges.get(angle, ()) if isinstance(angle, sp.Symbol) else ()
            gaps += [way * (angle - end) for end in ends for way in (1, -1)]
        held = [p for p in premises if any(term.as_coeff_Mul()[1] in angles for term in sp.Add.make_args(p))]
        for gap in dict.fromkeys([*held, *(gap for gap in gaps if sign(gap) == 1)]):
            if not gap.has(sp.Max, sp.Min, sp.Abs, sp.floor, sp.ceiling) and sign(sp.pi - gap) == 1:
                yield self._wave(gap)[1]
        for angle in (angle for angle in bare if angle.is_Symbol and sign(angle) == 1):
            cosine, sine = self.waves[angle]
            yield self.ratio(angle) - sine
            if angle in self.setting.acute:
                yield sine - self.ratio(angle) * cosine

    def _rational(self, above: int, below: int = 1) -> Ratio:
        return Ratio(self.context.constant(above), self.context.constant(below))

    def _constant(self, value: float) -> Ratio:
        if not math.isfinite(value):
            raise Unproved
        simple = Fraction(value).limit_denominator(100)
        if math.isclose(simple, value, rel_tol=1e-15):
            return self._rational(simple.numerator, simple.denominator)
        twins = (r for r, known in self.constants.items() if math.isclose(known, abs(value), rel_tol=1e-15))
        if (rank := next(twins, None)) is None:
            rank = self.count
            self._fresh()
            self.constants[rank] = abs(value)
        return Ratio.of(self.context.gen(rank)) * (1 if value > 0 else -1)

    def _fresh(self) -> Ratio:
        if self.count == self.context.nvars():
            raise _RingTooSmall
        self.count += 1
        return Ratio.of(self.context.gen(self.count - 1))

    def _between(self, start: Ratio, end: Ratio) -> Ratio:
        fresh = self._fresh()
        return (start + end * fresh) / (fresh + 1)

    def _root(self, inside: Ratio, order: int) -> Ratio:
        for root in self.roots:
            if root.order == order and not (root.inside - inside).above:
                return Ratio.of(self.context.gen(root.rank))
        self.roots.append(Root(self.count, order, inside))
        return self._fresh()


def _turned(first: Wave, second: Wave) -> Wave:
    return first[0] * second[0] - first[1] * second[1], first[1] * second[0] + first[0] * second[1]
