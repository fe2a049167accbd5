titre: Portique à deux articulations
chapitre: Structures hyperstatiques, portiques, treillis et arcs
énoncé: |
  Un portique de hangar est articulé à ses deux pieds. Le vent exerce une force horizontale $F$ en tête de
  poteau. Poteaux et traverse ont la même section, et l'on ne tient compte que de leur flexion.
données:
  F: 8 kN ; Force du vent
  h: 4 m ; Hauteur
  L: 6 m ; Portée
  E: 210 GPa ; Module de Young
  I: 5790 cm⁴ ; Moment quadratique
points:
  A: (0 ; 0)
  B: (0 ; h)
  C: (L ; h)
  D: (L ; 0)
poutres:
  - ligne: A B C D
    section: {Igz: I}
    module: E
liaisons:
  A: articulation
  D: articulation
charges:
  - en: B
    description: action du vent
    force: (F ; 0)
questions:
  - énoncé: Déterminer les actions de liaison par le théorème de Ménabréa.
    méthode: Ménabréa
    inconnue hyperstatique: X_D
    étapes: réactions
  - cohésion
  - diagrammes
  - énoncé: Calculer le déplacement horizontal de la traverse.
    calculer:
      u_B: u(B)
variantes:
  F: de 4 kN à 15 kN par 1 kN
  h: de 3 m à 5 m par 0,25 m
  L: de 5,5 m à 9 m par 0,5 m
