"""What becomes of a teacher's `méthode`, `inconnues hyperstatiques` or `isoler`: none is ignored unsaid."""

from dataclasses import dataclass, field
from typing import Literal

from symrdm.derivation.working import steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.nodes import Node

Setting = Literal["méthode", "inconnues hyperstatiques", "isoler"]
# Why a choice has no effect. The wording "choices.unheeded" has a sentence for each.
Obstacle = Literal["isostatic", "solved", "no stiffness", "abridged"]


@dataclass
class Fate:
    """Of one choice in one question. Its tasks fill it in: what a formula needs is not known beforehand."""

    heeded: set[str] = field(default_factory=set)  # the names of cases
    obstacles: dict[str, Obstacle] = field(default_factory=dict)  # by case

    @property
    def is_unused(self) -> bool:
        return not self.heeded and not self.obstacles

    @property
    def missed(self) -> dict[Obstacle, list[str]]:
        """The cases in which nothing followed the choice, by reason."""
        cases: dict[Obstacle, list[str]] = {}
        for case, obstacle in self.obstacles.items():
            if case not in self.heeded:
                cases.setdefault(obstacle, []).append(case)
        return cases


def _fates(sheet: Worksheet) -> dict[Setting, Fate]:
    """A choice is read once for all the cases of its question."""
    with sheet.in_case(None):
        fates: dict[Setting, Fate] = sheet.memory.setdefault(Fate, {})
    return fates


def choose(sheet: Worksheet, setting: Setting, node: Node, method: str | None = None) -> None:
    """Steer the current question. The answer opens with a remark if nothing in it follows the choice."""
    sheet.settings[setting] = node
    fate = _fates(sheet)[setting] = Fate()
    sheet.say(steps.Unheeded(setting=setting, method=method, fate=fate), essential=True)


def heed(sheet: Worksheet, setting: Setting) -> None:
    """The current case follows this choice, if the question makes it."""
    if setting in sheet.settings:
        _fates(sheet)[setting].heeded.add(sheet.case_name)


def miss(sheet: Worksheet, setting: Setting, obstacle: Obstacle) -> None:
    """This choice has no effect here. Another task of the question may still follow it."""
    if setting in sheet.settings:
        _fates(sheet)[setting].obstacles.setdefault(sheet.case_name, obstacle)


def hide(sheet: Worksheet, setting: Setting) -> None:
    """The working that followed this choice is not printed."""
    if setting in sheet.settings:
        fate = _fates(sheet)[setting]
        fate.heeded.discard(sheet.case_name)
        fate.obstacles[sheet.case_name] = "abridged"
