"""The steps of templates/wording/densities.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Given(Step, macro="densities.given"):
    model: Any
    contact: Any
    vectors: Any


class Setting(Step, macro="densities.setting"):
    domain: Any


class Domain(Step, macro="densities.domain"):
    model: Any
    domain: Any
    terms: Any
    measure: Any


class Contact(Step, macro="densities.contact"):
    model: Any
    contact: Any
    is_uniform: Any
    normal: Any
    sliding: Any


class Drag(Step, macro="densities.drag"):
    pass


class Element(Step, macro="densities.element"):
    model: Any
    force: Any


class Definition(Step, macro="densities.definition"):
    model: Any


class Moment(Step, macro="densities.moment"):
    model: Any
    arm: Any
    force: Any
    moment: Any


class Integrals(Step, macro="densities.integrals"):
    model: Any
    is_moment: Any
    vector: Any
    turns: Any
    rows: Any


class Total(Step, macro="densities.total"):
    model: Any
    components: Any
    is_short: Any


class Identified(Step, macro="densities.identified"):
    comparison: Any
    sides: Any
    symbol: Any
    found: Any
