# Written by `certgen paper` as `theorem-6.2.yaml`. Running it again replaces any edits.
format: 1
statement: theorem-6.2
title: Even Gaussian lattices

lattices:
  D6-G:
    ring: gaussian
    gram:
      - [2, 1-i, 0]
      - [1+i, 2, -1]
      - [0, -1, 2]
  D6-G.L:
    ring: gaussian
    gram:
      - [2, 1-i, 0]
      - [1+i, 2, -1]
      - [0, -1, 2]
    plane: [[0, 1], [1, 0]]

steps:
  - id: D6-G.spanning-roots
    rule: spanning-roots
    lattice: D6-G
    roots:
      - [-1, 0, 0]
      - [0, -1, 0]
      - [0, 0, -1]

  - id: D6-G.closed-balls
    rule: covering
    lattice: D6-G
    families: [{radius_squared: 3/2}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, 1, 0, -2, 0, -2], level: 0}
        - {normal: [0, -1, -1, 1, -1, 1], level: 0}
        - {normal: [0, 1, 1, -1, 1, 0], level: 0}
        - {normal: [0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [0, -1, -1, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 0, 0, 0], level: 0}
        - {normal: [1, 0, 0, 0, 0, 0], level: 1}
      base_point: [1/24, 1/24, 1/2, 1/3, 1/6, 1/12]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6]
        - [0, 1, 2, 3, 4, 5, 7]
        - [0, 1, 2, 3, 4, 6, 7]
        - [0, 1, 2, 3, 5, 6, 7]
        - [0, 1, 2, 4, 5, 6, 7]
        - [0, 1, 3, 4, 5, 6, 7]
        - [0, 2, 3, 4, 5, 6, 7]

  - id: D6-G.covering-radius
    rule: covering-radius
    from: [D6-G.closed-balls]
    deep_hole: [-1/2, 1+i, (1+i)/2]

  - id: D6-G.balls-cover
    rule: covering
    lattice: D6-G
    families: [{height: 1, radius_squared: 17/10, residue: 0, modulus: 2}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, 1, 0, -2, 0, -2], level: 0}
        - {normal: [0, -1, -1, 1, -1, 1], level: 0}
        - {normal: [0, 1, 1, -1, 1, 0], level: 0}
        - {normal: [0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [0, -1, -1, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 0, 0, 0], level: 0}
        - {normal: [1, 0, 0, 0, 0, 0], level: 1}
      base_point: [1/24, 1/24, 1/2, 1/3, 1/6, 1/12]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6]
        - [0, 1, 2, 3, 4, 5, 7]
        - [0, 1, 2, 3, 4, 6, 7]
        - [0, 1, 2, 3, 5, 6, 7]
        - [0, 1, 2, 4, 5, 6, 7]
        - [0, 1, 3, 4, 5, 6, 7]
        - [0, 2, 3, 4, 5, 6, 7]

  - id: D6-G.descent
    rule: descent
    from: [D6-G.balls-cover, table-5.1/gaussian-long-1]
    lattice: D6-G.L
    group: Reflec

  - id: D6-G.cusps
    rule: cusps
    from: [D6-G.descent]

  # Reflections in two parallel mirrors make a translation.
  - id: D6-G.parallel-mirrors
    rule: word
    lattice: D6-G.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, -1-i], unit: i}
      r2: {root: [1, 0, 0, 0, 0], unit: -i}
      r3: {root: [1, 0, 0, 0, -1+i], unit: i}
      r4: {root: [0, 1, 0, 0, -1], unit: -1}
      r5: {root: [0, 1, 0, 0, 0], unit: -1}
      r6: {root: [0, 1, 0, 0, -i], unit: -1}
      r7: {root: [0, 0, 1, 0, -1], unit: -1}
      r8: {root: [0, 0, 1, 0, 0], unit: -1}
      r9: {root: [0, 0, 1, 0, -i], unit: -1}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r5], t4: [r6, r5], t5: [r7, r8], t6: [r9, r8]}

  - id: D6-G.translations
    rule: translations
    from: [D6-G.parallel-mirrors]

  - id: D6-G.reflective
    rule: reflective
    from: [D6-G.descent, D6-G.translations]

conclusions: [D6-G.spanning-roots, D6-G.covering-radius, D6-G.cusps, D6-G.reflective]
