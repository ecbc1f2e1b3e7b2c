# Written by `certgen paper` as `theorem-7.1.yaml`. Running it again replaces any edits.
format: 1
statement: theorem-7.1
title: Indefinite selfdual lattices

lattices:
  E0.L: {ring: eisenstein, gram: [], plane: [[0, 1], [1, 0]]}
  I_1_1-E: {ring: eisenstein, gram: [[1, 0], [0, -1]]}
  E.L: {ring: eisenstein, gram: [[1]], plane: [[0, 1], [1, 0]]}
  I_2_1-E:
    ring: eisenstein
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, -1]
  E2.L: {ring: eisenstein, gram: [[1, 0], [0, 1]], plane: [[0, 1], [1, 0]]}
  I_3_1-E:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, 1, 0]
      - [0, 0, 0, -1]
  E3.L:
    ring: eisenstein
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, 1]
    plane: [[0, 1], [1, 0]]
  I_4_1-E:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0]
      - [0, 0, 1, 0, 0]
      - [0, 0, 0, 1, 0]
      - [0, 0, 0, 0, -1]
  Coxeter-Todd.L:
    ring: eisenstein
    gram:
      - [3, 1+2w, 0, 0, 0, 1]
      - [-1-2w, 2, -1, 0, 0, 0]
      - [0, -1, 2, -1, 0, 0]
      - [0, 0, -1, 2, -1, 0]
      - [0, 0, 0, -1, 2, 0]
      - [1, 0, 0, 0, 0, 2]
    plane: [[0, 1], [1, 0]]
  I_7_1-E:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0, 0, 0]
      - [0, 0, 0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, 0, 0, -1]
  H0.L: {ring: hurwitz, gram: [], plane: [[0, 1], [1, 0]]}
  I_1_1-H: {ring: hurwitz, gram: [[1, 0], [0, -1]]}
  H.L: {ring: hurwitz, gram: [[1]], plane: [[0, 1], [1, 0]]}
  I_2_1-H:
    ring: hurwitz
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, -1]
  H2.L: {ring: hurwitz, gram: [[1, 0], [0, 1]], plane: [[0, 1], [1, 0]]}
  I_3_1-H:
    ring: hurwitz
    gram:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, 1, 0]
      - [0, 0, 0, -1]
  Barnes-Wall.L:
    ring: hurwitz
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
    plane: [[0, 1], [1, 0]]
  I_5_1-H:
    ring: hurwitz
    gram:
      - [1, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, -1]
  E6.L:
    ring: eisenstein
    gram:
      - [1, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, 1]
    plane: [[0, 1], [1, 0]]
  Coxeter-Todd.target:
    ring: eisenstein
    gram:
      - [3, 1+2w, 0, 0, 0, 1, 0, 0]
      - [-1-2w, 2, -1, 0, 0, 0, 0, 0]
      - [0, -1, 2, -1, 0, 0, 0, 0]
      - [0, 0, -1, 2, -1, 0, 0, 0]
      - [0, 0, 0, -1, 2, 0, 0, 0]
      - [1, 0, 0, 0, 0, 2, 0, 0]
      - [0, 0, 0, 0, 0, 0, 0, 1]
      - [0, 0, 0, 0, 0, 0, 1, 0]
  H4.L:
    ring: hurwitz
    gram:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, 1, 0]
      - [0, 0, 0, 1]
    plane: [[0, 1], [1, 0]]
  Barnes-Wall.target:
    ring: hurwitz
    gram:
      - [2, 1+i, 0, 1, 0, 0]
      - [1-i, 2, -1, 0, 0, 0]
      - [0, -1, 2, 0, 0, 0]
      - [1, 0, 0, 2, 0, 0]
      - [0, 0, 0, 0, 0, 1]
      - [0, 0, 0, 0, 1, 0]
  odd-plane.L: {ring: gaussian, gram: [], plane: [[1, 1], [1, 0]]}
  I_1_1-G: {ring: gaussian, gram: [[1, 0], [0, -1]]}
  G.L: {ring: gaussian, gram: [[1]], plane: [[0, 1], [1, 0]]}
  I_2_1-G:
    ring: gaussian
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, -1]
  G0.L: {ring: gaussian, gram: [], plane: [[0, 1], [1, 0]]}
  even-neighbour-2: {ring: gaussian, gram: [[0, -i], [i, -2]]}
  E8-G.L:
    ring: gaussian
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
    plane: [[0, 1], [1, 0]]
  even-neighbour-6:
    ring: gaussian
    gram:
      - [2, i, 0, 0, 0, 1+i]
      - [-i, 2, 1-i, 0, 0, 0]
      - [0, 1+i, 2, -1, 0, 0]
      - [0, 0, -1, 2, -1, 0]
      - [0, 0, 0, -1, 2, -1]
      - [1-i, 0, 0, 0, -1, 0]

steps:
  - id: E0.isometry
    rule: isometry
    source: E0.L
    target: I_1_1-E
    matrix: [[1+w, 1], [-1, 1+w]]

  - id: E.isometry
    rule: isometry
    source: E.L
    target: I_2_1-E
    matrix:
      - [1, 0, 0]
      - [0, 1+w, 1]
      - [0, -1, 1+w]

  - id: E2.isometry
    rule: isometry
    source: E2.L
    target: I_3_1-E
    matrix:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, 1+w, 1]
      - [0, 0, -1, 1+w]

  - id: E3.isometry
    rule: isometry
    source: E3.L
    target: I_4_1-E
    matrix:
      - [1, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0]
      - [0, 0, 1, 0, 0]
      - [0, 0, 0, 1+w, 1]
      - [0, 0, 0, -1, 1+w]

  - id: Coxeter-Todd.isometry
    rule: isometry
    source: Coxeter-Todd.L
    target: I_7_1-E
    matrix:
      - [-w, 2+w, -2-2w, 1+2w, -w, 1+w, 2+w, -1]
      - [w, -2-w, 2+2w, -2-3w, 2+3w, -1-w, -2-w, 2]
      - [-1-2w, 2, -3-2w, 4+3w, -3-2w, 1, 2-w, -1+w]
      - [-2-w, -1-2w, 2w, 1-2w, -1+w, -1-2w, -1-2w, 2+2w]
      - [-1+2w, -4-2w, 4+4w, -3-5w, 3+4w, -3-w, -4-w, 3]
      - [-2, -2-2w, 3+3w, -3-4w, 2+3w, -2-w, -3-w, 2]
      - [4+5w, -3+5w, 7-3w, -10-w, 8+w, -1+3w, -1+7w, -2-7w]
      - [-3+4w, -10-6w, 11+11w, -9-14w, 7+11w, -6-3w, -11-4w, 8]

  - id: H0.isometry
    rule: isometry
    source: H0.L
    target: I_1_1-H
    matrix: [[(1+i+j+k)/2, 1], [-1, (1+i+j+k)/2]]

  - id: H.isometry
    rule: isometry
    source: H.L
    target: I_2_1-H
    matrix:
      - [1, 0, 0]
      - [0, (1+i+j+k)/2, 1]
      - [0, -1, (1+i+j+k)/2]

  - id: H2.isometry
    rule: isometry
    source: H2.L
    target: I_3_1-H
    matrix:
      - [1, 0, 0, 0]
      - [0, 1, 0, 0]
      - [0, 0, (1+i+j+k)/2, 1]
      - [0, 0, -1, (1+i+j+k)/2]

  - id: Barnes-Wall.isometry
    rule: isometry
    source: Barnes-Wall.L
    target: I_5_1-H
    matrix:
      - [(17-11i-7j-5k)/2, (23+7i-j+5k)/2, (-15+3i-7j-k)/2, -6i-j-5k, 12-4i+3k, -5+2j-k]
      - [-4+3i+3j-6k, (-9+i-11j-13k)/2, 2-4i+3j+4k, -1+3i+5j, -2+4i-j-8k, 2+j+4k]
      - [-6-9i-8j-3k, (15-23i-11j+3k)/2, -4+7i+2j+5k, -8+i-4j-5k, (1-29i-7j-7k)/2, -1+6i+3j-k]
      - [(9-19i+9j+27k)/2, 6-4i+18j+3k, 3+6i-10j-3k, -7i-7j+6k, -1-6i+14j+12k, (-7+3i-13j-9k)/2]
      - [-2+36i-6j+59k, (-95+5i+73j+97k)/2, 30+9i+4j-40k, 30+15i-25j+23k, -47+23i-5j+58k, 17-14i-13j-23k]
      - [-50+52i-16j+7k, -72-19i-31j+17k, (61-5i+89j-13k)/2, 8+50i-j+7k, -66+20i-46j-11k, 36-3i+7j-2k]

  - id: E6.isometry
    rule: isometry
    source: E6.L
    target: Coxeter-Todd.target
    matrix:
      - [w, -w, 1, 1+2w, -2-w, -1-w, -4-3w, 0]
      - [-1-w, 1+w, 2+2w, -2+w, -1-2w, 1, -1-5w, 1]
      - [-1, 1, 1+2w, -2, -3w, 1-w, 3-3w, w]
      - [-1-w, 1+w, 1, w, 1, 1+w, 0, -w]
      - [0, -w, w, -1, -2w, -w, 2-2w, w]
      - [-w, w, 0, 0, w, w, w, 1]
      - [-1, 2, -2-w, -2w, 3, 2, 6+5w, -3-w]
      - [1-w, -1+w, 3+w, 1+2w, -3+w, -2+w, -8-4w, 3]

  - id: H4.isometry
    rule: isometry
    source: H4.L
    target: Barnes-Wall.target
    matrix:
      - [3+i, -1-i-j+2k, -2+3i+2j+k, 1+2i-2j-5k, (-3-27i+3j-33k)/2, 1+i+k]
      - [(5-3i+3j-3k)/2, -1+i+2j+k, 3+2i+j-2k, 3-4j+k, -14+5i-15j-7k, 1+j]
      - [(-5-3i+5j-k)/2, (1+5i-j-3k)/2, (-1-5i-j-7k)/2, 3-3i+3j+2k, 9-2i-11j+16k, -1+j-k]
      - [(-3+5i+j+5k)/2, -i-2j-k, -3-2i+j+2k, (-1+5i+9j-k)/2, (31-5i+23j-7k)/2, (-3+i-j+k)/2]
      - [-5-2j+k, 2-j-4k, -1-6i-3j+k, (-7-3i+13j+9k)/2, (39+27i+25j+45k)/2, -2-i-j-k]
      - [12+4i-3k, -2-4i+j+8k, (1+29i+7j+7k)/2, -1+6i-14j-12k, (-103-47i+15j-111k)/2, (9+5i-j+5k)/2]

  - id: odd-plane.isometry
    rule: isometry
    source: odd-plane.L
    target: I_1_1-G
    matrix: [[-1, -1], [0, -1]]

  - id: G.isometry
    rule: isometry
    source: G.L
    target: I_2_1-G
    matrix:
      - [-1, -1, 0]
      - [-1, 0, 1]
      - [-1, -1, 1]

  - id: G0.isometry
    rule: isometry
    source: G0.L
    target: even-neighbour-2
    matrix: [[1, 1], [i, 0]]

  - id: E8-G.isometry
    rule: isometry
    source: E8-G.L
    target: even-neighbour-6
    matrix:
      - [0, 0, 0, -i, 0, 0]
      - [-1, 0, 0, 1, 0, 0]
      - [0, -i, 0, -1-i, 0, 0]
      - [0, 0, -i, -1-i, 0, 0]
      - [0, 0, 0, -1-i, -1, 0]
      - [0, 0, i, -1-i, -1, 1]

conclusions:
  [E0.isometry, E.isometry, E2.isometry, E3.isometry, Coxeter-Todd.isometry, H0.isometry,
   H.isometry, H2.isometry, Barnes-Wall.isometry, E6.isometry, H4.isometry, odd-plane.isometry,
   G.isometry, G0.isometry, E8-G.isometry]
