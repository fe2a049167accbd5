"""The steps of templates/wording/buckling.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Bar(Step, macro="buckling.bar"):
    bar: Any
    tension: Any
    sign: Any


class Ends(Step, macro="buckling.ends"):
    ends: Any
    length: Any


class Moment(Step, macro="buckling.moment"):
    is_round: Any
    is_alone: Any


class Euler(Step, macro="buckling.euler"):
    pass


class Slenderness(Step, macro="buckling.slenderness"):
    pass


class Critical(Step, macro="buckling.critical"):
    pass


class Unchecked(Step, macro="buckling.unchecked"):
    pass


class Validity(Step, macro="buckling.validity"):
    slenderness: Any
    critical: Any
    sign: Any


class Stocky(Step, macro="buckling.stocky"):
    slenderness: Any
    critical: Any


class Rankine(Step, macro="buckling.rankine"):
    pass


class BeyondEuler(Step, macro="buckling.beyond_euler"):
    euler: Any
    rankine: Any
