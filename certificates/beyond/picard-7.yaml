# Written by `certgen beyond` as `picard-7.yaml`. Running it again replaces any edits.
format: 1
statement: picard-7
title: "Reflectivity, cusps and index, and generators of Aut L"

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

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    cusps:
      s1:
        frame:
          - [1, 0, 0]
          - [0, 1, 0]
          - [0, 0, 1]
        weight: 1
        translations: [t1, t2, t3]
        balls:
          - [t1^-1, g1, s1]
          - [t1, g1, s1]
          - [t3^-1, t1, g1, s1]
          - [t3, t1^-1, g1, s1]
          - [g1, s1]
          - [g2, s1]
          - [t2, g2, s1]
          - [t3, t1^-1, t2, g3, s1]
          - [g3, s1]
        tree:
          [ccba0 cbbca8 2 8 aa0 2 2 2 a8 cb8 2 4 acb0 ba0 a0 2 ca0 7 7 acb0 7 4 7 2 4 c4 bacac4,
           b5 3 5 bbc5 a3 5 a3 a3 1 3 1 a3 ca6 c4 b1 6 b1 baa3 1 1 c6 a6 1]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2]}

  - id: frame
    rule: isometry
    source: framed
    target: given
    matrix:
      - [0, 1, 0]
      - [1, 0, 0]
      - [0, 0, 1]

  - id: coset-words
    rule: word
    lattice: framed
    group: Reflec
    reflections:
      r1: {root: [t, 0, -1], unit: -1}
      r2: {root: [1-t, 0, t], unit: -1}
      r3: {root: [1, 0, 0], unit: -1}
      r4: {root: [0, 1, 1], unit: -1}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      c2:
        - [-1, 0, 0]
        - [0, -1, 0]
        - [0, 0, -1]
      g1:
        - [1, -1, 0]
        - [0, 1, 0]
        - [1, -1+t, 1]
      g2:
        - [1, -t, 0]
        - [0, 1, 0]
        - [1-t, -1, 1]
    words:
      w1: [r1^g1, r2]
      w2: [w1^-1]
      w3: [r3^g2, r1]
      w4: [w3^-1]
      w5: [w3, w4^g1]
      w6: [w5, w2]
      w7: [w6^-1]
      w8: [w2, w7]
      w9: []

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1, c2]
    table:
      t1: [[w7, c1], [w7, c2]]
      t2: [[w3, c1], [w3, c2]]
      t3: [[w8, c1], [w8, c2]]
      p1: [[r3, c1], [r3, c2]]
      p2: [[w9, c2], [w9, c1]]
      g1: [[r4, c2], [r4, c1]]

  - id: table-index
    rule: table-index
    from: [coset-table]
    at_least: 2
    homomorphisms: [{kind: spinor-norm}]

  - id: finite-index
    rule: finite-index
    from: [table-index]

  - id: finite-index.given
    rule: transport
    from: [frame, finite-index]

  - id: table-cusps
    rule: table-cusps
    from: [coset-table, table-index]
    representatives: [[w9, c1, s1]]

  - id: table-cusps.given
    rule: transport
    from: [frame, table-cusps]

  - id: table-index.given
    rule: transport
    from: [frame, table-index]

  - id: aut-cusp-count.given
    rule: transport
    from: [frame, aut-cusp-count]

  - id: aut-generators.given
    rule: transport
    from: [frame, aut-generators]

conclusions:
  [finite-index.given, table-cusps.given, table-index.given, aut-cusp-count.given,
   aut-generators.given]
