"""What a standard statement must add for the student to have all that the correction uses."""

from symrdm.derivation.steps import Step
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.nodes import Node


def complete_statement(sheet: Worksheet, options: Node, step: Step) -> None:
    """Once for all the cases, and not if the teacher has worded the question that holds these options.

    The correction leaves it out, since it says the same as it goes.
    """
    owners = (q for q in sheet.problem.questions if any(task.options is options for task in q.tasks))
    is_standard = all(question.statement is None for question in owners)
    if is_standard and sheet.is_first_in_problem(type(step), id(options)):
        sheet.give(step, subject_only=True)
