# The Gaussian II(1,1) is reflective, and has no short roots.
format: 1
statement: modular

lattices:
  framed: {ring: gaussian, gram: [[0, 1], [1, 0]]}

steps:
  - id: automorphisms
    rule: products
    lattice: framed
    generators: {t1: [[1, 0], [i, 1]], p1: [[i, 0], [0, i]], g1: [[0, 1], [1, 0]]}
    words: {e1: [g1]}

  - id: horoballs
    rule: horoballs
    from: [automorphisms]
    size: 13/21
    cusps:
      s1: {frame: [[1, 0], [0, 1]], weight: 1, translations: [t1], balls: [[e1, s1]], tree: [0]}

  - id: aut-cusp-count
    rule: aut-cusp-count
    from: [horoballs]

  - id: aut-generators
    rule: aut-generators
    from: [aut-cusp-count]
    stabilisers: {s1: [t1, p1]}

  - id: presentation
    rule: presentation
    from: [aut-generators]
    edges: [[e1, s1, s1]]

  - id: action
    rule: action
    from: [presentation]
    points: 6
    images: {t1: [1, 0, 3, 2, 5, 4], e1: [5, 2, 1, 4, 3, 0]}
    labels: {t1: [0, 1, 0, -1, 0, 0]}

  - id: lower-bound
    rule: lower-bound
    from: [action]
    group: Reflec_0
    loop: [t1^-2]

conclusions: [lower-bound]
