"""A stiffness that is not given is infinite. Wherever that bears on a result, the sheet says so, once."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from symrdm.algebra.numeric import vanishes
from symrdm.derivation.working import steps as working_steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.energy import STRAINING, State
from symrdm.mechanics.geometry import Segment
from symrdm.mechanics.layout import Layout


@dataclass(frozen=True)
class Strain:
    """What one effort does to one segment or bar."""

    effort: str
    member: Segment

    def is_loaded(self, state: State) -> bool:
        return not vanishes(state.efforts[self.member.name][self.effort])


def without_stiffness(layout: Layout, state: State) -> list[Strain]:
    """The strains that this state would cause, if their stiffness were given."""
    strains = (Strain(effort, m) for effort in STRAINING for m in (*layout.segments, *layout.bars))
    return [s for s in strains if s.member.beam.properties.rigidity(s.effort) is None and s.is_loaded(state)]


def by_kind(strains: Iterable[Strain]) -> list[tuple[str, list[Segment]]]:
    """Each effort with its members, bars apart from beams: one sentence for each."""
    kinds: dict[tuple[str, bool], list[Segment]] = {}
    for strain in strains:
        kinds.setdefault((strain.effort, strain.member.is_bar), []).append(strain.member)
    return [(effort, members) for (effort, _), members in kinds.items()]


def say_neglected(sheet: Worksheet, strains: Sequence[Strain], bears: Callable[[Strain], bool]) -> None:
    """If one of these strains bears on the result, name all those of its kind: it is then said once for all."""
    kinds = []
    for effort, members in by_kind(strains):
        matters = any(bears(Strain(effort, member)) for member in members)
        if matters and sheet.is_first((Strain, effort, *(member.name for member in members))):
            kinds.append((effort, members))
    if kinds:
        sheet.say(working_steps.Neglected(kinds=kinds), essential=True)
