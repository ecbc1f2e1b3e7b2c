# Written by `certgen paper` as `lemma-6.10.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-6.10
title: Balls that cover the space of Coxeter-Todd

steps:
  - id: contacts
    rule: contacts
    from: [lemma-6.10.covering/balls-cover]
    family: 0

conclusions: [lemma-6.10.covering/balls-cover, contacts]
