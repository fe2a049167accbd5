"""The steps of templates/wording/extrema.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Search(Step, macro="extrema.search"):
    candidates: Any
    sense: Any
    is_absolute: Any
    letter: Any
    best: Any
    dimension: Any
    assumed: Any


class Compared(Step, macro="extrema.compared"):
    candidates: Any
    sense: Any
    is_absolute: Any
    letter: Any
    best: Any
    dimension: Any
    assumed: Any
    is_exhaustive: Any


class Zero(Step, macro="extrema.zero"):
    assumed: Any
    letter: Any
    best: Any


class OneSign(Step, macro="extrema.one_sign"):
    assumed: Any
    letter: Any
    sense: Any
    best: Any


class Function(Step, macro="extrema.function"):
    letter: Any
    formula: Any


class GlobalAxis(Step, macro="extrema.global_axis"):
    letter: Any
    name: Any
    direction: Any


class OwnAxis(Step, macro="extrema.own_axis"):
    axis: Any
    name: Any


class OverDatum(Step, macro="extrema.over_datum"):
    letter: Any
    sense: Any
    datum: Any
    bounds: Any
    function: Any
    rows: Any
    is_inside: Any
    dimension: Any
    assumed: Any


class Near(Step, macro="extrema.near"):
    amounts: Any
