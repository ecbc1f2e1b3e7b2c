# A Hurwitz plane whose g is not central.
format: 1
statement: hurwitz-skew

lattices:
  framed: {ring: hurwitz, gram: [[0, 1+i], [1-i, 0]]}

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators:
      t1: [[1, 0], [(1+i+j+k)/2, 1]]
      p1: [[(1+i-j+k)/2, 0], [0, (1+i+j+k)/2]]
      g1: [[0, 1], [-i, 0]]
    words:
      t3: [p1^-1, t1^-1, p1]
      p2: [g1, p1, g1^-1]
      t2: [p2, t1^-1, p2^-1]
      e1: [g1]
      e2: [g1, t3^-1, t2, g1]

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 7/10
    cusps:
      s1:
        frame: [[1, 0], [0, 1]]
        weight: 3/2
        translations: [t1, t2, t3]
        balls:
          - [e1, s1]
          - [t1^-1, t2^-1, e1, s1]
          - [t2^-1, e1, s1]
          - [t3, e1, s1]
          - [t1, t3, e1, s1]
          - [t1^-1, t3^-1, e1, s1]
          - [t3^-1, e1, s1]
          - [t2, e1, s1]
          - [t1, t2, e1, s1]
        tree:
          [abcabcab1 0 0 1 0 0 abc1 3 0 0 cab0 c5 0 0 ab0 c0 ab0 7 0 0 bca0 bca0 b2 0 2 0 a0 bc2,
           4 0 ca0 b0 c6 0 a0 b0 c0 a0 b0 8]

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

conclusions: [presentation]
