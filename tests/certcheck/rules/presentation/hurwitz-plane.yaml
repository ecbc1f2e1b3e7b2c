# The Hurwitz II(1,1), with horoballs so large that heights of norm 9 are neighbours.
format: 1
statement: hurwitz-plane

lattices:
  framed: {ring: hurwitz, gram: [[0, 1], [1, 0]]}

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1: [[1, 0], [i, 1]]
      p1: [[(1+i+j+k)/2, 0], [0, (1+i+j+k)/2]]
      p2: [[(1+i+j-k)/2, 0], [0, (1+i+j-k)/2]]
      g1: [[0, 1], [1, 0]]
    words:
      t2: [p1, t1, p1^-1]
      t3: [p1, t2, p1^-1]
      e1: [g1]
      e2: [g1, t3, t2, g1, t3, t2]
      e3: [g1, t3^-1, t2^-1, t1^-1, g1]
      e4: [g1, t3, t2, t1, g1]
      e5: [g1, t3, t2, t1, g1, t3, t2, t1, g1, t3, t2, t1]
      e6: [g1, t1^2, g1, t1]
      e7: [g1, t3^-1, t2^-2, g1]
      e8: [g1, t3^2, t2^-1, g1]
      e9: [g1, t3^-1, t2^2, t1, g1]
      e10: [g1, t3, t2^-2, t1^-1, g1]
      e11: [g1, t3^2, t1^-1, g1, t3, t2, g1, t2]
      e12: [g1, t3, t2^-1, t1, g1, t2, t1, g1, t2]
      e13: [g1, t3, t2^2, t1^-1, g1, t3, t2, g1, t3, t2]
      e14: [g1, t3^2, t2, t1, g1, t3, t1, g1, t3, t1]
      e15: [g1, t3^-1, t2, t1, g1, t3^-1, t2^-1, t1, g1]
      e16: [g1, t3^-2, t2^2, g1]
      e17: [g1, t2^2, t1^2, g1, t2, t1, g1, t2, t1]
      e18: [g1, t1^3, g1]
      e19: [g1, t3^-2, t2^-1, t1^-2, g1]
      e20: [g1, t2^2, g1, t3, t1, g1]
      e21: [g1, t3, t2, t1, g1, t2^2, g1, t2]
      e22: [g1, t3^-1, t1^-1, g1, t2^2, g1]
      e23: [g1, t3, t2^-2, t1, g1, t3, t1, g1, t3, t1]
      e24: [g1, t3^2, t2, t1^2, g1]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 31/20
    cusps:
      s1:
        frame: [[1, 0], [0, 1]]
        weight: 1
        translations: [t1, t2, t3]
        balls: [[e1, s1]]
        tree: [0]

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, t2, t3, p1, p2]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges:
      - [e1, s1, s1]
      - [e2, s1, s1]
      - [e3, s1, s1]
      - [e4, s1, s1]
      - [e5, s1, s1]
      - [e6, s1, s1]
      - [e7, s1, s1]
      - [e8, s1, s1]
      - [e9, s1, s1]
      - [e10, s1, s1]
      - [e11, s1, s1]
      - [e12, s1, s1]
      - [e13, s1, s1]
      - [e14, s1, s1]
      - [e15, s1, s1]
      - [e16, s1, s1]
      - [e17, s1, s1]
      - [e18, s1, s1]
      - [e19, s1, s1]
      - [e20, s1, s1]
      - [e21, s1, s1]
      - [e22, s1, s1]
      - [e23, s1, s1]
      - [e24, s1, s1]

conclusions: [presentation]
