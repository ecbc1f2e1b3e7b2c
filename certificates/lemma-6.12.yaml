# Written by `certgen paper` as `lemma-6.12.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-6.12
title: Balls that cover the space of Barnes-Wall

steps:
  # Only this step rests on facts about the Leech lattice; the covering does not.
  - id: leech-holes
    rule: leech-holes
    from: [theorem-3.1/Barnes-Wall.deep-holes]

conclusions: [lemma-6.12.covering/balls-cover, leech-holes]
