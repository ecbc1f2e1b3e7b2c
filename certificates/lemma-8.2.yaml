# Written by `certgen paper` as `lemma-8.2.yaml`. Running it again replaces any edits.
format: 1
statement: lemma-8.2
title: Projective reflections come from reflections

steps:
  - id: eisenstein
    rule: projective-reflections
    ring: eisenstein

  - id: gaussian
    rule: projective-reflections
    ring: gaussian

  - id: even-gaussian
    rule: projective-reflections
    ring: gaussian
    even: true

conclusions: [eisenstein, gaussian, even-gaussian]
