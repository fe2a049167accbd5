"""The joint graph: parts on a ring, each joint named on its edge, loads as arrows from outside."""

import math
from collections.abc import Sequence
from itertools import combinations

from symrdm.algebra.names import latex_name
from symrdm.mechanics.statics.joint_graph import Edge, JointGraph, Part
from symrdm.render.figures.kit.canvas import MEDIUM, PALE, RED, SMALL, WHITE, Canvas
from symrdm.render.figures.kit.placement import half_size
from symrdm.render.figures.kit.plane import DOWN, RIGHT, ellipse, heading, unit
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

_BOW = 13.0  # mm between the middles of two edges that join the same parts


def draw(printer: Printer, graph: JointGraph, loads: Sequence[tuple[Part, str]]) -> Scene:
    """The parts, their joints and their loads."""
    canvas, ring = Canvas(), _ring(graph)
    radius = min(50.0, 24 + 4.0 * len(ring))
    outward = {part: heading(180 + 360 * rank / len(ring)) for rank, part in enumerate(ring)}
    at = {part: complex(radius * way.real, 0.68 * radius * way.imag) for part, way in outward.items()}
    halves = {part: half_size(_name(part), 9.5) * 1.15 + 2.5 + 2.5j for part in ring}
    for first, second in combinations(ring, 2):
        edges = [edge for edge in graph.edges if set(edge.ends) == {first, second}]
        for rank, edge in enumerate(edges):
            path = _bowed(at[first], at[second], _BOW * (rank - (len(edges) - 1) / 2))
            path = [
                p for p in path if all(not _is_inside(p - at[end], halves[end]) for end in (first, second))
            ]
            _edge(canvas, edge, path or [at[first], at[second]], len(edges) > 1)
    for part in ring:
        outline = ellipse(at[part], halves[part].real, 1j * halves[part].imag)[:-1]
        canvas.polygon(outline, MEDIUM, fill=PALE if part.kind == "ground" else WHITE)
        canvas.text(at[part], _name(part), size=9.5)
        own = [name for loaded, name in loads if loaded == part]
        for rank, name in enumerate(own):
            way = outward[part] * heading(min(40, 120 / len(own)) * (rank - (len(own) - 1) / 2))
            tip = at[part] + way / math.hypot(way.real / halves[part].real, way.imag / halves[part].imag)
            canvas.arrow(tip + 9 * way, tip, rf"\left\{{\mathcal{{T}}_{{{name}}}\right\}}", colour=RED)
    return canvas.scene()


def _name(part: Part) -> str:
    if part.points:
        return "".join(map(latex_name, part.points))
    return r"\text{" + part.name.replace("_", " ") + "}"


def _ring(graph: JointGraph) -> list[Part]:
    """The parts in an order where few edges cross: each is moved to its best place until none gains."""
    links = {frozenset(edge.ends) for edge in graph.edges if len(set(edge.ends)) == 2}

    def cost(ring: list[Part]) -> tuple[int, int]:
        spans = [sorted(map(ring.index, link)) for link in links]
        crossings = sum(a < c < b < d or c < a < d < b for (a, b), (c, d) in combinations(spans, 2))
        return crossings, sum(min(b - a, len(ring) - b + a) for a, b in spans)

    ring, before = list(graph.parts), None
    while ring != before:
        before = ring
        for part in graph.parts[1:]:
            rest = [other for other in ring if other != part]
            ring = min(
                [ring, *([*rest[:rank], part, *rest[rank:]] for rank in range(1, len(ring)))], key=cost
            )
    return ring


def _bowed(start: complex, end: complex, bow: float) -> list[complex]:
    side = 4j * bow * unit(end - start)
    return [start + (end - start) * t + side * t * (1 - t) for t in (rank / 400 for rank in range(401))]


def _is_inside(offset: complex, half: complex) -> bool:
    return math.hypot(offset.real / half.real, offset.imag / half.imag) < 0.98


def _edge(canvas: Canvas, edge: Edge, path: list[complex], is_bowed: bool) -> None:
    canvas.line([*path[::10], path[-1]] if is_bowed else [path[0], path[-1]], MEDIUM)
    middle, chord = path[len(path) // 2], (path[0] + path[-1]) / 2
    normal = unit(path[-1] - path[0], RIGHT) * 1j
    away = middle - chord if abs(middle - chord) > 2 else unit(chord, DOWN)
    side = normal if (away / normal).real >= 0 else -normal
    latex = rf"\text{{{edge.joint.name} en }}{latex_name(edge.joint.point)}"
    others = [(path[int(share * len(path))], way) for way in (side, -side) for share in (0.5, 0.35, 0.65)]
    canvas.label(middle, latex, side, SMALL, others=others)
