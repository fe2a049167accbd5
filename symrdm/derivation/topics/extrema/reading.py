"""What the argument of max(…) is a function of."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.algebra.names import spelt
from symrdm.algebra.syntax import Group, Name, Row, Tree
from symrdm.algebra.tidy import X
from symrdm.derivation.scope import SheetScope
from symrdm.derivation.topics.extrema.fields import FIELDS, field_dimension
from symrdm.derivation.working.places import read_place
from symrdm.derivation.worksheet import Worksheet
from symrdm.errors import InputError
from symrdm.mechanics.geometry import Segment

_ALIASES = {"theta_z": "theta", "v'": "theta"}


@dataclass(frozen=True)
class Argument:
    """The formula inside max(…) or min(…)."""

    expr: sp.Expr
    fields: dict[sp.Symbol, str]  # the symbols that stand for Mfz, v… in it, and their names
    member: Segment | None  # the one that it is restricted to
    dimension: dim.Dimension


def call_of(tree: Tree) -> tuple[str, Sequence[Tree]] | None:
    """The name and the arguments of "name(…)"."""
    match tree:
        case Row((Name(name), Group(arguments))):
            return spelt(name), arguments
    return None


class _FieldScope(SheetScope):
    """Mfz and Mfz(AB) are functions here. A datum of that name comes first, unless the name stands alone."""

    def __init__(self, sheet: Worksheet, *, is_alone: bool) -> None:
        super().__init__(sheet, {X: dim.LENGTH})
        self.is_alone = is_alone
        self.fields: dict[sp.Symbol, str] = {}
        self.members: set[Segment] = set()

    def _field(self, name: str) -> sp.Symbol:
        symbol = self.sheet.symbol(f"[{name}]")
        self.fields[symbol], self.extra[symbol] = name, field_dimension(name)
        return symbol

    def value(self, name: str) -> sp.Expr:
        field = _ALIASES.get(spelt(name), spelt(name))
        if self.sheet.case and field in FIELDS and (self.is_alone or not self.knows(name)):
            return self._field(field)
        return super().value(name)

    def query(self, name: str, arguments: Sequence[Tree]) -> sp.Expr | None:
        field = _ALIASES.get(spelt(name), spelt(name))
        place = read_place(self.sheet, arguments) if field in FIELDS else None
        if place is None or place.segment is None or place.abscissa is not None:
            return super().query(name, arguments)
        self.members.add(place.segment)
        return self._field(field)


def read_argument(sheet: Worksheet, tree: Tree, sense: str) -> Argument:
    """Read it, with a symbol standing for each effort or displacement that it names."""
    call = call_of(tree)
    core = call[1][0] if call and call[0] == "abs" else tree
    scope = _FieldScope(sheet, is_alone=isinstance(core, Name))
    expr = scope.checked(tree, None, f"{sense}(…)")
    members = scope.members | _members_of(sheet, expr)
    if len(members) > 1:
        raise InputError(
            "Cette formule mêle des fonctions de tronçons différents.",
            f"Cherchez un extremum par tronçon : « {sense}({sense}(…) ; {sense}(…)) ».",
        )
    fields = {symbol: name for symbol, name in scope.fields.items() if expr.has(symbol)}
    return Argument(expr, fields, next(iter(members), None), dim.dimension_of(expr, scope.dimensions))


def _members_of(sheet: Worksheet, expr: sp.Expr) -> set[Segment]:
    """The segments on which the named functions of a formula are defined."""
    members = set()
    for symbol in expr.free_symbols:
        if (result := sheet.results.get(symbol.name)) is None or result.formula == symbol:
            continue
        if result.segment and result.case != sheet.case_name:
            raise InputError(
                f"« {symbol} » est une fonction d'un autre cas.",
                f"Ajoutez « cas: {result.case} » à la question.",
            )
        if result.segment:
            members.add(result.segment)
        elif not result.quantity.is_query:  # a value in one section, or an extremum, varies no more
            members |= _members_of(sheet, result.formula)
    return members
