"""The steps of templates/wording/energy.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Displacement(Step, macro="energy.displacement"):
    symbol: Any
    point: Any
    rank: Any
    is_castigliano: Any
    redundant: Any
    reactions: Any
    terms: Any
    kinds: Any
