"""The steps of templates/wording/common.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Aside(Step, macro="common.aside"):
    text: Any


class Picture(Step, macro="common.picture"):
    picture: Any


class Above(Step, macro="common.above"):
    pass


class Verdict(Step, macro="common.verdict"):
    checks: Any
    holds: Any
    sentence: Any


class Stiffness(Step, macro="common.stiffness"):
    point: Any
    is_turning: Any
