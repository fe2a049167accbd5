"""A released macro is still said, or a teacher who rewrote it is told what replaces it."""

import re
from pathlib import Path

import pytest

import symrdm
from symrdm.cli import run
from symrdm.render.retired import RETIRED, fingerprints, released, retirement_warnings
from symrdm.resources import TEMPLATES
from tests.derivation.test_steps_and_wording import STEPS, TASKS

OWN = "<% macro stiffness(s) %>Ma propre phrase.<% endmacro %>"


def said():
    """The macros of steps and of standard statements, and those that the frame of a sheet or an exam names."""
    code = "".join(file.read_text(encoding="utf-8") for file in Path(symrdm.__file__).parent.rglob("*.py"))
    frames = re.findall(r'wording\.(?:blocks|inline|text)\(\s*"(\w+\.\w+)"', code)
    return {*frames, *(kind.macro for kind in STEPS), *(kind.topic for kind in TASKS.values())}


def folder_with(folder, text):
    (folder / "wording").mkdir()
    (folder / "wording" / "common.j2").write_text(text, encoding="utf-8")
    return folder


def test_a_released_macro_is_said_or_retired():
    assert set(released()) - said() == set(RETIRED)


def test_each_successor_exists():
    for file, name in (successor.split(".") for successor in RETIRED.values() if successor):
        assert name in fingerprints((TEMPLATES / "wording" / f"{file}.j2").read_text(encoding="utf-8"))


def test_a_build_warns_of_a_rewritten_macro(tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(RETIRED, "common.stiffness", "energy.spring")
    folder = str(folder_with(tmp_path, OWN))
    arguments = ["build", "plongeoir", "--engine", "typst", "--templates", folder, "-o", folder]
    assert run(arguments) == 0
    warning = capsys.readouterr().err
    assert "Attention, la macro « stiffness »" in warning
    assert "« spring » de wording/energy.j2" in warning


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("<% macro question(s) %>Question << s.number >><% endmacro %>", 0),
        ("<# <% macro question(s) %>Q<< s.number >><% endmacro %> #>", 0),
        ("<% macro question(s) %>Q<< s.number >><% endmacro %>", 1),
        ("<% macro course(s) %>Mécanique<% endmacro %>", 0),
    ],
)
def test_only_a_retired_macro_that_was_changed_is_reported(tmp_path, monkeypatch, text, count):
    monkeypatch.setitem(RETIRED, "sheet.question", None)
    (tmp_path / "wording").mkdir()
    (tmp_path / "wording" / "sheet.j2").write_text(text, encoding="utf-8")
    assert len(retirement_warnings(tmp_path)) == count
