# Written by `certgen beyond` as `II_1_1-H.yaml`. Running it again replaces any edits.
format: 1
statement: II_1_1-H
title: "Reflectivity, cusps and index"

lattices:
  Lambda: {ring: hurwitz, gram: []}
  Lambda.L: {ring: hurwitz, gram: [], plane: [[0, 1], [1, 0]]}

steps:
  - id: hurwitz-short-1
    rule: height-reduction
    ring: hurwitz
    norm: 1
    height: 1
    radius_fourth: 1
    units: [(1+i+j+k)/2, (1+i+j-k)/2, (1+i-j+k)/2, (1+i-j-k)/2, (1-i+j+k)/2, (1-i+j-k)/2, (1-i-j+k)/2, (1-i-j-k)/2, i, j, k, -k, -j, -i, (-1+i+j+k)/2, (-1+i+j-k)/2, (-1+i-j+k)/2, (-1+i-j-k)/2, (-1-i+j+k)/2, (-1-i+j-k)/2, (-1-i-j+k)/2, (-1-i-j-k)/2, -1]
    basis: [i, j, k]
    tiling:
      balls:
        - [0, -1, -1, -1]
        - [0, -1, -1, 0]
        - [0, -1, 0, -1]
        - [0, -1, 0, 0]
        - [0, 0, -1, -1]
        - [0, 0, -1, 0]
        - [0, 0, 0, -1]
        - [0, 0, 0, 0]
        - [1, -1, -1, 0]
        - [1, -1, -1, 1]
        - [1, -1, 0, 0]
        - [1, -1, 0, 1]
        - [1, 0, -1, 0]
        - [1, 0, -1, 1]
        - [1, 0, 0, 0]
        - [1, 0, 0, 1]
        - [2, -1, 0, -1]
        - [2, -1, 0, 0]
        - [2, -1, 1, -1]
        - [2, -1, 1, 0]
        - [2, 0, 0, -1]
        - [2, 0, 0, 0]
        - [2, 0, 1, -1]
        - [2, 0, 1, 0]
        - [3, -1, 0, 0]
        - [3, -1, 0, 1]
        - [3, -1, 1, 0]
        - [3, -1, 1, 1]
        - [3, 0, 0, 0]
        - [3, 0, 0, 1]
        - [3, 0, 1, 0]
        - [3, 0, 1, 1]
        - [4, 0, -1, -1]
        - [4, 0, -1, 0]
        - [4, 0, 0, -1]
        - [4, 0, 0, 0]
        - [4, 1, -1, -1]
        - [4, 1, -1, 0]
        - [4, 1, 0, -1]
        - [4, 1, 0, 0]
        - [5, 0, -1, 0]
        - [5, 0, -1, 1]
        - [5, 0, 0, 0]
        - [5, 0, 0, 1]
        - [5, 1, -1, 0]
        - [5, 1, -1, 1]
        - [5, 1, 0, 0]
        - [5, 1, 0, 1]
        - [6, 0, 0, -1]
        - [6, 0, 0, 0]
        - [6, 0, 1, -1]
        - [6, 0, 1, 0]
        - [6, 1, 0, -1]
        - [6, 1, 0, 0]
        - [6, 1, 1, -1]
        - [6, 1, 1, 0]
        - [7, 0, 0, 0]
        - [7, 0, 0, 1]
        - [7, 0, 1, 0]
        - [7, 0, 1, 1]
        - [7, 1, 0, 0]
        - [7, 1, 0, 1]
        - [7, 1, 1, 0]
        - [7, 1, 1, 1]
      sums:
        - [0, 8, 16, 24, 32, 40, 48, 56]
        - [1, 9, 17, 25, 33, 41, 49, 57]
        - [2, 10, 18, 26, 34, 42, 50, 58]
        - [3, 11, 19, 27, 35, 43, 51, 59]
        - [4, 12, 20, 28, 36, 44, 52, 60]
        - [5, 13, 21, 29, 37, 45, 53, 61]
        - [6, 14, 22, 30, 38, 46, 54, 62]
        - [7, 15, 23, 31, 39, 47, 55, 63]
        - [0, 1, 2, 3, 8, 9, 10, 11, 16, 17, 18, 19, 24, 25, 26, 27, 32, 33, 34, 35, 40, 41, 42, 43, 48, 49, 50, 51, 56, 57, 58, 59]
        - [0, 1, 4, 5, 8, 9, 12, 13, 16, 17, 20, 21, 24, 25, 28, 29, 32, 33, 36, 37, 40, 41, 44, 45, 48, 49, 52, 53, 56, 57, 60, 61]
        - [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62]
        - [1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, 45, 47, 49, 51, 53, 55, 57, 59, 61, 63]
        - [2, 3, 6, 7, 10, 11, 14, 15, 18, 19, 22, 23, 26, 27, 30, 31, 34, 35, 38, 39, 42, 43, 46, 47, 50, 51, 54, 55, 58, 59, 62, 63]
        - [4, 5, 6, 7, 12, 13, 14, 15, 20, 21, 22, 23, 28, 29, 30, 31, 36, 37, 38, 39, 44, 45, 46, 47, 52, 53, 54, 55, 60, 61, 62, 63]
        - [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
           25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46,
           47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63]
      points:
        - [64, 0, -64, 0]
        - [64, 0, 0, -64]
        - [64, 64, 0, 0]
      simplices:
        - [69, 68, 77, 78]
        - [70, 68, 77, 78]
        - [69, 71, 77, 78]
        - [69, 68, 73, 78]
        - [70, 71, 77, 78]
        - [70, 68, 74, 78]
        - [69, 71, 75, 78]
        - [64, 68, 73, 78]
        - [69, 65, 73, 78]
        - [70, 71, 76, 78]
        - [64, 68, 74, 78]
        - [70, 66, 74, 78]
        - [67, 71, 75, 78]
        - [69, 65, 75, 78]
        - [64, 65, 73, 78]
        - [67, 71, 76, 78]
        - [70, 66, 76, 78]
        - [64, 66, 74, 78]
        - [67, 65, 75, 78]
        - [64, 65, 72, 78]
        - [67, 66, 76, 78]
        - [64, 66, 72, 78]
        - [67, 65, 72, 78]
        - [67, 66, 72, 78]
      pairings:
        - [0, 3, 19, 81, bacd]
        - [1, 3, 21, 81, bacd]
        - [2, 3, 22, 81, bacd]
        - [3, 3, 9, 79, bacd]
        - [4, 3, 23, 81, bacd]
        - [5, 3, 6, 80, bacd]
        - [7, 3, 16, 79, bacd]
        - [8, 3, 15, 79, bacd]
        - [10, 3, 13, 80, bacd]
        - [11, 3, 12, 80, bacd]
        - [14, 3, 20, 79, bacd]
        - [17, 3, 18, 80, bacd]

  - id: Lambda.balls-cover
    rule: covering
    lattice: Lambda
    families: [{height: 1, radius_squared: 1}]
    tiling: {simplices: []}

  - id: Lambda.descent
    rule: descent
    from: [Lambda.balls-cover, hurwitz-short-1]
    lattice: Lambda.L
    group: Reflec

  - id: Lambda.loops
    rule: word
    lattice: Lambda.L
    group: Reflec
    reflections:
      r1: {root: [1, (1+i-j-k)/2], unit: (1-i+j+k)/2}
      r2: {root: [1, (1-i-j-k)/2], unit: (1-i-j-k)/2}
      r3: {root: [i, (1+i-3j-k)/2], unit: (1-i+j-k)/2}
      r4: {root: [(-1+i+j+k)/2, i], unit: (1+i+j+k)/2}
      r5: {root: [(-1+i+j+k)/2, i], unit: (1-i-j+k)/2}
      r6: {root: [(1+i-j-k)/2, 1-2i-j-k], unit: (1-i-j+k)/2}
      r7: {root: [1, (1-3i+5j+k)/2], unit: (1-i-j-k)/2}
      r8: {root: [(1+i+j+k)/2, j], unit: (1-i-j+k)/2}
      r9: {root: [1, (1-i-j-k)/2], unit: (-1-i-j-k)/2}
      r10: {root: [(-1+i+j+k)/2, j], unit: -i}
      r11: {root: [j, (3-i+j-k)/2], unit: (1-i-j-k)/2}
      r12: {root: [(1+i-j-k)/2, -1+2i], unit: (1-i+j-k)/2}
      r13: {root: [(1+i+j+k)/2, (1-i+3j-k)/2], unit: (1-i+j-k)/2}
      r14: {root: [1, (1-3i-j-k)/2], unit: i}
      r15: {root: [(-1+i+j+k)/2, i], unit: (1-i+j+k)/2}
      r16: {root: [1, (1+i-j-k)/2], unit: k}
      r17: {root: [1, (1-i-j-k)/2], unit: (1+i+j-k)/2}
      r18: {root: [(1+i+j+k)/2, (1-i+3j-k)/2], unit: (1+i+j-k)/2}
      r19: {root: [1, (1+3i-5j-k)/2], unit: (1+i+j+k)/2}
      r20: {root: [(-1+i+j+k)/2, j], unit: (1+i-j-k)/2}
    words:
      t1: [r1, r2, r3, r4]
      t2: [r5, r6, r7, r8, r9]
      t3: [r1, r2, r1, r2, r6^-1, r5^-1]
      t4: [r10, r11, r12, r13, r14, r15, r16]
      t5: [r10, r17, r18, r19, r1, r20, r1^-1]

  - id: Lambda.translations
    rule: translations
    from: [Lambda.loops]

  - id: Lambda.reflective
    rule: reflective
    from: [Lambda.descent, Lambda.translations]

  - id: Lambda.cusps
    rule: cusps
    from: [Lambda.descent]

  - id: Lambda.generators
    rule: word
    lattice: Lambda
    group: Reflec

  - id: Lambda.automorphisms
    rule: finite-group
    from: [Lambda.generators]
    generators: []
    order: 1

  # The stabiliser of ρ's line is generated by translations t, central ones z, automorphisms a of Λ,
  # and units u on the plane. The c represent its cosets.
  - id: Lambda.words
    rule: word
    lattice: Lambda.L
    group: Reflec
    reflections:
      r1: {root: [1, (1+i-j-k)/2], unit: (1-i+j+k)/2}
      r2: {root: [(-1+i+j+k)/2, j], unit: (1+i-j-k)/2}
      r3: {root: [1, (1-i-j-k)/2], unit: (1+i+j-k)/2}
      r4: {root: [i, (-1+i-3j+k)/2], unit: (1+i+j+k)/2}
      r5: {root: [1, 1], unit: -1}
      r6: {root: [1+i, 1], unit: -1}
      r7: {root: [1, (1-i-j-k)/2], unit: (1+i-j-k)/2}
      r8: {root: [1, (1-3i+j-k)/2], unit: (1+i-j+k)/2}
      r9: {root: [1, 1-i], unit: -1}
      r10: {root: [1, 1-i+j], unit: -1}
      r11: {root: [1, (1-3i+3j-k)/2], unit: (1-i+j-k)/2}
      r12: {root: [1-j, (1-i-j-k)/2], unit: -1}
      r13: {root: [j, (-1+i+j+k)/2], unit: (1-i+j-k)/2}
      r14: {root: [i, (1+i-3j-k)/2], unit: (1+i+j-k)/2}
      r15: {root: [i, i-j], unit: -1}
      r16: {root: [i, 1+i+j], unit: -1}
      r17: {root: [(1+i+j+k)/2, (1-i+3j-k)/2], unit: (1+i-j-k)/2}
      r18: {root: [(-1+i+j+k)/2, i], unit: (1-i-j+k)/2}
      r19: {root: [1+i, i], unit: -1}
      r20: {root: [1, (1-i-j-k)/2], unit: (1-i-j-k)/2}
      r21: {root: [(1+i+j+k)/2, (5+i-3j-k)/2], unit: (1-i+j+k)/2}
      r22: {root: [1, (1+i-3j+k)/2], unit: (1+i+j-k)/2}
      r23: {root: [1, (1+i-j-k)/2], unit: (1-i+j-k)/2}
      r24: {root: [1, (1-i-j-k)/2], unit: (1+i-j+k)/2}
      r25: {root: [j, (3-i+j-k)/2], unit: (1+i-j-k)/2}
    words:
      z1: [r1, r2, r3, r4, r5, r6, r7, r8, r9]
      z2: [r8, r9, r10, r11, r5, r12, r13, r14, r15]
      z3: [r8, r9, r16, r17, r9, r8^-1, r7^-1, r6, r5]
      u1: [r4^-1, r3^-1, r8, r9, r5, r18, r19, r20, r21, r8, r9]
      u2:
        [r8, r9, r8, r9, r4^-1, r3^-1, r8, r9, r8, r9, r8, r9, r22, r23, r24, r25, r15, r14^-1,
         r13^-1, r12, r5]
      c0: []

  - id: Lambda.stabiliser
    rule: stabiliser
    from: [Lambda.automorphisms, Lambda.words]
    generators: [z1, z2, z3, u1, u2]

  - id: Lambda.cosets
    rule: cosets
    from: [Lambda.words, Lambda.stabiliser]
    representatives: [c0]

  - id: Lambda.index
    rule: index
    from: [Lambda.cusps, Lambda.cosets]
    at_least: 1
    at_most: 1

conclusions: [Lambda.reflective, Lambda.cusps, Lambda.index]
