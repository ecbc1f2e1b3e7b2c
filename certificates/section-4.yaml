# Written by `certgen paper` as `section-4.yaml`. Running it again replaces any edits.
format: 1
statement: section-4
title: The translations form a Heisenberg group

steps:
  - id: equation-2.1-isometry
    rule: identity
    symbols: {vector: [r, x, x'], unit: ["ξ"]}
    equation: "<R(r, ξ)(x)|R(r, ξ)(x')> = <x|x'>"

  - id: equation-2.1-root
    rule: identity
    symbols: {vector: [r], unit: ["ξ"]}
    equation: "R(r, ξ)(r) = r*ξ"

  - id: equation-2.1-mirror
    rule: identity
    symbols: {vector: [r, x], unit: ["ξ"]}
    given: ["<r|x> = 0"]
    equation: "R(r, ξ)(x) = x"

  - id: equation-4.1
    rule: identity
    symbols: {vector: ["λ"], quaternion: ["ν"]}
    equation: "norm((λ; 1, ν)) = norm(λ) + 2*Re(ν)"

  - id: height
    rule: identity
    symbols: {lorentzian: [v]}
    equation: "<(0; 0, 1)|v> = height(v)"

  - id: multiples-lie-over-one-point
    rule: identity
    symbols: {lorentzian: [v], quaternion: [h]}
    equation: over(v*h) = over(v)

  - id: equation-4.2-rho
    rule: identity
    symbols: {vector: [x], imaginary: [z]}
    equation: "T(x, z)((0; 0, 1)) = (0; 0, 1)"

  - id: equation-4.2-origin
    rule: identity
    symbols: {vector: [x], imaginary: [z]}
    equation: "T(x, z)((0; 1, 0)) = (x; 1, z - norm(x)/2)"

  - id: equation-4.2-definite
    rule: identity
    symbols: {vector: [x, "λ"], imaginary: [z]}
    equation: "T(x, z)((λ; 0, 0)) = (λ; 0, -<x|λ>)"

  - id: isometry
    rule: identity
    symbols: {vector: [x], imaginary: [z], lorentzian: [v, v']}
    equation: "<T(x, z)(v)|T(x, z)(v')> = <v|v'>"

  - id: moves-by-x
    rule: identity
    symbols: {vector: [x], imaginary: [z], lorentzian: [v]}
    equation: "over(T(x, z)(v)) = over(v) + x"

  - id: equation-4.3
    rule: identity
    symbols: {vector: [x, x'], imaginary: [z, z'], lorentzian: [v]}
    equation: "T(x, z)(T(x', z')(v)) = T(x + x', z + z' + Im(<x'|x>))(v)"

  - id: equation-4.4
    rule: identity
    symbols: {vector: [x], imaginary: [z], lorentzian: [v]}
    equation: "T(-x, -z)(T(x, z)(v)) = v"

  - id: equation-4.5
    rule: identity
    symbols: {vector: [x, x'], imaginary: [z, z'], lorentzian: [v]}
    equation: "T(-x, -z)(T(-x', -z')(T(x, z)(T(x', z')(v)))) = T(0, 2*Im(<x'|x>))(v)"

  - id: equation-4.6
    rule: identity
    symbols: {vector: [x], imaginary: [z], lorentzian: [v]}
    equation: "S(T(x, z)(v)) = T(S(x), z)(S(v))"

conclusions:
  [equation-2.1-isometry, equation-2.1-root, equation-2.1-mirror, equation-4.1, height,
   multiples-lie-over-one-point, equation-4.2-rho, equation-4.2-origin, equation-4.2-definite,
   isometry, moves-by-x, equation-4.3, equation-4.4, equation-4.5, equation-4.6]
