"""A derivation: for each question, immutable steps that hold SymPy objects, and named results."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import sympy as sp

from symrdm.algebra.dimensions import Dimension
from symrdm.algebra.facts import Facts
from symrdm.algebra.numeric import symbols_of
from symrdm.algebra.rational import MAX_EXPANSION, TooLarge
from symrdm.algebra.tidy import size
from symrdm.algebra.units import Unit
from symrdm.derivation.record import Assumption, Verdict
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout
from symrdm.problem.model import Problem, Question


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


@dataclass(frozen=True, eq=False)
class Step:
    """`kind` is "file.macro" in templates/wording; the macro receives `fields`."""

    kind: str
    fields: Mapping[str, Any]
    facts: Facts  # what is known at that point of the sheet
    case: str = ""
    is_essential: bool = False  # printed even when the teacher wants results only
    is_subject_only: bool = False  # a given that the correction replaces, such as a blank drawing


@dataclass(frozen=True, eq=False)
class Answer:
    question: Question
    topics: tuple[str, ...]  # of its tasks; each names a standard statement
    steps: tuple[Step, ...]
    results: tuple[str, ...]  # all those derived for it
    asked: tuple[str, ...]  # those that it asks for, whenever they were derived
    givens: tuple[Step, ...] = ()  # what the statement itself shows, in the sujet too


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
