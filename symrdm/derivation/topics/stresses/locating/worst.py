"""Which section of a structure has the greatest stress: a scan in numbers, which prints nothing itself."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import sympy as sp

from symrdm.algebra.extrema import NoClosedForm
from symrdm.derivation.decisions.peaks import candidates
from symrdm.derivation.topics.sections.needs import outline_of, section_of
from symrdm.derivation.topics.stresses.locating.members import acting, efforts_along, lack, refusal
from symrdm.derivation.topics.stresses.options import Options
from symrdm.derivation.working.places import Place, end_of
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.conventions import BENDING
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.sections import stresses
from symrdm.mechanics.sections.peaks import MEASURES, Measure, Stresses, summit
from symrdm.mechanics.sections.terms import Extremity, Terms, extremities, terms_of

# Stresses this close are the same to the figures of a sheet. A verdict that hangs on less is taken again.
TIE, EXACT_TIE = 1e-4, 1e-10
_STEPS = 32
_TIP = 1e-4  # the share of a tapered beam that is left out where it ends in a point


class Gauge:
    """The stresses along one member; literal data take typical values."""

    def __init__(self, sheet: Worksheet, options: Options, member: Segment, *, follows_rim: bool) -> None:
        self.sheet, self.options, self.member = sheet, options, member
        self.section = options.section or section_of(sheet, member.beam)
        self.efforts = acting(sheet, options, member)
        self.rim_model = stresses.rim_model(self.section, options.model) if follows_rim else ""
        self.low, self.span = (float(sheet.facts.typical(e)) for e in (member.low, member.high - member.low))
        self._read: dict[float, Stresses | None] = {}
        self._peaks: dict[Measure, tuple[float, float]] = {}

    def lack(self, measure: Measure) -> tuple[str, str] | None:
        """Why this measure cannot be computed here, and the mend."""
        return lack(self.section, self.efforts, self.options, self.sheet.facts, measure)

    @cached_property
    def terms(self) -> Terms:
        """The formulas of the stresses along the member."""
        return terms_of(
            self.section, self.efforts, self.options.factors, self.options.model, self.sheet.facts
        )

    @cached_property
    def extremities(self) -> list[Extremity]:
        """The corners and discs where a bending stress may peak."""
        section = self.section
        if self.efforts.keys().isdisjoint(BENDING):
            return []
        corners = outline_of(self.sheet, section).corners if section.parts and not section.is_round else []
        return extremities(section, corners, [(point.y, point.z) for point in self.options.points])

    @cached_property
    def _constants(self) -> dict[sp.Expr, float]:
        formulas = {*self.terms, *(own for spot in self.extremities for own in spot)}
        facts = self.sheet.facts
        return {own: float(facts.typical(own)) for own in formulas if not own.has(self.member.variable)}

    def _stresses(self, share: float) -> Stresses | None:
        """None where the section vanishes."""
        if share not in self._read:
            at, constants = {self.member.variable: self.low + share * self.span}, self._constants

            def value(formula: sp.Expr) -> float:
                known = constants.get(formula)
                return float(self.sheet.facts.typical(formula, at)) if known is None else known

            terms = uniform, a, b, shear_y, shear_z, twisting, twist = [value(term) for term in self.terms]
            spots = tuple(tuple(map(value, spot)) for spot in self.extremities)
            found = Stresses(uniform, a, b, shear_y, shear_z, twisting, twist, spots, self.rim_model)
            self._read[share] = found if all(map(math.isfinite, terms)) else None
        return self._read[share]

    def value(self, measure: Measure, share: float) -> float:
        """At a share of the way along the member."""
        found = self._stresses(share)
        return found.peak(measure) if found else 0.0

    def share_of(self, place: Place) -> float:
        """How far along the member a section is."""
        if place.abscissa is None or place.point:
            return float(place.point == self.member.end)
        return (float(self.sheet.facts.typical(place.abscissa)) - self.low) / self.span

    @cached_property
    def is_affine(self) -> bool:
        """With efforts that are affine in x and one section, every measure is convex: it peaks at an end."""
        variable = self.member.variable
        sizes = (self.section.S, self.section.Igz, self.section.Igy, *dict(self.section.sizes).values())
        if any(size is not None and size.has(variable) for size in (*sizes, self.section.It)):
            return False
        return all(_degree(form, variable) <= 1 for form in self.efforts.values())

    def peak(self, measure: Measure) -> tuple[float, float]:
        """Where the measure is greatest, as a share of the way, and its value."""
        if measure not in self._peaks:
            ends = [(share, self.value(measure, share)) for share in (0.0, 1.0)]
            found = ends if self.is_affine else [self._summit(measure)]
            self._peaks[measure] = max(found, key=lambda pair: pair[1])
        return self._peaks[measure]

    def _summit(self, measure: Measure) -> tuple[float, float]:
        first, last = (0.0 if self._stresses(0.0) else _TIP), (1.0 if self._stresses(1.0) else 1 - _TIP)
        share, value = summit(lambda own: self.value(measure, first + own * (last - first)), _STEPS)
        return first + share * (last - first), value

    def unbounded_at(self, measure: Measure) -> list[str]:
        """The ends where the section vanishes and the stress grows without bound."""
        tips = []
        for end, point in ((0.0, self.member.start), (1.0, self.member.end)):
            if self._stresses(end) is None:
                closer, further = (self.value(measure, abs(end - gap)) for gap in (_TIP, 10 * _TIP))
                if closer > 1.5 * further:
                    tips.append(point)
        return tips


def _degree(form: sp.Expr, variable: sp.Symbol) -> float:
    """As it is written, without expanding it; infinite if it is no polynomial."""
    if not form.has(variable):
        return 0
    if form.is_Add or form.is_Mul:
        degrees = [_degree(part, variable) for part in form.args]
        return max(degrees) if form.is_Add else sum(degrees)
    return 1 if form == variable else math.inf


@dataclass
class _Gauges:
    """Readings serve every measure, until a datum gets its value."""

    by_setting: dict[tuple[object, ...], dict[Segment, Gauge]] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Scan:
    """The gauges of several members. Each one's stress is ranked over its divisor, such as its limit."""

    sheet: Worksheet
    gauges: Mapping[Segment, Gauge]
    divisors: Mapping[Segment, sp.Expr]
    tie: float

    @staticmethod
    def of(sheet: Worksheet, options: Options, members: Sequence[Segment], *, follows_rim: bool) -> "Scan":
        """Ranked by the stress alone."""
        known = sheet.notes(_Gauges).by_setting.setdefault((options, follows_rim, sheet.facts.literals), {})
        for member in members:
            if member not in known:
                known[member] = Gauge(sheet, options, member, follows_rim=follows_rim)
        gauges = {member: known[member] for member in members}
        return Scan(sheet, gauges, {}, EXACT_TIE if options.is_exact else TIE)

    @property
    def is_uniform(self) -> bool:
        """Whether the section is the same everywhere."""
        varies = any(member.beam.properties.varies for member in self.gauges)
        return not varies and len({gauge.section for gauge in self.gauges.values()}) == 1

    def require(self, measure: Measure) -> None:
        """Refuse a member that cannot be ranked."""
        for member, gauge in self.gauges.items():
            if reason := gauge.lack(measure):
                raise refusal(member, *reason)
            if gauge.unbounded_at(measure):
                cause = "sa section s'annule à un bout, où la contrainte croît sans limite"
                raise refusal(member, cause, "Donnez-lui une section non nulle, négligez l'effort en cause")

    def _ratio(self, member: Segment, stress: float) -> float:
        return stress / float(self.sheet.facts.typical(self.divisors[member])) if self.divisors else stress

    def at(self, place: Place, measure: Measure) -> float:
        """The ratio in one section."""
        assert place.segment is not None
        gauge = self.gauges[place.segment]
        return self._ratio(place.segment, gauge.value(measure, gauge.share_of(place)))

    def along(self, member: Segment, measure: Measure) -> float:
        """The greatest ratio of a member."""
        return self._ratio(member, self.gauges[member].peak(measure)[1])

    def peak(self, measure: Measure) -> float:
        """The greatest ratio of all."""
        return max(self.along(member, measure) for member in self.gauges)

    def reaches(self, place: Place, measure: Measure) -> bool:
        """Whether the ratio is greatest there."""
        ceiling = self.at(place, measure) / (1 - self.tie)
        # Most sections are beaten by an end, which spares a search.
        if any(self.at(end, measure) > ceiling for member in self.gauges for end in ends_of(member)):
            return False
        return self.peak(measure) <= ceiling

    def reached_at(self, place: Place) -> frozenset[Measure]:
        """The measures that are known to be greatest there."""
        known = (m for m in MEASURES if not any(gauge.lack(m) for gauge in self.gauges.values()))
        return frozenset(measure for measure in known if self.reaches(place, measure))

    def find(self, measure: Measure) -> Place:
        """An end if one will do, else where an effort peaks, else an abscissa in numbers."""
        return next(place for place in self._places(measure) if self.reaches(place, measure))

    def _places(self, measure: Measure) -> Iterator[Place]:
        peak = self.peak(measure)
        reaching = [member for member in self.gauges if self.along(member, measure) / (1 - self.tie) >= peak]
        for member in reaching:
            yield from ends_of(member)
        member = reaching[0]
        for function in efforts_along(self.sheet, member).values():
            with suppress(NoClosedForm):
                yield from [candidate.place for candidate in candidates(self.sheet, {member: function})]
        share = self.gauges[member].peak(measure)[0]
        for digits in range(3, 16):
            rounded = sp.Rational(round(share * 10**digits), 10**digits)
            yield Place(member, None, self.sheet.tidy(member.low + rounded * (member.high - member.low)))


def ends_of(member: Segment) -> list[Place]:
    """A bar has the same stress everywhere."""
    return [Place(member)] if member.is_bar else [end_of(member, p) for p in (member.start, member.end)]
