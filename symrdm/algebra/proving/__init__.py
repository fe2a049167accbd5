"""Signs of formulas in literal data: samples disprove one, and only a proof establishes one.

`cloud` draws values for the data, and `samples` evaluates formulas there.
`translation` turns "this formula is negative somewhere" into polynomial inequalities in positive variables;
`refutation` simplifies them, and `cells` decides what is left.
`intervals` takes over where a formula is not algebraic but its variables lie between numbers.
"""
