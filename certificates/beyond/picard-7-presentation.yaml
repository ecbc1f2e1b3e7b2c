# Written by `certgen beyond` as `picard-7-presentation.yaml`. Running it again replaces any edits.
format: 1
statement: picard-7-presentation
title: A presentation of Aut L

lattices:
  framed:
    ring: sqrt-7
    gram:
      - [1, 0, 0]
      - [0, 0, 1]
      - [0, 1, 0]
  given:
    ring: sqrt-7
    gram:
      - [0, 0, 1]
      - [0, 1, 0]
      - [1, 0, 0]

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1:
        - [1, 1, 0]
        - [0, 1, 0]
        - [-1, -t, 1]
      t2:
        - [1, t, 0]
        - [0, 1, 0]
        - [-1+t, -1, 1]
      p1:
        - [-1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      g1:
        - [-1, 0, 0]
        - [0, 0, 1]
        - [0, 1, 0]
    words:
      t3: [t1, t2, t1^-1, t2^-1]
      g3: [t1, g1, t1, g1, t1^-1, t2^-1, p1, g1^-1, t1^-1]
      g2: [t2^-1, p1, g3^-1]
      p2: [g1^-1, t1^-1, g1, g3]
      e1: [g1]
      e2: [g2]
      e3: [g1, t1, g1]
      e4: [t1, g1, t2^-1, t1^-1, t3, g1, t2]
      e5: [g1, t1, g2, t1]
      e6: [t3^-1, t1, g1, t1^-2, t3, g1, t1]
      e7: [t1, g1, t1^-1, t3, g1, t1, g1, t1^-1, t3]
      e8: [t3^-1, t1, g1, t2, t1^-1, t3^-1, g2, t1, t3^-1]
      e9: [t1, g1, t1^-2, t3, g1, t1, g1]
      e10: [t2, g2, t1^2, t3^-1, g1, t1^-1]
      e11: [g1, t3^-1, g1]
      e12: [g1, t3, g1]
      e13: [t3^-1, t1, g1, t2, t1^-2, g1, t2, t3, g1, t1, g1, t2^-1, t1]
      e14: [t3^-1, t1, g1, t2, t1^-2, t3^-1, g2]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 63/47
    cusps:
      s1:
        frame:
          - [1, 0, 0]
          - [0, 1, 0]
          - [0, 0, 1]
        weight: 1
        translations: [t1, t2, t3]
        balls:
          - [e1, s1]
          - [e2, s1]
          - [t2, e2, s1]
          - [t3, t1^-1, e1, s1]
          - [t1^-1, e1, s1]
          - [t3, t1^-1, t2, e3, s1]
          - [e3, s1]
          - [t3^-1, t1, e1, s1]
          - [t1, e1, s1]
          - [e7, s1]
          - [e8, s1]
          - [p1, e7, s1]
          - [p1, e8, s1]
          - [t3, e6, s1]
          - [e6, s1]
          - [t1^-1, t2, e2, s1]
          - [t3^-1, t1, e2, s1]
          - [t3, t1^-1, e3, s1]
          - [t3, t2, e3, s1]
          - [t1^-1, e3, s1]
          - [t3, t1^-1, t2, e2, s1]
          - [t1, e2, s1]
          - [t2, e3, s1]
          - [t2^-1, e7, s1]
          - [t3, t1^-1, t2, e8, s1]
          - [t1, t2^-1, p1, e8, s1]
          - [t2, p1, e7, s1]
          - [t3^-1, e2, s1]
          - [t3^-1, t2, e2, s1]
        tree:
          [ccbabac19 4 ccab6 19 b6 bcba6 6 14 6 14 6 6 a4 c4 cb4 a4 a4 b4 c4 0 0 cbacbacacb27 b6,
           10 6 b25 10 6 b10 10 acba10 10 14 10 cb16 7 10 a6 b6 10 cbac16 10 16 16 10 ac14 b10,
           aab4 4 7 7 7 cba6 a6 c10 6 ab6 ab6 aca4 7 0 c7 0 10 10 b6 0 acba4 c14 ba4 a4 b4 7 12,
           acb15 a15 c15 12 12 cbacb4 15 12 cb14 a12 12 12 ab12 24 cab12 24 cbb12 5 28 5 5 ab12 5,
           5 cba12 ba12 bac4 0 ca4 7 0 5 5 aac12 5 5 5 b0 5 bac7 cbaabc7 0 7 7 7 7 0 7 accabb14,
           cb14 a5 5 5 5 b22 5 5 5 c22 7 0 c0 baccb1 0 baac1 11 1 1 a11 b1 a11 b1 ac0 3 c0 a3 8,
           bac11 ba17 c11 17 17 cab1 11 1 bab23 11 c1 ab23 11 c1 b1 b1 11 ac11 b17 3 c11 ba11 11,
           13 a3 cb11 a3 a3 b8 3 13 bac1 c1 ab1 bc1 ba1 1 13 13 b1 21 c8 21 acc0 b8 aab8 c0 8 8 8,
           8 8 aba3 cc0 ba3 a3 bc0 3 3 3 3 ac3 20 c2 c2 ab20 2 bb13 c2 b13 a2 2 2 ccb0 2 bababac0,
           a3 8 c0 8 2 9 2 9 a2 a2 c2 9 bacbaab3 3 8 8 9 13 8 aca2 b9 2 bac9 b13 a9 9 c9 b8 18,
           ac2 ac2 bb9 2 2 b9 26 b9 9 c9 b18 ac9 18 18]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges:
      - [e1, s1, s1]
      - [e2, s1, s1]
      - [e3, s1, s1]
      - [e4, s1, s1]
      - [e5, s1, s1]
      - [e6, s1, s1]
      - [e7, s1, s1]
      - [e8, s1, s1]
      - [e9, s1, s1]
      - [e10, s1, s1]
      - [e11, s1, s1]
      - [e12, s1, s1]
      - [e13, s1, s1]
      - [e14, s1, s1]

  - id: frame
    rule: isometry
    source: framed
    target: given
    matrix:
      - [0, 1, 0]
      - [1, 0, 0]
      - [0, 0, 1]

  - id: tietze
    rule: tietze
    from: [presentation]
    moves:
      [p2' p1 p2 = p1', p1 e1 p1' = e1, p1 e6 p1' = e6, p1 e7 p2 = e8', p1 e9 p1' = e9,
       p1' p2' e10' = e9, p1' p2' e9' = e10, p1 e11 p1' = e11, p1 e12 p1' = e12, p1 e13 p1' = e13,
       p1 e14 p1' = e14, t3' t1 t2 = t2 t1, p1' t1 t3' = t1' p1', t1 e2 t1 = e4' e1,
       e2' p1' p2' = e3 t2', p1' p2' t2 = e2 e3, t3 e7' t3 = e2 e6', e6' t3' e7 = e2' t3,
       t1 t2' e1 t2 = e4' e2, t1 p1 e8 p1' = e7 e1, e2' t1 e1 t1' = t1' e3, t1 e4 t1 e4' = e4' t1',
       t1 e5 t1 e5' = e5' t1', t2 e3 t2' e3' = e6' t1', p2 p1 e2' t2' = e3' e11',
       e6 t3' p2 p1 = e13' e1, t1' e3' t2' t1 = e8' e13 t3, e3' t2' t1 t3' = t1 e8' e13,
       t1 p2 p1 e1' = e1' e2' t2', p2 p1 e1' t2 = t1' e1' e2', t1 e1 t1' t2' = e4' t2' e1,
       t1' t2' e1' t2 = e1' t1' e4', p1 e8 p1' t2 = e13 e3 t1', e8 p1' t2 t1 = p1' e13 e3,
       t2' e1 t3 t1' p2 = e5' e3 p1', t1 t1 t3' e1' t1' = e1' t1 e6 t3',
       t1' e1 t3' t1 t1 = e6' t3' t1 e1, t1 t2' p1 e7' p1' = e6' t2 t1' e7', e4 e4 =, e6' e6' =,
       e13 e13 = e14, t1' t3 t1 = t3, e10 t3 e13' = e11, t1 e3' e2' = e2' e3', t1 e5' e3 = e2' e1,
       e7 t3' t1 = e1 e8, t3' t1 e8' = e7' e1, e8 e3' e13' = t2 e5', t1' e1 t1 t1 = e5' e4' e2,
       e2 e1 t1 t2' = e1 t2' e1, t1 e1 e3' = e1, e3' e1' t1 = e1', e1' t1 e1 = e3, e7 p2 e7' = p2,
       e2 e3 e2 = e3', e3' e2' e3' = e2, t2 e3' t1 t2' = p1 e3' p1', e11 = e12', e13 = e14',
       e10 = e9 e9, e12 = e1 t3 e1', e9 = t3 e6 e1', e1' t1 e1 = e3, t3' p1' t3 = p1',
       t3' p2' t3 = p2', e1' p1 e1 = p1, e1' p2 e1 = p2, e1' e4 t1 = t1' e2', e7' t3 e6 = t3' e2,
       e3 t2' t3 e6 = t3' e8', e1' e2 e2 e3 = e8 t2' e7, p2 e2' t3 e6 = t3' e8' p1',
       t1 t3' e1 t3' e1' = e1' e7 e5' t2', e6' t3' t1 e2 t2' t1 = t1' t2 e2 t3,
       e1' t3 e6 e1' t3 e6 = t3' e1' e14' t3' e1, t3 t1 t3' = t1, p1' e1' p1 = e1', e6 p1 e6' = p1,
       e6' p1' e6 = p1', e6 p2 e6' = p2, e6' p2' e6 = p2', t2' t3' t1 = t1 t2', t1 t3' e8' = e7' e1,
       e8' e1' e7 = t3 t1', e7' e1 t1 t3' e1 = e5' t2' e1 t3, t3 p1 t3' = p1, t3 p2 t3' = p2,
       t1 t3' e1' t2 = t2 e2 e5', t3' e1' t2 e5 = t1' t2 e2, e1 t3 t1' t2 = t2 e5 e2',
       e8 = e2' t3 e2', e4 = e1 t1' e2' t1', e5 = e3 e1' e2 t1, e3 = e1' t1 e1, e1 e1 =,
       t1 t3 t1' = t3, t1 p2 t1' = p2, t1' p2' t1 = p2', e1 p2' e1' = p2', e1' p2 e1 = p2,
       e2 p2' e2' = p2', e2' p2 e2 = p2, t3 e6 e2' = e7 t3', e2' t3 e7' = e6' t3',
       t1 e2 t1 e2' = e2 e1', e1 e2' t1 e2 = e2 t1', e2' t1 e2 t1 = e1' e2, e2' t3 e2' p1 = p2' e7',
       e2' t3 e2' p2 = e7' p1', t1 t2' p1 e2' = e2' t2' p1, p1' t2 e2 t1 = e2 p1' t2,
       e2 t1 t2' p1 = t2' p1 e2, t1 t2' e1' t2 = e1 e2' e1', e1 e2 e1' t1 = t2' e1 t2,
       e1' t2' e1 t2 = e2 e1' t1, t3' e2 t3' e2 = t1' e7' e1, e2 t3' e2 e1' = t3 t1' e7',
       e1 t1 p2 p1 = e2' t2' e1, e2 e1' t1 e1 = p1' p2' t2, e1' t1 e1 t2' = e2' p1' p2',
       e2' e1 t1' e2' = t2' e1' t2, e2 t1 t3' e1' t1' = t2' e7 e1', p1 e2 t3' e2 p1' = e1' e7' t1,
       t1' e1 t1 e1' t1 = e2' t1 e1', t1 e1' t1' e1 t1' = e2 t1' e1, t1 e1' t1 e2 t1 = e2' t1' e1,
       t1 e2 t1 e1' t1 = e1 t1' e2', t3' t1 e2 t1 t2' = e6' t1' t2 e2,
       t1 e2 t1 t2' e2' = t3 e6' t1' t2, p1 e1' t1 e1 p1' = e1 t3 t1' e1',
       e1' t1 e1 p1' p2' = e14' e6' t1' e1, t1 e2 t3' e2 e14' = e1' e14' e7' t3,
       p1' t1' e2' t1' e1 t2' = e7' p1' t1' t2' e7, e1' t1 e2 t1 p1' p2' = t2' e14' t1' t2 e2,
       e1 e1 =, t2 t3 t2' = t3, p1 t3' p1' = t3', t2 t1 t2' = t3' t1, e7' t3 e6 = t3' e2,
       e2 t1' e2' t1' = e1 e2', t1' e2' t1' e2 = e2' e1, e7 e2' t3 e2' = p2 p1,
       e2' t3 e2' p1' = e7' p2, t1 t1 e1' e2 = e1 e2' t1', t1 e1' e2 t1 = t1' e1 e2',
       t1' e1 e2' t1' = t1 e1' e2, t1 t2' e1' t2 = e1 e2' e1', t2' e1' t2 e1 = t1' e1 e2',
       e1' e7 t1 t3' = e2' t3 e2', e1 t1' e2' t2' = e2 t2' e1', t2' t1 t3' t3' e7 = e1' t1 e14',
       t1' e1 t1 e1 e2 = p1' p2' t2, e2 t1 e1' t2' e1' = e1' t1' t2',
       t2 t1 e1' t1' e1 = e1' e7' t1 e14', p1 p2 p1 = p2', e7 e2' t3 e2' = p2 p1,
       t1 e1 t2' p2 = e1' e2' p1', t2' p2 p1 e2 = e1' t1' e1', e2 t1 e1' e2 = t2' e1 t2,
       t1 e14' t1' e1' t1 = e1 e7' e1', e14 = e1' e7 t1 e2' e1', e6 = t3' e7 t3' e2, e1 e1 =,
       t3 t2' t3' = t2', t3 p1 t3' = p1, t3 p2 t3' = p2, e1 p1' e1' = p1', e1' p1 e1 = p1,
       e1 p2' e1' = p2', e1' p2 e1 = p2, e2 p2' e2' = p2', e2 t1 t2' p1 = t2' p1 e2,
       t1 t2' e1 t2 = e1' e2' e1', t2' e1 t2 e1 = t1' e1' e2', e1 t1 t2' e1 = e2' e1' t2',
       e2' e1' t2' e1 = e1' t1 t2', t3' e2 t3' e2 = t1' e7' e1, t3' e2 e1' e7 = e2' t3 t1',
       e1' t2 e2 e1 = p1' p2' t1', e2' e1' t1' e1 t1 = p1' p2' t2, t3 e2' t3 e7' t3 = e7 t3' e2,
       e2' t3 e7' t3 e2' = t3' e7 t3', t2' t3' e7 t3' e2 = e2' t2 e2 t1,
       t1 e2' t3 e7' t1 e1 = e1 t3' t1 t1, e2' t2' t1 e2' t3 e7' = t3 t1' t2 e2' t1',
       e1' e7' t1 e1 e2 t1' = t2 t1 e1' t1' e7, e1' t1 e1 e2 t1' e7' e1 = t2' t1 t3' t3' e7,
       e1 e2 t1' e7' e1 e7' t3 = t1' e1 t2' t1 t3', e2' t2' t1 t3' e7 t3' e2 = t1' e7 p2 p1' t1' e1,
       t3 t1 t3' = t1, t3' p2' t3 = p2', e2' p2 e2 = p2, e7' p2 e7 = p2, t2 t1 t2' = t3' t1,
       e1 e2' t1 e2 = e2 t1', e2' p1' p2' e7 = t3' e2, e7 e2' t3 e2' = p2 p1,
       t1 t1 e1 e2 = e1' e2' t1', e1 e2 t1 e2 = t1' t1' e1', t3' e2 e1' e7 = e2' t3 t1',
       p1' p2' t2 e2 = e1 t1' e1, e2 t1' e7' p1 e7 = p1 e2 t1', e2' t3 e7' p1 e7 = p1 e2' t3,
       t2' e1' e7 t1 e2' = e2' e7 e2' t2', t2' e2 t1' e7' e1 = e2 e7' e2 t2',
       e7 t1 e2' e7 t1 = e2 t1' e7' e2, e1' e7 t1 e7' p1' = p1' t3' e7 t3',
       t3' e7 t3' t2' p1 e2 = t2 t1' e7' p1 e7, e2' t3 e1' e7 t1 e2' = t3' p1 e7 t3' p2,
       t1 t3 t1' = t3, t3' p2' t3 = p2', p2 p1 p2 = p1', e7 p2 e7' = p2, t1 t3' p1 = p1 t1',
       e7 e2' t3 e2' = p2 p1, e2' t3 e2' t3 = e1' e7 t1, e1' t1 t3' p2 p1 = p2 p1 e1' t1',
       p1 e1 p1' = e1, t1 t3' e1 e2' = t3' t1 e1 e2', t1' t3 t2 = t2 t1',
       t1 e2 t1 e1' t1 = e1 t1' e2', e1' t2 e2 t1 e1' = t2 e2',
       t1 t3' e7 t3' e2 t2 e2' = e1' t1 e1 p2 p1, p1' p2' p1' p2' =,
       t3 t1' t2 e2 t2' = t1' t3 t2 e2 t2', t1' t3 t2 = t2 t1', t3' e2 e7' = e2' p1' p2',
       e2' p1' p2' t2 = e1 t1 e1, e1 e1 =, e1 e2 t1' e7' e1 t3' = e1' e2 t1' e7' e1 t3',
       e2 e1' e2 t1' = t1 e2, t3' t1 e2 e7' = t1 t3' e2 e7', e2' t1 e2 t1 = e1' e2,
       e2 t3' e2 e7' = p1' p2', t1 e1' p1' p2' = e1 e2' t2', e1' e7' e1 e7' = e1 e7' e1 e7',
       e1' t2 e2 e1 = p1' p2' t1', p2 p1 t3' = p1' p2' t3', e1' e7 t1 p1' = p2 e7' t3,
       t3 p2 t3' = p2, p1' p2' e2' = p1 p2' e2', t2 e1' t1 e2 t1 p1 = e7' t2 t1 p1 e7,
       e7 p2' e2' = p2' e7 e2', e7 e2' t2' t1 e1' = e1 t1 t3', p1 p2' e1 = p1' p2' e1,
       p1' p2' e1 t1 t3' = e2 t1 t2' e1, e1 e7 t1 = e1' e7 t1, t2' e1' e7 t1 e2' = e2' e7 e2' t2',
       t1 e2 t1 e2' = e2 e1', e1' e7 e2' t2' = t1 t3' e1 t1', e7' t2 e2 t1 t3' = e1' t1 e1,
       e1 e1 t1' = t1', t1 t3' t2 e2' = t3' t1 t2 e2', t2' t3' t1 t2 = t1,
       t1 t3' e7 t3' e2 e1' = t3' t1 e7 t3' e2 e1', t2' t3' t1 = t1 t2',
       t1 t3' e7 t1' = t3' t1 e7 t1', t2' t3' t1 = t1 t2', t3' t1 t2' = t1 t3' t2',
       t1 e1 e2 t1 = t1' e1' e2', t2 t3 e2 = t3 t2 e2, t2 e2 e1 t1 = e1 p1' p2',
       t1 t3' t3' e7 e1' = t3' t1 t3' e7 e1', t2' t3' t1 = t1 t2', e2' e1' t1' e1 t1 t2' = p1' p2',
       e1' e7 t1 p1' = p2 e7' t3, t3 p2 t3' = p2, t1 t3' t3' e7 t3' = t3' t1 t3' e7 t3',
       t2' t3' t1 = t1 t2', t1 t2' t3' e7 t3' t2' p1 = e7' p1 e7 e2', e7 p2 e7' = p2,
       e7 e2' t3 e2' = p2 p1, t1 t3' e2' = t3' t1 e2', t2' t3' t1 = t1 t2',
       t1 e2' t3 e7' t1 = e1 t3' t1 t1 e1', t1 t1 e1' e2 t1 = e1 e2', t3 e1' t2 e2 = t1 e1 p2 p1,
       t2 e2 e1' t1 = p2 p1 e1, p2 p1 p2 p1 =, t2' p2 e2' = p2 t2' e2',
       p1 e1' e7 t1 p2 = e2' t3 e7' e2, t3' e2 e7' = e2' p1' p2', e2' p1' p2' t2 = e1 t1 e1,
       t2' t3' e7 t3' t2' = t3' t2' e7 t3' t2', e7 t1 t3' t2' e7 = e2 p1' p2' t2, t2 t3 t2' = t3,
       t3 t1' t2 e2' = t1' t3 t2 e2', t2' t3' t1 t2 t1' =, e7 e2' t3 e2' = p2 p1, p2 p1 p2 = p1',
       t1 t3' t3' e7 = t3' t1 t3' e7, t2' t3' t1 = t1 t2', t2' t3' e7 t1' = t3' t2' e7 t1',
       e7 t1 t3' t2' e7 = e2 p1' p2' t2, e1 e2 t3' e2 t1 = e1' e2 t3' e2 t1,
       e7 t3' e2 e1' e2 t3' = e1' e2' t1, e2' t1 e2 t1 e2' = e1', e1' p1 e1' t1 = e1 p1 e1' t1,
       e1 p1 e1' = p1, t1 t3' p1 t1 = p1, p1 e1 p1' = e1, t3' p2 p1 = p2 t3' p1, t3' p1 t1 = t1' p1,
       t1 p2 t1' = p2, p1 e1 p1' = e1, t1 t3 = t3 t1, t1 e2' e1 e2' = e2' t1',
       e1 e7 t3' t1 = e1' e7 t3' t1, e2 t3' e2 e1' e7 = t3 t1', p1' e2' t3 e7' = e1' e7 t1 p2 e2',
       t3' e2 e1' e7 t1 = e2' t3, t3 p2 e2' = p2 t3 e2', t3 e2' p1 e7 = e2 p2',
       e2' t3 e7' t3 e2' t3 e7' t3 = t1' e2' t2' e2 t2' e2' t3 e7' t3,
       t1 t3' e7 t3' e2 t2 e2' = e1' t1 e1 p2 p1, t2 e2 e1' t1 = p2 p1 e1, p2 p1 p2 p1 =,
       e1' t1 e2 t1 e1' = e1 t1 e2 t1 e1', e1' t1 e2 t1 e1 = e2' e1 e2',
       e1 e2 e1' e2 = e1' e2 e1' e2, e2 t1 e1' e2 = t2' e1 t2, t1 t2' e1 t2 = e1' e2' e1',
       e1 e1 e2 = e2, e1 t1' e2 t1' = e1' t1' e2 t1', t1 e2' t1 e1 t1' = e1' t1 e1, e1 e1 t1' = t1',
       t1 t3' e1' t2 e1' = t3' t1 e1' t2 e1', t2' t3' t1 = t1 t2', e2 e1' t1 t2' e1' t2 = e1',
       t1 t3' e1' t1' = t3' t1 e1' t1', t1 e1 t1' t3 e2' t2' = e7 p2 p1' t1',
       e7' e1 e7' t1 = p1' p2', p2 p1 p2 = p1', p1' t3' e7 p2' = t3' p1' e7 p2',
       e1' e7 t1 t3' = e2' t3 e2', e2' t3 e2' p1' = e7' p2, e1' t2 e1 = e1 t2 e1,
       t1 t2' e1 t2 e1 e2 = e1', e1' e2 t1 = e1 e2 t1, t1 t1 e1 e2 t1 e2 = e1',
       p1' p2' e7 e2' = p1 p2' e7 e2', e2' t3 e2' p1 = p2' e7', e7 p2 e7' = p2,
       p1' e7' e1 = p1 e7' e1, e7' t1 p1 e7' = e1 p2', p2 e1' p2 = p2' e1' p2, p2 e1 p2' = e1,
       e7 t3' e2 t2 e2' = e1' t1' e1' e7', e1' t1' e1' e7' p1' = e1 t1' e1' e7' p1',
       e1 t1 t3' e1 t1' = e7 e2' t2', p2 = e7 p1' t1' e7 e1, e1 p1' e1' = p1',
       e2 t3' e2 e1' = t3 t1' e7', e7 e1' e7' t1 p1 e7' = e1' e7' t1 p1,
       e1' e7' t1 p1 e7' p1' = e7' e1' e7' t1, p1' e1' e7' t1 p1 e7' = e7' e1 e7' t1,
       e1' e7' t1 p1 e7' t1' = p1 e7' e1 e7', t1 p1 e1' e7' t1 p1 e7' e7' = t2 e2 t3' t1 e1' t1',
       t1 t2 t1' = t3 t2, t1 t3' p1 = p1 t1', e7 p1' t1' e1' e7' = e1' p1' t1',
       t1' e1' e7' t1 p1 = p1 e7' e1', e7' e1 e7' t1 t2 = e2 e1 t1 e1,
       t1' e7 e1' e7 e2 = t2 e1' t1' e1', e7' t1 p1 e7' t1' = p1 t2 e2 e1,
       t1 e1 t1' e7 e1' e7 = t3 e1' t2 e2, p1' e1' p1 = e1', t1' e1' e2' t1' = t1 e1 e2,
       t1 p1 e7' e7' t1 = e7 e7 p1, t1 e1 e2 e1' t1 = e1' e2' e1, e7' e1 e7' t3 t2 = e2' e1' t1' e1,
       e2 t1' e2' t1' = e1 e2', e1 e1 =, e2' t2' e1 t2 = t1 e1' e2, e1' e2 t1 = e1 e2 t1,
       t1 t1 e1 e2 t1 e2 = e1', t3' t1 e1' e2' = t1 t3' e1' e2', e1' t2 e2 t1 = t2 e2' e1,
       e7 t3' e2 t2 e2' = e1' t1' e1' e7', p1 t1 e1' = p1' t1 e1', t1 p1' t1 = p1' t3,
       t3 p1' = p1' t3, e1' e7 t1 e7' p1' t3 e7' = p1' t3', t3 p1 t3' = p1,
       e1 t2 e2 e7' t3 = e1' t2 e2 e7' t3, e7 e1' t2 e2 = e1 e7' e1', e1' t2 e2 e1 = e7' e1 e7',
       e1' e7' e1 t3' t1 = e1 e7' e1 t3' t1, t2' e1 e7' e1 = e2 e1 e7, e1 e7 t3' t1 = e1' e7 t3' t1,
       e2 t3' e2 e1' e7 = t3 t1', e1' t1 e1' = e1 t1 e1', e1 e2 e1 t1 = t2' e1' t2,
       e2 e1 t1 t2' = e1' t2' e1', e1 e1 t2' = t2', e7' e1 e7' e7' = t3' e7 e1, e1' e1' =,
       e1 e7' t3 = e1' e7' t3, e7' e1' e7' t3 = e7 e1' e7, t3 = t1 t2 t1' t2',
       t1 e1 e2 t1 = t1' e1' e2', e2' t2' e1 t2 = t1 e1' e2, t1 t2 t1 t2' t1' = t2 t1 t2',
       t2 t1 t2' t1' t2 = t1' t2 t1, t1 t2' t1' t2 t1' = t2' t1' t2, t2 t1 t2' t1' t2' = t1 t2' t1',
       p1' t1' e7 e1 t1 = e1 e7 p1', t1' e1 t1 e2' t1 = e1 t1 e1',
       t2' e1' e7 t1 e2' = e2' e7 e2' t2', e7' e1' e7' t1 t2 t1' = e7 e1' e7 t2,
       e7' t1 t2 t1' t2' e7' = e1 e7 e7 e1', t1 t2 t1' t2' e7' t1 t2 = e2 t1' e2' t2' e2 t1,
       t1 e2' t1 t2 t1' t2' e7' = e2' t2' e2 t1 t2' t1', t2 t1 t2' p1 = p1 t1',
       t2 t1' t2' p1 = p1 t1, t1 t2' e1 t2 = e1' e2' e1', t1 t2 t1 t2' t1' = t2 t1 t2',
       t1' e1' e7' t1 p1 = p1 e7' e1', e1' e7' t1 p1 e1 = t1 p1 e7', e7' t1 p1 e7' e7' = e7 p1 t1',
       e1 t2 t1 t2' e1 = e7 e2' t2' t1, t2' t1 e1' t2 t1' = e2 e7' e1 t2,
       t2 t1' t2' e1' e7 = e1 t1' t2 e2, e2' t1 t2 t1' t2' e2' = e1' e7 t2 t1 t2', p1' p1' =,
       e1 e1 =, t2 t1' t2' p1' = p1' t1, t1 e1 e2 t1 = t1' e1' e2', e7 t2 t1 t2' e1' = t2 e2 e7' t1,
       p1 e1' t2 = e1' p1 t2, p1 t2 t1 t2' = t1' p1, t2' p1 t1 t2 = p1 t2 t1 t2,
       t2 t1 t2 t1' t2' = t1 t2 t1', t2 t1' t2' e7' t2 = e1' t1' e7 e2',
       e1' t1' e1' e7' = e1 t1' e1' e7', t1 t2 t1' t2' e7' e1 = e7 e1 e7 e7,
       e1' p1' e7' = p1' e1' e7', t2 t1 t2' p1' = p1' t1', e1 t1' e7 = e1' t1' e7,
       t1 t2' e1' t1' e7 = t2' e7' t2 e2, t1 e1' e2 t2' = e2' t2' e1, e2' t2' e1 e7' = e1 e7 e1',
       e1 e1 e7 = e7, e1' e7' t1 t2 = e1 e7' t1 t2, e7' e1 e7' t1 t2 = e2 e1 t1 e1,
       e1 t1 e1 t1' t2' = e1' t1 e1 t1' t2', e7' e2 e1' t1 e1 t1' t2' = e2' t2' e1' e7' e1',
       e1' e7 e1 e7 = e1 e7 e1 e7, t2 e2 e1 e7 = e1 e7' e1, e1 e1 e7 = e7,
       e1' t1' e7 e2' t2' = e1 t1' e7 e2' t2', t2 t1 t2' e1 t1' = e1' e7 e2' t2',
       e2 e1 t1 t2' = e1' t2' e1', e1 e1 t2' = t2', t2' p1' t1 = p1' t2 t1, t1 p1' t2 t1 = p1' t2,
       t1 t2 t1' e2' t1 e1' = p1' e2 e7' p1' t1, p1 e7' t1 e1 = p1' e7' t1 e1,
       e7' t1 p1' e7' = e7 p1' t1' e7, t1 e7 p1' t1' e7 = e1' e2' t2' p1',
       e7' e1' e2' t2' = e1' e7 e1', e1' e7 e1' p1' = e1 e7 e1' p1', e1' t2 e2 e1 e7 e1' = e7',
       e7' p1' t1 e1 t1' = e2' p1 t1 t2 t1' e2', t1 t2 t1' e2' t2 e2 t1 = e7 t2 t1 t2' t1' e2,
       e2' t1 t2 t1' t2' e7' p1' = p1 e7' t1 p1' t1 e2' p1', t1 e2' p1 e2 t1' = e7' p1 e7,
       p1' e7' t1 p1 e7' = t2 e2 e1 t1, p1 t1' e7 t2 = p1' t1' e7 t2,
       t1 p1 e7 p1' t1' e7 = e7 e1 e7 e1', e7 e1' t2 e2 e1 e7 = e1,
       e1' t2 t1 t2' e1 = e1 t2 t1 t2' e1, e1 t2 t1 t2' e1 = e7 e2' t2' t1,
       t1 t2 t1' t2' e1' = t2' t1 t2 t1' e1', t1' e1' e7' t1 p1 = p1 e7' e1',
       t1' t2 e2 p1' t1' = p1 e1' e7 e1, p1' t2' p1 = t2, e1 e7 t2 = e1' e7 t2,
       e7 e1' e7 t2 e1' = e2' e1' t1', t1' e2' e1' t1' = e2 e1 t1, t2 e2 e1 t1 e7 = p1' e7' t1 p1,
       t1 t2 t1' t2' e2' t1 = t2 t1' t2' t1 e2' t1, p1' t2 t1' t2' = t1 p1',
       e7 e1' t1 p1' = t1 p1' e1' e7, p1 t1 p1' = t2 t1' t2', t2 t1' t2' e1' e7 = e1 t1' t2 e2,
       t2 e2 t1 e2' t1 t2 t1' = e2 t1 t2' t1' e7 t2, t1 t2 t1' e2' t1 e1' t1' = p1' e2 e7' p1',
       t2 e2 e7' e2 t2' = e2 t1' e7' e1, p1 e1 e7' = e1 p1 e7', e1 t1 t2' e1 = e2' e1' t2',
       e1 e2 t1 e2 = t1' t1' e1', e7 t1 t1 t2' p1 = e2 p1' t2 e1' e7, e2 t1 e1' e2 = t2' e1 t2,
       t2' p1 t2' = p1, e1 p1 e1' = p1, t2 p1 e7' = p1 t2' e7', p1' p1' =, e1 e7 t2 = e1' e7 t2,
       e7 e1' e7 t2 e7 e1' e7 t2 = e2' e1' t1' e1 e7 e1' e7 t2, e7' e1 e7' e1' = e1' t2 e2,
       e2 t2' e1' t2 e2 t1 = e1, e1 t2 e2 e7' e2 = e1' t2 e2 e7' e2, e7 e1' t2 e2 = e1 e7' e1',
       e1 e1 =, e1' e7' e2 e1' = e1 e7' e2 e1', t2' e7' e1 e7' = e1' t1 e1 e2,
       t1 e1 t1' e1' = e2 t1' e1' t1, e2 e1' e2 t1' = t1 e2, t1 t1 e1 e2 t1 e2 = e1',
       e1 p1 e2 = p1 e1 e2, t2 t1' t2' p1 = p1 t1, t1 e1 e2 t1 = t1' e1' e2',
       p1' e7' t1 p1 e7' = t2 e2 e1 t1, t2 e2 e1 t1 t2 e2 e1 = e1 e7' e1 e7' t1 t2 e2 e1,
       e7' e1 e7' t1 t2 = e2 e1 t1 e1, e1 e2 e1 t1 e1 e2 e1 t1 = t2' e1' t2 e1 e2 e1 t1,
       t2 e1 e2 e1 t1 t2' = e1', e1' e2' t1 t2' = e1 e2' t1 t2', e1 e2' t1 t2' = e2 t1' e2' t2',
       t1 e2' t1 e1 t1' = e1' t1 e1, e1 t2 e2 e1 = e1' t2 e2 e1, e1' t2 e2 e1 = e7' e1 e7',
       e1 e7' t1 e1 = e1' e7' t1 e1, t1 e7' e1' e7' t1 = e7 e1 e7, e1' e7 e1 e7 = e1 e7 e1 e7,
       t2 e2 e1 e7 = e1 e7' e1, e1 e1 e7 = e7, t2' e7 e2' t2' = e2 e7' e1 e7',
       e1 e7' t1 e7' = e1' e7' t1 e7', e7' e1' e7' t1 e7' = t1' e7 e1, e2 e7' t2 e2 = t2' e7 e1' e7,
       e2 e1 t1 e1 t2' = e7' e1 e7' t1, t2' e7' e1 e7' t1 = e1' t1 e1 e2 t1,
       t1 e1 e2 t1 = t1' e1' e2', t2' e7' e1 e7' = e1' t1 e1 e2, t1 e1 t1' e1' = e2 t1' e1' t1,
       t1 t1 e1 e2 = e1' e2' t1', e1 e1 =, e2' t1 e2 t1 e2' = e1', e1 e2' t1 t2 = e1' e2' t1 t2,
       t1 t2 t1' t2' e2' = t2' t1 t2 t1' e2', e7' e1' e2' t2' = e1' e7 e1',
       t2 t1' t2' e1' e7 = e1 t1' t2 e2, e1 t1' t2 e2 e1' = e1' t1' t2 e2 e1',
       t1' e2' e1' t1' = e2 e1 t1, t2 e2 e1 t1 t2 = e1 e7' e1 e7' t1 t2,
       e7' e1 e7' t1 t2 = e2 e1 t1 e1, e1 e2 e1 t1 = t2' e1' t2, e1' t2 e1 = e1 t2 e1,
       t1 t2' e1 t2 e1 e2 = e1', e1 t2 e2' t2 = t2 e2 t1 e1' t2, e1' t2 e2 e1 = e7' e1 e7',
       e2 e7' t2 e2 = t2' e7 e1' e7, t2 t1 t2' e7 = p1 t1' p1' e7, t1 p1' e7 e1' e7 = e2 e7' p1' e2,
       p1' e7 e1' e7 t1 = p1 e7 e1' e7 t1, e2' t2' e7 = e7' t2 e2 e7' e1,
       e7' t1 p1 e7' e1' e7' t1 p1 e7' = e7 p1 t1' e7 e1' e7' t1 p1 e7',
       e7 e1' e7' t1 p1 e7' = e1' e7' t1 p1, t1' e1' e7' t1 p1 = p1 e7' e1', p1 p1 =,
       e1' e7' t1 p1 e7 = e1 e7' t1 p1 e7, e1 e7' e1 e7' = t2 e2 e1,
       e7 p1' t1' e7 t2 = e7' t1 p1' e7' t2, e1 t1 p1 e7' = e7' t1 p1 e1,
       e7' t2 e2 e7' = e1' e7 e2' t2', e1' e7 e2' t2' t1 = t2 t1 t2' e1, t1 p1' t2 t1 t2' = p1',
       p1 e1 p1' = e1, p1 e1' e7 e1 = e1' p1 e7 e1, e7 e1 t1 p1 = t1 p1 e1 e7,
       e7 e2' t2' t1 e1' = e1 t2 t1 t2', t2 t1 t2' p1 t1 = p1, p1 p1 =,
       e1 e7' t1 t2 = e1' e7' t1 t2, e7' e1' e7' t1 = t1' e7 e1 e7,
       e1' e7' t1 e7' e1' = e1 e7' t1 e7' e1', e7' e1 e7' t1 = t2 e1' t1 e1 e2 t1,
       t1 e1 e2 t1 = t1' e1' e2', e1' e2' t1 = e1 e2' t1, e1 e2' t1 = e2 t1' e2',
       e2' t1 e2 = e1' e2 t1', e2 t1 e1' e2 = t2' e1 t2, e2 e1 t1 t2' = e1' t2' e1',
       e1 e1 t2' = t2', e7 e1' e7 t2 = e1' e2' t2' e1 t2, e2' t2' e1 t2 e1' = t1 e1' e2 e1',
       e1' t1 e1' = e1 t1 e1', e1 e2 e1 t1 = t2' e1' t2, e1' t2 e1' = e1 t2 e1',
       t1 t2' e1 t2 = e1' e2' e1', e1 e1 e2 = e2, p1' e1' e7 = p1 e1' e7, e1' e7 p1 = e1 e7 p1,
       e7' t1 p1 e1 e7 = e1 t1 p1, p1 p1 =, p1' t2 t1 = p1 t2 t1, p1 t2 t1 = t2' p1 t1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', e2' t2' e1 t2 = t1 e1' e2, p1 e7 e2' p1 e7 = e2 t1' e7' e1,
       e2' t1 t2 t1' t2' e7' = p1 e7' t1 p1' t1 e2',
       p1 e7' t1 p1' t1 e2' t1 = p1' e7' t1 p1' t1 e2' t1, p1' t1 e2' t1 = p1 t1 e2' t1,
       t1 p1' e7' t1 p1 = e7 e2' t2' e1', e1' t1 e2' = e1 t1 e2', e1 t1 e2' t1 = t1 e1 t1 e1',
       e1' t1' t2 = e1 t1' t2, e1 t1' t2 e2 e7' = t2 t1' t2' e1', t2' t1 e1' t2 t1' = e2 e7' e1 t2,
       e7 p1' t1' e7 e1 e2' = e7' t1 p1' e7' e1 e2', e2 e7' t1 p1' e7' = t2' e1' p1' t1',
       e1' t1 p1 = e1 t1 p1, e1 e2 e1 t1 = t2' e1' t2, e1 e2 t1' = e1' e2 t1',
       e1' e2 t1' = e2' t1 e2, e1' e7' t1 e2' t1 = t1 t2 t1' e7' t2, t1' t2' t1 t2 t1' = t2 t1' t2',
       e1' t1' e7 = e1 t1' e7, t2 t1 t2' e1 t1' = e1' e7 e2' t2', e1 t2' e7' = e1' t2' e7',
       t1' e2' t1' e1' = e2' e1 e2' e1', e1 e2' e1' = e1' e2' e1', e1' e2' e1' t2' = t1 t2' e1,
       e7' t2 t1 p1 e7 = p1' e1' t1 e2 t1 t2', e1 p1' e1' = p1', p1' e2' t1 t2' = p1 e2' t1 t2',
       e2 t1 t2' p1 e2' = t2' p1, p1' t1 t2' = p1 t1 t2',
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', t1' e1' e2' e2' = t2' e1 t2 e1 e2', e1 t2 e1 e2' = e1' t2 e1 e2',
       e1' t2' e1' t2 = e2 e1 t1, e7 e2 e1 t1 e1 = e1' e7' t1 t2, p1' e1' e7 = e1' p1' e7,
       e7 e2' p1 e7 e1' = p1' e2 t1' e7', e2 t1' e7' p1 e7 t1 e2' = p1,
       e7 t1 e2' e7 t1 e2' e7 t1 e2' = p1 e7 t1 e2' p1' e7 t1 e2' e7 t1 e2',
       e7 t1 e2' p1 e7 = e1 e7' p1' e2, t1 e2' e1 = e2' t1' e2, e2' p1 e7 e2' t1 = e7' e1 e7' p1,
       e7 e1' e7 t1 e2' = p1' e2 e7' p1', p1 p1 e2 = e2, t2 e2 e7' e1 = e7 e2' t2' e7,
       t1' e7 e2' t2' = p1' e7' t1 p1 e1, e7' t1 p1 e1 e7 = e1 t1 p1, e1 p1' e1 = e1' p1' e1,
       e1' p1' e1 = p1', p1' t1 p1 = p1 t1 p1, p1 t2 t1 = t2' p1 t1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', e1' e7' t1 t2 e1' = e1 e7' t1 t2 e1',
       t1' e1' e2' e7' = t2' e1 t2 e1 e7', e1 e7' e1 e7' = t2 e2 e1, e1 t2 t2 e2 = e1' t2 t2 e2,
       e1' t2' e1' t2 = e2 e1 t1, t2 e2 e1 t1 t2 e2 e1 t1 = p1' e7' t1 p1 e7' t2 e2 e1 t1,
       t1 p1' e7' t1 p1 = e7 e2' t2' e1', t2 e2 e1 e7 = e1 e7' e1, e1' e7 e1' e7 = e1 e7 e1' e7,
       t2 e2 e1 e7 e1' e7 = e1, t2 e7 p1' t1' e7 = e1' p1' t2' e1 t2,
       t1 p1 e7' e1' p1' = e1' e7' t1, t1 t2' e1 t2 e1 = e1' e2', t2 e2 e1 e7 = e1 e7' e1,
       e1 e1 e7 = e7, e1 t2 e2' t2 = t2 e2 t1 e1' t2, e1' t2 e2 e1 = e7' e1 e7',
       e2 e7' t2 e2 = t2' e7 e1' e7, e7' e1 e7' t2 t1 = e2' t2' e7 e2' t1,
       e7 e1' e7 t1 e2' = p1' e2 e7' p1', t2' p1' e2 = p1' t2 e2, p1' t2' e7 e2' = p1 t2' e7 e2',
       p1 t2' = t2 p1, p1 e7 e2' t1 p1' = e2 e7' e1 e7', t2 t1 t2' t2' = t1 t2 t1 t2' t1' t2',
       t2 t1 t2' t1' t2' = t1 t2' t1', t1' e1' e7' t1 t2 = p1 e7' e1' p1' t2,
       e2' e7 t1 t1 t2' p1 e7' = p1' t2 e1', t2 p1' t2 = p1', p1 p1 =, t2' p1' = p1' t2,
       t2 e7' t1 p1 e7' = e1' t2 p1 e1 t2, e2 e1 t1 t2' = e1' t2' e1', e1 e1 =, t2 p1 t2 = p1,
       e1 = e2 t1' e2' t1' e2, t1 e2' p1 e2 t1' = e7' p1 e7, e2 e2 t1' e2' t1' e2 = t1 e2 t1 e2',
       e2 t1' e2' t1' e2 e2 = e2' t1 e2 t1, e7 e2' t1 e2 t1 e2' e7 = t2 e2 e7' t2 e2,
       e2 t1 e2' t1 e2 t1 t2' = t2' e2 t1' e2' t1' e2,
       t2' e2 t1' e2' t1' e2 t2 = e2 t1 e2' t1 e2 t1,
       t1 p1 e2 t1' e2' t1' e2 = e7 p1 t1' e7 e2' t2',
       t2' e2' t1 e2 t1 e2' p1' = e2 e7' t1 p1' e7' t1,
       t1 e2 t1 e2' e7 t1 e2' = e2 t2 e2' e7 e2' t2', e2' t1 e2 t1 e2' e7 t1 = t2 e2' e7 e2' t2' e2,
       e2 p1' t2 e2' t1 e2 t1 e2' = e7 t1 t1 t2' p1 e7', t2 e2 t1 e2' p1 e7 = e7 e2' t2' p1' e2,
       e2' t2 e2 e7' e2 t2' e2' = t1' e7' e2 t1' e2' t1',
       e2' t1 e2 t1 e2' t1' t2' = e2 t1' e2' t1' e2 t1' t2',
       e7' p1' t1 e2 t1' e2' t1' e2 t1' = e2' p1 t1 t2 t1' e2', t1 t2' p1 e2' = e2' t2' p1, p1 p1 =,
       t2 t1' e2' t2' = p1 e2' p1',
       e2 t1' e2' t1' e2 t1 e2' t1 e2 t1 = e2' t1 e2 t1 e2' t1 e2' t1 e2 t1,
       e2' t1 e2' t1 e2 t1 e2' t1' = t1 t2' t1' p1' e2 e7' p1',
       p1' e2 e7' p1' e2 t1' e2' = t2 e2 e7' t2, t2 e2 e7' t2 t1 e2 t1 e2' = e2 t1' e2' t1' t2',
       t1 e2' t1 e2 t1 t1 = t1' e2 t1' e2' t1',
       e2' t1 e2 t1 e2' e7' e2 t2 = e2 t1' e2' t1' e2 e7' e2 t2,
       e7 e2' t1 e2 t1 e2' e7 = t2 e2 e7' t2 e2, p1 t1' e2' = p1' t1' e2',
       e2 t1' e2' t1' e2 t1 p1 = p1 t1' e7 e2' t2' e7,
       e2' t1 e2 t1 e2' e7' t1 e7' = e2 t1' e2' t1' e2 e7' t1 e7',
       e2 t1' e2' t1' e2 e7' t1 = e7 e2' t2' e7 e2' t2' t1, e7' t2 p1 e7 e2' = e2' t2' p1 t1',
       e2 t1' e2' t1' e2 t1' e2' t1' e7 = e2' t1 e2 t1 e2' t1' e2' t1' e7,
       t1 t2' p1 e2' = e2' t2' p1, t1 e2' t1 e2 t1 e2' t1' = t1' e2 t1' e2' t1' t1' e2' t1',
       e2 t1 e2' t1 e2 t1 t2' = t2' e2 t1' e2' t1' e2,
       e2 t1' e2' t1' e2 t1' p1' = e2' t1 e2 t1 e2' t1' p1',
       t1 t2' e2' t1 e2 t1 e2' = e2' t1' e2 t1' e2' t2', p1' t1' t2' e7 = p1 t1' t2' e7,
       e2 t1' e2' t1' e2 e7' = e7 e2' t2' e7 e2' t2', t2' e7 e2' t2' p1 t1' = p1 e7 e2',
       e2 t1' e2' t1' e2 t1 t2 = p1 t1' e7 e2' t2' e7 p1' t2,
       t2 e2 e7' t1 p1' e7' t1 = e2' t1 e2 t1 e2' p1',
       e2' t1 e2 t1 e2' p1' e2' = e2 t1' e2' t1' e2 p1' e2',
       t1 t2' p1 e7' e2 t1' e2' t1' e2 = t1' e7' e2 p1' t2, p1' t2 p1' = p1 t2 p1', p1 t2 p1' = t2',
       e7' e2 t1' e2' t1' e2 t2' = e2' t2' e7 e2' t2' e7 t2', t1 t2' p1 e2' = e2' t2' p1,
       t2' p1 t2' = p1, p1 e7 e2' t2' e7 t2' = p1' e7 e2' t2' e7 t2', e7 t1 e2' p1' = p1' e7 t1 e2',
       t2' p1 e2' p1' = t1' e2' t2', t1 e2' e7 e2' t2' e7 = e2' t1' e2 e7' t2 e2,
       e2 e7' t2 e2 t1 e2' = t2' p1' e2 e7' p1', e2 e7' p1' t2' e7 e2' = t1 p1' t2,
       p1' t1 p1' = p1 t1 p1', p1' t2 t1 = p1 t2 t1, p1 t2 t1 = t2' p1 t1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', e2' t1 e2 t1 e2' e7 = e7' t2 e2 e7' t2 e2,
       t2 e2 e7' t2 e2 t1 e2' = p1' e2 e7' p1', p1' t2 e2 e7' e2 t2' = t2 e2 e7' e2 t2' p1,
       e2 e7' t2 e2 e7' e2 = t2' e7 e2' t1 e2 t1, e2 t1 t2' p1 = t2' p1 e2,
       e2 e7' p1' t2' e7 e2' = t1 p1' t2, p1' t2 t1 = p1 t2 t1, p1 t2 t1 = t2' p1 t1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', t1 e2 t1 e2' t2 e2 e7' = e2 e2 t1' e2' t1' e2 t2 e2 e7',
       e2 t1' e2' t1' e2 t2 e2 e7' = p1' t1' e7 p1 t1', p1' e2 t1' e2' t1' = p1 e2 t1' e2' t1',
       e7' t1 p1 e2 t1' e2' t1' e2 = p1 t1' e7 e2' t2',
       e2 t1' e2' t1' e2 t2 e2 = e2' t1 e2 t1 e2' t2 e2,
       e2' t1 e2 t1 e2' t2 e2 = t2 t1' e2' t1' e2 t1', p1' t1' e7 p1 t1' e7 = p1 t1' e7 p1 t1' e7,
       e2 t1 t2' p1 = t2' p1 e2, t2' p1 e2 t1' = p1 t2 e2 t1', p1 t2 e2 t1' = p1' t2 e2 t1',
       e2' t1 p1' t2 e2 = e7' p1' t2' e7, t2 e2 t1 e2' t1 e2 t1 = p1 e2 p1' t2 e2' t1 e2 t1,
       t1 e2' p1 e2 = e7' p1 e7 t1, e2' t1 e2 e7' p1 e7 = p1 e2' t1 e2, e2 t1 t2' p1 e2' = t2' p1,
       p1' t2 e2' t1 = p1 t2 e2' t1, p1 t2 e2' t1 = t2' p1 e2' t1, e2 t1 t2' p1 e2' = t2' p1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', p1 t2 e2 e7' t2 = p1' t2 e2 e7' t2, e2' p1' t2 e2 = p1' t2 t1',
       e7' e2 t2' e2' t2 e2 e7' t2 = t1 e7' t2 t1' t2 e2 e7' t2,
       e7 t1' e2 t1' e2' t1' e2 t1 = p1 e2 p1' t1' t2 e2, t2' p1 e2 p1' = e2 t1 t2',
       t2' p1 t1' t2' = p1 t2 t1' t2', p1 t1' e7 e2' t2' = e2' t2' e7 p1' t1',
       p1' e2 t1' e2' t2' e7 = e7 p1' t2 t1',
       t1 e2 t1 e2' t1 t2 t1 e2 t1 e2' t1 = t1' t1' e2' t1' e2 t1' t2 t1 e2 t1 e2' t1,
       e2 t1' e2' t1' t2' t1 = t2 e2 p1' t1' e7 p1, t1 t2' t1' t2 e2 p1' = t2' t1' t2 t1 e2 p1',
       t1' t2' t1 t2 t1' = t2 t1' t2', p1 e7' e7' = p1' e7' e7',
       e7' t1 p1' e7' e7' t1 p1' e7' = t1 e7' p1' t2' e7 t1' e7' t1 p1' e7',
       e7 t1' e7' t1 p1' e7' t1 e7' = p1' t2', t2 p1 t2 p1 = p1 p1,
       t2 e2' e7 e2' t2' e2 = p1 t2 e2' e7 e2' t2' p1 e2, e2' t2' p1 e2 = t1 t2' p1,
       t2' p1 t2 e2' e7 e2' t2' = e2' e7 e2' t2' p1', p1 t2 e2' e7 t1 = t2' p1 e2' e7 t1,
       t1 t2' p1 e2' = e2' t2' p1, t1 e2 t1 e2' e7 e2' t2' = e2 e7' t2 e2 e7',
       e7' p1 e7 t1 e2' = t1 e2' p1, e7' t2 e2 t1 e2' p1 e7 = t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2' p1 t1 = p1 t2 t1, p1 t2 t1 = p1' t2 t1, e2' p1' t2 = p1' t2 t1' e2',
       t1' e2' t1 e2 t1 e2' t1' e2' t1' = e2 t1 e2' t1 e2 t1 e2',
       t1 t2' p1 e7' p1' = e7' t2 e2 t1 e2', e2' e7 t1 e7' t2 = t2' e2' t1,
       t2 e2 t1 e2' t1 e2 t1 = p1 e2 p1' t2 e2' t1 e2 t1, t1 e2' p1 e2 = e7' p1 e7 t1,
       e2' t1 e2 e7' p1 e7 = p1 e2' t1 e2, e2 t1 t2' p1 e2' = t2' p1, p1' t2 e2' t1 = p1 t2 e2' t1,
       p1 t2 e2' t1 = t2' p1 e2' t1, e2 t1 t2' p1 e2' = t2' p1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', t1 t2' p1 e7' t2 = e2' t2' p1 e2 e7' t2,
       p1' t2 e2 p1' = p1 t2 e2 p1', p1 t2 e2 p1' = t2' p1 e2 p1', e2' t2' p1 e2 p1' = t1 t2',
       e2 t2' e2' = e7 t1 e7' t2 t1', t2 t1' t2' t1 t2 = t1 t2 t1',
       t1' e7 t1 e7' = p1' e7' t1 e7' t2 p1, e2' t1' e2 p1' e7' t1 = t2 t1 t2' e2 p1',
       t1' t2 t1 t2' e2 = t2 t1 t2' t1' e2, e2' t1 t2 t1' t2' e7' e2 = p1 e7' t1 p1' t1, p1 p1 =,
       p1' t2' t1 = t2 p1' t1, t1 t2' t1' t2 p1' = t2' t1' t2 t1 p1',
       t1' t2' t1 t2 t1' = t2 t1' t2', p1' t1 p1' = p1 t1 p1', p1' t2 t1 = p1 t2 t1,
       p1 t2 t1 = t2' p1 t1, t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1,
       e2 t1 t2' p1 e2' = t2' p1, t2 p1' t2 p1' = p1' p1', t2 t1' e2' t1' = p1 e2' p1' t2 t1',
       t2' p1 e2 p1' t1' = p1 t2 e2 p1' t1', p1 t2 e2 p1' = p1' t2 e2 p1',
       e7 e2' t2' t1 p1 = t1 p1' e2' t2' e7, t1 p1' t2 e2 e7' t2 = e2 e7' p1',
       p1' e2' p1 = p1 e2' p1, t2 e2 t1 p1 = p1 e2 p1' t2 p1, p1' t2 p1 = t2',
       t2' e7 e2' t1 = p1' t2 p1 e7 e2' t1, t2 p1 e7 e2' t1 = e7 e2' t2' p1,
       p1' e7 e2' t2' p1 = p1 e7 e2' t2' p1, t2' e7 e2' p1 e7 e2' t2' = t1' e2 p1 e7',
       p1' e2' t1 e2 e7' = e2' t1 e2 e7' p1', e7' p1' e2 t1' e2' = p1' t2 t1' e7' t2,
       t1 t2' p1 e2' = e2' t2' p1, e7 e2' t1 p1' t2 e2 e7' t2 = p1', t2' e2 t1' = p1' t2 p1 e2 t1',
       p1 e2' p1' t2 = t2 t1' e2', p1 e2 t1' e2' = p1' e2 t1' e2', p1' e7' t1 t2 = p1 e7' t1 t2,
       e2' p1' e2 t1' = t1' e7' p1' e7, t1 e2 e7' p1 e7 = e2 p1 e2' t1 e2,
       e7 p1' t1' t2 e2 = t2 e2 p1 t1' e7, t1' e7 p1 e2' t1 e2 = p1 e2' t2 t1' t2', p1 p1 =,
       t1 t2' t1' t2 t2 = t2' t1' t2 t1 t2, p1 t1' e7 p1' = p1' t1' e7 p1',
       p1' e2' t1 t2 = p1 e2' t1 t2, p1' t1' e7 p1 e2' t1 = e2' t2 t1' t2' e2',
       p1 e7 e2' t2' = p1' e7 e2' t2', p1' e2' t1 t2' = p1 e2' t1 t2', e2' t1 t2' e7 = t2 e2' e7 t1,
       p1 t2 e2' e7 t1 = t2' p1 e2' e7 t1, e7 t1 e2' p1' = p1' e7 t1 e2',
       t2' p1 e2' p1' = t1' e2' t2', e2 t1' e2' t1' e2 t1 e2' = e2' t1 e2 t1 e2' t1 e2',
       p1 e2' p1' = t2 t1' e2' t2', t2' t1 t2 t1' e2' = t1 t2 t1' t2' e2',
       e2' t2' e7 t1' e2' = e7' e2 t1' e7' t2, t2 t1' t2' e7' e2 t1' = e2 t2 t1 t2' e2,
       e2' t1 e2 t2 t1 t2' e2 = p1' e7' t1 p1, t1 p1' e7' t1 p1 = e7 t1 e7' p1' t2' e7 p1,
       p1' t2' e7 p1 = t2 p1' e7 p1, e2' e7 t1 e7' t2 = t2' e2' t1, p1' e7 p1 = p1 e7 p1,
       t1 p1 e7 p1 e7' t2 t1 = t2' e2' t2' e2 t1 t2', t1 t2' p1 = e2' t2' p1 e2,
       p1' t2 e2 e7' t2 = t1' e2 e7' p1', p1' e2 t1' e2' = p1 e2 t1' e2',
       e2' t1 e2 e7' p1 = p1 e2' t1 e2 e7', e7 p1 e2' t1 e2 = t1 p1 e2' t2 t1' t2',
       e2 t1 e2' e7 t2 t1 t2' e2 = t2 t1' t2', p1 t2 t1 = t2' p1 t1,
       t1 t2' p1 t1 t2' p1 = e2' t2' p1 e2 t1 t2' p1, e2 t1 t2' p1 e2' = t2' p1,
       t2 p1' t2 p1' = p1' p1', t2 t1' e2' t2 e2 t2 = e2 t1 t2' e2',
       t1 e2' t1 e2 t1 e2 = t1' e2 t1' e2' t1' t1' e2, t1 e2 t1 e2' t1 t1 = t1' t1' e2' t1' e2,
       e2' e2' t1 e2 t1 = t1' e2' t1' e2 e2, e2 t1 t2' e2' t1 = t2' p1 e2 p1' e2' t1,
       t1 t2' p1 = e2' t2' p1 e2, t2' p1 e2 e2 = p1 t2 e2 e2, p1 t2 e2 e2 = p1' t2 e2 e2,
       e2' p1' t2 e2 = p1' t2 t1', t2' p1 t2' = p1, p1' e2' t1 e2 = t2' p1' t2' e2' t1 e2,
       t2' e2' t1 = e2' e7 t1 e7' t2, p1 t2 e2' t1 = t2' p1 e2' t1,
       e7 e2' t2' e7 t1' = e2 t1' e7' t2 e2, t2 e2 e7' e2 t2' p1 = p1' t2 e2 e7' e2 t2',
       e7' e2 t2' e2' t1 = t1 e7' t2, e7 e2' t2' e7 t1' e2' t2' = e2 t1' e7',
       e2 t1' e7' p1 e7 t1 e2' = p1]
    relations:
      [p1 p1, t2 p1 t2 p1', t1 t2' p1 e2' p1' t2 e2, t1 t2 t1 t2' t1' t2 t1' t2',
       t1 t2 t1' t2 t1 t2' t1' t2', t1 t2' e7 t1' e7' e2 t2' e2', t1 e2' p1 e2 t1' e7' p1' e7,
       t1 p1' t2 e2 e7' t2 p1 e7 e2', t1 t2' e2 t1 t2' e2' t2' e2' t2' e2,
       t1 p1 e7 p1 e7' p1' t1' e2 p1' e2', t1 p1 e7' t2 e2 p1 t1' e7 e2' t2',
       t1 p1' e7' t1 e7' t2 p1 e7 t1' e7', t1 e2 t1 e2' e2' t1 e2 t1 e2' e2',
       t1 e2' e7 e2' t2' e7 t1' e2' t2' e7, t2 e2 e7' p1 e2 t2' e2' p1 e7 e2',
       t1 t1 t1 e2 t1 e2' t1 t1 e2' t1 e2, t1 t2' e2 t1 e2' e7 t2 t1 t2' e2 t2,
       t1 t2' e2 p1' t1' e7 p1 e2' t1 e2 t2, t1 t2 t1' e7' t2 t1' t2' e7 e2' t2' t1 e7',
       t2 e2 e7' e2 t2' p1 t2 e2' e7 e2' t2' p1, t1 t2 e2 t1 e2' t1 e2 t1' e2' t1' p1 e7 e2' p1,
       t1 t1 e2 t1 e2 t1 e2' t1 e2 t1' e2 t1' e2' e2' t1 e2,
       t1 p1 e7' e2 e7' t1 p1' e7' t1 e2 t1 e2' t1 e2 t1 e7']

  - id: tietze.given
    rule: transport
    from: [frame, tietze]

conclusions: [tietze.given]
