"""The steps of templates/wording/common.j2 that the shared working says."""

from __future__ import annotations

from typing import TYPE_CHECKING

from symrdm.derivation.steps import Step

if TYPE_CHECKING:
    from collections.abc import Mapping, Sequence

    from symrdm.derivation.working.fates import Obstacle, Setting
    from symrdm.derivation.working.systems import Solved


class Solving(Step, macro="common.solving"):
    """The unknowns of a linear system, in the order in which they are found."""

    groups: Sequence[Sequence[Solved]]  # one for each sentence
    boxed: bool


class Unheeded(Step, macro="common.unheeded"):
    """A teacher's choice that the question does not follow."""

    setting: Setting
    method: str | None  # its title
    missed: Mapping[Obstacle, Sequence[str]]  # the cases, by reason; empty if nothing called for the choice
