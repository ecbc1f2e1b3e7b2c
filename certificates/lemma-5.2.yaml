# Written by `certgen paper` as `lemma-5.2.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-5.2
title: Long Gaussian roots of height 1 lower heights

steps:
  - id: null-vector
    rule: identity
    symbols: {vector: [l], imaginary: [u]}
    let: ["v = (l; 1, u - norm(l)/2)"]
    equation: norm(v) = 0

  - id: equation-5.2
    rule: identity
    symbols: {vector: ["λ"], imaginary: [z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)"]
    equation: norm(r') = 2

  - id: equation-5.3
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)"]
    equation: "<r'|v> = <λ|l> + u - norm(l)/2 + conj(z0) + conj(z) + 1 - norm(λ)/2"

  - id: equation-5.4
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)"]
    equation: "<r'|v> = 1 - (norm(l) - 2*<λ|l> + norm(λ))/2 + u + conj(z0) + conj(z)"

  - id: equation-5.5
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)"]
    equation: "<r'|v> = 1 - (norm(l) - <λ|l> - <l|λ> + norm(λ))/2 + (<λ|l> - <l|λ>)/2 + u + conj(z0) + conj(z)"

  - id: equation-5.6
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)"]
    equation: "<r'|v> = 1 - norm(l - λ)/2 + Im(<λ|l>) + u + conj(z0) + conj(z)"

  - id: equation-5.7-a
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)"]
    equation: "Re(<r'|v>) = 1 - norm(l - λ)/2"

  - id: equation-5.7-B
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)"]
    equation: "Im(<r'|v>) = Im(<λ|l>) + u + conj(z0) + conj(z)"

  - id: height
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)", B = Im(<r'|v>)]
    equation: "height(R(r', -1)(v)) = norm(l - λ)/2 - B"

  - id: height-norm
    rule: identity
    symbols: {vector: [l, "λ"], imaginary: [u, z, z0]}
    let: ["r' = (λ; 1, z0 + z + (2 - norm(λ))/2)", "v = (l; 1, u - norm(l)/2)", B = Im(<r'|v>)]
    equation: "norm(height(R(r', -1)(v))) = norm(l - λ)*norm(l - λ)/4 + norm(B)"

conclusions:
  [null-vector, equation-5.2, equation-5.3, equation-5.4, equation-5.5, equation-5.6,
   equation-5.7-a, equation-5.7-B, height, height-norm, table-5.1/gaussian-long-1]
