"""The steps of templates/wording/working.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Solving(Step, macro="common.solving"):
    groups: Any
    boxed: Any


class Neglected(Step, macro="caveats.neglected"):
    kinds: Any


class Uniform(Step, macro="caveats.uniform"):
    kinds: Any
    unknowns: Any


class UniformMenabrea(Step, macro="caveats.uniform_menabrea"):
    effort: Any


class UniformDerivative(Step, macro="caveats.uniform_derivative"):
    unknown: Any
    terms: Any
    equation: Any
    number: Any


class UniformValues(Step, macro="caveats.uniform_values"):
    results: Any


class Taut(Step, macro="caveats.taut"):
    bar: Any
    condition: Any


class Pressed(Step, macro="caveats.pressed"):
    link: Any
    condition: Any


class Unheeded(Step, macro="choices.unheeded"):
    setting: Any
    method: Any
    fate: Any


class Announced(Step, macro="choices.announced"):
    method: Any
    unknowns: Any


class Replaced(Step, macro="choices.replaced"):
    setting: Any


class ThroughMenabrea(Step, macro="choices.through_menabrea"):
    method: Any


class NoIntegration(Step, macro="choices.no_integration"):
    pass


class WholeCurve(Step, macro="choices.whole_curve"):
    method: Any


class Spare(Step, macro="choices.spare"):
    isolations: Any
    layout: Any
