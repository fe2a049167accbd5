"""The section whose efforts the sheet has just listed: the next stress step need not list them again."""

from dataclasses import dataclass

from symrdm.derivation.working.places import Place
from symrdm.derivation.worksheet import Worksheet


@dataclass
class _Reported:
    place: Place | None = None


def note_reported(sheet: Worksheet, place: Place) -> None:
    """The efforts in this section have just been listed."""
    sheet.notes(_Reported).place = place


def take_reported(sheet: Worksheet) -> Place | None:
    """That section, for the first step that asks; None for the following ones."""
    notes = sheet.notes(_Reported)
    place, notes.place = notes.place, None
    return place
