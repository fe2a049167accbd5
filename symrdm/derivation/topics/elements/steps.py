"""The steps of templates/wording/elements.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Part(Step, macro="elements.part"):
    plate: Any
    points: Any


class Model(Step, macro="elements.model"):
    plate: Any
    drawn: Any


class Convergence(Step, macro="elements.convergence"):
    solutions: Any
    stress: Any
    deflection: Any
    corner: Any
    point: Any


class Bores(Step, macro="elements.bores"):
    solutions: Any
    peaks: Any
    travel: Any
    worst: Any


class Retained(Step, macro="elements.retained"):
    results: Any
    change: Any
    is_converged: Any


class Concentration(Step, macro="elements.concentration"):
    pass


class Maps(Step, macro="elements.maps"):
    solution: Any
    components: Any
    with_peak: Any


class Cut(Step, macro="elements.cut"):
    cut: Any


class Gaps(Step, macro="elements.gaps"):
    gaps: Any
    point: Any


class EdgeShear(Step, macro="elements.edge_shear"):
    pass
