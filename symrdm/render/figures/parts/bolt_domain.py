"""The stresses that a bolt may bear together, and where each bolt stands."""

from collections.abc import Sequence

import sympy as sp

from symrdm.derivation.topics.bolts.needs import Bolt
from symrdm.render.figures.kit.plot import Plot
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

_MPA = 1e6
_MOST_NAMED = 6


def draw(printer: Printer, bolts: Sequence[Bolt], corners: Sequence[tuple[sp.Expr, sp.Expr]]) -> Scene:
    """The admissible domain, with a point for each bolt."""
    plot = Plot(r"\tau\ (\mathrm{MPa})", r"\sigma\ (\mathrm{MPa})", width=95, height=42)
    shears, tensions = ([printer.facts.typical(corner[axis]) / _MPA for corner in corners] for axis in (0, 1))
    plot.curve(shears, tensions)
    for bolt in bolts:
        shear, tension = (printer.facts.typical(stress) / _MPA for stress in (bolt.shear, bolt.tension))
        plot.mark(shear, tension, rf"\text{{{bolt.name}}}" if len(bolts) <= _MOST_NAMED else "")
    return plot.scene()
