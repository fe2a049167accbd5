"""The double integration on the sheet: each segment's lines, the conditions, the constants, the curves."""

from collections.abc import Iterable, Sequence

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.building import difference
from symrdm.algebra.linear import coefficients
from symrdm.algebra.names import latex_name
from symrdm.algebra.numeric import symbols_of, vanishes
from symrdm.algebra.tidy import X, grouped, oriented, size, substituted
from symrdm.derivation.record import Result
from symrdm.derivation.topics.deflection import steps
from symrdm.derivation.topics.deflection.strains import say_neglected, without_stiffness
from symrdm.derivation.topics.hyperstatics import steps as hyperstatics_steps
from symrdm.derivation.topics.tapered.needs import written
from symrdm.derivation.working.places import segment_latex
from symrdm.derivation.working.systems import number_equations, solve_on_sheet, without_zeros
from symrdm.derivation.working.works import gathered
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.integration import FAMILIES, Condition, Curve
from symrdm.mechanics.verification import verify_deflection

Families = tuple[str, ...]

# The query that names each curve, by family and order of derivative.
QUERY_NAMES = {
    ("v", 0): "v",
    ("v", 1): "theta",
    ("w", 0): "w",
    ("w", 1): "w'",
    ("u", 0): "u",
    ("phi", 0): "theta_x",
}


def curve_latex(sheet: Worksheet, family: str, order: int, segment: Segment) -> str:
    letter = {"v": latex_name(sheet.problem.notation.deflection), "phi": r"\varphi"}.get(family, family)
    index = f"_{{{segment_latex(segment)}}}" if len(sheet.layout.segments) > 1 else ""
    return letter + "'" * order + index


def curve_dimension(family: str, order: int) -> dim.Dimension:
    return dim.ANGLE if family == "phi" or order else dim.LENGTH


def _families(analysis: Analysis, condition: Condition) -> set[str]:
    probes = analysis.integration.probes
    symbols = condition.left.free_symbols | condition.right.free_symbols
    return {
        probes[symbol].curve.family if symbol in probes else "u"
        for symbol in symbols & {*probes, *analysis.integration.pin_motions}
    }


def coupled(analysis: Analysis, wanted: Iterable[str]) -> Families:
    """These families, and those that a corner or an inclined support ties to them."""
    found, ties = (
        set(wanted),
        [_families(analysis, condition) for condition in analysis.integration.conditions],
    )
    for _ in FAMILIES:
        found = found.union(*(tie for tie in ties if tie & found))
    return tuple(family for family in FAMILIES if family in found)


def families_fixing(analysis: Analysis, redundant: Sequence[sp.Symbol]) -> Families:
    conditions = (
        c for c in analysis.integration.conditions if not symbols_of(c.equation).isdisjoint(redundant)
    )
    return coupled(
        analysis, (family for condition in conditions for family in _families(analysis, condition))
    )


def _curves(analysis: Analysis, families: Families) -> list[Curve]:
    return [curve for curve in analysis.integration.curves.values() if curve.family in families]


def _new(sheet: Worksheet, stage: str, families: Families) -> Families:
    """The families that have not been through a stage yet; they are now marked as such."""
    new = tuple(family for family in families if (stage, family) not in sheet.memory)
    sheet.memory.update(dict.fromkeys((stage, family) for family in new))
    return new


def integrated(sheet: Worksheet, analysis: Analysis, families: Families) -> None:
    """The equation of each segment and its primitives, for the families that the sheet has not shown yet."""
    new = _new(sheet, "lines", families)
    _say_neglected(sheet, analysis, new)
    for family in new:
        curves = _curves(analysis, (family,))
        sheet.introduce(*(curve.rigidity for curve in curves if curve.rigidity is not None))
        rows = []
        for curve in curves:
            scale, segment = sheet.facts.dimension(curve.scale), curve.segment
            for order, constant in enumerate(curve.constants[::-1]):
                sheet.declare(
                    constant,
                    scale * (dim.LENGTH if family != "phi" and not order else dim.NUMBER),
                    role="constant",
                )
            *primitives, first = curve.lines
            lines = [
                gathered(sheet, first, analysis.carried, segment),
                *(_polynomial(sheet, p) for p in primitives[::-1]),
            ]
            lines = [written(sheet, line, segment) for line in lines]
            names = [curve_latex(sheet, family, order, segment) for order in reversed(range(len(lines)))]
            rows.append((curve, list(zip(names, lines, strict=True))))
        letter = curve_latex(sheet, family, 0, curves[0].segment).split("_")[0]
        is_heated = family == "u" and bool(sheet.layout.strains)
        sheet.say(
            steps.Lines(
                family=family,
                letter=letter,
                rows=rows,
                is_heated=is_heated,
                is_warped=any(c.segment.beam.properties.It != c.segment.beam.properties.I0 for c in curves),
            )
        )


def _say_neglected(sheet: Worksheet, analysis: Analysis, families: Families) -> None:
    """These curves leave out what has no stiffness: in the segments, and in the bars that hold them."""
    if not families or not (strains := without_stiffness(sheet.layout, analysis.state)):
        return
    efforts = {FAMILIES[family][0] for family in families}
    holders = [c.source for c in analysis.integration.conditions if _families(analysis, c) & set(families)]
    say_neglected(sheet, strains, lambda s: s.member in holders if s.member.is_bar else s.effort in efforts)


def _polynomial(sheet: Worksheet, expr: sp.Expr) -> sp.Expr:
    """A line of the integration, without the unknowns already found to be zero."""
    return oriented(without_zeros(sheet, expr), sheet.facts)


def conditioned(sheet: Worksheet, analysis: Analysis, families: Families) -> None:
    integrated(sheet, analysis, families)
    if not (new := _new(sheet, "conditions", families)):
        return
    declare_probes(sheet, analysis)
    conditions = [c for c in analysis.integration.conditions if _families(analysis, c) & set(new)]
    sheet.introduce(*(condition.equation for condition in conditions))
    rows = []
    for condition, number in zip(conditions, number_equations(sheet, len(conditions)), strict=True):
        sides = [_side(sheet, analysis, side) for side in condition.written]
        sheet.memory[condition] = (difference(*sides), number)
        rows.append((condition, sheet.tidy(condition.right), sides, number))
    sheet.say(steps.Conditions(rows=rows, count=sum(len(c.constants) for c in _curves(analysis, new))))


def _side(sheet: Worksheet, analysis: Analysis, side: sp.Expr) -> sp.Expr:
    """One side of a condition; a rigidity that divides the whole of it stays in front."""
    unknowns = (*analysis.carried, *analysis.integration.unknowns)
    scale, rest = side.as_independent(*unknowns, as_Add=False) if side.is_Mul else (sp.S.One, side)
    if rest.is_Add and scale.free_symbols:
        return scale * gathered(sheet, rest, unknowns)
    return gathered(sheet, side, unknowns)


def declare_probes(sheet: Worksheet, analysis: Analysis) -> None:
    for symbol, probe in analysis.integration.probes.items():
        family, segment = probe.curve.family, probe.curve.segment
        latex = curve_latex(sheet, family, probe.order, segment)
        if symbol not in sheet.labels:
            sheet.declare(
                symbol, curve_dimension(family, probe.order), latex, argument=segment.abscissa(probe.point)
            )
    for symbol, (point, axis) in analysis.integration.pin_motions.items():
        sheet.declare(symbol, dim.LENGTH, f"{'uvw'[axis]}_{{{latex_name(point)}}}", "unknown")


def solved(sheet: Worksheet, analysis: Analysis, families: Families) -> None:
    """The constants, and the redundant unknowns that the same conditions fix."""
    conditioned(sheet, analysis, families)
    if not (new := _new(sheet, "constants", families)):
        return
    verify_deflection(analysis, sheet.facts)
    conditions = [c for c in analysis.integration.conditions if _families(analysis, c) & set(new)]
    equations, numbers = ([sheet.memory[condition][part] for condition in conditions] for part in (0, 1))
    own = [constant for curve in _curves(analysis, new) for constant in curve.constants]
    for relation, number in _relations(sheet, analysis):
        equations.append(difference(*relation))
        numbers.append(number)
    others = (*analysis.integration.pin_motions, *analysis.carried)
    unknowns = [
        *own,
        *(u for u in others if u.name not in sheet.results and any(u in symbols_of(e) for e in equations)),
    ]
    free = dict.fromkeys(analysis.constants.free, sp.S.Zero)
    if loose := [unknown for unknown in unknowns if unknown in free]:
        results = [sheet.define(unknown, sp.S.Zero, sheet.facts.dimensions[unknown]) for unknown in loose]
        sheet.say(steps.Reference(results=results), essential=True)
    values = {
        u: value.xreplace(free) if free else value
        for u, value in {**analysis.constants.values, **analysis.state.unknowns}.items()
    }
    unknowns = [unknown for unknown in unknowns if unknown not in free]
    solve_on_sheet(
        sheet, equations, numbers, unknowns, values, boxed=any(u in analysis.redundant for u in unknowns)
    )


def _relations(sheet: Worksheet, analysis: Analysis) -> list[tuple[tuple[sp.Expr, sp.Expr], int]]:
    """The equations of equilibrium that tie the carried unknowns still to be found, with their numbers."""
    relations = [
        (unknown, gathered(sheet, value, analysis.redundant))
        for unknown, value in analysis.relations.items()
        if unknown.name not in sheet.results
    ]
    rows = list(zip(relations, number_equations(sheet, len(relations)), strict=True))
    if rows:
        sheet.say(hyperstatics_steps.Relations(rows=rows))
    return rows


def require_held(analysis: Analysis, expr: sp.Expr, what: str) -> None:
    """Refuse a displacement that a free rigid-body motion changes, but for a line's sliding and spinning."""
    free = analysis.constants.free
    if analysis.layout.is_straight:
        along = {constant for curve in _curves(analysis, ("u", "phi")) for constant in curve.constants}
        free = tuple(constant for constant in free if constant not in along)
    if not free:
        return
    parts = coefficients(expr.xreplace(analysis.constants.values), free)
    if any(key != 1 and not vanishes(value) for key, value in parts.items()):
        raise InputError(
            f"Aucune liaison ne retient la structure dans le sens de {what}.", "Ajoutez une liaison."
        )


def curve_result(sheet: Worksheet, analysis: Analysis, family: str, order: int, segment: Segment) -> Result:
    """A displacement or slope along a segment, defined but not printed."""
    symbol = sheet.symbol(QUERY_NAMES[family, order], segment.name)
    if symbol.name not in sheet.results:
        curve = analysis.integration.curves[family, segment.name]
        require_held(analysis, curve.lines[order], symbol.name)
        formula = _polynomial(sheet, curve.lines[order]) / curve.scale
        latex, dimension = curve_latex(sheet, family, order, segment), curve_dimension(family, order)
        known = {r.symbol: r.shown for r in sheet.results.values() if not r.is_kept}
        shown = sheet.closed_form(substituted(formula, known) if curve.scale != 1 else formula, segment)
        if curve.scale != 1 and not symbols_of(shown).isdisjoint(curve.constants):
            line = grouped(curve.lines[order], (X, *curve.constants), known)
            shown = min(shown, oriented(line, sheet.facts) / curve.scale, key=size)
        sheet.define(symbol, formula, dimension, shown=shown, latex=latex, argument="x", segment=segment)
    return sheet.results[symbol.name]
