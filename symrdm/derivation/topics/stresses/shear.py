"""The shear stresses: of the shear force by one of four models, and their sum with torsion."""

from dataclasses import dataclass

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.tidy import product
from symrdm.derivation.record import Result
from symrdm.derivation.topics.sections.needs import centroid, own_result, prop, reach
from symrdm.derivation.topics.stresses import steps, torsion
from symrdm.derivation.topics.stresses.options import Point
from symrdm.derivation.topics.stresses.study import Study, absolute, record
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.sections import stresses

_SUITED = {
    "parabolique": "un rectangle, un disque, un tube, un I, un T ou un U",
    "âme": "un I, un T, un U ou un tube rectangulaire",
    "tube": "un tube rond",
}


@dataclass(frozen=True)
class Row:
    """The shear stress at a named point: its parts by (cause, axis), and the norm of their sum."""

    point: Point
    parts: dict[tuple[str, str], Result]
    total: Result


def transverse(sheet: Worksheet, study: Study) -> Result:
    """τ_T, the greatest that the shear force causes."""
    forces = [study.efforts[effort] for effort in ("Ty", "Tz") if effort in study.efforts]
    if not forces:
        return record(sheet, study, "tau_T", sp.S.Zero, ("stresses.no_shear_force", {}))
    force = (
        absolute(sheet, study, forces[0]) if len(forces) == 1 else sp.sqrt(forces[0] ** 2 + forces[1] ** 2)
    )
    formula = product((study.factor("cisaillement"), force, _per_unit_force(sheet, study)))
    say = {
        "model": study.options.model,
        "shape": study.section.shape,
        "is_under_flange": _peaks_under_flange(sheet, study),
        "axis": "y" if "Ty" in study.efforts else "z",
    }
    return record(sheet, study, "tau_T", formula, ("stresses.transverse", say))


def _per_unit_force(sheet: Worksheet, study: Study) -> sp.Expr:
    section, model = study.section, study.options.model
    if model == "moyenne" or (model, section.shape) in stresses.PEAK_RATIOS:
        return stresses.PEAK_RATIOS.get((model, section.shape), 1) / prop(sheet, study.beam, "S")
    if stresses.reduced_area(section, model) is None:
        raise InputError(
            f"Le modèle « {model} » ne convient pas à cette section.",
            f"Il vaut pour {_SUITED[model]} ; le modèle « moyenne » vaut pour toutes.",
        )
    if "Tz" in study.efforts and not section.is_round:
        raise InputError(
            f"Le modèle « {model} » suppose un effort tranchant parallèle à l'âme, or Tz n'est pas nul.",
            "Prenez le modèle « moyenne », ou ajoutez « négliger: Tz ».",
        )
    if model == "âme":
        return 1 / _geometric(sheet, study, "S_ame", stresses.web_area(section), dim.AREA, r"S_{\text{âme}}")
    cut = stresses.neutral_cut(section)
    assert cut is not None
    inertia = prop(sheet, study.beam, "Igz")
    if section.shape == "T":
        y_G = centroid(sheet, section, "y")
        level = section.size("h") - section.size("t_f") if _peaks_under_flange(sheet, study) else y_G
        cut = stresses.web_moment(section, level, y_G), cut[1]
    moment = _geometric(sheet, study, "A_Gz", cut[0], dim.LENGTH**3, "A_{Gz}")
    return moment / inertia / _geometric(sheet, study, "b_G", cut[1], dim.LENGTH, "b_{G}")


def _peaks_under_flange(sheet: Worksheet, study: Study) -> bool:
    """In a T whose centroid is in the flange, the web is most sheared at its top."""
    section = study.section
    if section.shape != "T" or study.options.model != "parabolique":
        return False
    sign = study.facts(sheet).sign(section.y_G - section.size("h") + section.size("t_f"))
    if sign is None:
        raise InputError(
            "Avec ces cotes littérales, on ne sait pas si le centre de gravité du T est dans son âme.",
            "Donnez leurs valeurs ou leurs proportions, ou prenez le modèle « âme ».",
        )
    return sign > 0


def _geometric(
    sheet: Worksheet, study: Study, name: str, formula: sp.Expr, dimension: dim.Dimension, latex: str
) -> sp.Expr:
    result, is_new = own_result(
        sheet, study.section, name, formula, dimension=dimension, latex=latex, segment=study.segment
    )
    if is_new:
        sheet.say(
            steps.Geometric(
                name=name, section=study.section, is_under_flange=_peaks_under_flange(sheet, study)
            )
        )
        sheet.present(result, boxed=False)
    return result.symbol


def peak(sheet: Worksheet, study: Study) -> Result:
    """The greatest shear stress, under the name of its cause if it has only one."""
    if not study.has("Mt"):
        return transverse(sheet, study)
    return greatest(sheet, study) if study.has("Ty", "Tz") else torsion.greatest(sheet, study)


def greatest(sheet: Worksheet, study: Study) -> Result:
    """τ_max."""
    parts = [transverse(sheet, study)] if study.has("Ty", "Tz") or not study.has("Mt") else []
    parts += [torsion.greatest(sheet, study)] if study.has("Mt") else []
    say = ("stresses.shear_sum", {"is_exact": study.section.is_round}) if len(parts) > 1 else None
    return record(sheet, study, "tau_max", sp.Add(*(part.symbol for part in parts)), say)


def components(sheet: Worksheet, study: Study, y: sp.Expr, z: sp.Expr) -> dict[tuple[str, str], sp.Expr]:
    """By cause ("T" or "t") and axis, at a point."""
    found = {}
    for axis, along in (("y", y), ("z", z)):
        if f"T{axis}" in study.efforts:
            share = _profile(sheet, study, axis, along)
            found["T", axis] = product((study.factor("cisaillement"), study.efforts[f"T{axis}"], share))
    if study.has("Mt"):
        if not study.section.is_round:
            raise InputError(
                "La contrainte de torsion en un point donné n'est calculée que pour une section ronde.",
                "Retirez les « points », ou ajoutez « négliger: torsion ».",
            )
        rate = study.factor("torsion") * study.efforts["Mt"] / prop(sheet, study.beam, "I0")
        found["t", "y"], found["t", "z"] = product((-rate, z)), product((rate, y))
    return found


def is_pointwise(study: Study) -> bool:
    """Whether the model gives the stress of the shear force at any point."""
    model = study.options.model
    return model == "moyenne" or (model == "parabolique" and study.section.shape in ("rectangle", "disque"))


def _profile(sheet: Worksheet, study: Study, axis: str, along: sp.Expr) -> sp.Expr:
    if not is_pointwise(study):
        raise InputError(
            f"Pour cette section, le modèle « {study.options.model} » ne donne que la contrainte maximale.",
            "Pour des « points », prenez le modèle « moyenne ».",
        )
    if study.options.model == "moyenne":
        return _per_unit_force(sheet, study)
    edge = reach(sheet, study.beam, "y" if axis == "y" else "z")
    return product((_per_unit_force(sheet, study), 1 - (along / edge) ** 2))


def at_points(sheet: Worksheet, study: Study, points: tuple[Point, ...]) -> list[Row]:
    """The table is printed once."""
    rows = []
    for point in points:
        parts = {
            key: record(sheet, study, f"tau_{''.join(key)}_{point.name}", formula, is_silent=True)
            for key, formula in components(sheet, study, point.y, point.z).items()
        }
        sums = [
            sp.Add(*(r.symbol for (_, a), r in parts.items() if a == axis and r.shown != 0)) for axis in "yz"
        ]
        norm = (
            sp.sqrt(sums[0] ** 2 + sums[1] ** 2)
            if 0 not in sums
            else absolute(sheet, study, sums[0] + sums[1])
        )
        rows.append(Row(point, parts, record(sheet, study, f"tau_{point.name}", norm, is_silent=True)))
    if (key := tuple(row.total.symbol for row in rows)) and key not in sheet.memory:
        sheet.memory[key] = True
        formulas = components(sheet, study, sp.Symbol("y", real=True), sp.Symbol("z", real=True))
        sheet.say(steps.ShearTable(rows=rows, formulas=formulas, model=study.options.model), essential=True)
    return rows
