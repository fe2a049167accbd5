# Les figures de la source sont perdues.
# Données retrouvées dans ses calculs : les positions, les cotes du tube, de la goupille et de la chape, les deux
# hauteurs du levier ; b, t_w et t_f sont déduits de ses deux moments quadratiques et de l'aire de l'âme.
# Données supposées : la longueur L_5 de la biellette (sans effet sur les résultats) et la marge s_f au flambage.
# Comme dans la source, la limite en cisaillement vaut 0,6 Re et chaque rivet n'a qu'une section cisaillée.
titre: Commande de direction d'un avion
chapitre: Études de cas
source: Étude de cas « Élément de commande de direction ». Les cotes sont retrouvées dans ses calculs ; $L_5$ et $s_f$ sont supposées.
énoncé: |
  Les pédales du pilote orientent la gouverne de direction par l'intermédiaire d'un tube vertical, guidé en A et en B
  par deux roulements à rotule. Deux leviers sont goupillés sur ce tube. Le levier double, en C, est poussé par l'une
  ou l'autre de deux biellettes, en E ou en F. Le levier simple, en D, entraîne en H la bielle de la gouverne.
  Biellettes et bielle sont rotulées aux deux bouts et restent parallèles à $\vec{x}$. Les poids sont négligés.

  La goupille et l'axe de la chape sont en acier 36 NiCrMo 16, les autres pièces en alliage d'aluminium EN AW-2017.
  La pression de matage admise vaut $1{,}15\,R_e$ pour un ajustement serré et $0{,}88\,R_e$ pour un ajustement libre.
données:
  F: 6750 N ; Poussée d'une biellette
  z_A: 488 mm ; Hauteur du palier A
  z_C: 444 mm ; Hauteur du levier double
  z_D: 44 mm ; Hauteur du levier simple
  r_E: 80 mm ; Bras du levier double
  r_H: 120 mm ; Bras du levier simple
  phi: 60° ; Angle des leviers avec la bielle, en butée
  L_5: 300 mm ; Longueur d'une biellette
  L_7: 1100 mm ; Longueur de la bielle
  E: 70000 MPa ; Module de Young de l'aluminium
  nu: 0,3 ; Coefficient de Poisson
  Re: 295 MPa ; Limite élastique de l'aluminium
  Re_a: 800 MPa ; Limite élastique de l'acier
  eta: 0,6 ; Rapport des limites en cisaillement et en traction
  Reg: eta*Re ; Limite en cisaillement de l'aluminium
  Reg_a: eta*Re_a ; Limite en cisaillement de l'acier
  x_1: 35 mm ; Abscisse de la section 1 du levier
  x_2: 99 mm ; Abscisse de la section 2 du levier
  h_1: 56,72 mm ; Hauteur de la section 1
  h_2: 42,78 mm ; Hauteur de la section 2
  b: 11 mm ; Largeur des semelles du levier
  t_w: 3 mm ; Épaisseur de l'âme
  t_f: 3,02 mm ; Épaisseur des semelles
  D: 50 mm ; Diamètre extérieur du tube vertical
  d: 46 mm ; Diamètre intérieur du tube vertical
  e_t: (D - d)/2 ; Épaisseur du tube vertical
  d_g: 8 mm ; Diamètre de la goupille
  d_a: 8 mm ; Diamètre de l'axe de la chape
  R_j: 11,94 mm ; Rayon d'une joue
  e_j: 3,6 mm ; Épaisseur d'une joue
  K_t: 2 ; Concentration de contrainte dans une joue
  D_7: 25 mm ; Diamètre extérieur de la bielle
  s_f: 1,2 ; Marge souhaitée au flambage
  F_H: à déterminer en N ; Effort de la bielle sur le levier simple
  X_7: inconnue en N ; Action de la bielle suivant $\vec{x}$, en butée
  e_7: à déterminer en mm ; Épaisseur du tube de la bielle
  D_r: à déterminer en mm ; Diamètre extérieur d'un rivet
  e_r: à déterminer en mm ; Épaisseur d'un rivet
hypothèses:
  - e_7 < D_7/2
  - e_r < D_r/2
cas:
  M:
    titre: le mécanisme en position neutre
    points:
      B: (0 ; 0 ; 0)
      D: (0 ; 0 ; z_D)
      C: (0 ; 0 ; z_C)
      A: (0 ; 0 ; z_A)
      E: (0 ; r_E ; z_C)
      F: (0 ; -r_E ; z_C)
      H: (0 ; -r_H ; z_D)
      P: (-L_5 ; r_E ; z_C)
      K: (-L_7 ; -r_H ; z_D)
    poutres:
      - {ligne: B D C A, solide: commande}
      - {ligne: F C E, solide: commande}
      - {ligne: D H, solide: commande}
    solides:
      biellette: P E
      bielle: K H
    liaisons:
      A: linéaire annulaire d'axe z
      B: rotule
      E: {type: rotule, entre: biellette et commande}
      H: {type: rotule, entre: bielle et commande}
      K: rotule
    charges:
      - {en: P, force: (F ; 0 ; 0)}
  I:
    titre: la première butée, vue de dessus
    points:
      D: (0 ; 0)
      F: (r_E*cos(phi) ; -r_E*sin(phi))
      H: (r_H*cos(phi) ; -r_H*sin(phi))
    solides:
      commande: F D H
    liaisons:
      D: pivot
    charges:
      - {en: F, force: (F ; 0)}
      - {en: H, force: (X_7 ; 0)}
  II:
    titre: la seconde butée, vue de dessus
    points:
      D: (0 ; 0)
      E: (r_E*cos(phi) ; r_E*sin(phi))
      H: (-r_H*cos(phi) ; -r_H*sin(phi))
    poutres:
      - ligne: D H
        solide: commande
        section: I(b ; h_1 ; t_w ; t_f)
    liaisons:
      D: pivot
    charges:
      - {en: E, force: (F ; 0), liée à: D}
      - {en: H, force: (X_7 ; 0)}
  L:
    titre: le levier simple, encastré sur le tube
    points:
      D: (0 ; 0)
      H: (0 ; -r_H)
    poutres:
      - ligne: D H
        section: I(b ; h_2 ; t_w ; t_f)
        module: E
    liaisons:
      D: encastrement
    charges:
      - {en: H, force: (F_H ; 0)}
  T:
    titre: le tube vertical
    points:
      B: (0 ; 0 ; 0)
      D: (0 ; 0 ; z_D)
      C: (0 ; 0 ; z_C)
      A: (0 ; 0 ; z_A)
      E: (0 ; r_E ; z_C)
      H: (0 ; -r_H ; z_D)
    poutres:
      - ligne: B D C A
        axe y: x
        section: anneau(D ; d)
        module: E
        poisson: nu
    liaisons:
      A: linéaire annulaire d'axe z
      B: rotule
    charges:
      - {en: E, force: (F ; 0 ; 0), liée à: C}
      - {en: H, force: (F_H ; 0 ; 0), liée à: D}
questions:
  - partie: Statique du mécanisme
    énoncé: Tracer le graphe des liaisons du mécanisme (cas M), et montrer que ce modèle est isostatique.
    cas: M
    étapes: graphe des liaisons ; hyperstatisme
  - énoncé: Déterminer toutes les actions de liaison, puis l'effort $F_H$ de la bielle sur le levier simple.
    cas: M
    étapes: réactions
    calculer:
      F_H: X_H

  - partie: Le levier simple
    énoncé: Déterminer le torseur de cohésion le long du levier (cas L), dans sa base locale, et tracer ses diagrammes.
    cas: L
    étapes: cohésion ; diagrammes
    remarque: On retrouve bien $T_y = -\mathrm{d}M_{fz}/\mathrm{d}x$.
  - énoncé: Calculer le torseur de cohésion et les contraintes maximales dans la section 1. L'âme reprend seule l'effort tranchant.
    cas: L
    torseur en: DH ; x_1
    contrainte normale:
      en: DH ; x_1
      section: I(b ; h_1 ; t_w ; t_f)
      modèle: âme
      indice: 1
    étapes: contrainte de cisaillement
  - énoncé: Faire de même dans la section 2, puis conclure sur la résistance du levier.
    cas: L
    torseur en: DH ; x_2
    contrainte normale:
      en: DH ; x_2
      section: I(b ; h_2 ; t_w ; t_f)
      indice: 2
    étapes: contrainte de cisaillement
    remarque: La contrainte normale est maximale dans les semelles, alors que l'âme reprend seule l'effort tranchant. On les vérifie donc séparément.
    vérifier:
      conditions:
        - max(sigma_max_1 ; sigma_max_2) <= Re
        - max(tau_T_1 ; tau_T_2) <= Reg
      si oui: Le levier reste élastique dans ces deux sections.
      si non: Le levier plastifie.
  - énoncé: Établir la déformée du levier, en lui donnant partout la section 2, la plus souple. Calculer la rotation et la flèche dans cette section, puis la flèche en H.
    cas: L
    étapes: déformée
    calculer:
      theta_2: theta(DH ; x_2) en °
      v_2: v(DH ; x_2)
      v_H: v(DH ; H)
  - énoncé: La biellette qui pousse en F amène les leviers dans la position I ; celle qui pousse en E, dans la position II. Calculer l'action de la bielle sur le levier dans chacune.
    cas: I II
    étapes: réactions
  - énoncé: Dans la position II, déterminer le torseur de cohésion du levier, puis les contraintes normales extrêmes dans la section 1.
    cas: II
    étapes: cohésion
    torseur en: DH ; x_1
    contrainte normale:
      en: DH ; x_1
    calculer:
      sigma_t: sigma_N - sigma_M ; Sur la fibre opposée, la contrainte de flexion change de signe.

  - partie: Le tube vertical
    énoncé: Déterminer le torseur de cohésion le long du tube (cas T), et tracer ses diagrammes.
    cas: T
    réactions: résultats
    étapes: cohésion ; diagrammes
    remarque: Sur chaque tronçon, on retrouve bien $T_y = -\mathrm{d}M_{fz}/\mathrm{d}x$.
  - énoncé: Calculer les contraintes dans le tube juste sous le point C, et vérifier sa résistance par le critère de von Mises.
    cas: T
    torseur en: DC ; C
    contrainte normale:
      en: DC ; C
      modèle: tube
    étapes: contrainte de cisaillement
    remarque: Sur les fibres extrêmes, où la flexion est maximale, l'effort tranchant ne donne aucune contrainte. C'est là que l'on applique le critère.
    contrainte équivalente:
      négliger: effort tranchant
    vérifier:
      conditions:
        - sigma_VM <= Re
        - tau_max <= Reg
      si oui: Le tube reste élastique.
      si non: Le tube plastifie.
  - énoncé: Calculer l'angle de torsion du tube entre les deux leviers.
    cas: T
    angle de torsion: {de: D, à: C, nom: theta_DC, unité: °}
    remarque: Cet angle retarde la gouverne sur les pédales. La rigidité du tube compte donc autant que sa résistance.
  - énoncé: Établir la déformée de flexion du tube. Calculer sa flèche maximale, et l'angle de rotulage qu'il impose à chaque roulement.
    cas: T
    étapes: déformée
    calculer:
      v_max: max(v(DC))
      theta_B: theta(BD ; B)
      theta_A: theta(CA ; A)

  - partie: La goupille du levier simple
    énoncé: Une goupille traverse le tube et le moyeu du levier simple, et transmet seule le couple. Vérifier sa tenue au cisaillement.
    cas: T
    cisaillement:
      nom: g
      couple: Mt(DC)
      diamètre de l'arbre: D
      section: disque(d_g)
      limite: Reg_a
      si oui: La goupille résiste au cisaillement.
      si non: La goupille est cisaillée.
  - énoncé: La paroi du tube, mince et plus tendre que la goupille, risque d'être matée. Calculer la pression de contact, et conclure.
    cas: T
    calculer:
      p_serré: 1,15*Re ; La goupille est montée serrée. La pression admise est celle du matériau le plus tendre.
    matage:
      nom: g
      effort: T_g
      diamètre: d_g
      longueur: e_t
      limite: p_serré
      si oui: Les trous du tube ne sont pas matés.
      si non: Les trous du tube sont matés, une seule goupille ne suffit pas.
  - énoncé: Reprendre ce calcul avec deux goupilles, croisées et décalées le long du tube.
    cas: T
    matage:
      nom: gg
      effort: T_g
      nombre: 2
      diamètre: d_g
      longueur: e_t
      limite: p_serré
      si oui: Deux goupilles évitent le matage, et l'une supplée l'autre en cas de rupture.
      si non: Deux goupilles ne suffisent pas, il faut épaissir le tube.

  - partie: La chape de la bielle
    énoncé: En H, l'axe traverse le levier et les deux joues de la chape. Vérifier sa tenue au cisaillement.
    cisaillement:
      nom: a
      effort: F_H
      sections cisaillées: 2
      section: disque(d_a)
      limite: Reg_a
      si oui: L'axe résiste au cisaillement.
      si non: L'axe est cisaillé.
  - énoncé: Recenser les modes de détérioration des joues, et vérifier chacun. L'axe est monté libre.
    calculer:
      p_libre: 0,88*Re
    chape:
      nom: j
      effort: F_H
      diamètre: d_a
      rayon: R_j
      épaisseur: e_j
      Kt: K_t
      limite en traction: Re
      limite en cisaillement: Reg
      limite au matage: p_libre
      si oui: La chape résiste aux trois modes de détérioration.
      si non: Les joues de la chape sont trop faibles.

  - partie: La bielle
    énoncé: Quelle ruine menace la bielle comprimée ? Exprimer sa charge critique en fonction de l'épaisseur $e_7$ de son tube.
    flambage:
      longueur: L_7
      section: tube(D_7 ; e_7)
      module: E
      extrémités: articulé-articulé
      limite élastique: Re
  - énoncé: Choisir cette épaisseur parmi 1 mm, 1,6 mm et 2 mm, et calculer l'élancement. La marge $s_f$ est-elle atteinte ?
    choisir:
      inconnue: e_7
      parmi: 1 mm ; 1,6 mm ; 2 mm
      condition: F_c >= F_H
    calculer: lambda
    vérifier:
      condition: F_c >= s_f*F_H
      si oui: Cette épaisseur laisse une marge suffisante.
      si non: La charge critique est trop proche de l'effort, il est prudent de prendre l'épaisseur supérieure.
  - énoncé: Deux rivets creux, diamétralement opposés, fixent l'embout de la chape dans ce tube. Calculer l'aire que chacun doit offrir.
    cisaillement:
      nom: r
      effort: F_H
      nombre: 2
      section: tube(D_r ; e_r)
      limite: Reg
  - énoncé: Choisir ces rivets parmi trois modèles, de diamètres 4 mm, 5 mm et 6 mm, et d'épaisseurs 0,75 mm, 0,75 mm et 1 mm.
    choisir:
      inconnues: D_r e_r
      parmi:
        - 4 mm ; 0,75 mm
        - 5 mm ; 0,75 mm
        - 6 mm ; 1 mm
      condition: S_r >= S_min_r
variantes:
  F: de 4000 N à 7000 N par 250 N
  r_E: 70 mm ; 75 mm ; 80 mm
  r_H: 120 mm ; 125 mm ; 130 mm
  z_C: de 404 mm à 454 mm par 10 mm
  phi: 55° ; 60° ; 65° ; 70°
  L_7: de 900 mm à 1150 mm par 50 mm
