# Written by `certgen beyond` as `eisenstein-I_6_1.yaml`. Running it again replaces any edits.
format: 1
statement: eisenstein-I_6_1
title: "Reflectivity, cusps and index"

lattices:
  Lambda.L:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0]
      - [0, 0, 1, 0, 0]
      - [0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 1]
    plane: [[0, 1], [1, 0]]
  given:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, 0, -1]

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

  - id: eisenstein-long-theta
    rule: height-reduction
    ring: eisenstein
    norm: 2
    height: 1+2w
    radius_fourth: 1/9
    units: [-1]
    basis: [1+2w]
    tiling:
      balls: [[0, 0]]
      walls:
        - {normal: [-1], level: 0}
        - {normal: [1], level: 3/2}
      base_point: [1/4]
      simplices: [[0, 1], [0, 2]]

  - id: eisenstein-short-2
    rule: height-reduction
    ring: eisenstein
    norm: 1
    height: 2
    radius_fourth: 1/16
    units: [1+w, -w, w, -1-w, -1]
    basis: [2+4w]
    tiling:
      balls:
        - [1, 0]
        - [0, -1]
        - [0, 0]
        - [1, 1]
      simplices: [[2, 0], [1, 0]]
      pairings: [[0, 1, 1, 3, ab]]

  - id: Lambda.descent
    rule: descent
    from:
      [eisenstein-I_6_1.covering/balls-cover, eisenstein-short-1, eisenstein-short-theta,
       eisenstein-long-theta, eisenstein-short-2]
    lattice: Lambda.L
    group: Reflec

  - id: change-of-basis
    rule: isometry
    source: Lambda.L
    target: given
    matrix:
      - [0, 0, 0, 0, 0, -w, 1]
      - [1, 0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 0, -1-w, 1]

  # Reflections in two parallel mirrors make a translation.
  - id: Lambda.parallel-mirrors
    rule: word
    lattice: Lambda.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, 0, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0, 0, 0, 0, 0], unit: -w}
      r3: {root: [w, 0, 0, 0, 0, 0, 1], unit: 1+w}
      r4: {root: [0, 1, 0, 0, 0, 0, -1], unit: 1+w}
      r5: {root: [0, 1, 0, 0, 0, 0, 0], unit: -w}
      r6: {root: [0, w, 0, 0, 0, 0, 1], unit: 1+w}
      r7: {root: [0, 0, 1, 0, 0, 0, -1], unit: 1+w}
      r8: {root: [0, 0, 1, 0, 0, 0, 0], unit: -w}
      r9: {root: [0, 0, w, 0, 0, 0, 1], unit: 1+w}
      r10: {root: [0, 0, 0, 1, 0, 0, -1], unit: 1+w}
      r11: {root: [0, 0, 0, 1, 0, 0, 0], unit: -w}
      r12: {root: [0, 0, 0, w, 0, 0, 1], unit: 1+w}
      r13: {root: [0, 0, 0, 0, 1, 0, -1], unit: 1+w}
      r14: {root: [0, 0, 0, 0, 1, 0, 0], unit: -w}
      r15: {root: [0, 0, 0, 0, w, 0, 1], unit: 1+w}
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r5]
      t4: [r6, r5]
      t5: [r7, r8]
      t6: [r9, r8]
      t7: [r10, r11]
      t8: [r12, r11]
      t9: [r13, r14]
      t10: [r15, r14]

  - id: Lambda.translations
    rule: translations
    from: [Lambda.parallel-mirrors]

  - id: Lambda.reflective
    rule: reflective
    from: [Lambda.descent, Lambda.translations]

  - id: given.reflective
    rule: transport
    from: [change-of-basis, Lambda.reflective]

conclusions: [change-of-basis, given.reflective]
