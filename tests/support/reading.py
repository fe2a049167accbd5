"""A correction as one line of LaTeX, to look for what it says."""

from symrdm.render.formats import latex
from symrdm.render.sheets import Sheets


def corrige_text(derivation):
    return " ".join(latex.source(Sheets(derivation).corrige()).split())
