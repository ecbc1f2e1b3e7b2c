# Written by `certgen beyond` as `picard-11.yaml`. Running it again replaces any edits.
format: 1
statement: picard-11
title: "Reflectivity, cusps and index, and generators of Aut L"

lattices:
  framed:
    ring: sqrt-11
    gram:
      - [1, 0, 0]
      - [0, 0, 1]
      - [0, 1, 0]
  given:
    ring: sqrt-11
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
        - [-1+t, -2+t, 1]
      p1:
        - [-1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      g1:
        - [-t, -1, 1]
        - [1-t, -1, 1+t]
        - [-2, t, 2-t]
      g2:
        - [-1+t, -1, 1]
        - [t, -1, 2-t]
        - [-2, 1-t, 1+t]
    words:
      g6: [g1^-1]
      g7: [g2^-1]
      t3: [t1, t2, t1^-1, t2^-1]
      g3: [g2, t1^-1, p1, g1^-1, p1^-1]
      p2: [t1, g3^-1, t2^-1, g3^-1, g1^-1]
      g5: [g3^-1, t1, t3^-1, g3, p2]
      g8: [g5^-1, p1^-1]
      g4: [t3^-1, t1, g8, g5, p2^-1, t1^-1, t3]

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
          - [g2, s1]
          - [t2^-1, g3, s1]
          - [t3, t1^-1, t2, g3, s1]
          - [t3^-1, t1, t2^-1, g3, s1]
          - [t3, t2, g3, s1]
          - [g3, s1]
          - [t1^-1, g3, s1]
          - [t3^-1, t1, g3, s1]
          - [t3, t1^-1, g3, s1]
          - [t1, g3, s1]
          - [p1, g2, s1]
          - [p1, g1, s1]
          - [t3^-1, t2^-1, g3, s1]
          - [t1, t2^-1, g3, s1]
          - [t3^2, t1^-1, t2, g3, s1]
          - [t2, g3, s1]
          - [g4, s1]
          - [t3, g4, s1]
          - [t3^-1, t2^-1, g5, s1]
          - [t2, p1, g5, s1]
          - [t1, t2^-1, g6, s1]
          - [t2, g7, s1]
          - [t3^-1, t2^-1, p1, g7, s1]
          - [t3^2, t1^-1, t2, p1, g6, s1]
          - [t1, t2^-1, g8, s1]
          - [t3^2, t1^-1, t2, p1, g8, s1]
          - [t3^-1, t1, t2^-1, g5, s1]
          - [t3, t2, p1, g8, s1]
          - [t2^-1, g8, s1]
          - [t3, t1^-1, t2, p1, g5, s1]
          - [g5, s1]
          - [p1, g5, s1]
        tree:
          [cccbbaba19 13 7 a23 b4 a4 4 17 b17 aaba3 3 3 22 b8 a16 20 bacb7 7 11 bab13 a7 b13 c7,
           19 bac4 27 4 ac4 11 4 c1 cba1 ba1 4 1 1 6 abc11 cb11 ab1 a3 1 1 6 aba3 c3 1 a3 c3 30,
           babc8 20 16 8 16 cb8 8 1 6 c6 cbababa2 c29 2 a2 c0 2 b14 ab14 c32 10 10 cc6 baba2 0 0,
           0 12 12 c0 b10 10 ac12 b9 9 bcc6 b0 a0 b0 a0 5 0 aba9 bc31 9 15 15 bac12 5 5 ac28 5 5,
           bbaab2 a2 2 21 ba14 25 10 18 b18 ab9 a26 15 a24 ba5 5 5]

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
      r2: {root: [0, 1, 1], unit: -1}
      r3: {root: [0, t, 2], unit: -1}
      r4: {root: [1, 0, 1], unit: -1}
      r5: {root: [0, 1, 3-4t], unit: -1}
    automorphisms:
      c1:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      c2:
        - [1, 1, 0]
        - [0, 1, 0]
        - [-1, -t, 1]
      c3:
        - [1, -1, 0]
        - [0, 1, 0]
        - [1, -1+t, 1]
      c4:
        - [1, t, 0]
        - [0, 1, 0]
        - [-1+t, -2+t, 1]
      c5:
        - [1, -t, 0]
        - [0, 1, 0]
        - [1-t, -1-t, 1]
      c6:
        - [1, -2t, 0]
        - [0, 1, 0]
        - [2-2t, -5-2t, 1]
      c7:
        - [1, 1+t, 0]
        - [0, 1, 0]
        - [-2+t, -2-t, 1]
      c8:
        - [1, 1-t, 0]
        - [0, 1, 0]
        - [-t, -1-t, 1]
      g1:
        - [1, -1, 0]
        - [0, 1, 0]
        - [1, -1+t, 1]
      g2:
        - [1, -t, 0]
        - [0, 1, 0]
        - [1-t, -1-t, 1]
      g3:
        - [1, t, 0]
        - [0, 1, 0]
        - [-1+t, -2+t, 1]
      g4:
        - [-1+t, -2, t]
        - [1, 1+t, 2-t]
        - [-1, 1-t, -1]
      g5:
        - [1, 1, 0]
        - [0, 1, 0]
        - [-1, -t, 1]
      g6:
        - [-1+t, -1, 1]
        - [t, -1, 2-t]
        - [-2, 1-t, 1+t]
      g7:
        - [-1, 0, -1]
        - [1, -1, t]
        - [0, 0, -1]
      g8:
        - [-1, 0, 1]
        - [-1, -1, 1-t]
        - [0, 0, -1]
      g9:
        - [-t, -1, 1]
        - [1-t, -1, 1+t]
        - [-2, t, 2-t]
      g10:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, 1-2t, 1]
      g11:
        - [-t, -2, 1-t]
        - [1, 2-t, 1+t]
        - [-1, t, -1]
      g12:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, -1+2t, 1]
    words:
      w1: []
      w2: [r1, r1^g1]
      w3: [w2^-1]
      w4: [r1, r1^g2]
      w5: [w4^-1]
      w6: [r1^g3]
      w7: [r2^g2]
      w8: [w7^g4, r3]
      w9: [r2, r1]
      w10: [w9, w8]
      w11: [w10, w6^g1]
      w12: [w11^-1]
      w13: [w12^g5]
      w14: [w13^g2]
      w15: [w2^g6, w14^g5]
      w16: [r2, r2^g7]
      w17: [w16, w2^g7]
      w18: [r2^g3]
      w19: [w18^g8]
      w20: [w17^-1]
      w21: [r2^g1, w20^g8]
      w22: [w21^g9, w19^g9]
      w23: [w22^-1]
      w24: [w8^-1]
      w25: [w24^g5]
      w26: [w25^g8]
      w27: [w26^-1]
      w28: [w27, w23^g4]
      w29: [r2^g10]
      w30: [w29^g11, w11]
      w31: [w30^g3, w12^g5]
      w32: [w13^g11, w11]
      w33: [r2^g11, w32]
      w34: [w33, w20^g8]
      w35: [w34, w31^g8]
      w36: [w35, w28]
      w37: [w36^-1]
      w38: [w37^g6]
      w39: [r2, w20^g8]
      w40: [w39, w38^g8]
      w41: [w40, w17^g1]
      w42: [w41, w15^g1]
      w43: [w42, w5]
      w44: [w43, r2^g10]
      w45: [w44^-1]
      w46: [r2, w45]
      w47: [w46, w46^g12]
      w48: [w47^-1]
      w49: [w48, w3]
      w50: [w5^g1]
      w51: [w50^g1]
      w52: [w51^-1]
      w53: [w52, w49]
      w54: [w45, w45]
      w55: [w54^-1]
      w56: [w5, w5]
      w57: [w56^-1]
      w58: [w57, w55]
      w59: [w58^g1]
      w60: [w59^g1]
      w61: [w60^-1]
      w62: [w61, w53]
      w63: [w53^g5]
      w64: [w63^g5]
      w65: [w2, w5]
      w66: [w58^-1]
      w67: [w62^g5]
      w68: [w4, w3]
      w69: [w2^g3, w68]
      w70: [r1^g1]
      w71: [r1^g2]
      w72: [w6^g3]
      w73: [w71^g1]
      w74: [w6^g1]
      w75: [w45, w5]
      w76: [w75, w58]
      w77: [w76, w67^g5]
      w78: [r5, w55]
      w79: [w78, w46^g3]
      w80: [w47, w79^g1]
      w81: [w80^g9]
      w82: [w81^-1]
      w83: [w82^g4]
      w84: [w54, w5]
      w85: [w84, w83^g5]
      w86: [w85^-1]
      w87: [r2, w46^g5]
      w88: [w87, w46^g3]
      w89: [w88, w12^g5]
      w90: [w89^g9]
      w91: [w90^-1]
      w92: [w47^g11, w37]
      w93: [w92, w45]
      w94: [w93, w55]
      w95: [w94, w5]
      w96: [w95^g5]
      w97: [w96^g9]
      w98: [w97^-1]
      w99: [w98, w91]
      w100: [w99^-1]
      w101: [w100^g3]
      w102: [w101^g5, w64^g5]
      w103: [w102^g5]
      w104: [w103^-1]
      w105: [w104, w86]
      w106: [w77, w105]
      w107: [w3, w5]
      w108: [w106^g2, w107]
      w109: [w106^g3, w53]
      w110: [w62^-1]
      w111: [w101^g5, w110^g2]
      w112: [w111^g2, w5]
      w113: [w111^g3, w49]
      w114: [w111^g3]
      w115: [w114^g3, w55]
      w116: [w3, w66]
      w117: [w111^g2]
      w118: [w117^g1, w116]
      w119: [w114^g1, w49]
      w120: [w95^g1]
      w121: [w95^g5, w110^g2]
      w122: [w95^-1]
      w123: [w122^g2]
      w124: [w123^-1]
      w125: [w95^g3]
      w126: [w125^g3, w58]
      w127: [w124^g1]
      w128: [w58^g1, w62^g5]
      w129: [w125^g1, w128]

  - id: coset-table
    rule: coset-table
    from: [aut-generators, coset-words]
    representatives: [c1, c2, c3, c4, c5, c6, c7, c8]
    table:
      t1:
        - [w1, c2]
        - [w62, c6]
        - [w1, c1]
        - [w5, c8]
        - [w4, c7]
        - [w64, c3]
        - [w3, c4]
        - [w49, c5]
      t2:
        - [w1, c4]
        - [w1, c7]
        - [w65, c8]
        - [w66, c6]
        - [w1, c1]
        - [w1, c5]
        - [w67, c3]
        - [w1, c2]
      t3:
        - [w5, c6]
        - [w49, c3]
        - [w2, c2]
        - [w5, c5]
        - [w69, c4]
        - [w69, c1]
        - [w50, c8]
        - [w4, c7]
      p1:
        - [r1, c1]
        - [w70, c2]
        - [r4, c3]
        - [w71, c4]
        - [w6, c5]
        - [w72, c6]
        - [w73, c7]
        - [w74, c8]
      p2:
        - [w75, c6]
        - [w77, c3]
        - [w106, c2]
        - [w75, c5]
        - [w76, c4]
        - [w76, c1]
        - [w108, c8]
        - [w109, c7]
      g1:
        - [w111, c7]
        - [w101, c5]
        - [w86, c4]
        - [w112, c2]
        - [w113, c3]
        - [w115, c8]
        - [w118, c6]
        - [w119, c1]
      g2:
        - [w95, c5]
        - [w120, c8]
        - [w121, c7]
        - [w124, c1]
        - [w125, c6]
        - [w126, c4]
        - [w127, c2]
        - [w129, c3]

  - id: table-index
    rule: table-index
    from: [coset-table]
    at_least: 8
    homomorphisms:
      - kind: congruence
        parts:
          - {kind: determinant}
          - {kind: spinor-norm}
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
    representatives: [[w1, c1, s1]]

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
