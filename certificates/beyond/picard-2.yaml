# Written by `certgen beyond` as `picard-2.yaml`. Running it again replaces any edits.
format: 1
statement: picard-2
title: "Reflectivity, cusps and index, and generators of Aut L"

lattices:
  framed:
    ring: sqrt-2
    gram:
      - [1, 0, 0]
      - [0, 0, 1]
      - [0, 1, 0]
  given:
    ring: sqrt-2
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
        - [1, t, 0]
        - [0, 1, 0]
        - [t, -1, 1]
      t2:
        - [1, 2, 0]
        - [0, 1, 0]
        - [-2, -2, 1]
      t3:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, t, 1]
      g1:
        - [-1, 0, 0]
        - [0, 0, 1]
        - [0, 1, 0]
      g2:
        - [-1, 0, t]
        - [t, -1, 1-t]
        - [0, 0, -1]
    words:
      g3: [g2^-1]
      p2: [g1^-1, t3^-1, t1^-1, g1, g2]
      p1: [p2^-1, t3^-1, g1^-1, t3^-1, t1, g1^-1, t3, g1^-1, t1^-1, g2, t3, t1, g3]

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
          - [g1, s1]
          - [t3^-1, t1^-1, g2, s1]
          - [g2, s1]
          - [g3, s1]
          - [t3, t1, g3, s1]
          - [p1, g2, s1]
          - [t3^-1, t1, p1, g2, s1]
          - [t3, t1^-1, p1, g3, s1]
          - [p1, g3, s1]
        tree:
          [bcbacba1 0 0 0 cba0 2 0 0 0 bac0 ba3 0 0 c0 ba0 4 0 0 cb0 acb0 a5 0 0 cb0 a0 6 0 b0,
           ac0 b0 a7 0 c0 b0 a0 8]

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
      r1: {root: [1, 0, 0], unit: -1}
      r2: {root: [t, 0, -1], unit: -1}
      r3: {root: [1, 0, -1], unit: -1}
      r4: {root: [t, 0, -1-t], unit: -1}
      r5: {root: [0, 1, 1], unit: -1}
      r6: {root: [0, 1+t, 1], unit: -1}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      c2:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, t, 1]
      g1:
        - [1, -t, 0]
        - [0, 1, 0]
        - [-t, -1, 1]
      g2:
        - [1, -2, 0]
        - [0, 1, 0]
        - [2, -2, 1]
      g3:
        - [-1, 0, -t]
        - [-t, -1, 1+t]
        - [0, 0, -1]
      g4:
        - [-1, 0, t]
        - [t, -1, 1-t]
        - [0, 0, -1]
      g5:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, -t, 1]
    words:
      w1: [r1^g1, r2]
      w2: [r1^g2, r3]
      w3: []
      w4: [w1, w2]
      w5: [w4, r1]
      w6: [w5^-1]
      w7: [w6, r4]
      w8: [w7^-1]
      w9: [w1^-1]
      w10: [w7, w9]
      w11: [r5, r5^g3]
      w12: [w11, w10^g3]
      w13: [w12^-1]
      w14: [r5, r5^g4]
      w15: [w14, w1^g4]
      w16: [w15^-1]
      w17: [w13^g4]
      w18: [w17^g4]
      w19: [w18^-1]
      w20: [w19, w16]
      w21: [r5, w13^g4]
      w22: [w21, w20]
      w23: [w22, w13]
      w24: [w23, r5]
      w25: [w24, r5^g5]
      w26: [w25, w13^g4]
      w27: [w26, w20]
      w28: [w27, w13]
      w29: [w28, r1]
      w30: [w29, r6]
      w31: [w30, r5]
      w32: [w31^g5]
      w33: [w30, w13]
      w34: [w33, w7]
      w35: [w34^g5, w8]

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1, c2]
    table:
      t1: [[w1, c1], [w1, c2]]
      t2: [[w2, c1], [w2, c2]]
      t3: [[w3, c2], [w8, c1]]
      p1: [[r1, c1], [r1, c2]]
      p2: [[w30, c1], [w30, c2]]
      g1: [[w31, c1], [w32, c2]]
      g2: [[w34, c2], [w35, c1]]

  - id: table-index
    rule: table-index
    from: [coset-table]
    at_least: 2
    homomorphisms:
      - kind: congruence
        parts:
          - {kind: determinant}
          - {kind: residues, modulus: 2}

  - id: finite-index
    rule: finite-index
    from: [table-index]

  - id: finite-index.given
    rule: transport
    from: [frame, finite-index]

  - id: table-cusps
    rule: table-cusps
    from: [coset-table, table-index]
    representatives: [[w3, c1, s1]]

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
