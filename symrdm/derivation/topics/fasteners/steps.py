"""The steps of templates/wording/fasteners.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Stated(Step, macro="fasteners.stated"):
    given: Any
    units: Any


class Sharing(Step, macro="fasteners.sharing"):
    load: Any
    shaft: Any
    count: Any
    planes: Any


class Cohesion(Step, macro="fasteners.cohesion"):
    force: Any


class MeanShear(Step, macro="fasteners.mean_shear"):
    pass


class LeastArea(Step, macro="fasteners.least_area"):
    limit: Any


class OfferedArea(Step, macro="fasteners.offered_area"):
    pass


class Bearing(Step, macro="fasteners.bearing"):
    force: Any
    count: Any
    diameter: Any
    length: Any
    is_first: Any


class Bores(Step, macro="fasteners.bores"):
    force: Any
    count: Any


class Modes(Step, macro="fasteners.modes"):
    clevis: Any
    force: Any


class NetSection(Step, macro="fasteners.net_section"):
    clevis: Any


class Concentration(Step, macro="fasteners.concentration"):
    factor: Any


class TearOut(Step, macro="fasteners.tear_out"):
    force: Any


class CheekBearing(Step, macro="fasteners.cheek_bearing"):
    clevis: Any


class Conclusion(Step, macro="fasteners.conclusion"):
    pass
