"""Signs of formulas in literal data: samples disprove one, and only a proof establishes one.

`cloud` draws the samples. `translation` turns "this formula is negative somewhere" into polynomial
inequalities in positive variables; `refutation` simplifies them, and `cells` decides what is left.
"""
