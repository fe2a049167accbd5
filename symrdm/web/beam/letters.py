"""The data of a beam: the letters found in its formulas, and letters for the numbers typed without one."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from http import HTTPStatus
from itertools import count

from symrdm.algebra.syntax import normalise, split_number
from symrdm.algebra.units import parse_unit
from symrdm.errors import InputError
from symrdm.web.refusals import Fault, Refusal

_WORD = re.compile(r"(?P<number>\d\s*)?(?P<word>[^\W\d_]\w*)(?P<call>\s*\()?")
_FUNCTIONS = ("sqrt", "racine", "sin", "cos", "tan", "abs")
_CONSTANTS = ("x", "pi", "π")
# After a number these are metres; h, t, g or l are far more often a letter of the problem.
_LENGTH_UNITS = ("m", "cm", "dm", "mm")


@dataclass(frozen=True)
class Size:
    """A field that holds a formula or a quantity."""

    field: str
    text: str
    unit: str
    meaning: str
    names: tuple[str, ...]  # for a quantity typed without a letter, the first one that is free


@dataclass(frozen=True)
class Letter:
    """A datum that the form names by a letter."""

    name: str
    value: str
    unit: str
    meaning: str
    field: str  # where its value is typed


def unusable(field: str, cause: str, mend: str = "") -> Refusal:
    """A refusal that points at a field of the form."""
    return Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, Fault(cause, mend, field=field))


def _is_zero(text: str) -> bool:
    return re.fullmatch(r"0+(?:[.,]0*)?(?: *[cdm]?m)?", text) is not None


def _is_quantity(size: Size) -> bool:
    """Whether it is "2 m" rather than "2a". A number alone is refused: its unit would be a guess."""
    try:
        if not (parts := split_number(size.text)):
            return False
        unit = parse_unit(parts[1])
    except InputError:
        return False
    if not parts[1]:
        raise unusable(
            size.field, f"Il manque l'unité de « {size.text} ».", f"Écrivez « {size.text} {size.unit} »."
        )
    return len(parts[1]) > 1 or unit.dimension == parse_unit(size.unit).dimension


def _words(text: str) -> list[str]:
    return [
        match["word"]
        for match in _WORD.finditer(normalise(text))
        if match["word"] not in (*_CONSTANTS, *(_FUNCTIONS if match["call"] else ()))
        and not (match["number"] and match["word"] in _LENGTH_UNITS)
    ]


class Letters:
    """`formulas` gives, by field, what to write in the file in place of what was typed."""

    def __init__(self, sizes: Sequence[Size], values: Mapping[str, str]) -> None:
        self.formulas: dict[str, str] = {}
        self._found: dict[str, Letter] = {}
        quantities: list[Size] = []
        formulas: list[Size] = []
        for size in sizes:
            if not size.text:
                example = f"Écrivez une valeur, comme « 2 {size.unit} », ou une lettre."
                raise unusable(
                    size.field,
                    f"Il manque une valeur : {size.meaning[0].lower()}{size.meaning[1:]}.",
                    example,
                )
            self.formulas[size.field] = "0" if _is_zero(size.text) else size.text
            if not _is_zero(size.text):
                (quantities if _is_quantity(size) else formulas).append(size)
        # A letter that fills a field by itself says best what it is: q and L are then known in "qL".
        for size in sorted(formulas, key=lambda size: (_words(size.text) != [size.text], len(size.text))):
            self._read(size, values)
        for size in quantities:
            self.formulas[size.field] = self.add(size)
        in_form_order = (word for formula in self.formulas.values() for word in _words(formula))
        self._found = {word: self._found[word] for word in in_form_order if word in self._found} | self._found

    def _read(self, size: Size, values: Mapping[str, str]) -> None:
        for word in _words(size.text):
            if word in self._found:
                continue
            if all(character in self._found for character in word):
                product = re.sub(rf"(?<![^\W\d]){word}\b", "*".join(word), self.formulas[size.field])
                self.formulas[size.field] = product
            else:
                meaning = size.meaning if word == size.text else ""
                self._found[word] = Letter(word, values.get(word, ""), size.unit, meaning, f"values.{word}")

    def add(self, size: Size) -> str:
        """Give a letter to a value typed in its own field."""
        numbered = (f"{size.names[0]}_{rank}" for rank in count(2))
        name = next((name for name in size.names if name not in self._found), None) or next(
            name for name in numbered if name not in self._found
        )
        self._found[name] = Letter(name, size.text, size.unit, size.meaning, size.field)
        return name

    def all(self) -> list[Letter]:
        """Every letter met; refused if a value lacks its unit."""
        for letter in self._found.values():
            if re.fullmatch(r"[-+−]?[\d .,]+", letter.value):
                mend = f"Écrivez « {letter.value} {letter.unit} »."
                raise unusable(letter.field, f"Il manque l'unité de {letter.name}.", mend)
        return list(self._found.values())
