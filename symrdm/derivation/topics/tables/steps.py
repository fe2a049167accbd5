"""The steps of templates/wording/tables.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Given(Step, macro="tables.given"):
    title: Any
    content: Any


class ByRange(Step, macro="tables.by_range"):
    range: Any
    data: Any
    name: Any
    is_typed: Any


class Lookup(Step, macro="tables.lookup"):
    along: Any
    across: Any
    rows: Any
