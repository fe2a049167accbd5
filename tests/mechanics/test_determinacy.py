"""Which unknowns a system fixes, against exact kernels."""

import random

import pytest
import sympy as sp

from symrdm.mechanics.statics.determinacy import determined, fixed_columns


def test_a_beam_on_two_pins_has_only_its_vertical_reactions_fixed():
    x_a, y_a, x_b, y_b, force, length = sp.symbols("X_A Y_A X_B Y_B F L", real=True)
    equations = [x_a + x_b, y_a + y_b - force, length * y_b - force * length / 2]
    assert determined(equations, (x_a, y_a, x_b, y_b)) == (y_a, y_b)


@pytest.mark.parametrize("seed", range(5))
def test_fixed_columns_are_those_where_the_exact_kernel_is_zero(seed):
    draw = random.Random(seed)
    entries = [0, 0, 0, 0, 1, -1, sp.Rational(1, 3), sp.Rational(-22, 7)]
    for _ in range(40):
        width = draw.randint(1, 7)
        rows = [draw.choices(entries, k=width) for _ in range(draw.randint(1, 6))]
        rows.append([sp.Rational(3, 7) * first + last for first, last in zip(rows[0], rows[-1], strict=True)])
        kernel = sp.Matrix(rows).nullspace()
        expected = {column for column in range(width) if all(vector[column] == 0 for vector in kernel)}
        assert fixed_columns([[float(entry) for entry in row] for row in rows]) == expected
