# The Gaussian diag(1, −5) has cusps of the ideals 2+i and 2−i, and is not reflective.
format: 1
statement: split-prime

lattices:
  framed: {ring: gaussian, gram: [[1, 1+2i], [1-2i, 0]]}
  given: {ring: gaussian, gram: [[1, 0], [0, -5]]}

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1: [[1, 0], [2+i, 1]]
      p1: [[i, 0], [0, i]]
      t2: [[-3+2i, -8+4i], [2-i, 5-2i]]
      g1: [[-1, -3-i], [0, -i]]
    words:
      g3: []
      p2: [p1]
      g4: [g1^-1, p1]
      g2: [t1^-1, g1, t2^-1]
      g5: [g1^-1, t1, g3^-1]
      e1: []
      e2: [g1]
      e3: [g2]
      e4: [t2, g4, t1]
      e5: [g4]
      e6: [g1, g3]
      e7: [g2, t1^-1, g1, t2^-1]
      e8: [g1, g3, g1]
      e9: [g4]
      e10: [t2, g4, t1]
      e11: [g2^2]
      e12: [g1, g3, g1, g3]
      e13: [g1, t2, g4]
      e14: [g1, t2^-1, g4]
      e15: [g4]
      e16: [g3]
      e17: [g4]
      e18: [g3, g1]
      e19: [g3, t1^-1, g1]
      e20: [g4, t1]
      e21: [g4^2]
      e22: [t2, g5, t2, g4, t1]
      e23: [g3, g2]
      e24: [g3, g1, g3]
      e25: [g4, t1, g1]
      e26: [g4, t1^-1, g1]
      e27: [g3, g1, g3, g1]
      e28: [t2, g5, t2, g4, t1]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 7/3
    cusps:
      s1:
        frame: [[1, 0], [0, 1]]
        weight: 9/4
        translations: [t1]
        balls:
          - [e1, s2]
          - [t1^-1, e2, s2]
          - [e2, s2]
          - [e10, s2]
        tree: [aaaa1 a1 3 0 0 2]
      s2:
        frame: [[1, 0], [2, -1]]
        weight: 9/4
        translations: [t2]
        balls:
          - [e16, s1]
          - [t2, e15, s1]
          - [e15, s1]
          - [e23, s1]
        tree: [a2 a0 a0 aa3 1 1]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]
    moves: {s1: [[-i, 0], [0, -i]], s2: [[i, 0], [0, i]]}

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, p1], s2: [t2, p2]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges:
      - [e1, s1, s2]
      - [e2, s1, s2]
      - [e3, s1, s1]
      - [e4, s1, s1]
      - [e5, s1, s1]
      - [e6, s1, s1]
      - [e7, s1, s2]
      - [e8, s1, s2]
      - [e9, s1, s2]
      - [e10, s1, s2]
      - [e11, s1, s1]
      - [e12, s1, s1]
      - [e13, s1, s1]
      - [e14, s1, s1]
      - [e15, s2, s1]
      - [e16, s2, s1]
      - [e17, s2, s2]
      - [e18, s2, s2]
      - [e19, s2, s2]
      - [e20, s2, s2]
      - [e21, s2, s1]
      - [e22, s2, s1]
      - [e23, s2, s1]
      - [e24, s2, s1]
      - [e25, s2, s2]
      - [e26, s2, s2]
      - [e27, s2, s2]
      - [e28, s2, s2]

  - id: frame
    rule: isometry
    source: framed
    target: given
    matrix: [[1, 1+2i], [0, 1]]

  - id: action
    rule: action
    from: [presentation]
    points: 1
    labels: {t1: [-1], t2: [1], e13: [1], e14: [-1], e19: [1], e20: [-1], e25: [-1], e26: [1]}

  - id: lower-bound
    rule: lower-bound
    from: [action]
    group: Reflec
    loop: [t1]

  - id: not-reflective
    rule: not-reflective
    from: [lower-bound]

  - id: not-reflective.given
    rule: transport
    from: [frame, not-reflective]

  - id: lower-bound.given
    rule: transport
    from: [frame, lower-bound]

  - id: aut-cusp-count.given
    rule: transport
    from: [frame, aut-cusp-count]

conclusions: [not-reflective.given, lower-bound.given, aut-cusp-count.given]
