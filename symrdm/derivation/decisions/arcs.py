"""The order of the points of an arc, where literal angles leave it open."""

from symrdm.algebra.expressions import Comparison
from symrdm.derivation.worksheet import Worksheet


def arc_orders(sheet: Worksheet) -> list[Comparison]:
    """The orders that the layouts take for granted: an arc may also go the long way round."""
    added = set(sheet.facts.hypotheses) - set(sheet.problem.facts.hypotheses)
    arcs = [segment for layout in sheet.layouts.values() for segment in layout.segments if segment.is_arc]
    bounds = [(arc.high, arc.low) if arc.beam.clockwise else (arc.low, arc.high) for arc in arcs]
    return [Comparison(low, "<", high) for low, high in bounds if high - low in added]
