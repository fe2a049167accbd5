"""The steps of templates/wording/sections.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Heading(Step, macro="sections.heading"):
    owners: Any


class Profile(Step, macro="sections.profile"):
    entry: Any


class Modulus(Step, macro="sections.modulus"):
    result: Any


class Working(Step, macro="sections.working"):
    way: Any
    section: Any
    what: Any
    shares: Any
    is_first: Any


class Centroid(Step, macro="sections.centroid"):
    axis: Any
    moment: Any


class WithCentroid(Step, macro="sections.with_centroid"):
    section: Any


class Further(Step, macro="sections.further"):
    what: Any
    is_symmetric: Any


class AlreadyPrincipal(Step, macro="sections.already_principal"):
    section: Any
    lead: Any


class Principal(Step, macro="sections.principal"):
    section: Any
    angle: Any
    moments: Any
    lead: Any


class Comparison(Step, macro="sections.comparison"):
    rows: Any
