"""Derive once, evaluate many times: what a draw should give, from the formulas of another one.

A forecast keeps the decisions (critical section, choice of a size) of the derivation that it comes from. It
only sorts the draws worth deriving: nothing printed or stored comes from it.
"""

from dataclasses import dataclass, replace
from functools import lru_cache
from math import isclose, isfinite

import sympy as sp

from symrdm.algebra.facts import Facts
from symrdm.algebra.syntax import parse_quantity, split_number
from symrdm.derivation.record import Derivation
from symrdm.errors import InputError
from symrdm.exams.plan import Draw
from symrdm.exams.variant import Answers, Links, Refusal, answers_of, unmet


@dataclass(frozen=True)
class Forecast:
    """One derivation, whose formulas are evaluated for other draws."""

    derivation: Derivation
    links: Links

    def facts(self, draw: Draw) -> Facts:
        """The derivation's facts, with the values of this draw."""
        symbols = {datum.name: datum.symbol for datum in self.derivation.problem.data}
        numbers = {symbols[name]: si for name, text in draw.values if (si := si_of(text)) is not None}
        known = self.derivation.facts
        # Stating what is expected again makes the facts forget the values that they had computed.
        return replace(known, definitions={**known.definitions, **numbers}).expecting(known.expected)

    def of(self, draw: Draw) -> Answers | Refusal | None:
        """None if these formulas do not apply."""
        facts = self.facts(draw)
        try:
            if any(facts.sign(hypothesis) != 1 for hypothesis in facts.hypotheses):
                return None
            if refusal := unmet(self.links, facts):
                return refusal
            answers = answers_of(self.derivation, facts)
        except (InputError, ArithmeticError):
            return None
        return answers if all(isfinite(n) for numbers in answers.values() for n in numbers) else None


@lru_cache(maxsize=4096)
def si_of(text: str) -> sp.Expr | None:
    """The value of a drawn quantity; None for a section, a material or a formula."""
    try:
        return parse_quantity(text).si if split_number(text) else None
    except InputError:
        return None


def agree(first: Answers, second: Answers) -> bool:
    """Whether two sets of answers have the same names and values."""
    return first.keys() == second.keys() and all(
        isclose(one, other, rel_tol=1e-6, abs_tol=1e-15)
        for name, numbers in first.items()
        for one, other in zip(numbers, second[name], strict=False)
    )
