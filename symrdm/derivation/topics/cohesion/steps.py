"""The steps of templates/wording/cohesion.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Method(Step, macro="cohesion.method"):
    layout: Any
    is_global: Any


class Again(Step, macro="cohesion.again"):
    pass


class Segment(Step, macro="cohesion.segment"):
    segment: Any
    rank: Any


class Working(Step, macro="cohesion.working"):
    cut: Any
    rank: Any
    frame: Any
    is_plane: Any
    entries: Any
    summations: Any
    transports: Any
    basis: Any
    is_new_basis: Any
    in_global: Any


class Result(Step, macro="cohesion.result"):
    segment: Any
    frame: Any
    formulas: Any
    forms: Any
    is_final: Any
    signs: Any


class Section(Step, macro="cohesion.section"):
    place: Any
    results: Any
    new: Any
    signs: Any
    rank: Any
