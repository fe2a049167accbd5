"""Templates reach each figure by its kind."""

import re
from pathlib import Path

from symrdm.render import figures

ROOT = Path(__file__).parents[2]


def test_every_module_that_draws_is_a_kind():
    modules = Path(figures.__file__).parent.glob("*/*.py")
    drawing = {path.stem: path.parent.name for path in modules if "\ndef draw(" in path.read_text("utf-8")}
    assert drawing == figures.FOLDERS


def test_every_kind_that_a_template_calls_is_drawn():
    texts = [path.read_text("utf-8") for path in (ROOT / "templates").rglob("*.j2")]
    called = {kind for text in texts for kind in re.findall(r'figure\("(\w+)"', text)}
    assert "schematic" in called
    assert [kind for kind in called if not callable(figures.module_of(kind).draw)] == []
