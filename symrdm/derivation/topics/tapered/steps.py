"""The steps of templates/wording/tapered.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Size(Step, macro="tapered.size"):
    result: Any
    moment: Any


class Stress(Step, macro="tapered.stress"):
    result: Any
    form: Any
    moment: Any
    fibre: Any


class SameStress(Step, macro="tapered.same_stress"):
    pass


class Slope(Step, macro="tapered.slope"):
    result: Any
    slope: Any


class Candidates(Step, macro="tapered.candidates"):
    candidates: Any
    best: Any
    assumed: Any


class StressPlot(Step, macro="tapered.stress_plot"):
    functions: Any
    marks: Any


class Edge(Step, macro="tapered.edge"):
    pass


class Section(Step, macro="tapered.section"):
    place: Any


class LowerEdge(Step, macro="tapered.lower_edge"):
    pass


class Equilibrium(Step, macro="tapered.equilibrium"):
    forms: Any


class Uniform(Step, macro="tapered.uniform"):
    assumed: Any


class RatioPlot(Step, macro="tapered.ratio_plot"):
    functions: Any
    marks: Any


class Axis(Step, macro="tapered.axis"):
    place: Any


class Elsewhere(Step, macro="tapered.elsewhere"):
    pass
