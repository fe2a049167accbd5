"""The tables that the questions have given, and what has been read in them."""

from dataclasses import dataclass, field

import sympy as sp

from symrdm.derivation.topics.tables.reading import Grid, Ranges
from symrdm.derivation.worksheet import Worksheet


@dataclass
class Tables:
    """Every case of the problem sees them."""

    by_row: dict[str, Grid | Ranges] = field(default_factory=dict)
    readings: dict[sp.Symbol, tuple[sp.Expr, ...]] = field(default_factory=dict)


def readings(sheet: Worksheet) -> dict[sp.Symbol, tuple[sp.Expr, ...]]:
    """The results that were read in a table, each with the entries at which it was."""
    return sheet.shared_notes(Tables).readings
