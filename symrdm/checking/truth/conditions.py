"""What a correction demands and decides: its inequalities, the limits that they set, its roundings and choices."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.algebra.names import fold
from symrdm.algebra.numeric import Values, apply
from symrdm.checking.truth.tables import (
    NEAR,
    NO_VALUE,
    Table,
    extent,
    is_finite,
    least,
    magnitude,
    secant_step,
)
from symrdm.checking.truth.worlds import Assumed, World, scattered
from symrdm.derivation.record import Derivation
from symrdm.derivation.steps import Line

_ROUNDINGS: dict[str, Callable[[Table], Table]] = {
    "up": partial(apply, sp.ceiling),
    "down": partial(apply, sp.floor),
    "nearest": lambda steps: Table.each(round, steps, 0),
}
_SIZINGS = ("sizing.condition", "sizing.profile")
# After one of these, the next result is no root of the condition just stated.
_NO_ROOT = ("sizing.condition", "sizing.always", "sizing.not_governing", "sizing.other_regime", "sizing.edge")
_TRIAL = frozenset({-1})  # a slip that makes later results follow a trial value


def strain(comparison: Comparison, world: World, x: Values = None) -> Values:
    """The logarithm of the lesser side over the greater: negative where the inequality holds."""
    sides = (comparison.left, comparison.right)
    lesser, greater = (
        abs(world.value(side, x)) for side in sides[:: -1 if ">" in comparison.operator else 1]
    )
    return apply(sp.log, lesser / greater)


@dataclass(frozen=True)
class Limit:
    """The value of a datum at which a condition is just met."""

    datum: sp.Symbol
    condition: Comparison
    result: sp.Symbol

    def _strain(self, world: World, value: Values) -> Values:
        trial = world.changed({self.datum: Assumed(value, _TRIAL)})
        found, slips = trial.traced(lambda w, _: strain(self.condition, w))
        world.slips |= slips - _TRIAL
        return found

    def is_least(self, truth: World) -> bool:
        return bool(self._strain(truth, truth.value(self.result) * 1.001).first < 0)

    def __call__(self, world: World, _: Values) -> Values:
        """By the secant method on logarithms, which is exact at once for a power law."""
        before = apply(sp.log, world.truth.value(self.result))
        after, previous = before + 0.05, self._strain(world, apply(sp.exp, before))
        for _ in range(8):
            current = self._strain(world, apply(sp.exp, after))
            if not is_finite(current) or magnitude(current.on(NEAR)) < 1e-11:
                return apply(sp.exp, after) + 0 * current
            before, previous, after = after, current, secant_step(before, after, previous, current)
        return NO_VALUE


@dataclass(frozen=True)
class Rounding:
    source: sp.Expr
    pitch: sp.Expr
    sense: str

    def __call__(self, world: World, _: Values) -> Values:
        pitch = world.value(self.pitch)
        return _ROUNDINGS[self.sense](Table.each(round, world.value(self.source) / pitch, 9)) * pitch


class Conditions:
    def __init__(self, derivation: Derivation) -> None:
        steps = [step for answer in derivation.answers for step in answer.steps]
        self.met = [
            c for s in steps if s.kind in _SIZINGS for c in _comparisons(s.fields.get("typed"))
        ]  # exactly, at a limit
        self.stated = [
            found for step in steps for field in step.fields.values() for found in _comparisons(field)
        ]
        self.sought = [datum.symbol for datum in derivation.problem.data if datum.role == "sought"]
        self.limits: dict[sp.Symbol, Limit] = {}  # by result
        self.roundings: dict[sp.Symbol, Rounding] = {}
        self.options: dict[tuple[sp.Symbol, str], sp.Expr] = {}  # what "Re = S500" stands for
        for rank, step in enumerate(steps):
            self._note(step, steps[rank + 1 :])

    def _note(self, step: Line, later: list[Line]) -> None:
        fields = step.fields
        following = next((s for s in later if s.kind in ("common.result", *_NO_ROOT)), None)
        result = (
            following.fields["result"].symbol if following and following.kind == "common.result" else None
        )
        if step.kind == "sizing.condition" and result is not None and "unknown" in fields:
            self.limits[result] = Limit(fields["unknown"], fields["typed"], result)
        elif step.kind == "sizing.rounding" and result is not None:
            source = fields["source"] if "source" in fields else fields["bound"]
            self.roundings[result] = Rounding(source, sp.S(fields["pitch"]), fields["sense"])
        elif step.kind == "sizing.trials":
            for trial in fields["trials"]:
                for datum, value in zip(fields["data"], trial.option.values, strict=True):
                    self.options[datum.symbol, fold(trial.option.name).replace(" ", "")] = value

    def option(self, target: sp.Symbol | None, text: str) -> sp.Expr | None:
        return self.options.get((target, fold(text).replace(" ", "")))

    def likeness(self, comparison: Comparison, truth: World, x: Values, among: list[Comparison]) -> int:
        """1 if an inequality is among these, however rearranged; −1 if its contrary is; else 0."""
        world = truth.changed({s: Assumed(scattered(s, 1.0) * truth.value(s).first) for s in self.sought})
        if not least(world.value(comparison.left * comparison.right, x).on(NEAR)) > 0:
            return 0
        typed = strain(comparison, world, x)
        for stated in among:
            powers = typed / strain(stated, world, x)
            if is_finite(powers, NEAR) and extent(powers.on(NEAR)) < 1e-6 * abs(powers.first):
                return 1 if powers.first > 0 else -1
        return 0


def _comparisons(field: object) -> Iterator[Comparison]:
    for item in field if isinstance(field, list | tuple) else (field,):
        found = getattr(item, "comparison", item)
        if isinstance(found, Comparison) and found.operator != "=":
            yield found
        elif isinstance(found, Comparison) and found.left.is_Symbol:  # a stress that just reaches its limit
            yield Comparison(found.left, "<=", found.right)
