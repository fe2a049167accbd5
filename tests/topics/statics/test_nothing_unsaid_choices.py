"""`méthode`, `inconnues hyperstatiques` and `isoler` are followed, or the sheet says why not."""

import pytest

from tests.support.mechanisms import isolated, steps
from tests.support.solving import assert_key, refusal, solve
from tests.support.stating import BENDING, EI, file, said

PROPPED = "A: encastrement, B: appui simple"
SIMPLE = "A: articulation, B: appui simple"


def beam(questions, joints=PROPPED, more="", stiffness=BENDING):
    points = "A: (0 ; 0), M: (L/2 ; 0), B: (L ; 0)"
    load = "{sur: A B, répartie: (0 ; -q)}"
    return file(points, f"{{ligne: A M B, {stiffness}}}", joints, load, questions, more)


def ladder(questions):
    return file(
        "A: (-a ; 0), B: (a ; 0), H: (0 ; L), G: (-a/2 ; L/2), K: (a/2 ; L/2)",
        "",
        "A: pivot, B: pivot, H: {type: pivot, entre: droite et gauche}",
        "{en: G, force: (0 ; -F)}, {en: K, force: (0 ; -P)}",
        questions,
        "solides: {gauche: A G H, droite: B K H}",
    )


def released(derivation):
    return [[unknown.name for unknown in step["redundant"]] for step in steps(derivation, "statics.release")]


@pytest.mark.parametrize(
    "questions",
    [
        "hyperstatisme, {étapes: réactions, méthode: Ménabréa, inconnues hyperstatiques: N_A}",
        "{étapes: hyperstatisme, méthode: Ménabréa, inconnues hyperstatiques: N_A}, réactions",
        "{étapes: hyperstatisme, méthode: Ménabréa}, {étapes: cohésion, inconnues hyperstatiques: N_A}",
    ],
)
def test_a_choice_is_followed_by_the_question_that_solves(questions):
    derivation = solve(beam(questions))
    assert released(derivation) == [["N_A"]]
    assert steps(derivation, "hyperstatics.menabrea")
    assert "Remarque" not in said(derivation)
    assert_key(derivation, {"Y_B": (1500, "N"), "N_A": (2000, "N·m")})  # 3qL/8 and qL²/8


def test_a_later_choice_replaces_an_announced_one_and_says_so():
    first = "{étapes: hyperstatisme, inconnues hyperstatiques: N_A}"
    derivation = solve(beam(first + ", {étapes: réactions, inconnues hyperstatiques: Y_A}"))
    assert released(derivation) == [["Y_A"]]
    assert "remplacent" in said(derivation, 2)


def test_each_case_follows_the_choice_or_says_why_not():
    cases = f"cas: {{un: {{}}, deux: {{liaisons: {{{SIMPLE}}}}}}}"
    question = "hyperstatisme, {étapes: réactions, méthode: Ménabréa, inconnues hyperstatiques: N_A}"
    derivation = solve(beam(question, more=cases))
    assert released(derivation) == [["N_A_un"]]
    assert (
        "Dans le cas deux, on n'utilise pas le théorème de Ménabréa : la structure est isostatique"
        in said(derivation)
    )
    assert "cas un" not in said(derivation)


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        (beam("réactions, {étapes: cohésion, méthode: Ménabréa}"), "déjà été levé par une autre méthode"),
        (beam("réactions, {étapes: cohésion, inconnues hyperstatiques: N_A}"), "avec d'autres inconnues"),
        (beam("{étapes: réactions, méthode: Ménabréa}", SIMPLE), "la structure est isostatique"),
        (beam("{calculer: {f: v(M)}, méthode: Ménabréa}", SIMPLE), "la structure est isostatique"),
        (beam("{calculer: {R: q*L}, méthode: Castigliano}"), "aucun calcul de cette question"),
        (beam("{étapes: déformée, méthode: Castigliano}"), "pas par le théorème de Castigliano"),
        (beam("{calculer: {f: min(v)}, méthode: charge unitaire}", SIMPLE), "pas par la méthode de la"),
        (beam("déformée, {calculer: {f: v(AM ; a)}, méthode: Castigliano}"), "pas par le théorème de"),
        (
            beam("{étapes: réactions, méthode: intégration}", stiffness="module: E"),
            "pas ici la double intégration",
        ),
        (
            beam("{étapes: hyperstatisme, méthode: intégration}, réactions", stiffness="module: E"),
            "on remplace",
        ),
        (ladder("réactions, {isoler: ensemble, étapes: réactions}"), "les équilibres ont déjà été écrits"),
        (ladder("{isoler: ensemble, étapes: hyperstatisme}"), "aucun calcul de cette question"),
        (ladder("{isoler: ensemble, réactions: résultats}"), "seuls les résultats"),
        (ladder("{isoler: ensemble ; droite ; ensemble ; gauche, étapes: réactions}"), "inutile d'isoler"),
    ],
)
def test_a_choice_without_effect_is_remarked_on_at_any_detail(text, remark):
    assert said(solve(text + "notation: {détail: résultats}\n")).count(remark) == 1


def test_an_order_of_isolation_is_followed_after_a_count():
    derivation = solve(ladder("hyperstatisme, {isoler: ensemble ; droite, étapes: réactions}"))
    assert isolated(derivation)[:2] == [["gauche", "droite"], ["droite"]]
    assert "Remarque" not in said(derivation)


def test_a_known_displacement_is_found_again_by_the_method_asked():
    again = "{calculer: {g: v(M)}, méthode: Castigliano}"
    derivation = solve(beam(f"{{calculer: {{f: v(M)}}}}, {again}, {again.replace('g:', 'h:')}", SIMPLE))
    assert "Castigliano" in said(derivation, 2)
    assert len(steps(derivation, "energy.displacement")) == 1
    assert_key(derivation, {"g": (-5 * 1000 * 4**4 / (384 * EI), "m")})


def test_an_unknown_that_statics_fixes_is_refused():
    error = refusal(beam("hyperstatisme, {étapes: réactions, inconnues hyperstatiques: X_A}"))
    assert "La statique fixe X_A" in error.cause
