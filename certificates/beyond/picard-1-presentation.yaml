# Written by `certgen beyond` as `picard-1-presentation.yaml`. Running it again replaces any edits.
format: 1
statement: picard-1-presentation
title: A presentation of Aut L

lattices:
  framed:
    ring: gaussian
    gram:
      - [1, 0, 0]
      - [0, 0, 1]
      - [0, 1, 0]
  given:
    ring: gaussian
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
        - [1, 1+i, 0]
        - [0, 1, 0]
        - [-1+i, -1, 1]
      t3:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, i, 1]
      p2:
        - [i, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      p3:
        - [-1, 0, 0]
        - [0, i, 0]
        - [0, 0, i]
      g1:
        - [-1, 0, 0]
        - [0, 0, 1]
        - [0, 1, 0]
    words:
      p1: [p2^2]
      t2: [p2, t1, p2^-1]
      e1: [g1]
      e2: [g1, t1^-1, t3, g1, t1]
      e3: [g1, t2^-1, t1^-1, t3^-2, g1, t2, t1, t3^-2]
      e4: [g1, t3^2, g1, t3]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 22/21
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
          - [t3^-1, t1, e2, s1]
          - [t3, e2, s1]
          - [t3^2, t2, e2, s1]
          - [t3, t2, e2, s1]
          - [t3^2, t1, t2, e2, s1]
          - [t1, e2, s1]
          - [t3^3, t1, t2, e2, s1]
          - [t3, t1^-1, e1, s1]
          - [t3^-1, t1^-1, e1, s1]
        tree:
          [ababcabc1 ababc1 0 0 0 0 0 c1 0 cbc1 0 0 0 abcababc0 3 9 0 0 0 3 c0 c0 3 c0 b3 0 0 0,
           ab0 cabcc5 0 0 c5 ab0 ab10 c5 0 0 0 cb0 5 0 abc0 4 cab0 ab0 c0 4 0 0 4 c0 b0 c0 4 0,
           ba0 bcacb2 0 0 bc2 a0 ba0 bc2 0 0 0 cc2 0 0 ac0 bc0 7 0 bca0 ba0 bc0 7 0 0 7 c0 7 0 a0,
           b0 cacb0 c6 0 0 bc6 0 c6 a0 b0 a0 b0 c6 0 ac0 b0 8 bc0 c0 8 ca0 b0 a0 b0 c0 8 8]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2, p3]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges:
      - [e1, s1, s1]
      - [e2, s1, s1]
      - [e3, s1, s1]
      - [e4, s1, s1]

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
      [p1 p2 = p2', p2 p1 = p2', p2' p2' = p1, p3 p1 p3' = p1', p3' p1 p3 = p1', p1 e1 p1' = e1,
       p1 e4 p1' = e4, p3 p2' p3' = p2', p3' p2 p3 = p2, p3' p2' p3 = p2', p2 e1 p2' = e1,
       p2' e1' p2 = e1', p2 e4 p2' = e4, p2' e4' p2 = e4', p3 p3 p3 = p3', p3 p3 e4 = e4',
       p3 e1 p3' = e1, t1 t3' e2' = p3 e2, p3' t1 t3' = e2 e2, e2 t3 t1' = e2' p3',
       p3' p2' p3 = p2 p1', t1 t3' e3 t3 t1' = p2 e3 p2', p3 p1 e2' p1' p3' = p3' e2' p3,
       p3 p1 e3' p1' p3' = p3' e3' p3, t3' e1' t2 t1 t3' t3' = t3 t1 t2 e1' e3,
       t1 t3' t3' e2 t3 t3 t1' = t2' p1 e2 p1' t2, t1 t3' t3' e3 t3 t3 t1' = t2' p1 e3 p1' t2,
       p2' p2' = p1, t1' t3 t1 = t3, p3 p2' e3' p2 = e3' p3, t2 t3 e2 t3' t2' = p2' e2 p2,
       t2 t3 e3 t3' t2' = p2' e3 p2, p3 p2 e2' p2' p3' = p1 e2' p1', p3' p1 e2 p1' p3 = p2 e2 p2',
       p3 p1 e2 p1' p3' = p2' e2 p2, p3 p2 e3' p2' p3' = p1 e3' p1', p3' p1 e3 p1' p3 = p2 e3 p2',
       p3 p1 e3 p1' p3' = p2' e3 p2, p1 = p2' p2', e4 = e1 t3 t3 e1' t3, p2 t2 p2' = t1',
       p2' t1 p2 = t2', t3 p2 t3' = p2, p2 t3' p2' = t3', t3 p3 t3' = p3, p2 p2 p2 = p2',
       p2 e1 p2' = e1, e1' p2' e1 = p2', e1' p3' e1 = p3', p2 p2 p3 p2 = p3 p2',
       e1' t3 e1 t3 = p3 t3' e1', t3 t3 t3 t1 t2 = t3' t2 t1, t3 p2 t3' = p2, t3 p3 t3' = p3,
       p2 p3 p2' = p3, p3 p3 p3 = p3', e1' t3 e1' t3 = t3' p3 e1', t3 p3 t3' = p3, p3 e1 p3' = e1',
       t1 t3' t3' t3' e2' t1' e1 = t3' t1 t3' t3' e2' t1' e1, p3' t1 t3' = e2 e2,
       t1 t3' t3' e2' t1' = t3' t1 t3' e2' t1', t1 t3' e2' = p3 e2, e2 t1' e1 t3' = e1 t1',
       e2 e2 e2 t3' = e3 t3 e2, t3 p2 = p2 t3, t3 p2' t3' = p2',
       e1' p2 p2 e1 t3' = p2 e1' p2 e1 t3', e1' p2 e1 = p2, t3 p2 = p2 t3, t3 p2' t3' = p2',
       t3 p2 = p2 t3, t3 p2 t3' = p2, p2 e1 p2' = e1,
       t3 t1' t2' p2' p2' e2' = t1' t3 t2' p2' p2' e2', e2 t3 t1' = e2' p3',
       t1 t3' t3' e2' = t3' t1 t3' e2', t1 t3' e2' = p3 e2, t1 t3 e1' = t3 t1 e1',
       t3' e1' t2 t1 t3' t3' = t3 t1 t2 e1' e3, t1' t3 t1 = t3, t2 t3 t3 e2' e3' = p3' e2' t3',
       t2 t3 t3 e2 = t3 t2 t3 e2, t2 t3 e2 t3' t2' = p2' e2 p2,
       e3 t3 t3 t1' t2' e1 = e3' t3 t3 t1' t2' e1, e1' e3' t3 t3 t1' t2' e1 = t3 t3 t1' t2',
       e3' t3 e2 = e3 t3 e2, e2' e3 t3 e2 = e2 e2 t3', t2 t3 t3 e2 = t3 t2 t3 e2, t3' p3 t3 = p3,
       t2 t3 e2 e2 = t3 t2 e2 e2, p3 t3 = t3 p3, e2 e2 t3 = p3' t1, e1 p3' t3 e1' = p3' e1' t3 e1',
       t3 p3' e1' t3 = e1' t3' e1', e1 e1 t3' = t3', p3 p3 e1 = p3' p3' e1, p2' p3 e3' = p3 p2' e3',
       e3 p2 p3' e3' = p2 p3', p2' p3 e2' = p3 p2' e2', e2 p2 p3' e2' = p2 p3',
       p2 p2 p3 = p2' p2' p3, t3 e2 p3 e1 = e1 t2' t3', t2 t3 e1' = t3 t2 e1',
       t3' e1 t2' t3' e1' = e2 p3, t2 t3 e2 e2 = t3 t2 e2 e2, p3 t3 = t3 p3, e2 e2 t3 = p3' t1,
       p3 p3 e1 = p3' p3' e1, p2 p2 p3 = p2' p2' p3, t1 = p2 t2' p2', p2' t3 p2 = t3,
       p2' e1 p2 = e1, p2 t2 p2' p3 = p3 t2, t2 e1 t2' e1 t2 = e1 p3' p3',
       t2 e1' t2' e1' t2 = p3 p3 e1', p3' p2 p3 = p2, e1' p2' e1 = p2',
       e3' t3 p2 t2 p2' = e3 t3 p2 t2 p2', e1' t2 t3 e3 t3 p2 t2 p2' e1 = t2 p2 t2 p2' t3 t3,
       p2' t3 e1' = t3 p2' e1', p2' e1' p2 = e1', t2 t3' e1' = t3' t2 e1',
       t3' t2 e1' p3 e2 = e1' t2 p3, t2 p3 p2 t2 p2' = p3, p3 e1 p3' = e1', p3 p3 e1 = p3' p3' e1,
       p2 p2 p3 = p2' p2' p3, p3 p3 e1 = p3' p3' e1, p2 p2 p3 = p2' p2' p3,
       e3 = e2 e2 e2 t3' e2' t3', t3' e2' e2' = p3 t2, e2' e2' t2' = t3 p3, p3 p2 t2 p2' = t2' p3,
       e2' p2 p3' e2 = p2 p3', t2 e1' t3 e2 = t3' e1' p3', e2' p2 t2 t3 e2 = p2 t2 t3,
       e2' t3' t2' p2' e2 = t3' t2' p2', t3 e2 t3 e2' e2' e2' t3 = e2 e2 e2 t3' e2',
       e2' p2 p3' e2 = p2 p3', t3 e2' t3' t2' p2' = t2' p2' e2',
       e2 e2 e2 t3' e2' t3 p2 t2 p2' t2' = e1 t3 t3 p2 t2 p2' t2' e1',
       e1' e2 e2 e2 t3' e2' t3 = e1 e2 e2 e2 t3' e2' t3, t3' e1 e2 e2 = e2 e1,
       t2 t3 e2 e2 = t3 t2 e2 e2, e2' e2' t2' = t3 p3, t3 p3 t3' = p3, t2 t3' e2 = t3' t2 e2,
       t3 p3' t3' = p3', t2 t3 t3 e2' = t3 t2 t3 e2', t3' p2 t3 = p2, e2 p2 t2 t3 e2' = p2 t2 t3,
       t3 p3 p2' = p3 t3 p2', t3 p2' t3' = p2', e2' p2 p3' e2 = p2 p3', p3' t3' e2' = t2 e2,
       p2' t3 e2 t3 p2 t2 = t2 t3 t3 e2, t2 t3 t3 e2 e2 = t3 t2 t3 e2 e2, t3' p3 t3 = p3,
       t2 t3 e2 e2 = t3 t2 e2 e2, t2 e2 e2 = p3' t3', t2 t3 t3 e2 = t3 t2 t3 e2, t3' p2 t3 = p2,
       e2' p2 t2 t3 e2 = p2 t2 t3, t2 t3 t2' = t3, t2 t3 e2 t3 = t3 t2 e2 t3, p3 t3 = t3 p3,
       t3 p3 t2 e2 = e2', t3' e2' e2' = p3 t2, t2 t3 e2 e2 = t3 t2 e2 e2, t2 e2 e2 = p3' t3',
       p3 p3 e1 = p3' p3' e1, p2 p2 p3 = p2' p2' p3, t3' t2' p2' e2' = p3 p2' e2,
       p3 p3 e1 = p3' p3' e1, p2 p2 p3 = p2' p2' p3, p3 = t3' e2' e2' t2', t2' t3' t2 = t3',
       t3 t2 t3' = t2, t3 p2 t3' = p2, e2' p2 t2 e2 e2 = e2 p2 t2,
       t3' e2' e2' t2' e1 t2 = e1' t3' e2' e2', t3' e2' e2' t2' e1' t2 = e1 t3' e2' e2',
       t3 t2 e2 e2 t3 e1' = e1' t3' e1' t3', t3' e2' e2' t2' e2 t2 e2 e2 = e1 t2' t3 e1' t2 t3',
       t2 e2 e2 t3 t2 e2 e2 t3 = e1' t2' e1 t2 e1 t2',
       t3 t2 e2 t3' t3' e2' e2' t2' = t3' e1 t3' t3' e1' e2, t2 t3 t2' = t3, e2 e2 t3' e2' = t3' e2,
       e2 t3' e2' e2' = e2' t3', e2' e2' t2' p2 t2 = p2 e2' e2',
       t2 e1' t2' e1' t2 e1 t2 = e1' t2' e1 t2 e1, e1 t3' e2' e2' t2' t3' = t3 e1 t3 e1,
       e2 e2 e1' t3' e1' t3' = e1' t2' e1' t2, e1 t2' e1 t2 e1 = e1' t2' e1 t2 e1,
       t3 p2 p2 = p2 t3 p2, t3 p2' t3' = p2', p2 p2 e2' = p2' p2' e2', e1' p2' e2' = p2' e1' e2',
       t2 e2 e2 t2' p2' = p2' e2 e2, e2 e1 e2' e2' = t3' e1, t3 p2 t3' = p2,
       e1 e2' e2' e1' = e2' t3', e1 t3 e2' = e1' t3 e2', e1' t3 e2' t3' t2' = t2' t3' e1',
       t2 t3 t2' t3' =, e1 t2' e1 t2 e1 = e1' t2' e1 t2 e1,
       e1 t2 e1' t2' e1' t2 e1 = e1' t2 e1' t2' e1' t2 e1,
       e1 t2 e1' t2' e1' t2 e1' = t2 e1' t2' e1' t2, p2 p2 e2' = p2' p2' e2',
       t3 t2 e2 t2 = t2 t3 e2 t2, t3' e1' t2 t3 e2 = t2 e1' t3,
       e1' t3 t2 e2 e2 t3 = e1 t3 t2 e2 e2 t3, e1 t3 t2 e2 e2 t3 = t3' e1' t3' e1,
       p2 p2 t2 p2 = p2' p2' t2 p2, p2' p2' t2 p2 = t2' p2', e2 t3' e2 t3' e2' = t3 e2' t3 e2' e2',
       t3 t2 e1' t3 e2' = e1' t2 t3, e1' e1' =, t3 t2 e2 e2 t3' = t2 t3 e2 e2 t3',
       t3' e1' t2 t3 e2 = t2 e1' t3, t3 e2 t3' e1 = t2' e1 t3 t2, t3 t2 t3' = t2,
       p2' t3 t3 e1' = t3 p2' t3 e1', p2' t3 e1' = t3 p2' e1', p2' e1' p2 = e1',
       t2 t3 t3 e1' = t3 t2 t3 e1', t2 t3 e1' t2' p2' = p2' e1' e2, p2 t3 p2' = t3,
       e2 t3' e2' e2' = e2' t3', t3' e2 e2 t3 = e2 e2, e2' e2' e1' t3 e2 = e1',
       e1' e2' t3 = e1 e2' t3, e2 t3 e2' = e2' t3 e2, e2 e1' e2' t3' = e2' e1',
       e2 t3 p2 t2 p2' t2' e1' = e2' t2 e2 e2 t3 t2' e1',
       t2' e1 t2 t3' e2' e2' t2' = e1' e2 e2 t3 e1',
       t3' e2' e2' t2' e2' e1 = e2' e2' t3' t2' e2' e1, e2 e2 t3 e2' = t3 e2,
       t2 t3 t3 e2 = t3 t2 t3 e2, t2' t3' t3' e1 = t3' t2' t3' e1, t2 t3 e2 t3' t2' = p2' e2 p2,
       e1 t2' t3 e1' t2 = e1' t2' t3 e1' t2, t2' t3 e1' t2 = t3 t2' e1' t2,
       t3' e1 t3' e2' e2' t2' = e1 t3 e1 t3, e1' t2 t3' = e1 t2 t3',
       t2' e1 t2 t3' e2' e2' t2' = e1' e2 e2 t3 e1', e1 e1 =, t3' e2' e2' t3 = e2' e2',
       t3 e2 e1 e2' e2' = e1, t2' t3 t3 t3 = t3 t2' t3 t3, t3' t2 t3' p2 = t2 t3' t3' p2,
       t2 t3' t3' p2 t2' p2' t2' = p2 t2' p2' t3 t3, p2' t3 t3 p2 t2' = t3 p2' t3 p2 t2',
       p2' t3 p2 = t3, t2 t3 t3 t2' = t3 t2 t3 t2', t2 t3 t2' = t3, t3 p2 t3' = p2,
       e1 t3' e2' e2' e1 t2' = e1' t3' e2' e2' e1 t2', t3' e2' e2' t2' e1' = e1 t3' e2' e2' t2',
       e1 t3' e2' e2' t2' t3' = t3 e1 t3 e1, e1 t2' e1 t2 t3 = e1' t2' e1 t2 t3,
       e1 e2' e2' e1' = e2' t3', t3 e2' t3' t2' e1 = e1 t2' t3', t2' t3' t2 t3 =,
       t2 t3' t3' = t3' t2 t3', t2 t3' p2 = t3' t2 p2, p2 t2 p2' t2' t3 t3 p2 t2' p2' = t3' t3' t2',
       t3 t2' t3' = t2', p2 p2 e2' = p2' p2' e2', e2 e2 t3 e1 = t3 e2 e2 e1,
       t3' e2' e2' t2' e1 = e2' e2' t3' t2' e1, e2 e1 e2' e2' = t3' e1,
       e1' t3 e2' t3' t2' = t2' t3' e1', t2 t3 t2' t3' =, p2' t3' e2' e2' t2' = t3' p2' e2' e2' t2',
       t2 t3' p2' = t3' t2 p2', t3 p2 t3' = p2, p2' e2' e2' t2' e2 = e2' e2' t2' p2' e2,
       p2 t2 e2 e2 t2' = t2 e2 e2 p2 t2', p2 t2 p2' e2' = p2' t2' p2 e2',
       t2 p2 e2' e2' = e2' e2' t2' p2, t2' t3' e1' t2 = t3' t2' e1' t2,
       t3 e2' t3' t2' = t2' p2' e2' p2, t2 t3 e1' t2' p2' e2' = p2' e1', p2 p2 e2' = p2' p2' e2',
       p2' t3 e1 = t3 p2' e1, e2' p2 t2 t3 = p2 t2 t3 e2', e2' e2' t2' p2 t2 = p2 e2' e2',
       t3' p2 e2' = p2 t3' e2', t3' e2' e2' t3 = e2' e2', t2 p2 e2' e2' = e2' e2' t2' p2,
       p2' e2' e2' t2' p2 = e2' e2' t2', p2 p2 e2' = p2' p2' e2', p2' t2 e2 e2 t2 = t2 e2 e2 p2' t2,
       p2' t2 p2 = p2 t2' p2', p2' e2' e2' t2' e2 = e2' e2' t2' p2' e2,
       e2 e2 t2' p2' e2' = t3 e2 e2 t3' t2' p2' e2', e2 t3' t2' p2' e2' = t3' t2' p2',
       t3 p2' e2' = p2' t3 e2', e1' p2' t3 = p2' e1' t3, t3 p2' e1' = p2' t3 e1',
       t3 p2' t3 = p2' t3 t3, p2 t3' e2' = t3' p2 e2', e1 p2' = p2' e1,
       e2' p2' e1 t3 t3 e1' t3 = t2 e2 e2 t2' p2' t3 e2', t3 e2' e2' t3' = e2' e2',
       e2 e2 t2' p2' e2' = t3 e2 e2 t3' t2' p2' e2', e2 t3' t2' p2' e2' = t3' t2' p2',
       p2 p2 e2' = p2' p2' e2', p2 p2 e1 = p2' p2' e1, p2' e1 t2 = e1 p2' t2,
       p2' e1 p2' = e1 p2' p2', p2' p2' t2 p2 = t2' p2', p2' t3' t3' e1 = t3' p2' t3' e1,
       t2' t3' p2' = t3' t2' p2', t3 p2 t2 e2 = p2 t3 t2 e2, t2' t3' p2' = t3' t2' p2',
       p2 t2 t3 e2 t3' = e2 p2 t2, p2' t3' e1 = t3' p2' e1, p2' e1 t3 t3 p2 = e1 p2' t3 t3 p2,
       p2' t3 t3 = t3 p2' t3, p2' t3 p2 = t3, t3 t2 p2 = t2 t3 p2, t3 p2 t2 e1' = p2 t3 t2 e1',
       t3 t2 e1' = t2 t3 e1', p2 t2 t3 e1' = e1' e2 p2 t2, e2 p2 t2 t3 e2' = p2 t2 t3,
       t2 t3 t2' = t3, p2 t3 p2' = t3, t2' t3' e1 = t3' t2' e1, t2' t3' e1' t2 = t3' t2' e1' t2,
       t3 e2' t3' t2' = t2' p2' e2' p2, t2 t3 e1' t2' p2' e2' = p2' e1', e1 t2 t3' = e1' t2 t3',
       t2 e1' t2' e1' t2 t3' = t2' e1 t2 e1 t2' t3', t3 t2 e1' = t2 t3 e1',
       t2 t3 e1' t2' = p2' e1' e2 p2, e1 p2' e1' = p2', p2 p2 e2' = p2' p2' e2',
       p2 p2 e2' = p2' p2' e2', e2' e2' t2' p2' t2 = t3 e2' e2' t3' t2' p2' t2,
       p2 t2 t3 e2 = e2 p2 t2 t3, p2 t2 t3 e2 t3' = e2 p2 t2,
       p2' e2' e2' t2' e2 = e1 p2' e1' e2' e2' t2' e2, e2 p2 t2 e1 = e1 p2 t2 t3,
       t3 p2' e1' = p2' t3 e1', e2 e1 p2 t2 p2' = p2' e2 p2 e1' t2, t2' p2' e2 p2 = t3 e2 t3' t2',
       e2' e2' t3 e2 = t3 e2', t3 e2' t3' t2' = t2' p2' e2' p2, t2 t3 e1' t2' p2' e2' = p2' e1',
       p2 e1 p2' = e1]
    relations:
      [e1 e1, t2 t3 t2' t3', t3 p2 t3' p2', p2 p2 p2 p2, p2 e1 p2' e1', t2 p2 p2 t2 p2' p2',
       t3 e2 e1 e2' e2' e1', t3 e2 e2 t3' e2' e2', t2 t3 e1' t2' p2' e2' e1 p2,
       t2 t3 e2 t3' t2' p2' e2' p2, t3 e2' t3 e2' t3 e2' t3 e2',
       t2 t2 e1' t2' e1' t2 t2 e1' t2' e1', t2 p2 t2' p2' e1' e2' p2' e2 p2 e1',
       t2 e2 e2 t3 e1' t3 e1 t3 e1 t3, t2 e2 e2 p2 p2 e2' e2' t2' p2 p2,
       t2 t3 t3 p2 t2 p2' t2' t3 t3 p2 t2' p2', t2 t3 t3 e2' e2' t3 p2 t2 p2' e2 e2 t3,
       t2 t3' e1 t2' t3 e1' t3 p2' p2' e2' p2 p2, t2 p2' e1' e2 e2 t3 e1' e2 e1' e2 t3 p2,
       t2 e1 t2' e1 t2 e1 t2' e1' t2 e1' t2' e1', t2 e2 e2 t2' p2' t3 e2' t3' e1 t3' t3' e1' p2 e2,
       t2 t3' e1' t3' e1 t2 p2 t2' p2' t3' t3' t3' e2' p2 t2 p2' t2' t3 e1 t3']

  - id: tietze.given
    rule: transport
    from: [frame, tietze]

conclusions: [tietze.given]
