"""Plane-stress elasticity on six-node triangles. Importing this module loads scikit-fem and SciPy."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import skfem
from scipy import sparse
from scipy.sparse.linalg import splu

from symrdm.errors import InputError, SelfCheckError
from symrdm.mechanics.plane_stress.meshing import Points, triangulate
from symrdm.mechanics.plane_stress.plate import Array, Bore, Indices, Plate, SectionAction, Solution

_SIMPSON = np.array([1, 4, 1]) / 6


@lru_cache(maxsize=32)
def solve(plate: Plate, cells: int) -> Solution:
    """The plate's stresses by finite elements; `cells` sets how fine the mesh is."""
    mesh = _Mesh(plate, cells)
    forces = sum(
        [*map(mesh.on_section, plate.loads), *(mesh.on_bore(bore) for bore in plate.bores if bore.force)],
        mesh.spread(),
    )
    motion = _displacements(mesh, forces)
    whole = (x for x in plate.sections if mesh.spans(x))
    return Solution(
        plate,
        cells,
        mesh.nodes,
        mesh.basis.element_dofs.T.astype(np.int64),
        _stresses(mesh, motion),
        {x: _work(mesh.on_section(SectionAction(x, 1j)), motion) for x in whole},
        {bore: _work(mesh.on_bore(bore), motion) / abs(bore.force) for bore in plate.bores if bore.force},
    )


def _work(forces: Points, motion: Points) -> float:
    return float(np.vdot(forces, motion).real)


class _Mesh:
    """The elements, and the nodal forces that stand for each kind of load."""

    def __init__(self, plate: Plate, cells: int) -> None:
        self.plate = plate
        corners, triangles = triangulate(plate, cells)
        straight = skfem.MeshTri(np.array([corners.real, corners.imag]), np.ascontiguousarray(triangles.T))
        first, second = straight.facets
        self.nodes: Points = np.concatenate([corners, (corners[first] + corners[second]) / 2])
        self.sides: Indices = np.column_stack([first, len(corners) + np.arange(len(first)), second])
        for bore in plate.bores:
            middles = self.rim(bore)[:, 1]
            offsets = self.nodes[middles] - bore.centre
            self.nodes[middles] = bore.centre + bore.radius * offsets / abs(offsets)
        curved = replace(
            skfem.MeshTri2.from_mesh(straight), doflocs=np.array([self.nodes.real, self.nodes.imag])
        )
        self.basis = skfem.Basis(curved if plate.bores else straight, skfem.ElementTriP2(), intorder=3)

    def rim(self, bore: Bore) -> Indices:
        distances = abs(self.nodes[self.sides[:, ::2]] - bore.centre)
        return self.sides[np.all(abs(distances - bore.radius) < 1e-9 * bore.radius, axis=1)]

    def across(self, x: float) -> Indices:
        return self.sides[np.all(abs(self.nodes[self.sides].real - x) < 1e-9 * self.plate.height(x), axis=1)]

    def spans(self, x: float) -> bool:
        """Whether sides of elements run along the whole section."""
        return bool(abs(self._weights(self.across(x)).sum() / self.plate.height(x) - 1) < 1e-6)

    def section(self, x: float) -> Indices:
        if not self.spans(x):
            raise InputError(
                "Un alésage est trop près d'une section chargée ou tenue.",
                "Éloignez-le, ou donnez-lui le « rôle » chargé ou bloqué.",
            )
        return self.across(x)

    def _weights(self, sides: Indices) -> Array:
        """The length that each node of these sides stands for."""
        lengths = abs(self.nodes[sides[:, 2]] - self.nodes[sides[:, 0]])
        weights = np.bincount(sides.ravel(), np.outer(lengths, _SIMPSON).ravel(), len(self.nodes))
        return weights.astype(np.float64)

    def on_section(self, action: SectionAction) -> Points:
        height = self.plate.height(action.x)
        traction = action.force / height - 12 * action.couple * self.nodes.imag / height**3
        return np.asarray(self._weights(self.section(action.x)) * traction, complex)

    def on_bore(self, bore: Bore) -> Points:
        """A pin presses on half the bore, in proportion to the cosine of the angle to its force."""
        outward = (self.nodes - bore.centre) / bore.radius
        forces = self._weights(self.rim(bore)) * np.maximum((outward / bore.force).real, 0) * outward
        return np.asarray(forces * bore.force / forces.sum())

    def spread(self) -> Points:
        forces = np.zeros(len(self.nodes), complex)
        x = np.asarray(self.basis.global_coordinates())[0]
        for load in self.plate.line_loads:
            abscissas = np.linspace(load.start, load.end, len(load.values))
            density = np.interp(x, abscissas, load.values, left=0, right=0) / self.plate.height(x)
            for part, unit in ((density.real, 1), (density.imag, 1j)):
                forces += unit * skfem.LinearForm(lambda v, w: w.q * v).assemble(self.basis, q=part)
        return forces


def _stiffness(mesh: _Mesh) -> Any:
    """For E·b/(1 − ν²) = 1; all the displacements along x come first."""
    xx, xy, yy = (
        skfem.BilinearForm(lambda u, v, _, i=i, j=j: v.grad[i] * u.grad[j]).assemble(mesh.basis)
        for i, j in ((0, 0), (0, 1), (1, 1))
    )
    poisson = mesh.plate.poisson
    shear = (1 - poisson) / 2
    coupling = poisson * xy + shear * xy.T
    return sparse.bmat([[xx + shear * yy, coupling], [coupling.T, yy + shear * xx]], format="csr")


def _flat(vectors: Points) -> Array:
    return np.concatenate([vectors.real, vectors.imag])


def _holds(mesh: _Mesh) -> list[SectionAction]:
    """Those of the supports, and enough others to stop a rigid-body motion that they leave free."""
    plate, holds = mesh.plate, list(mesh.plate.holds)
    if plate.clamps or any(bore.is_blocked for bore in plate.bores):
        return holds
    length, x = plate.sections[-1] - plate.sections[0], holds[0].x if holds else plate.sections[0]

    def rank(actions: list[SectionAction]) -> int:
        rows = [[a.force.real, a.force.imag, (a.x * a.force.imag + a.couple) / length] for a in actions]
        return int(np.linalg.matrix_rank(np.array(rows), tol=1e-9)) if rows else 0

    for extra in (SectionAction(x, 1), SectionAction(x, 1j), SectionAction(x, couple=length)):
        if rank([*holds, extra]) > rank(holds):
            holds.append(extra)
    return holds


def _displacements(mesh: _Mesh, forces: Points) -> Points:
    plate, count = mesh.plate, len(mesh.nodes)
    is_free = np.ones(count, dtype=bool)
    for sides in (*map(mesh.section, plate.clamps), *(mesh.rim(b) for b in plate.bores if b.is_blocked)):
        is_free[sides] = False
    free = np.flatnonzero(np.tile(is_free, 2))
    system, loads = _stiffness(mesh)[free][:, free], _flat(forces)[free]
    if holds := [_flat(mesh.on_section(hold))[free] for hold in _holds(mesh)]:
        ties = sparse.csr_matrix(np.array(holds))
        system, loads = sparse.bmat([[system, ties.T], [ties, None]]), np.pad(loads, (0, len(holds)))
    found = splu(
        system.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01, options={"SymmetricMode": True}
    ).solve(loads)
    if not np.linalg.norm(system @ found - loads) <= 1e-4 * np.linalg.norm(loads):
        raise SelfCheckError("équilibre des éléments finis")
    flat = np.zeros(2 * count)
    flat[free] = found[: len(free)] * (1 - plate.poisson**2) / (plate.young * plate.thickness)
    return flat[:count] + 1j * flat[count:]


def _stresses(mesh: _Mesh, motion: Points) -> Array:
    """At each node, the mean over the elements that share it."""
    element, plate = mesh.basis.elem, mesh.plate
    at_nodes = skfem.Basis(mesh.basis.mesh, element, quadrature=(element.doflocs.T, np.ones(6)))
    (ux, uy), (vx, vy) = (
        at_nodes.interpolate(np.ascontiguousarray(u)).grad for u in (motion.real, motion.imag)
    )
    parts = (ux + plate.poisson * vy, (1 - plate.poisson) / 2 * (uy + vx), vy + plate.poisson * ux)
    owners = at_nodes.element_dofs.T.ravel()
    means = np.array([np.bincount(owners, part.ravel()) for part in parts]) / np.bincount(owners)
    return np.asarray(means * plate.young / (1 - plate.poisson**2))
