"""The section that a stress step looks at."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.expressions import Comparison
from symrdm.derivation.places import Place, end_of, segments_at
from symrdm.derivation.questions import cohesion, diagrams, statics
from symrdm.derivation.sizing.unmet import require_met
from symrdm.derivation.stresses import rivals
from symrdm.derivation.stresses.auditing import Openness, Survey, given_survey, openness, survey
from symrdm.derivation.stresses.members import CAUSES, efforts_along, is_stressed, refusal, unchecked
from symrdm.derivation.stresses.options import Options
from symrdm.derivation.stresses.properties import section_of
from symrdm.derivation.stresses.worst import Scan
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.model import Beam
from symrdm.mechanics.sections import Section
from symrdm.mechanics.sections.peaks import MEASURES, Measure

# What a member's stress is ranked over: its limit, or its shear modulus.
Divisor = Callable[[Segment], sp.Expr]

# The stresses that a course looks for in the critical section of the diagrams.
_OF_BENDING: frozenset[Measure] = frozenset(("sigma", "equivalent", "Tresca"))
_FORCES = frozenset(("N", "Ty", "Tz"))


@dataclass(frozen=True, eq=False)
class Found:
    """A section, and what it stands for."""

    place: Place | None  # None under given efforts
    measure: Measure  # the one that it was chosen for
    survey: Survey | None = None  # None where there is no greatest value to audit
    follows_rim: bool = False
    peaks: frozenset[Measure] = frozenset(MEASURES)  # the stresses that are greatest in it
    divisors: Mapping[Segment, sp.Expr] = field(default_factory=dict)  # empty if the members have the same


def under_given_efforts(sheet: Worksheet, options: Options, beam: Beam, measure: Measure) -> Found:
    """There is nothing to look for."""
    section = options.section or section_of(sheet, beam)
    formulas = [*(options.efforts or {}).values(), *_formulas_of(section, options)]
    state = openness(sheet, formulas)
    follows_rim = _follows_rim(sheet, options, (section, *formulas), state)
    return Found(
        None, measure, given_survey(sheet, options, section, state, follows_rim=follows_rim), follows_rim
    )


def locate(sheet: Worksheet, options: Options, measure: Measure, divisor: Divisor | None = None) -> Found:
    """The stated section, or else the one where the measure over the divisor is greatest."""
    if sheet.case and sheet.case.structure.specimen and not sheet.layouts[sheet.case_name].bodies:
        raise InputError(
            "Aucun effort n'agit sur cette section.",
            "Ajoutez à l'étape « efforts: », puis « N: … » ou « Mfz: … ».",
        )
    if sheet.layout.segments:
        cohesion.solved(sheet)
    if sheet.layout.bars:
        statics.solved(sheet)
    places = scope_of(sheet, options)
    members = [place.segment for place in places if place.segment]
    divisors = divisors_of(sheet, options, members, measure, divisor) if len(members) > 1 else {}
    if len(set(divisors.values())) < 2:
        divisors = {}
    if (key := ("worst", options, measure, *divisors.items())) not in sheet.memory:
        state = openness_of(sheet, options, members)
        follows_rim = _follows_rim(sheet, options, tuple(places), state)
        scan = replace(Scan.of(sheet, options, members, follows_rim=follows_rim), divisors=divisors)
        if divisors:
            scan = replace(scan, divisors={m: divisors.get(m, sp.S.One) for m in members})
        audit = survey(sheet, options, places, state, follows_rim=follows_rim)
        found = Found(places[0], measure, audit, follows_rim, divisors=divisors)
        if options.place is None or options.seeks_worst:
            found = _worst(scan, options, found, state)
        elif len(places) > 1:
            found = _worse_side(scan, places, found, state)
        sheet.memory[key] = found
    known: Found = sheet.memory[key]
    return known


def scope_of(sheet: Worksheet, options: Options) -> list[Place]:
    """The stated section, both sides of a stated point, or else every member that has a section."""
    place, layout = options.place, sheet.layout
    if place is None:
        places = [Place(member) for member in (*layout.segments, *layout.bars)]
    elif place.segment is not None:
        places = [Place(place.segment) if place.segment.is_bar else place]
    else:
        assert place.point is not None
        places = [end_of(segment, place.point) for segment in segments_at(sheet, place.point)]
    if known := [own for own in places if own.segment and (options.section or own.segment.beam.section)]:
        return known
    if place is None:
        raise InputError("Aucune poutre n'a de section.", "Ajoutez « section: … » à la poutre.")
    raise InputError("La section de cette poutre n'est pas donnée.", "Ajoutez « section: … » à la poutre.")


def divisors_of(
    sheet: Worksheet, options: Options, members: Sequence[Segment], measure: Measure, divisor: Divisor | None
) -> dict[Segment, sp.Expr]:
    """A member that carries nothing needs none."""
    if divisor is None:
        return {}
    return {member: divisor(member) for member in members if is_stressed(sheet, options, member, measure)}


def _formulas_of(section: Section, options: Options) -> list[sp.Expr]:
    stated = (section.S, section.Igz, section.Igy, section.It, *(size for _, size in section.sizes))
    spots = () if section.parts or section.sizes else (c for p in options.points for c in (p.y, p.z))
    return [*(own for own in stated if own is not None), *options.factors.values(), options.tilt, *spots]


def openness_of(sheet: Worksheet, options: Options, members: Sequence[Segment]) -> Openness:
    """Of the data that the stresses of these members rest on."""
    formulas = []
    for member in members:
        section = options.section or section_of(sheet, member.beam)
        formulas += [*efforts_along(sheet, member).values(), *_formulas_of(section, options), member.high]
    if options.place and options.place.abscissa is not None:
        formulas.append(options.place.abscissa)
    return openness(sheet, formulas, [member.variable for member in members])


def _follows_rim(sheet: Worksheet, options: Options, where: tuple[object, ...], state: Openness) -> bool:
    """It takes numbers. A formula that was printed before a size was found stays the one of the sheet."""
    key = ("follows rim", where, options.neglected, options.model, *options.factors.items())
    return bool(sheet.memory.setdefault(key, state == "numbers"))


def _worse_side(scan: Scan, sides: list[Place], found: Found, state: Openness) -> Found:
    sheet, measure = scan.sheet, found.measure
    for member, gauge in scan.gauges.items():
        if (reason := gauge.lack(measure)) and not _lacks_only_an_outline(scan, measure):
            raise refusal(member, *reason)
    ranks = [[float(f"{scan.at(side, own):.9g}") for own in (measure, "equivalent")] for side in sides]
    best = sides[ranks.index(max(ranks))]
    if state != "numbers":
        _suppose(sheet, rivals.conditions(scan, measure, best, sides), best, state, "stresses.presumed_side")
    by_stress = replace(scan, divisors={})
    beaten = {
        m for m in MEASURES if by_stress.at(best, m) < (1 - 1e-9) * max(by_stress.at(s, m) for s in sides)
    }
    # The stresses that are not ranked keep their plain names, and speak for this side alone.
    audit = found.survey and replace(found.survey, unaudited=frozenset(beaten))
    return replace(found, place=best, survey=audit)


def _lacks_only_an_outline(scan: Scan, measure: Measure) -> bool:
    """A neutral axis needs no extreme fibre, and the step that needs one asks for it."""
    section, *others = {gauge.section for gauge in scan.gauges.values()}
    gauges = scan.gauges.values()
    is_bent = any(gauge.efforts.keys() & {"Mfy", "Mfz"} for gauge in gauges)
    has_outline = section.parts or section.sizes or any(gauge.options.points for gauge in gauges)
    return measure == "sigma" and is_bent and not others and not has_outline


def _worst(scan: Scan, options: Options, found: Found, state: Openness) -> Found:
    sheet, measure, members = scan.sheet, found.measure, list(scan.gauges)
    is_open = state in ("sought", "literal")
    is_uniform = len({gauge.section for gauge in scan.gauges.values()}) == 1 and not any(
        member.beam.properties.varies for member in members
    )
    if is_open and not is_uniform and not _scales_alike(scan, measure):
        require_met(sheet, *(size for gauge in scan.gauges.values() for _, size in gauge.section.sizes))
        raise InputError(
            "Avec plusieurs sections et des données littérales, on ne sait pas où la contrainte est la plus grande.",
            "Dites où la calculer : « en: B », ou « en: AB ; B ».",
        )
    if _lacks_only_an_outline(scan, measure) and (usual := _usual(sheet, members, measure)):
        return replace(found, place=usual, survey=None)
    scan.require(measure)
    usual = None if options.seeks_worst or options.is_exact else _usual(sheet, members, measure)
    if options.place is None and (bare := unchecked(sheet, options, measure)):
        _say_once(sheet, "stresses.unchecked", members=tuple(bare))
    peaks = {measure} if not scan.divisors else set()
    if is_open:
        place, presumed = _presumed(scan, options, measure, usual, state)
        peaks |= presumed
    else:
        place = usual if usual and scan.reaches(usual, measure) else scan.find(measure)
        if usual and place != usual and measure in _OF_BENDING and not scan.divisors:
            _say_once(sheet, "stresses.elsewhere", place=place)
        if state == "foreseen":
            _say_once(sheet, "stresses.foreseen", place=place)
    if scan.divisors and measure not in ("tau_t", "twist"):
        _say_why(scan, found, place, state)
    elif (scan.divisors or measure == "twist") and len(members) > 1:
        _say_once(sheet, "torsion.most_strained", member=place.segment, is_rate=measure == "twist")
    peaks |= replace(scan, divisors={}).reached_at(place)
    return replace(found, place=_named(sheet, place), peaks=frozenset(peaks))


def _say_why(scan: Scan, found: Found, place: Place, state: Openness) -> None:
    """With numbers, a table shows the greatest stress of each member beside its limit."""
    rows = [
        (m, sp.Float(scan.gauges[m].peak(found.measure)[1]), limit, sp.Float(scan.along(m, found.measure)))
        for m, limit in found.divisors.items()
    ]
    shown = tuple(rows) if state == "numbers" else ()
    _say_once(scan.sheet, "stresses.by_material", rows=shown, member=place.segment)


def _presumed(
    scan: Scan, options: Options, measure: Measure, usual: Place | None, state: Openness
) -> tuple[Place, frozenset[Measure]]:
    """The course's section for open data, with the case in which it is the worst, and what peaks there."""
    sheet, members = scan.sheet, list(scan.gauges)
    judge, place = scan, None
    moments = {e for gauge in scan.gauges.values() for e in gauge.efforts if e in CAUSES[measure]} - _FORCES
    if moments and ((usual and measure in _OF_BENDING) or state == "sought"):
        # Typical sizes are not slender, so only the moments are weighed.
        slender = replace(options, neglected=options.neglected | _FORCES)
        judge = replace(scan, gauges=Scan.of(sheet, slender, members, follows_rim=False).gauges)
    is_plain = not scan.divisors and len({gauge.section for gauge in scan.gauges.values()}) == 1
    is_plain = is_plain and not any(member.beam.properties.varies for member in members)
    if usual and measure in _OF_BENDING and is_plain and not _moments_decide(scan):
        place = usual
    place = place or (usual if usual and judge.reaches(usual, measure) else judge.find(measure))
    others, case = rivals.peaks_of(scan, measure)
    conditions = rivals.conditions(scan, measure, place, others, bends_most=place == usual and _bends(sheet))
    if not _is_possible(sheet, conditions):
        judge, place = scan, scan.find(measure)
        conditions = rivals.conditions(scan, measure, place, others)
    if usual and place != usual and measure in _OF_BENDING and not scan.divisors:
        _say_once(sheet, "stresses.elsewhere", place=place)
    is_usual = place == usual and measure in _OF_BENDING and _bends(sheet)
    sheet.assume(*case)
    _suppose(sheet, conditions, place, state, "stresses.presumed" if is_usual else "stresses.presumed_here")
    if scan.divisors or judge is scan:
        return place, frozenset()
    return place, _OF_BENDING & (
        judge.reached_at(place) if _moments_decide(scan) or not is_usual else _OF_BENDING
    )


def _bends(sheet: Worksheet) -> bool:
    """Whether the critical section of the diagrams is that of a bending moment."""
    critical = sheet.memory.get("critical")
    return bool(critical and critical.efforts.keys() & {"Mfy", "Mfz"})


def _is_possible(sheet: Worksheet, conditions: Sequence[Comparison]) -> bool:
    """Whether some values of the data meet them all, within the cases taken so far."""
    if not conditions:
        return True
    margins = [c.margin for c in (*conditions, *(assumption.condition for assumption in sheet.assumptions))]
    return any(
        all(own.of(margin) >= 0 for margin in margins) for own in islice(sheet.facts.valuations(), 300)
    )


def _suppose(
    sheet: Worksheet, conditions: list[Comparison], place: Place, state: Openness, kind: str
) -> None:
    """Values that are yet to be found will be checked, so the presumption is said without its formulas."""
    if not conditions:
        return
    _say_once(sheet, "stresses.foreseen" if state == "foreseen" else kind, place=place)
    sheet.assume(*conditions, is_said=state != "literal")


def _scales_alike(scan: Scan, measure: Measure) -> bool:
    """On a shaft of diameters d and 3d/2, every stress of a moment goes as 1/d³: their order is known."""
    sheet, gauges = scan.sheet, scan.gauges.values()
    sizes = [size for gauge in gauges for _, size in gauge.section.sizes]
    if not all(gauge.section.parts and gauge.section.sizes for gauge in gauges):
        return False
    if any(sheet.facts.number(sheet.tidy(size / sizes[0])) is None for size in sizes):
        return False
    acting = {effort for gauge in gauges for effort in gauge.efforts if effort in CAUSES[measure]}
    return len({effort in _FORCES for effort in acting}) == 1 and _loads_are_known(scan)


def _moments_decide(scan: Scan) -> bool:
    """On a uniform round shaft under known loads, the moments rank the sections alike for any diameter."""
    return all(gauge.section.is_round for gauge in scan.gauges.values()) and _loads_are_known(scan)


def _loads_are_known(scan: Scan) -> bool:
    loads = [
        formula
        for member, gauge in scan.gauges.items()
        for formula in (*gauge.efforts.values(), *gauge.options.factors.values(), member.high)
    ]
    return openness(scan.sheet, loads, [member.variable for member in scan.gauges]) == "numbers"


def _say_once(sheet: Worksheet, kind: str, **fields: object) -> None:
    if (key := (kind, *fields.values())) not in sheet.memory:
        sheet.memory[key] = True
        sheet.say(kind, essential=True, **fields)


def _usual(sheet: Worksheet, members: list[Segment], measure: Measure) -> Place | None:
    """The critical section of the diagrams; a shear stress does not call for it."""
    is_new = "critical" not in sheet.memory
    if all(member.is_bar for member in members) or (is_new and measure not in _OF_BENDING):
        return None
    critical = diagrams.critical(sheet)
    if critical is None or critical.place.segment not in members:
        return None
    if is_new:
        sheet.memory["just reported"] = critical.place
    return critical.place


def _named(sheet: Worksheet, place: Place) -> Place:
    """An abscissa between two points becomes a result."""
    if place.point or place.abscissa is None or place.abscissa.is_Symbol:
        return place
    assert place.segment is not None
    if ("abscissa", place) not in sheet.memory:
        symbol: sp.Symbol = sheet.free_symbol(f"{place.segment.variable.name}_m")
        result = sheet.define(symbol, place.abscissa, dim.ANGLE if place.segment.is_arc else dim.LENGTH)
        sheet.say("stresses.abscissa", segment=place.segment)
        sheet.memory["abscissa", place] = sheet.present(result, boxed=False).symbol
    return Place(place.segment, None, sheet.memory["abscissa", place])
