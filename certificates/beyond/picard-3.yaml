# Written by `certgen beyond` as `picard-3.yaml`. Running it again replaces any edits.
format: 1
statement: picard-3
title: "Reflectivity, cusps and index, and generators of Aut L"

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
    words: {p1: [p2^2], t2: [p1^-1, t1, p1], t3: [t2, t1, t2^-1, t1^-1]}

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
        balls: [[g1, s1]]
        tree: [0]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2, p3]}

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
      r1: {root: [1, 0, -1+w], unit: -w}
      r2: {root: [1, 0, -1], unit: -w}
      r3: {root: [1, 0, 0], unit: -w}
      r4: {root: [1, 0, 0], unit: w}
      r5: {root: [0, 1, 1], unit: -1}
      r6: {root: [1, 0, 1], unit: 1+w}
      r7: {root: [0, w, -1], unit: 1+w}
      r8: {root: [0, 1, -w], unit: -w}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      g1:
        - [1, -w, 0]
        - [0, 1, 0]
        - [-1-w, -1-w, 1]
      g2:
        - [-1-w, 0, 0]
        - [0, 0, 1]
        - [0, 1, 0]
    words:
      w1: [r1^-1]
      w2: [w1, r2]
      w3: [r4, r5]
      w4: [w2^-1]
      w5: [r3^g1, r6]
      w6: [w5^-1]
      w7: [w5, w2]
      w8: [w7, w6]
      w9: [w8, w4]
      w10: [w9^-1]
      w11: [w10^g2, w3]
      w12: [w11, r4]
      w13: [w12^-1]
      w14: [w13, r7]
      w15: [w14^-1]
      w16: [w9, w15]
      w17: [w16, w15]
      w18: [w17, w15]
      w19: [w18, w15]
      w20: [w19^g2]
      w21: [w20^-1]
      w22: [w21, r8]
      w23: []

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1]
    table: {t1: [[w2, c1]], p2: [[r3, c1]], p3: [[w15, c1]], g1: [[w22, c1]]}

  - id: table-index
    rule: table-index
    from: [coset-table]
    at_least: 1

  - id: finite-index
    rule: finite-index
    from: [table-index]

  - id: finite-index.given
    rule: transport
    from: [frame, finite-index]

  - id: table-cusps
    rule: table-cusps
    from: [coset-table, table-index]
    representatives: [[w23, c1, s1]]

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
