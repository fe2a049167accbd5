"""Where a structure moves most, found with numbers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from symrdm.mechanics.geometry import Segment

Shapes = Mapping[str, Mapping[str, sp.Expr]]  # by family (u, v, w, phi), then by segment name
Evaluate = Callable[[sp.Expr, Segment, Sequence[float]], Sequence[float]]  # a curve at these abscissas

_SAMPLES = 41
_NARROWINGS = 3  # each divides the step by twenty


@dataclass(frozen=True)
class Peak:
    """The displacement of greatest magnitude, with its sign."""

    family: str
    segment: Segment
    abscissa: float
    value: float


def find_peak(
    shapes: Shapes, spans: Mapping[Segment, tuple[float, float]], evaluate: Evaluate
) -> Peak | None:
    """Sample each curve over its segment's span, then narrow around the best sample. Of equals, the first wins."""

    def best(family: str, segment: Segment, abscissas: list[float]) -> Peak:
        values = evaluate(shapes[family][segment.name], segment, abscissas)
        index = max(range(len(values)), key=lambda rank: abs(values[rank]))
        return Peak(family, segment, abscissas[index], values[index])

    grids = {segment: _grid(*span) for segment, span in spans.items()}
    candidates = [best(family, segment, grid) for family in shapes for segment, grid in grids.items()]
    if not candidates:
        return None
    peak = max(candidates, key=lambda candidate: abs(candidate.value))
    grid = grids[peak.segment]
    for _ in range(_NARROWINGS):
        index = grid.index(peak.abscissa)
        low, high = grid[max(index - 1, 0)], grid[min(index + 1, _SAMPLES - 1)]
        grid = [*_grid(low, high)[:-1], high]  # rounding must not carry it past the end
        peak = best(peak.family, peak.segment, grid)
    return peak


def _grid(low: float, high: float) -> list[float]:
    step = (high - low) / (_SAMPLES - 1)
    return [low + rank * step for rank in range(_SAMPLES)]
