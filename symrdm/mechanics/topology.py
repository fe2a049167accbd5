"""Which segments hold together: nodes, and the bodies that they form."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from symrdm.errors import InputError
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.model import Structure


class Node(NamedTuple):
    """A point of one solid. A hinge, or a cut that opens a closed loop, has one node for each side."""

    point: str
    solid: str = ""
    side: int = 0


@dataclass(frozen=True)
class Body:
    """What can be isolated: a tree of segments, a rigid solid, or a pin where only bars meet."""

    kind: Literal["beam", "solid", "pin"]
    name: str
    nodes: tuple[Node, ...]

    @property
    def points(self) -> tuple[str, ...]:
        """The names of its points, each once."""
        return tuple(dict.fromkeys(node.point for node in self.nodes))


@dataclass(frozen=True)
class Topology:
    """How segments meet at nodes and make up bodies."""

    ends: tuple[tuple[Node, Node], ...]  # of each segment
    bodies: tuple[Body, ...]
    hinges: tuple[tuple[Node, Node], ...]
    cuts: tuple[tuple[Node, Node], ...]

    def nodes_at(self, point: str, solid: str | None = None) -> list[Node]:
        """The main node of each solid at a point."""
        nodes = (node for body in self.bodies for node in body.nodes)
        return [n for n in nodes if n.point == point and n.side == 0 and solid in (None, n.solid)]

    def node(self, point: str, solid: str | None = None) -> Node:
        """The node at a point, on a given solid if need be; refused if there is none."""
        nodes = self.nodes_at(point, solid)
        if not nodes:
            raise InputError(
                f"Le point {point} n'appartient "
                + (f"pas au solide « {solid} »." if solid else "à aucune pièce."),
                "Ajoutez-le à une « ligne », ou indiquez par « liée à » le point de la poutre qui le porte.",
            )
        if len(nodes) > 1:
            raise InputError(
                f"Le point {point} appartient à plusieurs solides.",
                f"Précisez lequel, par « solide: {nodes[0].solid} » ou, pour une liaison, par « entre ».",
            )
        return nodes[0]

    def body_of(self, node: Node) -> Body:
        """The body that a node belongs to."""
        return next(body for body in self.bodies if node in body.nodes)


def reach(start: Node, edges: Iterable[tuple[Node, Node]]) -> list[Node]:
    """The nodes connected to one, nearest first."""
    neighbours: dict[Node, list[Node]] = {}
    for first, second in edges:
        neighbours.setdefault(first, []).append(second)
        neighbours.setdefault(second, []).append(first)
    found, seen = [start], {start}
    for node in found:
        found += [other for other in dict.fromkeys(neighbours.get(node, ())) if other not in seen]
        seen.update(neighbours.get(node, ()))
    return found


def connect(structure: Structure, segments: tuple[Segment, ...]) -> Topology:
    """Gather segments into bodies, parting them at hinges and opening closed loops."""
    ends: list[tuple[Node, Node]] = []
    hinges: list[tuple[Node, Node]] = []
    cuts: list[tuple[Node, Node]] = []

    def split(node: Node, pairs: list[tuple[Node, Node]]) -> Node:
        pairs.append((node, Node(node.point, node.solid, len(hinges) + len(cuts) + 1)))
        return pairs[-1][1]

    for segment in segments:
        used = {node for pair in ends for node in pair}
        start, end = (Node(point, segment.beam.solid) for point in (segment.start, segment.end))
        start, end = (
            split(n, hinges) if n.point in structure.hinges and n in used else n for n in (start, end)
        )
        ends.append((start, split(end, cuts) if end in reach(start, ends) else end))
    return Topology(tuple(ends), _bodies(structure, ends), tuple(hinges), tuple(cuts))


def _bodies(structure: Structure, ends: list[tuple[Node, Node]]) -> tuple[Body, ...]:
    groups: list[list[Node]] = []
    for start, _ in ends:
        if not any(start in group for group in groups):
            groups.append(reach(start, ends))
    bodies = []
    for group in groups:
        is_whole_solid = group[0].solid and sum(other[0].solid == group[0].solid for other in groups) == 1
        name = group[0].solid if is_whole_solid else "".join(dict.fromkeys(node.point for node in group))
        bodies.append(Body("beam", name, tuple(group)))
    bodies += [
        Body("solid", s.name, tuple(Node(point, s.name) for point in s.points)) for s in structure.solids
    ]
    held = {node.point for body in bodies for node in body.nodes}
    pins = {point for bar in structure.bars for point in bar.points} - held
    return (*bodies, *(Body("pin", name, (Node(name),)) for name in structure.position if name in pins))
