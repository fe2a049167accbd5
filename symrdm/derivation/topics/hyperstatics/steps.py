"""The steps of templates/wording/hyperstatics.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Idle(Step, macro="hyperstatics.idle"):
    results: Any


class Cohesion(Step, macro="hyperstatics.cohesion"):
    redundant: Any


class Integration(Step, macro="hyperstatics.integration"):
    redundant: Any


class Relations(Step, macro="hyperstatics.relations"):
    rows: Any


class Menabrea(Step, macro="hyperstatics.menabrea"):
    redundant: Any
    kinds: Any


class Derivative(Step, macro="hyperstatics.derivative"):
    unknown: Any
    terms: Any
    equation: Any
    number: Any


class Others(Step, macro="hyperstatics.others"):
    results: Any
