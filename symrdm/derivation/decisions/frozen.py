"""A result of the finite elements is a bare number, which hides the data that it depends on."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.derivation.decisions.opening import opened_in
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError


@dataclass
class _Inputs:
    """What the plate of a case takes as numbers."""

    formulas: set[sp.Expr] = field(default_factory=set)


@dataclass
class _Results:
    """The results of all the plates, each with what it rests on."""

    inputs: dict[sp.Symbol, tuple[sp.Expr, ...]] = field(default_factory=dict)


def note_input(sheet: Worksheet, *formulas: sp.Expr) -> None:
    """These formulas enter the plate of the current case as numbers."""
    sheet.notes(_Inputs).formulas.update(formulas)


def note_result(sheet: Worksheet, symbol: sp.Symbol) -> None:
    """This result rests on the inputs noted so far."""
    sheet.shared_notes(_Results).inputs[symbol] = tuple(sheet.notes(_Inputs).formulas)


def require_unfrozen(sheet: Worksheet, conditions: Sequence[Comparison], unknown: sp.Symbol) -> None:
    """Refuse to vary a datum of the plate in a condition that holds one of its results."""
    for symbol, inputs in sheet.shared_notes(_Results).inputs.items():
        is_used = any(opened_in(sheet, condition.margin, [symbol]).has(symbol) for condition in conditions)
        if is_used and any(opened_in(sheet, formula, [unknown]).has(unknown) for formula in inputs):
            raise InputError(
                f"Les éléments finis ne donnent « {symbol} » que pour la valeur actuelle de « {unknown} ».",
                f"Essayez une autre valeur sous « calculer », avec « {symbol} pour {unknown} = … ». Pour une "
                "charge seule, écrivez une proportion : les contraintes lui sont proportionnelles.",
            )
