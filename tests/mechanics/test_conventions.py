"""The conventions agree with the equilibrium of a slice and with one another."""

import json

import pytest
import sympy as sp

from symrdm.algebra import dimensions as dim
from symrdm.mechanics.conventions import EFFORTS, GLOBAL, SLOPES, STRESS_SIGNS, Effort, Frame, side_sign
from symrdm.mechanics.vectors import EX, EY, EZ, Torsor, Vector


def test_an_effort_is_the_string_that_macros_know():
    assert f"{Effort.Mfz}(AB)" == "Mfz(AB)"
    assert {"Mfz": 1}[Effort.Mfz] == 1
    assert json.dumps(EFFORTS) == '["N", "Ty", "Tz", "Mt", "Mfy", "Mfz"]'


def test_an_effort_knows_its_rank_dimension_and_loading():
    assert (Effort.Tz.rank, Effort.Tz.dimension, Effort.Tz.loading) == (2, dim.FORCE, "cisaillement")
    assert (Effort.Mfy.rank, Effort.Mfy.dimension, Effort.Mfy.loading) == (4, dim.MOMENT, "flexion")


def test_the_slopes_are_those_of_a_cantilever():
    x, length, *force = sp.symbols("x L X Y Z")
    tip = Torsor(Vector(*force) * side_sign(True), point=EX * length)
    efforts = GLOBAL.efforts(tip.at(EX * x))
    assert efforts["N"] == force[0]
    for shear, (moment, sign) in SLOPES.items():
        assert efforts[moment].diff(x) == sign * efforts[shear]


def test_a_stretched_fibre_gives_moments_of_the_signs_in_the_stress():
    fibre = Torsor(EX, point=EY + EZ)
    efforts = GLOBAL.efforts(fibre.at(Vector()))
    assert {moment: efforts[moment] for moment in ("Mfy", "Mfz")} == STRESS_SIGNS


@pytest.mark.parametrize(
    ("about", "axes"), [("x", (EX, EZ, -EY)), ("y", (-EZ, EY, EX)), ("z", (EY, -EX, EZ))]
)
def test_a_quarter_turn_is_anticlockwise(about, axes):
    frame = GLOBAL.turned(about, sp.pi / 2)
    assert (frame[0], frame[1], frame[2]) == axes
    assert not frame.is_global
    assert frame.turned(about, -sp.pi / 2).is_global


def test_components_in_a_frame_give_the_vector_back():
    frame, vector = Frame(EY, -EX, EZ), Vector(*map(sp.S, (1, 2, 3)))
    assert list(frame.components(vector)) == [2, -1, 3]
    assert frame.vector(*frame.components(vector)) == vector
