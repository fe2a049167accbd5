"""The stress steps on small structures whose answers are known by hand, and on input that must be refused."""

from math import hypot, pi, sqrt

import pytest

from symrdm.render import blocks
from symrdm.render.report import report
from symrdm.render.sheets import Sheets
from tests.support.changed_data import verdicts
from tests.support.scenes import collisions
from tests.support.solving import assert_forms, assert_key, refusal, solve

MPA = "MPa"
DATA = "données: {F: 1 kN, L: 1 m, D: 40 mm, b: 30 mm, h: 60 mm, C: 500 N.m, Re: 235 MPa, acier: S235, p: IPN 120}"
LITERAL = (
    "données: {F: littéral en N, L: littéral en m, D: littéral en m, b: littéral en m, h: littéral en m}"
)
TIP = "{en: C, force: (0 ; -F ; 0)}"


def cantilever(first, questions, second=None, loads=TIP, data=DATA, more=""):
    return f"""{data}
points: {{A: (0 ; 0 ; 0), B: (L/2 ; 0 ; 0), C: (L ; 0 ; 0)}}
poutres:
  - {{ligne: A B, section: {first}{more}}}
  - {{ligne: B C, section: {second or first}{more}}}
liaisons: {{A: encastrement}}
charges: [{loads}]
questions: [{questions}]
"""


def lone(section, questions, data=DATA):
    return f"{data}\nsection: {section}\nquestions: [{questions}]\n"


def bending(moment, diameter):
    return 32 * moment / (pi * diameter**3)


def test_a_stepped_shaft_is_judged_at_its_shoulder():
    derivation = solve(cantilever("disque(2*D)", "contrainte normale", "disque(D)"))
    assert_key(derivation, {"sigma_max": (bending(5e5, 40), MPA)})


def test_a_point_between_two_sections_means_the_weaker():
    derivation = solve(cantilever("disque(2*D)", "{contrainte normale: B}", "disque(D)"))
    assert_key(derivation, {"sigma_max": (bending(5e5, 40), MPA)})


def test_a_tapered_beam_peaks_between_its_ends():
    derivation = solve(cantilever("rectangle(b ; h*(3 - 2*x/L))", "contrainte normale"))
    assert_key(derivation, {"sigma_max": (6 * 5e5 / (30 * 120**2), MPA)})


def test_a_small_moment_about_the_weak_axis_governs():
    loads = "{en: C, couple: (0 ; C ; 0)}, {en: B, couple: (0 ; -C ; 2*C)}"
    derivation = solve(cantilever("p", "contrainte normale", loads=loads))
    assert_key(derivation, {"sigma_max": (5e5 * 29 / 21.5e4, MPA)})


def test_each_criterion_has_its_own_worst_section():
    loads = "{en: C, couple: (1.1*C ; 0 ; 0)}, {en: B, couple: (-1.1*C ; 0 ; C)}"
    derivation = solve(cantilever("disque(D)", "{contrainte équivalente: von Mises et Tresca}", loads=loads))
    assert_key(derivation, {"sigma_VM": (bending(5e5, 40), MPA), "sigma_Tresca": (bending(5.5e5, 40), MPA)})


def test_an_open_diameter_does_not_hide_the_worst_section():
    loads = "{en: C, couple: (2*C ; 0 ; 0)}, {en: B, couple: (-2*C ; 0 ; C)}"
    data = DATA.replace("D: 40 mm", "D: littéral en mm")
    derivation = solve(cantilever("disque(D)", "{contrainte équivalente: Tresca}", loads=loads, data=data))
    assert_forms(derivation, {"sigma_Tresca": "64*C/(pi*D**3)"})


def test_literal_loads_that_leave_the_section_open_are_said_to():
    loads = "{en: C, couple: (F*b ; 0 ; 0)}, {en: B, couple: (-F*b ; 0 ; F*h)}"
    derivation = solve(cantilever("disque(D)", "contrainte équivalente", loads=loads, data=LITERAL))
    assert "stresses.presumed" in [step.kind for step in derivation.answers[0].steps]


SPAN = f"""{DATA}
points: {{A: (0 ; 0), B: (L ; 0)}}
poutres: [{{ligne: A B, section: rectangle(b ; h)}}]
liaisons: {{A: articulation, B: appui simple}}
charges: [{{sur: A B, répartie: (0 ; -F/L)}}]
questions:
"""


def test_shear_peaks_at_a_support_and_bending_in_the_middle():
    derivation = solve(SPAN + "- contrainte équivalente\n- contrainte de cisaillement: parabolique")
    assert_key(derivation, {"sigma_VM": (125e3 * 6 / (30 * 60**2), MPA), "tau_T": (1.5 * 500 / 1800, MPA)})


def test_a_stress_along_a_segment_is_a_function_of_x():
    assert_forms(solve(SPAN + "- contrainte normale: AB"), {"sigma_max": "3*F*x*(L - x)/(L*b*h**2)"})


def test_a_second_section_gives_its_name_to_the_result():
    derivation = solve(cantilever("disque(D)", "contrainte normale, {contrainte normale: B}"))
    assert_key(derivation, {"sigma_max": (bending(1e6, 40), MPA), "sigma_max_B": (bending(5e5, 40), MPA)})


def test_the_most_stressed_bar_of_a_truss():
    derivation = solve(f"""{DATA}
points: {{A: (0 ; 0), B: (0 ; L), C: (L ; 0)}}
barres: [{{ligne: A C, section: disque(D/4)}}, {{ligne: B C, section: cornière(b ; b ; 3 mm)}}]
liaisons: {{A: articulation, B: articulation}}
charges: [{{en: C, force: (0 ; -F)}}]
questions: [contrainte normale]""")
    assert_key(derivation, {"sigma_max": (1000 / (25 * pi), MPA)})


@pytest.mark.parametrize(
    ("section", "form"),
    [
        ("disque(D)", "32*F*L/(pi*D**3)"),
        ("rectangle(b ; h)", "6*F*L/(b*h**2)"),
        ("anneau(D ; b)", "32*F*L*D/(pi*(D**4 - b**4))"),
        ("I(b ; h ; D ; D)", "6*F*L*h/(b*h**3 - (b - D)*(h - 2*D)**3)"),
    ],
)
def test_literal_data_give_closed_forms(section, form):
    assert_forms(solve(cantilever(section, "contrainte normale", data=LITERAL)), {"sigma_max": form})


def test_a_tilted_beam_and_a_tilted_study_agree():
    expected = {"sigma_max": (1e6 * (6 * sqrt(3) / 2 / (30 * 60**2) + 6 * 0.5 / (60 * 30**2)), MPA)}
    assert_key(
        solve(cantilever("rectangle(b ; h)", "contrainte normale", more=", inclinaison: 30°")), expected
    )
    assert_key(solve(cantilever("rectangle(b ; h)", "{contrainte normale: {inclinaison: 30°}}")), expected)


def test_an_eccentric_load_moves_the_neutral_axis():
    derivation = solve(lone("rectangle(b ; h)", "{axe neutre: {efforts: {N: -F, Mfz: F*h/6}}}"))
    # At the edge of the kern, the neutral axis touches the far side.
    assert_key(derivation, {"y_neutre": (-30, "mm"), "sigma_max": (2000 / 1800, MPA), "N": (-1000, "N")})


def test_each_loading_has_its_own_concentration_factor():
    options = "{efforts: {N: F, Mt: C}, Kt: {traction: 2, torsion: 1.5}}"
    sigma, tau = 2 * 1000 / (400 * pi), 1.5 * bending(5e5, 40) / 2
    derivation = solve(lone("disque(D)", f"{{contrainte équivalente: {options}}}"))
    assert_key(derivation, {"sigma_VM": (hypot(sigma, sqrt(3) * tau), MPA)})


def test_parabolic_shear_at_named_points():
    points = "{1: y = 0 ; z = 0, 2: y = h/4 ; z = 0, 3: y = h/2 ; z = b/2}"
    step = f"{{contrainte de cisaillement: {{modèle: parabolique, efforts: {{Ty: F}}, points: {points}}}}}"
    peak = 1.5 * 1000 / 1800
    expected = {"tau_1": (peak, MPA), "tau_2": (0.75 * peak, MPA), "tau_3": (0, MPA)}
    assert_key(solve(lone("rectangle(b ; h)", step)), expected)


def test_a_disc_in_parabolic_shear():
    step = "{contrainte de cisaillement: {modèle: parabolique, efforts: {Ty: 3*F, Tz: -4*F}}}"
    assert_key(solve(lone("disque(D)", step)), {"tau_T": (4 / 3 * 5000 / (400 * pi), MPA)})


def test_data_hold_a_profile_and_a_material():
    text = cantilever("p", "{résistance: {sécurité: 2}}, {calculer: v(C)}", more=", matériau: acier")
    assert_key(solve(text), {"v(C)": (-1e12 / (3 * 210e3 * 328e4), "mm"), "sigma_adm": (117.5, MPA)})
    assert verdicts(solve(text, p="IPN 80", F="3 kN")) == [False]
    assert verdicts(solve(text, p="IPN 80", F="3 kN", acier="S355")) == [True]
    assert report(solve(text, p="ipe140"))["data"]["p"]["designation"] == "IPE 140"


def test_an_angle_bar_has_stresses_but_no_deflection():
    angle, more = "cornière(40 mm ; 20 mm ; 4 mm)", ", module: 210 GPa"
    slopes = (36230.1 * 15.143 - 8228.6 * 10.857) / (6150.1 * 36230.1 - 8228.6**2)
    assert_key(
        solve(cantilever(angle, "contrainte normale", more=more)), {"sigma_max": (1e6 * slopes, MPA)}, 1e-4
    )
    assert "pas principaux" in refusal(cantilever(angle, "{calculer: v(C)}", more=more)).cause


def normal(options):
    return f"{{contrainte normale: {{efforts: {{Mfz: C}}, {options}}}}}"


def shear(model, efforts="Ty: F"):
    return f"{{contrainte de cisaillement: {{modèle: {model}, efforts: {{{efforts}}}}}}}"


WHOLE = "{ajouter: rectangle(b ; h)}"
REFUSALS = {
    "inconnue": lone("losange(b ; h)", "caractéristiques"),
    "nombre de cotes": lone("I(b ; h)", "caractéristiques"),
    "trop épaisse": lone("tube(D ; b)", "caractéristiques"),
    "il faut ici une longueur": lone("disque(F)", "caractéristiques"),
    "IPN 125": lone("IPN 125", "caractéristiques"),
    "profilé « acier »": lone("acier", "caractéristiques"),
    "se recouvrent": lone(f"[{WHOLE}, {{ajouter: disque(b), centre: y = h/2 ; z = 0}}]", "caractéristiques"),
    "déborde": lone(f"[{WHOLE}, {{retirer: disque(D)}}]", "caractéristiques"),
    "reste pas de matière": lone(f"[{WHOLE}, {{retirer: rectangle(b ; h)}}]", "caractéristiques"),
    "ne place pas": lone("[{ajouter: disque(D), centre: (0 ; b)}]", "caractéristiques"),
    "par son coin": lone("[{ajouter: disque(D), coin: y = 0 ; z = 0}]", "caractéristiques"),
    "ne dépasse pas Igz": lone("{I0: b^4, Igz: h^4}", "caractéristiques"),
    "ne donne pas « Ry »": lone("disque(D)", "caractéristiques", "données: {D: 4 mm, R: Ry(S235)}"),
    "aucune section": f"{DATA}\nquestions: [caractéristiques]",
    "Aucun effort": lone("disque(D)", "contrainte normale"),
    "quelle section": f"{DATA}\nquestions: [{normal('indice: 1')}]",
    "il faut ici un moment": lone("disque(D)", "{contrainte normale: {efforts: {Mfz: F}}}"),
    "fibre extrême": lone("{Igz: b^4}", normal("indice: 1")),
    "demande « Igz »": lone("{S: b^2, y_max: b}", normal("indice: 1")),
    "hors de la matière": lone("tube(D ; 2 mm)", normal("points: {1: y = 0 ; z = 0}")),
    "pas une sollicitation": lone("disque(D)", normal("négliger: le vent")),
    "au moins 1": lone("disque(D)", normal("Kt: 0.5")),
    "pas un indice": lone("disque(D)", normal("indice: a $b")),
    "soit donnés": cantilever("disque(D)", normal("en: B")),
    "ne désigne pas": cantilever("disque(D)", "{contrainte normale: Z}"),
    "autres hypothèses": cantilever("disque(D)", "contrainte normale, {contrainte normale: {Kt: 2}}"),
    "données littérales": cantilever("disque(D)", "contrainte normale", "disque(b)", data=LITERAL),
    "ne convient pas": lone("disque(D)", shear("âme")),
    "parallèle à l'âme": lone("p", shear("âme", "Tz: F")),
    "« limite »": cantilever("disque(D)", "résistance"),
    "Rankine": cantilever("disque(D)", "{contrainte équivalente: Rankine}"),
    "serait infini": cantilever(
        "disque(D)", "{coefficient de sécurité: {limite: Re, négliger: flexion et Ty}}"
    ),
    "matériau « S999 »": cantilever("disque(D)", "réactions", more=", matériau: S999"),
    "avec « matériau »": cantilever("disque(D)", "réactions", more=", matériau: acier, module: Re"),
}


@pytest.mark.parametrize("words", REFUSALS)
def test_refusals_say_why_and_where(words):
    fault = refusal(REFUSALS[words]).faults[0]
    assert words in fault.cause
    assert fault.line
    assert fault.mend


@pytest.mark.parametrize(
    ("name", "value"), [("p", "S235"), ("p", "IPN 125"), ("acier", "3 mm"), ("D", "IPN 80")]
)
def test_a_datum_keeps_its_kind(name, value):
    assert value in refusal(lone("p", "caractéristiques"), **{name: value}).cause


@pytest.mark.parametrize("data", [DATA, LITERAL])
@pytest.mark.parametrize(
    "section",
    [
        *(
            "disque(D)",
            "tube(D ; D/9)",
            "anneau(D ; b)",
            "rectangle(b ; h)",
            "tube carré(h ; b/9)",
            "IPE 600",
        ),
        *(f"{letter}(b ; h ; D/9 ; D/7)" for letter in "ITU"),
        "cornière(b ; h ; D/9)",
    ],
)
def test_no_label_touches_another_or_a_line(section, data):
    step = (
        "{contrainte normale: {efforts: {Mfz: F*L}, inclinaison: 20°}}" if data == DATA else "moment polaire"
    )
    document = Sheets(solve(lone(section, f"centre de gravité, axes principaux, {step}", data))).corrige()
    scenes = [block.scene for block in document.blocks if isinstance(block, blocks.Figure)]
    assert scenes
    assert [problem for scene in scenes for problem in collisions(scene)] == []
