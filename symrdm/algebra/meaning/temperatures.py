"""Kelvins and degrees Celsius both measure differences: a formula may not take one for the other's reading."""

from symrdm.algebra.meaning.angles import terms
from symrdm.algebra.syntax import Amount, Chain, Tree
from symrdm.errors import InputError

_COLDEST = 200  # fewer kelvins than this are a difference, not a reading


def refuse_two_scales(tree: Tree) -> None:
    """Refuse "80 °C - 293 K", which would be 273 K out."""
    if not isinstance(tree, Chain) or "-" not in tree.operators:
        return
    typed = [term.quantity for term in terms(tree) if isinstance(term, Amount)]
    readings = [own for own in typed if str(own.unit) == "K" and own.magnitude >= _COLDEST]
    is_conversion = len(typed) > 2 and any(int(own.magnitude) == 273 for own in readings)
    if readings and not is_conversion and any(str(own.unit) == "°C" for own in typed):
        raise InputError(
            "Cette formule soustrait des températures dont l'une est en K, l'autre en °C.",
            "Donnez-les dans la même unité : symrdm ne calcule que des écarts de température.",
        )
