"""Ménabréa's theorem."""

from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.energy import total_work
from symrdm.mechanics.methods.protocol import Solver, System


class LeastWork(Solver):
    """The redundant unknowns make the energy stationary. It fits any structure."""

    def system(self, analysis: Analysis) -> System:
        """One derivative of the energy for each redundant unknown."""
        derivatives = tuple(total_work(terms) for terms in analysis.menabrea.values())
        return System(derivatives, analysis.redundant)
