# Written by `certgen paper` as `corollary-6.3.yaml`. Running it again replaces any edits.
format: 1
statement: corollary-6.3
title: Thirteen reflective lattices

lattices:
  G: {ring: gaussian, gram: [[1]]}
  G.L: {ring: gaussian, gram: [[1]], plane: [[0, 1], [1, 0]]}
  sqrt2-G: {ring: gaussian, gram: [[2]]}
  sqrt2-G.L: {ring: gaussian, gram: [[2]], plane: [[0, 1], [1, 0]]}
  D4-G: {ring: gaussian, gram: [[2, 1-i], [1+i, 2]]}
  D4-G.L: {ring: gaussian, gram: [[2, 1-i], [1+i, 2]], plane: [[0, 1], [1, 0]]}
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
  E8-G:
    ring: gaussian
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
  E8-G.L:
    ring: gaussian
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
    plane: [[0, 1], [1, 0]]
  E: {ring: eisenstein, gram: [[1]]}
  E.L: {ring: eisenstein, gram: [[1]], plane: [[0, 1], [1, 0]]}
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
  D3-theta:
    ring: eisenstein
    gram:
      - [2, -w, 1+w]
      - [1+w, 2, -1]
      - [-w, -1, 2]
  D3-theta.L:
    ring: eisenstein
    gram:
      - [2, -w, 1+w]
      - [1+w, 2, -1]
      - [-w, -1, 2]
    plane: [[0, 1], [1, 0]]
  H: {ring: hurwitz, gram: [[1]]}
  H.L: {ring: hurwitz, gram: [[1]], plane: [[0, 1], [1, 0]]}
  sqrt2-H: {ring: hurwitz, gram: [[2]]}
  sqrt2-H.L: {ring: hurwitz, gram: [[2]], plane: [[0, 1], [1, 0]]}
  H2: {ring: hurwitz, gram: [[1, 0], [0, 1]]}
  H2.L: {ring: hurwitz, gram: [[1, 0], [0, 1]], plane: [[0, 1], [1, 0]]}
  E8-H: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]]}
  E8-H.L: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]], plane: [[0, 1], [1, 0]]}

steps:
  - id: G.spanning-roots
    rule: spanning-roots
    lattice: G
    roots: [[-1]]

  - id: G.closed-balls
    rule: covering
    lattice: G
    families: [{radius_squared: 1/2}]
    tiling:
      balls: [[0, 0, 0]]
      walls:
        - {normal: [0, -1], level: 0}
        - {normal: [-1, 1], level: 0}
        - {normal: [1, 0], level: 1/2}
      base_point: [3/8, 1/8]
      simplices:
        - [0, 1, 2]
        - [0, 1, 3]
        - [0, 2, 3]

  - id: G.covering-radius
    rule: covering-radius
    from: [G.closed-balls]
    deep_hole: [(1+i)/2]

  - id: G.balls-cover
    rule: covering
    lattice: G
    period: [[1+i], [-1+i]]
    families: [{height: 1, radius_squared: 17/10, residue: 0, modulus: 2}]
    tiling:
      balls: [[0, 0, 0]]
      walls:
        - {normal: [1, -1], level: 0}
        - {normal: [-2, 0], level: 0}
        - {normal: [1, 1], level: 1}
      base_point: [1/4, 1/2]
      simplices:
        - [0, 1, 2]
        - [0, 1, 3]
        - [0, 2, 3]

  - id: G.descent
    rule: descent
    from: [G.balls-cover, table-5.1/gaussian-long-1]
    lattice: G.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: G.parallel-mirrors
    rule: word
    lattice: G.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, -1], unit: i}
      r2: {root: [1, 0, 0], unit: -i}
      r3: {root: [1, 0, -i], unit: i}
    words: {t1: [r1, r2], t2: [r3, r2]}

  - id: G.translations
    rule: translations
    from: [G.parallel-mirrors]

  - id: G.reflective
    rule: reflective
    from: [G.descent, G.translations]

  - id: G.cusps
    rule: cusps
    from: [G.descent]

  - id: sqrt2-G.spanning-roots
    rule: spanning-roots
    lattice: sqrt2-G
    roots: [[-1]]

  - id: sqrt2-G.closed-balls
    rule: covering
    lattice: sqrt2-G
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0]]
      walls:
        - {normal: [0, -1], level: 0}
        - {normal: [-1, 1], level: 0}
        - {normal: [1, 0], level: 1}
      base_point: [3/8, 1/8]
      simplices:
        - [0, 1, 2]
        - [0, 1, 3]
        - [0, 2, 3]

  - id: sqrt2-G.covering-radius
    rule: covering-radius
    from: [sqrt2-G.closed-balls]
    deep_hole: [(1+i)/2]

  - id: sqrt2-G.balls-cover
    rule: covering
    lattice: sqrt2-G
    families: [{height: 1, radius_squared: 17/10, residue: 0, modulus: 2}]
    tiling:
      balls: [[0, 0, 0]]
      walls:
        - {normal: [0, -1], level: 0}
        - {normal: [-1, 1], level: 0}
        - {normal: [1, 0], level: 1}
      base_point: [3/8, 1/8]
      simplices:
        - [0, 1, 2]
        - [0, 1, 3]
        - [0, 2, 3]

  - id: sqrt2-G.descent
    rule: descent
    from: [sqrt2-G.balls-cover, table-5.1/gaussian-long-1]
    lattice: sqrt2-G.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: sqrt2-G.parallel-mirrors
    rule: word
    lattice: sqrt2-G.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, -1-i], unit: i}
      r2: {root: [1, 0, 0], unit: -i}
      r3: {root: [1, 0, -1+i], unit: i}
    words: {t1: [r1, r2], t2: [r3, r2]}

  - id: sqrt2-G.translations
    rule: translations
    from: [sqrt2-G.parallel-mirrors]

  - id: sqrt2-G.reflective
    rule: reflective
    from: [sqrt2-G.descent, sqrt2-G.translations]

  - id: sqrt2-G.cusps
    rule: cusps
    from: [sqrt2-G.descent]

  - id: D4-G.spanning-roots
    rule: spanning-roots
    lattice: D4-G
    roots: [[-1, 0], [0, -1]]

  - id: D4-G.closed-balls
    rule: covering
    lattice: D4-G
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, 1, 0, -2], level: 0}
        - {normal: [0, -2, -1, 1], level: 0}
        - {normal: [0, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 0], level: 0}
        - {normal: [1, 0, 0, 0], level: 1}
      base_point: [1/4, 1/12, 1/3, 1/12]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 5]
        - [0, 1, 2, 4, 5]
        - [0, 1, 3, 4, 5]
        - [0, 2, 3, 4, 5]

  - id: D4-G.covering-radius
    rule: covering-radius
    from: [D4-G.closed-balls]
    deep_hole: [0, (1+i)/2]

  - id: D4-G.balls-cover
    rule: covering
    lattice: D4-G
    families: [{height: 1, radius_squared: 17/10, residue: 0, modulus: 2}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, 1, 0, -2], level: 0}
        - {normal: [0, -2, -1, 1], level: 0}
        - {normal: [0, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 0], level: 0}
        - {normal: [1, 0, 0, 0], level: 1}
      base_point: [1/4, 1/12, 1/3, 1/12]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 5]
        - [0, 1, 2, 4, 5]
        - [0, 1, 3, 4, 5]
        - [0, 2, 3, 4, 5]

  - id: D4-G.descent
    rule: descent
    from: [D4-G.balls-cover, table-5.1/gaussian-long-1]
    lattice: D4-G.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: D4-G.parallel-mirrors
    rule: word
    lattice: D4-G.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, -1-i], unit: i}
      r2: {root: [1, 0, 0, 0], unit: -i}
      r3: {root: [1, 0, 0, -1+i], unit: i}
      r4: {root: [0, 1, 0, -1-i], unit: i}
      r5: {root: [0, 1, 0, 0], unit: -i}
      r6: {root: [0, 1, 0, -1+i], unit: i}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r5], t4: [r6, r5]}

  - id: D4-G.translations
    rule: translations
    from: [D4-G.parallel-mirrors]

  - id: D4-G.reflective
    rule: reflective
    from: [D4-G.descent, D4-G.translations]

  - id: D4-G.cusps
    rule: cusps
    from: [D4-G.descent]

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

  - id: D6-G.cusps
    rule: cusps
    from: [D6-G.descent]

  - id: E8-G.spanning-roots
    rule: spanning-roots
    lattice: E8-G
    roots:
      - [-1, 0, 0, 0]
      - [0, -1, 0, 0]
      - [0, 0, -1, 0]
      - [0, 0, 0, -1]

  - id: E8-G.closed-balls
    rule: covering
    lattice: E8-G
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 3, -2, -2, -1, -1, 0, -2], level: 0}
        - {normal: [-2, -1, 2, -1, 1, -1, 1, 1], level: 0}
        - {normal: [3, 0, -2, 2, -1, 1, -2, 0], level: 0}
        - {normal: [1, 0, -1, 1, -1, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, -1, 1, 0, 0, 0], level: 0}
        - {normal: [0, -3, 2, 2, 1, 1, 0, 1], level: 0}
        - {normal: [1, 0, -1, 1, 0, 0, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 0, 0, 0, 0, 0], level: 0}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1}
      base_point: [2/5, 0, 1/3, 1/5, 2/15, 1/15, 1/30, 1/30]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6, 7, 8]
        - [0, 1, 2, 3, 4, 5, 6, 7, 9]
        - [0, 1, 2, 3, 4, 5, 6, 8, 9]
        - [0, 1, 2, 3, 4, 5, 7, 8, 9]
        - [0, 1, 2, 3, 4, 6, 7, 8, 9]
        - [0, 1, 2, 3, 5, 6, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]

  - id: E8-G.covering-radius
    rule: covering-radius
    from: [E8-G.closed-balls]
    deep_hole: [(1+i)/2, 0, 0, 0]

  - id: E8-G.balls-cover
    rule: covering
    lattice: E8-G
    families: [{height: 1, radius_squared: 17/10, residue: 0, modulus: 2}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 3, -2, -2, -1, -1, 0, -2], level: 0}
        - {normal: [-2, -1, 2, -1, 1, -1, 1, 1], level: 0}
        - {normal: [3, 0, -2, 2, -1, 1, -2, 0], level: 0}
        - {normal: [1, 0, -1, 1, -1, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, -1, 1, 0, 0, 0], level: 0}
        - {normal: [0, -3, 2, 2, 1, 1, 0, 1], level: 0}
        - {normal: [1, 0, -1, 1, 0, 0, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 0, 0, 0, 0, 0], level: 0}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1}
      base_point: [2/5, 0, 1/3, 1/5, 2/15, 1/15, 1/30, 1/30]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6, 7, 8]
        - [0, 1, 2, 3, 4, 5, 6, 7, 9]
        - [0, 1, 2, 3, 4, 5, 6, 8, 9]
        - [0, 1, 2, 3, 4, 5, 7, 8, 9]
        - [0, 1, 2, 3, 4, 6, 7, 8, 9]
        - [0, 1, 2, 3, 5, 6, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]

  - id: E8-G.descent
    rule: descent
    from: [E8-G.balls-cover, table-5.1/gaussian-long-1]
    lattice: E8-G.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: E8-G.parallel-mirrors
    rule: word
    lattice: E8-G.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, 0, -1], unit: -1}
      r2: {root: [1, 0, 0, 0, 0, 0], unit: -1}
      r3: {root: [1, 0, 0, 0, 0, -i], unit: -1}
      r4: {root: [0, 1, 0, 0, 0, -1], unit: -1}
      r5: {root: [0, 1, 0, 0, 0, 0], unit: -1}
      r6: {root: [0, 1, 0, 0, 0, -i], unit: -1}
      r7: {root: [0, 0, 1, 0, 0, -1], unit: -1}
      r8: {root: [0, 0, 1, 0, 0, 0], unit: -1}
      r9: {root: [0, 0, 1, 0, 0, -i], unit: -1}
      r10: {root: [0, 0, 0, 1, 0, -1], unit: -1}
      r11: {root: [0, 0, 0, 1, 0, 0], unit: -1}
      r12: {root: [0, 0, 0, 1, 0, -i], unit: -1}
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r5]
      t4: [r6, r5]
      t5: [r7, r8]
      t6: [r9, r8]
      t7: [r10, r11]
      t8: [r12, r11]

  - id: E8-G.translations
    rule: translations
    from: [E8-G.parallel-mirrors]

  - id: E8-G.reflective
    rule: reflective
    from: [E8-G.descent, E8-G.translations]

  - id: E8-G.cusps
    rule: cusps
    from: [E8-G.descent]

  - id: E.spanning-roots
    rule: spanning-roots
    lattice: E
    roots: [[-1]]

  - id: E.closed-balls
    rule: covering
    lattice: E
    families: [{radius_squared: 1/3}]
    tiling:
      balls: [[0, 0, 0]]
      walls:
        - {normal: [-1, -2], level: 0}
        - {normal: [0, 1], level: 0}
        - {normal: [1, 0], level: 1/2}
      base_point: [1/2, 1/6]
      simplices:
        - [0, 1, 2]
        - [0, 1, 3]
        - [0, 2, 3]

  - id: E.covering-radius
    rule: covering-radius
    from: [E.closed-balls]
    deep_hole: [(2+w)/3]

  - id: E.balls-cover
    rule: covering
    lattice: E
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0]]
      walls:
        - {normal: [-1, -2], level: 0}
        - {normal: [0, 1], level: 0}
        - {normal: [1, 0], level: 1/2}
      base_point: [1/2, 1/6]
      simplices:
        - [0, 1, 2]
        - [0, 1, 3]
        - [0, 2, 3]

  - id: E.descent
    rule: descent
    from: [E.balls-cover, table-5.1/eisenstein-short-1]
    lattice: E.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: E.parallel-mirrors
    rule: word
    lattice: E.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0], unit: -w}
      r3: {root: [w, 0, 1], unit: 1+w}
    words: {t1: [r1, r2], t2: [r3, r2]}

  - id: E.translations
    rule: translations
    from: [E.parallel-mirrors]

  - id: E.reflective
    rule: reflective
    from: [E.descent, E.translations]

  - id: E.cusps
    rule: cusps
    from: [E.descent]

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

  - id: E2.cusps
    rule: cusps
    from: [E2.descent]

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

  - id: D3-theta.spanning-roots
    rule: spanning-roots
    lattice: D3-theta
    roots:
      - [-1, 0, 0]
      - [0, -1, 0]
      - [0, 0, -1]

  - id: D3-theta.closed-balls
    rule: covering
    lattice: D3-theta
    families: [{radius_squared: 1}]
    tiling:
      balls:
        - [0, 0, 0, 0, 0, 0, 0]
        - [0, 1, 0, 0, 0, 0, 0]
        - [0, 1, 1, 0, 0, 0, 0]
      walls:
        - {normal: [0, 1, 0, -1, -1, -2], level: 0}
        - {normal: [1, 0, -1, 0, -1, 1], level: 0}
        - {normal: [0, 0, 0, -1, 1, 0], level: 0}
        - {normal: [-1, -1, 0, 1, 1, 0], level: 0}
        - {normal: [-1, -1, 1, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 1, 1, 1], level: 0}
        - {normal: [1, 1, 1, 0, 0, 0], level: 3/2}
      base_point: [1/2, 1/3, 5/12, 1/4, 1/6, 1/12]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6]
        - [0, 1, 2, 3, 4, 5, 9]
        - [0, 1, 2, 3, 4, 6, 7]
        - [0, 1, 2, 3, 4, 7, 9]
        - [0, 1, 2, 3, 5, 6, 8]
        - [0, 1, 2, 3, 5, 8, 9]
        - [0, 1, 2, 3, 6, 7, 8]
        - [0, 1, 2, 3, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 8]
        - [0, 1, 2, 4, 5, 8, 9]
        - [0, 1, 2, 4, 6, 7, 8]
        - [0, 1, 2, 4, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7]
        - [0, 1, 3, 4, 5, 7, 9]
        - [0, 1, 3, 5, 6, 7, 8]
        - [0, 1, 3, 5, 7, 8, 9]
        - [0, 1, 4, 5, 6, 7, 8]
        - [0, 1, 4, 5, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 8]
        - [0, 2, 3, 4, 5, 8, 9]
        - [0, 2, 3, 4, 6, 7, 8]
        - [0, 2, 3, 4, 7, 8, 9]
        - [0, 3, 4, 5, 6, 7, 8]
        - [0, 3, 4, 5, 7, 8, 9]
        - [1, 2, 3, 4, 5, 6, 9]
        - [1, 2, 3, 4, 6, 7, 9]
        - [1, 2, 3, 5, 6, 8, 9]
        - [1, 2, 3, 6, 7, 8, 9]
        - [1, 2, 4, 5, 6, 8, 9]
        - [1, 2, 4, 6, 7, 8, 9]
        - [1, 3, 4, 5, 6, 7, 9]
        - [1, 3, 5, 6, 7, 8, 9]
        - [1, 4, 5, 6, 7, 8, 9]
        - [2, 3, 4, 5, 6, 8, 9]
        - [2, 3, 4, 6, 7, 8, 9]

  - id: D3-theta.covering-radius
    rule: covering-radius
    from: [D3-theta.closed-balls]
    deep_hole: [(1+w)/3, (2+w)/3, 1/3]

  - id: D3-theta.balls-cover
    rule: covering
    lattice: D3-theta
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls:
        - [0, 0, 0, 0, 0, 0, 0]
        - [0, 1, 0, 0, 0, 0, 0]
        - [0, 1, 1, 0, 0, 0, 0]
      walls:
        - {normal: [0, 1, 0, -1, -1, -2], level: 0}
        - {normal: [1, 0, -1, 0, -1, 1], level: 0}
        - {normal: [0, 0, 0, -1, 1, 0], level: 0}
        - {normal: [-1, -1, 0, 1, 1, 0], level: 0}
        - {normal: [-1, -1, 1, 1, 0, 0], level: 0}
        - {normal: [-1, 0, 1, 1, 1, 1], level: 0}
        - {normal: [1, 1, 1, 0, 0, 0], level: 3/2}
      base_point: [1/2, 1/3, 5/12, 1/4, 1/6, 1/12]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6]
        - [0, 1, 2, 3, 4, 5, 9]
        - [0, 1, 2, 3, 4, 6, 7]
        - [0, 1, 2, 3, 4, 7, 9]
        - [0, 1, 2, 3, 5, 6, 8]
        - [0, 1, 2, 3, 5, 8, 9]
        - [0, 1, 2, 3, 6, 7, 8]
        - [0, 1, 2, 3, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 8]
        - [0, 1, 2, 4, 5, 8, 9]
        - [0, 1, 2, 4, 6, 7, 8]
        - [0, 1, 2, 4, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7]
        - [0, 1, 3, 4, 5, 7, 9]
        - [0, 1, 3, 5, 6, 7, 8]
        - [0, 1, 3, 5, 7, 8, 9]
        - [0, 1, 4, 5, 6, 7, 8]
        - [0, 1, 4, 5, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 8]
        - [0, 2, 3, 4, 5, 8, 9]
        - [0, 2, 3, 4, 6, 7, 8]
        - [0, 2, 3, 4, 7, 8, 9]
        - [0, 3, 4, 5, 6, 7, 8]
        - [0, 3, 4, 5, 7, 8, 9]
        - [1, 2, 3, 4, 5, 6, 9]
        - [1, 2, 3, 4, 6, 7, 9]
        - [1, 2, 3, 5, 6, 8, 9]
        - [1, 2, 3, 6, 7, 8, 9]
        - [1, 2, 4, 5, 6, 8, 9]
        - [1, 2, 4, 6, 7, 8, 9]
        - [1, 3, 4, 5, 6, 7, 9]
        - [1, 3, 5, 6, 7, 8, 9]
        - [1, 4, 5, 6, 7, 8, 9]
        - [2, 3, 4, 5, 6, 8, 9]
        - [2, 3, 4, 6, 7, 8, 9]

  - id: D3-theta.descent
    rule: descent
    from: [D3-theta.balls-cover, table-5.1/eisenstein-short-1]
    lattice: D3-theta.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: D3-theta.parallel-mirrors
    rule: word
    lattice: D3-theta.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, 0, -1], unit: -1}
      r2: {root: [1, 0, 0, 0, 0], unit: -1}
      r3: {root: [w, 0, 0, 0, 1], unit: -1}
      r4: {root: [0, 1, 0, 0, -1], unit: -1}
      r5: {root: [0, 1, 0, 0, 0], unit: -1}
      r6: {root: [0, w, 0, 0, 1], unit: -1}
      r7: {root: [0, 0, 1, 0, -1], unit: -1}
      r8: {root: [0, 0, 1, 0, 0], unit: -1}
      r9: {root: [0, 0, w, 0, 1], unit: -1}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r5], t4: [r6, r5], t5: [r7, r8], t6: [r9, r8]}

  - id: D3-theta.translations
    rule: translations
    from: [D3-theta.parallel-mirrors]

  - id: D3-theta.reflective
    rule: reflective
    from: [D3-theta.descent, D3-theta.translations]

  - id: H.spanning-roots
    rule: spanning-roots
    lattice: H
    roots: [[-1]]

  - id: H.closed-balls
    rule: covering
    lattice: H
    families: [{radius_squared: 1/2}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, -1, -2, 2], level: 0}
        - {normal: [0, -1, 1, 0], level: 0}
        - {normal: [-1, 1, 1, -2], level: 0}
        - {normal: [0, 0, 0, 1], level: 0}
        - {normal: [1, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/12, 1/12]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 5]
        - [0, 1, 2, 4, 5]
        - [0, 1, 3, 4, 5]
        - [0, 2, 3, 4, 5]

  - id: H.covering-radius
    rule: covering-radius
    from: [H.closed-balls]
    deep_hole: [(1+i)/2]

  - id: H.balls-cover
    rule: covering
    lattice: H
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, -1, -2, 2], level: 0}
        - {normal: [0, -1, 1, 0], level: 0}
        - {normal: [-1, 1, 1, -2], level: 0}
        - {normal: [0, 0, 0, 1], level: 0}
        - {normal: [1, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/12, 1/12]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 5]
        - [0, 1, 2, 4, 5]
        - [0, 1, 3, 4, 5]
        - [0, 2, 3, 4, 5]

  - id: H.descent
    rule: descent
    from: [H.balls-cover, table-5.1/hurwitz-short-1]
    lattice: H.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: H.parallel-mirrors
    rule: word
    lattice: H.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, -1], unit: (1+i+j+k)/2}
      r2: {root: [1, 0, 0], unit: (1-i-j-k)/2}
      r3: {root: [(-1+i+j+k)/2, 0, 1], unit: (1+i+j+k)/2}
      r4: {root: [j, 0, (1-i-j-k)/2], unit: (1-i+j-k)/2}
      r5: {root: [i, 0, (1-i-j-k)/2], unit: (1+i-j-k)/2}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r2], t4: [r5, r2]}

  - id: H.translations
    rule: translations
    from: [H.parallel-mirrors]

  - id: H.reflective
    rule: reflective
    from: [H.descent, H.translations]

  - id: H.cusps
    rule: cusps
    from: [H.descent]

  - id: sqrt2-H.spanning-roots
    rule: spanning-roots
    lattice: sqrt2-H
    roots: [[-1]]

  - id: sqrt2-H.closed-balls
    rule: covering
    lattice: sqrt2-H
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, -1, -2, 2], level: 0}
        - {normal: [0, -1, 1, 0], level: 0}
        - {normal: [-1, 1, 1, -2], level: 0}
        - {normal: [0, 0, 0, 1], level: 0}
        - {normal: [1, 0, 0, 0], level: 1}
      base_point: [1/2, 1/6, 1/12, 1/12]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 5]
        - [0, 1, 2, 4, 5]
        - [0, 1, 3, 4, 5]
        - [0, 2, 3, 4, 5]

  - id: sqrt2-H.covering-radius
    rule: covering-radius
    from: [sqrt2-H.closed-balls]
    deep_hole: [(1+i)/2]

  - id: sqrt2-H.balls-cover
    rule: covering
    lattice: sqrt2-H
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0]]
      walls:
        - {normal: [1, -1, -2, 2], level: 0}
        - {normal: [0, -1, 1, 0], level: 0}
        - {normal: [-1, 1, 1, -2], level: 0}
        - {normal: [0, 0, 0, 1], level: 0}
        - {normal: [1, 0, 0, 0], level: 1}
      base_point: [1/2, 1/6, 1/12, 1/12]
      simplices:
        - [0, 1, 2, 3, 4]
        - [0, 1, 2, 3, 5]
        - [0, 1, 2, 4, 5]
        - [0, 1, 3, 4, 5]
        - [0, 2, 3, 4, 5]

  - id: sqrt2-H.descent
    rule: descent
    from: [sqrt2-H.balls-cover, table-5.1/hurwitz-short-1]
    lattice: sqrt2-H.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: sqrt2-H.parallel-mirrors
    rule: word
    lattice: sqrt2-H.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, -2], unit: (1+i+j+k)/2}
      r2: {root: [1, 0, 0], unit: (1-i-j-k)/2}
      r3: {root: [(-1+i+j+k)/2, 0, 2], unit: (1+i+j+k)/2}
      r4: {root: [j, 0, 1-i-j-k], unit: (1-i+j-k)/2}
      r5: {root: [i, 0, 1-i-j-k], unit: (1+i-j-k)/2}
    words: {t1: [r1, r2], t2: [r3, r2], t3: [r4, r2], t4: [r5, r2]}

  - id: sqrt2-H.translations
    rule: translations
    from: [sqrt2-H.parallel-mirrors]

  - id: sqrt2-H.reflective
    rule: reflective
    from: [sqrt2-H.descent, sqrt2-H.translations]

  - id: H2.spanning-roots
    rule: spanning-roots
    lattice: H2
    roots: [[-1, 0], [0, -1]]

  - id: H2.closed-balls
    rule: covering
    lattice: H2
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 0, 0, 0, 1, -1, -2, 2], level: 0}
        - {normal: [0, 0, 0, 0, 0, -1, 1, 0], level: 0}
        - {normal: [0, 0, 0, 0, -1, 1, 1, -2], level: 0}
        - {normal: [0, 0, 0, 0, 0, 0, 0, 1], level: 0}
        - {normal: [1, -1, -2, 2, 0, 0, 0, 0], level: 0}
        - {normal: [0, -1, 1, 0, 0, 0, 0, 0], level: 0}
        - {normal: [-1, 1, 1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 0, 1, 0, 0, 0], level: 1/2}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/12, 1/12, 1/2, 1/6, 1/12, 1/12]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6, 7, 8]
        - [0, 1, 2, 3, 4, 5, 6, 7, 10]
        - [0, 1, 2, 3, 4, 5, 6, 8, 10]
        - [0, 1, 2, 3, 4, 5, 7, 8, 10]
        - [0, 1, 2, 3, 4, 6, 7, 8, 10]
        - [0, 1, 2, 3, 5, 6, 7, 8, 9]
        - [0, 1, 2, 3, 5, 6, 7, 9, 10]
        - [0, 1, 2, 3, 5, 6, 8, 9, 10]
        - [0, 1, 2, 3, 5, 7, 8, 9, 10]
        - [0, 1, 2, 3, 6, 7, 8, 9, 10]
        - [0, 1, 2, 4, 5, 6, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 7, 9, 10]
        - [0, 1, 2, 4, 5, 6, 8, 9, 10]
        - [0, 1, 2, 4, 5, 7, 8, 9, 10]
        - [0, 1, 2, 4, 6, 7, 8, 9, 10]
        - [0, 1, 3, 4, 5, 6, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7, 9, 10]
        - [0, 1, 3, 4, 5, 6, 8, 9, 10]
        - [0, 1, 3, 4, 5, 7, 8, 9, 10]
        - [0, 1, 3, 4, 6, 7, 8, 9, 10]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 9, 10]
        - [0, 2, 3, 4, 5, 6, 8, 9, 10]
        - [0, 2, 3, 4, 5, 7, 8, 9, 10]
        - [0, 2, 3, 4, 6, 7, 8, 9, 10]

  - id: H2.covering-radius
    rule: covering-radius
    from: [H2.closed-balls]
    deep_hole: [(1+i)/2, (1+i)/2]

  - id: H2.balls-cover
    rule: covering
    lattice: H2
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [0, 0, 0, 0, 1, -1, -2, 2], level: 0}
        - {normal: [0, 0, 0, 0, 0, -1, 1, 0], level: 0}
        - {normal: [0, 0, 0, 0, -1, 1, 1, -2], level: 0}
        - {normal: [0, 0, 0, 0, 0, 0, 0, 1], level: 0}
        - {normal: [1, -1, -2, 2, 0, 0, 0, 0], level: 0}
        - {normal: [0, -1, 1, 0, 0, 0, 0, 0], level: 0}
        - {normal: [-1, 1, 1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 0, 1, 0, 0, 0], level: 1/2}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1/2}
      base_point: [1/2, 1/6, 1/12, 1/12, 1/2, 1/6, 1/12, 1/12]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6, 7, 8]
        - [0, 1, 2, 3, 4, 5, 6, 7, 10]
        - [0, 1, 2, 3, 4, 5, 6, 8, 10]
        - [0, 1, 2, 3, 4, 5, 7, 8, 10]
        - [0, 1, 2, 3, 4, 6, 7, 8, 10]
        - [0, 1, 2, 3, 5, 6, 7, 8, 9]
        - [0, 1, 2, 3, 5, 6, 7, 9, 10]
        - [0, 1, 2, 3, 5, 6, 8, 9, 10]
        - [0, 1, 2, 3, 5, 7, 8, 9, 10]
        - [0, 1, 2, 3, 6, 7, 8, 9, 10]
        - [0, 1, 2, 4, 5, 6, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 7, 9, 10]
        - [0, 1, 2, 4, 5, 6, 8, 9, 10]
        - [0, 1, 2, 4, 5, 7, 8, 9, 10]
        - [0, 1, 2, 4, 6, 7, 8, 9, 10]
        - [0, 1, 3, 4, 5, 6, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7, 9, 10]
        - [0, 1, 3, 4, 5, 6, 8, 9, 10]
        - [0, 1, 3, 4, 5, 7, 8, 9, 10]
        - [0, 1, 3, 4, 6, 7, 8, 9, 10]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 9, 10]
        - [0, 2, 3, 4, 5, 6, 8, 9, 10]
        - [0, 2, 3, 4, 5, 7, 8, 9, 10]
        - [0, 2, 3, 4, 6, 7, 8, 9, 10]

  - id: H2.descent
    rule: descent
    from: [H2.balls-cover, table-5.1/hurwitz-short-1]
    lattice: H2.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: H2.parallel-mirrors
    rule: word
    lattice: H2.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, -1], unit: (1+i+j+k)/2}
      r2: {root: [1, 0, 0, 0], unit: (1-i-j-k)/2}
      r3: {root: [(-1+i+j+k)/2, 0, 0, 1], unit: (1+i+j+k)/2}
      r4: {root: [j, 0, 0, (1-i-j-k)/2], unit: (1-i+j-k)/2}
      r5: {root: [i, 0, 0, (1-i-j-k)/2], unit: (1+i-j-k)/2}
      r6: {root: [0, 1, 0, -1], unit: (1+i+j+k)/2}
      r7: {root: [0, 1, 0, 0], unit: (1-i-j-k)/2}
      r8: {root: [0, (-1+i+j+k)/2, 0, 1], unit: (1+i+j+k)/2}
      r9: {root: [0, j, 0, (1-i-j-k)/2], unit: (1-i+j-k)/2}
      r10: {root: [0, i, 0, (1-i-j-k)/2], unit: (1+i-j-k)/2}
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r2]
      t4: [r5, r2]
      t5: [r6, r7]
      t6: [r8, r7]
      t7: [r9, r7]
      t8: [r10, r7]

  - id: H2.translations
    rule: translations
    from: [H2.parallel-mirrors]

  - id: H2.reflective
    rule: reflective
    from: [H2.descent, H2.translations]

  - id: E8-H.spanning-roots
    rule: spanning-roots
    lattice: E8-H
    roots: [[-1, 0], [0, -1]]

  - id: E8-H.closed-balls
    rule: covering
    lattice: E8-H
    families: [{radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [-1, 1, 1, -2, 1, -1, -2, 2], level: 0}
        - {normal: [1, 0, -1, 1, 0, -1, 1, 0], level: 0}
        - {normal: [0, 0, 1, 0, -1, 1, 0, -2], level: 0}
        - {normal: [0, -1, 0, 0, -1, 1, 0, 0], level: 0}
        - {normal: [0, 0, -1, 1, 1, 0, 0, 0], level: 0}
        - {normal: [0, -1, 0, 1, 0, 1, 1, -1], level: 0}
        - {normal: [-1, 1, 1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1}
      base_point: [13/30, 4/15, 1/10, 1/15, 1/10, 1/15, 1/30, 0]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6, 7, 8]
        - [0, 1, 2, 3, 4, 5, 6, 7, 9]
        - [0, 1, 2, 3, 4, 5, 6, 8, 9]
        - [0, 1, 2, 3, 4, 5, 7, 8, 9]
        - [0, 1, 2, 3, 4, 6, 7, 8, 9]
        - [0, 1, 2, 3, 5, 6, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]

  - id: E8-H.covering-radius
    rule: covering-radius
    from: [E8-H.closed-balls]
    deep_hole: [(1+i)/2, 0]

  - id: E8-H.balls-cover
    rule: covering
    lattice: E8-H
    families: [{height: 1, radius_squared: 1}]
    tiling:
      balls: [[0, 0, 0, 0, 0, 0, 0, 0, 0]]
      walls:
        - {normal: [-1, 1, 1, -2, 1, -1, -2, 2], level: 0}
        - {normal: [1, 0, -1, 1, 0, -1, 1, 0], level: 0}
        - {normal: [0, 0, 1, 0, -1, 1, 0, -2], level: 0}
        - {normal: [0, -1, 0, 0, -1, 1, 0, 0], level: 0}
        - {normal: [0, 0, -1, 1, 1, 0, 0, 0], level: 0}
        - {normal: [0, -1, 0, 1, 0, 1, 1, -1], level: 0}
        - {normal: [-1, 1, 1, -2, 0, 0, 0, 0], level: 0}
        - {normal: [0, 0, 0, 1, 0, 0, 0, 0], level: 0}
        - {normal: [1, 0, 0, 0, 0, 0, 0, 0], level: 1}
      base_point: [13/30, 4/15, 1/10, 1/15, 1/10, 1/15, 1/30, 0]
      simplices:
        - [0, 1, 2, 3, 4, 5, 6, 7, 8]
        - [0, 1, 2, 3, 4, 5, 6, 7, 9]
        - [0, 1, 2, 3, 4, 5, 6, 8, 9]
        - [0, 1, 2, 3, 4, 5, 7, 8, 9]
        - [0, 1, 2, 3, 4, 6, 7, 8, 9]
        - [0, 1, 2, 3, 5, 6, 7, 8, 9]
        - [0, 1, 2, 4, 5, 6, 7, 8, 9]
        - [0, 1, 3, 4, 5, 6, 7, 8, 9]
        - [0, 2, 3, 4, 5, 6, 7, 8, 9]

  - id: E8-H.descent
    rule: descent
    from: [E8-H.balls-cover, table-5.1/hurwitz-short-1]
    lattice: E8-H.L
    group: Reflec

  # Reflections in two parallel mirrors make a translation.
  - id: E8-H.parallel-mirrors
    rule: word
    lattice: E8-H.L
    group: Reflec
    reflections:
      r1: {root: [1, 0, 0, -1-i], unit: i}
      r2: {root: [1, 0, 0, 0], unit: -i}
      r3: {root: [1, 0, 0, -1-j], unit: i}
      r4: {root: [i, 0, 0, -i-j], unit: i}
      r5: {root: [i, 0, 0, -i+j], unit: i}
      r6: {root: [0, 1, 0, -1-i], unit: i}
      r7: {root: [0, 1, 0, 0], unit: -i}
      r8: {root: [0, 1, 0, -1-j], unit: i}
      r9: {root: [0, i, 0, -i-j], unit: i}
      r10: {root: [0, i, 0, -i+j], unit: i}
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r2]
      t4: [r5, r2]
      t5: [r6, r7]
      t6: [r8, r7]
      t7: [r9, r7]
      t8: [r10, r7]

  - id: E8-H.translations
    rule: translations
    from: [E8-H.parallel-mirrors]

  - id: E8-H.reflective
    rule: reflective
    from: [E8-H.descent, E8-H.translations]

  - id: finite-covolume
    rule: finite-covolume
    from:
      [G.reflective, sqrt2-G.reflective, D4-G.reflective, D6-G.reflective, E8-G.reflective,
       E.reflective, E2.reflective, E3.reflective, D3-theta.reflective, H.reflective,
       sqrt2-H.reflective, H2.reflective, E8-H.reflective]

conclusions:
  [G.spanning-roots, G.covering-radius, G.reflective, G.cusps, sqrt2-G.spanning-roots,
   sqrt2-G.covering-radius, sqrt2-G.reflective, sqrt2-G.cusps, D4-G.spanning-roots,
   D4-G.covering-radius, D4-G.reflective, D4-G.cusps, D6-G.spanning-roots, D6-G.covering-radius,
   D6-G.reflective, D6-G.cusps, E8-G.spanning-roots, E8-G.covering-radius, E8-G.reflective,
   E8-G.cusps, E.spanning-roots, E.covering-radius, E.reflective, E.cusps, E2.spanning-roots,
   E2.covering-radius, E2.reflective, E2.cusps, E3.spanning-roots, E3.covering-radius,
   E3.reflective, D3-theta.spanning-roots, D3-theta.covering-radius, D3-theta.reflective,
   H.spanning-roots, H.covering-radius, H.reflective, H.cusps, sqrt2-H.spanning-roots,
   sqrt2-H.covering-radius, sqrt2-H.reflective, H2.spanning-roots, H2.covering-radius,
   H2.reflective, E8-H.spanning-roots, E8-H.covering-radius, E8-H.reflective, finite-covolume]
