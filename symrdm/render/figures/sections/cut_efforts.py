"""The efforts on a cut face, each drawn the way it really acts; moments have two heads."""

from collections.abc import Mapping

from symrdm.mechanics.conventions import EFFORTS, effort_letter
from symrdm.render.figures.kit.canvas import BLUE, GREY, HAIR, MEDIUM, PALE, RED, WHITE, Canvas
from symrdm.render.figures.kit.plane import UP, heading
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

_AXES = (heading(-20), UP, heading(-145))  # local x, y and z on the page


def draw(printer: Printer, signs: Mapping[str, int | None]) -> Scene:
    """A cut face, with an arrow for each effort."""
    canvas, (x, y, z) = Canvas(), _AXES
    face = [6 * y + 4 * z, 6 * y - 4 * z, -6 * y - 4 * z, -6 * y + 4 * z]
    for first, second in ((face[0], face[1]), (face[3], face[0])):
        canvas.polygon([first, second, second - 20 * x, first - 20 * x], colour=GREY, fill=WHITE)
    canvas.polygon(face, MEDIUM, fill=PALE)
    for rank, axis in enumerate(_AXES):
        reach = 27 if signs[EFFORTS[rank + 3]] != 0 or signs[EFFORTS[rank]] != 0 else 14
        canvas.line([0j, reach * axis], HAIR, colour=GREY, yielding=True)
        canvas.axes(reach * axis, [(axis, rf"\vec{{{'xyz'[rank]}}}")], 4)
    for rank, effort in enumerate(EFFORTS):
        if signs[effort] == 0:
            continue
        axis, is_moment = _AXES[rank % 3], rank > 2
        near, far = (14, 25) if is_moment else (0, 12)
        tail, tip = (far * axis, near * axis) if signs[effort] == -1 else (near * axis, far * axis)
        colour = BLUE if is_moment else RED
        canvas.arrow(tail, tip, width=0.5, colour=colour)
        if is_moment:
            canvas.head(tip - 0.2 * (tip - tail), tip - tail, 3, colour)
        latex = effort_letter(effort) + {1: " > 0", -1: " < 0"}.get(signs[effort] or 0, "")
        at, side = (far - 3) * axis, axis * (1j if rank % 3 != 1 else -1j)
        canvas.label(at, latex, side, 9, colour, 1.4, others=[(at, -side)])
    canvas.dot(0j)
    return canvas.scene()
