"""The data that a sizing step solves for, and formulas opened until those data show."""

import math
from collections.abc import Collection, Hashable, Mapping
from contextvars import ContextVar
from typing import Any

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.algebra.names import spelt
from symrdm.algebra.numeric import symbols_of
from symrdm.algebra.tidy import product, size
from symrdm.algebra.valuation import Valuation
from symrdm.derivation.record import Result
from symrdm.derivation.topics.sizing import steps as sizing_steps
from symrdm.derivation.worksheet import LONG_FORM, Worksheet
from symrdm.errors import InputError, suggestion
from symrdm.problem.data import check_name
from symrdm.problem.model import Datum
from symrdm.problem.nodes import Fields, Node

# Whether the problem is being derived only to try a value of an unknown.
IS_REPLAYING = ContextVar("is_replaying", default=False)


class NotAlone(InputError):
    """A step holds more unknowns than it solves for, whatever values a later step tries."""


def shared(sheet: Worksheet, key: Hashable) -> dict[Any, Any]:
    """A memory that every case of the problem sees."""
    with sheet.in_case(None):
        found: dict[Any, Any] = sheet.memory.setdefault(key, {})
        return found


def settled(sheet: Worksheet) -> dict[sp.Symbol, Result]:
    """The unknowns that a sizing step has fixed. They belong to the part now, and follow no load."""
    return shared(sheet, "settled")


def roundings(sheet: Worksheet) -> dict[sp.Symbol, sp.Symbol]:
    """The result that `arrondir` made of an unknown, which itself keeps its value."""
    return shared(sheet, "roundings")


def one_sided(sheet: Worksheet) -> dict[sp.Symbol, bool]:
    """The results that are the limit of an inequality, each with whether it is a minimum."""
    return shared(sheet, "one-sided limits")


def profiles(sheet: Worksheet) -> dict[sp.Symbol, sp.Symbol]:
    """The profiles of uniform strength, each with the size that it makes vary."""
    return shared(sheet, "profiles")


def recall_constant_size(sheet: Worksheet, expr: sp.Expr) -> None:
    """Say once that a result does not follow the profile found for one of its sizes."""
    recalled = shared(sheet, "constant sizes")
    for profile, unknown in profiles(sheet).items():
        if unknown not in recalled and opened_in(sheet, expr, [unknown]).has(unknown):
            recalled[unknown] = profile
            sheet.say(sizing_steps.ConstantSize(unknown=unknown), essential=True)


def pinned(sheet: Worksheet, sample: Valuation | None = None) -> dict[sp.Symbol, float]:
    """The values of the settled unknowns: those that are numbers, or all of them for one sample of the data."""
    if sample is not None:
        return {symbol: sample.of(symbol) for symbol in settled(sheet)}
    return {symbol: value for symbol in settled(sheet) if (value := sheet.facts.number(symbol)) is not None}


def still_sought(sheet: Worksheet) -> list[Datum]:
    return [d for d in sheet.problem.data if d.role == "sought" and d.name not in sheet.results]


def listed_under(fields: Fields, one: str) -> Node:
    """The value of a key that may be written in the singular or the plural."""
    if one in fields:
        fields.refuse((f"{one}s",), f"avec « {one} »")
    return fields[f"{one}s"] if f"{one}s" in fields else fields.require(one)


def read_datum(sheet: Worksheet, name: str, node: Node) -> Datum:
    for datum in sheet.problem.data:
        if spelt(datum.name) == spelt(name):
            return datum
    otherwise = f"Déclarez sous « données » : « {name}: à déterminer en mm », avec l'unité qui convient."
    names = [datum.name for datum in sheet.problem.data]
    raise node.error(f"« {name} » n'est pas une donnée du problème.", suggestion(name, names, otherwise))


def read_sought(sheet: Worksheet, node: Node) -> list[Datum]:
    data = [read_datum(sheet, name, node) for name in dict.fromkeys(node.words() or (node.text(),))]
    for datum in data:
        if datum.role != "sought":
            raise node.error(
                f"« {datum.name} » n'est pas à déterminer.",
                f"Écrivez sous « données » : « {datum.name}: à déterminer en {datum.unit or 'mm'} ».",
            )
        if datum.name in sheet.results:
            raise node.error(
                f"« {datum.name} » a déjà reçu sa valeur.", "Déclarez une autre donnée « à déterminer »."
            )
    return data


def read_conditions(sheet: Worksheet, node: Node) -> list[Comparison]:
    comparisons: list[Comparison] = []
    for item in node.items() or (node,):
        with item.here():
            comparisons += sheet.scope().comparisons(item.text())
            if any(not sheet.facts.has_value(comparison.margin) for comparison in comparisons):
                raise item.error(
                    "Cette condition dépend de x.", "Comparez un extremum, par exemple « max(abs(v)) »."
                )
    if not IS_REPLAYING.get():
        with node.here():
            _require_weakest(sheet, comparisons)
    return comparisons


def _require_weakest(sheet: Worksheet, conditions: list[Comparison]) -> None:
    """A stress within the limit of its own member says nothing of a member of a weaker material."""
    if not sheet.limits:
        return
    surveyed = [claim.stated for claim in sheet.claims]  # the safety factor covers every member
    margins = [opened_in(sheet, condition.margin, {*sheet.limits, *surveyed}) for condition in conditions]
    weaker = [member for limit, member in sheet.limits.items() if any(m.has(limit) for m in margins)]
    if weaker and weaker[0] is not None and None not in weaker:
        raise InputError(
            f"Cette condition prend la limite d'une seule pièce, or celle de {weaker[0].name} est plus basse.",
            "Demandez le « coefficient de sécurité », qui les couvre toutes, et écrivez par exemple « s_eff >= 2 ».",
        )


def named(sheet: Worksheet, fields: Fields, usual: str) -> sp.Symbol:
    """The symbol that `nom` asks for, or else the usual one."""
    if "nom" in fields:
        return sheet.symbol(check_name(fields["nom"].text(), fields["nom"]))
    return sheet.free_symbol(usual)


def opened_in(sheet: Worksheet, expr: sp.Expr, unknowns: Collection[sp.Symbol]) -> sp.Expr:
    """Each result that depends on the unknowns gives way to its formula; the others keep their name."""
    closed = _opened(sheet, expr, unknowns, sheet.facts.definitions)
    if size(closed) <= LONG_FORM:
        return closed
    formulas = {r.symbol: r.formula for r in sheet.results.values() if r.formula != r.symbol}
    short = _opened(sheet, expr, unknowns, {**sheet.facts.definitions, **formulas})
    return short if size(short) < size(closed) and _same(sheet, short, closed, unknowns) else closed


def _opened(
    sheet: Worksheet, expr: sp.Expr, unknowns: Collection[sp.Symbol], forms: Mapping[sp.Symbol, sp.Expr]
) -> sp.Expr:
    seen: dict[sp.Symbol, sp.Expr] = {symbol: symbol for symbol in (*unknowns, *settled(sheet))}

    def of(symbol: sp.Symbol) -> sp.Expr:
        if symbol not in seen:
            seen[symbol] = symbol
            inner = (
                replaced(form, {s: of(s) for s in symbols_of(form)})
                if (form := forms.get(symbol))
                else symbol
            )
            seen[symbol] = symbol if symbols_of(inner).isdisjoint(unknowns) else inner
        return seen[symbol]

    return replaced(expr, {symbol: of(symbol) for symbol in symbols_of(expr)})


def replaced(expr: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """`xreplace`, without SymPy spreading a number over a bracket."""
    if all(values.get(symbol, symbol) == symbol for symbol in symbols_of(expr)):
        return expr
    if expr.is_Symbol:
        return values[expr]
    parts = [replaced(argument, values) for argument in expr.args]
    return product(parts) if expr.is_Mul else expr.func(*parts)


def _same(sheet: Worksheet, first: sp.Expr, second: sp.Expr, unknowns: Collection[sp.Symbol]) -> bool:
    """A result's formula may hide a dependence that its closed form shows."""
    if not (sheet.facts.has_value(first) and sheet.facts.has_value(second)):
        return False
    at = {unknown: 1.13 * sheet.facts.typical(unknown) for unknown in unknowns}
    return math.isclose(sheet.facts.typical(first, at), sheet.facts.typical(second, at), rel_tol=1e-9)


def opened_comparison(
    sheet: Worksheet, comparison: Comparison, unknowns: Collection[sp.Symbol]
) -> Comparison:
    left, right = (opened_in(sheet, side, unknowns) for side in (comparison.left, comparison.right))
    return Comparison(left, comparison.operator, right)


def holds_literals(sheet: Worksheet, formulas: Collection[sp.Expr], unknowns: Collection[sp.Symbol]) -> bool:
    """Whether opened formulas hold anything without a number, beside the unknowns."""
    others = {symbol for formula in formulas for symbol in symbols_of(formula)} - set(unknowns)
    return any(sheet.facts.number(symbol) is None for symbol in others)


def rests_on_literal_case(sheet: Worksheet) -> bool:
    """Whether the sheet has taken a case on literal data: derived again, it might take another."""
    literals = [datum.symbol for datum in sheet.problem.data if datum.role == "literal"]
    margins = (assumption.condition.margin for assumption in sheet.assumptions)
    return bool(literals) and any(opened_in(sheet, margin, literals).has(*literals) for margin in margins)


def require_alone(sheet: Worksheet, expr: sp.Expr, unknowns: Collection[sp.Symbol]) -> None:
    """Refuse a condition that holds another datum still to be found."""
    others = [datum.symbol for datum in still_sought(sheet) if datum.symbol not in unknowns]
    if found := sorted(symbols_of(opened_in(sheet, expr, others)) & set(others), key=str):
        raise NotAlone(
            f"Il reste une autre inconnue dans ce calcul : « {found[0]} ».",
            "Déterminez-la d'abord, ou écrivez autant de relations que d'inconnues sous « résoudre ».",
        )
