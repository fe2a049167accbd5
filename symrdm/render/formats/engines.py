"""Chooses the PDF engine and runs it. Each engine's modules load only when it is used."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from symrdm.errors import InputError
from symrdm.render.blocks import Document
from symrdm.render.formats.writer import assets

Engine = Literal["latex", "typst"]


@dataclass(frozen=True)
class Pdf:
    """A compiled document, and the engine that made it."""

    content: bytes
    engine: Engine
    overfull: tuple[str, ...]  # what ran into the margin, or had to shrink to fit


def choose(engine: Literal["auto", "latex", "typst"]) -> Engine:
    """The engine to use, given the one asked for and what is installed."""
    if engine == "typst":
        return "typst"
    from symrdm.render.formats import pdflatex

    obstacle = pdflatex.obstacle()
    if obstacle and engine == "latex":
        mend = (
            "Complétez l'installation de TeX, ou employez --engine typst, qui ne demande aucune installation."
        )
        raise InputError(f"LaTeX n'est pas utilisable sur cette machine : {obstacle}.", mend)
    return "typst" if obstacle else "latex"


def compile_pdf(
    document: Document,
    engine: Literal["auto", "latex", "typst"],
    templates: Path | None = None,
    *,
    fitted: bool = False,
) -> Pdf:
    """Typeset a document with LaTeX or Typst; if `fitted`, Typst takes more passes to fill the pages well."""
    chosen = choose(engine)
    if chosen == "latex":
        from symrdm.render.formats import latex, pdflatex

        content, overfull = pdflatex.compile_source(latex.source(document, templates), assets(document))
    elif fitted:
        from symrdm.render.formats import typst_pages

        content, overfull = typst_pages.compile_fitted(document, templates)
    else:
        from symrdm.render.formats import typst

        content, overfull = typst.compile_source(typst.source(document, templates), "pdf", assets(document))
    return Pdf(content, chosen, overfull)
