"""`diagrammes`: each effort along the structure, with its remarkable values."""

from dataclasses import dataclass

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.extrema import NoClosedForm
from symrdm.algebra.extrema.search import NoSimpleCase
from symrdm.derivation.decisions.peaks import (
    Candidate,
    candidates,
)
from symrdm.derivation.registry import task
from symrdm.derivation.topics.cohesion import needs as cohesion
from symrdm.derivation.topics.cohesion.needs import effort_result
from symrdm.derivation.topics.diagrams import steps
from symrdm.derivation.topics.diagrams.critical import conclude, is_loaded
from symrdm.derivation.topics.statics import needs as statics
from symrdm.derivation.working.places import end_of
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.conventions import EFFORTS, Effort
from symrdm.mechanics.geometry import Segment
from symrdm.problem.nodes import Node


@dataclass(frozen=True)
class Diagram:
    """One effort along every segment."""

    effort: str
    dimension: dim.Dimension
    functions: dict[Segment, sp.Expr]
    marks: list[Candidate]  # the values to write on it


def _functions(sheet: Worksheet, effort: str) -> dict[Segment, sp.Expr]:
    return {segment: effort_result(sheet, effort, segment).shown for segment in sheet.layout.segments}


def _marks(sheet: Worksheet, functions: dict[Segment, sp.Expr]) -> list[Candidate]:
    """A peak with no closed form is still drawn, but has no value written on it."""
    marks = []
    for segment, function in functions.items():
        try:
            marks += candidates(sheet, {segment: function})
        except NoClosedForm:
            ends = (end_of(segment, point) for point in (segment.start, segment.end))
            marks += [
                Candidate(end, sheet.tidy(function.xreplace({segment.variable: end.at}))) for end in ends
            ]
    return marks


@task("diagrammes", "diagramme", topic="diagrams.statement", options=False)
def diagrams(sheet: Worksheet, _: Node) -> None:
    """Draw each effort that the structure carries, then conclude on the critical section."""
    if not sheet.layout.segments:
        statics.solved(sheet)
        sheet.say(steps.Truss(layout=sheet.layout), essential=True)
        return
    cohesion.solved(sheet)
    drawn = []
    for effort in (effort for effort in EFFORTS if is_loaded(sheet, effort)):
        functions = _functions(sheet, effort)
        drawn.append(Diagram(effort, Effort(effort).dimension, functions, _marks(sheet, functions)))
        for mark in drawn[-1].marks:
            if mark.place.point:
                cohesion.effort_at(sheet, effort, mark.place)
    marks = [mark for diagram in drawn for mark in diagram.marks]
    is_sample = any(mark.assumed or sheet.facts.sign(mark.value) is None for mark in marks)
    sheet.say(steps.Drawing(layout=sheet.layout, diagrams=drawn, is_sample=is_sample), essential=True)
    try:
        conclude(sheet, may_pin=False)
    except NoClosedForm as doubt:
        sheet.is_spoilt = False
        sheet.say(steps.OpenCase() if isinstance(doubt, NoSimpleCase) else steps.Undecided(), essential=True)
