"""Whether a compressed member may buckle before it yields, in numbers. It errs on the side of warning."""

import math

_IMPERFECTION = 2  # a real strut may fail at half of Euler's load
LEAST_MODULUS = 300  # times the limit of the material, where E is not given


def least_inertia(Igz: float | None, Igy: float | None, Igyz: float | None, S: float | None) -> float | None:
    """About the weakest axis that is known. A section known by its area alone is taken for a disc."""
    if Igz and Igy:
        return (Igz + Igy) / 2 - math.hypot((Igz - Igy) / 2, Igyz or 0)
    return Igz or Igy or (S**2 / (4 * math.pi) if S else None)


def may_buckle(compression: float, modulus: float, inertia: float, free_length: float) -> bool:
    """Whether a compression comes near Euler's load."""
    euler_load = math.pi**2 * modulus * inertia / free_length**2
    return _IMPERFECTION * compression > euler_load
