"""The steps of templates/wording/graphical.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Method(Step, macro="graphical.method"):
    layout: Any
    struts: Any


class Blank(Step, macro="graphical.blank"):
    drawing: Any
    layout: Any


class Solid(Step, macro="graphical.solid"):
    drawing: Any
    layout: Any


class Unloaded(Step, macro="graphical.unloaded"):
    drawing: Any
    layout: Any


class Zeros(Step, macro="graphical.zeros"):
    drawing: Any
    forces: Any


class Calculation(Step, macro="graphical.calculation"):
    pass


class Comparison(Step, macro="graphical.comparison"):
    rows: Any
