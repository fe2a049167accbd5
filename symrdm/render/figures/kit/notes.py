"""Formulas set under a figure, when they are too long to be written on it."""

from collections.abc import Iterable

from symrdm.render.figures.kit.canvas import SMALL, Canvas
from symrdm.render.figures.kit.placement import half_size
from symrdm.render.scene import Scene, side_by_side, stacked


def with_notes(scene: Scene, notes: Iterable[str], width: float = 160) -> Scene:
    """In rows no wider than `width`. A note that could not be read on one line is left out."""
    lines = []
    for latex in notes:
        size = SMALL * min(1.0, 82 / half_size(latex, SMALL).real)
        if size >= 6:
            canvas = Canvas()
            canvas.text(0j, latex, size=size)
            lines.append(canvas.scene())
    return stacked([scene, *side_by_side(lines, width)]) if lines else scene
