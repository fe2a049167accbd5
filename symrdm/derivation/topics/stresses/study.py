"""A study: one cross-section, the efforts in it, and how its results are named."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.facts import Facts
from symrdm.algebra.names import latex_name, spelt
from symrdm.algebra.tidy import X, product
from symrdm.algebra.units import Unit
from symrdm.algebra.valuation import Valuation
from symrdm.derivation.decisions.audit import Claim
from symrdm.derivation.decisions.unmet import require_met
from symrdm.derivation.record import Result, opened
from symrdm.derivation.topics.cohesion import needs as cohesion
from symrdm.derivation.topics.cohesion.needs import effort_dimension, effort_result, take_reported
from symrdm.derivation.topics.sections.needs import adopt, outline_of, section_of
from symrdm.derivation.topics.stresses import steps
from symrdm.derivation.topics.stresses.forms import closed, is_one_term
from symrdm.derivation.topics.stresses.locating.members import CAUSES, efforts_along, refusal
from symrdm.derivation.topics.stresses.locating.place import Divisor, Found, locate, under_given_efforts
from symrdm.derivation.topics.stresses.options import STUDY_KEYS, Options, Point, read_options
from symrdm.derivation.topics.stresses.tips import clear_of_tips
from symrdm.derivation.working.indices import claim_index, indexed, keyword_symbol
from symrdm.derivation.working.places import Place
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.cohesion import EFFORTS
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.model import Beam
from symrdm.mechanics.sections import Section, stresses
from symrdm.mechanics.sections.peaks import Measure
from symrdm.problem.nodes import Node

__all__ = ["STUDY_KEYS", "Study", "absolute", "read_study", "record", "study_with"]

# Whose peak over the structure each name promises.
_PROMISES: dict[str, Measure] = {
    "sigma_max": "sigma",
    "tau_T": "tau_T",
    "tau_t": "tau_t",
    "tau_max": "tau",
    "sigma_VM": "equivalent",
    "sigma_Tresca": "Tresca",
}


@dataclass(frozen=True, eq=False)
class Study:
    beam: Beam
    section: Section
    place: Place | None  # None under given efforts
    efforts: Mapping[str, sp.Expr]  # neither zero nor neglected
    options: Options
    found: Found

    @property
    def points(self) -> tuple[Point, ...]:
        return self.options.points

    @property
    def segment(self) -> Segment | None:
        """On which the stresses are functions of the abscissa."""
        member = self.place.segment if self.place and self.place.abscissa is None else None
        return None if member is None or member.is_bar else member

    def factor(self, loading: str) -> sp.Expr:
        """Kt in "traction", "flexion", "torsion" or "cisaillement"."""
        return self.options.factors.get(loading, sp.S.One)

    def has(self, *efforts: str) -> bool:
        return any(effort in self.efforts for effort in efforts)

    def facts(self, sheet: Worksheet) -> Facts:
        return self.segment.within(sheet.facts) if self.segment else sheet.facts

    def open(self, sheet: Worksheet, expr: sp.Expr) -> sp.Expr:
        """In a form whose sign can be read: a function of the abscissa is replaced by its expression."""
        return opened(expr, {r.symbol: r.shown for r in sheet.results.values() if r.segment})

    def claim(self, sheet: Worksheet, what: str, stated: sp.Expr, divisor: sp.Expr = sp.S.One) -> None:
        """Audit that `stated` is the greatest ratio of the study's measure; `divisor` is this section's."""
        if self.found.survey and not self.segment:
            self.found.survey.claim(sheet, what, stated, self.found.measure, self.found.divisors or divisor)

    def claim_least(self, sheet: Worksheet, result: Result, limit: sp.Expr) -> None:
        """Audit that a result is the least ratio of a limit to the study's measure."""
        survey, measure = self.found.survey, self.found.measure
        if survey is None or self.segment:
            return
        ratio = survey.truth(measure, self.found.divisors or limit)

        def least(valuation: Valuation) -> float:
            return 1 / greatest if (greatest := ratio(valuation)) else math.inf

        survey.register(
            sheet, Claim("le coefficient de sécurité", result.symbol, least, survey.tolerance(measure))
        )


def read_study(
    sheet: Worksheet,
    fields: Mapping[str, Node] | None,
    measure: Measure = "equivalent",
    divisor: Divisor | None = None,
) -> Study:
    """Without a stated place, the section is the one where `measure` over `divisor` is greatest."""
    return study_with(sheet, read_options(sheet, fields), measure, divisor)


def study_with(sheet: Worksheet, options: Options, measure: Measure, divisor: Divisor | None = None) -> Study:
    """The same, for options that are already read."""
    if options.efforts is not None:
        beam = _only_beam(sheet, options)
        found = under_given_efforts(sheet, options, beam, measure)
    else:
        options = clear_of_tips(sheet, options, measure)
        found = locate(sheet, options, measure, divisor)
        assert found.place is not None and found.place.segment is not None
        beam = found.place.segment.beam
    place = found.place
    section = options.section or section_of(sheet, beam)
    require_met(sheet, *(size for _, size in section.sizes))
    if any(own is not None and own.has(X) for own in (section.S, section.Igz, section.Igy)):
        section = _at(section, place)
    if section != beam.section:
        beam = adopt(sheet, beam, section, options.index or _tag(place))
    study = Study(beam, section_of(sheet, beam), place, {}, options, found)
    _check_points(sheet, study)
    study = replace(study, efforts=_acting(sheet, study))
    forces = (effort for effort in CAUSES[measure] if not effort.startswith("M"))
    if section.S is None and options.place is None and place and place.segment and study.has(*forces):
        raise refusal(place.segment, "sa section ne donne pas « S »", "Complétez sa « section »")
    return study


def _at(section: Section, place: Place | None) -> Section:
    if place is None:
        raise InputError(
            "Cette section dépend de x.", "Remplacez « efforts » par « en », ou donnez sa « section »."
        )
    return section if place.abscissa is None else section.at({X: place.abscissa})


def _tag(place: Place | None) -> str:
    """B for a point, 1 for the abscissa x_1."""
    if place is None or place.abscissa is None:
        return ""
    name = place.abscissa.name if place.abscissa.is_Symbol else ""
    return place.point or "".join(name.split("_")[1:2])


def _only_beam(sheet: Worksheet, options: Options) -> Beam:
    members = [m for m in sheet.case.structure.members if m.section] if sheet.case else []
    if options.section is None and len({member.section for member in members}) != 1:
        raise InputError(
            "Cette étape ne dit pas quelle section subit ces efforts.", "Ajoutez-lui « section: … »."
        )
    return members[0] if members else Beam(())


def _check_points(sheet: Worksheet, study: Study) -> None:
    section = study.section
    sizes = [size for part in section.parts for size in (part.width, part.height)]
    if not study.points or not sizes or any(sheet.facts.number(size) is None for size in sizes):
        return
    outline = outline_of(sheet, section)
    for point in study.points:
        is_known = sheet.facts.number(point.y) is not None and sheet.facts.number(point.z) is not None
        # Coordinates that a statement rounds may be a little outside.
        if is_known and not outline.touches(outline.spot(point.y + section.y_G, point.z + section.z_G), 1e5):
            raise InputError(
                f"Le point {point.name} est hors de la matière.",
                "Vérifiez ses coordonnées : elles se comptent depuis le centre G de la section.",
                line=point.line,
            )


def _acting(sheet: Worksheet, study: Study) -> dict[str, sp.Expr]:
    """The efforts along the axes of the section; they are announced when they differ from the last ones."""
    options, place = study.options, study.place
    efforts = _given(sheet, study) if place is None else _internal(sheet, place)
    efforts = {e: v for e, v in efforts.items() if study.facts(sheet).sign(study.open(sheet, v)) != 0}
    dropped = [effort for effort in efforts if effort in options.neglected]
    state = (study.section, place, tuple(efforts.items()), options.tilt)
    before, neglected = sheet.memory.get("announced", (None, []))
    sheet.memory["announced"] = (state, dropped)
    if state != before:
        _announce(sheet, study, list(efforts.values()))
    if dropped != neglected or (dropped and state != before):
        sheet.say(steps.Neglected(efforts=dropped), essential=True)
    if options.tilt == 0:
        return {effort: value for effort, value in efforts.items() if effort not in dropped}
    if state != before:
        sheet.say(steps.Turned(angle=options.tilt))
    return _projected(sheet, study, efforts)


def _projected(sheet: Worksheet, study: Study, efforts: dict[str, sp.Expr]) -> dict[str, sp.Expr]:
    projected = {}
    for effort, value in stresses.turned(efforts, study.options.tilt).items():
        if effort in study.options.neglected or study.facts(sheet).sign(study.open(sheet, value)) == 0:
            continue
        if value != efforts.get(effort):
            name, dimension = f"{effort}'", effort_dimension(effort)
            value = record(sheet, study, name, value, dimension=dimension, boxed=False).symbol
        projected[effort] = value
    return projected


def _announce(sheet: Worksheet, study: Study, efforts: list[sp.Expr]) -> None:
    place = study.place
    if place is not None and take_reported(sheet) == place:
        return
    is_by_stress = not study.found.divisors and study.found.measure != "twist"
    sheet.say(
        steps.Place(
            place=place,
            efforts=[(symbol, sheet.results.get(symbol.name)) for symbol in efforts],
            is_worst=(study.options.place is None or study.options.seeks_worst) and is_by_stress,
            names_segment=bool(place and len(sheet.layout.segments) > 1),
        ),
        essential=True,
    )


def _given(sheet: Worksheet, study: Study) -> dict[str, sp.Expr]:
    return {
        effort: value
        if value.is_Symbol and value.name == effort
        else record(sheet, study, effort, value, dimension=effort_dimension(effort), is_silent=True).symbol
        for effort, value in (study.options.efforts or {}).items()
    }


def _internal(sheet: Worksheet, place: Place) -> dict[str, sp.Expr]:
    member = place.segment
    assert member is not None
    forms = efforts_along(sheet, member)
    if member.is_bar:
        return forms
    if place.abscissa is None:
        return {effort: effort_result(sheet, effort, member).symbol for effort in forms}
    acting = [
        e
        for e, form in forms.items()
        if sheet.facts.sign(form.xreplace({member.variable: place.abscissa})) != 0
    ]
    return {effort: cohesion.effort_at(sheet, effort, place).symbol for effort in acting}


def absolute(sheet: Worksheet, study: Study, expr: sp.Expr) -> sp.Expr:
    """|expr|, without bars if it is positive; `record` takes the others out of the closed form."""
    return (
        expr if study.facts(sheet).sign(study.open(sheet, expr)) in (0, 1) else sp.Abs(expr, evaluate=False)
    )


def record(
    sheet: Worksheet,
    study: Study,
    name: str,
    formula: sp.Expr,
    say: tuple[str, Mapping[str, Any]] | None = None,
    *,
    boxed: bool = True,
    dimension: dim.Dimension = dim.STRESS,
    latex: str | None = None,
    unit: Unit | None = None,
    is_silent: bool = False,
) -> Result:
    """Define a result of the study and print it after the step `say`, unless that is already done."""
    known: dict[tuple[str, sp.Expr], Result] = sheet.memory.setdefault("stress results", {})
    index = study.options.index
    if (name, barred := sp.Abs(formula, evaluate=False)) in known and sheet.facts.sign(formula) in (0, 1):
        formula = barred  # recorded while a datum still to be found left its sign open
    if (name, formula) not in known:
        sheet.introduce(formula)
        index = claim_index(sheet, name, study.place, index, is_peak=_is_peak(study, name))
        full, value = indexed(name, index), sheet.facts.number(formula)
        unbarred = _unbarred(sheet, study, formula)
        shown = closed(sheet, study.section, study.segment, unbarred)
        is_long = value is not None and (not is_one_term(shown) or name == "pente")
        known[name, formula] = result = sheet.define(
            keyword_symbol(sheet, full) if name in EFFORTS else sheet.free_symbol(full),
            formula,
            dimension,
            shown=unbarred if is_long else shown,
            latex=latex and (f"{{{latex}}}^{{({latex_name(index)})}}" if index else latex),
            unit=unit,
            digits=4 if dimension == dim.STRESS and abs(value or 0) >= 1e8 else None,
            kept=is_long,
            segment=study.segment,
        )
        if say:
            sheet.say(say[0], **say[1])
        if not is_silent:
            sheet.present(replace(result, shown=formula) if is_long else result, boxed=boxed)
    _audit(sheet, study, name, known[name, formula])
    if index:
        sheet.symbols.setdefault(spelt(indexed(name, index) + sheet.suffix), known[name, formula].symbol)
    return known[name, formula]


def _is_peak(study: Study, name: str) -> bool:
    return name not in _PROMISES or _PROMISES[name] in study.found.peaks


def _audit(sheet: Worksheet, study: Study, name: str, result: Result) -> None:
    """With literal data, the stated cases only cover the stress that the section was chosen for."""
    found, measure = study.found, _PROMISES.get(name)
    if measure not in found.peaks or found.survey is None or study.segment:
        return
    is_chosen = measure == found.measure and not found.divisors
    is_alone = len(found.survey.stretches) == 1 and study.options.place and not study.options.seeks_worst
    is_covered = is_chosen or is_alone or found.place is None or found.survey.openness != "literal"
    if is_covered and measure not in found.survey.unaudited:
        found.survey.claim(sheet, f"la plus grande contrainte {name}", result.symbol, measure)


def _unbarred(sheet: Worksheet, study: Study, formula: sp.Expr) -> sp.Expr:
    def signed(bars: sp.Expr) -> sp.Expr:
        sign = study.facts(sheet).sign(study.open(sheet, bars.args[0]))
        return bars if sign is None else product((sp.S(sign), bars.args[0]))

    return formula.replace(lambda part: isinstance(part, sp.Abs), signed)
