# Written by `certgen paper` as `lemma-6.9.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-6.9
title: Roots over independent points are independent

lattices:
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
  E8-H: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]]}
  E8-H.L: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]], plane: [[0, 1], [1, 0]]}

steps:
  - id: null-to-origin
    rule: identity
    symbols: {vector: [l], imaginary: [u]}
    let: ["v = (l; 1, u - norm(l)/2)"]
    equation: "T(-l, -u)(v) = (0; 1, 0)"

  - id: translated-root
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u], quaternion: ["ν"]}
    let: ["r = (λ; 1, ν)", "v = (l; 1, u - norm(l)/2)"]
    equation: "T(-l, -u)(r) = (λ - l; 1, <v|r>)"

  - id: D3-theta.balls-cover-0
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

  - id: D3-theta.descent-0
    rule: descent
    from: [D3-theta.balls-cover-0, table-5.1/eisenstein-short-1]
    lattice: D3-theta.L
    group: Reflec_0

  - id: D3-theta.short-roots-0
    rule: short-roots
    from: [D3-theta.descent-0]

  - id: E8-H.balls-cover-0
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

  - id: E8-H.descent-0
    rule: descent
    from: [E8-H.balls-cover-0, table-5.1/hurwitz-short-1]
    lattice: E8-H.L
    group: Reflec_0

  - id: E8-H.short-roots-0
    rule: short-roots
    from: [E8-H.descent-0]

conclusions: [null-to-origin, translated-root, D3-theta.short-roots-0, E8-H.short-roots-0]
