"""The steps of templates/wording/deflection.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Lines(Step, macro="deflection.lines"):
    family: Any
    letter: Any
    rows: Any
    is_heated: Any
    is_warped: Any


class Conditions(Step, macro="deflection.conditions"):
    rows: Any
    count: Any


class Reference(Step, macro="deflection.reference"):
    results: Any


class Curves(Step, macro="deflection.curves"):
    results: Any
    slopes: Any
    keeps_constants: Any


class Shape(Step, macro="deflection.shape"):
    layout: Any
    shapes: Any


class StiffnessProjected(Step, macro="stiffness.projected"):
    point: Any
    is_turning: Any
    load: Any
    axis: Any


class StiffnessResidual(Step, macro="stiffness.residual"):
    point: Any
    is_turning: Any
    causes: Any
