import random
from decimal import Decimal

import numpy as np
import pytest

from symrdm.render.figures.kit.canvas import Canvas
from symrdm.render.figures.kit.plane import hatching
from symrdm.render.figures.kit.plot import Plot, ticks
from symrdm.render.scene import Label, Scene, Stroke
from tests.support.scenes import collisions

A = Label((10, 10), "A")
SQUARE = ((2, 2), (18, 2), (18, 18), (2, 18))


@pytest.mark.parametrize(
    ("strokes", "labels", "expected"),
    [
        ((Stroke(SQUARE, True), Stroke(((3, 10), (10, 17)))), (A, Label((14, 10), "B")), []),
        ((), (A, Label((11, 11), "B")), ["A touches B"]),
        ((Stroke(((1, 1), (19, 19))),), (A,), ["A touches a line"]),
        ((Stroke(((1, 1), (19, 1), (19, 19)), True),), (A,), ["A touches a line"]),
        ((Stroke(SQUARE, True, fill="#000000"),), (A,), ["A touches a line"]),
        ((), (Label((0.5, 10), "A"),), ["A is out of bounds"]),
        ((Stroke(((1, 1), (21, 1))),), (), ["a line is out of bounds"]),
    ],
)
def test_the_detector_sees_each_fault(strokes, labels, expected):
    assert collisions(Scene(20, 20, strokes, labels)) == expected


@pytest.mark.parametrize("seed", range(8))
def test_labels_find_room_in_a_tangle(seed):
    chance, canvas = random.Random(seed), Canvas()
    points = [(chance.uniform(0, 30 + 30 * seed), chance.uniform(0, 50)) for _ in range(25)]
    canvas.line(points, width=0.7)
    canvas.hatch(points[:3], yielding=True)
    for index, point in enumerate(points + points[:1] * 5):
        canvas.label(point, f"F_{{{index}}} = 12")
    scene = canvas.scene()
    assert len(scene.labels) == 30
    assert collisions(scene) == []


def test_a_label_with_room_goes_where_it_wished():
    canvas = Canvas()
    canvas.line([(0, 0), (40, 0)])
    canvas.label((20, 0), "A", (0, -1))
    scene = canvas.scene()
    (left, level), _ = scene.strokes[0].points
    assert scene.labels[0].centre == pytest.approx((left + 20, level - 2.2), abs=0.2)


def test_hatching_covers_the_area_between_outline_and_hole():
    lines = hatching([[0, 20, 20 + 20j, 20j], [5 + 5j, 15 + 5j, 15 + 15j, 5 + 15j]], 0.6 + 0.8j, 0.25)
    assert 0.25 * sum(abs(b - a) for a, b in lines) == pytest.approx(300, rel=0.01)


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (0, 0.3, "0 .05 .1 .15 .2 .25 .3"),
        (-130, 870, "-200 0 200 400 600 800 1000"),
        (3, 3, "0 .5 1 1.5 2 2.5 3"),
    ],
)
def test_ticks_are_round(low, high, expected):
    assert ticks(low, high) == [Decimal(word) for word in expected.split()]


def test_a_plot_has_french_ticks_and_curves_that_differ_without_colour():
    plot = Plot("x", "y")
    plot.function(np.sin, 0, 3, r"\sin x")
    plot.function(np.cos, 0, 3, r"\cos x")
    plot.curve([0, 1, 2], [0.2, np.nan, 0.4], "n", joined=False)
    plot.mark(1.57, 1, "M")
    plot.level(0.8, "R")
    scene = plot.scene()
    assert {"0{,}5", "-0{,}5", r"\cos x", "M", "R"} <= {label.latex for label in scene.labels}
    assert sorted(stroke.dash for stroke in scene.strokes if len(stroke.points) > 15) == ["dashed", "solid"]
    assert collisions(scene) == []
