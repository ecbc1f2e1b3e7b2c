"""Small certificates by horoballs, and a way to run their steps with some keys changed."""

import json
from functools import cache
from itertools import product
from pathlib import Path

from certcheck.algebra.matrices import apply, identity
from certcheck.algebra.numbers import ONE, ZERO, rational
from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ, RINGS
from certcheck.rules.horoballs.frames import Frame
from tests.kernel_examples import lattice
from tests.soundness.committed import claims, data, refusal, run


def merged(old, new):
    """Mappings are merged key by key, and the value `drop` removes a key."""
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    both = old | {key: merged(old.get(key), value) for key, value in new.items()}
    return {key: value for key, value in both.items() if value != "drop"}


class Example:
    """A change is the inside of a YAML mapping, from the ids of steps to their new keys."""

    def __init__(self, steps):
        self.steps = steps

    @classmethod
    def read(cls, text):
        document, steps = data(text), {}
        for step in document["steps"]:
            keys = step.keys() & {"lattice", "source", "target"}
            steps[step["id"]] = step | {key: document["lattices"][step[key]] for key in keys}
        return cls(steps)

    def but(self, change):
        return Example(merged(self.steps, data(f"{{{change}}}")))

    def _tree(self, name):
        """The step, with the steps that it rests on in place of their ids."""
        step = self.steps[name]
        return step | {"from": list(map(self._tree, step.get("from", [])))}

    def derive(self, name):
        return _derived(json.dumps(self._tree(name)))

    def claim(self, name):
        (claim,) = claims(self.derive(name))
        return {"kind": claim.kind, **claim.keys}

    def refusal(self, name):
        """The step itself must be refused, and none of its premises."""
        step = self.steps[name]
        return refusal(run, step | {"from": list(map(self.derive, step.get("from", [])))})


@cache
def _derived(text):
    step = json.loads(text)
    return run(step | {"from": [_derived(json.dumps(premise)) for premise in step["from"]]})


# Aut of the Eisenstein II(1,1) is the six scalars times the group of the reflections a and b.
PLANE_TEXT = """
format: 1
statement: plane
lattices:
  L: {ring: eisenstein, gram: [[0, 1], [1, 0]]}
  M: {ring: eisenstein, gram: [[0, 1], [1, 2]]}
steps:
  - id: products
    rule: products
    lattice: L
    generators: {a: [[2+w, w], [w, 0]], b: [[0, -1], [-1, 0]], z: [[1+w, 0], [0, 1+w]]}
    words: {t: [z^-1, a^-1, b]}
  - id: horoballs
    rule: horoballs
    from: [products]
    cusps:
      s: {frame: [[1, 0], [0, 1]], weight: 1, translations: [t], balls: [[b, s]], tree: [0]}
  - {id: count, rule: aut-cusp-count, from: [horoballs]}
  - {id: generators, rule: aut-generators, from: [count], stabilisers: {s: [t, z]}}
  - id: words
    rule: word
    lattice: L
    group: Reflec
    reflections: {a: {root: [w, -1], unit: 1+w}, b: {root: [1, 1], unit: -1}}
    automorphisms:
      c1: [[1+w, 0], [0, 1+w]]
      c2: [[w, 0], [0, w]]
      c3: [[-1, 0], [0, -1]]
      c4: [[-1-w, 0], [0, -1-w]]
      c5: [[-w, 0], [0, -w]]
    words: {c0: [], u: [a^-1, b]}
  - id: table
    rule: coset-table
    from: [generators, words]
    representatives: [c0, c1, c2, c3, c4, c5]
    table:
      a: [[a, c0], [a, c1], [a, c2], [a, c3], [a, c4], [a, c5]]
      b: [[b, c0], [b, c1], [b, c2], [b, c3], [b, c4], [b, c5]]
      t: [[u, c5], [u, c0], [u, c1], [u, c2], [u, c3], [u, c4]]
      z: [[c0, c1], [c0, c2], [c0, c3], [c0, c4], [c0, c5], [c0, c0]]
  - id: index
    rule: table-index
    from: [table]
    at_least: 6
    homomorphisms: [{kind: residues, modulus: 6}]
  - {id: reflective, rule: finite-index, from: [index]}
  - {id: cusps, rule: table-cusps, from: [table, index], representatives: [[b, c2, s]]}
  - id: listed
    rule: word
    lattice: L
    group: listed
    reflections: {a: {root: [w, -1], unit: 1+w}, b: {root: [1, 1], unit: -1}}
  - {id: generates, rule: table-generates, from: [table, index, listed]}
  - {id: basis, rule: isometry, source: L, target: M, matrix: [[1, -1], [0, 1]]}
conclusions: [horoballs, count, generators, index, reflective, cusps, generates]
"""
PLANE = Example.read(PLANE_TEXT)

PICARD = Example.read("""
lattices:
  L: {ring: gaussian, gram: [[1, 0, 0], [0, 0, 1], [0, 1, 0]]}
steps:
  - id: products
    rule: products
    lattice: L
    generators:
      x: [[1, 1+i, 0], [0, 1, 0], [-1+i, -1, 1]]
      z: [[1, 0, 0], [0, 1, 0], [0, i, 1]]
      turn: [[i, 0, 0], [0, 1, 0], [0, 0, 1]]
      unit: [[1, 0, 0], [0, i, 0], [0, 0, i]]
      swap: [[1, 0, 0], [0, 0, 1], [0, 1, 0]]
    words: {y: [x^turn], x2: [x^2], z2: [z^2], half: [turn^2]}
  - id: horoballs
    rule: horoballs
    from: [products]
    cusps:
      s:
        frame: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]
        weight: 1
        translations: [x, y, z]
        balls: [[swap, s]]
        tree: [0]
  - {id: count, rule: aut-cusp-count, from: [horoballs]}
  - {id: generators, rule: aut-generators, from: [count], stabilisers: {s: [x, y, z, turn, unit]}}
""")

# The Gaussian diag(1, −5), in a frame.
TWO_CUSPS = Example.read("""
lattices:
  L: {ring: gaussian, gram: [[1, 1+2i], [1-2i, 0]]}
steps:
  - id: products
    rule: products
    lattice: L
    generators:
      t1: [[1, 0], [2+i, 1]]
      t2: [[-3+2i, -8+4i], [2-i, 5-2i]]
      z: [[i, 0], [0, i]]
      g: [[-1, -3-i], [0, -i]]
  - id: horoballs
    rule: horoballs
    from: [products]
    cusps:
      s1:
        frame: [[1, 0], [0, 1]]
        weight: 1
        translations: [t1]
        balls: [[s2], [g, s2], [t1^-1, g, t2^-1, s1]]
        tree: [aaa2 0 0 1]
      s2:
        frame: [[1, 0], [2, -1]]
        weight: 1
        translations: [t2]
        balls: [[s1], [g^-1, s1], [t2, g^-1, t1, s2]]
        tree: [a1 a0 a0 2]
  - {id: count, rule: aut-cusp-count, from: [horoballs]}
  - {id: generators, rule: aut-generators, from: [count], stabilisers: {s1: [t1, z], s2: [t2, z]}}
""")

THREE_CUSPS = Example.read(
    (Path(__file__).parent / "certcheck/rules/horoballs/three-cusps.yaml").read_text("utf-8")
)

# Gram matrices of frames. Most have p ≠ 0 and a g that is not real.
SKEW = {
    "hurwitz": lattice(HURWITZ, "2 1+j 0; 1-j 1 1-i; 0 1+i 0"),
    "hurwitz, odd g": lattice(HURWITZ, "3 j 0; -j 2 1-i-j; 0 1+i+j 0"),
    "gaussian": lattice(GAUSSIAN, "2 i 0; -i 1 2-2i; 0 2+2i 0"),
    "gaussian, split g": lattice(GAUSSIAN, "5 1+i 0; 1-i 3 2-i; 0 2+i 0"),
    "eisenstein": lattice(EISENSTEIN, "3 w 0; -1-w 1 -1-2w; 0 1+2w 0"),
    "sqrt-19": lattice(RINGS["sqrt-19"], "2 1 0; 1 1 2; 0 2 0"),
}
WIDE = lattice(HURWITZ, "3 1+i j 0; 1-i 2 1+k 0; -j 1-k 1 1-i-j; 0 0 1+i+j 0")


def own_frame(framed):
    return Frame(framed, identity(framed.rank))


def random_vector(space, random, reach=2):
    return space.vector([random.randint(-reach, reach) for _ in range(space.dimension)])


def translation_by(frame, a):
    """The automorphism that fixes σ and Λ and adds `a` to e, found with no chart, or None."""
    framed, ring = frame.own, frame.own.ring
    moved = (*a, ONE, ZERO)
    products = apply(framed.gram, moved)[:-2]
    row = [
        ((p - q) * frame.g.inverse()).conjugate() for p, q in zip(frame.p, products, strict=True)
    ]
    if not all(map(ring.contains, row)):
        return None
    shortfall = frame.c - framed.norm(moved)
    for x in map(ring.number, product(range(-1, 2), repeat=len(ring.basis))):
        trace = 2 * (x.conjugate() * frame.g).real()
        if trace and shortfall % trace == 0:
            nu = x * rational(shortfall / trace)
            upper = [(*e, shift, ZERO) for e, shift in zip(identity(len(a)), a, strict=True)]
            return (*upper, (*(ZERO for _ in a), ONE, ZERO), (*row, nu, ONE))
    return None
