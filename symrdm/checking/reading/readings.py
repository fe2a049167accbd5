"""One side of a line, read in each way that it can be: FL³/3EI, 2Pa, F/2 x."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product

from symrdm.algebra import syntax
from symrdm.algebra.syntax import Tree
from symrdm.algebra.units import Unit, parse_unit
from symrdm.checking.reading.names import Names
from symrdm.checking.reading.reader import Reader, Reading
from symrdm.errors import InputError
from symrdm.render.numbers import unit_latex

_MAX_READINGS = 24
_DOT = re.compile(r"(?<=[\w)])[.·⋅](?=[^\W\d]|\()")
_UNIT = r"[A-Za-zµμ°%][\w°.·*/^⁻-]{0,15}"
_LAST_UNIT = re.compile(rf"\s+[(\[](?:en )?({_UNIT})[)\]]$|(?:\s+en\s+|\s+|(?<=[\d)]))({_UNIT})$")


def readings(text: str, names: Names) -> list[Reading]:
    """The likeliest first: after a number, names before units; after "/", the whole product below the bar."""
    if (chosen := names.key.conditions.option(names.target, text)) is not None and not text[0].isdigit():
        return [Reading(chosen, rf"\mathrm{{{re.sub('[^A-Za-z0-9]+', '~', text)}}}", text, (), False, False)]
    # 6E1 may be no power of ten where E1 is a modulus.
    apart = re.sub(r"(?<=\d)[eE]\d+", lambda m: " " * bool(names.word(m[0])) + m[0], text)
    found: list[Reading] = []
    errors, trees = [], []
    spellings = dict.fromkeys((text, apart, _DOT.sub(" ", apart) if "/" in text else text))  # F.L³/3.E.I
    for spelling, is_name in product(spellings, (lambda word: _is_name(word, names), lambda _: False)):
        try:
            if (tree := syntax.parse(spelling, is_name)) not in trees:
                trees.append(tree)
                found += [reading for reading in _readings(tree, names) if reading not in found]
        except InputError as error:
            errors.append(error)
    if not found or not found[0].is_lone_number:
        found += _with_last_unit(text, names)
    if not found:
        raise errors[0]
    # "2Pa" or "5 m" where P, a or m are data.
    return (
        [replace(r, is_guess=not r.is_lone_number) for r in found]
        if len({r.expr for r in found if not r.unit}) > 1
        else found
    )


def _with_last_unit(text: str, names: Names) -> list[Reading]:
    """ "500*130/200 N", "325 x (N.mm)" or "325 en N": the unit is that of the whole."""
    match = _LAST_UNIT.search(text)
    try:
        unit = parse_unit(match[1] or match[2]) if match else Unit()
        tree = (
            syntax.parse(text[: match.start()], lambda w: _is_name(w, names))
            if match and unit.powers
            else None
        )
        found = list(_readings(tree, names)) if tree else []
    except InputError:
        return []
    if found and found[0].is_lone_number and not found[0].numbers[0].unit.powers:
        return list(_readings(syntax.parse(f"{found[0].text} {unit}"), names))
    return [
        replace(
            r,
            unit=unit,
            latex=rf"{r.latex}\ \left[{unit_latex(unit)}\right]",
            text=f"{r.text} [{unit}]",
            name="",
        )
        for r in found
    ]


def _is_name(word: str, names: Names) -> bool:
    """After a number, N is the newton and not the normal force."""
    words = [names.word(piece) for piece in names.pieces(word) or ()]
    return bool(words) and all(w and (w.place or not w.head) and w.function != "min" for w in words)


def _readings(tree: Tree, names: Names) -> Iterator[Reading]:
    first = Reader(names, ())
    yield first.read(tree)
    for picks in islice(product(*(range(count) for count in first.choices)), 1, _MAX_READINGS):
        with suppress(InputError):
            yield Reader(names, picks).read(tree)
