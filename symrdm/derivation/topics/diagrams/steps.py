"""The steps of templates/wording/diagrams.j2."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from symrdm.derivation.steps import Step

if TYPE_CHECKING:
    from collections.abc import Sequence

    from symrdm.algebra.expressions import Comparison
    from symrdm.derivation.decisions.peaks import Candidate
    from symrdm.derivation.record import Result
    from symrdm.derivation.topics.diagrams.drawing import Diagram
    from symrdm.derivation.working.places import Place
    from symrdm.mechanics.geometry import Segment
    from symrdm.mechanics.layout import Layout

Criterion = Literal["bending", "torsion", "tension", "shear"]


class Drawing(Step, macro="diagrams.drawing"):
    layout: Layout
    diagrams: Sequence[Diagram]
    is_sample: bool  # their shape depends on literal data


class Truss(Step, macro="diagrams.truss"):
    layout: Layout


class Unloaded(Step, macro="diagrams.unloaded"):
    pass


class Undecided(Step, macro="diagrams.undecided"):
    """The critical section has no closed form."""

    pass


class Critical(Step, macro="diagrams.critical"):
    criterion: Criterion
    assumed: Sequence[Comparison]
    is_everywhere: bool
    uniform: Sequence[Segment]  # those that are critical from end to end
    best: Candidate
    efforts: Sequence[str]
    places: Sequence[Place]  # all the sections that tie
    names_segment: bool  # the other side of that point is less loaded
    sections_differ: bool


class Efforts(Step, macro="diagrams.efforts"):
    results: Sequence[Result]


class Recall(Step, macro="diagrams.recall"):
    place: Place
    results: Sequence[Result]
    is_tied: bool  # other sections are as loaded


class BarsApart(Step, macro="diagrams.bars_apart"):
    pass


class OpenCase(Step, macro="diagrams.open_case"):
    """No simple condition on the data says which section is critical."""

    pass


class CriticalByOthers(Critical, macro="diagrams.critical_by_others"):
    """The first criterion is level along a segment, and another one singles out a section of it."""
