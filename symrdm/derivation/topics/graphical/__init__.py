"""Graphical statics."""
