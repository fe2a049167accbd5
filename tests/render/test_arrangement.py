"""What shares a line or a page."""

import pytest

from symrdm.render.blocks import TEXT_WIDTH, Beside, Figure, Text
from symrdm.render.formats import engines, html
from symrdm.render.formats.arrangement import arranged
from symrdm.render.markup import parse
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene
from symrdm.render.wording import Wording
from tests.render.sample_sheet import SUM, document, rows, table
from tests.render.test_engines import both_engines, override, pages

SMALL = Figure(Scene(60, 35, (), ()), (Text("Croquis"),))
WORDS = parse("On isole la barre.")
UNBREAKABLE = rows(r"\overline{" + "a + " * 20 + "b}")


@both_engines
def test_a_long_formula_is_broken_for_the_column_beside_a_figure(engine):
    block = Beside((SMALL,), (*WORDS, rows(SUM), table("", "a|b", "1|2")))
    assert isinstance(arranged([block], TEXT_WIDTH)[0], Beside)
    pdf = engines.compile_pdf(document(block), engine)
    assert pdf.overfull == () and "Croquis" in pages(pdf.content)[0]
    assert 'class="beside"' in html.fragment([block])


@pytest.mark.parametrize(
    ("figure", "text"), [(SMALL, (*WORDS, UNBREAKABLE)), (Figure(Scene(120, 30, (), ())), WORDS)]
)
def test_what_cannot_fit_at_the_side_is_stacked(figure, text):
    assert arranged([Beside((figure,), text)], TEXT_WIDTH) == [figure, *text]


def test_text_takes_the_whole_line_again_below_the_figure():
    first, *rest = arranged([Beside((SMALL,), WORDS * 30)], TEXT_WIDTH)
    assert 4 < len(first.blocks) < 10 and (*first.blocks, *rest) == WORDS * 30


def test_beside_no_figure_is_the_text_alone(tmp_path):
    macro = '<% macro course(s) %><% call beside("") %>On isole la barre.<% endcall %><% endmacro %>'
    wording = Wording(override(tmp_path, "wording/sheet.j2", macro))
    assert wording.blocks("sheet.course", Printer.__new__(Printer)) == WORDS
