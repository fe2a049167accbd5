"""Where a pin is sheared: between plates, or across a shaft and its hub."""

from symrdm.render.figures.kit.canvas import MEDIUM, PALE, RED, THICK, Canvas
from symrdm.render.figures.kit.plane import UP, ellipse
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

_HALF, _PLATE = 3.0, 5.0  # half the pin's width, and a plate's thickness


def draw(printer: Printer, is_double: bool, in_shaft: bool) -> Scene:
    """A pin in single or double shear, or across a shaft."""
    canvas = Canvas()
    if in_shaft:
        _across_shaft(canvas)
    else:
        _between_plates(canvas, 3 if is_double else 2)
    return canvas.scene()


def _box(low: complex, high: complex) -> list[complex]:
    return [low, complex(high.real, low.imag), high, complex(low.real, high.imag)]


def _between_plates(canvas: Canvas, count: int) -> None:
    for rank in range(count):
        way, bottom = 1 if rank % 2 else -1, rank * _PLATE * UP
        for near, far in ((way * _HALF, way * 28), (-way * _HALF, -way * 11)):
            outline = _box(bottom + near, bottom + far + _PLATE * UP)
            canvas.polygon(outline, MEDIUM)
            canvas.hatch(outline, 45 * way)
        start, is_middle = bottom + _PLATE * UP / 2 + 28 * way, count == 3 and way == 1
        latex = "2\\,T" if is_middle else "T"
        canvas.arrow(start, start + way * (16 if is_middle else 10), latex, colour=RED, label_at_tip=True)
    canvas.polygon(_box(-_HALF - 2j, _HALF + (count * _PLATE + 2) * UP), MEDIUM, fill=PALE)
    for rank in range(1, count):
        canvas.line([rank * _PLATE * UP - _HALF, rank * _PLATE * UP + _HALF], THICK, colour=RED)


def _across_shaft(canvas: Canvas) -> None:
    shaft, hub = (ellipse(0j, radius, radius * 1j)[:-1] for radius in (12, 17))
    canvas.hatch(hub, holes=[shaft])
    canvas.polygon(hub, MEDIUM)
    canvas.hatch(shaft, -45, 2.2)
    canvas.polygon(shaft, MEDIUM)
    canvas.polygon(_box(-2.2 - 19j, 2.2 + 19j), MEDIUM, fill=PALE)
    for way in (1, -1):
        canvas.line([12j * way - 2.2, 12j * way + 2.2], THICK, colour=RED)
        canvas.arrow(way * (12j + 2.2), way * (12j + 22), "T", colour=RED, label_at_tip=True)
    canvas.curved_arrow(0j, 7.5, -45, 45)
