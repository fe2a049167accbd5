"""What elasticity adds to beam theory in a rectangular section whose height varies."""

import sympy as sp

from symrdm.algebra.tidy import X


def equilibrium_shear(
    normal: sp.Expr, moment: sp.Expr, thickness: sp.Expr, height: sp.Expr, y: sp.Expr
) -> sp.Expr:
    """The σxy that balances the σxx of beam theory, and leaves the edges y = ±h/2 free of load."""
    curvature = 12 * moment / (thickness * height**3)  # Mfz/Igz
    slope = height.diff(X) / 2
    of_bending = curvature.diff(X) * (y**2 / 2 - height**2 / 8) - curvature * height / 2 * slope
    return of_bending + normal / (thickness * height) * slope * 2 * y / height
