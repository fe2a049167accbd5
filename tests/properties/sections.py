"""Cross-sections and materials, and their stresses by the formulas of docs/theory.md."""

from dataclasses import dataclass
from math import pi

import numpy as np

POISSON = 0.3
# Young's modulus and yield stress, in pascals.
MATERIALS = {
    "S235": (210e9, 235e6),
    "S355": (210e9, 355e6),
    "36CrNiMo4": (210e9, 900e6),
    "EN-GJS-500-7": (170e9, 320e6),
}
# Each shape has one size d, so that it exists whatever the value of d.
SHAPES = {
    "disc": "disque({d})",
    "tube": "tube({d} ; {d}/10)",
    "rectangle": "rectangle({d}/2 ; {d})",
    "box": "tube rectangulaire({d}/2 ; {d} ; {d}/20)",
    "I": "I({d}/2 ; {d} ; {d}/20 ; {d}/10)",
    "T": "T({d} ; {d} ; {d}/10 ; {d}/10)",
}
ROUND = ("disc", "tube")
# For d = 1, the width, height and centre's y of each rectangle; a negative width is a hole.
_RECTANGLES = {
    "rectangle": [(0.5, 1, 0)],
    "box": [(0.5, 1, 0), (-0.4, 0.9, 0)],
    "I": [(0.5, 0.1, 0.45), (0.05, 0.8, 0), (0.5, 0.1, -0.45)],
    "T": [(1, 0.1, 0.95), (0.1, 0.9, 0.45)],
}


@dataclass(frozen=True)
class Section:
    """`y` and `z` are the points of the outline where a stress may peak, counted from the centroid."""

    area: float
    Iy: float
    Iz: float
    It: float
    y: np.ndarray
    z: np.ndarray

    def normal_stress(self, efforts):
        """One row for each abscissa, one column for each point."""
        N, Mfy, Mfz = (efforts[name][:, None] for name in ("N", "Mfy", "Mfz"))
        return N / self.area - Mfz * self.y / self.Iz + Mfy * self.z / self.Iy

    def shear_stress(self, efforts):
        """The mean stress of the shear force plus, as a vector, that of a round section's torsion."""
        Ty, Tz, Mt = (efforts[name][:, None] for name in ("Ty", "Tz", "Mt"))
        return np.hypot(Ty / self.area - Mt * self.z / self.It, Tz / self.area + Mt * self.y / self.It)


def section(shape, d):
    if shape in ROUND:
        bore = 0.8 * d if shape == "tube" else 0
        inertia = pi * (d**4 - bore**4) / 64
        angles = np.radians(np.arange(360))
        area = pi * (d**2 - bore**2) / 4
        return Section(area, inertia, inertia, 2 * inertia, d / 2 * np.cos(angles), d / 2 * np.sin(angles))
    b, h, y = d * np.array(_RECTANGLES[shape]).T
    area = sum(b * h)
    y -= sum(b * h * y) / area
    Iy, Iz = sum(h * b**3 / 12), sum(b * h**3 / 12 + b * h * y**2)
    corners_y, corners_z = (
        np.tile([*(y + h / 2), *(y - h / 2)], 2),
        np.repeat([1, -1], 2 * len(b)) * np.tile(b / 2, 4),
    )
    # These shapes are never twisted here, so any torsion constant will do.
    return Section(area, Iy, Iz, Iy + Iz, corners_y, corners_z)
