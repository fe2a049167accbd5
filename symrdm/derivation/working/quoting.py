"""A value as a message quotes it."""

from symrdm.algebra.units import Unit


def value_text(unit: Unit | None, si: float) -> str:
    """To four figures, in this unit: 12,35 mm."""
    number = si / float(unit.factor) if unit else si
    return f"{float(f'{number:.4g}'):.10g} {unit or ''}".replace(".", ",").strip()
