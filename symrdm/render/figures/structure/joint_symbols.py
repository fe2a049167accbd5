"""The standard symbol of each joint, in the plane (x, y) and in perspective."""

from collections.abc import Sequence

import numpy as np

from symrdm.mechanics.joints import BALL, CLAMP, PINNED_BALL
from symrdm.mechanics.model import Joint
from symrdm.mechanics.vectors import EX, Vector
from symrdm.render.blocks import TEXT_WIDTH
from symrdm.render.figures.kit.canvas import SMALL, Canvas
from symrdm.render.figures.kit.plane import UP
from symrdm.render.figures.structure.members import BEAM
from symrdm.render.figures.structure.sketch import draw_axes
from symrdm.render.figures.structure.symbols import Symbol
from symrdm.render.figures.structure.view import (
    FLAT,
    ISOMETRIC,
    Array,
    Projection,
    across,
    normalised,
)
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene, side_by_side

_ROWS = ((Projection(FLAT), 0j), (Projection(ISOMETRIC), -27j))


def draw(printer: Printer, joints: Sequence[Joint]) -> list[Scene]:
    """A table of the symbols of these joints."""
    axes = Canvas()
    for project, at in _ROWS:
        draw_axes(axes, at - 2j, project)
    axes.text(14 * UP, r"\ ")
    return side_by_side([axes.scene(), *(_column(printer, joint) for joint in joints)], TEXT_WIDTH, 5)


def _column(printer: Printer, joint: Joint) -> Scene:
    def numbers(vector: Vector) -> Array:
        return normalised(np.array([printer.facts.typical(component) for component in vector], float))

    canvas, axis = Canvas(), numbers(joint.direction or EX)
    line = None if joint.contact_line is None else numbers(joint.contact_line)
    rests = joint.kind.oriented_by == "normale" or joint.kind is CLAMP
    down = -axis if rests else -across(axis)[0]
    way = -down if rests else axis
    for project, at in _ROWS:
        if joint.kind in (BALL, PINNED_BALL):
            canvas.line([at, at + 7 * UP], BEAM)
        elif abs(project(way)) < 0.1:
            canvas.line([at, at + 6 + 4j], BEAM)
        else:
            canvas.line([at - 7 * project(way) * (not rests), at + 7 * project(way)], BEAM)
        Symbol(canvas, project, at, axis, down, line).draw(joint.kind.key)
    canvas.text(14 * UP, rf"\text{{{joint.name}}}", size=SMALL)
    return canvas.scene()
