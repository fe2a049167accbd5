"""From the plan of a question to its lines: the one place that decides what is written."""

from collections.abc import Iterator
from dataclasses import replace

from symrdm.derivation.plan import Entry, Goal
from symrdm.derivation.steps import Line


def write(goal: Goal) -> tuple[Line, ...]:
    """The lines of a goal, with those of each goal that was first reached for it, in order."""
    return tuple(line for _, line in written(goal))


def written(goal: Goal) -> list[tuple[Entry, Line]]:
    """Each entry that is written, and the line that it gives."""
    walked = list(_walk(goal))
    covered = {entry.covers for entry, _ in walked}
    return [(entry, line) for entry, line in walked if entry not in covered]


def _walk(goal: Goal) -> Iterator[tuple[Entry, Line]]:
    if goal.manner == "omitted":
        return
    for part in goal.parts:
        for entry, line in _walk(part) if isinstance(part, Goal) else [(part, part.line)]:
            if goal.manner == "insisted":
                yield entry, replace(line, is_essential=True)
            elif goal.manner == "worked" or line.step.is_indispensable:
                yield entry, line
