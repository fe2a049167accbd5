"""The steps of templates/wording/mechanisms.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Graph(Step, macro="mechanisms.graph"):
    graph: Any
    loads: Any
    is_plane: Any


class Projection(Step, macro="mechanisms.projection"):
    load: Any
    is_first: Any


class Component(Step, macro="mechanisms.component"):
    result: Any


class Norm(Step, macro="mechanisms.norm"):
    pass
