"""Pins, rivets and clevises: the areas over which the usual mean stresses are taken."""

from dataclasses import dataclass

import sympy as sp


def tangential_force(torque: sp.Expr, shaft_diameter: sp.Expr) -> sp.Expr:
    """The sum of the forces at a shaft's surface that carry a torque."""
    return 2 * torque / shaft_diameter


@dataclass(frozen=True)
class Clevis:
    """Cheeks whose rounded end is centred on the bore."""

    bore: sp.Expr
    radius: sp.Expr
    thickness: sp.Expr
    cheeks: sp.Expr

    @property
    def ligament(self) -> sp.Expr:
        """The width of material between the bore and the edge."""
        return self.radius - self.bore / 2

    @property
    def net_area(self) -> sp.Expr:
        """Across the bore: two ligaments in each cheek."""
        return sp.Mul(2 * self.cheeks, self.thickness, self.ligament)

    @property
    def tear_out_area(self) -> sp.Expr:
        """One of the two radial planes at 45° from the load, through all the cheeks."""
        return sp.Mul(self.cheeks, self.thickness, self.ligament)

    @property
    def bearing_area(self) -> sp.Expr:
        """The projected area on which the pin presses the cheeks."""
        return self.cheeks * self.bore * self.thickness


def tear_out_force(force: sp.Expr) -> sp.Expr:
    """The shear on each of the two planes at 45° that hold the sector in front of the pin."""
    return force * sp.cos(sp.pi / 4)
