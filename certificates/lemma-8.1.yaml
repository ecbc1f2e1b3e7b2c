# Written by `certgen paper` as `lemma-8.1.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-8.1
title: The reflections of a selfdual lattice

lattices:
  G.L: {ring: gaussian, gram: [[1]], plane: [[0, 1], [1, 0]]}
  E8-G.L:
    ring: gaussian
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
    plane: [[0, 1], [1, 0]]
  E.L: {ring: eisenstein, gram: [[1]], plane: [[0, 1], [1, 0]]}
  H.L: {ring: hurwitz, gram: [[1]], plane: [[0, 1], [1, 0]]}

steps:
  - id: G.reflections
    rule: reflections
    lattice: G.L

  - id: E8-G.reflections
    rule: reflections
    lattice: E8-G.L

  - id: E.reflections
    rule: reflections
    lattice: E.L

  - id: H.reflections
    rule: reflections
    lattice: H.L

conclusions: [G.reflections, E8-G.reflections, E.reflections, H.reflections]
