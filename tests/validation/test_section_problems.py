"""The problems on section properties, against values computed apart from the engine."""

import pytest

from tests.support.changed_data import assert_follows, assert_reported
from tests.support.solving import assert_key, solve

MM4 = "mm4"


def test_sections_quadratiques():
    assert_reported("sections-quadratiques", {"I0_1": (1573, MM4), "Igz_2": (2334, MM4), "Igy_3": (213, MM4)})


def test_sections_quadratiques_follows_its_data():
    def key(d):
        return {"I0_1": d.Igy_1 + d.Igz_1, "Igz_2": d.I0_2 - d.Igy_2, "Igy_3": d.I0_3 - d.Igz_3}

    assert_follows("sections-quadratiques", key)


@pytest.mark.parametrize(("values", "leads"), [({}, [1, 1, -1]), ({"Igy_1": "2000 mm4"}, [-1, 1, -1])])
def test_sections_quadratiques_names_the_strong_axis(values, leads):
    steps = solve("sections-quadratiques", **values).answers[1].steps
    assert [step.fields["lead"] for step in steps if "lead" in step.fields] == leads


def test_profile_hea():
    expected = {
        "S": (1436, "mm2"),
        "Igz": (2192290, MM4),
        "Igy": (917161, MM4),
        "ecart_Igz": (0.0749824, "1"),
        "ecart_Igy": (0.00308632, "1"),
    }
    assert_reported("profile-hea", expected)


def test_profile_hea_follows_its_data():
    def key(d):
        strong = (d.b * d.h**3 - (d.b - d.t_w) * (d.h - 2 * d.t_f) ** 3) / 12
        weak = (2 * d.t_f * d.b**3 + (d.h - 2 * d.t_f) * d.t_w**3) / 12
        return {
            "S": 2 * d.b * d.t_f + d.t_w * (d.h - 2 * d.t_f),
            "Igz": strong,
            "Igy": weak,
            "ecart_Igz": 1 - strong / d.Igz_cat,
            "ecart_Igy": 1 - weak / d.Igy_cat,
        }

    assert_follows("profile-hea", key, {"profilé": "IPE 200"})
    assert_key(solve("profile-hea", profilé="IPE 200"), {"S": (2 * 100 * 8.5 + 5.6 * 183, "mm2")})
