"""Exams: one subject per student, regenerated at will, and marked. docs/exams.md is the reference."""

from symrdm.exams.copies.points import variant_problem
from symrdm.exams.drawing import practice_variant
from symrdm.exams.making import Order, make_exam
from symrdm.exams.model import MAX_VARIANTS, Header
from symrdm.exams.students import read_class_list

__all__ = [
    "MAX_VARIANTS",
    "Header",
    "Order",
    "make_exam",
    "practice_variant",
    "read_class_list",
    "variant_problem",
]
