"""The outlines of the regions where a field on triangles reaches a level."""

import numpy as np
from numpy.typing import NDArray

from symrdm.mechanics.plane_stress.plate import Array, Indices

Key = tuple[int, int]  # a point on the side from a node above the level to one below; (n, n) is node n


def border_sides(triangles: Indices) -> list[Key]:
    """The sides that belong to one triangle only, with the matter on their left."""
    starts, ends = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    count = triangles.max() + 1
    alone = ~np.isin(starts * count + ends, ends * count + starts)
    return list(zip(starts[alone].tolist(), ends[alone].tolist(), strict=True))


def loops(
    nodes: NDArray[np.complex128], triangles: Indices, border: list[Key], values: Array, level: float
) -> list[list[complex]]:
    """Anticlockwise around each region, clockwise around its holes. The triangles are anticlockwise."""
    above = values >= level
    following: dict[Key, Key] = {}
    for corners in triangles[above[triangles].sum(axis=1) % 3 > 0].tolist():
        sides = list(zip(corners, [*corners[1:], corners[0]], strict=True))
        leaving = next((a, b) for a, b in sides if above[a] and not above[b])
        following[leaving] = next((b, a) for a, b in sides if above[b] and not above[a])
    for a, b in border:
        if above[a] or above[b]:
            following[(a, a) if above[a] else (b, a)] = (b, b) if above[b] else (a, b)

    def point(a: int, b: int) -> complex:
        share = 0 if a == b else (values[a] - level) / (values[a] - values[b])
        return complex(nodes[a] + share * (nodes[b] - nodes[a]))

    found = []
    while following:
        key, loop = next(iter(following)), []
        while key in following:
            loop.append(point(*key))
            key = following.pop(key)
        found.append(loop)
    return found


def signed_area(loop: list[complex]) -> float:
    """The area inside a loop, positive if it turns anticlockwise."""
    return sum((a.conjugate() * b).imag for a, b in zip(loop, [*loop[1:], loop[0]], strict=True)) / 2
