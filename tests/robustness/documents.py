"""A certificate with text in every kind of place, and a way to reach each place."""

import yaml

SAMPLE = yaml.load(
    """
format: 1
statement: mine
title: Text
lattices:
  L: {ring: gaussian, gram: [[1]]}
steps:
  - id: words
    rule: word
    lattice: L
    group: Reflec
    reflections: {r: {root: [1], unit: i}}
    words: {s: [r^2]}
  - {id: image, rule: image, from: [words], word: s, vector: [1], image: [-1]}
  - {id: group, rule: finite-group, from: [words], generators: [r], order: 4}
  - id: identity
    rule: identity
    symbols: {vector: [x]}
    given: ["<x|x> = 1"]
    let: ["y = x*i"]
    equation: norm(y) = 1
conclusions: [image, group, identity]
""",
    yaml.BaseLoader,
)


def places(document):
    """Each list or mapping inside, with each of its indices or keys."""
    if not isinstance(document, dict | list):
        return []
    keys = list(document) if isinstance(document, dict) else range(len(document))
    return [place for key in keys for place in [(document, key), *places(document[key])]]
