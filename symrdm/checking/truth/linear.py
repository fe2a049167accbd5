"""The little linear algebra that the checker needs, on lists of floats."""

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import mul

Vector = Sequence[float]

_NOISE = 1e-13


def dot(first: Vector, second: Vector) -> float:
    """The scalar product."""
    return float(sum(map(mul, first, second)))


def _less(vector: Vector, share: float, other: Vector) -> Vector:
    return [own - share * part for own, part in zip(vector, other, strict=True)] if share else vector


def _remainder(vector: Vector, axes: Sequence[Vector]) -> Vector:
    """What is orthogonal to orthonormal axes. A second pass removes the rounding of the first."""
    for axis in (*axes, *axes):
        vector = _less(vector, dot(vector, axis), axis)
    return vector


def independent(vectors: Sequence[Vector], tolerance: float) -> list[int]:
    """The ranks of the vectors that are no combination of those before them."""
    axes: dict[int, Vector] = {}
    for rank, vector in enumerate(vectors):
        if len(axes) == len(vector):
            break
        remainder = _remainder(vector, [*axes.values()])
        if (length := math.hypot(*remainder)) > tolerance:
            axes[rank] = [part / length for part in remainder]
    return list(axes)


@lru_cache(maxsize=256)
def duals(vectors: tuple[tuple[float, ...], ...]) -> tuple[Vector, ...]:
    """The pseudo-inverse: for each vector, the shortest whose product is 1 with it and 0 with the others.

    A vector that is a combination of those before it counts for nothing, and its dual is zero.
    """
    axes: list[Vector] = []
    found: list[Vector] = []
    for vector in vectors:
        remainder = _remainder(vector, axes)
        length = math.hypot(*remainder)
        if not length > _NOISE * math.hypot(*vector):
            found.append([0.0] * len(vector))
            continue
        axes.append([part / length for part in remainder])
        dual = [part / length for part in axes[-1]]
        found = [*(_less(earlier, dot(vector, earlier), dual) for earlier in found), dual]
    return tuple(found)
