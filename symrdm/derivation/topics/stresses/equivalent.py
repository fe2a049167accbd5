"""The equivalent stresses of von Mises and of Tresca."""

import math
from dataclasses import replace

import sympy as sp

from symrdm.algebra.tidy import product
from symrdm.algebra.units import DEGREE
from symrdm.derivation.record import Result
from symrdm.derivation.topics.stresses import normal, shear, steps
from symrdm.derivation.topics.stresses.locating.auditing import RIM_TOLERANCE
from symrdm.derivation.topics.stresses.options import Point
from symrdm.derivation.topics.stresses.study import Study, absolute, record
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.sections import stresses
from symrdm.mechanics.sections.peaks import Measure, Stresses, summit

NAMES = {"von Mises": "sigma_VM", "Tresca": "sigma_Tresca"}


def combined(sheet: Worksheet, criterion: str, sigma: sp.Expr, tau: sp.Expr, study: Study) -> sp.Expr:
    if sigma == 0 or tau == 0:
        return absolute(sheet, study, sigma) + sp.sqrt(stresses.CRITERIA[criterion]) * absolute(
            sheet, study, tau
        )
    return stresses.equivalent(criterion, sigma, tau)


def greatest(sheet: Worksheet, study: Study, criterion: str) -> Result:
    """The greatest in the section, or a bound on it where σ and τ peak at different points."""
    is_bent, is_sheared = study.has("Mfy", "Mfz"), study.has("Ty", "Tz")
    if is_bent and is_sheared and study.has("Mt") and _can_follow_rim(study):
        return _on_rim(sheet, study, criterion)
    sigma = normal.greatest(sheet, study).symbol if study.has("N", "Mfy", "Mfz") else sp.S.Zero
    tau = shear.peak(sheet, study).symbol if study.has("Ty", "Tz", "Mt") else sp.S.Zero
    is_uniform = not study.has("Mt") and study.options.model == "moyenne"
    is_circular = bool(study.section.parts) and study.section.It == study.section.I0
    is_exact = not is_bent or tau == 0 or is_uniform or (is_circular and not is_sheared)
    say = {"criterion": criterion, "has_sigma": sigma != 0, "has_tau": tau != 0, "is_exact": is_exact}
    say["is_first"] = _is_first(sheet, sigma, tau)
    formula = combined(sheet, criterion, sigma, tau, study)
    return record(sheet, study, NAMES[criterion], formula, ("stresses.equivalent", say))


def _is_first(sheet: Worksheet, *stresses_there: object) -> bool:
    """Whether these stresses have yet to be commented on."""
    is_first = ("combined", *stresses_there) not in sheet.memory
    sheet.memory["combined", *stresses_there] = True
    return is_first


def at_points(sheet: Worksheet, study: Study, criteria: list[str]) -> list[list[Result]]:
    """For each point, one result by criterion."""
    sigmas = {row.point: row.total for row in normal.at_points(sheet, study)}
    is_sheared = study.has("Ty", "Tz", "Mt")
    taus = {row.point: row.total for row in shear.at_points(sheet, study, study.points if is_sheared else ())}
    rows = []
    for point in study.points:
        there = [
            own.symbol if own and own.shown != 0 else sp.S.Zero for own in (sigmas[point], taus.get(point))
        ]
        formulas = {
            criterion: combined(sheet, criterion, there[0], there[1], study) for criterion in criteria
        }
        rows.append(
            [record(sheet, study, f"{NAMES[c]}_{point.name}", f, is_silent=True) for c, f in formulas.items()]
        )
    if (key := tuple(result.symbol for row in rows for result in row)) not in sheet.memory:
        sheet.memory[key] = True
        sheet.say(steps.EquivalentTable(points=study.points, criteria=criteria, rows=rows), essential=True)
    return rows


def _can_follow_rim(study: Study) -> bool:
    is_known = bool(stresses.rim_model(study.section, study.options.model))
    return is_known and study.found.follows_rim and not study.segment


def _on_rim(sheet: Worksheet, study: Study, criterion: str) -> Result:
    """Round the rim of a shaft, torsion turns and the shear force does not: they add up as vectors."""
    angle = _worst_angle(sheet, study, criterion)
    radius = study.section.size("D") / 2
    turn = (
        sp.pi * int(angle) / 180
        if angle % 90 == 0
        else sp.Float(angle) * DEGREE
        if angle % 1
        else int(angle) * DEGREE
    )
    y, z = product((radius, sp.cos(turn))), product((radius, sp.sin(turn)))
    same = (p for p in study.points if sheet.facts.sign(p.y - y) == 0 and sheet.facts.sign(p.z - z) == 0)
    point = next(same, None)
    is_named = point is not None
    if point is None:
        names = {own.name for own in study.points} | {
            own for own, at in sheet.memory.get("rim", {}).items() if at != angle
        }
        point = Point(next(name for name in (*"PQRUVW", f"P{int(angle)}") if name not in names), y, z)
        sheet.memory.setdefault("rim", {})[point.name] = angle
        study = replace(study, options=replace(study.options, points=(point,)))
    if _is_first(sheet, point, *study.efforts.values()):
        kind = "stresses.exact_rim" if study.options.is_exact else "stresses.rim"
        sheet.say(kind, point=point, is_named=is_named, angle=angle)
    sigma = next(row.total for row in normal.at_points(sheet, study) if row.point == point)
    tau = next(row.total for row in shear.at_points(sheet, study, study.points) if row.point == point)
    formula = combined(sheet, criterion, sigma.symbol, tau.symbol, study)
    return record(sheet, study, NAMES[criterion], formula, ("stresses.criterion", {"criterion": criterion}))


def _worst_angle(sheet: Worksheet, study: Study, criterion: str) -> float:
    """In degrees from y towards z: whole ones, and on an axis if that is about as bad."""
    field, radius = normal.field(sheet, study), study.section.size("D") / 2
    at_centre = shear.components(sheet, study, sp.S.Zero, sp.S.Zero)
    forces = [at_centre.get(("T", axis), sp.S.Zero) for axis in "yz"]
    torque = shear.components(sheet, study, radius, sp.S.Zero)["t", "z"]
    terms = (field.uniform, field.along_y, field.along_z, *forces, torque, radius)
    uniform, a, b, shear_y, shear_z, twisting, size = (float(sheet.facts.typical(term)) for term in terms)
    rim = Stresses(uniform, a, b, shear_y, shear_z, twisting, 0, ((0, 0, size),), study.options.model)
    measure: Measure = "Tresca" if criterion == "Tresca" else "equivalent"
    turns, peak = summit(lambda share: rim.on_rim(measure, 2 * math.pi * share), 24)
    if study.options.is_exact:
        return round(360 * turns, 3) % 360
    shares = [round(rim.on_rim(measure, math.radians(angle)) / peak, 9) for angle in range(360)]
    on_axis = max(range(0, 360, 90), key=shares.__getitem__)
    return shares.index(max(shares)) if max(shares) > (1 + RIM_TOLERANCE) * shares[on_axis] else on_axis
