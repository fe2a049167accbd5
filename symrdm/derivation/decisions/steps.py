"""The steps of templates/wording/decisions.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Assumed(Step, macro="decisions.assumed"):
    comparisons: Any


class BorneOut(Step, macro="decisions.borne_out"):
    rows: Any


class Unmet(Step, macro="decisions.unmet"):
    question: Any
    rows: Any


class Met(Step, macro="decisions.met"):
    question: Any
    rows: Any


class OnEdge(Step, macro="decisions.on_edge"):
    rows: Any


class OutOfEuler(Step, macro="decisions.out_of_euler"):
    result: Any


class BeforeRounding(Step, macro="decisions.before_rounding"):
    exact: Any
    rounded: Any


class SignedComparison(Step, macro="decisions.signed_comparison"):
    pass


class Threshold(Step, macro="decisions.threshold"):
    thresholds: Any


class NamedValues(Step, macro="decisions.named_values"):
    expr: Any
    values: Any
    letters: Any


class OtherRegime(Step, macro="decisions.other_regime"):
    pass


class TooClose(Step, macro="decisions.too_close"):
    side: Any
    true: Any
    dimension: Any
    unit: Any


class Pressed(Step, macro="decisions.pressed"):
    comparisons: Any
