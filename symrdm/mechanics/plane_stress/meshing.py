"""Triangles for a plate: a regular grid that follows its height, made finer around each bore."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.spatial import Delaunay, cKDTree

from symrdm.errors import InputError
from symrdm.mechanics.plane_stress.plate import Array, Bore, Indices, Plate

Points = NDArray[np.complex128]

# A slender beam gets longer cells rather than more columns than this many times its cells across.
_MOST_COLUMNS = 12


def triangulate(plate: Plate, cells: int) -> tuple[Points, Indices]:
    """The corners, and one row of three for each triangle. `cells` is even."""
    xs = _columns(plate, cells)
    ys = plate.height(xs)[:, None] * np.linspace(-0.5, 0.5, cells + 1)
    grid = np.asarray(xs[:, None] + 1j * ys, dtype=np.complex128)
    return _around_bores(plate, grid, cells) if plate.bores else (grid.ravel(), _split(len(xs), cells))


def _columns(plate: Plate, cells: int) -> Array:
    """Abscissas that make cells about square."""
    stretches = [np.linspace(start, end, 101) for start, end in pairwise(plate.sections)]
    heights = [np.cumsum([0, *np.diff(xs) / plate.height((xs[1:] + xs[:-1]) / 2)]) for xs in stretches]
    density = cells * min(1.0, np.inf if plate.bores else _MOST_COLUMNS / sum(run[-1] for run in heights))
    columns = (
        np.interp(np.linspace(0, run[-1], max(1, round(density * run[-1])) + 1)[1:], run, xs)
        for xs, run in zip(stretches, heights, strict=True)
    )
    return np.concatenate([plate.sections[:1], *columns])


def _split(columns: int, cells: int) -> Indices:
    """Two triangles in each cell, mirrored about the axis so that the mesh is as symmetric as the plate."""
    index = np.arange(columns * (cells + 1)).reshape(columns, cells + 1)
    halves = []
    for half in (index[:, cells // 2 :], index[:, cells // 2 :: -1]):
        a, b, c, d = half[:-1, :-1], half[1:, :-1], half[1:, 1:], half[:-1, 1:]
        halves += [np.stack(corners, axis=-1).reshape(-1, 3) for corners in ((a, b, c), (a, c, d))]
    return np.concatenate(halves)


def _spacing(bore: Bore, distance: ArrayLike, cells: int) -> Array:
    """The size of the elements at a distance from a bore's centre: 4 × `cells` of them go round it."""
    return np.asarray(
        (np.pi / 2 * bore.radius + 3.5 * np.maximum(np.asarray(distance) - bore.radius, 0)) / cells
    )


def _wanted(plate: Plate, points: Points, cells: int) -> Array:
    return np.asarray(np.min([_spacing(b, abs(points - b.centre), cells) for b in plate.bores], axis=0))


def _rings(plate: Plate, bore: Bore, cells: int) -> Iterator[Points]:
    """The bore's own circle, then wider ones until they are as coarse as the grid."""
    radius, count, shift = bore.radius, 4 * cells, 0.0
    while True:
        directions = np.exp(2j * np.pi * (np.arange(count) + shift) / count)
        yield np.asarray(bore.centre + radius * directions, dtype=np.complex128)
        radius += 0.87 * float(_spacing(bore, radius, cells))
        spacing = float(_spacing(bore, radius, cells))
        if spacing > max(height for _, height in plate.profile) / cells:
            return
        count, shift = 2 * round(np.pi * radius / spacing), 0.5 - shift


def _border(plate: Plate, grid: Points, cells: int) -> Points:
    """The grid's outer nodes, with more of them where a bore is near."""
    border = np.concatenate([grid[:-1, 0], grid[-1, :-1], grid[:0:-1, -1], grid[0, :0:-1]])
    for _ in range(5):
        following = np.roll(border, -1)
        middles = (border + following) / 2
        long = np.flatnonzero(abs(following - border) > 1.4 * _wanted(plate, middles, cells))
        border = np.insert(border, long + 1, middles[long])
    return border


def _around_bores(plate: Plate, grid: Points, cells: int) -> tuple[Points, Indices]:
    rings = [list(_rings(plate, bore, cells)) for bore in plate.bores]
    border = _border(plate, grid, cells)
    points = np.concatenate([border, *(own[0] for own in rings)])
    inner = grid[1:-1, 1:-1].ravel()
    acted = [*plate.clamps, *(action.x for action in (*plate.loads, *plate.holds))]
    layers = [own[rank] for rank in range(1, max(map(len, rings))) for own in rings if rank < len(own)]
    for layer in (inner[np.isin(inner.real, acted)], *layers, inner):
        size = np.minimum(_wanted(plate, layer, cells), plate.height(layer.real) / cells)
        room = cKDTree(_pairs(points)).query(_pairs(layer))[0]
        kept = (room > 0.7 * size) & (plate.clearance(layer) > 0.5 * size) & ~_in_bores(plate, layer)
        points = np.concatenate([points, layer[kept]])
    triangles = Delaunay(_pairs(points)).simplices.astype(np.int64)
    a, b, c = points[triangles].T
    centres, areas = (a + b + c) / 3, abs(((b - a).conjugate() * (c - a)).imag) / 2
    # Nodes in line along an edge give flat triangles.
    kept = (areas > 1e-9 * abs(b - a) ** 2) & ~_in_bores(plate, centres)
    kept &= abs(centres.imag) < np.interp(centres.real, grid[:, -1].real, grid[:, -1].imag)
    expected = _area(border) - sum(_area(own[0]) for own in rings)
    if abs(areas[kept].sum() - expected) > 1e-6 * expected:
        raise InputError("Cette pièce n'a pas pu être maillée.", "Éloignez les alésages des bords.")
    return points, triangles[kept]


def _in_bores(plate: Plate, points: Points) -> NDArray[np.bool_]:
    return np.asarray(np.any([abs(points - bore.centre) < bore.radius for bore in plate.bores], axis=0))


def _pairs(points: Points) -> Array:
    return np.column_stack([points.real, points.imag])


def _area(ring: Points) -> float:
    return float((ring.conjugate() * np.roll(ring, -1)).imag.sum() / 2)
