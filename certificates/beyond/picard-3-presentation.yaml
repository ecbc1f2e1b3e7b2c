# Written by `certgen beyond` as `picard-3-presentation.yaml`. Running it again replaces any edits.
format: 1
statement: picard-3-presentation
title: A presentation of Aut L

lattices:
  framed:
    ring: eisenstein
    gram:
      - [1, 0, 0]
      - [0, 0, 1]
      - [0, 1, 0]
  given:
    ring: eisenstein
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
        - [-1, w, 1]
      p2:
        - [-w, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      p3:
        - [-1-w, 0, 0]
        - [0, 1+w, 0]
        - [0, 0, 1+w]
      g1:
        - [w, 0, 0]
        - [0, 0, 1]
        - [0, 1, 0]
    words:
      p1: [p2^2]
      t2: [p1^-1, t1, p1]
      t3: [t2, t1, t2^-1, t1^-1]
      e1: [g1]
      e2: [g1, t3, g1]
      e3: [g1, t3^-1, g1]
      e4: [g1, t3, g1, t3, g1, t3]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 65/64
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
          - [t3, t1^-1, t2^-1, e1, s1]
          - [t3, t2^-1, e1, s1]
          - [t2^-1, e1, s1]
          - [t3^2, t1^-1, t2^-1, e1, s1]
          - [t3, t1^-1, e1, s1]
          - [t1, e1, s1]
          - [t3^-1, t1, e1, s1]
          - [t1^-1, e1, s1]
          - [t2, e1, s1]
          - [t3^-1, t1, t2, e1, s1]
          - [t3^-1, t2, e1, s1]
          - [t1, t2, e1, s1]
        tree:
          [cccabb1 ca1 b1 ca1 1 0 0 cba8 cba8 a8 11 11 0 11 a8 0 bcb3 acb3 aa3 3 3 0 7 a0 7,
           bcabca10 7 0 10 7 0 10 0 0 c0 c0 abca5 0 b4 a5 c0 b4 a4 a4 4 bc0 a5 bc0 a5 9 9 9 bb2,
           c0 ab2 c0 a2 2 2 ca0 6 bac0 baa12 6 6 12 6 12]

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
      [p1 p1 = p1', p1 p2' = p2, p2 p2 = p1, p1 e2 = e3', p1' e3' = e2, p1 e3 = e2', p1' e2' = e3,
       p3 p1' p3' = p1', p3' p1 p3 = p1, p1 e1 p1' = e1, p1' e1' p1 = e1', p1 e4 p1' = e4,
       p1' e4' p1 = e4', p3 p2' p3' = p2', p3' p2 p3 = p2, p2 e1 p2' = e1, p2' e1' p2 = e1',
       p2 e2 p2' = e2, p2' e2' p2 = e2', p2 e3 p2' = e3, p2' e3' p2 = e3', p2 e4 p2' = e4,
       p2' e4' p2 = e4', p3 e1 p3' = e1, p3' e1' p3 = e1', p3' e1 p3 = e1, p3 e2 p3' = e2,
       p3' e2' p3 = e2', p3' e2 p3 = e2, p3 e3 p3' = e3, p3' e3' p3 = e3', p3' e3 p3 = e3,
       p3 e4 p3' = e4, p3' e4' p3 = e4', p3' e4 p3 = e4, p3' t1 t3' = t1' p3', p3' t2 t3' = t2' p3',
       p3 p3 p1' p3' = p1' p3, p3 p3 p2' p3' = p2' p3, p3 p3 p3 p3 = p3' p3',
       p3' p3' e2 p3 = e2 p3', p3' p3' e3 p3 = e3 p3', t2 t1 t3' t3' = p1 t1' p1', p1 e1' = e1,
       e1' p1 = e1, p1 e2 = e3', e3 p1 = e2', e2 p1 = e3', p3 p1' p3' = p1', p3 p2' p3' = p2',
       p2 e3 p2' = e3, p3 e1 p3' = e1, p3 e2 p3' = e2, p3 e3 p3' = e3, p3 e4 p3' = e4,
       t3' e1 t3' = e4' e3', t3 e2 t3 = e1' e4', t2 p3' p3' p2' e1' t2 = e1' t2 t3' e1',
       t2' p3 p3 p1' e1' t2' = t1' e1' t2' e2' t3', t2 p3 p3 p1' e1' t2 = t1 e1' t2 t3' e2',
       t3' t1' t3 = t1', e2 t1 e3' t1 p1' = t2' e2' p3 p3, e3 = e2' p1', p1 = p2 p2,
       p2 t3' p2' = t3', p2 p3 p2' = p3, p2' p3' p2 = p3', p2 e2 p2' = e2, p2 e4 p2' = e4,
       e2 p3 e2' = p3, p2 t2' p2' = t2' t1', p2 t1 p2' = t3 t2', p2 p2 e2 t3 = t3' e1 e4,
       t3' p2 t3 = p2, p2 t2' p2' = t2' t1', t1 t3' t3' t3' e1' = t3' t1 t3' t3' e1',
       t2 t1 t3' t1 = t1 t2 t1, t2 t1 t3' t3' = t1 t2 t3', t1 t3' t3' = t3' t1 t3',
       t2 t1 t3' t1 = t1 t2 t1, t2 t1 t3' t3' = t1 t2 t3', e1 p2 t3 = p2 e1 t3, t1 t2 p2 = p2 t2,
       e1 p2 p3 p3 p2 = p2 e1 p3 p3 p2, t1 t2 p2 = p2 t2, p2' e1' t3' = e1' p2' t3',
       p2' t3' p2 = t3', t3' t1 p3 = t1 t3' p3, t1 t3' p3 = p3 t1', p2 t3 t2' = t3 p2 t2',
       p2 t2' p2' = t2' t1', t1 t3' p2 = t3' t1 p2, t3' e2' t3' = e4 e1,
       t3 t1' t2' e1 t3' = t2' t1' e1 t3', t3 t1' t2' e1' = t2' t1' e1', p2 e1 t1 t2 = e1 p2 t1 t2,
       p2 t1 t2 = t1 p2, e4' p2' = p2' e4', t1 t2 p2' = p2' t1, t2 t1 t3' e2 = t1 t2 e2,
       e2 p3 t1 = p3 e2 t1, t3 t2' p3 = p3 t2, t3 t2' t2' = t2' t3 t2', t3 t2' p2 = p2 t1,
       p2 e2 t1 p2' = e2 p2 t1 p2', p2 t1 p2' = t3 t2', t1 t3' e1 p2 = t3' t1 e1 p2,
       t3' e1' t3' = e4 e2, t3 t1' t2' p3 = t2' t1' p3, t2 t1 t3' = t1 t2,
       e1 p2 p3' p3' t2' t3 = p2 e1 p3' p3' t2' t3, t1 t2 p2 = p2 t2,
       e2' p3' p3' e2 = p3' e2' p3' e2, e2' p3' e2 = p3', p3 t2' p3' = t2 t3',
       t2 t3' p3' = t3' t2 p3', t2 p3' t2 = p3' t3, e4' e2 = e4 e2, e4 e2 t3 = t3' e1',
       t1 t2 p2 = t3' t2 t1 p2, t1 p2 t2' = p2 t1, p2 t1 p2' = t3 t2', t2 t3 = t3 t2,
       t2 t1 t2' = t3 t1, e2 t1 t2 e2 p3 t2 = p3' p3' p3' t1' e2',
       e1' t2' t3 e1 t2 e1 = p3 p3 p2 t2 t3', t2 t3' p3 t2 = p3, p3 p3 p3 p3 = p3' p3',
       p3 p2' p3' = p2', p3 t3' = t3' p3, t3' p3 t1 = t1' p3, p3 e2' p3' = e2',
       e2' p3' p3' e2 = p3' e2' p3' e2, e2' p3' e2 = p3', p3 t1' p3' = t1 t3',
       t1 t3' p3' = t3' t1 p3', t1 p3' t1 = p3' t3, e1 t3 e2 = e2 e1' e2, t3 e4 e2 = e1' t3',
       e2 = e1 t3 e1, e1 p2 e1' = p2, e1' p2' e1 = p2', e1 p3 e1' = p3, e1' p3' e1 = p3',
       t3 e1 t3 e1 = e1' e4' t3', e1 t3 e1 t3 = t3' e1' e4', e4 e1 t3 e1 = t3' e1' t3', e4' e4' =,
       e1 e1 t3' = p2 p2 t3', p2 t3' p2' = t3', t3 p2 = p2 t3, t3 p2 t3' = p2,
       e4 = t3' e1' t3' e1' t3' e1', t3 p2 t3' = p2, t3 p3 t3' = p3, e1' p2' e1 = p2',
       e1' p3' e1 = p3', e1 t3 t2' p2' p3' p3' = t2' e1' t3' t2 e1,
       t3' e1' t3' t1 e1 p2 p2 = t2' e1 t1' e1 t1', e1' t2 e1 t3 e1 t3 e1 t3 = t3 t1' t1' p2 e1 t2,
       t1 t3' e1' t3' e1' t3' e1' t1' = e1' t2' t2' t3 e1' p2',
       t1' t3 e1 t3 e1 t3 e1 t1 = t2 e1 t2' p2 t1 e1 t2', t3' p2' t3 = p2', t3' p3' t3 = p3',
       e1 p2 e1' = p2, e1' p2' e1 = p2', e1 p3 e1' = p3, t3 p3 t3' = p3, x1 = t3' e1', t3' = x1 e1,
       e1 p2 e1' = p2, e1 p3 e1' = p3, e1 t2' e1' x1' = x1' t2',
       t2' e1' p2' t1 t1 x1 = x1 x1 x1 t2', e1' t1' e1' x1' e1 t1 = t2' p3 p3 p2' e1,
       t2' e1' x1 e1 t2 e1 = x1' t2' p2' p3' p3', x1 e1 t1 t2 e1' = t1 x1 e1 t2 e1',
       e1 t2' e1' x1' = x1' t2', e1 t2' e1' x1 = x1' t2' x1 x1, x1 x1 x1 x1 = x1' x1',
       p2' e1 e1 = p2, t2' e1' x1' p2' = t1 t2' t1' p2', t2' t1' p2' t1 = p2', t2 = t1' p2' t1 p2,
       p2 e1' e1' = p2', p2 e1 p2' = e1, p2 x1 p2' = x1, t1 x1 e1 t1' = x1 e1,
       e1' x1' p2' t1' p2 = p2 t1 p2' t1', x1' p2' t1' p2 t1 = e1 p2 t1 p2',
       p2' t1' p2' t1 p2 = t1' p2' e1' x1', x1 e1 t1' p2' t1 p2 = p2' t1 p2 t1',
       e1 p2 p2 p3' p3' p2' t1' p2 = t1 x1' x1' t1' e1 t1,
       p2' t1' p2 t1 e1' x1 p2' t1 p2 = x1' e1 t1 p3' p3' x1' x1',
       x1' e1 t1' p2' t1 p2 x1' e1 t1 = p2' t1 p2 x1 x1 p3 p3, p2 e1' p2' = e1',
       x1 e1 p2' t1 p2 = t1 p2 t1' p2', p3 t1' p2' t1 p2 = p2 t1 p2' p3,
       t1' p2' t1 p2 p3' = p3' p2 t1 p2',
       p2' t1 e1 t1' p2 t1 p2 t1 e1 = e1' x1' x1' x1' e1 p2' t1 p2, p2' x1 p2' = x1 p2' p2',
       p2' p2' t1' p2 e1' = t1 p2' t1' x1, p3 e1' p2' = e1' p3 p2',
       p3 p2' t1' p2 t1 = p2 t1' p2' p3, p2 e1' t1' e1' = p2' e1 t1' e1', e1 t1' e1' x1' = x1' t1',
       p2 p3 p3 p2' p2' = p3 p2 p3 p2' p2', p2 p3 p2' = p3, p2 p3' p3' p3' = p3' p2 p3' p3',
       t1' p2' t1 p2 p3' p2 = p3' p2 t1, p2 p3 t1 = p3 p2 t1, p3 p3 p3 p3 = p3' p3',
       p2' p3' p3' p2 = p3' p2' p3' p2, p2' p3' p2 = p3', p2 x1 e1 t1' = x1 p2 e1 t1',
       p2 t1 p2' t1' x1 = p2' t1' p2 e1', e1' p2' e1 = p2', t1' p3 p3 t1 = p3 p3,
       t1 p2 t1' p2 = p2 p2 t1', p2 t1' p2 t1 = t1' p2 p2, p2 t1 p2' p2' = t1 p2' t1',
       p2' t1 p2 t1' = p2 t1' p2', p2 t1' p2' t1 = p2' t1 p2, x1 e1 p2 t1 p2' = p2' t1' p2 t1,
       t1 x1' t1' e1 t1 = e1 p2 p3 p3, e1' p2 p2 = e1, p2 e1' p2' = e1',
       p3' p2' e1' t1' = p2' p3' e1' t1', p2 t1 p2' p2' = t1 p2' t1', p2' e1 p3 p3 p2' = p3 p3 e1',
       p2 x1 t1' p2 = x1 p2 t1' p2, t1' p2' t1 p2' = p2' p2' t1, e1 p2' p2' = e1',
       p2' e1' t1 x1' t1' e1 = p3 p3 t1', p2' e1 p3' p2 = e1 p2' p3' p2, p2' p3' p2 = p3',
       e1' p2 p3' p2 = e1 p2' p3' p2, p2' p3' p2 = p3', e1' p2' t1 x1' = p2' e1' t1 x1',
       p2' e1' t1 x1' t1' e1 = p3 p3 t1', t1 p3 p3 t1' = p3 p3, p3 p2' p3' = p2',
       p2 p3' p2 = p3' p2 p2, p2 t1 p2' p2' = t1 p2' t1', t1' p3 t1' p2' = x1 e1 p3 p2',
       p2 x1 e1 p3 = x1 p2 e1 p3, t1 p3' t1 x1 = p3' e1', e1' p2' e1 = p2',
       p2 p3 p3 e1' p2 = p3 p2 p3 e1' p2, p3' e1' p3 = e1', p2 p3 e1' = p3 p2 e1', p3' e1' p3 = e1',
       p2 e1' p2 e1' = p2' e1 p2 e1', e1' t1' e1 p2 t1' = p3' t1 e1 p3',
       p2 t1' p3 e1' t1' = e1' t1 e1 p3', p3 p2' p3' = p2', p3 p2' t1 = p2' p3 t1,
       t1 p2 t1' p2' p2' = x1 e1 p2' t1, p2' e1' t1' p2' = e1' p2' t1' p2',
       p2' t1' p2' t1 p2 = t1' p2' e1' x1', x1' x1' x1' x1' = x1 x1, x1 p2 p2 = p2 x1 p2,
       x1 p2 x1' = p2, p2 e1 p2' = e1, p2' e1' x1 p2 = e1' p2' x1 p2, p2' x1 p2 = x1,
       p2 e1 p3 = e1 p2 p3, p3' p2' e1' t1' = p2' p3' e1' t1', t1 e1 p3' t1 p2' = p3 e1' t1' e1,
       e1 p3 e1' t1 = p3 t1, e1 p3' e1' = p3', p3 t1 p3' x1 = e1' x1' t1' x1,
       t1' p2' t1 p2 e1 t1 t1 = p2' p2' t1 p2 p2 e1 t1 t1, e1 p2' p2' = e1',
       x1' x1' x1' e1 t1 = x1 x1 x1 e1 t1, x1 x1 x1 e1 p2' = x1' x1' x1' e1 p2',
       p3 p2' p2' = p2' p3 p2', p3 p2' p3 = p2' p3 p3,
       t1' e1' p2' t1' p2 t1 t1 p2' = x1 x1 x1 t1' e1 t1, t1 p3 p3 p2' e1' t1 = p2 t1' e1' t1 x1 x1,
       x1' x1' x1' x1' = x1 x1, x1' p3' = p3' x1', x1' p3' x1 = p3', x1' p3' = p3' x1',
       x1' p3' x1 = p3', p3' p3' t1' e1 = t1' p3' p3' e1, p2' e1' t1 x1' t1' = p3 p3 t1' e1',
       t1 p3 p3 t1' = p3 p3, p3 e1 p3' = e1, p2 x1 x1 p3 p3 t1' = x1 p2 x1 p3 p3 t1',
       x1' p2' x1' = p2' x1' x1', e1 t1 p3' p3' p2' = t1 x1 t1' e1, p2 x1' e1 t1' = x1' p2 e1 t1',
       p2 e1 t1' p2' = e1 p2 t1' p2', p2 t1' p2' t1 = p2' t1 p2,
       x1' x1' t1' x1' e1 p2' t1 p2 = p2 t1' p2' e1' x1 p3 p3, p2' e1' t1 x1' t1' = p3 p3 t1' e1',
       t1 p3 p3 t1' = p3 p3, p2 p3 p3 e1' x1 = p3 p2 p3 e1' x1, p3' x1' e1 p3 = x1' p3' e1 p3,
       p3' e1 p3 = e1, p3 e1' x1 = e1' p3 x1, e1 p2 e1' = p2, p2 p3 x1 = p3 p2 x1, p2 x1 p2' = x1,
       p3 p3 t1 = t1 p3 p3, t1' p2' t1 p2 x1 = p2 t1' p2' e1', p2' p3 p3 = p3 p2' p3,
       p2' p3' p2 = p3', t1 p3 p3 t1' = p3 p3, p2 p3 p3 e1' x1 = p3 p2 p3 e1' x1,
       p3' x1' e1 p3 = x1' p3' e1 p3, p3' e1 p3 = e1, p3 e1' x1 = e1' p3 x1, e1 p2 e1' = p2,
       p2 p3 x1 = p3 p2 x1, p2 x1 p2' = x1, e1' p2' t1 t1 = p2' e1' t1 t1,
       p2 t1 p2' p2' = t1 p2' t1', p2 x1' x1' = x1' p2 x1', p2 x1' e1 t1 p2' = x1' p2 e1 t1 p2',
       p2 e1 t1 p2' = e1 p2 t1 p2', e1 p2 t1 p2' t1' = x1' p2' t1' p2,
       x1' p2' t1' p2 e1' = p2' x1' t1' p2 e1', x1' p2' x1' = p2' x1' x1',
       x1' p2' x1' = p2' x1' x1', t1' p2' t1 p2' = p2' p2' t1,
       e1' p2' t1 p2 e1' = p2' e1' t1 p2 e1', p3' t1 p2' e1' t1 = e1' t1' p3 e1',
       e1 p2 p3' e1' = p2 e1 p3' e1', e1 p3' e1' = p3', e1' p2 e1' = e1 p2' e1', e1 p2' e1' = p2',
       p2' t1' p2' t1 p2 = t1' p2' e1' x1', p2' x1 e1 = x1 p2' e1, p2' e1 p2 = e1, p3 x1 = x1 p3,
       t1 p3' t1 x1 = p3' e1', e1 e1 x1 = p2 p2 x1, p2 x1 x1 = x1 p2 x1, x1' p2 x1 = p2,
       p2 x1 x1 = x1 p2 x1, x1' p2 x1 = p2, p2 x1 e1' = x1 p2 e1', p2 e1' e1' = p2',
       e1 p3' p2' e1 = p3' e1 p2' e1, e1 p2' e1 = e1' p2 e1, e1' p2 e1 = p2,
       p2 x1 e1 p2' = x1 p2 e1 p2', p2 e1 p2' = e1, p3 t1 p3' x1 = e1' x1' t1' x1,
       t1 p3' p3' = p3' p3' t1, p3' t1 p2' e1' t1 = e1' t1' p3 e1', e1 p3 e1' = p3,
       t1 x1 e1 p3' = p3 t1' p3' p3', x1' p2' t1' p2 t1 = p2' x1' t1' p2 t1,
       e1' p2' x1' = p2' e1' x1', t1 p2 t1' p2' p2' = x1 e1 p2' t1, t1 e1' x1' t1' = e1' x1',
       x1' p2' x1 = p2', p2 e1' x1' t1 = p2' e1 x1' t1, p2' e1 x1' = e1 p2' x1',
       p2' x1' t1 = x1' p2' t1, p2' t1 p2 t1' = p2 t1' p2', e1' x1' t1' = p3 t1 p3',
       p3 t1 p3' x1 = p3' t1 p3 x1, p3 x1 = x1 p3, t1 p3' t1 x1 = p3' e1',
       e1' t1 p2 p2 = x1' p2 t1' p2', x1' p2 t1' p2' e1 = p2 x1' t1' p2' e1,
       x1' p2 x1' = p2 x1' x1', p2' e1 t1 = p2 e1' t1, x1' x1' t1' p2 e1' t1 t1 = x1 t1' p2 p2 x1',
       p2' x1 p2' = x1 p2' p2', x1' p2' t1' x1' = p2' x1' t1' x1', p2' p2' p2' t1 = p2 p2 p2 t1,
       p2 p2 p2 t1 p2' = t1' e1 x1', t1' p2' t1 p2 e1 x1 = p2' p2' t1 p2 p2 e1 x1, e1 p2' p2' = e1',
       e1 = x1' t1' p3 t1' p3', p3' p2' p3 = p2', x1 p2 x1' = p2, x1 p3 x1' = p3,
       p3 t1' p3' p3' = p3' t1', p3' t1 p3 p3 = p3 t1, p3 t1 p3' t1 x1 t1 p2 = x1' p2 t1' p2' p2',
       t1' x1' t1' p3 t1' p3' x1' = p2 p2 p2 t1 p2', p3' p2' p3 = p2',
       t1' p2' t1 p3' t1 = p3' t1 p2', t1' p3 t1' p3' t1 = p3' t1' p3, t1' p3 t1' p3 t1 = p3 t1' p3,
       p3' t1 p3 p3 = p3 t1, p3 p3 t1 p3' = t1 p3, p3 t1 x1 t1' x1' = x1' p3' t1 p2',
       t1 p3 t1 p3' t1 x1 p2 t1' p2' p3 t1 p3' t1 x1 x1 = t1' p3' t1 p3 x1 t1 x1 x1 t1' t1' p2' t1 p2,
       t1 p2' t1' p2 = p2 t1 p2', p3 t1' p3' t1' p2 = p3' t1' p3 t1' p2,
       t1' p3 t1' p2 t1 = p2 t1' p3, p3 t1 p3' t1 x1' = t1 p3' t1 p3 x1',
       t1' p2 t1 p3' t1 = p3' t1 p2, t1' p3 t1' p3' p2' t1 p2 p3 = p3' t1' p3 t1' p2' t1 p2 p3,
       t1' p3 t1' p2' t1 = p2' t1' p3, p2' p3' t1 p2 = p3' p2' t1 p2, p3 t1' p3' p3' = p3' t1',
       p3 x1 x1 x1 p3' = x1 p3 x1 x1 p3', p3 x1' x1' p3' = x1' p3 x1' p3', p3 x1 p3' = x1,
       p2 x1 x1 = x1 p2 x1, p2 x1' x1' p2' = x1' p2 x1' p2', p2 x1' p2' = x1',
       x1 p3' t1 x1' = p3' x1 t1 x1', p3 t1 p3' x1 = p3' t1 p3 x1,
       t1 p2' p3' t1 p3 x1 t1 x1' x1' x1' = t1' p2' t1 p2 x1' p3' t1' p3,
       t1' p3 t1' p2 t1 = p2 t1' p3, t1' p3 p3 t1 = p3 p3, p3' p2 p3 = p2, x1' p2 p3 = p2 x1' p3,
       x1' p3 x1 = p3, p2' p3' t1' = p3' p2' t1', p3 t1' p3' p2' t1' = p3' t1' p3 p2' t1',
       p3 p2' t1' p2' = p2' p3 t1' p2', p3 t1' p2' t1 = t1 p2' t1' p3, t1 p2 t1' p2 t1 = p2 p2,
       p2 p3 p2' = p3, x1 p3' t1 p3 x1' t1' = p3' x1 t1 p3 x1' t1', p3 t1 p3' t1 p3' = t1 p3' t1,
       p3 x1' t1' = x1' p3 t1', p3 t1' p3 t1' p3' = t1' p3 t1', t1' p3 t1' p2 t1 = p2 t1' p3,
       t1' p3 t1' p2 = p2 t1' p3 t1', p3' t1 p2' x1 t1 x1' = x1 p3 t1,
       p3 t1' p3' t1' p2' = p3' t1' p3 t1' p2', t1' p3 t1' p2' t1 = p2' t1' p3,
       t1' p3 x1 p3 t1 = p2' x1 t1 x1',
       p3 t1 p3' t1 x1 x1 p2' t1' p2 t1 = t1 p3' t1 p3 x1 x1 p2' t1' p2 t1,
       t1' p2' t1 p3' t1 = p3' t1 p2',
       p2' t1' p2 t1 t1 x1' x1' t1' x1' p3' t1' p3 = p3' t1' p3 p2 p2 x1' x1' t1 x1 p2 t1' p2',
       p2 t1' p2' t1 = p2' t1 p2, p3 x1 x1 p3' = x1 p3 x1 p3', p3 x1 p3' = x1,
       p2 p3' t1 p2' x1 x1 = p3' p2 t1 p2' x1 x1, x1 p3' p2 t1 = p3' x1 p2 t1,
       p3 t1 p3' t1 p3' = t1 p3' t1, t1 t1 p3' t1 x1 p2 t1 p2' x1 x1 = p3' t1 x1' t1' p2 t1 x1',
       t1' p3 t1' p3' p2 t1 p2' p3 = p3' t1' p3 t1' p2 t1 p2' p3, t1' p3 t1' p2 t1 = p2 t1' p3,
       t1' p3 t1' p3' p2' t1 p2 x1' = p3' t1' p3 t1' p2' t1 p2 x1', t1' p3 t1' p2' t1 = p2' t1' p3,
       p3 x1 x1 p3' = x1 p3 x1 p3', p3 x1 p3' = x1,
       t1' p3 t1' p3' p2 t1 p2' = p3' t1' p3 t1' p2 t1 p2', t1' p3 t1' p2 t1 = p2 t1' p3,
       t1' p3 t1' p3' p2' t1 p2 = p3' t1' p3 t1' p2' t1 p2, t1' p3 t1' p2' t1 = p2' t1' p3,
       p3 p2' p3' = p2', p3 t1 p3' t1 t1 = t1 p3' t1 p3 t1, t1' p2' t1 p3' t1 = p3' t1 p2',
       p3 p2' p3 t1 = p2' p3 p3 t1, p3 p3 t1 p3' = t1 p3,
       p3 t1 p3' t1 x1 t1 t1 = t1 p3' t1 p3 x1 t1 t1, t1' p2 t1 p3' t1 = p3' t1 p2,
       x1 p3 t1 p3' t1 x1 = p2 t1' p2' p2' p2' t1', t1 p3' t1 p2 t1' = p2 t1 p3',
       p2' p2' t1 p2 = t1' p2' t1, p2' p3' t1' = p3' p2' t1', p3 t1' p3' p2' = p3' t1' p3 p2',
       p3 p2' t1' p2' = p2' p3 t1' p2', p3 t1' p2' t1 = t1 p2' t1' p3, t1 p2 t1' p2 t1 = p2 p2,
       p2 p3 p2' = p3, p3 p2' t1' p2 t1 = p2' p3 t1' p2 t1, p3 t1' p2 t1 = t1 p2 t1' p3,
       p2' t1 p2 t1' = p2 t1' p2', p2' p3 t1 x1' = p3 p2' t1 x1', p3' t1 p2 t1' p3 = t1' p2 t1,
       p2 t1' p2' t1 = p2' t1 p2, p2 p2 p2 x1' = p2' p2' p2' x1', t1' p2' t1 p2' = p2' p2' t1,
       p3' p2' t1 = p2' p3' t1, x1' t1' p3 t1' p3' t1' x1' t1' p3' = p2 p3' t1 p2' x1 t1' x1' p2 p2,
       p2 p2 t1' p2' = t1 p2 t1', p2 p3' t1 p2' x1 t1' x1' t1 = p3' p2 t1 p2' x1 t1' x1' t1,
       t1' p2 t1 p3' = p3' t1 p2 t1', t1 p2 t1' p2 t1 p2' = p2, p2' p3' p2 = p3', p3 x1 p3' = x1,
       x1 p3' p2 = p3' x1 p2, x1 p3' x1 = p3' x1 x1,
       x1 x1 p2 p3' t1 p2' p3 x1 x1 = t1' x1' x1' p3' p2' t1' p2 p3', p2 p3 p2' = p3,
       t1 p3 p3 t1' = p3 p3, t1' p3 p3 t1 = p3 p3, p2' p3 p3 = p3 p2' p3, p2' p3 p2 = p3,
       p3 x1 x1 p3 p3 = x1 p3 x1 p3 p3, x1' p3 p3 = p3 x1' p3, x1' p3 x1 = p3,
       p3 x1 p3 p3 = x1 p3 p3 p3, p3 p3 p3 p3 = p3' p3', p3 x1 p3' = x1,
       p2 p3' t1 p2' x1 = p3' p2 t1 p2' x1, x1 p3' p2 = p3' x1 p2, p3 t1 p3' t1 p3' = t1 p3' t1,
       t1 t1 p3' t1 x1 p2 t1 p2' x1 = p3' t1 x1' t1' p2 t1 x1' x1', p3 x1 p2' = x1 p3 p2',
       p3 p2' t1' p2 t1 = p2' p3 t1' p2 t1, x1 p2' p3 = p2' x1 p3, x1' p3' t1 p2' x1 = p3 t1 x1 t1',
       t1' p3 t1' p2 t1 = p2 t1' p3, p2' p3' t1 p3 x1 t1 x1' = p3' p2' t1 p3 x1 t1 x1',
       x1' p3' t1' p2 = p3' x1' t1' p2, p3 t1' p3' t1 = t1 p3' t1' p3,
       p3 t1' p2' t1 = t1 p2' t1' p3, t1' p3 x1 p3 t1 = p2' x1 t1 x1',
       p2' x1 t1 x1' x1' = x1 p2' t1 x1' x1', p2' x1 p2' = x1 p2' p2',
       t1 t1 x1 p2' p2' t1 x1' x1' x1' = x1' p3' p2' t1' p3, t1' p3' p3' t1 = p3' p3',
       p3' p2 p3 = p2, p2 p3' x1' p2' = p3' p2 x1' p2', p2 x1 p2' = x1,
       p3' t1' p3 p2' = p3 t1' p3' p2', p3' p2' t1 = p2' p3' t1, p3' t1 p3 p2' = p3 t1 p3' p2',
       p3' p2' t1 = p2' p3' t1, p3' t1 p3 t1 = p3 t1 p3' t1,
       p3 t1 p3' t1 x1 t1 = x1' p2 t1' p2' p2' p2', p2' x1 p2 = x1, p3 x1 t1' = x1 p3 t1',
       p3 t1' p2' t1 = t1 p2' t1' p3, p3 x1 t1' = x1 p3 t1', p3 t1' p2 t1 = t1 p2 t1' p3,
       p3 x1' p3 = x1' p3 p3, p3 p3 t1 = t1 p3 p3, p2' p3' p3' = p3' p2' p3', p3 p2 p3 = p2 p3 p3,
       p3 p3 t1' = t1' p3 p3, p3 x1 t1 p2' = x1 p3 t1 p2', p2 t1' p3 x1 p3 t1 = x1 t1 x1',
       t1 p2 t1' x1' t1 x1 t1 = p2 p2 t1' p2' x1' t1 x1 t1, p2' x1' t1 p2 = x1' p2' t1 p2,
       p2' x1' p2' = x1' p2' p2', p2' p2' t1 p2 = t1' p2' t1, p2' x1' t1 = x1' p2' t1,
       x1 t1 x1' t1' p2 = p2 t1' p3 x1 p3 p2, p2' t1 p2 t1' = p2 t1' p2',
       t1 p2' x1 t1 x1' t1' = p3 x1 p3, p3 p2' p3' = p2', x1 p2' x1' = p2', p2' x1 p3 = x1 p2' p3,
       p2' p3 t1 p3' = p3 p2' t1 p3', p2' t1 p3' t1 = t1 p3' t1 p2', p3' t1 p2' x1 t1 = x1 p3 t1 x1,
       x1 p3 t1 x1 p3 = p3' t1 p2' x1 t1 p3, p2 t1 p3' t1 p2' = t1 p3' t1,
       x1 x1 t1' p2' t1 x1 t1' p3 = t1' x1' p2 p2 p3 t1 x1, x1 p2 t1 = p2 x1 t1,
       t1 p3' t1 p2 = p2 t1 p3' t1, p2 t1 p3' t1 x1 t1 = p2' x1' t1' p3', p2' x1 t1' = x1 p2' t1',
       p2' x1 t1 p2 = x1 p2' t1 p2, p2' x1 p2' = x1 p2' p2', p2' p2' t1 p2 = t1' p2' t1,
       p2 = x1 t1 x1' t1' p3' x1' p3' t1, x1' p3 x1 = p3, t1' p3' p3' t1 = p3' p3',
       p3' t1 p3 t1' p3 = t1' p3 t1, t1 x1 t1' p3 x1 p3 t1 x1 t1' = p3 x1 p3 t1 x1 t1' x1,
       x1 t1' p3 x1 p3 t1 x1 t1' x1' = t1' p3 x1 p3 t1 x1 t1',
       t1' p3 x1 p3 t1 x1 t1' x1' t1 = x1' t1' p3 x1 p3 t1 x1,
       t1 x1 x1 t1 x1' t1' p3' x1' p3' t1 x1 t1 x1' = p3' t1' x1' t1' p3 t1' t1' p3 x1 p3 t1,
       x1 x1 t1 x1' t1' p3' x1' p3' t1 x1 t1 x1' t1' = t1' p3' t1' x1' t1' p3 t1' t1' p3 x1 p3,
       x1 t1 x1' t1' p3' x1' p3' t1 x1 t1 x1' t1' p3' = x1' t1' p3' t1' x1' t1' p3 t1' t1' p3 x1,
       x1' t1' p3' x1' p3' t1 x1 t1 x1' t1' p3' x1' p3' = t1' x1' x1' t1' p3' t1' x1' t1' p3 t1' t1',
       x1' p3 x1 = p3, x1 p3 x1' = p3, p3' t1 p3 p3 = p3 t1, t1' p3' t1 p3' t1 = p3' t1 p3',
       p3' t1 x1 p3 t1 x1 t1' p3 = t1 x1 p3 t1 x1 t1',
       t1' x1 t1 x1' t1' p3' x1' p3' t1 = x1' t1' p3' x1' p3' t1 x1,
       t1 x1' t1' p3' x1' p3' t1 x1' t1' = x1' t1 x1' t1' p3' x1' p3',
       t1 p3 t1 x1 x1 t1 x1' t1' p3' x1' p3' = p3' x1' p3' t1 x1 t1 x1' p3 t1 x1,
       t1 x1 x1 t1 x1' t1' p3' x1' p3' x1' t1' = p3' t1' p3' x1' p3' t1 x1 t1 x1' p3,
       x1' t1' p3' x1' p3' t1 p3 x1 p3 t1 x1 t1' x1' = p3 p3 x1 t1' x1' x1' t1' p3' x1' p3' t1 x1,
       x1 p3' x1' = p3', p3' x1' p3 = x1', p3 x1' p3' = x1', x1' p3' x1 = p3',
       t1' x1' t1' p3 x1' t1' p3' x1' p3' = x1' t1' p3' x1' t1' x1' t1',
       x1' t1' p3' x1 t1' x1' t1' p3 x1 p3 t1 = p3 x1 p3 t1 x1 t1' x1' x1' t1' p3', x2 = t1 x1,
       t1 = x2 x1', x1' p3 x1 = p3, x2 x1' p3 p3 x1 = p3 p3 x2,
       x1 x2' p3 x1 p3 x2 x1 x2' x1' = x2' p3 x1 p3 x2 x1 x2', p3' x1 x2' p3 p3 = p3 x1 x2',
       p3 x2 x1 x2' p3 x2 x1' = x2' p3 x2 p3 x2,
       x2' p3 x1 p3 x2 x1 x2' x1' x1' = x1' x2' p3 x1 p3 x2 x1 x2' x1',
       x2' p3 x1 p3 x2 p3 p3 x1 x1 x2' x1' x2' = p3 p3 x2 x1 x2' x1' x2' p3 x1 p3,
       p3 x1 p3 p3 x1 = x1 p3 p3 p3 x1, x1 p3 x2 x1 x2' x1' p3 p3 = p3 x1 x2 x1 x2' x1' p3 p3,
       p3 p3 p3 p3 = p3' p3', x2' x2' p3 x1 p3 x2 x1 x2' = p3 x2 x1 x2' x2' p3 x1 x2',
       x2' p3 x1 x2' p3' x2 = p3' x2' p3 x1,
       x1 x1 x2' x2' p3 x1 p3 x2 x1 x1 x2' = x2' x1' x2' p3' x1 x2' p3 x2' x1,
       x1 p3 x2' = p3 x1 x2', p3' x1 x2' p3 x2' p3 = p3 x1 x2' p3' x2' p3,
       p3' x2' p3 x1 x2' p3 = x2' p3 x1 x2', p3' x1' x2 p3 = x1' p3' x2 p3,
       p3' x2 p3 x2 x1 x2' p3 = x2 p3 x2 x1 x2', x1' p3' x1' x1' = p3' x1' x1' x1',
       x1' x1' x1' x1' = x1 x1, x2 x1' x2' p3 x1 p3 x2 x1 = p3 x1 p3 x2 x1 x2' x1' x2,
       x1' p3 x1 = p3, p3 x1 p3 x2 x1' x1' = x1 p3 p3 x2 x1' x1',
       x1' p3' x2 x2 x1' x2' = p3' x1' x2 x2 x1' x2', x1' p3' x1' x2 = p3' x1' x1' x2,
       p3 p3 x2 x1' p3' = x2 x1' p3, p3 p3 x1 x2' = x1 x2' p3 p3, p3 p3 p3 = p3' p3' p3',
       x1' p3 x2 p3 x1 = p3 x1' x2 p3 x1, x1' p3 x1' x2 = p3 x1' x1' x2,
       x2' p3' x1' p3' x2 x2 p3 = p3' x2 x2 x1' x2', x2' p3 x1 x2' p3 x2 = p3 x2' p3 x1,
       x2' p3 x1 p3 x2 p3 x2 = x2 p3 x2 x1 x2' x2' p3 p3 x2,
       x2' p3 x2 p3 x2 x1 x2' = p3 x2 x1 x2' p3, x2' p3 p3 x2 x1 = x1' p3 p3 x1 x1,
       p3 x1 x1 x2' p3 = x1 p3 x1 x2' p3, x1' p3 x1 = p3, x2 x1' p3 p3 x1 x2' = p3 p3,
       p3 p3 p3 p3 = p3' p3', x2' p3 p3 x2 = x1' p3 p3 x1, p3 x1 p3' = x1,
       p3 x1 p3 x2 p3' = x1 p3 p3 x2 p3',
       p3' x2 x2 x1' x2' p3' x2' = x1' p3' x1 x2 x2 x1' x2' p3' x2', p3 p3 x2 x1' p3' = x2 x1' p3,
       x1' p3 x1 = p3, p3 x1 x2' p3' p3' = x1 p3 x2' p3' p3', x1' p3' x1 = p3',
       p3' p3' x2' p3 = x2' p3', p3' x1 p3 p3 = x1 p3,
       p3' x1 x2 x1' x2' x1' = x1 p3' x2 x1' x2' x1',
       x1 p3 x2 x1 x2' x1' x2' p3' x1 p3' x2 = p3' x2' x1 x1 x2 x1 x2', p3 x1' x2 = x1' p3 x2,
       x1 p3 p3 = p3 x1 p3, p3 x1 p3 x2 x1 x2' x1' x2' p3' x1 p3' = x2' x1 x1 x2 x1 x2' x2',
       p3' x1' p3' x2 p3 x1 = x1' p3' p3' x2 p3 x1, p3' x2' p3 p3 = p3 x2',
       p3' x1' p3' x2 p3 x2 p3 x1 = x1' p3' p3' x2 p3 x2 p3 x1, p3' x2' p3 p3 = p3 x2',
       x1 p3 x1 = p3 x1 x1, p3' x2 p3 p3 = p3 x2, p3' x1' p3' x2 p3 = x1' p3' p3' x2 p3,
       p3' x2' p3 p3 = p3 x2', p3' x2 p3 p3 = p3 x2,
       x1 p3 x2 x1 x2' x2' x1 x2 = p3 x1 x2 x1 x2' x2' x1 x2, p3 p3 p3 x1 x2 = p3' p3' p3' x1 x2,
       p3 x2 x2 x1' x2' p3' = x2' x1' x2 x2, p3 p3 x2' = x2' p3 p3, p3 x1' x2 = x1' p3 x2,
       x1 p3' x2 x1 = p3' x1 x2 x1, p3 p3 x2 x2 = x2 p3 p3 x2, p3 x2 x1' p3' x2 p3' = x2 x1' p3' x2,
       p3' x1 p3 = x1, p3 x1 p3 x2 x1 x2' x1' x2' = x1 p3 p3 x2 x1 x2' x1' x2',
       x1 p3' x2 = p3' x1 x2, p3 p3 x2 x1 x2 = x2 p3 p3 x1 x2, p3 x1 x2 = x1 p3 x2,
       x1' p3' x2' = p3' x1' x2', p3 p3 x2 x1 x2' p3' = x2 p3 p3 x1 x2' p3',
       p3 x1 x2' p3' p3' = x1 p3 x2' p3' p3', p3 p3 x2 p3' = x2 p3, p3 x1 p3' = x1,
       x1 p3 x2 x1 x2' x1 x2 = p3 x1 x2 x1 x2' x1 x2,
       p3' x1' p3' x2 x1' x2' = x1' p3' p3' x2 x1' x2', p3' p3' x2 x1' x2' = x2 p3' p3' x1' x2',
       p3' x1' x2' p3 = x1' p3' x2' p3, p3' x2' p3 p3 = p3 x2', p3' x1' p3 = x1',
       x2' x1 x1 x2 x1 x2' x2' = x1 x2 x1 x2' x1' x2' x1,
       x2' x1 x1 x2 x1 x2 x1' x2' x1' = x2 x1' x2' p3' x1' x1' x2' p3' x2',
       x1 x2 x1 x2' x1' x2 x1' x2' = x2 x1' x2' x1, x1 p3 x1' = p3,
       x2 x1 x2' x1 x2 x1' x2' = x1' x2 x1 x2' x1, x1 p3' x1' x2' p3' x2' x1' = p3' x2' p3' x2' x1',
       x1 p3 x1' = p3, p3 x2 p3 x2 x1 x2' p3' = x2 p3 x2 x1 x2',
       p3 x1 p3 x2 x1 x1 = x1 p3 p3 x2 x1 x1, p3 p3 x2 x1 x1 = x2 p3 p3 x1 x1,
       x2' x2' x1 x2 p3 p3 x1 x1 x2' x1' = x1 x2' x1' x2' p3 x1 p3 x2,
       p3 x1 p3 x2 x2 = x1 p3 p3 x2 x2, p3 p3 x2 x2 = x2 p3 p3 x2, p3 p3 x2 p3' = x2 p3,
       x2 p3 x2 x1 x1 = x2' x1 x2 p3 x2 x2 x1, x2 x1 x2 x1' x2' x1' x2' x1 = x1 x2 x2 x1' x2' x1',
       x2 x2 x1' x2' x1' x2 p3 x2 x2 x1 = x1 x1 p3' x1 x2' x1' x2 x2,
       x2 x2 x1' x2' p3' x2' x2' x1 x2 = p3', x1 x1 x1 x1 x1 = x1',
       x1' p3' x2 x1 x2 x1' = p3' x1' x2 x1 x2 x1', x2' p3' p3' x1' = p3' p3' x2' x1',
       x2' x1' x2 x1 x2 x1' x2' = x2 x1' x2' x1' x1' x2 x1,
       x1' x2 x1 x2' x1 x2 = x2 x1 x2' x1 x2 x1', x2 x1' x2' x1' x2 x1 x2' x1 x2 = x1 x2 x1',
       p3 x1 x1 = x1 p3 x1, x1' p3' x1 = p3', p3 x1 x2 = x1 p3 x2, x1' p3' x1 = p3',
       x2' p3' p3' x2 = p3' p3', p3 x1 p3' = x1, p3 x2 x1 x2' p3' = x2' p3' x2 p3 x2 x1 x2',
       x2 p3 x2 x1 x2' x2' = x2' x1 x2 p3, x2 p3 p3 x2' = p3 p3, p3 x1' x2' = x1' p3 x2',
       x1 p3 x1' = p3, p3' x2' p3 p3 = p3 x2', x2 p3 x2 x1 x2' x1 = x2' x1 x2 p3 x2 x1,
       x2 p3 x2 x1 x2' p3 x1 = x2' x1 x2 p3 x2 p3 x1,
       x1 x2 x1' x2' x1' x2' x1 = x2' x1 x2 x2 x1' x2' x1', x1 x2 x1 x2' x1 x2 = x2 x1 x2' x1 x2 x1,
       x2 x1 x2 x1' x2' x1' x2' x1 = x1 x2 x2 x1' x2' x1', p3 x1 p3 x2 x1 x2 = x1 p3 p3 x2 x1 x2,
       p3 p3 x2 x1 x2 = x2 p3 p3 x1 x2, p3 x1 x2 = x1 p3 x2, p3 x1 p3 x2 x1' = x1 p3 p3 x2 x1',
       p3 p3 x2 x1' = x2 p3 p3 x1', p3 x1' x2' = x1' p3 x2', p3 x1' p3 = x1' p3 p3,
       p3 p3 x2' = x2' p3 p3, p3 x1' x2 = x1' p3 x2, p3 x1' p3 = x1' p3 p3, p3 p3 x2 p3' = x2 p3,
       x2 p3 x2 x1 x2' x1 = x2' x1 x2 p3 x2 x1, x2 x1 x2 x1' x2' x1' x2' x1 = x1 x2 x2 x1' x2' x1',
       x1 x1 x2 x2 x1' x2' x1' x2 p3 x2 x1 x1 = x1' x1' x1' x1' x2 x2 x1' x2' x1' x2 p3 x2 x1 x1,
       x1' x1' x2 x2 x1' x2' x1' x2 p3 x2 = p3' x1 x2' x1' x2 x2 x1' x2', x1' p3 x1 = p3,
       x1' x1' x2 x1 x2' = x1 x1 x1 x1 x2 x1 x2',
       x2' p3' x2' x1 x2 x1 x2' x2' x1 x1 = x2 x1 x2' x2' x1 x2 x1' p3, x1' p3 x1 = p3,
       p3 p3 x2 = x2 p3 p3, p3 x1 x2' x1' = x1 p3 x2' x1', p3 x1 p3 x2' = x1 p3 p3 x2',
       p3 p3 x2' = x2' p3 p3, p3 x1' x2 = x1' p3 x2, p3 x2 x2 x1' x2' p3' = x2' x1' x2 x2,
       x2' x2' x1 x2 p3 x1 x2 x1 x2' x2' x1 x2 p3 = p3 x2 x1 x2' x2' x1 x2 x1 x2' x2' x1 x2 p3,
       x2' x1 x2 x1 x2' x2' x1 x2 = x1 x2' x1 x2 x1 x2' x1' x2' x1 x2,
       x1 x2 x1 x2' x1' x2' x1 x2 = x2' x1 x1 x2 x1 x2', p3 x2 x1 x2' x1 = x2' x2' x1 x2 p3 x2 x1,
       x2 p3 x2 x1 x2' x2' = x2' x1 x2 p3, p3 x1 x2 = x1 p3 x2,
       x1 x2' x1 p3 x2 x1 x2' x2' x1 x2' x1 x2 = p3' x2 x2 x1' p3' x2 x2 p3' x2 x1', x1' p3 x1 = p3,
       p3 x1 x2 = x1 p3 x2, p3 x2' p3' = p3' x2' p3, p3 x1' x2' p3 = x1' p3 x2' p3,
       x1 x2' x2' p3' x2' x1' = x2' p3' x2' x2']
    relations:
      [p3 x1 p3' x1', p3 p3 p3 p3 p3 p3, p3 p3 x2 p3' p3' x2', x1 x1 x1 x1 x1 x1,
       p3 x1 x2' p3 x2 x1' p3' x2 p3' x2', p3 x2 p3' x2 x2 p3' x2 p3' x2 x2,
       p3 x2 x1 x2' x2' p3' x2' x1' x2 x2, p3 x2 p3 x2 x1 x2' p3' x2 x1' x2' p3' x2',
       x1 x2 x1 x2' x1 x2 x1' x2' x1' x2 x1' x2', x1 x1 x2 x1 x2' x2' x1' x2 x1 x2 x1' x2' x1' x2',
       p3 x2 x1 x2 x1 x1 x1 x2' x1' x2' x1 x2 x2 p3 x2 x1',
       p3 x1 x2' p3' x2' x1 x2 x1 x2 x1 x2' x2' x1 x2 x1' x1' x2' x2',
       p3 x1' x1' x2 x2 x1' x2' x1' x2 p3 x2 x2 x1 x2' x2' x1 x2 x1',
       p3 p3 p3 x1 x2' x1 x2' p3 x1 p3 x2 x1 x2' x2' x2' p3' x1 x1 x2' x2' x1 x2',
       p3 x1 x2' x1 p3 x2 x1 x2' x2' x1 x2' x1 x2 x1 x2' p3 x2' x2' p3 x1 x2' x2',
       p3 x1' x2' x1' x2 x2 x2 p3' x1 x1 x2 x1 p3 x2 x1 x2' x1' p3 x2 x2 x1 x2',
       p3 x1 x2' x2' p3' x1 x2' x2' p3 x1 x2' x2' p3' x1 x2' x2' p3 x1 x2' x2' p3' x1 x2' x2']

  - id: tietze.given
    rule: transport
    from: [frame, tietze]

conclusions: [tietze.given]
