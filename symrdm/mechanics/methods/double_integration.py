"""The double integration, as a way to the redundant unknowns."""

import sympy as sp

from symrdm.algebra.building import difference
from symrdm.algebra.numeric import symbols_of
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.integration import can_integrate
from symrdm.mechanics.layout import Layout
from symrdm.mechanics.methods.protocol import Misfit, Solver, System

# A reaction that depends on more redundant unknowns would put them all in each line of the sheet.
_FEW_REDUNDANT = 3


class DoubleIntegration(Solver):
    """Each joint in excess sets one more condition on the deflection curves."""

    gives_curves = True

    def system(self, analysis: Analysis) -> System:
        """The conditions on the curves, and the equilibrium of the reactions that keep their name."""
        integration = analysis.integration
        conditions = [condition.equation for condition in integration.conditions]
        balances = [difference(*relation) for relation in analysis.relations.items()]
        return System((*conditions, *balances), (*integration.unknowns, *analysis.carried))

    def misfit(self, layout: Layout) -> Misfit | None:
        """It needs straight beams."""
        if can_integrate(layout):
            return None
        return Misfit(
            "La double intégration ne s'applique qu'à des poutres droites.",
            "Prenez « méthode: Castigliano ».",
        )

    def relations(self, analysis: Analysis) -> dict[sp.Symbol, sp.Expr]:
        """The reactions that depend on many redundant unknowns."""
        redundant = set(analysis.redundant)
        return {
            unknown: value
            for unknown, value in analysis.statics.values.items()
            if len(symbols_of(value) & redundant) > _FEW_REDUNDANT
        }
