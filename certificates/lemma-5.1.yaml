# Written by `certgen paper` as `lemma-5.1.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-5.1
title: "Reflections of Λ give translations of L"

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
  D3-theta.L:
    ring: eisenstein
    gram:
      - [2, -w, 1+w]
      - [1+w, 2, -1]
      - [-w, -1, 2]
    plane: [[0, 1], [1, 0]]
  H.L: {ring: hurwitz, gram: [[1]], plane: [[0, 1], [1, 0]]}
  E8-H.L: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]], plane: [[0, 1], [1, 0]]}

steps:
  - id: commutator
    rule: identity
    symbols: {vector: [r, x], imaginary: [z], unit: ["ξ"], lorentzian: [v]}
    let: ["A = R(r, ξ)"]
    equation: "T(-x, -z)(A(T(x, z)(v))) = T(A(x) - x, -Im(<A(x)|x>))(A(v))"

  - id: parallel-mirror
    rule: identity
    symbols: {vector: [r, x], unit: ["ξ"], lorentzian: [v]}
    let: ["A = R(r, ξ)"]
    equation: "R((r; 0, <x|r>), ξ)(v) = T(A(x) - x, -Im(<A(x)|x>))(A(v))"

  - id: short-root
    rule: identity
    symbols: {vector: [r]}
    given: ["<r|r> = 1"]
    equation: "R(r, -w)(r*w) - r*w = r"

  - id: long-root-doubled
    rule: identity
    symbols: {vector: [r]}
    given: ["<r|r> = 2"]
    equation: "R(r, -1)(-r) + r = 2*r"

  - id: long-root
    rule: identity
    symbols: {vector: [r, x]}
    given: ["<r|r> = 2", "<r|x> = -1"]
    equation: "R(r, -1)(x) - x = r"

  - id: central-commutator
    rule: identity
    symbols: {vector: [x, x'], imaginary: [z, z'], lorentzian: [v]}
    equation: "T(-x, -z)(T(-x', -z')(T(x, z)(T(x', z')(v)))) = T(0, 2*Im(<x'|x>))(v)"

  - id: central-sum
    rule: identity
    symbols: {imaginary: [z, z'], lorentzian: [v]}
    equation: "T(0, z)(T(0, z')(v)) = T(0, z + z')(v)"

  - id: height-1-transitive
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z], real: [N]}
    equation: "T(l - λ, u - z + Im(<l|λ>))((λ; 1, z + (N - norm(λ))/2)) = (l; 1, u + (N - norm(l))/2)"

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

conclusions:
  [commutator, parallel-mirror, short-root, long-root-doubled, long-root, central-commutator,
   central-sum, height-1-transitive, G.translations, E8-G.translations, E.translations,
   D3-theta.translations, H.translations, E8-H.translations]
