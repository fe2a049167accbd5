"""From a typed formula to a SymPy expression, with names resolved by a scope."""

from symrdm.algebra.expressions.evaluation import FUNCTIONS, evaluate
from symrdm.algebra.expressions.scope import Comparison, Scope

__all__ = ["FUNCTIONS", "Comparison", "Scope", "evaluate"]
