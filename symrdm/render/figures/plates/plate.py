"""A plate with its supports, loads and bores: dimensioned, or covered with its mesh."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from symrdm.algebra.names import latex_name
from symrdm.mechanics.plane_stress.plate import Plate, Solution
from symrdm.render.figures.kit.canvas import HAIR, MEDIUM, PALE, RED, SMALL, THIN, WHITE, Canvas
from symrdm.render.figures.kit.plane import DOWN, UP, thinned, unit
from symrdm.render.numbers import number_latex, rounded
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene


def scale_of(plate: Plate, width: float, height: float) -> float:
    """Millimetres on the page for a metre of the plate."""
    return min(width / (plate.sections[-1] - plate.sections[0]), height / max(h for _, h in plate.profile))


def contour(canvas: Canvas, plate: Plate, scale: float, fill: str | None = None) -> None:
    """Draw the outline of a plate."""
    canvas.polygon(thinned([scale * point for point in plate.outline]), MEDIUM, fill=fill)
    for bore in plate.bores:
        canvas.circle(scale * bore.centre, scale * bore.radius, MEDIUM, fill=WHITE)


def draw(
    _: Printer, plate: Plate, points: Mapping[str, float] | None = None, solution: Solution | None = None
) -> Scene:
    """The plate with its named points, or with the mesh of a solution."""
    canvas, scale = Canvas(), scale_of(plate, 130, 58 if solution else 46)
    if solution:
        _mesh(canvas, solution, scale)
    contour(canvas, plate, scale, None if solution else PALE)
    _supports(canvas, plate, scale)
    _loads(canvas, plate, scale)
    if points:
        _dimensions(canvas, plate, points, scale)
    return canvas.scene()


def _mesh(canvas: Canvas, solution: Solution, scale: float) -> None:
    """Sides are chained into long strokes, which keeps the page light."""
    neighbours: dict[int, set[int]] = {}
    for a, b in solution.elements[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2).tolist():
        neighbours.setdefault(a, set()).add(b)
        neighbours.setdefault(b, set()).add(a)
    nodes = scale * solution.nodes
    for start in neighbours:
        while neighbours[start]:
            path, heading = [start], 1 + 0j
            while options := sorted(neighbours[here := path[-1]]):
                following = options[int(np.argmin(abs(np.angle((nodes[options] - nodes[here]) / heading))))]
                neighbours[here].remove(following)
                neighbours[following].remove(here)
                heading = nodes[following] - nodes[here]
                path.append(following)
            canvas.line(nodes[path].tolist(), 0.1, colour="#505050")


def _supports(canvas: Canvas, plate: Plate, scale: float) -> None:
    for x in plate.clamps:
        top = scale * complex(x, float(plate.height(x)) / 2) + 2j
        back = 2.5 if x > plate.sections[0] else -2.5
        canvas.line([top, top.conjugate()], 0.6)
        canvas.hatch([top, top + back, top.conjugate() + back, top.conjugate()])
    for x in dict.fromkeys(hold.x for hold in plate.holds):
        foot = scale * complex(x, -float(plate.height(x)) / 2)
        canvas.line([foot, foot.conjugate()], MEDIUM)
        canvas.polygon([foot, foot - 1.8 - 3j, foot + 1.8 - 3j], THIN, fill=WHITE)
    for bore in (bore for bore in plate.bores if bore.is_blocked):
        canvas.hatch(
            scale * (bore.centre + bore.radius * np.exp(2j * np.pi * np.arange(24) / 24)), spacing=0.8
        )


def _loads(canvas: Canvas, plate: Plate, scale: float) -> None:
    for load in plate.loads:
        top = scale * complex(load.x, float(plate.height(load.x)) / 2)
        canvas.line([top, top.conjugate()], 0.6, colour=RED)
        if load.force:
            tip = top if load.force.imag < 0 else top.conjugate() if load.force.imag else complex(top.real)
            canvas.arrow(tip - 10 * unit(load.force), tip, colour=RED)
        if load.couple:
            canvas.curved_arrow(top + 3j, 4, *((0, 180) if load.couple > 0 else (180, 0)), colour=RED)
    for spread in plate.line_loads:
        greatest = max(map(abs, spread.values)) or 1
        for x, value in zip(np.linspace(spread.start, spread.end, 9), spread.values[::16], strict=True):
            top, arrow = scale * complex(x, float(plate.height(x)) / 2), 6 * value / greatest
            if abs(arrow) > 1:
                canvas.arrow(
                    *((top - arrow, top) if arrow.imag < 0 else (top, top + arrow)), width=THIN, colour=RED
                )
    for bore in (bore for bore in plate.bores if bore.force):
        centre = scale * bore.centre
        canvas.arrow(
            centre,
            centre + (scale * float(plate.height(bore.centre.real)) / 2 + 7) * unit(bore.force),
            colour=RED,
        )


def _millimetres(length: float) -> str:
    return number_latex(rounded(1000 * length))


def _dimensions(canvas: Canvas, plate: Plate, points: Mapping[str, float], scale: float) -> None:
    first, last = plate.sections[0], plate.sections[-1]
    canvas.line([scale * first - 3, scale * last + 3], HAIR, "axis", yielding=True)
    for name, x in points.items():
        canvas.dot(scale * x)
        radius = max((scale * b.radius for b in plate.bores if abs(b.centre - x) < b.radius), default=0)
        canvas.label(scale * x, latex_name(name), -1 + 1j if x == last else 1 + 1j, gap=0.9 + radius)
    for rank, bore in enumerate(plate.bores, 1):
        latex = rf"({rank})\ \varnothing {_millimetres(2 * bore.radius)}"
        latex += rf",\ y = {_millimetres(bore.centre.imag)}" if bore.centre.imag else ""
        side = DOWN if bore.centre.imag < 0 else UP
        canvas.label(scale * (bore.centre + bore.radius * side), latex, side, SMALL)
    floor = canvas.bounds()[0].imag
    stations = sorted(
        {
            *plate.sections,
            *(bore.centre.real for bore in plate.bores if bore.centre.real not in plate.sections),
        }
    )
    for start, end in pairwise(stations):
        if end - start > 1e-9 * (last - first):
            canvas.dimension(
                (scale * start, floor), (scale * end, floor), _millimetres(end - start), -6, SMALL
            )
    for x, offset in ((first, 6), (last, -8)):
        top = scale * complex(x, float(plate.height(x)) / 2)
        canvas.dimension(top.conjugate(), top, _millimetres(float(plate.height(x))), offset, SMALL)
