"""The stress laws of a cross-section, with no sheet, against textbook formulas. Sizes are in mm, forces in N."""

import math

import pytest
import sympy as sp

from symrdm.mechanics.sections import moments, normal, shapes, shear, stresses, struts, terms, torsion
from symrdm.mechanics.sections.outline import Outline
from symrdm.mechanics.sections.peaks import Stresses
from symrdm.problem.reader import read_problem
from symrdm.problem.source import Source

FACTS = read_problem(
    Source("essai", "section: disque(1 mm)\nquestions: [caractéristiques]", "essai.yaml")
).facts


def made(shape, *sizes):
    return shape(*map(sp.S, sizes))


def field_in(section, **efforts):
    efforts = {effort: sp.S(value) for effort, value in efforts.items()}
    needed = normal.properties_needed(section, efforts)
    return normal.field(efforts, **{what: getattr(section, what) for what in needed})


def peak_of(section, field):
    points = normal.extreme_points(section, Outline(section.parts, float).corners, field.steepest())
    return max(abs(float(field.at(y - section.y_G, z - section.z_G))) for y, z in points)


def test_a_positive_moment_compresses_the_top_fibre():
    field = field_in(made(shapes.rectangle, 30, 60), Mfz=10**6)
    assert field.at(sp.S(30), sp.S(0)) == -sp.Rational(6 * 10**6, 30 * 60**2)


def test_a_load_on_the_edge_of_the_kern_puts_the_neutral_axis_on_the_far_side():
    field = field_in(made(shapes.rectangle, 30, 60), N=-1800, Mfz=1800 * 60 // 6)
    assert field.neutral_axis() == normal.NeutralAxis("y", 0, -30)
    assert field.at(sp.S(30), sp.S(0)) == -2


def test_the_neutral_axis_of_biaxial_bending_leans_by_the_ratio_of_the_inertias():
    section = made(shapes.rectangle, 30, 60)
    assert field_in(section, Mfy=5, Mfz=5).neutral_axis() == normal.NeutralAxis("y", 4, 0)
    assert field_in(section, Mfy=5).neutral_axis() == normal.NeutralAxis("z", 0, 0)
    assert field_in(section, N=5).neutral_axis() is None


def test_the_field_of_an_angle_bar_gives_back_its_efforts():
    section = made(shapes.angle, 40, 20, 4)
    y, z = sp.symbols("y z")
    stress = field_in(section, N=7, Mfy=300, Mfz=-500).at(y - section.y_G, z - section.z_G)

    def integral(density):
        legs = (((y, 0, 4), (z, 0, 40)), ((y, 4, 20), (z, 0, 4)))
        return sum(sp.integrate(sp.expand(density), *leg) for leg in legs)

    levers = (1, z - section.z_G, section.y_G - y)
    assert [integral(stress * lever) for lever in levers] == [7, 300, -500]


def test_two_moments_add_up_at_a_corner_and_as_vectors_on_a_rim():
    bar, shaft = made(shapes.rectangle, 30, 60), made(shapes.disc, 40)
    efforts = {"Mfy": sp.S(3000), "Mfz": sp.S(4000)}
    assert peak_of(bar, field_in(bar, **efforts)) == pytest.approx(3000 / 9000 + 4000 / 18000)
    on_rim = 32 * 5000 / (math.pi * 40**3)
    assert peak_of(shaft, field_in(shaft, **efforts)) == pytest.approx(on_rim)
    moment = normal.resultant_moment(efforts)
    assert float(normal.peak_in_round(shaft, moment, shaft.Igz)) == pytest.approx(on_rim)
    assert normal.steepest_in_round(efforts, moment) == (sp.Rational(-4, 5), sp.Rational(3, 5))


def test_shear_is_parabolic_in_a_rectangle():
    section = made(shapes.rectangle, 30, 60)
    peak = shear.peak_over_mean(section, "parabolique") / section.S
    for level in (0, 10, 30):
        beyond = sp.Rational(30 * (30**2 - level**2), 2)
        assert shear.parabolic(peak, sp.S(level), sp.S(30)) == shear.jourawski(beyond, section.Igz, 30)
    assert peak == sp.Rational(3, 2 * 1800)


def test_the_most_sheared_cut_of_a_tee_with_a_heavy_flange_is_under_it():
    heavy, light = made(shapes.tee, 100, 30, 10, 20), made(shapes.tee, 40, 100, 10, 10)
    assert shear.is_centred_in_flange(heavy, FACTS) is True
    assert shear.is_centred_in_flange(light, FACTS) is False
    flange = 100 * 20 * (20 - sp.Rational(2000 * 20 + 100 * 5, 2100))
    assert shear.tee_moment(heavy, heavy.y_G, is_under_flange=True) == flange
    assert not shear.is_pointwise(heavy, "parabolique")


@pytest.mark.parametrize(
    ("section", "law", "constant", "expected"),
    [
        (made(shapes.disc, 40), "round", math.pi * 40**4 / 32, 16 / (math.pi * 40**3)),
        (made(shapes.rectangle, 40, 20), "rectangle", 0.246, 1 / (0.246 * 40 * 20**2)),
        (made(shapes.box, 42, 22, 2), "closed", 40 * 20, 1 / (2 * 800 * 2)),
        (made(shapes.tee, 60, 46, 3, 6), "open", 4680, 3 * 6 / (60 * 6**3 + 40 * 3**3)),
    ],
)
def test_each_shape_has_its_law_of_torsion(section, law, constant, expected):
    assert torsion.law_of(section, FACTS) == law
    assert float(torsion.peak_per_torque(section, sp.S(constant), FACTS)) == pytest.approx(expected)
    assert float(1 / torsion.modulus(section, FACTS)) == pytest.approx(expected)


def test_torsion_turns_from_y_towards_z():
    assert torsion.at_point(sp.S(10), sp.S(2), sp.S(3), sp.S(0)) == (0, 15)
    assert torsion.at_point(sp.S(10), sp.S(2), sp.S(0), sp.S(3)) == (-15, 0)


def test_a_shaft_in_bending_and_torsion_has_its_ideal_moment():
    shaft = made(shapes.disc, 40)
    formulas = terms.terms_of(shaft, {"Mfz": sp.S(3000), "Mt": sp.S(4000)}, {}, "moyenne", FACTS)
    spots = tuple(tuple(map(float, spot)) for spot in terms.extremities(shaft, []))
    found = Stresses(*map(float, formulas), spots)
    assert found.peak("Tresca") == pytest.approx(32 * 5000 / (math.pi * 40**3))
    assert stresses.equivalent("von Mises", sp.S(1), sp.S(1)) == 2


def test_the_worst_point_of_a_rim_leaves_the_axis_only_if_that_matters():
    def rim(degrees):
        slopes = 100 * math.cos(math.radians(degrees)), 100 * math.sin(math.radians(degrees))
        return Stresses(10, *slopes, 0, 0, 20, 0, ((0, 0, 1),), "moyenne")

    assert rim(30).usual_angle("equivalent", 0.005) == 30
    assert rim(92).usual_angle("equivalent", 0.005) == 90
    assert rim(92.4).worst_angle("equivalent") == pytest.approx(92.4, abs=2e-3)


def test_an_equal_angle_bar_has_its_principal_axes_on_the_diagonals():
    section = made(shapes.angle, 30, 30, 10)
    centre = {"y": section.y_G, "z": section.z_G}
    assert moments.first_moment(section, "y") == 300 * 5 + 200 * 20
    Igz, Igy, Igyz = (
        sum(share.own + share.moved for share in moments.shares(section, what, centre, sp.expand))
        for what in ("Igz", "Igy", "Igyz")
    )
    assert (Igz, Igy, Igyz) == (sp.Rational(108500, 3), sp.Rational(108500, 3), -18000)
    assert moments.principal_moments(Igz, Igy, Igyz) == (Igz + 18000, Igz - 18000)
    assert struts.least_inertia(float(Igz), float(Igy), -18000, 500) == pytest.approx(108500 / 3 - 18000)


def test_the_product_of_inertia_vanishes_about_the_principal_axes():
    turn = 2 * float(moments.principal_angle(sp.S(6150), sp.S(36230), sp.S(-8229)))
    assert (6150 - 36230) / 2 * math.sin(turn) - 8229 * math.cos(turn) == pytest.approx(0, abs=1e-6)


def test_a_strut_is_flagged_from_half_of_eulers_load():
    inertia = struts.least_inertia(None, None, None, math.pi * 10**2)
    assert inertia == pytest.approx(math.pi * 20**4 / 64)
    assert struts.may_buckle(8200, 210000, inertia, 1000)  # Euler's load is 16 278 N
    assert not struts.may_buckle(8100, 210000, inertia, 1000)
