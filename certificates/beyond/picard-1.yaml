# Written by `certgen beyond` as `picard-1.yaml`. Running it again replaces any edits.
format: 1
statement: picard-1
title: "Reflectivity, cusps and index, and generators of Aut L"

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
    words: {p1: [p2^2], t2: [p2, t1, p2^-1]}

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
      r1: {root: [1, 0, 0], unit: -1}
      r2: {root: [1+i, 0, -1], unit: -1}
      r3: {root: [1+i, 0, i], unit: -1}
      r4: {root: [1, 0, 0], unit: i}
      r5: {root: [1, 0, 1], unit: i}
      r6: {root: [0, 1+i, 1], unit: -1}
      r7: {root: [0, 1, 1], unit: -1}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      g1:
        - [1, -1-i, 0]
        - [0, 1, 0]
        - [1-i, -1, 1]
      g2:
        - [1, 1-i, 0]
        - [0, 1, 0]
        - [-1-i, -1, 1]
      g3:
        - [-1, 0, 0]
        - [0, 0, 1]
        - [0, 1, 0]
    words:
      w1: [r1^g1, r2]
      w2: [r1^g2, r3]
      w3: [w2, r4]
      w4: [w3^-1]
      w5: [w4, r5]
      w6: [w5, w5]
      w7: [w6^g3, w5]
      w8: [w7, r1]
      w9: [w8^-1]
      w10: [w9, r6]
      w11: [r1, r7]
      w12: [w10, w10]
      w13: [w12, w11]
      w14: []

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1]
    table: {t1: [[w1, c1]], t3: [[w5, c1]], p2: [[r4, c1]], p3: [[w10, c1]], g1: [[w13, c1]]}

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
    representatives: [[w14, c1, s1]]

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
