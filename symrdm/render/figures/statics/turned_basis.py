"""The plane figure of a change of basis. As is the custom, its angle is drawn small and positive."""

import sympy as sp

from symrdm.render.figures.kit.canvas import BLUE, THIN, WHITE, Canvas
from symrdm.render.figures.kit.plane import heading
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

_ANGLE, _LENGTH = 22.0, 24.0


def draw(printer: Printer, turn: sp.Expr) -> Scene:
    """Both bases, and the angle between them."""
    canvas = Canvas()
    for start, axis in ((0, "x"), (90, "y")):
        canvas.axes(0j, [(heading(start), rf"\vec{{{axis}}}")], _LENGTH)
        canvas.arrow(
            0j, _LENGTH * heading(start + _ANGLE), rf"\vec{{{axis}}}_1", THIN, BLUE, label_at_tip=True
        )
        canvas.curved_arrow(0j, 0.7 * _LENGTH, start, start + _ANGLE, printer.tex(turn), 0.18)
    canvas.circle(0j, 1.4, fill=WHITE)
    canvas.dot(0j, 0.35)
    canvas.label(0j, r"\vec{z}", -1 - 1j, gap=2)
    return canvas.scene()
