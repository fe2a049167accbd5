"""One structure has many problem files: its names, its units and the direction of its lines are free."""

import re
from dataclasses import dataclass, field
from math import pi

from tests.properties.sections import SHAPES
from tests.support.files import problem

_LENGTHS = {"m": 1, "mm": 1e-3, "cm": 1e-2}
_STRESSES = {"MPa": 1e6, "GPa": 1e9, "N/mm²": 1e6, "bar": 1e5}
# For each kind of datum, its units and their SI values; the usual one first.
UNITS = {
    "length": _LENGTHS,
    "size": {"mm": 1e-3, **_LENGTHS},
    "force": {"N": 1, "kN": 1e3, "daN": 10},
    "couple": {"N·m": 1, "kN.m": 1e3, "N·mm": 1e-3, "Nm": 1},
    "spread": {"N/m": 1, "kN/m": 1e3, "N/mm": 1e3, "daN/cm": 1e3},
    "stress": _STRESSES,
    "modulus": _STRESSES,
    "angle": {"°": pi / 180, "rad": 1},
    "number": {"": 1},
}
LITERAL, SOUGHT = "littéral", "à déterminer"


@dataclass
class Spelling:
    names: dict = field(default_factory=dict)  # other names for some data
    points: dict = field(default_factory=dict)  # other names for some points
    units: dict = field(default_factory=dict)  # of some data
    inline: tuple = ()  # data typed as quantities inside the formulas
    backwards: tuple = ()  # lines typed from their other end
    roles: dict = field(default_factory=dict)  # data without a value: LITERAL or SOUGHT

    def point(self, point):
        return self.points.get(point, point)

    def unit(self, structure, name):
        return self.units.get(name) or next(iter(UNITS[structure.kinds[name]]))

    def quantity(self, structure, name):
        return typed(structure.values[name], structure.kinds[name], self.unit(structure, name))

    def formula(self, structure, formula):
        def spelt(found):
            name = found[0]
            return self.quantity(structure, name) if name in self.inline else self.names.get(name, name)

        return re.sub(r"\w+", spelt, formula)

    def text(self, structure, questions):
        """The problem file."""
        points = {self.point(name): self._vector(structure, at) for name, at in structure.points.items()}
        parts = {
            "données": self._data(structure),
            "points": points,
            "poutres": [self._member(structure, beam) for beam in structure.beams],
            "barres": [self._member(structure, bar) for bar in structure.members if bar.is_bar],
            "articulations": self._line(structure.hinges),
            "liaisons": {self.point(point): joint for point, joint in structure.joints.items()},
            "charges": self._loads(structure),
            "questions": questions,
        }
        return problem(**{key: part for key, part in parts.items() if part})

    def _data(self, structure):
        data = {}
        for name in structure.values:
            if name in self.roles:
                data[self.names.get(name, name)] = f"{self.roles[name]} en {self.unit(structure, name)}"
            elif name not in self.inline:
                data[self.names.get(name, name)] = self.quantity(structure, name)
        return data

    def _line(self, points):
        return " ".join(map(self.point, points))

    def _vector(self, structure, formulas, count=None):
        count = count or (2 if structure.is_plane else 3)
        return tuple(self.formula(structure, formula) for formula in formulas[:count])

    def _member(self, structure, member):
        sense = -1 if member.line in self.backwards else 1
        keys = {
            "ligne": self._line(member.line[::sense]),
            "section": SHAPES[member.shape].format(d=self.formula(structure, member.size)),
        }
        if member.turn:
            keys["inclinaison"] = f"{sense * member.turn}°"
        if member.material:
            return keys | {"matériau": member.material}
        return keys | {"module": self.formula(structure, "E_0"), "poisson": self.formula(structure, "nu_0")}

    def _loads(self, structure):
        loads = []
        for point, sort, formulas in structure.actions:
            vector = self._vector(structure, formulas, 3 if sort == "couple" else None)
            loads.append({"en": self.point(point), sort: vector})
        for start, end, first, last in structure.spreads:
            loads.append({"sur": self._line(start + end), "répartie": self._vector(structure, first)})
            if last != first:
                loads[-1]["fin"] = self._vector(structure, last)
        return loads


def typed(value, kind, unit=None):
    """An SI value as a teacher types it: "1,2 kN"."""
    unit = unit or next(iter(UNITS[kind]))
    return f"{value / UNITS[kind][unit]:.12g}".replace("e+", "e").replace(".", ",") + f" {unit}".rstrip()


def strength(structure, criterion, spelling=None):
    """The keys of a `résistance` or `coefficient de sécurité` step, against each member's own limit."""
    if "R_e" not in structure.values:
        return {"critère": criterion}
    return {"critère": criterion, "limite": (spelling or Spelling()).formula(structure, "R_e")}
