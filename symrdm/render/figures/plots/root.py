"""The two sides of an equation against its unknown: the root is where they cross."""

import numpy as np

from symrdm.algebra.units import Unit
from symrdm.derivation.topics.sizing.needs import Limit
from symrdm.render.figures.kit.plot import Plot, ticks
from symrdm.render.numbers import quantity_latex, rounded, unit_latex
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene


def axis_name(latex: str, unit: Unit) -> str:
    """The name of an axis, with its unit if it has one."""
    return rf"{latex}\ ({unit_latex(unit)})" if unit.powers else latex


def draw(printer: Printer, limit: Limit, legends: tuple[str, str]) -> Scene:
    """Both sides of a limit's condition, around its root."""
    datum, scan, root = limit.datum, limit.scan, limit.crossing.value
    sides = (limit.comparison.left, limit.comparison.right)
    level = float(scan.at(sides[1], root))
    dimension = printer.facts.dimension(sides[0] if sides[0] != 0 else sides[1])
    across = datum.unit or printer.problem.units.display_unit(datum.dimension, root)
    up = printer.problem.units.display_unit(dimension, level)
    x_scale, y_scale = float(across.factor), float(up.factor)
    span = ticks(0.7 * root / x_scale, 1.3 * root / x_scale)
    values = np.linspace(float(span[0]), float(span[-1]), 161) * x_scale
    is_allowed = np.array([scan.allows(value) for value in values])
    name = printer.tex(datum.symbol)
    plot = Plot(axis_name(name, across), unit_latex(up), from_zero=False)
    for side, legend in zip(sides, legends, strict=True):
        heights = np.array([scan.at(side, value) for value in values])
        # Near a pole, one curve would flatten the other.
        is_drawn = is_allowed & (abs(heights) < 5 * np.nanmedian(abs(heights)) + abs(level) + 1e-300)
        plot.curve(values / x_scale, np.where(is_drawn, heights, np.nan) / y_scale, legend)
    plot.mark(
        root / x_scale,
        level / y_scale,
        rf"{name} \approx {quantity_latex(rounded(root / x_scale, 4), across)}",
    )
    return plot.scene()
