# The Gaussian [[4]] ⊕ II(1,1) has cusps of two weights, and Reflec has index 2.
format: 1
statement: two-weights

lattices:
  framed:
    ring: gaussian
    gram:
      - [4, 0, 0]
      - [0, 0, 1]
      - [0, 1, 0]

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1:
        - [1, 1, 0]
        - [0, 1, 0]
        - [-4, -2, 1]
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
      t4:
        - [-1, 0, 1+i]
        - [0, 0, -1]
        - [-4+4i, -1, 4]
    words:
      p1: [p2^2]
      t2: [p2, t1, p2^-1]
      g2: [p1^-1, t2, t1, t3^-4]
      p4: [t4, g2^-1]
      p5: [t3^-2, t2^-1, p2, p1, p4^-1]
      t5: [p5^-1, t4^-1, p5]
      p6: [t3^-2, t2^-1, p3, p1, p4^-1]
      g1: [g2^-1, t4, g2, t3^4, t1^-1, t2^-1, p3^2]
      t6: [t4, g2, p1^-1, p3^-1, t1^-1, t3^-3, g1^-1, t3^-1, t2, g1^-1, t3^-3, t1]
      e1: []
      e2: [g1]
      e3: [g1, t2, t3^3, t5, t6^2]
      e4: [t6, g2, t3]
      e5: [g1, t1^-1, g1, t1]
      e6: [g1, t3^2, g1, t3]
      e7: [g1, t1^-1, t3^-1, g1]
      e8: [g1, t1, t3, g1]
      e9: [g2]
      e10: [t6^-1, g2, t3^-1]
      e11: [t6^-1, t4, g2, t2^-1, t3^-3, g1]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 54/47
    cusps:
      s1:
        frame:
          - [1, 0, 0]
          - [0, 1, 0]
          - [0, 0, 1]
        weight: 1
        translations: [t1, t2, t3]
        balls:
          - [e2, s1]
          - [t3^2, t2, e1, s2]
          - [t3^4, t1, t2, e1, s2]
          - [e1, s2]
          - [t3^-2, t1, e1, s2]
          - [t3^-3, t1, e1, s2]
          - [t3^-1, e1, s2]
          - [t3, e1, s2]
          - [t3^3, t1, t2, e1, s2]
          - [t3, t2, e1, s2]
          - [t3^-1, t1, e1, s2]
          - [t3^3, t2, e1, s2]
          - [t3^5, t1, t2, e1, s2]
          - [e3, s2]
          - [t3, p2, e3, s2]
          - [t2, p2, e3, s2]
          - [t3, t1, e3, s2]
          - [p2, e3, s2]
          - [t3, e3, s2]
          - [t1, e3, s2]
          - [t3, t2, p2, e3, s2]
        tree:
          [ababcabcab3 c6 3 3 3 cba6 c6 3 6 b3 ac6 3 3 b3 cab3 cba6 c6 0 6 0 b3 0 3 abc3 a3 bc3 7,
           3 3 bca3 bc3 7 3 ab7 c3 7 7 c3 ab3 3 bc0 ab7 c0 7 7 0 acabc6 ab6 6 bbc6 18 6 0 cc13,
           aab6 13 b6 0 0 0 cbb6 6 0 0 abcbb3 18 18 b3 b3 18 c0 18 c0 b3 0 0 bbcbaca3 a3 17 aa3,
           17 17 c17 0 ca3 0 0 bacba7 7 aac17 7 7 0 7 c0 cbba7 14 a7 0 0 14 c0 aa7 7 0 0 0,
           abacabc13 0 cbb13 1 1 b13 b13 1 cb0 1 0 abc0 caab18 11 b0 11 0 18 cab11 11 b0 b11 c13,
           11 11 c0 b0 b11 11 0 cab1 ca1 b1 c9 1 1 bcab1 1 b0 cabc9 0 9 9 0 1 cabc9 1 9 9 a1 b1,
           c9 1 abcbac1 11 1 1 b11 a11 c1 11 c1 abc1 11 1 1 bc1 abc0 b11 a11 c0 11 1 b0 1 1 b0 b0,
           cbcaa9 9 0 0 ac9 baac9 20 9 0 a9 9 cc15 b0 ba9 0 a9 15 0 bc0 a1 0 acaa1 20 20 a1 a1 20,
           c0 20 babbcbacc17 bba17 5 a0 5 0 0 c5 ba5 5 a0 a5 c5 14 ca0 a5 5 0 bac0 14 ca14 a14 4,
           aa14 4 4 c0 a0 4 0 0 bcabca5 b5 c5 4 abc5 4 4 4 cabca5 b5 c5 0 0 0 b4 4 4 bcabc5 4 4 4,
           4 4 ab4 c4 ab4 0 b4 c0 bac0 10 10 10 bc4 a4 b4 c4 10 cb4 a4 c4 10 bac4 10 10 10 a0,
           cacb4 0 0 bcb4 b4 19 bb4 19 19 c19 0 ac0 bb10 10 0 bcabbc19 10 10 0 b10 10 10 c0 ca0,
           ab10 0 b10 16 16 ab0 b0 cbca0 2 0 ac15 0 caa15 2 2 a15 a15 2 bc0 a0 a12 12 ac0 cb0 ba0,
           12 a20 12 20 cba0 a12 c15 12 a12 12 12 ba0 cacb0 b8 8 0 bcc19 a0 ab0 8 b19 8 0 c8 ab0,
           b8 c8 16 b8 8 ac0 b0 2 bc0 16 cb16 b16 2 bb16 2 2 cabcab0 2 bcb8 ac8 0 8 0 2 2 2 bcb8,
           ac8 2 8 ba2 c8 2 2 ca2 bc8 2 2 2 abc2 ab0 c0 a12 bc0 12 12 b2 2 cab2 c2 12 2 a12 bc2,
           12 12 b2 c2 ab2 c2 12 2]
      s2:
        frame:
          - [1+i, -1, 3]
          - [1+i, -1, 4]
          - [-i, 1+i, -1-i]
        weight: 3/2
        translations: [t4, t5, t6]
        balls:
          - [t4, e9, s1]
          - [e9, s1]
          - [e10, s2]
          - [t4, e10, s2]
          - [t6, t4, e10, s2]
          - [t6, e10, s2]
          - [t6^2, t5, p5, e11, s1]
          - [t6, p5, e11, s1]
          - [t6, t5, e11, s1]
          - [t6, e11, s1]
          - [e11, s1]
          - [t6^2, t5, e11, s1]
          - [t6, t5, e9, s1]
          - [t6^-3, t4, t5^-1, e9, s1]
          - [t6^-1, t5^-1, e9, s1]
          - [t6^3, t4, t5, e9, s1]
          - [t6^-1, t4, e9, s1]
          - [t6, e9, s1]
          - [t6^-1, e9, s1]
          - [t6, t4, e9, s1]
        tree:
          [acbbcab1 1 c10 b1 1 a1 ba1 c1 7 1 cca2 ba2 10 2 a1 b1 1 1 bca2 c2 b2 2 a1 cb1 a1 0 1,
           cab2 cb2 c18 2 2 ba2 c8 a2 0 acc12 a12 12 b2 a12 12 c8 c8 aca6 8 6 c8 b0 0 acb2 2 b1,
           b1 c2 1 ca6 ca6 b0 0 6 6 bbcacbbc1 5 1 1 b5 5 c7 a7 c7 a7 b0 0 abc5 bc5 17 5 5 bacba14,
           14 5 ca14 14 14 ccac7 a7 9 cb0 0 9 9 9 a5 ca5 0 9 ca1 c1 ba1 0 1 a5 cb5 5 5 bc1 ca1 b1,
           1 a5 b5 a5 11 ca1 b1 a1 c6 1 ab1 1 cb1 1 11 cbbcabac10 c10 ac10 b1 1 ca10 7 7 cc13 a13,
           13 ba13 13 3 ac10 a1 3 3 bcbc16 3 3 3 3 acacab1 1 7 7 7 7 cb3 3 bbc3 0 0 0 cac3 b3 3 3,
           acba1 0 0 0 0 bccab3 a8 3 3 ab0 0 0 0 cac8 b0 0 b0 0 ab0 ac0 6 0 0 bbcabac7 0 0 0 0,
           acb0 0 9 b0 0 c0 cab0 0 0 aba9 4 4 4 bcac0 b0 a1 0 0 acb4 4 4 4 cac6 ac6 ab1 1 6 6 cb0,
           b0 c0 4 b4 4 abaca1 4 11 4 accacb1 1 11 c6 a11 6 11 11 cb4 a15 15 ca15 15 15 b4 c4 b4,
           c4 19]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]
    moves:
      s2:
        - [-3-4i, 1-3i, i]
        - [4+4i, 4i, -i]
        - [-12, -4-5i, 2+2i]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2, p3], s2: [t4, t5, t6, p4, p5, p6]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges:
      - [e1, s1, s2]
      - [e2, s1, s1]
      - [e3, s1, s2]
      - [e4, s1, s1]
      - [e5, s1, s1]
      - [e6, s1, s1]
      - [e7, s1, s1]
      - [e8, s1, s1]
      - [e9, s2, s1]
      - [e10, s2, s2]
      - [e11, s2, s1]

  - id: coset-words
    rule: word
    lattice: framed
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0], unit: -1}
      r2: {root: [1, 0, -2], unit: -1}
      r3: {root: [1, 0, 2i], unit: -1}
      r4: {root: [1, 0, 0], unit: i}
      r5: {root: [1, 0, 2+2i], unit: i}
      r6: {root: [1, 0, 2-2i], unit: -1}
      r7: {root: [1, -1+i, 1], unit: -1}
      r8: {root: [1+i, -1, 3], unit: -1}
      r9: {root: [2-i, 2i, 2-4i], unit: -1}
      r10: {root: [3, -2+2i, 4-4i], unit: -1}
      r11: {root: [3, -2+2i, 4-4i], unit: i}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      c2:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, i, 1]
      g1:
        - [1, -1, 0]
        - [0, 1, 0]
        - [4, -2, 1]
      g2:
        - [1, -i, 0]
        - [0, 1, 0]
        - [-4i, -2, 1]
      g3:
        - [1-4i, 1-i, -1+i]
        - [4+4i, 1+2i, -2i]
        - [-4-4i, -2i, 1+2i]
      g4:
        - [-1+12i, -4+3i, 3-2i]
        - [-8-12i, 2-6i, -1+4i]
        - [12+16i, -1+8i, 2-6i]
      g5:
        - [-1, -1-i, 0]
        - [4-4i, 4, -1]
        - [0, -1, 0]
      g6:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, -i, 1]
      g7:
        - [-1, 0, 0]
        - [0, -i, 0]
        - [0, 0, -i]
      g8:
        - [-1, 0, 0]
        - [0, i, 0]
        - [0, 0, i]
      g9:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, i, 1]
    words:
      w1: [r1^g1, r2]
      w2: [r1^g2, r3]
      w3: []
      w4: [w2, r4]
      w5: [w4^-1]
      w6: [w5, r5]
      w7: [w6^-1]
      w8: [w1^-1]
      w9: [r6, w6]
      w10: [w9, w8]
      w11: [w10^g3]
      w12: [w11^-1]
      w13: [w12, r7]
      w14: [r8^g4, r9]
      w15: [r8^g5, r10]
      w16: [w15^-1]
      w17: [w16, r11]
      w18: [w17^-1]
      w19: [w18, w15]
      w20: [w17, w19^g4]
      w21: [w20, w14]
      w22: [w21^-1]
      w23: [w22, w13]
      w24: [w23, w7]
      w25: [w15^g6]
      w26: [w20^-1]
      w27: [w26^g6]
      w28: [w21^g6]
      w29: [r8^g6]
      w30: [w17^g6]
      w31: [w23^-1]
      w32: [r1, r8]
      w33: [w2^-1]
      w34: [w7, w33]
      w35: [w34, w32^g7]
      w36: [w35^-1]
      w37: [w36^g8, w31]
      w38: [w37^-1]
      w39: [w38^g9, w7]

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1, c2]
    table:
      t1: [[w1, c1], [w1, c2]]
      t2: [[w2, c1], [w2, c2]]
      t3: [[w3, c2], [w6, c1]]
      p1: [[r1, c1], [r1, c2]]
      p2: [[r4, c1], [r4, c2]]
      p3: [[w24, c2], [w23, c1]]
      t4: [[w15, c1], [w25, c2]]
      t5: [[w26, c1], [w27, c2]]
      t6: [[w21, c1], [w28, c2]]
      p4: [[r8, c1], [w29, c2]]
      p5: [[w17, c1], [w30, c2]]
      p6: [[w39, c2], [w38, c1]]

  - id: table-index
    rule: table-index
    from: [coset-table]
    at_least: 1

  - id: action
    rule: action
    from: [presentation]
    points: 2
    images:
      t3: [1, 0]
      p3: [1, 0]
      p6: [1, 0]
      e3: [1, 0]
      e4: [1, 0]
      e6: [1, 0]
      e7: [1, 0]
      e8: [1, 0]
      e10: [1, 0]
      e11: [1, 0]

  - id: lower-bound
    rule: lower-bound
    from: [action]
    group: Reflec

  - id: both-bounds
    rule: both-bounds
    from: [table-index, lower-bound]

  - id: finite-index
    rule: finite-index
    from: [both-bounds]

  - id: table-cusps
    rule: table-cusps
    from: [coset-table, both-bounds]
    representatives:
      - [w3, c1, s1]
      - [w39, c2, s2]

conclusions: [finite-index, table-cusps, both-bounds, aut-cusp-count]
