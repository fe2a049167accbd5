"""The double integration."""

from collections.abc import Sequence

import sympy as sp

from symrdm.algebra.tidy import expanded
from symrdm.derivation.methods.protocol import Method, Motion, Working
from symrdm.derivation.topics.deflection import needs as deflection
from symrdm.derivation.topics.hyperstatics import steps
from symrdm.derivation.topics.hyperstatics.needs import carried_with, lifting
from symrdm.derivation.working import works
from symrdm.derivation.worksheet import Worksheet
from symrdm.mechanics.analysis import Analysis
from symrdm.mechanics.conventions import FAMILIES, STRAINING
from symrdm.mechanics.integration import can_integrate
from symrdm.mechanics.layout import Layout
from symrdm.mechanics.methods.double_integration import DoubleIntegration
from symrdm.mechanics.strains import require_stiffness
from symrdm.mechanics.vectors import Torsor


def _redundant(sheet: Worksheet, analysis: Analysis, active: Sequence[sp.Symbol]) -> None:
    carried = carried_with(analysis, active)
    sheet.say(steps.Integration(redundant=carried))
    deflection.solved(sheet, analysis, analysis.integration.families_fixing(carried))


def _from_curves(sheet: Worksheet, analysis: Analysis, motion: Motion) -> Working:
    integration = analysis.integration
    twist = integration.motion(motion.node, motion.segment)
    origin = expanded(Torsor(twist.moment, twist.resultant).components()[motion.rank])
    probes = {s: integration.probes[s] for s in origin.free_symbols if s in integration.probes}
    families = {probe.curve.family for probe in probes.values()}
    efforts = tuple(FAMILIES[family].effort for family in FAMILIES if family in families)
    require_stiffness(sheet.layout, efforts if _is_one_line(sheet.layout) else STRAINING)
    deflection.solved(sheet, analysis, integration.coupled(families or ("u",)))
    deflection.declare_probes(sheet, analysis)
    analysis.require_held(integration.opened(origin), motion.symbol.name)
    values = {
        symbol: works.gathered(sheet, probe.scaled_value, integration.unknowns) / probe.curve.scale
        for symbol, probe in probes.items()
    }
    return Working(origin.xreplace(values), origin)


def _is_one_line(layout: Layout) -> bool:
    return layout.is_straight and not layout.bars


INTEGRATION = Method(
    words=("intégration", "double intégration"),
    title="la double intégration",
    solver=DoubleIntegration(),
    lift=lifting(_redundant),
    displacement=_from_curves,
    rank=10,
    is_usual=lambda layout: can_integrate(layout) and _is_one_line(layout),
    is_at_hand=lambda sheet: deflection.is_solved(sheet, "v"),
)
