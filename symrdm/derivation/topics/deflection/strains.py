"""A stiffness that is not given is infinite. Wherever that bears on a result, the sheet says so, once."""

from collections.abc import Callable, Sequence

from symrdm.derivation.topics.deflection import steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.strains import Strain, by_kind


def say_neglected(sheet: Worksheet, strains: Sequence[Strain], bears: Callable[[Strain], bool]) -> None:
    """If one of these strains bears on the result, name all those of its kind: it is then said once for all."""
    kinds = []
    for effort, members in by_kind(strains):
        matters = any(bears(Strain(effort, member)) for member in members)
        if matters and sheet.is_first_in_problem(
            steps.Neglected, effort, *(member.name for member in members)
        ):
            kinds.append((effort, members))
    if kinds:
        sheet.say(steps.Neglected(kinds=kinds), essential=True)
