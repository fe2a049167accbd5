"""A beam of equal strength ends in a point, where the shear force alone gives a stress without bound."""

from dataclasses import dataclass, field, replace

from symrdm.derivation.plan import need
from symrdm.derivation.topics.cohesion import needs as cohesion
from symrdm.derivation.topics.stresses import steps
from symrdm.derivation.topics.stresses.locating.place import locate, scope_of
from symrdm.derivation.topics.stresses.locating.worst import Scan
from symrdm.derivation.topics.stresses.options import Options
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.conventions import SHEAR
from symrdm.mechanics.sections.peaks import WEIGHTS, Measure


@dataclass
class _Unsheared:
    """The twin of each set of options that neglects the shear force."""

    twins: dict[Options, Options] = field(default_factory=dict)


def sheared_tips(sheet: Worksheet, options: Options) -> list[str]:
    """The pointed ends that a search for the worst section would run into."""
    is_search = options.efforts is None and (options.place is None or options.seeks_worst)
    if not (is_search and sheet.case and any(m.properties.varies for m in sheet.case.structure.members)):
        return []
    if not sheet.layout.segments:
        return []
    cohesion.solved(sheet)
    members = [place.segment for place in scope_of(sheet, options) if place.segment]
    tapered = [member for member in members if member.beam.properties.varies]
    tips = []
    for gauge in Scan.of(sheet, options, tapered, follows_rim=False).gauges.values():
        if not (gauge.lack("equivalent") or gauge.unbounded_at("sigma") or gauge.unbounded_at("tau_t")):
            tips += gauge.unbounded_at("tau_T")
    return list(dict.fromkeys(tips))


def without_shear(sheet: Worksheet, options: Options) -> Options:
    """The options with the shear force neglected: always the same object, as identity tells them apart."""
    unsheared = replace(options, neglected=options.neglected | set(SHEAR))
    return sheet.notes(_Unsheared).twins.setdefault(options, unsheared)


def clear_of_tips(sheet: Worksheet, options: Options, measure: Measure) -> Options:
    """A criterion leaves the shear force out; a shear stress is taken where the normal stress peaks."""
    if measure not in (*WEIGHTS, "tau", "tau_T") or not (tips := sheared_tips(sheet, options)):
        return options
    if measure in WEIGHTS:
        if sheet.is_first_in_case(steps.TipLeftOut, options):
            sheet.say(steps.TipLeftOut(tips=tips), essential=True)
        return without_shear(sheet, options)
    return off_the_tips(sheet, options, tips=tips)


@need(spoils=False)
def off_the_tips(sheet: Worksheet, options: Options, *, tips: list[str]) -> Options:
    """The same options, in the section where the normal stress peaks."""
    place = locate(sheet, options, "sigma").place
    sheet.say(steps.TipAvoided(tips=tips), essential=True)
    return replace(options, place=place, seeks_worst=False)
