"""What the finite elements are given, and what they return."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.int64]
Component = Literal["xx", "xy", "yy", "VM"]


@dataclass(frozen=True)
class Bore:
    """A hole. A pin may push on it with `force`; a blocked one does not move."""

    centre: complex
    radius: float
    force: complex = 0j
    is_blocked: bool = False


@dataclass(frozen=True)
class SectionAction:
    """A force spread evenly over the section at `x`, and a couple spread linearly."""

    x: float
    force: complex = 0j
    couple: float = 0.0


@dataclass(frozen=True)
class LineLoad:
    """Force per unit length at evenly spaced abscissas, spread over the height."""

    start: float
    end: float
    values: tuple[complex, ...]


@dataclass(frozen=True)
class Plate:
    """Symmetric about y = 0. Points and forces are complex numbers x + iy."""

    profile: tuple[tuple[float, float], ...]  # abscissa and height, joined by straight edges
    sections: tuple[float, ...]  # abscissas that the mesh follows, both ends included
    thickness: float
    young: float
    poisson: float
    clamps: tuple[float, ...] = ()
    holds: tuple[SectionAction, ...] = ()  # unit reactions: the section does no work along them
    loads: tuple[SectionAction, ...] = ()
    line_loads: tuple[LineLoad, ...] = ()
    bores: tuple[Bore, ...] = ()

    def height(self, x: ArrayLike) -> Array:
        """The height of the plate at these abscissae."""
        xs, heights = zip(*self.profile, strict=True)
        return np.asarray(np.interp(np.asarray(x, float), xs, heights))

    @property
    def outline(self) -> list[complex]:
        """Anticlockwise."""
        lower = [complex(x, -height / 2) for x, height in self.profile]
        return [*lower, *(point.conjugate() for point in reversed(lower))]

    def clearance(self, points: NDArray[np.complex128]) -> Array:
        """The distance to the outline; negative outside."""
        starts = np.array(self.outline)[:, None]
        edges = np.roll(starts, -1, axis=0) - starts
        shares = np.clip(((points - starts) / edges).real, 0, 1)
        distance = abs(points - starts - shares * edges).min(axis=0)
        inside = (abs(points.imag) < self.height(points.real) / 2) & (points.real > self.sections[0])
        return np.asarray(np.where(inside & (points.real < self.sections[-1]), distance, -distance))

    def is_regular(self, x: Array) -> NDArray[np.bool_]:
        """Saint-Venant: at least half a height away from supports and point loads."""
        regular = np.ones(x.shape, dtype=bool)
        for place in (*self.clamps, *(action.x for action in (*self.holds, *self.loads))):
            regular &= abs(x - place) >= self.height(place) / 2 * (1 - 1e-9)
        return regular


@dataclass(frozen=True, eq=False)
class Solution:
    """Values at the nodes of six-node triangles: three corners, then the middles of sides 01, 12 and 02."""

    plate: Plate
    cells: int  # across the height
    nodes: NDArray[np.complex128]
    elements: Indices  # one row each
    stresses: Array  # rows σxx, σxy, σyy
    deflections: dict[float, float]  # the mean displacement along y of each section that no bore cuts
    pin_travels: dict[Bore, float]  # along its force, for each loaded bore

    def stress(self, component: Component) -> Array:
        """One component of the stress, or von Mises's, at each node."""
        xx, xy, yy = self.stresses
        if component == "VM":
            return np.asarray(np.sqrt(xx**2 - xx * yy + yy**2 + 3 * xy**2), dtype=np.float64)
        return np.asarray({"xx": xx, "xy": xy, "yy": yy}[component], dtype=np.float64)

    @cached_property
    def triangles(self) -> Indices:
        """Each element cut in four, anticlockwise: values are taken as linear on these."""
        small = self.elements[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]].reshape(-1, 3)
        a, b, c = self.nodes[small].T
        return np.where((((c - a) / (b - a)).imag > 0)[:, None], small, small[:, ::-1])

    def cut(self, x: float, component: Component) -> tuple[Array, Array]:
        """The ordinates where a section meets the mesh, in order, and the stress there."""
        margin = 1e-9 * (self.plate.sections[-1] - self.plate.sections[0])
        x = float(np.clip(x, self.plate.sections[0] + margin, self.plate.sections[-1] - margin))
        first, second = self.triangles.ravel(), np.roll(self.triangles, -1, axis=1).ravel()
        crossing = (self.nodes[first].real < x) != (self.nodes[second].real < x)
        first, second = first[crossing], second[crossing]
        share = (x - self.nodes[first].real) / (self.nodes[second] - self.nodes[first]).real
        ys, values = (
            v[first] + share * (v[second] - v[first]) for v in (self.nodes.imag, self.stress(component))
        )
        _, kept = np.unique(np.round(ys / margin / 1e3), return_index=True)
        return ys[kept], values[kept]

    def peak(self, component: Component, among: NDArray[np.bool_]) -> tuple[float, complex]:
        """The greatest magnitude at some of the nodes, and where: the upper one of two mirror points."""
        values, nodes = abs(self.stress(component))[among], self.nodes[among]
        best = int(np.argmax(values * (1 + 1e-7 * np.sign(nodes.imag))))
        return float(values[best]), complex(nodes[best])

    def around(self, bore: Bore) -> NDArray[np.bool_]:
        """Which nodes lie close to a bore."""
        return abs(self.nodes - bore.centre) < 1.25 * bore.radius
