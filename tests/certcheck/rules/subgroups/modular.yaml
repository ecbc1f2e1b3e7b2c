# Subgroups of Aut of the Gaussian II(1,1). Modulo scalars, Aut is the modular group.
# `theta` has index 3 and is not normal. `mirrors` is Reflec, of index 12, and `two` is less.
format: 1
statement: subgroups

lattices:
  L: {ring: gaussian, gram: [[0, 1], [1, 0]]}
  M: {ring: gaussian, gram: [[0, 1], [1, 2]]}

steps:
  - id: automorphisms
    rule: products
    lattice: L
    generators: {t: [[1, 0], [i, 1]], p: [[i, 0], [0, i]], e: [[0, 1], [1, 0]]}
  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 13/21
    cusps:
      s: {frame: [[1, 0], [0, 1]], weight: 1, translations: [t], balls: [[e, s]], tree: [0]}
  - {id: count, rule: aut-cusp-count, from: [horoballs]}
  - {id: whole, rule: aut-generators, from: [count], stabilisers: {s: [t, p]}}
  - {id: presentation, rule: presentation, from: [whole], edges: [[e, s, s]]}
  - {id: basis, rule: isometry, source: L, target: M, matrix: [[1, -1], [0, 1]]}

  - id: theta
    rule: products
    lattice: L
    generators: {a: [[0, 1], [1, 0]], b: [[1, 0], [2i, 1]], c: [[i, 0], [0, i]]}
    words: {one: [], ab: [a, b], u: [a, b^-1, c]}
  - {id: member, rule: generated-member, from: [theta], word: ab, equals: [[2i, 1], [1, 0]]}
  - id: upper
    rule: generated-table
    from: [whole, theta]
    representatives: {c0: [[1, 0], [0, 1]], c1: [[1, 0], [i, 1]], c2: [[0, 1], [1, i]]}
    table:
      e: [[a, c0], [one, c2], [one, c1]]
      p: [[c, c0], [c, c1], [c, c2]]
      t: [[one, c1], [b, c0], [u, c2]]
  - {id: three, rule: action, from: [presentation], points: 3,
     images: {t: [1, 0, 2], e: [0, 2, 1]}}
  - id: bound
    rule: generated-bound
    from: [three, theta, upper]
    spellings: {a: [e], b: [t^2], c: [p]}
  - id: moving
    rule: outside-action
    from: [three, theta]
    spellings: {a: [e], b: [t^2], c: [p]}
    word: [t, e]
  - id: modulo
    rule: outside-modulo
    from: [theta]
    matrix: [[1, 0], [i, 1]]
    modulus: 2
    vectors: [[1, 0]]

  - {id: one, rule: word, lattice: L, group: listed, reflections: {a: {root: [1, 1], unit: -1}}}
  - {id: labelled, rule: action, from: [presentation], points: 3,
     images: {t: [1, 0, 2], e: [0, 2, 1]}, labels: {t: [1, 0, -1]}}
  - id: infinite
    rule: listed-bound
    from: [labelled, one]
    spellings: {a: [e, p^2]}
    loop: [t^2]
  - {id: orbit, rule: finite-orbit, from: [one], vector: [1, 1], size: 2, null: [0, 1]}

  - id: two
    rule: word
    lattice: L
    group: listed
    reflections: {a: {root: [1, 1], unit: -1}, b: {root: [1, 1+2i], unit: -1}}
  - id: third
    rule: outside-action
    from: [three, two]
    spellings: {a: [e, p^2], b: [t^2, e, p^2, t^-2]}
    word: [t, e, p^2, t^-1]
  - id: fewer
    rule: not-generates
    from: [third]
    group: Reflec
    reflection: {root: [1, 1+i], unit: -1}

  - id: mirrors
    rule: word
    lattice: L
    group: listed
    reflections:
      a: {root: [1, 1-i], unit: -1}
      b: {root: [1, 1], unit: -1}
      c: {root: [1, 1+i], unit: -1}
    automorphisms:
      a0: [[1, 0], [-i, 1]]
      a1: [[i, 0], [1, i]]
      a2: [[-1, 0], [i, -1]]
      a3: [[-i, 0], [-1, -i]]
      b1: [[i, 0], [0, i]]
      b2: [[-1, 0], [0, -1]]
      b3: [[-i, 0], [0, -i]]
      c0: [[1, 0], [i, 1]]
      c1: [[i, 0], [-1, i]]
      c2: [[-1, 0], [-i, -1]]
      c3: [[-i, 0], [1, -i]]
    words: {b0: [], u: [c, b, a]}
  - id: table
    rule: coset-table
    from: [whole, mirrors]
    representatives: [a0, a1, a2, a3, b0, b1, b2, b3, c0, c1, c2, c3]
    table:
      e: [[a, a2], [a, a3], [a, a0], [a, a1], [b, b2], [b, b3], [b, b0], [b, b1],
          [c, c2], [c, c3], [c, c0], [c, c1]]
      p: [[b0, a1], [b0, a2], [b0, a3], [b0, a0], [b0, b1], [b0, b2], [b0, b3], [b0, b0],
          [b0, c1], [b0, c2], [b0, c3], [b0, c0]]
      t: [[b0, b0], [b0, b1], [b0, b2], [b0, b3], [b0, c0], [b0, c1], [b0, c2], [b0, c3],
          [u, a3], [u, a0], [u, a1], [u, a2]]
  - id: twelve
    rule: action
    from: [presentation]
    points: 12
    images:
      t: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0]
      e: [6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5]
      p: [9, 10, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8]
  - id: mirrors-bound
    rule: listed-bound
    from: [twelve, mirrors]
    spellings: {a: [t^-1, e, p^2, t], b: [e, p^2], c: [t, e, p^2, t^-1]}
  - {id: reflec-bound, rule: lower-bound, from: [twelve], group: Reflec}
  - {id: enough, rule: index-generates, from: [table, reflec-bound], group: Reflec}

conclusions: [member, bound, moving, modulo, infinite, orbit, fewer, mirrors-bound, enough]
