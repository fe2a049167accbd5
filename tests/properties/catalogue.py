"""Every property, with its number of cases in an ordinary run."""

import os

from tests.properties import invariance, literal, scans, sizing

CASES = {
    scans.worst_stress: 28,
    scans.extrema: 14,
    literal.literal_extremum: 14,
    literal.literal_critical_section: 7,
    literal.literal_stress: 14,
    literal.literal_verdict: 7,
    literal.literal_limit: 7,
    invariance.any_spelling: 14,
    sizing.sized_limits: 14,
    sizing.sized_value: 14,
    sizing.after_fixing: 14,
}


def seeds(check):
    """SYMRDM_SOAK=N makes N times as many."""
    return range(CASES[check] * int(os.environ.get("SYMRDM_SOAK", "1")))
