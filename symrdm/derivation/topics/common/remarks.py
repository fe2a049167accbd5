"""`remarque`, `réponse` and `image`: a teacher's own words and pictures, between the steps of a correction."""

from symrdm.derivation.registry import task
from symrdm.derivation.steps import Lead
from symrdm.derivation.topics.common import steps
from symrdm.derivation.worksheet import Worksheet
from symrdm.problem.nodes import Node
from symrdm.problem.pictures import read_picture


@task("remarque", topic="", reach="problem")
def remark(sheet: Worksheet, node: Node) -> None:
    """Set the teacher's words apart from the working."""
    sheet.say(steps.Aside(text=node.prose()), essential=True)


@task("réponse", topic="", reach="problem")
def written_answer(sheet: Worksheet, node: Node) -> None:
    """Give the teacher's words as the answer."""
    sheet.say(Lead(text=node.prose()), essential=True)


@task("image", topic="", reach="problem")
def image(sheet: Worksheet, node: Node) -> None:
    """Show pictures in the correction."""
    for item in node.items() or (node,):
        sheet.say(_picture(sheet, item), essential=True)


@task("image du sujet", topic="", reach="setting")
def statement_image(sheet: Worksheet, node: Node) -> None:
    """Show pictures in the question's statement."""
    for item in node.items() or (node,):
        sheet.give(_picture(sheet, item))


def _picture(sheet: Worksheet, node: Node) -> steps.Picture:
    picture = read_picture(node, sheet.problem.source)
    sheet.record(picture)
    return steps.Picture(picture=picture)
