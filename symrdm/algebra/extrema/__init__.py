"""Where a function of one variable vanishes or peaks, with literal or numeric data."""

from symrdm.algebra.extrema.roots import NoClosedForm, Root, exact_roots, roots_between, square_root
from symrdm.algebra.extrema.search import largest

__all__ = ["NoClosedForm", "Root", "exact_roots", "largest", "roots_between", "square_root"]
