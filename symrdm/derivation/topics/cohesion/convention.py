"""What a student must be told before giving an effort: its sign, and where the abscissa starts."""

from itertools import groupby

from symrdm.derivation.topics.cohesion import steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.conventions import GLOBAL


def state_convention(sheet: Worksheet) -> None:
    """Add it to the sujet, under the first question that asks for efforts along these beams."""
    runs = []
    for _, group in groupby(sheet.layout.segments, key=lambda segment: segment.run):
        first, *others = group
        frame = first.basis
        is_usual = sheet.layout.structure.is_plane and frame.z == GLOBAL.z
        runs.append(
            steps.Run(
                points=(first.start, first.end, *(segment.end for segment in others)),
                centre=first.beam.centre,
                y_axis=None if is_usual or frame == GLOBAL else frame.y.map(sheet.tidy),
                is_global=frame == GLOBAL,
            )
        )
    if runs and sheet.is_first_in_problem(steps.Convention, *runs):
        step = steps.Convention(runs=runs, with_sign=sheet.is_first_in_problem(steps.Convention))
        sheet.give(step, subject_only=True)
