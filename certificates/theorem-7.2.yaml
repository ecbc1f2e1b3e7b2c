# Written by `certgen paper` as `theorem-7.2.yaml`. Running it again replaces any edits.
format: 1
statement: theorem-7.2
title: Definite selfdual lattices of small rank

steps:
  - id: Coxeter-Todd.null-orbits
    rule: null-orbits
    from: [theorem-6.11/Coxeter-Todd.short-roots-0, theorem-7.1/E6.isometry]

  - id: Coxeter-Todd.classification
    rule: classification
    from: [Coxeter-Todd.null-orbits]

  - id: Coxeter-Todd.cusps
    rule: aut-cusps
    from: [Coxeter-Todd.null-orbits, theorem-6.11/Coxeter-Todd.index]

  - id: Barnes-Wall.null-orbits
    rule: null-orbits
    from: [theorem-6.14/Barnes-Wall.short-roots-0, theorem-7.1/H4.isometry]

  - id: Barnes-Wall.classification
    rule: classification
    from: [Barnes-Wall.null-orbits]

  - id: Barnes-Wall.cusps
    rule: aut-cusps
    from: [Barnes-Wall.null-orbits, theorem-6.14/Barnes-Wall.index]

  - id: H2.null-orbits
    rule: null-orbits
    from: [theorem-6.8/H2.cusps-0]

  - id: H2.classification
    rule: classification
    from: [H2.null-orbits]

  - id: E8-G.null-orbits
    rule: null-orbits
    from: [corollary-6.3/E8-G.cusps]

  - id: E8-G.classification
    rule: classification
    from: [E8-G.null-orbits]

conclusions:
  [Coxeter-Todd.null-orbits, Coxeter-Todd.classification, Coxeter-Todd.cusps,
   Barnes-Wall.null-orbits, Barnes-Wall.classification, Barnes-Wall.cusps, H2.null-orbits,
   H2.classification, E8-G.null-orbits, E8-G.classification]
