"""Where the bolts of a group stand."""

import math
import re
from itertools import combinations

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.derivation.topics.fasteners.needs import Check
from symrdm.mechanics.geometry import is_null
from symrdm.mechanics.vectors import Vector

MAX_BOLTS = 24


def read_places(check: Check) -> dict[str, Vector]:
    """The position of each bolt in the plane (y, z), by its name."""
    node, places = check.fields.require("positions"), dict[str, Vector]()
    for key, value in node.entries():
        components = check.sheet.reading().components(value, dim.LENGTH)
        if len(components) != 2 or not re.fullmatch(r"[^\W_]{1,8}", key.text()):
            raise value.error("Un boulon a un numéro et deux coordonnées.", "Écrivez « 1: (y ; z) ».")
        place = Vector(sp.S.Zero, *components)
        if any(is_null(place - other, check.sheet.facts) for other in places.values()):
            raise value.error("Deux boulons sont au même endroit.", "Corrigez leurs positions.")
        places[key.text()] = place
    if not 2 <= len(places) <= MAX_BOLTS:
        raise node.error(f"Un assemblage a entre 2 et {MAX_BOLTS} boulons.", "Écrivez une ligne par boulon.")
    return places


def require_room(check: Check, places: dict[str, Vector], diameter: sp.Expr) -> None:
    """Bolts do not overlap. Where a position is open, that bounds the values that it may take."""
    sheet = check.sheet
    if (size := sheet.facts.number(diameter)) is None:
        return
    known = {name: (sheet.facts.number(p.y), sheet.facts.number(p.z)) for name, p in places.items()}
    for first, second in combinations(places, 2):
        numbers = [number for number in (*known[first], *known[second]) if number is not None]
        if len(numbers) < 4:
            gap = places[first] - places[second]
            sheet.proportions.append(gap.dot(gap) - diameter**2)
        elif math.dist(numbers[:2], numbers[2:]) < size:
            raise check.fields["positions"].error(
                f"Les boulons {first} et {second} se chevauchent.", "Écartez-les de plus d'un diamètre."
            )
