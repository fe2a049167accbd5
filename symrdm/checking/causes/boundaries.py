"""What is amiss with a wrong deflection or slope: a constant left out, or a condition that it does not meet."""

import sympy as sp

from symrdm.algebra.numeric import Values
from symrdm.checking.judging.links import Link
from symrdm.checking.truth import solving
from symrdm.checking.truth.routes import Routes
from symrdm.checking.truth.tables import SHEET, extent, is_finite, is_zero, peak
from symrdm.checking.truth.worlds import World
from symrdm.mechanics.integration import Condition, Curve, Probe


def violation(routes: Routes, link: Link, truth: World) -> tuple[str, str] | None:
    """A mistake's id and its message."""
    key, result = link.key, link.result
    integration = key.integration(result.case) if result else None
    family_and_order = result.quantity.curve if result else None
    if not result or not result.segment or not integration or not family_and_order or len(link.scales) != 1:
        return None
    family, order = family_and_order
    curve, x = integration.curves[family, result.segment.name], key.stations(result.segment)
    value = link.in_si(link.right, truth, x, link.scales[0])
    if is_zero(value) or not is_finite(value):
        return None
    if any(link.agrees(value, truth.value(form, x)) for form in _without_constants(curve, order)):
        return "constant", "Il manque une constante d'intégration."
    if link.symbols - {*key.data, *key.results} or link.is_numeric:
        return None
    world = routes.world(truth, {link.target: lambda w, at: w.truth.value(link.right, at)})
    for condition in sorted(integration.conditions, key=lambda c: c.source is None):
        curves = solving.probed(key, result.case, integration, condition)
        if link.left in curves.values() or (
            not order and _is_own_slope(condition, curve, integration.probes)
        ):
            gap = _gap(routes, link, world, curves, condition, result.case)
            is_of_slope = condition.is_rotation and not order and family != "phi"
            size = peak(value) / x.by_row(extent) if is_of_slope else peak(value)
            if gap is not None and all((abs(gap) > 0.02 * size).on(SHEET)):
                return "boundary", _sentence(condition)
    return None


def _without_constants(curve: Curve, order: int) -> list[sp.Expr]:
    sets = [*([constant] for constant in curve.constants), curve.constants]
    return [curve.lines[order].xreplace(dict.fromkeys(lost, sp.S.Zero)) / curve.scale for lost in sets]


def _is_own_slope(condition: Condition, curve: Curve, probes: dict[sp.Symbol, Probe]) -> bool:
    return any(
        s in probes and probes[s].curve is curve for s in (condition.left - condition.right).free_symbols
    )


def _gap(
    routes: Routes,
    link: Link,
    world: World,
    curves: dict[sp.Symbol, sp.Symbol | None],
    condition: Condition,
    case: str,
) -> Values | None:
    """Only the conditions of supports: a continuity may fail through the other segment, which is not the student's."""
    integration, segment = link.key.integration(case), link.key.results[link.target].segment
    if integration is None or segment is None or None in curves.values() or len(curves) != 1:
        return None
    slopes = {
        c: lambda w, at: routes.slope(w, link.target, segment, at)
        for c in curves.values()
        if c is not None and c != link.left
    }
    return solving.gap(integration, condition, curves, world.changed(slopes), None)


def _sentence(condition: Condition) -> str:
    what = "la rotation" if condition.is_rotation else "le déplacement"
    return f"Cette expression ne respecte pas la condition que la liaison en {condition.point} impose sur {what}."
