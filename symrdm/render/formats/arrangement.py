"""What goes side by side on a page, decided from measured sizes for every format."""

from collections.abc import Iterator, Sequence
from math import ceil

from symrdm.render.blocks import (
    FONT_SIZE,
    Beside,
    Block,
    Bullets,
    Equations,
    Figure,
    Heading,
    Inline,
    Paragraph,
    Remark,
    Table,
)
from symrdm.render.formats import layout
from symrdm.render.texmath.measure import height_of

GUTTER = 5.0  # mm between the text and the figure at its side
_NARROWEST_TEXT = 70.0
_NARROWEST_FIGURE = 32.0  # a caption needs this much
_OVERHANG = 20.0  # mm by which the text may run on below its figure before it takes the whole line again
_TALLEST = 110.0  # mm: text and figure move to the next page together
_LINE = 4.4
_SPACING = 2.0


def arranged(blocks: Sequence[Block], room: float) -> list[Block]:
    """The blocks as they are set within a width in mm: only a `Beside` that fits remains one."""
    found: list[Block] = []
    for block in blocks:
        found += _beside(block, room) if isinstance(block, Beside) else [block]
    return found


def figure_column(block: Beside) -> float:
    """The width in mm that the figures and their captions take."""
    return max(_NARROWEST_FIGURE, *(figure.scene.width + 0.5 for figure in block.figures))


def text_column(block: Beside, room: float) -> float:
    """The width in mm that is left for the text."""
    return room - figure_column(block) - GUTTER


def _beside(block: Beside, room: float) -> Iterator[Block]:
    """As much of the text as fits at the side of the figures, then the rest; or one below the other."""
    column = text_column(block, room)
    figures = sum(height(figure, figure_column(block)) for figure in block.figures)
    groups = layout.groups(block.blocks)
    heights = [sum(height(member, column) for member in group) for group in groups]
    enough = _TALLEST if sum(heights) <= figures + _OVERHANG else figures
    count, taken = 0, 0.0
    for group, own in zip(groups, heights, strict=True):
        fits = column >= _NARROWEST_TEXT and all(_fits(member, column) for member in group)
        if not fits or taken >= enough or taken + own > max(_TALLEST, figures):
            break
        count, taken = count + 1, taken + own
    at_side = tuple(member for group in groups[:count] for member in group)
    rest = arranged(block.blocks[len(at_side) :], room)
    if at_side:
        yield Beside(block.figures, at_side)
    else:
        while rest and isinstance(rest[0], Heading):
            yield rest.pop(0)
        yield from block.figures
    yield from rest


def _fits(block: Block, room: float) -> bool:
    """Whether a block can be set in a narrow column with nothing shrunk."""
    match block:
        case Paragraph() | Heading():
            return max(layout.word_widths(block.content, FONT_SIZE)) <= room
        case Bullets():
            return all(_fits(Paragraph(item), room - layout.INSET) for item in block.items)
        case Equations():
            return layout.fits(block, room)
        case Table():
            rows = layout.rectangular(block)
            return any(rows) and layout.columns(rows, room).size == layout.TABLE_SIZE
        case Remark():
            return all(_fits(inner, room - layout.INSET) for inner in block.blocks)
    return False


def height(block: Block, room: float) -> float:
    """An estimate in mm, with the space that follows, for the blocks that may stand in a column."""
    match block:
        case Paragraph() | Heading():
            return _text_height(block.content, room) + _SPACING
        case Bullets():
            return sum(_text_height(item, room - layout.INSET) for item in block.items) + _SPACING
        case Equations():
            around = _SPACING + 3 * block.boxed
            return sum(height_of(one.formula, FONT_SIZE) + around for one in layout.displays(block, room))
        case Table() if any(rows := layout.rectangular(block)):
            return sum(layout.columns(rows, room).heights) + 3 * _SPACING
        case Remark():
            return sum(height(inner, room - layout.INSET) for inner in block.blocks)
        case Figure():
            return block.scene.height + _text_height(block.caption, room) + _SPACING
    return 0.0


def _text_height(content: Inline, room: float) -> float:
    return _LINE * ceil(sum(layout.word_widths(content, FONT_SIZE)) / max(room, 1))
