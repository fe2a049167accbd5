"""What becomes of a teacher's `méthode`, `inconnues hyperstatiques` or `isoler`: none is ignored unsaid."""

from dataclasses import dataclass, field
from typing import Literal

from symrdm.derivation.plan import Goal
from symrdm.derivation.registry import closing
from symrdm.derivation.working.steps import Unheeded
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.model import Case
from symrdm.problem.nodes import Node

Setting = Literal["méthode", "inconnues hyperstatiques", "isoler"]
# Why a choice has no effect. The wording "common.unheeded" has a sentence for each.
Obstacle = Literal["isostatic", "solved", "no stiffness", "abridged"]


@dataclass
class _Fate:
    """Of one choice in one question. Its tasks fill it in: what a formula needs is not known beforehand."""

    setting: Setting
    method: str | None  # its title
    goal: Goal  # where the choice was made, and where a remark on it belongs
    case: Case | None
    heeded: set[str] = field(default_factory=set)  # the names of cases
    obstacles: dict[str, Obstacle] = field(default_factory=dict)  # by case

    def missed(self) -> dict[Obstacle, list[str]]:
        """The cases in which nothing followed the choice, by reason."""
        cases: dict[Obstacle, list[str]] = {}
        for case, obstacle in self.obstacles.items():
            if case not in self.heeded:
                cases.setdefault(obstacle, []).append(case)
        return cases


@dataclass
class _Choices:
    by_question: dict[int, list[_Fate]] = field(default_factory=dict)


def _fates(sheet: Worksheet) -> list[_Fate]:
    return sheet.shared_notes(_Choices).by_question.setdefault(sheet.question, [])


def _fate(sheet: Worksheet, setting: Setting) -> _Fate:
    """The latest: a question that lists its cases makes its choices again in each."""
    return next(fate for fate in reversed(_fates(sheet)) if fate.setting == setting)


def choose(sheet: Worksheet, setting: Setting, node: Node, method: str | None = None) -> None:
    """Steer the current question. The answer opens with a remark if nothing in it follows the choice."""
    sheet.settings[setting] = node
    with sheet.plan.goal(f"choice of {setting}", sheet.case_name) as goal:
        _fates(sheet).append(_Fate(setting, method, goal, sheet.case))


def heed(sheet: Worksheet, setting: Setting) -> None:
    """The current case follows this choice, if the question makes it."""
    if setting in sheet.settings:
        _fate(sheet, setting).heeded.add(sheet.case_name)


def miss(sheet: Worksheet, setting: Setting, obstacle: Obstacle) -> None:
    """This choice has no effect here. Another task of the question may still follow it."""
    if setting in sheet.settings:
        _fate(sheet, setting).obstacles.setdefault(sheet.case_name, obstacle)


def hide(sheet: Worksheet, setting: Setting) -> None:
    """The working that followed this choice is not printed."""
    if setting in sheet.settings:
        fate = _fate(sheet, setting)
        fate.heeded.discard(sheet.case_name)
        fate.obstacles[sheet.case_name] = "abridged"


@closing
def _say_unheeded(sheet: Worksheet) -> None:
    for fate in _fates(sheet):
        missed = fate.missed()
        if missed or not fate.heeded:
            with sheet.in_case(fate.case), sheet.plan.within(fate.goal):
                sheet.say(Unheeded(setting=fate.setting, method=fate.method, missed=missed), essential=True)
