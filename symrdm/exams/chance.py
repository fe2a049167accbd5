"""Chance that comes from SHA-256 alone, so that a seed means the same on every machine and Python."""

import hashlib
import json
import secrets
from collections.abc import Container, Iterator
from itertools import count

# No vowel, so no word; nothing that handwriting confuses, nor that a spreadsheet reads as a number or a date.
_CODE = ("BCDFGHJKMNPRSTVWXZ",) * 2 + ("23456789", "BCDFGHJKMNPRSTVWXZ")


def new_seed() -> str:
    """Six digits, for an exam that was given no seed."""
    return str(100_000 + secrets.randbelow(900_000))


def _number(*words: str | int) -> int:
    return int.from_bytes(hashlib.sha256(json.dumps(words).encode()).digest(), "big")


def shuffled(size: int, *key: str | int) -> Iterator[int]:
    """Each number below `size` once: a Fisher-Yates shuffle that only remembers what it has moved."""
    moved: dict[int, int] = {}
    for rank in range(size):
        other = rank + _number(*key, rank) % (size - rank)
        yield moved.get(other, other)
        moved[other] = moved.get(rank, rank)


def new_code(taken: Container[str], *key: str) -> str:
    """The code of a copy: the first that this key gives and that is not taken."""
    codes = (
        "".join(
            signs[_number("code", *key, attempt, place) % len(signs)] for place, signs in enumerate(_CODE)
        )
        for attempt in count()
    )
    return next(code for code in codes if code not in taken)
