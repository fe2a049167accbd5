"""A function of the abscissa along a straight beam, with some of its points marked."""

from collections.abc import Mapping, Sequence

import numpy as np
import sympy as sp

from symrdm.algebra.tidy import X
from symrdm.algebra.units import parse_unit
from symrdm.mechanics.geometry import Segment
from symrdm.render.figures.kit.plot import Plot
from symrdm.render.numbers import unit_latex
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene


def draw(
    printer: Printer,
    functions: Mapping[Segment, sp.Expr],
    marks: Sequence[tuple[sp.Expr, sp.Expr]],
    name: str,
    unit: str,
) -> Scene:
    """One curve over all the segments, with its marks."""
    facts = printer.facts
    ends = (
        expr for s, function in functions.items() for expr in (s.high, function.xreplace({X: s.high / 3}))
    )
    has_numbers = all(facts.number(expr) is not None for expr in ends)
    units = (parse_unit(printer.problem.units.length), parse_unit(unit))
    names = [
        rf"{n}\ ({unit_latex(u)})" if has_numbers else n for n, u in zip(("x", name), units, strict=True)
    ]
    across, up = (float(own.factor) for own in units)
    plot = Plot(names[0], names[1], height=40, graduated=has_numbers)
    runs = [np.linspace(facts.typical(s.low), facts.typical(s.high), 81) for s in functions]
    values = [facts.typical(f, {X: xs}) + 0 * xs for f, xs in zip(functions.values(), runs, strict=True)]
    plot.curve(np.concatenate(runs) / across, np.concatenate(values) / up)
    for abscissa, value in marks:
        plot.mark(facts.typical(abscissa) / across, facts.typical(value) / up, f"x = {printer.tex(abscissa)}")
    return plot.scene()
