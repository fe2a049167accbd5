"""Results that are functions of the abscissa, on one pair of axes."""

from collections.abc import Sequence

import numpy as np

from symrdm.algebra import dimensions as dim
from symrdm.algebra.tidy import X
from symrdm.derivation.record import Result
from symrdm.render.figures.kit.plot import Plot
from symrdm.render.figures.plots.root import axis_name
from symrdm.render.numbers import unit_latex
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene

# Closer together at both ends, where a parabolic profile has a vertical tangent.
_SHARES = (1 - np.cos(np.linspace(0, np.pi, 121))) / 2


def draw(printer: Printer, functions: Sequence[Result]) -> Scene:
    """One curve for each result."""
    facts, units, curves, has_numbers = printer.facts, printer.problem.units, [], True
    for result in functions:
        assert result.segment is not None
        low, high = result.segment.low, result.segment.high
        xs = facts.typical(low) + _SHARES * facts.typical(high - low)
        curves.append((xs, facts.typical(result.shown, {X: xs}) + 0 * xs, printer.tex(result.symbol)))
        has_numbers &= (
            facts.number(high + low) is not None
            and facts.number(result.shown.xreplace({X: (low + high) / 2})) is not None
        )
    across = units.unit(dim.LENGTH)
    up = functions[0].unit or units.display_unit(
        functions[0].dimension, max(np.nanmax(abs(ys)) for _, ys, _ in curves)
    )
    plot = Plot(axis_name("x", across), unit_latex(up)) if has_numbers else Plot("x", "", graduated=False)
    for xs, ys, legend in curves:
        plot.curve(xs / float(across.factor), ys / float(up.factor), legend)
    return plot.scene()
