# Written by `certgen paper` as `theorem-6.1.yaml`. Running it again replaces any edits.
format: 1
statement: theorem-6.1
title: Covering radius at most 1

lattices:
  E2: {ring: eisenstein, gram: [[1, 0], [0, 1]]}
  E2.L: {ring: eisenstein, gram: [[1, 0], [0, 1]], plane: [[0, 1], [1, 0]]}
  E3:
    ring: eisenstein
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, 1]
  E3.L:
    ring: eisenstein
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, 1]
    plane: [[0, 1], [1, 0]]

steps:
  - id: E2.spanning-roots
    rule: spanning-roots
    lattice: E2
    roots: [[-1, 0], [0, -1]]

  - id: E2.closed-balls
    rule: covering
    lattice: E2
    families: [{radius_squared: 2/3}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 0, -1, -2], level: 0}
        - {normal: [0, 0, 0, 1], level: 0}
        - {normal: [-1, -2, 0, 0], level: 0}
        - {normal: [0, 1, 0, 0], level: 0}
        - {normal: [0, 0, 1, 0], level: 1/2}
        - {normal: [1, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/2, 1/6]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 6]
        - [0, 1, 2, 4, 6]
        - [0, 1, 3, 4, 5]
        - [0, 1, 3, 5, 6]
        - [0, 1, 4, 5, 6]
        - [0, 2, 3, 4, 5]
        - [0, 2, 3, 5, 6]
        - [0, 2, 4, 5, 6]

  - id: E2.covering-radius
    rule: covering-radius
    from: [E2.closed-balls]
    deep_hole: [(2+w)/3, (2+w)/3]

  - id: E2.balls-cover
    rule: covering
    lattice: E2
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 0, -1, -2], level: 0}
        - {normal: [0, 0, 0, 1], level: 0}
        - {normal: [-1, -2, 0, 0], level: 0}
        - {normal: [0, 1, 0, 0], level: 0}
        - {normal: [0, 0, 1, 0], level: 1/2}
        - {normal: [1, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/2, 1/6]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 6]
        - [0, 1, 2, 4, 6]
        - [0, 1, 3, 4, 5]
        - [0, 1, 3, 5, 6]
        - [0, 1, 4, 5, 6]
        - [0, 2, 3, 4, 5]
        - [0, 2, 3, 5, 6]
        - [0, 2, 4, 5, 6]

  - id: E2.descent
    rule: descent
    from: [E2.balls-cover, table-5.1/eisenstein-short-1]
    lattice: E2.L
    group: Reflec

  - id: E2.cusps
    rule: cusps
    from: [E2.descent]

  # Reflections in two parallel mirrors make a translation.
  - id: E2.parallel-mirrors
    rule: word
    lattice: E2.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0, 0], unit: -w}
      r3: {root: [w, 0, 0, 1], unit: 1+w}
      r4: {root: [0, 1, 0, -1], unit: 1+w}
      r5: {root: [0, 1, 0, 0], unit: -w}
      r6: {root: [0, w, 0, 1], unit: 1+w}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r5], t4: [r6, r5]}

  - id: E2.translations
    rule: translations
    from: [E2.parallel-mirrors]

  - id: E2.reflective
    rule: reflective
    from: [E2.descent, E2.translations]

  - id: E3.spanning-roots
    rule: spanning-roots
    lattice: E3
    roots:
      - [-1, 0, 0]
      - [0, -1, 0]
      - [0, 0, -1]

  - id: E3.closed-balls
    rule: covering
    lattice: E3
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 0, 0, 0, -1, -2], level: 0}
        - {normal: [0, 0, 0, 0, 0, 1], level: 0}
        - {normal: [0, 0, -1, -2, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0], level: 0}
        - {normal: [-1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 0, 1, 0], level: 1/2}
        - {normal: [0, 0, 1, 0, 0, 0], level: 1/2}
        - {normal: [1, 0, 0, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/2, 1/6, 1/2, 1/6]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6]
        - [0, 1, 2, 3, 4, 5, 9]
        - [0, 1, 2, 3, 4, 6, 9]
        - [0, 1, 2, 3, 5, 6, 8]
        - [0, 1, 2, 3, 5, 8, 9]
        - [0, 1, 2, 3, 6, 8, 9]
        - [0, 1, 2, 4, 5, 6, 8]
        - [0, 1, 2, 4, 5, 8, 9]
        - [0, 1, 2, 4, 6, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7]
        - [0, 1, 3, 4, 5, 7, 9]
        - [0, 1, 3, 4, 6, 7, 9]
        - [0, 1, 3, 5, 6, 7, 8]
        - [0, 1, 3, 5, 7, 8, 9]
        - [0, 1, 3, 6, 7, 8, 9]
        - [0, 1, 4, 5, 6, 7, 8]
        - [0, 1, 4, 5, 7, 8, 9]
        - [0, 1, 4, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7]
        - [0, 2, 3, 4, 5, 7, 9]
        - [0, 2, 3, 4, 6, 7, 9]
        - [0, 2, 3, 5, 6, 7, 8]
        - [0, 2, 3, 5, 7, 8, 9]
        - [0, 2, 3, 6, 7, 8, 9]
        - [0, 2, 4, 5, 6, 7, 8]
        - [0, 2, 4, 5, 7, 8, 9]
        - [0, 2, 4, 6, 7, 8, 9]

  - id: E3.covering-radius
    rule: covering-radius
    from: [E3.closed-balls]
    deep_hole: [(2+w)/3, (2+w)/3, (2+w)/3]

  - id: E3.balls-cover
    rule: covering
    lattice: E3
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 0, 0, 0, -1, -2], level: 0}
        - {normal: [0, 0, 0, 0, 0, 1], level: 0}
        - {normal: [0, 0, -1, -2, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0], level: 0}
        - {normal: [-1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 0, 1, 0], level: 1/2}
        - {normal: [0, 0, 1, 0, 0, 0], level: 1/2}
        - {normal: [1, 0, 0, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/2, 1/6, 1/2, 1/6]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6]
        - [0, 1, 2, 3, 4, 5, 9]
        - [0, 1, 2, 3, 4, 6, 9]
        - [0, 1, 2, 3, 5, 6, 8]
        - [0, 1, 2, 3, 5, 8, 9]
        - [0, 1, 2, 3, 6, 8, 9]
        - [0, 1, 2, 4, 5, 6, 8]
        - [0, 1, 2, 4, 5, 8, 9]
        - [0, 1, 2, 4, 6, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7]
        - [0, 1, 3, 4, 5, 7, 9]
        - [0, 1, 3, 4, 6, 7, 9]
        - [0, 1, 3, 5, 6, 7, 8]
        - [0, 1, 3, 5, 7, 8, 9]
        - [0, 1, 3, 6, 7, 8, 9]
        - [0, 1, 4, 5, 6, 7, 8]
        - [0, 1, 4, 5, 7, 8, 9]
        - [0, 1, 4, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7]
        - [0, 2, 3, 4, 5, 7, 9]
        - [0, 2, 3, 4, 6, 7, 9]
        - [0, 2, 3, 5, 6, 7, 8]
        - [0, 2, 3, 5, 7, 8, 9]
        - [0, 2, 3, 6, 7, 8, 9]
        - [0, 2, 4, 5, 6, 7, 8]
        - [0, 2, 4, 5, 7, 8, 9]
        - [0, 2, 4, 6, 7, 8, 9]

  - id: E3.descent
    rule: descent
    from: [E3.balls-cover, table-5.1/eisenstein-short-1]
    lattice: E3.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: E3.parallel-mirrors
    rule: word
    lattice: E3.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0, 0, 0], unit: -w}
      r3: {root: [w, 0, 0, 0, 1], unit: 1+w}
      r4: {root: [0, 1, 0, 0, -1], unit: 1+w}
      r5: {root: [0, 1, 0, 0, 0], unit: -w}
      r6: {root: [0, w, 0, 0, 1], unit: 1+w}
      r7: {root: [0, 0, 1, 0, -1], unit: 1+w}
      r8: {root: [0, 0, 1, 0, 0], unit: -w}
      r9: {root: [0, 0, w, 0, 1], unit: 1+w}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r5], t4: [r6, r5], t5: [r7, r8], t6: [r9, r8]}

  - id: E3.translations
    rule: translations
    from: [E3.parallel-mirrors]

  - id: E3.reflective
    rule: reflective
    from: [E3.descent, E3.translations]

conclusions:
  [E2.spanning-roots, E2.covering-radius, E2.cusps, E2.reflective, E3.spanning-roots,
   E3.covering-radius, E3.descent, E3.reflective]
