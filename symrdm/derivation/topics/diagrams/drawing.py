"""`diagrammes` and `section critique`."""

from dataclasses import dataclass, replace

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.algebra.extrema import NoClosedForm, square_root
from symrdm.algebra.extrema.cases import Piece
from symrdm.algebra.extrema.search import NoSimpleCase
from symrdm.algebra.numeric import vanishes
from symrdm.derivation.decisions.peaks import (
    MAGNITUDE,
    Candidate,
    Extremum,
    Goal,
    assumptions,
    candidates,
    extremum_of,
    piece_on,
)
from symrdm.derivation.decisions.survey import Survey
from symrdm.derivation.record import Result
from symrdm.derivation.registry import task
from symrdm.derivation.topics.cohesion import needs as cohesion
from symrdm.derivation.topics.cohesion.needs import effort_dimension, effort_result
from symrdm.derivation.topics.diagrams import steps
from symrdm.derivation.topics.statics import needs as statics
from symrdm.derivation.working.places import Place, end_of
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.cohesion import EFFORTS
from symrdm.mechanics.geometry import Segment
from symrdm.problem.nodes import Node

# What makes a section critical, by order of importance; each is the norm of these efforts.
_CRITERIA = {"bending": ("Mfy", "Mfz"), "torsion": ("Mt",), "tension": ("N",), "shear": ("Ty", "Tz")}


@dataclass(frozen=True)
class Diagram:
    effort: str
    dimension: dim.Dimension
    functions: dict[Segment, sp.Expr]
    marks: list[Candidate]  # the values to write on it


@dataclass(frozen=True)
class Critical:
    place: Place
    efforts: dict[str, Result]  # those that are not zero there


def _functions(sheet: Worksheet, effort: str) -> dict[Segment, sp.Expr]:
    return {segment: effort_result(sheet, effort, segment).shown for segment in sheet.layout.segments}


def _is_loaded(sheet: Worksheet, effort: str) -> bool:
    return any(segment.within(sheet.facts).sign(f) != 0 for segment, f in _functions(sheet, effort).items())


def _marks(sheet: Worksheet, functions: dict[Segment, sp.Expr]) -> list[Candidate]:
    """A peak with no closed form is still drawn, but has no value written on it."""
    marks = []
    for segment, function in functions.items():
        try:
            marks += candidates(sheet, {segment: function})
        except NoClosedForm:
            ends = (end_of(segment, point) for point in (segment.start, segment.end))
            marks += [
                Candidate(end, sheet.tidy(function.xreplace({segment.variable: end.abscissa})))
                for end in ends
            ]
    return marks


@task("diagrammes", "diagramme", topic="diagrams.statement", options=False)
def diagrams(sheet: Worksheet, _: Node) -> None:
    if not sheet.layout.segments:
        statics.solved(sheet)
        sheet.say(steps.Truss(layout=sheet.layout), essential=True)
        return
    cohesion.solved(sheet)
    drawn = []
    for effort in (effort for effort in EFFORTS if _is_loaded(sheet, effort)):
        functions = _functions(sheet, effort)
        drawn.append(Diagram(effort, effort_dimension(effort), functions, _marks(sheet, functions)))
        for mark in drawn[-1].marks:
            if mark.place.point:
                cohesion.effort_at(sheet, effort, mark.place)
    marks = [mark for diagram in drawn for mark in diagram.marks]
    is_sample = any(mark.assumed or sheet.facts.sign(mark.value) is None for mark in marks)
    sheet.say(steps.Drawing(layout=sheet.layout, diagrams=drawn, is_sample=is_sample), essential=True)
    try:
        _conclude(sheet, may_pin=False)
    except NoClosedForm as doubt:
        sheet.is_spoilt = False
        sheet.say(
            "diagrams.open_case" if isinstance(doubt, NoSimpleCase) else "diagrams.undecided", essential=True
        )


@task("section critique", "point le plus sollicité", topic="diagrams.critical_statement", options=False)
def critical_section(sheet: Worksheet, _: Node) -> None:
    _conclude(sheet, may_pin=True)


def _conclude(sheet: Worksheet, *, may_pin: bool) -> None:
    is_new = "critical" not in sheet.memory
    found = critical(sheet, may_pin=may_pin)
    if found and not is_new:
        sheet.say(steps.Recall(place=found.place, results=list(found.efforts.values())), essential=True)
    if found:
        sheet.ask(*found.efforts.values())


def critical(sheet: Worksheet, *, may_pin: bool = True) -> Critical | None:
    """The section of greatest combined bending moment; ties go to torsion, then tension, then shear."""
    cohesion.solved(sheet)
    return sheet.once("critical", lambda: _find_critical(sheet, may_pin))


def _square(sheet: Worksheet, efforts: tuple[str, ...], place: Place) -> sp.Expr:
    assert place.segment is not None
    square = sp.Add(*(effort_result(sheet, effort, place.segment).shown ** 2 for effort in efforts))
    return square if place.abscissa is None else square.xreplace({place.segment.variable: place.abscissa})


def _find_critical(sheet: Worksheet, may_pin: bool) -> Critical | None:
    loaded = {
        name: own
        for name, efforts in _CRITERIA.items()
        if (own := tuple(e for e in efforts if _is_loaded(sheet, e)))
    }
    if not loaded:
        sheet.say(steps.Unloaded(), essential=True)
        return None
    (criterion, efforts), *tie_breakers = loaded.items()
    segments = sheet.layout.segments
    everywhere = [Place(segment) for segment in segments]
    found, leaders = _leaders(sheet, efforts, everywhere, may_pin)
    assumed, sections = found.assumed, _sections(leaders)
    for name, others in tie_breakers:
        tied, winners = _leaders(sheet, others, leaders, may_pin)
        points = {leader.point for leader in leaders}
        if name == "shear" and tied.assumed and len(points) == 1 and None not in points:
            # Both sides of that point are kept: telling them apart is not worth a case.
            leaders = list(dict.fromkeys((*winners, *leaders)))
        else:
            leaders, assumed = winners, _together(sheet, assumed, tied.assumed)
    ends = _sections(leaders)
    best = next((c for c in found.candidates if c.place == ends[0]), Candidate(ends[0], found.value))
    sheet.assume(*assumed, is_said=True)
    sheet.say(
        "diagrams.critical" if best.place in sections else "diagrams.critical_by_others",
        essential=True,
        criterion=criterion,
        efforts=efforts,
        best=best,
        places=ends,
        uniform=[leader.segment for leader in leaders if leader.abscissa is None],
        is_everywhere=leaders == everywhere,
        names_segment=any(
            c.place.point == best.place.point and c.place not in ends for c in found.candidates
        ),
        sections_differ=len({s.beam.section for s in segments}) > 1
        or any(s.beam.properties.varies for s in segments),
        assumed=assumed,
    )
    if sheet.layout.bars:
        sheet.say(steps.BarsApart(), essential=True)
    return _report(sheet, best, efforts, criterion)


def _together(sheet: Worksheet, first: list[Comparison], second: list[Comparison]) -> list[Comparison]:
    return assumptions(sheet, (*first, *second)) if first and second else first or second


def _sections(places: list[Place]) -> list[Place]:
    """A whole segment gives way to its two ends."""
    sections = []
    for place in places:
        assert place.segment is not None
        ends = [end_of(place.segment, point) for point in (place.segment.start, place.segment.end)]
        sections += ends if place.abscissa is None else [place]
    return sections


def _piece(sheet: Worksheet, efforts: tuple[str, ...], place: Place) -> Piece:
    """One effort, or the square of the norm of two."""
    assert place.segment is not None
    forms = [effort_result(sheet, effort, place.segment).shown for effort in efforts]
    if len(forms) == 1:
        return piece_on(place, forms[0])
    is_convex = all(vanishes(form.diff(place.segment.variable, 2)) for form in forms)
    return replace(piece_on(place, _square(sheet, efforts, place)), is_convex=is_convex)


def _leaders(
    sheet: Worksheet, efforts: tuple[str, ...], places: list[Place], may_pin: bool
) -> tuple[Extremum, list[Place]]:
    """Of these segments and sections, those where the efforts are greatest."""
    pieces = {place: _piece(sheet, efforts, place) for place in places}
    found = extremum_of(sheet, pieces, MAGNITUDE if len(efforts) == 1 else Goal(), may_pin=may_pin)
    leaders = []
    for candidate in found.candidates:
        if any(sheet.facts.sign(candidate.value - side * found.value) == 0 for side in (1, -1)):
            whole = Place(candidate.place.segment)
            is_level = whole in pieces and vanishes(pieces[whole].slope().function)
            leaders.append(whole if is_level else candidate.place)
    return found, list(dict.fromkeys(leaders)) or [found.best.place]


def _survey(sheet: Worksheet, efforts: tuple[str, ...]) -> Survey:
    state, pieces = cohesion.solved(sheet).state, {}
    for segment in sheet.layout.segments:
        square = sp.Add(*(state.efforts[segment.name][effort] ** 2 for effort in efforts))
        pieces[Place(segment)] = piece_on(Place(segment), sp.Pow(square, sp.S.Half, evaluate=False))
    return Survey("le plus grand effort de cohésion", pieces, Goal())


def _report(sheet: Worksheet, best: Candidate, efforts: tuple[str, ...], criterion: str) -> Critical:
    place = best.place
    assert place.segment is not None
    variable = place.segment.variable
    position = sheet.define(
        sheet.free_symbol(f"{variable.name}_crit"), place.abscissa, sheet.facts.dimensions[variable]
    )
    survey = _survey(sheet, efforts)
    survey.confirm_place(sheet, position.symbol, place)
    if not place.point:
        sheet.present(position)
        place = Place(place.segment, None, position.symbol)
    acting = [effort for effort in EFFORTS if sheet.facts.sign(_square(sheet, (effort,), best.place)) != 0]
    results = {effort: cohesion.effort_at(sheet, effort, place) for effort in acting}
    sheet.say(steps.Efforts(results=list(results.values())), essential=True)
    if criterion == "bending" and len(efforts) == 2:
        formula = sp.sqrt(sp.Add(*(results[effort].symbol ** 2 for effort in efforts if effort in results)))
        shown = square_root(_square(sheet, efforts, best.place), sheet.facts)
        moment = sheet.define(
            sheet.free_symbol("Mf_max"), formula, dim.MOMENT, shown=shown, latex=r"M_{f,\max}"
        )
        survey.confirm_value(sheet, sheet.present(moment).symbol)
    return Critical(place, results)
