"""The model of a structure, as the statement gives it: it shows no result."""

from symrdm.mechanics.layout import Layout
from symrdm.render.figures.kit.notes import with_notes
from symrdm.render.figures.structure.dimensions import draw_dimensions
from symrdm.render.figures.structure.loads import draw_loads
from symrdm.render.figures.structure.members import draw_members, mark_points, name_members
from symrdm.render.figures.structure.sketch import Sketch
from symrdm.render.figures.structure.supports import draw_supports
from symrdm.render.figures.structure.view import View
from symrdm.render.printer import Printer
from symrdm.render.scene import Scene


def draw(printer: Printer, layout: Layout) -> Scene:
    """The structure with its joints, loads and dimensions."""
    count = len(layout.structure.points)
    height = min(85, 30 + 6 * count) + 6 * (not layout.structure.is_plane)
    sketch = loaded_structure(View(printer, layout, complex(min(128, 76 + 7 * count), height)))
    name_members(sketch)
    coordinates = draw_dimensions(sketch)
    sketch.name_points()
    return with_notes(sketch.scene(), coordinates)


def loaded_structure(view: View) -> Sketch:
    """The members with their joints and loads, for other figures to build on."""
    sketch = Sketch(view)
    draw_members(sketch)
    draw_supports(sketch)
    mark_points(sketch)
    draw_loads(sketch)
    return sketch
