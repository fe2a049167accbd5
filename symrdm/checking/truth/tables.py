"""Tables of floats in plain Python: one row for each set of data, one column for each abscissa.

Arithmetic is cell by cell, and a number or a single column stands for as many as needed. What has no value is NaN
or an infinity, never an exception.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, repeat
from operator import add, gt, mul, neg, sub, truediv
from typing import TypeAlias

# The sheet's own numbers; data moved too little to change a sign or a critical section; data moved a lot.
ROWS = 14
SHEET, NEAR, EVERY = slice(0, 3), slice(0, 7), slice(0, ROWS)

Operand: TypeAlias = "Table | float"


def _operator(operation: Callable[[float, float], float]) -> Callable[["Table", Operand], "Table"]:
    def method(table: "Table", other: Operand) -> "Table":
        cells = table.cells
        if not isinstance(other, Table):
            return Table([*map(operation, cells, repeat(other))])
        others = other.cells
        if len(cells) < len(others):
            cells = cells * (len(others) // ROWS)
        elif len(others) < len(cells):
            others = others * (len(cells) // ROWS)
        return Table([*map(operation, cells, others)])

    return method


def _quotient(above: float, below: float) -> float:
    return above / below if below else above * math.copysign(math.inf, below)


_divided, _divided_by_zeros = _operator(truediv), _operator(_quotient)


class Table:
    """Never changed once made. `cells` holds the columns one after the other."""

    __slots__ = ("cells",)

    def __init__(self, cells: list[float]) -> None:
        self.cells = cells

    __add__ = __radd__ = _operator(add)
    __mul__ = __rmul__ = _operator(mul)
    __sub__ = _operator(sub)
    __gt__ = _operator(gt)  # 1 or 0 in each cell: a mask to multiply by

    def __rsub__(self, other: float) -> "Table":
        return -self + other

    def __truediv__(self, other: Operand) -> "Table":
        try:
            return _divided(self, other)
        except ZeroDivisionError:
            return _divided_by_zeros(self, other)

    def __neg__(self) -> "Table":
        return Table([*map(neg, self.cells)])

    def __abs__(self) -> "Table":
        return Table([*map(abs, self.cells)])

    @staticmethod
    def each(function: Callable[..., float], *operands: Operand) -> "Table":
        """A function of floats, applied cell by cell. One operand at least is a table."""
        width = max([operand.width for operand in operands if isinstance(operand, Table)])
        cells = [o.widened(width).cells if isinstance(o, Table) else repeat(o) for o in operands]
        return Table([*map(function, *cells)])

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.cells) // ROWS

    @property
    def first(self) -> float:
        """The value for the sheet's numbers, at the first abscissa."""
        return self.cells[0]

    def row(self, rank: int) -> list[float]:
        """The values for one set of data."""
        return self.cells[rank::ROWS]

    def on(self, rows: slice) -> list[float]:
        """The cells of these rows, column after column."""
        cells = self.cells
        if len(cells) == ROWS:
            return cells[rows]
        found: list[float] = []
        for start in range(0, len(cells), ROWS):
            found += cells[start + rows.start : start + rows.stop]
        return found

    def by_row(self, reduction: Callable[[list[float]], float]) -> "Table":
        """The column of what each row reduces to, such as its sum."""
        return Table([reduction(self.cells[rank::ROWS]) for rank in range(ROWS)])

    def widened(self, width: int) -> "Table":
        """A single column repeated; a wider table as it is."""
        return Table(self.cells * width) if width > 1 and len(self.cells) == ROWS else self

    def split(self, count: int) -> list["Table"]:
        """The tables of equal width that `joined` would put together again."""
        size = len(self.cells) // count
        return [Table(self.cells[start : start + size]) for start in range(0, len(self.cells), size)]


def as_table(value: Operand) -> Table:
    """A number becomes a column."""
    return value if isinstance(value, Table) else Table([float(value)] * ROWS)


ZERO, NO_VALUE = as_table(0.0), as_table(math.nan)


def joined(tables: Iterable[Table]) -> Table:
    """Tables side by side."""
    return Table([*chain.from_iterable(table.cells for table in tables)])


def across(values: Iterable[float]) -> Table:
    """The table whose every row holds these values."""
    return joined(map(as_table, values))


def greatest(values: Sequence[float]) -> float:
    """NaN if one of the values is."""
    return math.nan if any(map(math.isnan, values)) else max(values)


def least(values: Sequence[float]) -> float:
    """NaN if one of the values is."""
    return math.nan if any(map(math.isnan, values)) else min(values)


def extent(values: Sequence[float]) -> float:
    """From the least to the greatest."""
    return greatest(values) - min(values)


def magnitude(values: Iterable[float]) -> float:
    """The largest absolute value."""
    return greatest([*map(abs, values)])


def peak(table: Table) -> Table:
    """The largest magnitude along the beam, for each row."""
    return abs(table) if table.width == 1 else abs(table).by_row(greatest)


def finite_part(table: Table) -> Table:
    """Zero where there is no value."""
    return Table([cell if math.isfinite(cell) else 0.0 for cell in table.cells])


def is_zero(table: Table) -> bool:
    """For the sheet's numbers."""
    return not any(table.on(SHEET))


def is_finite(table: Table, rows: slice = SHEET) -> bool:
    """Whether every cell of these rows has a value."""
    return all(map(math.isfinite, table.on(rows)))


def secant_step(before: Table, after: Table, previous: Table, current: Table) -> Table:
    """The next trial of the secant method, from the last two and their residuals."""

    def step(gap: float, was: float, residual: float) -> float:
        return 0.0 if residual == was else residual * gap / (residual - was)

    return after - Table.each(step, after - before, previous, current)
