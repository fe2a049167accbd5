"""The normal stress: its field, its values at named points, its peak, and the neutral axis."""

from dataclasses import dataclass, replace

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.extrema import largest
from symrdm.algebra.tidy import expanded, product, size
from symrdm.algebra.units import METRE, parse_unit
from symrdm.derivation.decisions.peaks import assumptions
from symrdm.derivation.record import Result
from symrdm.derivation.topics.sections.needs import MILLIMETRE, centroid, is_plain, outline_of, prop, reach
from symrdm.derivation.topics.stresses import steps
from symrdm.derivation.topics.stresses.options import Point
from symrdm.derivation.topics.stresses.study import Study, absolute, record
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.sections import stresses

Y, Z = sp.symbols("y z", real=True)
_ZERO = sp.S.Zero


@dataclass(frozen=True)
class Field:
    """σ = uniform + along_y·y + along_z·z, with Kt."""

    uniform: sp.Expr
    along_y: sp.Expr
    along_z: sp.Expr

    def bending(self, y: sp.Expr, z: sp.Expr) -> sp.Expr:
        return product((self.along_y, y)) + product((self.along_z, z))

    @property
    def is_bent(self) -> bool:
        return bool(self.along_y != 0 or self.along_z != 0)


@dataclass(frozen=True)
class Row:
    """The stress at a named point, with its two parts if there are two."""

    point: Point
    parts: tuple[Result, ...]
    total: Result


def field(sheet: Worksheet, study: Study) -> Field:
    """It is stated where it is first needed."""
    found = _field(sheet, study)
    if ("field", found) not in sheet.memory and found.is_bent:
        sheet.memory["field", found] = True
        sheet.say(
            steps.Field(
                study=study,
                is_first=sheet.memory.setdefault("first field", found) == found,
                formula=found.uniform + found.bending(Y, Z),
                numbers=_in_numbers(sheet, found),
            )
        )
    return found


def _field(sheet: Worksheet, study: Study) -> Field:
    beam, efforts = study.beam, study.efforts
    uniform = study.factor("traction") * efforts["N"] / prop(sheet, beam, "S") if "N" in efforts else _ZERO
    is_skew = study.section.Igyz != 0 and study.has("Mfy", "Mfz")
    Igz, Igy = (
        prop(sheet, beam, what) if is_skew or effort in efforts else sp.S.One
        for what, effort in (("Igz", "Mfz"), ("Igy", "Mfy"))
    )
    slopes = stresses.slopes(efforts, Igz, Igy, prop(sheet, beam, "Igyz") if is_skew else _ZERO)
    return Field(uniform, *(product((study.factor("flexion"), slope)) for slope in slopes))


def _in_numbers(sheet: Worksheet, found: Field) -> sp.Expr | None:
    """In MPa, for y and z in mm."""
    terms = ((found.uniform, sp.S.One, 1e-6), (found.along_y, Y, 1e-9), (found.along_z, Z, 1e-9))
    values = [(sheet.facts.number(term), letter, scale) for term, letter, scale in terms]
    if any(value is None for value, _, _ in values):
        return None
    return sp.Add(*(sp.Float(value * scale) * letter for value, letter, scale in values if value))


def uniform_part(sheet: Worksheet, study: Study) -> Result:
    say = ("stresses.uniform", {"is_amplified": study.factor("traction") != 1})
    return record(sheet, study, "sigma_N", field(sheet, study).uniform, say, boxed=False)


def at_points(sheet: Worksheet, study: Study) -> list[Row]:
    """The table is printed once."""
    found, rows = field(sheet, study), []
    for point in study.points:
        formula = found.uniform + found.bending(point.y, point.z)
        parts: tuple[Result, ...] = ()
        if found.is_bent and found.uniform != 0:
            bending = record(
                sheet, study, f"sigma_M_{point.name}", found.bending(point.y, point.z), is_silent=True
            )
            parts = (uniform_part(sheet, study), bending)
            formula = parts[0].symbol + bending.symbol
        rows.append(Row(point, parts, record(sheet, study, f"sigma_{point.name}", formula, is_silent=True)))
    key = tuple(row.total.symbol for row in rows)
    if key and key not in sheet.memory and study.has("N", "Mfy", "Mfz"):
        sheet.memory[key] = True
        sheet.say(steps.NormalTable(rows=rows), essential=True)
    return rows


def greatest(sheet: Worksheet, study: Study) -> Result:
    """σ_max, in magnitude."""
    found = field(sheet, study)
    if not found.is_bent:
        kind = "stresses.no_normal" if found.uniform == 0 else "stresses.uniform"
        lead = (kind, {"is_amplified": study.factor("traction") != 1})
        return record(sheet, study, "sigma_max", absolute(sheet, study, found.uniform), lead)
    if not study.section.parts and not study.section.sizes and study.points:
        row = _most_loaded_row(sheet, study)
        say = ("stresses.among_points", {"point": row.point})
        return record(sheet, study, "sigma_max", absolute(sheet, study, row.total.symbol), say)
    if found.uniform == 0:
        return record(sheet, study, "sigma_max", absolute(sheet, study, _bending_peak(sheet, study)))
    total = bending_part(sheet, study).symbol + uniform_part(sheet, study).symbol
    return record(sheet, study, "sigma_max", absolute(sheet, study, total), ("stresses.superposed", {}))


def bending_part(sheet: Worksheet, study: Study) -> Result:
    """At the most loaded point, with its sign."""
    formula = _bending_peak(sheet, study) if field(sheet, study).is_bent else _ZERO
    return record(sheet, study, "sigma_M", formula, ("stresses.bending", {}), boxed=False)


def _most_loaded_row(sheet: Worksheet, study: Study) -> Row:
    rows = at_points(sheet, study)
    return rows[_strongest(sheet, study, [row.total.symbol for row in rows])]


def _strongest(sheet: Worksheet, study: Study, values: list[sp.Expr]) -> int:
    """The rank of the greatest in magnitude; tension comes before an equal compression."""
    values = [study.open(sheet, value) for value in values]
    rank, doubts = largest([*values, *(-value for value in values)], study.facts(sheet))
    if study.segment and any(doubt.margin.has(study.segment.variable) for doubt in doubts):
        raise InputError(
            f"Le point le plus sollicité change le long du tronçon {study.segment.name}.",
            f"Choisissez une section (« en: {study.segment.name} ; abscisse »), ou coupez ce tronçon par un point.",
        )
    if doubts and (key := ("doubts", *values)) not in sheet.memory:
        sheet.memory[key] = True
        reduced = [
            replace(d, left=sheet.closed_form(d.left), right=sheet.closed_form(d.right)) for d in doubts
        ]
        if comparisons := assumptions(sheet, reduced):
            sheet.say(steps.Assumed(comparisons=comparisons), essential=True)
            sheet.assume(*comparisons, is_said=True)
    return rank % len(values)


def _bending_peak(sheet: Worksheet, study: Study) -> sp.Expr:
    found = field(sheet, study)
    y, z = most_loaded(sheet, study)
    if study.section.is_round and y != 0 and z != 0:
        moment = _resultant(sheet, study)
        side = -1 if study.facts(sheet).typical(study.open(sheet, found.bending(y, z))) < 0 else 1
        radius = study.section.size("D") / 2
        return product((side * study.factor("flexion"), moment, radius, 1 / prop(sheet, study.beam, "Igz")))
    return found.bending(y, z)


def _resultant(sheet: Worksheet, study: Study) -> sp.Expr:
    formula = sp.sqrt(study.efforts["Mfy"] ** 2 + study.efforts["Mfz"] ** 2)
    if known := next((result for result in sheet.results.values() if result.formula == formula), None):
        return known.symbol
    return record(
        sheet, study, "Mf", formula, ("stresses.resultant", {}), dimension=dim.MOMENT, boxed=False
    ).symbol


def most_loaded(sheet: Worksheet, study: Study) -> tuple[sp.Expr, sp.Expr]:
    """The coordinates of that point, as results; zero for one that does not matter."""
    found = field(sheet, study)
    if ("most loaded", found) in sheet.memory:
        known: tuple[sp.Expr, sp.Expr] = sheet.memory["most loaded", found]
        return known
    spots = _extremities(sheet, study, found)
    best = spots[_strongest(sheet, study, [found.uniform + found.bending(y, z) for y, z in spots])]
    _require_matter(sheet, study, best)
    results = {
        axis: record(
            sheet,
            study,
            f"{axis}_crit",
            _unmixed(sheet, value),
            dimension=dim.LENGTH,
            unit=MILLIMETRE,
            is_silent=True,
        )
        for axis, value, slope in zip("yz", best, (found.along_y, found.along_z), strict=True)
        if slope != 0
    }
    sign = study.facts(sheet).typical(study.open(sheet, found.uniform + found.bending(*best)))
    there = (
        p for p in study.points if all(sheet.facts.sign(gap) == 0 for gap in (p.y - best[0], p.z - best[1]))
    )
    where = {"results": list(results.values()), "is_tension": sign > 0, "point": next(there, None)}
    sheet.say("stresses.most_loaded", study=study, **where)
    y, z = (results[axis].symbol if axis in results else _ZERO for axis in "yz")
    sheet.memory["most loaded", found] = y, z
    return y, z


def _unmixed(sheet: Worksheet, coordinate: sp.Expr) -> sp.Expr:
    """Its mere value rather than 0,09 − y_G, whose number would be in the unit of the beam's lengths."""
    value = sheet.closed_form(coordinate, open_all=True) if coordinate.has(METRE) else coordinate
    return value if is_plain(value) else coordinate


def _extremities(sheet: Worksheet, study: Study, found: Field) -> list[tuple[sp.Expr, sp.Expr]]:
    """A linear field peaks at a salient corner, or where a circle runs along the neutral axis."""
    section = study.section
    if not section.parts:
        y = reach(sheet, study.beam, "y") if found.along_y != 0 else _ZERO
        z = reach(sheet, study.beam, "z") if found.along_z != 0 else _ZERO
        return [(up * y, right * z) for up in (1, -1) for right in (1, -1)]
    spots = list(outline_of(sheet, section).corners)
    up, right = _steepest(sheet, study, found)
    for part in (part for part in section.parts if part.is_disc and part.sign > 0):
        radii = (part.width / 2, -part.width / 2)
        spots += [(part.y + radius * up, part.z + radius * right) for radius in radii]
    y_G = centroid(sheet, section, "y") if found.along_y != 0 else section.y_G
    z_G = centroid(sheet, section, "z") if found.along_z != 0 else section.z_G
    return [(_plainest(y - y_G), _plainest(z - z_G)) for y, z in spots]


def _plainest(coordinate: sp.Expr) -> sp.Expr:
    return min(coordinate, expanded(coordinate), key=size)


def _steepest(sheet: Worksheet, study: Study, found: Field) -> tuple[sp.Expr, sp.Expr]:
    """The unit vector across the neutral axis."""
    if found.along_y == 0 or found.along_z == 0:
        return (_ZERO, sp.S.One) if found.along_y == 0 else (sp.S.One, _ZERO)
    if study.section.is_round:
        moment = _resultant(sheet, study)
        return -study.efforts["Mfz"] / moment, study.efforts["Mfy"] / moment
    norm = sp.sqrt(found.along_y**2 + found.along_z**2)
    return found.along_y / norm, found.along_z / norm


def _require_matter(sheet: Worksheet, study: Study, best: tuple[sp.Expr, sp.Expr]) -> None:
    section = study.section
    if section.shape == "composée":
        outline = outline_of(sheet, section)
        if not outline.touches(outline.spot(best[0] + section.y_G, best[1] + section.z_G)):
            raise InputError(
                "Un trou entame le contour là où la contrainte serait la plus grande.",
                "Demandez « contraintes aux points », en nommant les points du contour.",
            )


def neutral_axis(sheet: Worksheet, study: Study) -> list[Result]:
    """y = pente·z + y_neutre, or z = z_neutre; Kt is local, and does not move it."""
    study = replace(study, options=replace(study.options, factors={}))
    found = field(sheet, study)
    if not found.is_bent:
        sheet.say(steps.NoNeutralAxis(), essential=True)
        return []
    axis, lead, other = (
        ("y", found.along_y, found.along_z) if found.along_y != 0 else ("z", found.along_z, _ZERO)
    )
    slope = offset = None
    if other != 0:
        slope = record(sheet, study, "pente", -other / lead, dimension=dim.NUMBER, latex="p", is_silent=True)
    if found.uniform != 0:
        shift = -found.uniform / lead
        offset = record(
            sheet, study, f"{axis}_neutre", shift, dimension=dim.LENGTH, latex=f"{axis}_{{0}}", is_silent=True
        )
    sheet.say(steps.NeutralAxis(axis=axis, slope=slope, offset=offset), essential=True)
    results = [sheet.present(result) for result in (slope, offset) if result]
    if slope:
        angle, degrees = sp.atan(slope.symbol), parse_unit("°")
        results.append(
            record(
                sheet, study, "beta", angle, ("stresses.neutral_angle", {}), dimension=dim.ANGLE, unit=degrees
            )
        )
    return results
