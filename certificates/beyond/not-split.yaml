# Written by `certgen beyond` as `not-split.yaml`. Running it again replaces any edits.
format: 1
statement: not-split
title: "Reflectivity, cusps and index, and generators of Aut L"

lattices:
  framed:
    ring: gaussian
    gram:
      - [2, 1, 0]
      - [1, 1, -2]
      - [0, -2, 0]
  given:
    ring: gaussian
    gram:
      - [0, 0, 2]
      - [0, 2, -1]
      - [2, -1, 1]

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1:
        - [1, -1, 0]
        - [0, 1, 0]
        - [-1, 0, 1]
      t3:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, -i, 1]
      p1:
        - [-1, -1, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      t4:
        - [-1, 2, -4+8i]
        - [0, -1-2i, 8]
        - [i, -i, 5+2i]
      p4:
        - [1, 0, 0]
        - [-1+i, i, 2-2i]
        - [0, 0, 1]
      g3:
        - [-i, -i, 0]
        - [0, i, 0]
        - [0, 0, i]
    words:
      p3: [p4^2]
      p2: [g3, p1^-1]
      p5: [p2, p3^-1, p4^-1]
      g4: [p3^-1, p1, p5]
      g2: [p4, g4, p3, g4, p4, p3]
      g1: [p1^-1, g2^-1, p5, p4]
      t2: [t3, g3^-1, t4, p1^-1, t4^-1, g3, p1^-1]
      t5: [p1^-1, t3^-1, g1, p4, g3, t1^-1, t3^-1, g2^-1, p3^-1, p4^-1]
      t6: [p4, t4, p4^-1, t5^-1]
      g5: [p3^-1, g1^-1, t3, t6, p5^2, p3]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    cusps:
      s1:
        frame:
          - [1, 0, 0]
          - [0, 1, 0]
          - [0, 0, 1]
        weight: 2
        translations: [t1, t2, t3]
        balls:
          - [s2]
          - [p1, s2]
          - [g1, s2]
          - [p1, g1, s2]
          - [t3^-1, g1, s2]
          - [t3, p1, s2]
          - [t3^-1, p1, g1, s2]
          - [t3, s2]
        tree:
          [bcacac4 ba4 0 a4 0 0 0 c0 a0 cba0 2 a0 2 2 acac0 ba0 2 a0 2 2 2 c2 a2 cba2 7 a2 7 7,
           cac1 acba3 1 a3 1 3 1 ca1 c6 ba1 6 a1 6 1 ac3 acba5 3 a5 3 5 3 ca3 c1 ba3 1 a3 1 3]
      s2:
        frame:
          - [0, 1, 0]
          - [1, 0, 0]
          - [-2, 2+2i, i]
        weight: 11/4
        translations: [t4, t5, t6]
        balls:
          - [g2, s1]
          - [p3, g2, s1]
          - [g3, s1]
          - [p3, g3, s1]
          - [p4, g2, s1]
          - [p4, g3, s1]
          - [p4, p3, g2, s1]
          - [p4, p3, g3, s1]
          - [g4, s2]
          - [p4, g4, s2]
          - [p4, p3, g4, s2]
          - [p3, g4, s2]
          - [g5, s2]
          - [t6, p4, p3, g5, s2]
          - [p3, g5, s2]
          - [p4, p3, g5, s2]
          - [t6, p4, g5, s2]
          - [t6, g5, s2]
          - [p4, g5, s2]
          - [t6, p3, g5, s2]
          - [t6, t5^-1, g2, s1]
          - [t6, t5, p3, g2, s1]
          - [t6^-1, t5^-1, p4, g3, s1]
          - [t5^-1, p4, g2, s1]
          - [t6^-1, p3, g3, s1]
          - [t4^-1, g2, s1]
          - [t4^-1, g3, s1]
          - [t6, t5^-1, g3, s1]
          - [t5, p3, g3, s1]
          - [t6^-2, t4, p3, g2, s1]
          - [t6^-1, g3, s1]
          - [t6^-2, t4, p3, g3, s1]
          - [t6^-1, t5, p4, p3, g3, s1]
          - [t5, p4, p3, g2, s1]
          - [t5^-1, g3, s1]
          - [t6, t5, p3, g3, s1]
        tree:
          [abccabca14 b1 14 1 cab14 24 14 a14 b1 4 b1 ca14 b1 15 1 abc1 ab10 1 10 1 bcab22 1 10,
           a10 6 c1 ab6 1 10 cabca10 b3 10 3 cab10 1 10 a10 b3 5 b3 ca10 b3 8 3 abc3 ab19 3 19 3,
           bcab23 3 19 a19 7 c3 ab7 3 19 ccab4 cab25 18 18 4 bcab4 0 18 4 ca18 0 ab4 28 18 abca11,
           b1 4 ab1 11 11 c4 a11 b11 21 bc4 a11 b9 4 4 cab5 cab26 11 11 5 bcab5 2 11 5 ca11 2 ab5,
           21 11 abca16 b3 5 ab3 16 16 c5 a16 b16 35 bc5 a16 b17 5 5 bccabca1 15 a15 b34 6 ca15,
           b1 6 6 bca15 b15 29 6 6 ab6 c6 ab6 8 8 bc6 ab20 8 8 cab6 0 8 a8 b8 0 cabca3 8 a8 b20 7,
           ca8 b3 7 7 bca8 b8 31 7 7 ab7 c7 ab7 13 13 bc7 ab27 13 13 cab7 2 13 a13 b13 2,
           ccabcab12 0 12 0 0 bca12 b30 12 ab6 0 12 cab12 0 12 0 abc0 a9 b0 4 ca9 b0 32 a4 9 b0,
           c0 a9 b0 9 cabcab9 2 9 2 2 bca9 b0 9 ab7 2 9 cab9 2 9 2 abc2 a17 b2 5 ca17 b2 33 a5 17,
           b2 c2 a17 b2 17]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]
    moves:
      s1:
        - [1, 0, 0]
        - [-2, -1, 4]
        - [0, 0, 1]
      s2:
        - [-i, 0, 0]
        - [-1+i, -1, 2-2i]
        - [0, 0, -i]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2], s2: [t4, t5, t6, p3, p4, p5]}

  - id: frame
    rule: isometry
    source: framed
    target: given
    matrix:
      - [0, 0, 1]
      - [1, 0, 0]
      - [2, 1, -4]

  - id: coset-words
    rule: word
    lattice: framed
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0], unit: -1}
      r2: {root: [2, 0, -1], unit: -1}
      r3: {root: [1, 0, i], unit: -1}
      r4: {root: [2, 0, -1+2i], unit: -1}
      r5: {root: [0, 1, 0], unit: i}
      r6: {root: [2, -1-i, -i], unit: i}
      r7: {root: [0, 1, 0], unit: -1}
      r8: {root: [2, -2i, -i], unit: -1}
      r9: {root: [2, 0, 1], unit: -1}
      r10: {root: [1+i, 1-i, 1], unit: -i}
      r11: {root: [1, -1, 0], unit: -i}
      r12: {root: [2, -2, -i], unit: -1}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      c2:
        - [1, -2i, 0]
        - [0, 1, 0]
        - [2i, 2, 1]
      c3:
        - [i, 0, 0]
        - [0, i, 0]
        - [0, 0, i]
      c4:
        - [i, 2, 0]
        - [0, i, 0]
        - [-2, 2i, i]
      g1:
        - [1, 1, 0]
        - [0, 1, 0]
        - [1, 1, 1]
      g2:
        - [1, 2i, 0]
        - [0, 1, 0]
        - [-2i, 2, 1]
      g3:
        - [-1-4i, -2, -4]
        - [8i, 3+2i, 8]
        - [-2+i, i, 1+2i]
      g4:
        - [i, 0, 2+2i]
        - [-2i, -i, -4]
        - [0, 0, -1]
      g5:
        - [1, 1, -2-2i]
        - [0, -1, 4+4i]
        - [0, 0, i]
      g6:
        - [-1, 2i, -4]
        - [4i, 3-2i, 8+8i]
        - [i, 1, 1+2i]
    words:
      w1: [r1^g1, r2]
      w2: [w1^g2]
      w3: []
      w4: [w1, r1^g2]
      w5: [r1^g2, r3]
      w6: [w5^-1]
      w7: [w6, w4^g2]
      w8: [w7^-1]
      w9: [w8, r4]
      w10: [w6, w9]
      w11: [r1^g2]
      w12: [r5^g3]
      w13: [w12^-1]
      w14: [w13, r6]
      w15: [w14, r7]
      w16: [w15^-1]
      w17: [w16, r8]
      w18: [w17^-1]
      w19: [w18, r5]
      w20: [w19, r7]
      w21: [w20, r9^g4]
      w22: [w21^-1]
      w23: [w22, r10]
      w24: [r7, w23]
      w25: [r1, r5^g5]
      w26: [w25^-1]
      w27: [w26, r11]
      w28: [w27, w24]
      w29: [w28, r1]
      w30: [w14^g2]
      w31: [r7^g6, r12]
      w32: [w31^g2]
      w33: [w18^g2]
      w34: [r7^g2]
      w35: [r5^g2]
      w36: [r5, w29]
      w37: [r5^g2, w29]
      w38: [r1^g2, w29]
      w39: [r5, w36, r5]
      w40: [w10, w6]
      w41: [w33^-1]
      w42: [w1^-1]
      w43: [w42, w6, w31^g2, w14^g2, w41^2, r7^g2, w23^g2, w1^g2, w40, r1^g2]

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1, c2, c3, c4]
    table:
      t1:
        - [w1, c1]
        - [w2, c2]
        - [w1, c3]
        - [w2, c4]
      t2:
        - [w3, c2]
        - [w9, c1]
        - [w3, c4]
        - [w9, c3]
      t3:
        - [w6, c2]
        - [w10, c1]
        - [w6, c4]
        - [w10, c3]
      p1:
        - [r1, c1]
        - [w11, c2]
        - [r1, c3]
        - [w11, c4]
      p2:
        - [w3, c3]
        - [w3, c4]
        - [w29, c1]
        - [w29, c2]
      t4:
        - [w14, c1]
        - [w30, c2]
        - [w14, c3]
        - [w30, c4]
      t5:
        - [w31, c1]
        - [w32, c2]
        - [w31, c3]
        - [w32, c4]
      t6:
        - [w18, c1]
        - [w33, c2]
        - [w18, c3]
        - [w33, c4]
      p3:
        - [r7, c1]
        - [w34, c2]
        - [r7, c3]
        - [w34, c4]
      p4:
        - [r5, c1]
        - [w35, c2]
        - [r5, c3]
        - [w35, c4]
      p5:
        - [r5, c3]
        - [w35, c4]
        - [w36, c1]
        - [w37, c2]
      g3:
        - [r1, c3]
        - [w11, c4]
        - [w28, c1]
        - [w38, c2]

  - id: table-index
    rule: table-index
    from: [coset-table]
    at_least: 4
    homomorphisms:
      - kind: congruence
        parts:
          - {kind: determinant}
          - {kind: discriminant}
      - kind: congruence
        parts:
          - {kind: determinant}
          - {kind: form-residues, modulus: 2+2i}

  - id: finite-index
    rule: finite-index
    from: [table-index]

  - id: finite-index.given
    rule: transport
    from: [frame, finite-index]

  - id: table-cusps
    rule: table-cusps
    from: [coset-table, table-index]
    representatives:
      - [r7, c1, s1]
      - [w39, c3, s2]
      - [w43, c2, s2]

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
