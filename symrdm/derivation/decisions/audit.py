"""Each decision is confirmed before it is printed, by a dull computation that shares nothing with it."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.algebra.facts import Facts
from symrdm.algebra.valuation import Valuation
from symrdm.derivation.record import Assumption
from symrdm.errors import InputError, SelfCheckError

_TRIALS = 12  # sets of values on which a literal claim is tried


@dataclass(frozen=True, eq=False)
class Claim:
    """The sheet says that `stated` is worth what `truth` finds by brute force, for any values that it allows."""

    what: str  # in French, for messages: "le maximum de Mfz"
    stated: sp.Expr
    truth: Callable[[Valuation], float]
    tolerance: float = 1e-6
    scale: Callable[[Valuation], float] | None = None  # the size of its kind, where the truth may be zero

    def holds(self, valuation: Valuation) -> bool:
        """Whether the formula agrees with brute force for these values."""
        stated, truth = valuation.of(self.stated), self.truth(valuation)
        if math.isclose(stated, truth, rel_tol=self.tolerance):
            return True
        return self.scale is not None and abs(stated - truth) <= self.tolerance * self.scale(valuation)


class Undecided(InputError):
    """A decision that literal data make true for some values only, in a way that the sheet cannot state."""

    def __init__(self, what: str) -> None:
        super().__init__(
            f"Selon les valeurs des données littérales, {what} change d'expression, sans condition simple.",
            "Donnez des valeurs numériques aux données, ou situez-les par des « hypothèses ».",
        )


class Stale(Exception):
    """A decision does not hold for the values found: derive again, with these as the typical ones."""

    def __init__(self, values: Mapping[sp.Symbol, float], refusal: InputError) -> None:
        super().__init__(values, refusal)
        self.values, self.refusal = values, refusal  # the latter is for when that does not settle it


def trials(facts: Facts, assumptions: Iterable[Assumption]) -> Iterator[Valuation]:
    """The data's values; for literal data, some that lie in every case that the sheet has stated."""
    margins = [assumption.condition.margin for assumption in assumptions]
    inside = (v for v in facts.valuations() if all(v.of(margin) >= 0 for margin in margins))
    return islice(inside, _TRIALS)


def confirm(claim: Claim, facts: Facts, assumptions: Sequence[Assumption]) -> None:
    """Stop the derivation unless the claim holds."""
    if not all(claim.holds(valuation) for valuation in trials(facts, assumptions)):
        raise Undecided(claim.what) if facts.literals else SelfCheckError(claim.what)


def excess(valuation: Valuation, condition: Comparison) -> float:
    """By what share of its terms a condition is met; zero at its limit."""
    terms = [
        valuation.of(term) for side in (condition.left, condition.right) for term in sp.Add.make_args(side)
    ]
    margin = valuation.of(condition.left) - valuation.of(condition.right)
    scale = sum(map(abs, terms))
    return (-margin if condition.operator.startswith("<") else margin) / scale if scale else 0.0
