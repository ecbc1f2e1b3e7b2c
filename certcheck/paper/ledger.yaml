# What each statement of the paper must come to. Written from the paper, never from the output of
# either program. A certificate that bears one of these ids is always held to its entry.
#
# A lattice's name, up to any slash, is how claims word it. In a claim, `lattice: NAME` stands for
# that lattice's ring and Gram matrix, and `lattice: NAME + II` for its sum with II(1,1).

lattices:
  G: {ring: gaussian, gram: [[1]]}
  √2·G: {ring: gaussian, gram: [[2]]}
  D4: {ring: gaussian, gram: [[2, 1-i], [1+i, 2]]}
  D6: {ring: gaussian, gram: [[2, 1-i, 0], [1+i, 2, -1], [0, -1, 2]]}
  E8/G:
    ring: gaussian
    gram: [[2, 1+i, 0, 1], [1-i, 2, -1, 0], [0, -1, 2, 0], [1, 0, 0, 2]]
  E: {ring: eisenstein, gram: [[1]]}
  E^2: {ring: eisenstein, gram: [[1, 0], [0, 1]]}
  E^3: {ring: eisenstein, gram: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}
  D3(θ): {ring: eisenstein, gram: [[2, -w, 1+w], [1+w, 2, -1], [-w, -1, 2]]}
  Coxeter-Todd:
    ring: eisenstein
    gram: [[3, 1+2w, 0, 0, 0, 1], [-1-2w, 2, -1, 0, 0, 0], [0, -1, 2, -1, 0, 0],
           [0, 0, -1, 2, -1, 0], [0, 0, 0, -1, 2, 0], [1, 0, 0, 0, 0, 2]]
  H: {ring: hurwitz, gram: [[1]]}
  √2·H: {ring: hurwitz, gram: [[2]]}
  H^2: {ring: hurwitz, gram: [[1, 0], [0, 1]]}
  E8/H: {ring: hurwitz, gram: [[2, 1-i], [1+i, 2]]}
  Barnes-Wall:
    ring: hurwitz
    gram: [[2, 1+i, 0, 1], [1-i, 2, -1, 0], [0, -1, 2, 0], [1, 0, 0, 2]]

statements:
  - id: section-3
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-3.1
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: section-4
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-5.1
    status: rule
    assumes: []
    claims:
      - {kind: translations, lattice: G + II, group: Reflec}
      - {kind: translations, lattice: E8/G + II, group: Reflec}
      - {kind: translations, lattice: E + II, group: Reflec}
      - {kind: translations, lattice: D3(θ) + II, group: Reflec}
      - {kind: translations, lattice: H + II, group: Reflec}
      - {kind: translations, lattice: E8/H + II, group: Reflec}

  - id: lemma-5.2
    status: certified
    assumes: []
    claims:
      - {kind: height-reduction, ring: gaussian, norm: 2, height: 1, radius_fourth: 3,
         units: [-1], tight: [i/2]}

  - id: lemma-5.3
    status: certified
    assumes: []
    claims:
      - {kind: height-reduction, ring: gaussian, norm: 1, height: 1, radius_fourth: 1,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: eisenstein, norm: 1, height: 1, radius_fourth: 1,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: eisenstein, norm: 1, height: 1+2w, radius_fourth: 1/9,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: hurwitz, norm: 1, height: 1, radius_fourth: 1,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: hurwitz, norm: 1, height: 1+i, radius_fourth: 1/4,
         units: all, tight: [0, k]}

  - id: table-5.1
    status: certified
    assumes: []
    corrections:
      - "In the last row the values of <r|v> are (ai+bj+ck)/2, without the printed real part."
    claims:
      - {kind: height-reduction, ring: gaussian, norm: 2, height: 1, radius_fourth: 3,
         units: [-1], tight: [i/2]}
      - {kind: height-reduction, ring: gaussian, norm: 1, height: 1, radius_fourth: 1,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: eisenstein, norm: 1, height: 1, radius_fourth: 1,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: eisenstein, norm: 1, height: 1+2w, radius_fourth: 1/9,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: hurwitz, norm: 1, height: 1, radius_fourth: 1,
         units: all, tight: [0]}
      - {kind: height-reduction, ring: hurwitz, norm: 1, height: 1+i, radius_fourth: 1/4,
         units: all, tight: [0, k]}
      - {kind: height-reduction, ring: gaussian, norm: 1, height: 1+i, radius_fourth: 1/4,
         units: all, tight: [0, i]}
      - {kind: height-reduction, ring: gaussian, norm: 1, height: 2, radius_fourth: 1/16,
         units: all, tight: [0, i]}
      - {kind: height-reduction, ring: eisenstein, norm: 2, height: 1, radius_fourth: 1,
         units: [-1], tight: [(1+2w)/2]}
      - {kind: height-reduction, ring: eisenstein, norm: 2, height: 1+2w, radius_fourth: 1/9,
         units: [-1], tight: [(1+2w)/2]}
      - {kind: height-reduction, ring: eisenstein, norm: 1, height: 2, radius_fourth: 1/16,
         units: all, tight: [0, 1+2w]}
      - {kind: height-reduction, ring: eisenstein, norm: 1, height: 2+4w, radius_fourth: 1/144,
         units: all, tight: [0, 1+2w]}
      - {kind: height-reduction, ring: hurwitz, norm: 2, height: 1, radius_fourth: 1,
         units: [-1], tight: [(i+j+k)/2]}
      - {kind: height-reduction, ring: hurwitz, norm: 1, height: 2, radius_fourth: 1/16,
         units: all, tight: [0, k, j, j+k, i, i+k, i+j, i+j+k]}

  - id: theorem-6.1
    status: rule
    assumes: []
    claims:
      - {kind: spanning-roots, lattice: E^2}
      - {kind: covering-radius, lattice: E^2, squared: 2/3}
      - {kind: reflective, lattice: E^2 + II, assumes: []}
      - {kind: cusps, lattice: E^2 + II, group: Reflec, at_most: 1}
      - {kind: spanning-roots, lattice: E^3}
      - {kind: covering-radius, lattice: E^3, squared: 1}
      - {kind: descent, lattice: E^3 + II, has_tight_points: true}
      - {kind: reflective, lattice: E^3 + II, assumes: []}

  - id: theorem-6.2
    status: rule
    assumes: []
    claims:
      - {kind: spanning-roots, lattice: D6, even: true}
      - {kind: covering-radius, lattice: D6, squared: 3/2}
      - {kind: reflective, lattice: D6 + II, assumes: []}
      - {kind: cusps, lattice: D6 + II, group: Reflec, at_most: 1}

  - id: corollary-6.3
    status: certified
    assumes: ["Borel and Harish-Chandra: an arithmetic group has finite covolume"]
    corrections: ["The lattice printed as D4(θ) is D3(θ)."]
    claims:
      - {kind: reflective, lattice: G + II, assumes: []}
      - {kind: reflective, lattice: √2·G + II, assumes: []}
      - {kind: reflective, lattice: D4 + II, assumes: []}
      - {kind: reflective, lattice: D6 + II, assumes: []}
      - {kind: reflective, lattice: E8/G + II, assumes: []}
      - {kind: reflective, lattice: E + II, assumes: []}
      - {kind: reflective, lattice: E^2 + II, assumes: []}
      - {kind: reflective, lattice: E^3 + II, assumes: []}
      - {kind: reflective, lattice: D3(θ) + II, assumes: []}
      - {kind: reflective, lattice: H + II, assumes: []}
      - {kind: reflective, lattice: √2·H + II, assumes: []}
      - {kind: reflective, lattice: H^2 + II, assumes: []}
      - {kind: reflective, lattice: E8/H + II, assumes: []}
      - {kind: cusps, lattice: G + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: √2·G + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: D4 + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: D6 + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: E8/G + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: E + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: E^2 + II, group: Reflec, at_most: 1, assumes: []}
      - {kind: cusps, lattice: H + II, group: Reflec, at_most: 1, assumes: []}

  - id: lemma-6.4
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-6.5
    status: rule
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-6.6
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-6.7
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-6.8
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-6.9
    status: rule
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-6.10
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-6.11
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-6.12
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-6.13
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-6.14
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: rank-2
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-7.1
    status: cited
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-7.2
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-8.1
    status: rule
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: lemma-8.2
    status: rule
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: proposition-8.3
    status: cited
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}

  - id: theorem-8.4
    status: certified
    assumes: []
    claims:
      - {kind: no-rule-proves-this-yet}
