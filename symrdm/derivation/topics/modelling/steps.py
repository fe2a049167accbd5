"""The steps of templates/wording/modelling.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Model(Step, macro="modelling.model"):
    layout: Any


class Joints(Step, macro="modelling.joints"):
    joints: Any


class Blocked(Step, macro="modelling.blocked"):
    columns: Any
