"""What a derivation found, as typed values. The checker, exams and the JSON read this, and never the steps."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

import sympy as sp

from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.expressions import Comparison
from symrdm.algebra.facts import Facts
from symrdm.algebra.numeric import symbols_of
from symrdm.algebra.rational import MAX_EXPANSION, TooLarge
from symrdm.algebra.tidy import size
from symrdm.algebra.units import Unit
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout
from symrdm.problem.model import Problem, Question

if TYPE_CHECKING:
    from symrdm.derivation.plan import Goal
    from symrdm.derivation.steps import Line


@dataclass(frozen=True)
class Label:
    """How a symbol is typeset. Outside its own case, the printer adds the name of that case."""

    latex: str
    case: str = ""
    argument: str | sp.Expr | None = None  # LaTeX or a formula, set in brackets after it
    role: Literal["", "unknown", "constant"] = ""  # sums start with unknowns and end with constants


@dataclass(frozen=True)
class Result:
    name: str
    symbol: sp.Symbol
    dimension: Dimension
    formula: sp.Expr  # in the earlier results that it was computed from, and the data
    shown: sp.Expr  # its closed form on the sheet: in the data and in kept results such as Igz
    is_kept: bool = False  # later closed forms keep its symbol
    unit: Unit | None = None  # the one that the file asks for
    digits: int | None = None
    segment: Segment | None = None  # on which it is a function of the abscissa
    case: str = ""


@dataclass(frozen=True)
class Verdict:
    """One conclusion: it holds if all its conditions do, and is None where literal data leave it open."""

    question: int  # counted from 1
    conditions: tuple[Comparison, ...]
    holds: bool | None
    is_late: bool = False  # reached only when a later question fixed an unknown


@dataclass(frozen=True)
class Assumption:
    """A case in which the sheet places itself, beyond the file's own hypotheses."""

    question: int
    condition: Comparison


@dataclass(frozen=True, eq=False)
class Answer:
    question: Question
    topics: tuple[str, ...]  # of its tasks; each names a standard statement
    goal: "Goal"  # what it needs
    steps: tuple["Line", ...]
    results: tuple[str, ...]  # all those derived for it
    asked: tuple[str, ...]  # those that it asks for, whenever they were derived
    givens: tuple["Line", ...] = ()  # what the statement itself shows, in the sujet too


@dataclass(frozen=True, eq=False)
class Derivation:
    problem: Problem
    answers: tuple[Answer, ...]
    results: Mapping[str, Result]
    facts: Facts
    opening_facts: Facts  # before any question: all that a sujet may use
    labels: Mapping[sp.Symbol, Label]
    layouts: Mapping[str, Layout]  # by case
    analyses: Mapping[str, Analysis]  # by case, for those whose statics was needed
    verdicts: tuple[Verdict, ...]
    assumptions: tuple[Assumption, ...]

    def closed(self, name: str) -> sp.Expr:
        """A result in the data alone."""
        return opened(self.results[name].shown, self._shown)

    @cached_property
    def _shown(self) -> dict[sp.Symbol, sp.Expr]:
        return {result.symbol: result.shown for result in self.results.values()}

    def si(self, name: str) -> float | None:
        """A result's value in SI units; None without numbers, or for a function of the abscissa."""
        return self.facts.number(self.results[name].shown)

    def unit(self, name: str) -> Unit:
        result = self.results[name]
        return result.unit or self.problem.units.display_unit(result.dimension, self.si(name))


def opened(expr: sp.Expr, forms: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """An expression with these symbols replaced by their forms, until none is left."""
    for _ in forms:
        if not any(forms.get(symbol, symbol) != symbol for symbol in symbols_of(expr)):
            break
        if size(expr := expr.xreplace(forms)) > MAX_EXPANSION:
            raise TooLarge
    return expr
