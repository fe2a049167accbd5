"""What a standard statement must add for the student to have all that the correction uses."""

from typing import Any

from symrdm.derivation.decisions.unknowns import shared
from symrdm.derivation.steps import Step
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.nodes import Node


def complete_statement(sheet: Worksheet, options: Node, kind: Step | str, /, **fields: Any) -> None:
    """Once for all the cases, and not if the teacher has worded the question that holds these options.

    The correction leaves it out, since it says the same as it goes.
    """
    owners = (q for q in sheet.problem.questions if any(task.options is options for task in q.tasks))
    given = shared(sheet, "completed statements")
    if (
        all(question.statement is None for question in owners)
        and (key := (id(options), kind if isinstance(kind, str) else type(kind))) not in given
    ):
        given[key] = True
        sheet.give(kind, subject_only=True, **fields)
