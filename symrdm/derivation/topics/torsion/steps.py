"""The steps of templates/wording/torsion.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Speed(Step, macro="torsion.speed"):
    symbol: Any
    datum: Any
    is_renamed: Any


class Torque(Step, macro="torsion.torque"):
    power: Any


class Power(Step, macro="torsion.power"):
    pass


class Absent(Step, macro="torsion.absent"):
    pass


class TakenAsRound(Step, macro="torsion.taken_as_round"):
    pass


class MostStrained(Step, macro="torsion.most_strained"):
    member: Any
    is_rate: Any


class Peak(Step, macro="torsion.peak"):
    law: Any
    factor: Any


class Enclosed(Step, macro="torsion.enclosed"):
    result: Any


class ThickWall(Step, macro="torsion.thick_wall"):
    pass


class Coefficients(Step, macro="torsion.coefficients"):
    rows: Any


class Coefficient(Step, macro="torsion.coefficient"):
    sides: Any
    ratio: Any
    result: Any


class Distribution(Step, macro="torsion.distribution"):
    section: Any
    peak: Any
    factor: Any
    is_positive: Any


class Strain(Step, macro="torsion.strain"):
    pass


class Rate(Step, macro="torsion.rate"):
    pass


class Twist(Step, macro="torsion.twist"):
    ends: Any
    segments: Any
    is_backwards: Any
    is_round: Any
    varies: Any


class Stiffness(Step, macro="torsion.stiffness"):
    pass
