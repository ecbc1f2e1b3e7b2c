# Written by `certgen beyond` as `eisenstein-I_5_1.yaml`. Running it again replaces any edits.
format: 1
statement: eisenstein-I_5_1
title: "Reflectivity, cusps and index"

lattices:
  Lambda:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, 1, 0]
      - [0, 0, 0, 1]
  Lambda.L:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, 1, 0]
      - [0, 0, 0, 1]
    plane: [[0, 1], [1, 0]]
  given:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, -1]

steps:
  - id: eisenstein-short-1
    rule: height-reduction
    ring: eisenstein
    norm: 1
    height: 1
    radius_fourth: 1
    units: [1+w, -w, w, -1-w, -1]
    basis: [1+2w]
    tiling:
      balls:
        - [0, -1]
        - [0, 0]
        - [1, 0]
        - [1, 1]
      sums: [[0, 2], [1, 3]]
      points: [[2, -3]]
      simplices: [[5, 4]]
      pairings: [[0, 0, 0, 6, ba]]

  - id: eisenstein-short-theta
    rule: height-reduction
    ring: eisenstein
    norm: 1
    height: 1+2w
    radius_fourth: 1/9
    units: [1+w, -w, w, -1-w, -1]
    basis: [1+2w]
    tiling:
      balls:
        - [0, -1]
        - [0, 0]
        - [1, 0]
        - [1, 1]
      sums: [[0, 2], [1, 3]]
      points: [[2, -3]]
      simplices: [[5, 4]]
      pairings: [[0, 0, 0, 6, ba]]

  - id: Lambda.balls-cover
    rule: covering
    lattice: Lambda
    families:
      - {height: 1, radius_squared: 1}
      - {height: 1+2w, radius_squared: 1/3, residue: 1, modulus: 3}
    tiling:
      balls:
        - [0, 0, 0, 0, 0, 0, 0, 0, 0]
        - [1, 0, 1, 0, 1, 0, 1, 0, 1]
      walls:
        - {normal: [0, 0, 0, 0, 0, 0, -1, -2], level: 0}
        - {normal: [0, 0, 0, 0, 0, 0, 0, 1], level: 0}
        - {normal: [0, 0, 0, 0, -1, -2, 0, 0], level: 0}
        - {normal: [0, 0, 0, 0, 0, 1, 0, 0], level: 0}
        - {normal: [0, 0, -1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [-1, -2, 0, 0, 0, 0, 0, 0], level: 0}
        - {normal: [0, 1, 0, 0, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 0, 0, 0, 1, 0], level: 1/2}
        - {normal: [0, 0, 0, 0, 1, 0, 0, 0], level: 1/2}
        - {normal: [0, 0, 1, 0, 0, 0, 0, 0], level: 1/2}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/2, 1/6, 1/2, 1/6, 1/2, 1/6]
      simplices:
        - [0, 1, 2, 3, 5, 7, 9, 11, 12]
        - [0, 1, 2, 3, 5, 7, 9, 11, 13]
        - [0, 1, 2, 3, 5, 7, 9, 12, 13]
        - [0, 1, 2, 3, 5, 7, 11, 12, 13]
        - [0, 1, 2, 3, 5, 9, 11, 12, 13]
        - [0, 1, 2, 3, 7, 9, 11, 12, 13]
        - [0, 1, 2, 4, 6, 8, 10, 11, 12]
        - [0, 1, 2, 4, 6, 8, 10, 11, 13]
        - [0, 1, 2, 4, 6, 8, 10, 12, 13]
        - [0, 1, 2, 4, 6, 8, 11, 12, 13]
        - [0, 1, 2, 4, 6, 9, 10, 11, 12]
        - [0, 1, 2, 4, 6, 9, 10, 11, 13]
        - [0, 1, 2, 4, 6, 9, 10, 12, 13]
        - [0, 1, 2, 4, 6, 9, 11, 12, 13]
        - [0, 1, 2, 4, 7, 8, 10, 11, 12]
        - [0, 1, 2, 4, 7, 8, 10, 11, 13]
        - [0, 1, 2, 4, 7, 8, 10, 12, 13]
        - [0, 1, 2, 4, 7, 8, 11, 12, 13]
        - [0, 1, 2, 4, 7, 9, 10, 11, 12]
        - [0, 1, 2, 4, 7, 9, 10, 11, 13]
        - [0, 1, 2, 4, 7, 9, 10, 12, 13]
        - [0, 1, 2, 4, 7, 9, 11, 12, 13]
        - [0, 1, 2, 5, 6, 8, 10, 11, 12]
        - [0, 1, 2, 5, 6, 8, 10, 11, 13]
        - [0, 1, 2, 5, 6, 8, 10, 12, 13]
        - [0, 1, 2, 5, 6, 8, 11, 12, 13]
        - [0, 1, 2, 5, 6, 9, 10, 11, 12]
        - [0, 1, 2, 5, 6, 9, 10, 11, 13]
        - [0, 1, 2, 5, 6, 9, 10, 12, 13]
        - [0, 1, 2, 5, 6, 9, 11, 12, 13]
        - [0, 1, 2, 5, 7, 8, 10, 11, 12]
        - [0, 1, 2, 5, 7, 8, 10, 11, 13]
        - [0, 1, 2, 5, 7, 8, 10, 12, 13]
        - [0, 1, 2, 5, 7, 8, 11, 12, 13]
        - [0, 1, 2, 5, 7, 9, 10, 11, 12]
        - [0, 1, 2, 5, 7, 9, 10, 11, 13]
        - [0, 1, 2, 5, 7, 9, 10, 12, 13]
        - [0, 1, 3, 4, 6, 8, 10, 11, 12]
        - [0, 1, 3, 4, 6, 8, 10, 11, 13]
        - [0, 1, 3, 4, 6, 8, 10, 12, 13]
        - [0, 1, 3, 4, 6, 8, 11, 12, 13]
        - [0, 1, 3, 4, 6, 9, 10, 11, 12]
        - [0, 1, 3, 4, 6, 9, 10, 11, 13]
        - [0, 1, 3, 4, 6, 9, 10, 12, 13]
        - [0, 1, 3, 4, 6, 9, 11, 12, 13]
        - [0, 1, 3, 4, 7, 8, 10, 11, 12]
        - [0, 1, 3, 4, 7, 8, 10, 11, 13]
        - [0, 1, 3, 4, 7, 8, 10, 12, 13]
        - [0, 1, 3, 4, 7, 8, 11, 12, 13]
        - [0, 1, 3, 4, 7, 9, 10, 11, 12]
        - [0, 1, 3, 4, 7, 9, 10, 11, 13]
        - [0, 1, 3, 4, 7, 9, 10, 12, 13]
        - [0, 1, 3, 4, 7, 9, 11, 12, 13]
        - [0, 1, 3, 5, 6, 8, 10, 11, 12]
        - [0, 1, 3, 5, 6, 8, 10, 11, 13]
        - [0, 1, 3, 5, 6, 8, 10, 12, 13]
        - [0, 1, 3, 5, 6, 8, 11, 12, 13]
        - [0, 1, 3, 5, 6, 9, 10, 11, 12]
        - [0, 1, 3, 5, 6, 9, 10, 11, 13]
        - [0, 1, 3, 5, 6, 9, 10, 12, 13]
        - [0, 1, 3, 5, 6, 9, 11, 12, 13]
        - [0, 1, 3, 5, 7, 8, 10, 11, 12]
        - [0, 1, 3, 5, 7, 8, 10, 11, 13]
        - [0, 1, 3, 5, 7, 8, 10, 12, 13]
        - [0, 1, 3, 5, 7, 8, 11, 12, 13]
        - [0, 1, 3, 5, 7, 9, 10, 11, 12]
        - [0, 1, 3, 5, 7, 9, 10, 11, 13]
        - [0, 1, 3, 5, 7, 9, 10, 12, 13]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 8, 13]
        - [0, 2, 3, 4, 5, 6, 7, 9, 13]
        - [0, 2, 3, 4, 5, 6, 8, 9, 12]
        - [0, 2, 3, 4, 5, 6, 8, 12, 13]
        - [0, 2, 3, 4, 5, 6, 9, 12, 13]
        - [0, 2, 3, 4, 5, 7, 8, 9, 12]
        - [0, 2, 3, 4, 5, 7, 8, 12, 13]
        - [0, 2, 3, 4, 5, 7, 9, 12, 13]
        - [0, 2, 3, 4, 6, 7, 8, 9, 11]
        - [0, 2, 3, 4, 6, 7, 8, 11, 13]
        - [0, 2, 3, 4, 6, 7, 9, 11, 13]
        - [0, 2, 3, 4, 6, 8, 9, 11, 12]
        - [0, 2, 3, 4, 6, 8, 11, 12, 13]
        - [0, 2, 3, 4, 6, 9, 11, 12, 13]
        - [0, 2, 3, 4, 7, 8, 9, 11, 12]
        - [0, 2, 3, 4, 7, 8, 11, 12, 13]
        - [0, 2, 3, 4, 7, 9, 11, 12, 13]
        - [0, 2, 3, 5, 6, 7, 8, 9, 11]
        - [0, 2, 3, 5, 6, 7, 8, 11, 13]
        - [0, 2, 3, 5, 6, 7, 9, 11, 13]
        - [0, 2, 3, 5, 6, 8, 9, 11, 12]
        - [0, 2, 3, 5, 6, 8, 11, 12, 13]
        - [0, 2, 3, 5, 6, 9, 11, 12, 13]
        - [0, 2, 3, 5, 7, 8, 9, 11, 12]
        - [0, 2, 3, 5, 7, 8, 11, 12, 13]
        - [0, 2, 4, 5, 6, 7, 8, 9, 10]
        - [0, 2, 4, 5, 6, 7, 8, 10, 13]
        - [0, 2, 4, 5, 6, 7, 9, 10, 13]
        - [0, 2, 4, 5, 6, 8, 9, 10, 12]
        - [0, 2, 4, 5, 6, 8, 10, 12, 13]
        - [0, 2, 4, 5, 6, 9, 10, 12, 13]
        - [0, 2, 4, 5, 7, 8, 9, 10, 12]
        - [0, 2, 4, 5, 7, 8, 10, 12, 13]
        - [0, 2, 4, 5, 7, 9, 10, 12, 13]
        - [0, 2, 4, 6, 7, 8, 9, 10, 11]
        - [0, 2, 4, 6, 7, 8, 10, 11, 13]
        - [0, 2, 4, 6, 7, 9, 10, 11, 13]
        - [0, 2, 4, 6, 8, 9, 10, 11, 12]
        - [0, 2, 4, 7, 8, 9, 10, 11, 12]
        - [0, 2, 5, 6, 7, 8, 9, 10, 11]
        - [0, 2, 5, 6, 7, 8, 10, 11, 13]
        - [0, 2, 5, 6, 7, 9, 10, 11, 13]
        - [0, 2, 5, 6, 8, 9, 10, 11, 12]
        - [0, 2, 5, 7, 8, 9, 10, 11, 12]
        - [0, 3, 4, 5, 6, 7, 8, 9, 10]
        - [0, 3, 4, 5, 6, 7, 8, 10, 13]
        - [0, 3, 4, 5, 6, 7, 9, 10, 13]
        - [0, 3, 4, 5, 6, 8, 9, 10, 12]
        - [0, 3, 4, 5, 6, 8, 10, 12, 13]
        - [0, 3, 4, 5, 6, 9, 10, 12, 13]
        - [0, 3, 4, 5, 7, 8, 9, 10, 12]
        - [0, 3, 4, 5, 7, 8, 10, 12, 13]
        - [0, 3, 4, 5, 7, 9, 10, 12, 13]
        - [0, 3, 4, 6, 7, 8, 9, 10, 11]
        - [0, 3, 4, 6, 7, 8, 10, 11, 13]
        - [0, 3, 4, 6, 7, 9, 10, 11, 13]
        - [0, 3, 4, 6, 8, 9, 10, 11, 12]
        - [0, 3, 4, 7, 8, 9, 10, 11, 12]
        - [0, 3, 5, 6, 7, 8, 9, 10, 11]
        - [0, 3, 5, 6, 7, 8, 10, 11, 13]
        - [0, 3, 5, 6, 7, 9, 10, 11, 13]
        - [0, 3, 5, 6, 8, 9, 10, 11, 12]
        - [0, 3, 5, 7, 8, 9, 10, 11, 12]
        - [1, 2, 3, 5, 7, 9, 11, 12, 13]
        - [1, 2, 4, 6, 8, 10, 11, 12, 13]
        - [1, 2, 4, 6, 9, 10, 11, 12, 13]
        - [1, 2, 4, 7, 8, 10, 11, 12, 13]
        - [1, 2, 4, 7, 9, 10, 11, 12, 13]
        - [1, 2, 5, 6, 8, 10, 11, 12, 13]
        - [1, 2, 5, 6, 9, 10, 11, 12, 13]
        - [1, 2, 5, 7, 8, 10, 11, 12, 13]
        - [1, 2, 5, 7, 9, 10, 11, 12, 13]
        - [1, 3, 4, 6, 8, 10, 11, 12, 13]
        - [1, 3, 4, 6, 9, 10, 11, 12, 13]
        - [1, 3, 4, 7, 8, 10, 11, 12, 13]
        - [1, 3, 4, 7, 9, 10, 11, 12, 13]
        - [1, 3, 5, 6, 8, 10, 11, 12, 13]
        - [1, 3, 5, 6, 9, 10, 11, 12, 13]
        - [1, 3, 5, 7, 8, 10, 11, 12, 13]
        - [1, 3, 5, 7, 9, 10, 11, 12, 13]

  - id: Lambda.descent
    rule: descent
    from: [Lambda.balls-cover, eisenstein-short-1, eisenstein-short-theta]
    lattice: Lambda.L
    group: Reflec

  - id: change-of-basis
    rule: isometry
    source: Lambda.L
    target: given
    matrix:
      - [0, 0, 0, 0, -w, 1]
      - [1, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, -1-w, 1]

  # Reflections in two parallel mirrors make a translation.
  - id: Lambda.parallel-mirrors
    rule: word
    lattice: Lambda.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0, 0, 0, 0], unit: -w}
      r3: {root: [w, 0, 0, 0, 0, 1], unit: 1+w}
      r4: {root: [0, 1, 0, 0, 0, -1], unit: 1+w}
      r5: {root: [0, 1, 0, 0, 0, 0], unit: -w}
      r6: {root: [0, w, 0, 0, 0, 1], unit: 1+w}
      r7: {root: [0, 0, 1, 0, 0, -1], unit: 1+w}
      r8: {root: [0, 0, 1, 0, 0, 0], unit: -w}
      r9: {root: [0, 0, w, 0, 0, 1], unit: 1+w}
      r10: {root: [0, 0, 0, 1, 0, -1], unit: 1+w}
      r11: {root: [0, 0, 0, 1, 0, 0], unit: -w}
      r12: {root: [0, 0, 0, w, 0, 1], unit: 1+w}
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r5]
      t4: [r6, r5]
      t5: [r7, r8]
      t6: [r9, r8]
      t7: [r10, r11]
      t8: [r12, r11]

  - id: Lambda.translations
    rule: translations
    from: [Lambda.parallel-mirrors]

  - id: Lambda.reflective
    rule: reflective
    from: [Lambda.descent, Lambda.translations]

  - id: given.reflective
    rule: transport
    from: [change-of-basis, Lambda.reflective]

  - id: Lambda.cusps
    rule: cusps
    from: [Lambda.descent]

  - id: given.cusps
    rule: transport
    from: [change-of-basis, Lambda.cusps]

  - id: Lambda.generators
    rule: word
    lattice: Lambda
    group: Reflec
    reflections:
      r1: {root: [0, 0, 0, 1], unit: 1+w}
      r2: {root: [0, 0, 1, 0], unit: 1+w}
      r3: {root: [0, 0, 1, 1], unit: -1}
      r4: {root: [0, 1, 0, 0], unit: 1+w}
      r5: {root: [0, 1, 1, 0], unit: -1}
      r6: {root: [1, 0, 0, 0], unit: 1+w}
      r7: {root: [1, 1, 0, 0], unit: -1}

  - id: Lambda.automorphisms
    rule: finite-group
    from: [Lambda.generators]
    generators: [r1, r2, r3, r4, r5, r6, r7]
    order: 31104

  # The stabiliser of ρ's line is generated by translations t, central ones z, automorphisms a of Λ,
  # and units u on the plane. The c represent its cosets.
  - id: Lambda.words
    rule: word
    lattice: Lambda.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0, 0, 0, 0], unit: -w}
      r3: {root: [w, 0, 0, 0, 0, 1], unit: 1+w}
      r4: {root: [0, 1, 0, 0, 0, -1], unit: 1+w}
      r5: {root: [0, 1, 0, 0, 0, 0], unit: -w}
      r6: {root: [0, w, 0, 0, 0, 1], unit: 1+w}
      r7: {root: [0, 0, 1, 0, 0, -1], unit: 1+w}
      r8: {root: [0, 0, 1, 0, 0, 0], unit: -w}
      r9: {root: [0, 0, w, 0, 0, 1], unit: 1+w}
      r10: {root: [0, 0, 0, 1, 0, -1], unit: 1+w}
      r11: {root: [0, 0, 0, 1, 0, 0], unit: -w}
      r12: {root: [0, 0, 0, w, 0, 1], unit: 1+w}
      r13: {root: [1, 0, 0, 0, 0, -2], unit: 1+w}
      r14: {root: [0, 0, 1, 1, 0, 0], unit: -1}
      r15: {root: [0, 1, 1, 0, 0, 0], unit: -1}
      r16: {root: [1, 1, 0, 0, 0, 0], unit: -1}
      r17: {root: [0, 0, 0, 0, w, -1], unit: -w}
      r18: {root: [0, 0, 0, 0, 1, 1], unit: -1}
      r19: {root: [0, 0, 1, 0, 0, 0], unit: -1-w}
      r20: {root: [0, 0, 2w, 0, w, 1-w], unit: -w}
      r21: {root: [0, 0, 1, 0, 1+w, 1-w], unit: -w}
      r22: {root: [0, 0, 0, 0, 1, -w], unit: 1+w}
      r23: {root: [0, 0, 0, 0, w, -1], unit: -1}
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r5]
      t4: [r6, r5]
      t5: [r7, r8]
      t6: [r9, r8]
      t7: [r10, r11]
      t8: [r12, r11]
      z1: [r13, r1^-1, r2^-1, r1^-1]
      a1: [r11^-1]
      a2: [r8^-1]
      a3: [r14]
      a4: [r5^-1]
      a5: [r15]
      a6: [r2^-1]
      a7: [r16]
      u1: [r17, r18, r17, r18, r1, r2, r1, r13^-1, r1, r2, r1, r13^-1]
      u2: [r17, r18, r17, r18, r17, r18, r8^-1, r9^-1, r8^-1, r7^-1, r19, r20, r21, r22, r23]
      c0: []

  - id: Lambda.stabiliser
    rule: stabiliser
    from: [Lambda.automorphisms, Lambda.words]
    generators: [t1, t2, t3, t4, t5, t6, t7, t8, z1, a1, a2, a3, a4, a5, a6, a7, u1, u2]

  - id: Lambda.cosets
    rule: cosets
    from: [Lambda.words, Lambda.stabiliser]
    representatives: [c0]

  - id: Lambda.index
    rule: index
    from: [Lambda.cusps, Lambda.cosets]
    at_least: 1
    at_most: 1

  - id: given.index
    rule: transport
    from: [change-of-basis, Lambda.index]

conclusions: [change-of-basis, given.reflective, given.cusps, given.index]
