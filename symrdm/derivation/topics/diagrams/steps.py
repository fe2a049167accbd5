"""The steps of templates/wording/diagrams.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Drawing(Step, macro="diagrams.drawing"):
    layout: Any
    diagrams: Any
    is_sample: Any


class Truss(Step, macro="diagrams.truss"):
    layout: Any


class Unloaded(Step, macro="diagrams.unloaded"):
    pass


class Undecided(Step, macro="diagrams.undecided"):
    pass


class Critical(Step, macro="diagrams.critical"):
    criterion: Any
    assumed: Any
    is_everywhere: Any
    uniform: Any
    best: Any
    efforts: Any
    places: Any
    names_segment: Any
    sections_differ: Any


class Efforts(Step, macro="diagrams.efforts"):
    results: Any


class Recall(Step, macro="diagrams.recall"):
    place: Any
    results: Any


class BarsApart(Step, macro="diagrams.bars_apart"):
    pass


class OpenCase(Step, macro="diagrams.open_case"):
    pass


class CriticalByOthers(Step, macro="diagrams.critical_by_others"):
    assumed: Any
    best: Any
    sections_differ: Any
