"""A beam of equal strength ends in a point, where the shear force alone gives a stress without bound."""

from dataclasses import replace

from symrdm.derivation.topics.cohesion import needs as cohesion
from symrdm.derivation.topics.stresses import steps
from symrdm.derivation.topics.stresses.locating.place import locate, scope_of
from symrdm.derivation.topics.stresses.locating.worst import Scan
from symrdm.derivation.topics.stresses.options import Options
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.sections.peaks import WEIGHTS, Measure


def sheared_tips(sheet: Worksheet, options: Options) -> list[str]:
    """Those that a search for the worst section would run into."""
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
    """Always the same object, since options are told apart by identity."""
    unsheared = replace(options, neglected=options.neglected | {"Ty", "Tz"})
    known: Options = sheet.memory.setdefault(("without shear", options), unsheared)
    return known


def clear_of_tips(sheet: Worksheet, options: Options, measure: Measure) -> Options:
    """A criterion leaves the shear force out; a shear stress is taken where the normal stress peaks."""
    if measure not in (*WEIGHTS, "tau", "tau_T") or not (tips := sheared_tips(sheet, options)):
        return options
    if measure in WEIGHTS:
        if sheet.is_first(("tips", sheet.case_name, options)):
            sheet.say(steps.TipLeftOut(tips=tips), essential=True)
        return without_shear(sheet, options)
    if (key := ("off the tips", options)) not in sheet.memory:
        place = locate(sheet, options, "sigma").place
        sheet.say(steps.TipAvoided(tips=tips), essential=True)
        sheet.memory[key] = replace(options, place=place, seeks_worst=False)
    known: Options = sheet.memory[key]
    return known
