"""The part of a structure that a bolt group holds, and the side on which it lies."""

from contextlib import suppress

from symrdm.algebra.facts import Facts
from symrdm.errors import InputError
from symrdm.mechanics.actions import path
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout
from symrdm.mechanics.vectors import Vector


def held_part(layout: Layout, origin: str, points: tuple[str, ...]) -> set[Segment]:
    """The beams from the bolts to the listed points, and all that the same bodies have on that side."""
    held = set[Segment]()
    for carrier in {action.on.point for action in layout.actions if action.point in points}:
        with suppress(InputError):  # no beam joins them
            held.update(path(origin, carrier, layout.segments))
    topology = layout.topology
    body = {s: topology.body_of(ends[0]) for s, ends in zip(layout.segments, topology.ends, strict=False)}
    frontier = list(held)
    for segment in frontier:
        ends = {segment.start, segment.end} - {origin}
        for other in layout.segments:
            if other not in held and body[other] == body[segment] and ends & {other.start, other.end}:
                held.add(other)
                frontier.append(other)
    return held


def side_of(
    layout: Layout, held: set[Segment], origin: str, points: tuple[str, ...], axis: Vector, facts: Facts
) -> int | None:
    """+1 or -1 as the part leaves the bolts along their axis or against it; None if no beam tells."""
    position = layout.structure.position
    touching = [segment for segment in layout.segments if origin in (segment.start, segment.end)]
    own = [segment for segment in touching if segment in held]
    signs = set[int | None]()
    for segment in own or touching:
        far = segment.end if segment.start == origin else segment.start
        signs.add(facts.sign((position[far] - position[origin]).dot(axis)))
    sign = signs.pop() if len(signs) == 1 else None
    if not sign:
        return None
    if own:
        return sign
    # Actions at the origin itself are those of the part that faces the beams.
    return -sign if all(point == origin for point in points) else None
