# Written by `certgen paper` as `theorem-8.4.yaml`. Running it again replaces any edits.
format: 1
statement: theorem-8.4
title: The groups are new

lattices:
  E2: {ring: eisenstein, gram: [[1, 0], [0, 1]]}
  E2.L: {ring: eisenstein, gram: [[1, 0], [0, 1]], plane: [[0, 1], [1, 0]]}

steps:
  - id: eisenstein
    rule: not-deligne-mostow
    from: [lemma-8.2/eisenstein]
    dimension: 4

  - id: even-gaussian
    rule: not-deligne-mostow
    from: [lemma-8.2/even-gaussian]
    dimension: 4

  - id: table
    rule: deligne-mostow
    tuples:
      - {weights: [1/3, 1/3, 1/3, 1/3, 2/3], orders: [6], cocompact: false}
      - {weights: [1/4, 1/4, 1/4, 1/2, 3/4], orders: [4], cocompact: false}
      - {weights: [1/4, 1/4, 1/2, 1/2, 1/2], orders: [4], cocompact: false}
      - {weights: [2/5, 2/5, 2/5, 2/5, 2/5], orders: [10], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 2/3, 5/6], orders: [3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/3, 1/2, 5/6], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/3, 2/3, 2/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/2, 1/2, 2/3], orders: [3, 6], cocompact: false}
      - {weights: [1/6, 1/3, 1/3, 1/3, 5/6], orders: [2, 6], cocompact: false}
      - {weights: [1/6, 1/3, 1/3, 1/2, 2/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/3, 1/2, 1/2, 1/2], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/3, 1/3, 1/3, 1/2, 1/2], orders: [6], cocompact: false}
      - {weights: [1/8, 3/8, 3/8, 3/8, 3/4], orders: [2, 8], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 5/8, 5/8], orders: [4, 8], cocompact: true}
      - {weights: [3/8, 3/8, 3/8, 3/8, 1/2], orders: [8], cocompact: true}
      - {weights: [2/9, 4/9, 4/9, 4/9, 4/9], orders: [3, 18], cocompact: true}
      - {weights: [1/10, 2/5, 2/5, 2/5, 7/10], orders: [2, 5, 10], cocompact: true}
      - {weights: [1/5, 3/10, 3/10, 3/10, 9/10], orders: [2, 5], cocompact: true}
      - {weights: [1/5, 3/10, 3/10, 3/5, 3/5], orders: [2, 5, 10], cocompact: true}
      - {weights: [3/10, 3/10, 3/10, 3/10, 4/5], orders: [5], cocompact: true}
      - {weights: [3/10, 3/10, 3/10, 1/2, 3/5], orders: [5, 10], cocompact: true}
      - {weights: [1/12, 5/12, 5/12, 5/12, 2/3], orders: [2, 4, 12], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 7/12, 11/12], orders: [3, 4], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 3/4, 3/4], orders: [3, 12], cocompact: true}
      - {weights: [1/6, 1/6, 1/3, 7/12, 3/4], orders: [2, 3, 4, 12], cocompact: true}
      - {weights: [1/6, 1/6, 1/2, 7/12, 7/12], orders: [3, 4], cocompact: true}
      - {weights: [1/6, 1/3, 1/3, 7/12, 7/12], orders: [2, 4, 6, 12], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 5/12, 5/6], orders: [3, 4], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 7/12, 2/3], orders: [4, 6, 12], cocompact: true}
      - {weights: [1/4, 1/4, 5/12, 5/12, 2/3], orders: [3, 4, 12], cocompact: true}
      - {weights: [1/4, 1/4, 5/12, 1/2, 7/12], orders: [3, 4, 6, 12], cocompact: false}
      - {weights: [1/4, 5/12, 5/12, 5/12, 1/2], orders: [3, 4, 12], cocompact: true}
      - {weights: [1/3, 1/3, 1/3, 5/12, 7/12], orders: [4, 6, 12], cocompact: false}
      - {weights: [1/3, 1/3, 5/12, 5/12, 1/2], orders: [4, 6, 12], cocompact: true}
      - {weights: [1/3, 5/12, 5/12, 5/12, 5/12], orders: [4, 12], cocompact: true}
      - {weights: [1/7, 5/14, 5/14, 5/14, 11/14], orders: [2, 7, 14], cocompact: true}
      - {weights: [5/14, 5/14, 5/14, 5/14, 4/7], orders: [7, 14], cocompact: true}
      - {weights: [4/15, 2/5, 2/5, 2/5, 8/15], orders: [3, 5, 10, 15], cocompact: true}
      - {weights: [1/18, 4/9, 4/9, 4/9, 11/18], orders: [2, 3, 18], cocompact: true}
      - {weights: [1/9, 7/18, 7/18, 7/18, 13/18], orders: [2, 6, 9], cocompact: true}
      - {weights: [1/9, 7/18, 7/18, 5/9, 5/9], orders: [2, 3, 9, 18], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 13/18, 7/9], orders: [3, 9, 18], cocompact: true}
      - {weights: [5/18, 7/18, 7/18, 7/18, 5/9], orders: [3, 6, 9, 18], cocompact: true}
      - {weights: [7/18, 7/18, 7/18, 7/18, 4/9], orders: [6, 9], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 11/20, 7/10], orders: [4, 5, 20], cocompact: true}
      - {weights: [3/10, 3/10, 3/10, 9/20, 13/20], orders: [4, 5, 20], cocompact: true}
      - {weights: [3/10, 3/10, 9/20, 9/20, 1/2], orders: [4, 5, 20], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 17/24, 19/24], orders: [3, 8, 24], cocompact: true}
      - {weights: [7/24, 3/8, 3/8, 3/8, 7/12], orders: [3, 8, 24], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 19/30, 13/15], orders: [3, 5], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 11/15, 23/30], orders: [3, 10, 15], cocompact: true}
      - {weights: [3/10, 3/10, 3/10, 11/30, 11/15], orders: [3, 5], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 29/42, 17/21], orders: [3, 7, 42], cocompact: true}
      - {weights: [13/42, 5/14, 5/14, 5/14, 13/21], orders: [3, 7, 14, 42], cocompact: true}
      - {weights: [1/3, 1/3, 1/3, 1/3, 1/3, 1/3], orders: [6], cocompact: false}
      - {weights: [1/4, 1/4, 1/4, 1/4, 1/4, 3/4], orders: [4], cocompact: false}
      - {weights: [1/4, 1/4, 1/4, 1/4, 1/2, 1/2], orders: [4], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/2, 5/6], orders: [3], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 2/3, 2/3], orders: [3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/3, 1/3, 5/6], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/3, 1/2, 2/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/2, 1/2, 1/2], orders: [3], cocompact: false}
      - {weights: [1/6, 1/6, 1/3, 1/3, 1/3, 2/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/3, 1/3, 1/2, 1/2], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/3, 1/3, 1/3, 1/3, 1/2], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/8, 3/8, 3/8, 3/8, 3/8, 3/8], orders: [2, 8], cocompact: true}
      - {weights: [1/5, 3/10, 3/10, 3/10, 3/10, 3/5], orders: [2, 5, 10], cocompact: true}
      - {weights: [3/10, 3/10, 3/10, 3/10, 3/10, 1/2], orders: [5], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 1/6, 7/12, 3/4], orders: [3, 4, 12], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 1/3, 7/12, 7/12], orders: [2, 3, 4, 12], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 1/4, 5/12, 7/12], orders: [3, 4, 6], cocompact: false}
      - {weights: [1/4, 1/4, 1/4, 5/12, 5/12, 5/12], orders: [3, 4, 12], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 1/4, 1/4, 1/4, 1/2], orders: [4], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 5/6], orders: [2, 3], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/2, 2/3], orders: [3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/3, 1/3, 2/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/3, 1/2, 1/2], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/3, 1/3, 1/3, 1/2], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/3, 1/3, 1/3, 1/3, 1/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/5, 3/10, 3/10, 3/10, 3/10, 3/10, 3/10], orders: [2, 5], cocompact: true}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 7/12, 7/12], orders: [3, 4], cocompact: true}
      - {weights: [1/4, 1/4, 1/4, 1/4, 1/4, 1/4, 1/4, 1/4], orders: [4], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 5/6], orders: [3], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 2/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/2, 1/2], orders: [3], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 1/3, 1/2], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/3, 1/3, 1/3, 1/3], orders: [2, 3, 6], cocompact: false}
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 2/3], orders: [3, 6], cocompact: false}
      - weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 1/2]
        orders: [2, 3, 6]
        cocompact: false
      - weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 1/3, 1/3]
        orders: [2, 3, 6]
        cocompact: false
      - {weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/2], orders: [3], cocompact: false}
      - weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 1/3]
        orders: [2, 3, 6]
        cocompact: false
      - weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/3]
        orders: [2, 3]
        cocompact: false
      - weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6]
        orders: [3]
        cocompact: false

  - id: all-tuples
    rule: all-tuples
    from: [table]

  - id: E2.balls-cover-0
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

  - id: E2.descent-0
    rule: descent
    from: [E2.balls-cover-0, table-5.1/eisenstein-short-1]
    lattice: E2.L
    group: Reflec_0

  - id: E2.cusps-0
    rule: cusps
    from: [E2.descent-0]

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

  # The stabiliser of ρ's line is generated by translations t, central ones z, automorphisms a of Λ,
  # and units u on the plane. The c represent its cosets.
  - id: E2.words-0
    rule: word
    lattice: E2.L
    group: Reflec_0
    reflections:
      r1: {root: [1, 0, 0, -1], unit: 1+w}
      r2: {root: [1, 0, 0, 0], unit: -w}
      r3: {root: [w, 0, 0, 1], unit: 1+w}
      r4: {root: [0, 1, 0, -1], unit: 1+w}
      r5: {root: [0, 1, 0, 0], unit: -w}
      r6: {root: [0, w, 0, 1], unit: 1+w}
      r7: {root: [1, 0, 0, -2], unit: 1+w}
      r8: {root: [0, 0, 1+w, -1+2w], unit: -w}
      r9: {root: [0, 0, w, -1], unit: -w}
      r10: {root: [2w, -3-2w, -w, -2+4w], unit: -w}
      r11: {root: [1, 2w, -1, 3+2w], unit: 1+w}
      r12: {root: [0, 1, w, 0], unit: -w}
      r13: {root: [0, 0, 1, -w], unit: -1}
      r14: {root: [1, 0, -1, 0], unit: w}
      r15: {root: [0, 0, 1, -w], unit: 1+w}
      r16: {root: [0, 1, w, 2+w], unit: 1+w}
      r17: {root: [0, w, 1, 0], unit: -w}
      r18: {root: [0, 0, 1, -w], unit: -1-w}
      r19: {root: [0, 0, w, -1], unit: -1-w}
      r20: {root: [0, 0, 1+w, 3-2w], unit: -w}
    automorphisms:
      a3:
        - [0, -1, 0, 0]
        - [-1, 0, 0, 0]
        - [0, 0, 1, 0]
        - [0, 0, 0, 1]
      u2:
        - [1, 0, 0, 0]
        - [0, 1, 0, 0]
        - [0, 0, -1, 0]
        - [0, 0, 0, -1]
      c1:
        - [0, -1, 0, 0]
        - [-1, 0, 0, 0]
        - [0, 0, 1, 0]
        - [0, 0, 0, 1]
    words:
      t1: [r1, r2]
      t2: [r3, r2]
      t3: [r4, r5]
      t4: [r6, r5]
      z1: [r7, r1^-1, r2^-1, r1^-1]
      a1: [r5^-1]
      a2: [r2^-1]
      u1: [r8, r9, r1, r2, r1, r7^-1, r1, r2, r1, r7^-1]
      c0: []
      u2.c0:
        [r10, r11, r12, r13, r14, r15, r9^-1, r2, r16, r17, r18, r2^-1, r1^-1, r2^-1, r1^-1, r2^-1,
         r1^-1, r5^-1, r4^-1, r7, r1^-1, r2^-1, r1^-1, r19, r15^-1, r20, r8, r9]
      u2.c1:
        [r10, r11, r12, r13, r14, r15, r9^-1, r2, r16, r17, r18, r2^-1, r1^-1, r2^-1, r1^-1, r2^-1,
         r1^-1, r5^-1, r4^-1, r7, r1^-1, r2^-1, r1^-1, r19, r15^-1, r20, r8, r9]

  - id: E2.stabiliser-0
    rule: stabiliser
    from: [E2.automorphisms, E2.words-0]
    generators: [t1, t2, t3, t4, z1, a1, a2, a3, u1, u2]

  - id: E2.cosets-0
    rule: cosets
    from: [E2.words-0, E2.stabiliser-0]
    representatives: [c0, c1]
    table: {a3: [[c0, c1], [c0, c0]], u2: [[u2.c0, c1], [u2.c1, c0]]}

  - id: E2.index-0
    rule: index
    from: [E2.cusps-0, E2.cosets-0]
    homomorphisms: [{kind: spinor-norm}]
    at_least: 2
    at_most: 2
    outside:
      - - [-1, 0, 0, 0]
        - [0, -1, 0, 0]
        - [0, 0, -1, 0]
        - [0, 0, 0, -1]

  - id: E2.listed-words-0
    rule: word
    lattice: E2.L
    group: listed
    reflections:
      s1: {root: [0, 1, 0, 0], unit: -w}
      s2: {root: [0, 1, 1+w, 0], unit: -w}
      s3: {root: [0, 0, 1, 1+w], unit: -w}
      s4: {root: [1, 0, 1+w, 0], unit: -w}
      s5: {root: [1, 0, 0, 0], unit: -w}
    automorphisms:
      a3:
        - [0, -1, 0, 0]
        - [-1, 0, 0, 0]
        - [0, 0, 1, 0]
        - [0, 0, 0, 1]
      u2:
        - [1, 0, 0, 0]
        - [0, 1, 0, 0]
        - [0, 0, -1, 0]
        - [0, 0, 0, -1]
      c1:
        - [0, -1, 0, 0]
        - [-1, 0, 0, 0]
        - [0, 0, 1, 0]
        - [0, 0, 0, 1]
    words:
      t1: [s4^-1, s3, s4, s5^-1, s3, s1^-1, s2, s1^-1, s2^-1, s1, s3^-1, s1^2, s3, s2^-1, s3^-1]
      t2:
        [s4^-1, s3^-1, s4, s5, s4^-1, s3, s4, s5^-1, s3, s1^-1, s2, s1^-1, s2^-1, s1, s3^-1, s1^2,
         s3, s2^-1, s3^-1]
      t3: [s3, s2, s3^-1, s1^-1, s3, s1^-1, s2, s1^-1, s2^-1, s1, s3^-1, s1^2, s3, s2^-1, s3^-1]
      t4:
        [s3, s2^-1, s3^-1, s1, s3, s2, s3^-1, s1^-1, s3, s1^-1, s2, s1^-1, s2^-1, s1, s3^-1, s1^2,
         s3, s2^-1, s3^-1]
      z1: [s3, s1^-1, s2, s1^-1, s2^-1, s1, s3^-1, s1^2, s3, s2^-1, s3^-1]
      a1: [s2, s1^-1, s2^-1, s1^-1, s2]
      a2: [s4, s5^-1, s4^-1, s5^-1, s4]
      u1: [s3^2, s2, s1^2, s2, s1^2, s3, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      c0: []
      w10: [s3, s2^-1, s3^-1, s1, s4^-1, s3^-1, s4, s5, s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w11: [w10, s2, w10^-1]
      w12:
        [s1, s3, s2^-1, s3^-1, s1, s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4, s3, s2, s3^-1, s1^-2, s3,
         s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w13: [w12, s2, w12^-1]
      w14: [w13, w13]
      w15: [w11, w14]
      w16:
        [s1^-1, s3, s2, s3^-1, s5^-1, s4^-1, s3, s4, s1, s3, s2^-1, s3^-1, s1, s3, s2^-1, s3^-1, s1,
         s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4, s5, s4^-1, s3^-1, s4]
      w17: [w16, s2, w16^-1]
      w18: [s1, s3, s2^-1, s3^-1, s1, s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4]
      w19:
        [s3, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1, s1, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1,
         s2^-1, s1, s3^-1]
      w20: [w18, w19]
      w21: [w20, s2, w20^-1]
      w22: [w21, w21]
      w23: [w22, w21]
      w24: [w23, w21]
      w25: [w24, w21]
      w26: [w17, w25]
      w27: [w15, w26^-1]
      w28:
        [s1^-1, s3, s2, s3^-1, s5^-1, s4^-1, s3, s4, s1, s3, s2^-1, s3^-1, s1, s3, s2^-1, s3^-1, s5,
         s4^-1, s3^-1, s4, s5, s4^-1, s3^-1, s4]
      u2.c0: [w27, w28]
      w30:
        [s1^-1, s3, s2, s3^-1, s5^-1, s4^-1, s3, s4, s1, s3, s2^-1, s3^-1, s1, s3, s2^-1, s3^-1, s5,
         s4^-1, s3^-1, s4, s5, s4^-1, s3^-1, s4]
      u2.c1: [w27, w30]
      a3.s1: [s5]
      s1.a3: [s5]
      w32:
        [s1, s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4, s3, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1,
         s1, s3^-1]
      w33: [w32, s2, w32^-1]
      w34: [w33, w33]
      w35: [w34, w33]
      w36: [w35, w33]
      w37: [w36, w33]
      a3.s2: [w37^-1]
      w39:
        [s1, s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4, s3, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1,
         s1, s3^-1]
      w40: [w39, s2, w39^-1]
      w41: [w40, w40]
      w42: [w41, w40]
      w43: [w42, w40]
      w44: [w43, w40]
      s2.a3: [w44^-1]
      a3.s3: [s3]
      s3.a3: [s3]
      w46: [s1, s3, s2^-1, s3^-1, s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w47: [w46, s2, w46^-1]
      w48: [w47, w47]
      w49: [w48, w47]
      w50: [w49, w47]
      w51: [w50, w47]
      a3.s4: [w51^-1]
      w53: [s1, s3, s2^-1, s3^-1, s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w54: [w53, s2, w53^-1]
      w55: [w54, w54]
      w56: [w55, w54]
      w57: [w56, w54]
      w58: [w57, w54]
      s4.a3: [w58^-1]
      a3.s5: [s1]
      s5.a3: [s1]
      u2.s1: [s1]
      s1.u2: [s1]
      w60: [s1, s3, s2^-1, s3^-1, s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w61: [w60, s2, w60^-1]
      w62: [w61, w61]
      w63: [w62, w61]
      w64: [w63, w61]
      w65: [w64, w61]
      u2.s2: [w65^-1]
      w67: [s1, s3, s2^-1, s3^-1, s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w68: [w67, s2, w67^-1]
      w69: [w68, w68]
      w70: [w69, w68]
      w71: [w70, w68]
      w72: [w71, w68]
      s2.u2: [w72^-1]
      u2.s3: [s3]
      s3.u2: [s3]
      w74:
        [s1, s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4, s3, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1,
         s1, s3^-1]
      w75: [w74, s2, w74^-1]
      w76: [w75, w75]
      w77: [w76, w75]
      w78: [w77, w75]
      w79: [w78, w75]
      u2.s4: [w79^-1]
      w81:
        [s1, s3, s2^-1, s3^-1, s5, s4^-1, s3^-1, s4, s3, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1,
         s1, s3^-1]
      w82: [w81, s2, w81^-1]
      w83: [w82, w82]
      w84: [w83, w82]
      w85: [w84, w82]
      w86: [w85, w82]
      s4.u2: [w86^-1]
      u2.s5: [s5]
      s5.u2: [s5]
      w88:
        [s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s2, s3^-1, s1^-2, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w89: [w88, s2, w88^-1]
      w90: [w89, w89]
      w91: [w90, w89]
      w92: [w91, w89]
      w93: [w92, w89]
      w94: [s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w95: [w94, s2, w94^-1]
      w96: [w95, w95]
      w97: [w96, w95]
      w98: [w97, w95]
      w99: [w98, w95]
      w100: [s1, s3, s2^-1, s3^-1, s2, s3, s2, s3^-1, s1^-1]
      w101: [w99, w100^-1]
      row1: [w93^-1, w101]
      w103: [s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w104: [w103, s2, w103^-1]
      w105: [w104, w104]
      w106: [w105, w104]
      w107: [w106, w104]
      w108: [w107, w104]
      row2: [w108^-1]
      w110: [s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w111: [w110, s2, w110^-1]
      w112: [w111, w111]
      row3: [w112^-1]
      w114: [s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w115: [w114, s2, w114^-1]
      w116: [w115, w115]
      w117: [w116, w115]
      w118: [w117, w115]
      row4: [w118^-1]
      w120: [s1^-1, s3, s1^-1, s2, s1, s2^-1, s1, s3^-1]
      w121: [w120, s2, w120^-1]
      w122: [w121, w121]
      w123: [w122, w121]
      row5: [w123^-1]

  - id: E2.normaliser-0
    rule: normaliser
    from: [E2.listed-words-0, E2.stabiliser-0, table-5.1/eisenstein-short-1]
    reflections:
      row1: {root: [0, 0, 1, -w], unit: 1+w}
      row2: {root: [0, 0, 1, -w], unit: -w}
      row3: {root: [0, 0, 1, -w], unit: w}
      row4: {root: [0, 0, 1, -w], unit: -1-w}
      row5: {root: [0, 0, 1, -w], unit: -1}

  - id: E2.descent-0.listed
    rule: descent
    from: [E2.balls-cover-0, table-5.1/eisenstein-short-1, E2.normaliser-0]
    lattice: E2.L
    group: listed

  - id: E2.cusps-0.listed
    rule: cusps
    from: [E2.descent-0.listed]

  - id: E2.cosets-0.listed
    rule: cosets
    from: [E2.listed-words-0, E2.stabiliser-0, E2.normaliser-0]
    representatives: [c0, c1]
    table: {a3: [[c0, c1], [c0, c0]], u2: [[u2.c0, c1], [u2.c1, c0]]}

  - id: E2.index-0.listed
    rule: index
    from: [E2.cusps-0.listed, E2.cosets-0.listed]
    at_least: 1
    at_most: 2

  - id: E2.generates-0
    rule: generates
    from: [E2.index-0.listed, E2.index-0]

  - id: braid-relations
    rule: braid
    from: [E2.generates-0]

conclusions: [eisenstein, even-gaussian, table, all-tuples, E2.generates-0, braid-relations]
