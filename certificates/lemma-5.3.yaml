# Written by `certgen paper` as `lemma-5.3.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-5.3
title: Short roots of small height lower heights

steps:
  - id: equation-5.8-null
    rule: identity
    symbols: {vector: [l], imaginary: [u]}
    let: ["v = (l; 1, u - norm(l)/2)"]
    equation: norm(v) = 0

  - id: equation-5.8-norm
    rule: identity
    symbols: {vector: [x], imaginary: [z], real: [N], quaternion: [h]}
    let: ["r = (x; 1, z + (N/norm(h) - norm(x))/2)*h"]
    equation: norm(r) = N

  - id: equation-5.8-height
    rule: identity
    symbols: {vector: [x], imaginary: [z], real: [N], quaternion: [h]}
    let: ["r = (x; 1, z + (N/norm(h) - norm(x))/2)*h"]
    equation: height(r) = h

  - id: equation-5.8-over
    rule: identity
    symbols: {vector: [x], imaginary: [z], real: [N], quaternion: [h]}
    let: ["r = (x; 1, z + (N/norm(h) - norm(x))/2)*h"]
    equation: over(r) = x

  - id: equation-5.9
    rule: identity
    symbols: {vector: [l, x], imaginary: [u, z], real: [N], quaternion: [h]}
    let:
      ["r = (x; 1, z + (N/norm(h) - norm(x))/2)*h", "v = (l; 1, u - norm(l)/2)",
       a = N/2 - norm(h)*norm(l - x)/2, B = norm(h)*(Im(<x|l>) + u + conj(z))]
    equation: "<r|v> = 1/h*(a + B)"

  - id: other-root-norm
    rule: identity
    symbols: {vector: [x], imaginary: [z], real: [N], quaternion: [h, "ν"]}
    let: ["r = (x; 1, z + (N/norm(h) - norm(x))/2)*h"]
    equation: "norm(r + (0; 0, ν)) = N + 2*Re(conj(h)*ν)"

  - id: other-root-product
    rule: identity
    symbols: {quaternion: [h, "ν"], vector: [l, x], imaginary: [u, z], real: [N]}
    let: ["r = (x; 1, z + (N/norm(h) - norm(x))/2)*h", "v = (l; 1, u - norm(l)/2)"]
    equation: "h*<r + (0; 0, ν)|v> - h*<r|v> = h*conj(ν)"

  - id: equation-5.10
    rule: identity
    symbols: {vector: [l, x], quaternion: [h, "ν", "ξ"], imaginary: [u]}
    let:
      ["r = (x; 1, ν)*h", "v = (l; 1, u - norm(l)/2)", N = norm(r), a = N/2 - norm(h)*norm(l - x)/2,
       B = Im(h*<r|v>)]
    equation: "height(R(r, ξ)(v)) = 1 + h*(ξ - 1)*conj(h)/norm(h)*(a + B)/N"

  - id: height-criterion
    rule: identity
    symbols: {unit: ["η"], real: [N, t], imaginary: [B]}
    equation: "(norm(1 + (η - 1)*(N/2 - t + B)/N) - 1)*N*N/norm(1 - η) = t*t + norm(B - N*Im(1/(1 - η))) - N*N/norm(1 - η)"

conclusions:
  [equation-5.8-null, equation-5.8-norm, equation-5.8-height, equation-5.8-over, equation-5.9,
   other-root-norm, other-root-product, equation-5.10, height-criterion, table-5.1/gaussian-short-1,
   table-5.1/eisenstein-short-1, table-5.1/eisenstein-short-theta, table-5.1/hurwitz-short-1,
   table-5.1/hurwitz-short-1pi]
