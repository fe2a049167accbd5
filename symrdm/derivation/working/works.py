"""The terms of an energy method, made fit to print."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import sympy as sp

from symrdm.algebra.building import product, summed
from symrdm.algebra.linear import coefficients
from symrdm.derivation.working.systems import without_zeros
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.energy import Term
from symrdm.mechanics.geometry import Segment


def introduce(sheet: Worksheet, terms: Iterable[Term]) -> None:
    """Derive the section properties that these terms are the first to use."""
    sheet.introduce(*(term.rigidity for term in terms))


def kinds(terms: Iterable[Term]) -> list[str]:
    """The kinds of these terms, each once: what the general formula must show."""
    return list(dict.fromkeys(term.kind for term in terms))


def gathered(
    sheet: Worksheet, expr: sp.Expr, unknowns: Sequence[sp.Symbol], segment: Segment | None = None
) -> sp.Expr:
    """A linear expression with one term for each unknown."""
    parts = coefficients(without_zeros(sheet, expr), unknowns)
    return summed((product((sheet.tidy(value, segment), key)) for key, value in parts.items()))


def tidied(sheet: Worksheet, terms: Sequence[Term], unknowns: Sequence[sp.Symbol] = ()) -> tuple[Term, ...]:
    """The terms that are not zero, gathered by unknown."""
    neat = []
    for term in terms:
        segment = term.place if isinstance(term.place, Segment) else None
        real, value = gathered(sheet, term.real, unknowns, segment), gathered(sheet, term.value, unknowns)
        if real != 0:
            neat.append(replace(term, real=real, virtual=sheet.tidy(term.virtual, segment), value=value))
    return tuple(neat)
