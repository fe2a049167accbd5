"""What is true of a structure: PyNite's efforts and displacements, scanned by brute force."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from Pynite import FEModel3D

from tests.properties.model import Member
from tests.properties.sections import MATERIALS, POISSON, Section, section
from tests.support.oracle import BLOCKS

STATIONS = 201
# The weight of τ² beside σ².
CRITERIA = {"contrainte normale": 0, "von Mises": 3, "Tresca": 4}


@dataclass(frozen=True)
class Span:
    """`along` holds the cohesion torsor in the section's axes, and the displacements u, v, w in global ones."""

    member: Member
    section: Section
    limit: float
    along: dict

    def stress(self, criterion):
        sigma, tau = self.section.normal_stress(self.along), self.section.shear_stress(self.along)
        return float(np.sqrt(np.max(sigma**2 + CRITERIA[criterion] * tau**2)))


class Reference:
    def __init__(self, structure):
        self._model = model = FEModel3D()
        for point, position in structure.points.items():
            model.add_node(point, *structure.numbers(position))
        parts = self._add_members(structure)
        self._add_supports(structure)
        self._add_loads(structure)
        model.analyze_linear(sparse=False, check_stability=False)
        self.spans = [Span(*part, _scanned(model.members[name])) for name, part in parts.items()]

    def stress(self, criterion):
        """The greatest stress of the whole structure."""
        return max(span.stress(criterion) for span in self.spans)

    def usage(self, criterion):
        """The greatest ratio of a stress to its own member's limit."""
        return max(span.stress(criterion) / span.limit for span in self.spans)

    def everywhere(self, name):
        return np.concatenate([span.along[name] for span in self.spans])

    def reaction(self, point):
        return float(self._model.nodes[point].RxnFY["Combo 1"])

    def deflection(self, point):
        return float(self._model.nodes[point].DY["Combo 1"])

    def _add_members(self, structure):
        parts, met = {}, set()
        for member in structure.members:
            modulus, limit = MATERIALS.get(member.material) or structure.numbers(["E_0", "R_e"])
            shape = section(member.shape, structure.values[member.size])
            self._model.add_material(member.line, modulus, modulus / (2 + 2 * POISSON), POISSON, 0)
            self._model.add_section(member.line, shape.area, shape.Iy, shape.Iz, shape.It)
            for start, end in pairwise(member.line):
                name = start + end
                self._model.add_member(name, start, end, member.line, member.line, rotation=member.turn)
                free = [member.is_bar or (point in structure.hinges and point in met) for point in name]
                self._model.def_releases(name, Rzi=free[0], Rzj=free[1])
                met |= {start, end}
                parts[name] = (member, shape, limit)
        return parts

    def _add_supports(self, structure):
        on_beams = "".join(beam.line for beam in structure.beams)
        for point in structure.points:
            blocked = [flag == "1" for flag in BLOCKS.get(structure.joints.get(point), "000000")]
            if structure.is_plane:
                blocked[2:5] = [True] * 3
            self._model.def_support(point, *blocked[:5], blocked[5] or point not in on_beams)

    def _add_loads(self, structure):
        for point, sort, vector in structure.actions:
            for axis, value in zip("XYZ", structure.numbers(vector), strict=True):
                self._model.add_node_load(point, ("F" if sort == "force" else "M") + axis, value)
        for start, end, first, last in structure.spreads:
            for axis, *ends in zip("XYZ", structure.numbers(first), structure.numbers(last), strict=True):
                if any(ends):
                    self._model.add_member_dist_load(start + end, "F" + axis, *ends)


def _scanned(member):
    (member,) = member.sub_members.values()
    # PyNite gives the action of what is before the cut, but for My.
    along = {
        "N": -member.axial_array(STATIONS)[1],
        "Ty": -member.shear_array("Fy", STATIONS)[1],
        "Tz": -member.shear_array("Fz", STATIONS)[1],
        "Mt": np.full(STATIONS, -member.torque(0)),
        "Mfy": member.moment_array("My", STATIONS)[1],
        "Mfz": -member.moment_array("Mz", STATIONS)[1],
    }
    axes = member.T()[:3, :3]
    local = np.array([member.deflection_array(direction, STATIONS)[1] for direction in ("dx", "dy", "dz")])
    if axes[2, 2] < -0.999:
        # Going leftwards, PyNite keeps y up where symrdm keeps z: half a turn about x.
        along |= {name: -along[name] for name in ("Ty", "Tz", "Mfy", "Mfz")}
    return along | dict(zip("uvw", np.asarray(axes.T @ local), strict=True))
