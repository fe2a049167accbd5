"""The options that deciding steps have in common: unknowns, conditions, the name of a result."""

import sympy as sp

from symrdm.algebra.expressions import Comparison
from symrdm.algebra.names import spelt
from symrdm.derivation.decisions.opening import opened_in
from symrdm.derivation.decisions.unknowns import IS_REPLAYING
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError, suggestion
from symrdm.problem.data import check_name
from symrdm.problem.model import Datum
from symrdm.problem.nodes import Fields, Node


def listed_under(fields: Fields, one: str) -> Node:
    """The value of a key that may be written in the singular or the plural."""
    if one in fields:
        fields.refuse((f"{one}s",), f"avec « {one} »")
    return fields[f"{one}s"] if f"{one}s" in fields else fields.require(one)


def read_datum(sheet: Worksheet, name: str, node: Node) -> Datum:
    """The datum of this name."""
    for datum in sheet.problem.data:
        if spelt(datum.name) == spelt(name):
            return datum
    otherwise = f"Déclarez sous « données » : « {name}: à déterminer en mm », avec l'unité qui convient."
    names = [datum.name for datum in sheet.problem.data]
    raise node.error(f"« {name} » n'est pas une donnée du problème.", suggestion(name, names, otherwise))


def read_sought(sheet: Worksheet, node: Node) -> list[Datum]:
    """The data listed, each of which must still be sought."""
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
    """The comparisons listed, none of which may depend on x."""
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
    # The safety factor covers every member.
    surveyed = [claim.stated for claim in sheet.claims if isinstance(claim.stated, sp.Symbol)]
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
