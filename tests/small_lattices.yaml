# Lorentzian lattices for the tests and the benchmark of horoballs.

# The cusps of Aut L and the upper bound on the index of Reflec come from a separate program in
# floating point.
reference:
  - {name: picard-3, ring: eisenstein, gram: [[0, 0, 1], [0, 1, 0], [1, 0, 0]], aut_cusps: 1, index: 1}
  - {name: picard-1, ring: gaussian, gram: [[0, 0, 1], [0, 1, 0], [1, 0, 0]], aut_cusps: 1, index: 1}
  - {name: picard-7, ring: sqrt-7, gram: [[0, 0, 1], [0, 1, 0], [1, 0, 0]], aut_cusps: 1, index: 2}
  - {name: picard-2, ring: sqrt-2, gram: [[0, 0, 1], [0, 1, 0], [1, 0, 0]], aut_cusps: 1, index: 2}
  - {name: picard-11, ring: sqrt-11, gram: [[0, 0, 1], [0, 1, 0], [1, 0, 0]], aut_cusps: 1, index: 8}
  - {name: gaussian-diag-1-1-5, ring: gaussian, gram: [[1, 0, 0], [0, 1, 0], [0, 0, -5]], aut_cusps: 3, index: 1}
  - {name: gaussian-4-II, ring: gaussian, gram: [[4, 0, 0], [0, 0, 1], [0, 1, 0]], aut_cusps: 2, index: 2}
  - {name: gaussian-diag-1-1-7, ring: gaussian, gram: [[1, 0, 0], [0, 1, 0], [0, 0, -7]], aut_cusps: 1, index: 2}
  - {name: not-split, ring: gaussian, gram: [[0, 0, 2], [0, 2, -1], [2, -1, 1]], aut_cusps: 2, index: 4}
  - {name: eisenstein-9-II, ring: eisenstein, gram: [[9, 0, 0], [0, 0, 1], [0, 1, 0]], aut_cusps: 3, index: 3}
  - {name: eisenstein-diag-1-1-10, ring: eisenstein, gram: [[1, 0, 0], [0, 1, 0], [0, 0, -10]], aut_cusps: 1, index: 1}
  - {name: sqrt-7-diag-1-1-3, ring: sqrt-7, gram: [[1, 0, 0], [0, 1, 0], [0, 0, -3]], aut_cusps: 1, index: 12}
  - {name: eisenstein-I_3_1, ring: eisenstein, gram: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]], aut_cusps: 1, index: 1}
  - {name: gaussian-diag-1-1-1-3, ring: gaussian, gram: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -3]], aut_cusps: 2, index: 2}
  - {name: eisenstein-diag-1-1-1-5, ring: eisenstein, gram: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -5]], aut_cusps: 2, index: 1}
  - {name: sqrt-7-I_3_1, ring: sqrt-7, gram: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]], aut_cusps: 1, index: 2}
  - {name: gaussian-I_4_1, ring: gaussian, gram: [[1, 0, 0, 0, 0], [0, 1, 0, 0, 0], [0, 0, 1, 0, 0], [0, 0, 0, 1, 0], [0, 0, 0, 0, -1]], aut_cusps: 1, index: 1}
  - {name: sqrt-7-I_4_1, ring: sqrt-7, gram: [[1, 0, 0, 0, 0], [0, 1, 0, 0, 0], [0, 0, 1, 0, 0], [0, 0, 0, 1, 0], [0, 0, 0, 0, -1]], aut_cusps: 2, index: 2}

# Those of the list above for which that program found a whole presentation, and so the exact index.
presented: [picard-3, picard-1, picard-7, picard-2, picard-11, gaussian-diag-1-1-5, gaussian-4-II, not-split,
  eisenstein-9-II, sqrt-7-diag-1-1-3, eisenstein-I_3_1, sqrt-7-I_3_1]

# For these it found the index infinite.
infinite:
  - {name: gaussian-diag-1-5, ring: gaussian, gram: [[1, 0], [0, -5]], aut_cusps: 2}
  - {name: eisenstein-diag-1-7, ring: eisenstein, gram: [[1, 0], [0, -7]], aut_cusps: 2}
  - {name: sqrt-7-diag-1-1-7, ring: sqrt-7, gram: [[1, 0, 0], [0, 1, 0], [0, 0, -7]], aut_cusps: 3}

# Each Gaussian or Eisenstein lattice of signature (2,1) and determinant up to 12 that is no integer
# multiple of another, once, as `certgen census` lists them. A name holds the determinant.
census:
  - {name: gaussian-1a, ring: gaussian, gram: [[1, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-2a, ring: gaussian, gram: [[2, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-2b, ring: gaussian, gram: [[2, 0, 0], [0, 1, 1], [0, 1, 0]]}
  - {name: gaussian-2c, ring: gaussian, gram: [[1, -i, 0], [i, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-3a, ring: gaussian, gram: [[3, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-4a, ring: gaussian, gram: [[4, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-4b, ring: gaussian, gram: [[4, 0, 0], [0, 1, 1], [0, 1, 0]]}
  - {name: gaussian-4c, ring: gaussian, gram: [[2, -i, 0], [i, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-4d, ring: gaussian, gram: [[2, 0, 0], [0, 0, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-4e, ring: gaussian, gram: [[2, 0, 0], [0, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-4f, ring: gaussian, gram: [[1, -1-i, 0], [-1+i, 2, 2], [0, 2, 0]]}
  - {name: gaussian-5a, ring: gaussian, gram: [[5, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-6a, ring: gaussian, gram: [[6, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-6b, ring: gaussian, gram: [[6, 0, 0], [0, 1, 1], [0, 1, 0]]}
  - {name: gaussian-6c, ring: gaussian, gram: [[3, -i, 0], [i, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-7a, ring: gaussian, gram: [[7, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-8a, ring: gaussian, gram: [[8, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-8b, ring: gaussian, gram: [[8, 0, 0], [0, 1, 1], [0, 1, 0]]}
  - {name: gaussian-8c, ring: gaussian, gram: [[4, 0, 0], [0, 0, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-8d, ring: gaussian, gram: [[4, 0, 0], [0, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-8e, ring: gaussian, gram: [[2, -1-i, 0], [-1+i, 1, 2], [0, 2, 0]]}
  - {name: gaussian-8f, ring: gaussian, gram: [[2, -1-i, 0], [-1+i, 2, 2], [0, 2, 0]]}
  - {name: gaussian-8g, ring: gaussian, gram: [[2, -1-i, 0], [-1+i, 3, 2], [0, 2, 0]]}
  - {name: gaussian-8h, ring: gaussian, gram: [[2, -1, 0], [-1, 1, 2], [0, 2, 0]]}
  - {name: gaussian-9a, ring: gaussian, gram: [[9, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-9b, ring: gaussian, gram: [[1, -1-i, 0], [-1+i, 2, 3], [0, 3, 0]]}
  - {name: gaussian-10a, ring: gaussian, gram: [[10, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-10b, ring: gaussian, gram: [[10, 0, 0], [0, 1, 1], [0, 1, 0]]}
  - {name: gaussian-10c, ring: gaussian, gram: [[5, -i, 0], [i, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-11a, ring: gaussian, gram: [[11, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-12a, ring: gaussian, gram: [[12, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: gaussian-12b, ring: gaussian, gram: [[12, 0, 0], [0, 1, 1], [0, 1, 0]]}
  - {name: gaussian-12c, ring: gaussian, gram: [[6, -i, 0], [i, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-12d, ring: gaussian, gram: [[6, 0, 0], [0, 0, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-12e, ring: gaussian, gram: [[6, 0, 0], [0, 1, 1-i], [0, 1+i, 0]]}
  - {name: gaussian-12f, ring: gaussian, gram: [[3, -1-i, 0], [-1+i, 2, 2], [0, 2, 0]]}
  - {name: eisenstein-1a, ring: eisenstein, gram: [[1, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-2a, ring: eisenstein, gram: [[2, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-3a, ring: eisenstein, gram: [[3, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-3b, ring: eisenstein, gram: [[1, -w, 0], [1+w, 1, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-3c, ring: eisenstein, gram: [[1, -w, 0], [1+w, 2, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-4a, ring: eisenstein, gram: [[4, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-4b, ring: eisenstein, gram: [[1, -1-w, 0], [w, 1, 2], [0, 2, 0]]}
  - {name: eisenstein-5a, ring: eisenstein, gram: [[5, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-6a, ring: eisenstein, gram: [[6, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-6b, ring: eisenstein, gram: [[2, -w, 0], [1+w, 1, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-6c, ring: eisenstein, gram: [[2, -w, 0], [1+w, 2, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-7a, ring: eisenstein, gram: [[7, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-8a, ring: eisenstein, gram: [[8, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-8b, ring: eisenstein, gram: [[2, 0, 0], [0, 1, 2], [0, 2, 0]]}
  - {name: eisenstein-9a, ring: eisenstein, gram: [[9, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-9b, ring: eisenstein, gram: [[3, 0, 0], [0, 0, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-9c, ring: eisenstein, gram: [[3, 0, 0], [0, 1, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-9d, ring: eisenstein, gram: [[3, 0, 0], [0, 2, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-9e, ring: eisenstein, gram: [[1, -1-w, 0], [w, 2, 3], [0, 3, 0]]}
  - {name: eisenstein-10a, ring: eisenstein, gram: [[10, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-11a, ring: eisenstein, gram: [[11, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-12a, ring: eisenstein, gram: [[12, 0, 0], [0, 0, 1], [0, 1, 0]]}
  - {name: eisenstein-12b, ring: eisenstein, gram: [[4, -w, 0], [1+w, 1, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-12c, ring: eisenstein, gram: [[4, -w, 0], [1+w, 2, 2+w], [0, 1-w, 0]]}
  - {name: eisenstein-12d, ring: eisenstein, gram: [[3, -1-w, 0], [w, 1, 2], [0, 2, 0]]}
  - {name: eisenstein-12e, ring: eisenstein, gram: [[1, -1-3w, 0], [2+3w, 1, -2-4w], [0, 2+4w, 0]]}
  - {name: eisenstein-12f, ring: eisenstein, gram: [[1, -1-3w, 0], [2+3w, 5, -2-4w], [0, 2+4w, 0]]}
