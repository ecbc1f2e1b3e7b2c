# Written by `certgen paper` as `proposition-8.3.yaml`. Running it again replaces any edits.
format: 1
statement: proposition-8.3
title: The cone angles of a tuple of ten weights

steps:
  - id: example
    rule: cone-angles
    weights: [1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/6, 1/3, 1/3]
    orders: [2, 3, 6]

conclusions: [example]
