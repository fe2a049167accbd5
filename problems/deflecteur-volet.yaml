# Les figures de la source sont perdues, et elle ne chiffre ni son épure ni ses deux dernières parties.
# Données retrouvées dans ses calculs : theta, l_A, h_R, la section du bras, la position et l'angle des boulons.
# Données supposées : la position des galets (x_G, y_G, l_S), la direction de la butée, les cotes de la chape (R_j, e_j, K_t),
# celles de l'axe d'un galet (d_a, l_a, l_p), et les rapports 0,6 et 0,88 qui donnent les limites.
titre: Déflecteur d'un volet hypersustentateur
chapitre: Études de cas
source: Étude de cas « Déflecteur de volet hypersustentateur de bord de fuite » ; critère des boulons de D. Gay et J. Gambelin, « Dimensionnement des structures », Hermès. Les données marquées « supposé » n'y figurent pas.
énoncé: |
  Au décollage et à l'atterrissage, un déflecteur s'écarte du volet qui le porte. Il est boulonné sur deux bras, dont les
  galets, de centres $G_1$ et $G_2$, roulent dans des rampes circulaires de centre O. En fin de course, des butées B arrêtent
  les galets $G_2$, tangentiellement aux rampes. Toute action sur un galet passe par son centre. L'air agit en A ; sa force est donnée dans la base $(\vec{x}_1, \vec{y}_1)$
  liée à la corde du profil. Une bielle à ressort agit en R.

  Le mécanisme a un plan de symétrie, les liaisons sont parfaites et les poids négligés. Toutes les pièces sont en acier
  36 NiCrMo 16, qui admet une pression de matage de $0{,}88\,R_e$.
données:
  F_x: -800 N ; Force de l'air, suivant la corde
  F_y: 4500 N ; Force de l'air, normale à la corde
  theta: 25° ; Inclinaison de la corde
  X_R: -500 N ; Force de la bielle à ressort
  x_G: 100 mm ; Demi-entraxe des galets (supposé)
  y_G: 495 mm ; Distance de O au bras (supposé)
  beta: arctan(x_G/y_G) en ° ; Angle de $(OG_2)$ avec $\vec{y}$
  l_S: 20 mm ; Distance de $G_1$ à la section S (supposé)
  l_A: 197 mm ; Distance de S à A
  h_R: 108 mm ; Distance de A à R
  h: 40 mm ; Hauteur de la section en I du bras
  b: 20 mm ; Largeur de ses semelles
  t_w: 3,5 mm ; Épaisseur de son âme
  t_f: 3,5 mm ; Épaisseur de ses semelles
  Re: 800 MPa ; Limite élastique
  Rr: 1000 MPa ; Résistance à la rupture
  eta: 0,6 ; Rapport des limites en cisaillement et en traction
  Reg: eta*Re ; Limite élastique en cisaillement
  Rrg: eta*Rr ; Résistance à la rupture en cisaillement
  x_C: 18,12 mm ; Abscisse du centre C des boulons, depuis A
  y_C: 10,5 mm ; Ordonnée de C, depuis A
  alpha: 30° ; Inclinaison de la ligne des boulons
  a: 21 mm ; Demi-entraxe des boulons
  d: 10 mm ; Diamètre d'un boulon
  R_j: 10 mm ; Rayon d'une joue de la chape (supposé)
  e_j: 3 mm ; Épaisseur d'une joue (supposé)
  K_t: 2,5 ; Concentration de contrainte dans une joue (supposé)
  d_a: 10 mm ; Diamètre de l'axe d'un galet (supposé)
  l_a: 8 mm ; Porte-à-faux d'un galet (supposé)
  l_p: 20 mm ; Longueur de la portée de l'axe (supposé)
  F_g: à déterminer en N ; Effort sur le galet le plus chargé
cas:
  E:
    titre: l'ensemble du déflecteur, de ses deux bras et de ses huit galets
    points:
      O: (0 ; 0)
      G2: (x_G ; y_G)
      G1: (-x_G ; y_G)
      A: (-x_G - l_S - l_A ; y_G)
      R: (-x_G - l_S - l_A ; y_G - h_R)
      B: (x_G ; y_G)
    poutres:
      - {ligne: G2 G1 A, solide: déflecteur}
    liaisons:
      G1: {type: ponctuelle, normale: (-sin(beta) ; cos(beta))}
      G2: {type: ponctuelle, normale: (sin(beta) ; cos(beta))}
      B: {type: ponctuelle, normale: (cos(beta) ; -sin(beta)), liée à: G2, description: action des butées}
    charges:
      - {en: A, force: (F_x ; F_y), base tournée de: theta, description: action de l'air}
      - {en: R, force: (X_R ; 0), liée à: A, description: action de la bielle à ressort}
  B:
    titre: le porte-à-faux d'un bras, qui reçoit la moitié des efforts
    points:
      G1: (0 ; 0)
      S: (-l_S ; 0)
      A: (-l_S - l_A ; 0)
      R: (-l_S - l_A ; -h_R)
      C: (-l_S - l_A + x_C ; y_C)
    poutres:
      - ligne: G1 A
        axe y: y
        section: I(b ; h ; t_w ; t_f)
    liaisons:
      G1: encastrement
    charges:
      - {en: A, force: (F_x/2 ; F_y/2), base tournée de: theta, nom: a}
      - {en: R, force: (X_R/2 ; 0), liée à: A}
  G:
    titre: l'axe d'un galet, en porte-à-faux hors de sa portée
    points:
      P: (0 ; 0)
      Q: (l_a ; 0)
    poutres:
      - ligne: P Q
        section: disque(d_a)
    liaisons:
      P: encastrement
    charges:
      - {en: Q, force: (0 ; -F_g)}
questions:
  - partie: Équilibre du déflecteur
    énoncé: Exprimer la force de l'air dans la base du repère, et calculer sa norme.
    cas: E
    projection: A
  - énoncé: Déterminer graphiquement les actions des butées et des rampes (cas E), puis les vérifier par le calcul. Sur quel flanc des rampes chaque galet s'appuie-t-il ?
    cas: E
    statique graphique:
      regrouper: G1 G2
    vérifier:
      conditions:
        - R_G1 < 0
        - R_G2 > 0
      si oui: Une rampe ne peut que pousser. Les galets $G_1$, poussés vers O, s'appuient donc sur le flanc extérieur ; les galets $G_2$, sur le flanc intérieur.
      si non: Une rampe ne peut que pousser. Un galet s'appuie sur le flanc extérieur si son effort est négatif, sur le flanc intérieur sinon.

  - partie: Tenue d'un bras
    énoncé: Déterminer le torseur de cohésion dans le porte-à-faux d'un bras (cas B), dans sa base locale.
    cas: B
    étapes: cohésion
  - énoncé: Calculer et représenter ses éléments de réduction dans la section S.
    cas: B
    torseur en: G1A ; l_S
  - énoncé: Calculer et représenter les contraintes dans cette section, puis conclure. L'âme reprend seule l'effort tranchant.
    cas: B
    contrainte normale:
      en: G1A ; l_S
      modèle: âme
    étapes: contrainte de cisaillement
    remarque: La contrainte normale est maximale dans les semelles, alors que l'âme reprend seule l'effort tranchant. On les vérifie donc séparément.
    vérifier:
      conditions:
        - sigma_max <= Re
        - tau_T <= Reg
      si oui: Le bras reste élastique dans la section S.
      si non: Le bras plastifie dans la section S.

  - partie: Fixation du déflecteur sur un bras
    énoncé: Deux boulons ajustés, d'axe $\vec{z}$, sont placés de part et d'autre de C, sur une droite inclinée de $\alpha$ sur $\vec{x}$. Le boulon 2 est celui du côté de A. La figure les montre dans la base $\mathcal{B}$ de l'assemblage, dont le premier vecteur suit leur axe. Déterminer le torseur qu'ils transmettent, l'effort et la contrainte dans chacun, puis vérifier leur tenue. Le serrage est négligé, et l'on ne compte qu'une section cisaillée par boulon.
    cas: B
    boulons:
      actions en: A R
      origine: C
      axe: z
      axe y: (-sin(alpha) ; cos(alpha))
      positions:
        1: (0 ; -a)
        2: (0 ; a)
      diamètre: d
      rupture en traction: Rr
      rupture en cisaillement: Rrg
      si oui: Les deux boulons résistent.
      si non: L'assemblage ne résiste pas.
  - énoncé: Ces boulons traversent une chape double du bras. Ses deux alésages se partagent également les efforts suivant $\vec{x}$, seuls retenus ici. Vérifier les joues pour chacun des trois modes de détérioration.
    cas: B
    calculer:
      p_adm: 0,88*Re
    chape:
      nom: j
      effort: N(G1A)
      nombre: 2
      diamètre: d
      rayon: R_j
      épaisseur: e_j
      Kt: K_t
      limite en traction: Re
      limite en cisaillement: Reg
      limite au matage: p_adm
      si oui: La chape résiste aux trois modes de détérioration.
      si non: Les joues de la chape sont trop faibles.

  - partie: Axe d'un galet
    énoncé: En $G_1$ comme en $G_2$, chaque bras porte un axe, avec un galet à chaque bout. Calculer l'effort de la rampe sur le galet le plus chargé.
    calculer:
      F_g: max(F_G1_E ; F_G2_E)/4 ; Les quatre galets de même centre se partagent également l'action des rampes.
  - énoncé: L'axe est supposé encastré au bord P de sa portée, et chargé au milieu Q du galet (cas G). Déterminer son torseur de cohésion, et la section la plus sollicitée.
    cas: G
    étapes: cohésion ; diagrammes
    torseur en: P
  - énoncé: Calculer et représenter les contraintes dans cette section, puis conclure.
    cas: G
    contrainte normale:
      en: P
      modèle: parabolique
    étapes: contrainte de cisaillement
    vérifier:
      conditions:
        - sigma_max <= Re
        - tau_T <= Reg
      si oui: L'axe reste élastique.
      si non: L'axe plastifie.
  - énoncé: Vérifier que l'axe, qui porte deux galets, ne mate pas sa portée.
    matage:
      nom: a
      effort: 2*F_g
      diamètre: d_a
      longueur: l_p
      limite: 0,88*Re
      si oui: La portée n'est pas matée.
      si non: La portée est matée.
variantes:
  F_x: de -1200 N à -600 N par 100 N
  F_y: de 3500 N à 6000 N par 250 N
  X_R: de -800 N à -400 N par 50 N
  theta: 25° ; 28° ; 30°
  h_R: de 96 mm à 120 mm par 4 mm
  d: 8 mm ; 10 mm
