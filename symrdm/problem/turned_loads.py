"""Forces given in a turned basis: their global components get names, which later formulas keep."""

from collections.abc import Iterable
from dataclasses import replace

import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.errors import InputError
from symrdm.mechanics.model import Definition, Load, PointLoad, Structure
from symrdm.mechanics.vectors import Vector


def name_components(structures: list[Structure], taken: Iterable[str]) -> list[Structure]:
    """The force at A becomes (X_A ; Y_A), and keeps what the file typed as `local`."""
    definitions: dict[str, Definition] = {}
    data = set(taken)

    def named(load: Load, structure: Structure) -> Load:
        if not isinstance(load, PointLoad) or load.turn == 0:
            return load
        local, cosine, sine = load.force, sp.cos(load.turn), sp.sin(load.turn)
        formulas = (local.x * cosine - local.y * sine, local.x * sine + local.y * cosine)
        if any(formula.free_symbols & set(structure.unknown_loads) for formula in formulas):
            return replace(load, force=Vector(*formulas, local.z))
        label = load.name or load.point
        symbols = [sp.Symbol(f"{letter}_{label}", real=True) for letter in "XY"]
        is_joint = any(joint.point == label for joint in structure.joints) or label in structure.hinges
        for symbol, formula in zip(symbols, formulas, strict=True):
            own = Definition(symbol, formula, dim.FORCE, "component")
            if is_joint or symbol.name in data or definitions.setdefault(symbol.name, own) != own:
                raise InputError(
                    f"Le nom « {symbol} » désigne déjà une autre grandeur.",
                    "Donnez à cette charge un « nom » qui lui soit propre.",
                    line=load.line,
                )
        return replace(load, force=Vector(symbols[0], symbols[1], local.z), local=local)

    renamed = [replace(s, loads=tuple(named(load, s) for load in s.loads)) for s in structures]
    return [replace(s, definitions=(*s.definitions, *definitions.values())) for s in renamed]
