"""Reactions, by the fundamental principle of statics."""
