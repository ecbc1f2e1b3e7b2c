# Written by `certgen paper` as `lemma-6.5.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-6.5
title: Short roots with a unit product are equivalent

lattices:
  E.L: {ring: eisenstein, gram: [[1]], plane: [[0, 1], [1, 0]]}
  H.L: {ring: hurwitz, gram: [[1]], plane: [[0, 1], [1, 0]]}

steps:
  - id: braid
    rule: identity
    symbols: {vector: [r, r', x]}
    given: ["<r|r> = 1", "<r'|r'> = 1", "<r|r'> = 1"]
    let: ["A = R(r, -w)", "B = R(r', -w)"]
    equation: A(B(A(x))) = B(A(B(x)))

  - id: root-to-root
    rule: identity
    symbols: {vector: [r, r']}
    given: ["<r|r> = 1", "<r'|r'> = 1", "<r|r'> = 1"]
    let: ["A = R(r, -w)", "B = R(r', -w)"]
    equation: A(B(r)) = r'*(-1 - w)

  - id: E.words-0
    rule: word
    lattice: E.L
    group: Reflec_0
    reflections: {r1: {root: [0, 1, -w], unit: 1+w}, r2: {root: [1, 0, w], unit: 1+w}}
    words: {carry: [r1, r2]}

  - id: E.image-0
    rule: image
    from: [E.words-0]
    word: carry
    vector: [0, 1, -w]
    image: [1, 0, w]

  - id: H.words-0
    rule: word
    lattice: H.L
    group: Reflec_0
    reflections:
      r1: {root: [0, 1, (1-i-j-k)/2], unit: (1+i+j-k)/2}
      r2: {root: [1, 0, i], unit: (1+i-j+k)/2}
      r3: {root: [0, 1, (1-i-j-k)/2], unit: (1-i+j+k)/2}
    words: {carry: [r1, r2, r3]}

  - id: H.image-0
    rule: image
    from: [H.words-0]
    word: carry
    vector: [0, 1, (1-i-j-k)/2]
    image: [1, 0, i]

conclusions: [braid, root-to-root, E.image-0, H.image-0]
