"""An extremum follows a slip into a bar, and along the global axes. Each sheet was worked by hand."""

from tests.support.sheets import assert_sheet

TRUSS = """titre: Ferme
données: {F: 10 kN, a: 2 m, h: 1500 mm}
points: {A: (0 ; 0), B: (2*a ; 0), C: (a ; h)}
barres: [{ligne: A B ; A C ; B C}]
liaisons: {A: articulation, B: appui simple}
charges: [{en: C, force: (0 ; -F)}]
questions:
  - efforts dans les barres
  - calculer: {T: max(N)}
"""
GALLOWS = """titre: Potence
données: {F: 1 kN, L: 2 m, h: 3 m, E: 200 GPa, I: 9e6 mm4}
points: {A: (0 ; 0), B: (0 ; h), C: (L ; h)}
poutres: [{ligne: A B C, section: {Igz: I}, module: E}]
liaisons: {A: encastrement}
charges: [{en: B, force: (F ; 0)}]
questions:
  - déformée
  - calculer: {d: max(u)}
"""


def test_another_bar_becomes_the_most_stretched():
    assert_sheet(TRUSS, "N_AC = 8,33 kN # wrong ?\nT = 8,33 kN # carried")


def test_a_post_bends_along_global_x():
    assert_sheet(GALLOWS, "v(AB) = -F x^2 (3h - 2x)/(E I) # wrong ?\nd = 15 mm # carried")
