"""Rounding a value to a multiple of a pitch."""

import math
from collections.abc import Callable
from typing import Literal

import sympy as sp

from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.units import Unit
from symrdm.derivation.topics.sizing import steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.nodes import Node

Sense = Literal["up", "down", "nearest"]
_NOISE = 1e-10  # 30 mm computed as 30,000000000001 is not to become 31


def read_pitch(sheet: Worksheet, node: Node, dimension: Dimension) -> sp.Expr:
    pitch = sheet.reading().positive(node, dimension, "cet arrondi")
    if sheet.facts.number(pitch) is None:
        raise node.error("Un arrondi demande une valeur numérique.", "Écrivez par exemple « 1 mm ».")
    return pitch


def to_multiple(sheet: Worksheet, si: float, pitch: sp.Expr, sense: Sense) -> sp.Expr:
    count = si / float(sheet.facts.typical(pitch))
    if sense == "nearest" or math.isclose(count, round(count), rel_tol=_NOISE):
        return math.floor(count + 0.5) * pitch
    return (math.ceil(count) if sense == "up" else math.floor(count)) * pitch


def sharpen(sheet: Worksheet, source: sp.Expr, unit: Unit | None, outcome: Callable[[float], object]) -> None:
    """22,01 mm prints as 22 mm, which nobody would round up to 24: give the figures that decide the outcome."""
    si, size = float(sheet.facts.typical(source)), float(unit.factor) if unit else 1
    enough = (n for n in range(3, 13) if outcome(float(f"{si / size:.{n}g}") * size) == outcome(si))
    if (digits := next(enough, 13)) > 3:
        sheet.say(steps.Precisely(source=source, unit=unit, digits=digits), essential=True)
