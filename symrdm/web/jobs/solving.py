"""Subjects, derived once in each worker."""

from functools import cached_property, lru_cache

from symrdm.checking import Checker
from symrdm.derivation.derive import derive
from symrdm.derivation.record import Derivation
from symrdm.exams import practice_variant
from symrdm.problem.reader import read_problem
from symrdm.render.sheets import Sheets
from symrdm.web.library import Subject
from symrdm.web.pool import REMEMBERED


def derivation_of(subject: Subject) -> Derivation:
    """Solve a subject, with the values of its variant if it has one."""
    if subject.variant:
        return practice_variant(subject.source, subject.variant)
    return derive(read_problem(subject.source))


class Solved:
    """A subject's derivation and its sheets."""

    def __init__(self, subject: Subject) -> None:
        self.derivation = derivation_of(subject)
        self.sheets = Sheets(self.derivation, subject.templates)

    @cached_property
    def checker(self) -> Checker:
        """Made when it is first needed."""
        return Checker(self.derivation)


solved = lru_cache(maxsize=REMEMBERED)(Solved)
