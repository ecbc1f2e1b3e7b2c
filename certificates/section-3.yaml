# Written by `certgen paper` as `section-3.yaml`. Running it again replaces any edits.
format: 1
statement: section-3
title: The definite lattices

lattices:
  G: {ring: gaussian, gram: [[1]]}
  sqrt2-G: {ring: gaussian, gram: [[2]]}
  D4-G: {ring: gaussian, gram: [[2, 1-i], [1+i, 2]]}
  D6-G:
    ring: gaussian
    gram:
      - [2, 1-i, 0]
      - [1+i, 2, -1]
      - [0, -1, 2]
  E8-G:
    ring: gaussian
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
  E: {ring: eisenstein, gram: [[1]]}
  E2: {ring: eisenstein, gram: [[1, 0], [0, 1]]}
  E3:
    ring: eisenstein
    gram:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, 1]
  D3-theta:
    ring: eisenstein
    gram:
      - [2, -w, 1+w]
      - [1+w, 2, -1]
      - [-w, -1, 2]
  Coxeter-Todd:
    ring: eisenstein
    gram:
      - [3, 1+2w, 0, 0, 0, 1]
      - [-1-2w, 2, -1, 0, 0, 0]
      - [0, -1, 2, -1, 0, 0]
      - [0, 0, -1, 2, -1, 0]
      - [0, 0, 0, -1, 2, 0]
      - [1, 0, 0, 0, 0, 2]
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
  H: {ring: hurwitz, gram: [[1]]}
  sqrt2-H: {ring: hurwitz, gram: [[2]]}
  H2: {ring: hurwitz, gram: [[1, 0], [0, 1]]}
  E8-H: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]]}
  Barnes-Wall:
    ring: hurwitz
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
  I_5_1-H:
    ring: hurwitz
    gram:
      - [1, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0]
      - [0, 0, 1, 0, 0, 0]
      - [0, 0, 0, 1, 0, 0]
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 0, 0, 0, -1]
  Barnes-Wall.L:
    ring: hurwitz
    gram:
      - [2, 1+i, 0, 1]
      - [1-i, 2, -1, 0]
      - [0, -1, 2, 0]
      - [1, 0, 0, 2]
    plane: [[0, 1], [1, 0]]
  G2: {ring: gaussian, gram: [[1, 0], [0, 1]]}

steps:
  - id: G.coordinates
    rule: coordinates
    lattice: G
    basis: [[-i]]

  - id: G.short-vectors
    rule: short-vectors
    lattice: G

  - id: G.generators
    rule: word
    lattice: G
    group: Reflec
    reflections: {r1: {root: [1], unit: -i}}

  - id: G.automorphisms
    rule: finite-group
    from: [G.generators]
    generators: [r1]
    order: 4

  - id: sqrt2-G.coordinates
    rule: coordinates
    lattice: sqrt2-G
    congruences: [{coefficients: [1], modulus: 1+i}]
    basis: [[-1-i]]

  - id: sqrt2-G.short-vectors
    rule: short-vectors
    lattice: sqrt2-G

  - id: sqrt2-G.generators
    rule: word
    lattice: sqrt2-G
    group: Reflec
    reflections: {r1: {root: [1], unit: -i}}

  - id: sqrt2-G.automorphisms
    rule: finite-group
    from: [sqrt2-G.generators]
    generators: [r1]
    order: 4

  - id: D4-G.coordinates
    rule: coordinates
    lattice: D4-G
    congruences: [{coefficients: [1, 1], modulus: 1+i}]
    basis: [[1-i, 0], [-i, -i]]

  - id: D4-G.short-vectors
    rule: short-vectors
    lattice: D4-G

  - id: D4-G.generators
    rule: word
    lattice: D4-G
    group: Reflec
    reflections: {r1: {root: [1, -1-i], unit: i}, r2: {root: [0, 1], unit: i}}

  - id: D4-G.automorphisms
    rule: finite-group
    from: [D4-G.generators]
    generators: [r1, r2]
    order: 96

  - id: D6-G.coordinates
    rule: coordinates
    lattice: D6-G
    congruences: [{coefficients: [1, 1, 1], modulus: 1+i}]
    basis:
      - [1-i, 0, 0]
      - [-i, 0, -i]
      - [0, i, i]

  - id: D6-G.short-vectors
    rule: short-vectors
    lattice: D6-G

  - id: D6-G.generators
    rule: word
    lattice: D6-G
    group: Reflec
    reflections:
      r1: {root: [1, -1-i, -1-i], unit: i}
      r2: {root: [0, 0, 1], unit: -1}
      r3: {root: [1, 0, 0], unit: -i}
      r4: {root: [0, 1, 0], unit: -1}

  - id: D6-G.automorphisms
    rule: finite-group
    from: [D6-G.generators]
    generators: [r1, r2, r3, r4]
    order: 384

  - id: E8-G.coordinates
    rule: coordinates
    lattice: E8-G
    divisor: 1+i
    congruences:
      - {coefficients: [1, -1, 0, 0], modulus: 1+i}
      - {coefficients: [0, 1, -1, 0], modulus: 1+i}
      - {coefficients: [0, 0, 1, -1], modulus: 1+i}
      - {coefficients: [1, 1, 1, 1], modulus: 2}
    basis:
      - [-2i, 0, 0, 0]
      - [1-i, -1-i, 0, 0]
      - [0, 1+i, -1-i, 0]
      - [-i, 1, 1, -i]

  - id: E8-G.short-vectors
    rule: short-vectors
    lattice: E8-G

  - id: E8-G.generators
    rule: word
    lattice: E8-G
    group: Reflec
    reflections:
      r1: {root: [3, -2+2i, -1+i, -2], unit: -1}
      r2: {root: [1+i, -1, 0, -1-i], unit: -1}
      r3: {root: [2+i, -2+i, -1+i, -1-i], unit: -1}
      r4: {root: [0, 0, 1, 0], unit: -1}
      r5: {root: [0, 0, 0, 1], unit: -1}

  - id: E8-G.automorphisms
    rule: finite-group
    from: [E8-G.generators]
    generators: [r1, r2, r3, r4, r5]
    order: 46080

  - id: E.coordinates
    rule: coordinates
    lattice: E
    basis: [[1]]

  - id: E.short-vectors
    rule: short-vectors
    lattice: E

  - id: E.generators
    rule: word
    lattice: E
    group: Reflec
    reflections: {r1: {root: [1], unit: 1+w}}

  - id: E.automorphisms
    rule: finite-group
    from: [E.generators]
    generators: [r1]
    order: 6

  - id: E2.coordinates
    rule: coordinates
    lattice: E2
    basis: [[1, 0], [0, 1]]

  - id: E2.short-vectors
    rule: short-vectors
    lattice: E2

  - id: E2.generators
    rule: word
    lattice: E2
    group: Reflec
    reflections:
      r1: {root: [0, 1], unit: 1+w}
      r2: {root: [1, 0], unit: 1+w}
      r3: {root: [1, 1], unit: -1}

  - id: E2.automorphisms
    rule: finite-group
    from: [E2.generators]
    generators: [r1, r2, r3]
    order: 72

  - id: E3.coordinates
    rule: coordinates
    lattice: E3
    basis:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, 1]

  - id: E3.short-vectors
    rule: short-vectors
    lattice: E3

  - id: E3.generators
    rule: word
    lattice: E3
    group: Reflec
    reflections:
      r1: {root: [0, 0, 1], unit: 1+w}
      r2: {root: [0, 1, 0], unit: 1+w}
      r3: {root: [0, 1, 1], unit: -1}
      r4: {root: [1, 0, 0], unit: 1+w}
      r5: {root: [1, 1, 0], unit: -1}

  - id: E3.automorphisms
    rule: finite-group
    from: [E3.generators]
    generators: [r1, r2, r3, r4, r5]
    order: 1296

  - id: D3-theta.coordinates
    rule: coordinates
    lattice: D3-theta
    congruences: [{coefficients: [1, 1, 1], modulus: 1+2w}]
    basis:
      - [0, 1, 1+w]
      - [0, 1, -w]
      - [-1, 0, w]

  - id: D3-theta.short-vectors
    rule: short-vectors
    lattice: D3-theta

  - id: D3-theta.generators
    rule: word
    lattice: D3-theta
    group: Reflec
    reflections:
      r1: {root: [1, -1, -1+w], unit: w}
      r2: {root: [0, w, -1], unit: -1-w}
      r3: {root: [0, 0, 1], unit: -1}

  - id: D3-theta.automorphisms
    rule: finite-group
    from: [D3-theta.generators]
    generators: [r1, r2, r3]
    order: 1296

  - id: Coxeter-Todd.coordinates
    rule: coordinates
    lattice: Coxeter-Todd
    divisor: 1+2w
    congruences:
      - {coefficients: [1, -1, 0, 0, 0, 0], modulus: 1+2w}
      - {coefficients: [0, 1, -1, 0, 0, 0], modulus: 1+2w}
      - {coefficients: [0, 0, 1, -1, 0, 0], modulus: 1+2w}
      - {coefficients: [0, 0, 0, 1, -1, 0], modulus: 1+2w}
      - {coefficients: [0, 0, 0, 0, 1, -1], modulus: 1+2w}
      - {coefficients: [1, 1, 1, 1, 1, 1], modulus: 3}
    basis:
      - [3, 0, 0, 0, 0, 0]
      - [1+2w, -1-2w, 0, 0, 0, 0]
      - [0, 1+2w, -1-2w, 0, 0, 0]
      - [0, 0, 1+2w, -1-2w, 0, 0]
      - [0, 0, 0, 1+2w, -1-2w, 0]
      - [1, 1, 1, 1, 1, 1]

  - id: Coxeter-Todd.short-vectors
    rule: short-vectors
    lattice: Coxeter-Todd

  - id: Coxeter-Todd.generators
    rule: word
    lattice: Coxeter-Todd
    group: Reflec
    reflections:
      r1: {root: [2+3w, -3+w, -2+w, -1+w, w, -1-2w], unit: -1}
      r2: {root: [3+2w, -1+3w, -1+2w, -1+w, -1, -2-w], unit: -1}
      r3: {root: [0, 0, 0, 0, 1, 0], unit: -1}
      r4: {root: [0, 0, 0, 1, 0, 0], unit: -1}
      r5: {root: [0, 0, 1, 0, 0, 0], unit: -1}
      r6: {root: [0, 0, 0, 0, 0, 1], unit: -1}

  - id: Coxeter-Todd.automorphisms
    rule: finite-group
    from: [Coxeter-Todd.generators]
    generators: [r1, r2, r3, r4, r5, r6]
    order: 39191040

  - id: Coxeter-Todd.spanning-roots
    rule: spanning-roots
    lattice: Coxeter-Todd
    roots:
      - [0, -1, 0, 0, 0, 0]
      - [0, 0, -1, 0, 0, 0]
      - [0, 0, 0, -1, 0, 0]
      - [0, 0, 0, 0, -1, 0]
      - [0, 0, 0, 0, 0, -1]
      - [-1, -w, 0, 0, 0, 0]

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

  - id: H.coordinates
    rule: coordinates
    lattice: H
    basis: [[1]]

  - id: H.short-vectors
    rule: short-vectors
    lattice: H

  - id: H.generators
    rule: word
    lattice: H
    group: Reflec
    reflections: {r1: {root: [1], unit: (1+i+j+k)/2}, r2: {root: [1], unit: (1-i+j+k)/2}}

  - id: H.automorphisms
    rule: finite-group
    from: [H.generators]
    generators: [r1, r2]
    order: 24

  - id: sqrt2-H.coordinates
    rule: coordinates
    lattice: sqrt2-H
    congruences: [{coefficients: [1], modulus: 1+i}]
    basis: [[1-i]]

  - id: sqrt2-H.short-vectors
    rule: short-vectors
    lattice: sqrt2-H

  - id: sqrt2-H.generators
    rule: word
    lattice: sqrt2-H
    group: Reflec
    reflections: {r1: {root: [1], unit: (1+i+j+k)/2}, r2: {root: [1], unit: (1-i+j+k)/2}}

  - id: sqrt2-H.automorphisms
    rule: finite-group
    from: [sqrt2-H.generators]
    generators: [r1, r2]
    order: 24

  - id: H2.coordinates
    rule: coordinates
    lattice: H2
    basis: [[1, 0], [0, 1]]

  - id: H2.short-vectors
    rule: short-vectors
    lattice: H2

  - id: H2.generators
    rule: word
    lattice: H2
    group: Reflec
    reflections:
      r1: {root: [0, 1], unit: (1+i+j+k)/2}
      r2: {root: [0, 1], unit: (1-i+j+k)/2}
      r3: {root: [1, 0], unit: (1+i+j+k)/2}
      r4: {root: [1, 0], unit: (1-i+j+k)/2}
      r5: {root: [1, 1], unit: -1}

  - id: H2.automorphisms
    rule: finite-group
    from: [H2.generators]
    generators: [r1, r2, r3, r4, r5]
    order: 1152

  - id: E8-H.coordinates
    rule: coordinates
    lattice: E8-H
    congruences: [{coefficients: [1, 1], modulus: 1+i}]
    basis: [[1-i, 0], [-i, -i]]

  - id: E8-H.short-vectors
    rule: short-vectors
    lattice: E8-H

  - id: E8-H.generators
    rule: word
    lattice: E8-H
    group: Reflec
    reflections:
      r1: {root: [1, -1-i], unit: i}
      r2: {root: [1, -1-i], unit: k}
      r3: {root: [0, 1], unit: i}

  - id: E8-H.automorphisms
    rule: finite-group
    from: [E8-H.generators]
    generators: [r1, r2, r3]
    order: 1920

  - id: Barnes-Wall.coordinates
    rule: coordinates
    lattice: Barnes-Wall
    divisor: 1+i
    congruences:
      - {coefficients: [1, -1, 0, 0], modulus: 1+i}
      - {coefficients: [0, 1, -1, 0], modulus: 1+i}
      - {coefficients: [0, 0, 1, -1], modulus: 1+i}
      - {coefficients: [1, 1, 1, 1], modulus: 2}
    basis:
      - [2, 0, 0, 0]
      - [1+i, 1-i, 0, 0]
      - [0, -1+i, 1-i, 0]
      - [1, i, i, 1]

  - id: Barnes-Wall.spanning-roots
    rule: spanning-roots
    lattice: Barnes-Wall
    roots:
      - [-1, 0, 0, 0]
      - [0, -1, 0, 0]
      - [0, 0, -1, 0]
      - [0, 0, 0, -1]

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

  # Each vector of norm 3 is a unit multiple of one of these roots.
  - id: D3-theta.triflections
    rule: word
    lattice: D3-theta
    group: Reflec
    reflections:
      r1: {root: [1, 0, -1], unit: w}
      r2: {root: [1, -w, 0], unit: w}
      r3: {root: [1, -1, 0], unit: w}
      r4: {root: [w, 0, -1], unit: w}
      r5: {root: [0, 1, -w], unit: w}
      r6: {root: [0, w, -1], unit: w}
      r7: {root: [1, w, w], unit: w}
      r8: {root: [w, 1, 1], unit: w}
      r9: {root: [1+w, -w, -1], unit: w}
      r10: {root: [1, -1, -1+w], unit: w}
      r11: {root: [1-w, -1, w], unit: w}
      r12: {root: [w, 1-w, -w], unit: w}
    words:
      t1: [r1]
      t2: [r2]
      t3: [r3]
      t4: [r4]
      t5: [r5]
      t6: [r6]
      t7: [r7]
      t8: [r8]
      t9: [r9]
      t10: [r10]
      t11: [r11]
      t12: [r12]
    equals:
      t1:
        - [0, w, -w]
        - [0, 1, 0]
        - [1, -w, 1+w]
      t2:
        - [0, -1, 0]
        - [w, 1+w, 0]
        - [0, 0, 1]
      t3:
        - [1+w, 1, -1]
        - [-w, 0, 1]
        - [0, 0, 1]
      t4:
        - [1+w, 0, w]
        - [0, 1, 0]
        - [-1, 0, 0]
      t5:
        - [1, 0, 0]
        - [-1, 1+w, -1-w]
        - [w, 1+w, 0]
      t6:
        - [1, 0, 0]
        - [0, 0, 1+w]
        - [0, -1-w, 1+w]
      t7:
        - [1+w, 1+w, 0]
        - [-1-w, 0, 0]
        - [-1-w, -1, 1]
      t8:
        - [0, 0, -1-w]
        - [1+w, 1, w]
        - [1+w, 0, 1+w]
      t9:
        - [1, -1-w, 1+w]
        - [0, 1+w, -w]
        - [0, 1, 0]
      t10:
        - [1, 0, 1]
        - [0, 1, -1]
        - [0, 0, w]
      t11:
        - [w, 0, 0]
        - [1, 1, 0]
        - [-w, 0, 1]
      t12:
        - [1, -w, 0]
        - [0, w, 0]
        - [0, w, 1]

  - id: G2.generators
    rule: word
    lattice: G2
    group: Reflec
    reflections:
      r1: {root: [0, 1], unit: -i}
      r2: {root: [1, 0], unit: -i}
      r3: {root: [1, 1], unit: -1}

  - id: G2.automorphisms
    rule: finite-group
    from: [G2.generators]
    generators: [r1, r2, r3]
    order: 32

  - id: Gn.monomial
    rule: monomial
    from: [G.automorphisms, G2.automorphisms]
    ring: gaussian

  - id: En.monomial
    rule: monomial
    from: [E.automorphisms, E2.automorphisms]
    ring: eisenstein

  - id: Hn.monomial
    rule: monomial
    from: [H.automorphisms, H2.automorphisms]
    ring: hurwitz

conclusions:
  [G.coordinates, G.short-vectors, G.automorphisms, corollary-6.3/G.covering-radius,
   sqrt2-G.coordinates, sqrt2-G.short-vectors, sqrt2-G.automorphisms,
   corollary-6.3/sqrt2-G.covering-radius, D4-G.coordinates, D4-G.short-vectors, D4-G.automorphisms,
   corollary-6.3/D4-G.covering-radius, D6-G.coordinates, D6-G.short-vectors, D6-G.automorphisms,
   corollary-6.3/D6-G.covering-radius, E8-G.coordinates, E8-G.short-vectors, E8-G.automorphisms,
   corollary-6.3/E8-G.covering-radius, E.coordinates, E.short-vectors, E.automorphisms,
   corollary-6.3/E.covering-radius, E2.coordinates, E2.short-vectors, E2.automorphisms,
   corollary-6.3/E2.covering-radius, E3.coordinates, E3.short-vectors, E3.automorphisms,
   corollary-6.3/E3.covering-radius, D3-theta.coordinates, D3-theta.short-vectors,
   D3-theta.automorphisms, corollary-6.3/D3-theta.covering-radius, Coxeter-Todd.coordinates,
   Coxeter-Todd.short-vectors, Coxeter-Todd.automorphisms, Coxeter-Todd.spanning-roots,
   Coxeter-Todd.isometry, H.coordinates, H.short-vectors, H.automorphisms,
   corollary-6.3/H.covering-radius, sqrt2-H.coordinates, sqrt2-H.short-vectors,
   sqrt2-H.automorphisms, corollary-6.3/sqrt2-H.covering-radius, H2.coordinates, H2.short-vectors,
   H2.automorphisms, corollary-6.3/H2.covering-radius, E8-H.coordinates, E8-H.short-vectors,
   E8-H.automorphisms, corollary-6.3/E8-H.covering-radius, Barnes-Wall.coordinates,
   theorem-3.1/Barnes-Wall.short-vectors, theorem-3.1/Barnes-Wall.automorphisms,
   Barnes-Wall.spanning-roots, Barnes-Wall.isometry, D3-theta.triflections, Gn.monomial,
   En.monomial, Hn.monomial]
