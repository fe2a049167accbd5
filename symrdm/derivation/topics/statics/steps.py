"""The steps of templates/wording/statics.j2."""

from __future__ import annotations

from typing import Any

from symrdm.derivation.steps import Step


class Bars(Step, macro="statics.bars"):
    layout: Any
    tensions: Any


class Friction(Step, macro="statics.friction"):
    links: Any
    layout: Any


class Strut(Step, macro="statics.strut"):
    strut: Any
    tension: Any
    axis: Any


class StrutJoints(Step, macro="statics.strut_joints"):
    strut: Any
    sign: Any
    results: Any


class Brief(Step, macro="statics.brief"):
    results: Any


class Count(Step, macro="statics.count"):
    layout: Any
    is_letter_taken: Any
    pins: Any
    solids: Any
    equations: Any
    rank: Any
    redundant: Any


class Release(Step, macro="statics.release"):
    redundant: Any


class Isolation(Step, macro="statics.isolation"):
    layout: Any
    isolation: Any
    entries: Any
    summations: Any
    is_alone: Any
    transports: Any
    equations: Any
    idle: Any


class Again(Step, macro="statics.again"):
    isolation: Any
    layout: Any


class Pin(Step, macro="statics.pin"):
    isolation: Any
    entries: Any
    layout: Any


class Anchor(Step, macro="statics.anchor"):
    pull: Any
    results: Any
    boxed: Any


class Components(Step, macro="statics.components"):
    link: Any


class Norm(Step, macro="statics.norm"):
    link: Any


class Tensions(Step, macro="statics.tensions"):
    rows: Any
