"""A teacher's template may lack macros, as one copied from an earlier release does."""

import pytest

from symrdm.errors import InputError
from symrdm.render.formats import html, latex, typst
from symrdm.render.sheets import Sheets
from symrdm.resources import TEMPLATES
from tests.support.printed import words
from tests.support.solving import solve

OWN = "<% macro stiffness(s) %>Ma propre phrase.<% endmacro %>"


def overrides(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def corrige(templates=None):
    return Sheets(solve("plongeoir"), templates).corrige()


def test_empty_files_change_nothing(tmp_path):
    """Every macro is then missing, those that one file imports from another included."""
    files = [*TEMPLATES.glob("wording/*.j2"), *TEMPLATES.glob("*/blocks.j2")]
    folder = overrides(tmp_path, {file.relative_to(TEMPLATES): "" for file in files})
    for source in (latex.source, typst.source, html.page):
        assert source(corrige(folder), folder) == source(corrige(), None)


def test_a_macro_in_a_comment_is_missing(tmp_path):
    folder = overrides(tmp_path, {"wording/common.j2": f"<# {OWN} #>"})
    assert words(corrige(folder)) == words(corrige())


@pytest.mark.parametrize(
    "text",
    [
        OWN,
        f"<% if true %>{OWN}<% endif %>",
        '<% from "wording/mine.j2" import stiffness %><% set stiffness = stiffness %>',
        '<% import "wording/mine.j2" as mine %><% set stiffness = mine.stiffness %>',
    ],
)
def test_the_teachers_own_macro_wins(tmp_path, text):
    folder = overrides(tmp_path, {"wording/common.j2": text, "wording/mine.j2": OWN})
    assert "Ma propre phrase." in words(corrige(folder))


@pytest.mark.parametrize(
    "text",
    [
        "\n<% macro stiffness(s) %>\n<< s.absent >>\n<% endmacro %>\n",
        "\n<% macro stiffness(s) %>\n<< s. >>\n<% endmacro %>\n",
        "\n\n<% macro stiffness(s) %>Sans fin.",
        "\n<% macro stiffness(s) %>\n<< framed([1]) >>\n<% endmacro %>\n",
    ],
)
def test_an_error_is_at_the_teachers_own_line(tmp_path, text):
    with pytest.raises(InputError) as caught:
        corrige(overrides(tmp_path, {"wording/common.j2": text}))
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "wording/common.j2"), 3)
