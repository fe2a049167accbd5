"""What a teacher means by the units of a formula, where the grammar alone cannot tell."""
