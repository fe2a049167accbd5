"""Sets a document with Typst, looks at how its pages are filled, and sets it again if that mends them."""

from dataclasses import dataclass, replace
from pathlib import Path

from symrdm.render.blocks import Document
from symrdm.render.formats import typst
from symrdm.render.formats.pagination import HOLE
from symrdm.render.formats.writer import assets

_SHORT_PAGE = 0.4  # of a page: a last one that holds less may go, with tighter spacing
_MOST_PASSES = 8


@dataclass(frozen=True)
class _Pass:
    fitting: typst.Fitting
    content: bytes
    shrunk: tuple[str, ...]
    spots: dict[str, typst.Spot]


def compile_fitted(document: Document, templates: Path | None) -> tuple[bytes, tuple[str, ...]]:
    """The PDF, with no hole before a figure nor a short last page that can be helped; and what had to shrink."""
    best = _without_holes(document, templates, typst.Fitting())
    end = best.spots.get("end")  # a teacher's own page may leave the body out
    if end and end.page > 1 and end.filled < _SHORT_PAGE:
        tight = _without_holes(document, templates, typst.Fitting(is_tight=True))
        best = tight if tight.spots["end"].page < end.page else best
    return best.content, best.shrunk


def _without_holes(document: Document, templates: Path | None, fitting: typst.Fitting) -> _Pass:
    """One figure at a time, since moving it changes all the later pages."""
    done = _set(document, templates, fitting)
    for _ in range(_MOST_PASSES):
        waiting = _first_after_hole(done)
        if waiting is None:
            break
        done = _set(document, templates, replace(fitting, moved=(*done.fitting.moved, waiting)))
    return done


def _first_after_hole(done: _Pass) -> int | None:
    numbers = sorted(int(name.removeprefix("before")) for name in done.spots if name.startswith("before"))
    for number in numbers:
        before, after = done.spots[f"before{number}"], done.spots[f"after{number}"]
        if number > max(done.fitting.moved, default=-1) and after.page > before.page and before.left > HOLE:
            return number
    return None


def _set(document: Document, templates: Path | None, fitting: typst.Fitting) -> _Pass:
    return _Pass(
        fitting, *typst.compile_surveyed(typst.source(document, templates, fitting), assets(document))
    )
