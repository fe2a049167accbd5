"""The steps of templates/wording/bolts.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Pattern(Step, macro="bolts.pattern"):
    places: Any
    diameter: Any
    origin: Any


class Given(Step, macro="bolts.given"):
    torsor: Any


class Load(Step, macro="bolts.load"):
    torsor: Any


class Taken(Step, macro="bolts.taken"):
    origin: Any
    entries: Any
    transports: Any
    torsor: Any
    basis: Any
    is_plane: Any


class Opposite(Step, macro="bolts.opposite"):
    origin: Any


class AssumedSide(Step, macro="bolts.assumed_side"):
    pass


class Centred(Step, macro="bolts.centred"):
    centre: Any


class Loading(Step, macro="bolts.loading"):
    components: Any


class Section(Step, macro="bolts.section"):
    offsets: Any


class Sums(Step, macro="bolts.sums"):
    results: Any


class Sharing(Step, macro="bolts.sharing"):
    pattern: Any
    is_pulled: Any
    is_aligned: Any


class Working(Step, macro="bolts.working"):
    bolts: Any
    is_abridged: Any


class Summary(Step, macro="bolts.summary"):
    bolts: Any
    diameter: Any
    twist: Any
    is_pulled: Any


class Rule(Step, macro="bolts.rule"):
    shares: Any


class Criterion(Step, macro="bolts.criterion"):
    pass


class Usage(Step, macro="bolts.usage"):
    bolts: Any
    lines: Any
    limits: Any
    corners: Any
    is_numeric: Any
