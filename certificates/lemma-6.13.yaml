# Written by `certgen paper` as `lemma-6.13.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-6.13
title: Every tight point touches a unit ball

steps:
  - id: contacts
    rule: contacts
    from: [lemma-6.12.covering/balls-cover]
    family: 0

  # The same in the paper's terms, which needs facts about the Leech lattice.
  - id: leech-vertices
    rule: leech-holes
    from: [theorem-3.1/Barnes-Wall.deep-holes, contacts]

conclusions: [contacts, leech-vertices]
