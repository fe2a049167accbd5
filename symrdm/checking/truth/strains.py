"""The displacements that follow from a student's efforts and rigidities, as changes to the true ones."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
import sympy as sp

from symrdm.algebra.numeric import Values
from symrdm.checking.truth.key import AnswerKey
from symrdm.checking.truth.worlds import COLUMN, ROWS, World
from symrdm.mechanics.energy import State
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.integration import FAMILIES
from symrdm.mechanics.topology import Node

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)
# The strain of each family is also the derivative of this curve, which a student may have written.
_CURVATURES = {"v": "v''", "w": "w''"}


def integral(function: Callable[[Values], Values], low: Values, high: Values) -> Values:
    """From `low` to each column of `high`, by Gauss's rule."""
    half = (high - low + COLUMN)[:, :, None] / 2
    points = (low + COLUMN)[:, :, None] + half * (_NODES + 1)
    values = function(points.reshape(ROWS, -1)) + np.zeros((ROWS, points[0].size))
    return (values.reshape(points.shape) * half * _WEIGHTS).sum(axis=2)


def _points(low: Values, high: Values) -> Values:
    return low + (high - low) / 2 * (_NODES + 1)


def change(world: World, expr: sp.Expr, x: Values) -> Values:
    return world.value(expr, x) - world.truth.value(expr, x)


@dataclass(frozen=True)
class Strains:
    key: AnswerKey
    case: str

    def strain(self, family: str, member: Segment) -> sp.Expr | None:
        """A curvature, a stretch or a twist, over the results that a student may have got wrong."""
        effort, sign, _ = FAMILIES[family]
        written = self.key.along(_CURVATURES.get(family, "?"), member, self.case)
        result, rigidity = self.key.along(effort, member, self.case), member.beam.properties.rigidity(effort)
        if result is None or rigidity is None or result.shown == 0:
            return None
        return written.symbol if written else sign * result.symbol / rigidity

    def _terms(self, virtual: State) -> Iterator[tuple[Segment, sp.Expr, sp.Expr]]:
        layout = self.key.derivation.layouts[self.case]
        for member in (*layout.segments, *layout.bars):
            for family, (effort, sign, _) in FAMILIES.items():
                unit = virtual.efforts[member.name][effort]
                if unit != 0 and (strain := self.strain(family, member)) is not None:
                    yield member, strain, sign * unit * member.metric

    def _spread(self, world: World, strain: sp.Expr, member: Segment) -> Values:
        """A strain's change at the Gauss points of a whole member, each times its share of the length."""
        low, high = self.key.bounds(member)
        changed = world.once((strain, member), lambda w, _: change(w, strain, _points(low, high)))
        return changed * (high - low) / 2 * _WEIGHTS

    def work(self, virtual: State, world: World, _: Values = None) -> Values:
        """How much the virtual work of a state changes."""
        total = COLUMN
        for member, strain, weight in self._terms(virtual):
            if (spread := self._spread(world, strain, member)).any():
                weights = world.truth.value(weight, _points(*self.key.bounds(member)))
                total = total + (spread * weights).sum(axis=1, keepdims=True)
        return total

    def motion(self, world: World, node: Node, rank: int) -> Values:
        """How much a node moves along a global axis (ranks 0 to 2) or turns about it (3 to 5)."""
        unit = self.key.unit_state(self.case, node, rank)
        return COLUMN if unit is None else world.once((self.case, node, rank), partial(self.work, unit))

    def curve(self, world: World, family: str, segment: Segment, x: Values) -> Values:
        """How much a curve changes: its ends move, and between them it follows its strain."""
        low, high = self.key.bounds(segment)
        first, last = (self._end(world, family, segment, node) for node in self.ends(segment))
        strain, power, share = self.strain(family, segment), FAMILIES[family][2] - 1, (x - low) / (high - low)
        chord = first + (last - first) * share
        if (
            strain is None
            or not (spread := self._spread(world, strain, segment)).any()
            or not (share * (1 - share)).any()
        ):
            return chord
        reach = np.repeat(x + COLUMN, len(_NODES), axis=1)
        upto_x = integral(lambda s: change(world, strain, s) * (reach - s) ** power, low, x)
        return (
            chord
            + upto_x
            - share * (spread * (high - _points(low, high)) ** power).sum(axis=1, keepdims=True)
        )

    def ends(self, segment: Segment) -> tuple[Node, Node]:
        return self.key.derivation.layouts[self.case].ends(segment)

    def _end(self, world: World, family: str, segment: Segment, node: Node) -> Values:
        axis, offset = (
            segment.basis["uvw".index(family)] if family != "phi" else segment.basis[0],
            3 * (family == "phi"),
        )
        shares = ((rank, share) for rank, share in enumerate(axis) if share != 0)
        return sum(
            world.truth.value(share) * self.motion(world, node, offset + rank) for rank, share in shares
        )
