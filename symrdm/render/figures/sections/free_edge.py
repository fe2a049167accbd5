"""A small wedge of matter under a sloping free edge, with the stresses on its two inner faces."""

from symrdm.render.figures.kit.canvas import BLUE, HAIR, PALE, RED, THICK, THIN, Canvas
from symrdm.render.figures.kit.plane import heading
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

_ANGLE = 24.0


def draw(_: Printer, edge: str) -> Scene:
    """Drawn for a positive angle and positive stresses."""
    canvas, along = Canvas(), heading(_ANGLE)
    top = 50 * along
    corner = complex(top.real)
    canvas.polygon([0j, corner, top], THIN, fill=PALE)
    canvas.line([-8 * along, top + 8 * along], THICK)
    canvas.label(top + 8 * along, rf"\text{{{edge}}}", along)
    canvas.arrow(top / 2, top / 2 + 12j * along, r"\vec{n}", THIN, label_at_tip=True)
    canvas.arc(0j, 14, 0, _ANGLE, HAIR)
    canvas.label(14 * heading(_ANGLE / 2), r"\alpha", heading(_ANGLE / 2))
    side, base = (corner + top) / 2 + 2, 0.55 * corner - 2j
    canvas.arrow(side + 1, side + 13, r"\sigma_{xx}", colour=RED, label_at_tip=True)
    canvas.arrow(side - 8j, side + 7j, r"\sigma_{xy}", colour=BLUE)
    canvas.arrow(base - 1j, base - 10j, r"\sigma_{yy}", colour=RED, label_at_tip=True)
    canvas.arrow(base + 9, base - 9, colour=BLUE)
    canvas.label(base - 9, r"\sigma_{xy}", -1j, colour=BLUE)
    canvas.axes(-28 - 8j)
    return canvas.scene()
