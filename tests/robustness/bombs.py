"""Certificates that demand far more time, memory or output than their size suggests."""

import json
from pathlib import Path

import yaml

CERTIFICATES = Path(__file__).parents[2] / "certificates"
PLANE = [[0, 1], [1, 0]]
LONG = 10**1999
WORK = "the limit on work"
DIGITS = "limit of 2000 digits"


def diagonal(*entries):
    return [[x if j == k else 0 for j in range(len(entries))] for k, x in enumerate(entries)]


def unit_vector(rank):
    return [1] + [0] * (rank - 1)


def certificate(gram, *steps, ring="gaussian"):
    """All the steps are conclusions. The k-th is called sk, and the lattice L."""
    steps = [{"id": f"s{k}", **step} for k, step in enumerate(steps)]
    document = {"format": 1, "statement": "bomb", "steps": steps}
    document |= {"lattices": {"L": {"ring": ring, "gram": gram}}}
    return json.dumps(document | {"conclusions": [step["id"] for step in steps]})


def step(rule, *premises, **witness):
    return {"rule": rule, "from": list(premises), **witness}


def word(group="Reflec", **witness):
    return step("word", lattice="L", group=group, **witness)


def changed(file, rule, **witness):
    """A committed certificate, with other keys in its first step of that rule."""
    document = yaml.load((CERTIFICATES / file).read_bytes(), yaml.BaseLoader)
    next(each for each in document["steps"] if each["rule"] == rule).update(witness)
    return json.dumps(document)


def squaring():
    words = {"w0": ["a", "b"]} | {f"w{k + 1}": [f"w{k}"] * 2 for k in range(100)}
    reflections = {"a": {"root": [1, 0], "unit": -1}, "b": {"root": [3, 2], "unit": -1}}
    return certificate(diagonal(1, -2), word(reflections=reflections, words=words))


def long_exponent():
    reflections = {"r": {"root": unit_vector(32), "unit": "i"}}
    words = {"w": [f"r^{LONG}"]}
    return certificate(diagonal(*[1] * 32), word(reflections=reflections, words=words))


def many_words(part):
    reflections = {"r": {"root": [1, 1] + [0] * 30, "unit": -1}}
    words = {f"w{k}": ["r", "r"] for k in range(5000 // part)}
    return certificate(diagonal(*[1] * 32), word(reflections=reflections, words=words))


def skewed_basis():
    """Z[i]^8, in a basis whose last Gram-Schmidt lengths are tiny."""
    gram = diagonal(1, *[1 + 30**2] * 7)
    for k in range(7):
        gram[k][k + 1] = gram[k + 1][k] = 30
    return certificate([row[::-1] for row in gram[::-1]], step("short-vectors", lattice="L"))


def many_candidates(*norms):
    group = step("finite-group", "s0", generators=[], order=1)
    return certificate(diagonal(*norms), word(), group)


def covering(rank=1, families=({"radius_squared": 1},), then=(), **tiling):
    tiling = {"balls": [[0] * (2 * rank + 1)], "simplices": [[0] * (2 * rank + 1)]} | tiling
    covers = step("covering", lattice="L", families=families, tiling=tiling)
    return certificate(diagonal(*[1] * rank), covers, *then)


def denominators():
    return [f"1/{10**6 + k}" for k in range(3000)]


def coprime_periods():
    period = [[f"1/{10**1998 + 64 * j + k}" for k in range(8)] for j in range(16)]
    covers = step("covering", lattice="L", period=period, families=[], tiling={})
    return certificate(diagonal(*[1] * 8), covers)


def far_contacts():
    """One family's balls are vast, and another's have a tight point."""
    families = [{"radius_squared": "1/2"}, {"radius_squared": 10**6}]
    walls = [([-1, 1], 0), ([0, -1], 0), ([1, 0], "1/2")]
    counted = step("contacts", "s0", family=0)
    return covering(
        then=[counted],
        families=families,
        walls=[{"normal": normal, "level": level} for normal, level in walls],
        base_point=["1/4", "1/8"],
        simplices=[[0, 1, 2], [0, 1, 3], [0, 2, 3]],
    )


def long_claims(part):
    """Each claim about a listed group repeats the list."""
    reflections = {f"r{k}": {"root": [1], "unit": -1} for k in range(5000 // part)}
    equals = {name: [[-1]] for name in reflections}
    return certificate([[1]], word("listed", reflections=reflections, equals=equals))


def repeated_gram(part):
    """Each claim repeats the Gram matrix."""
    reflective = [step("reflections", lattice="L")] * (2500 // part)
    return certificate(diagonal(*[1] * 32), *reflective)


def many_lattices(part):
    lattices = {
        f"L{k}": {"ring": "hurwitz", "gram": diagonal(*[1] * 16)} for k in range(1000 // part)
    }
    return json.dumps({"format": 1, "lattices": lattices, "steps": []})


def squared_polynomials(first, count):
    names = [f"{letter}{k}" for letter in "abc" for k in range(10)][:count]
    let = [f"{b} = {a}*{a}" for a, b in zip([first, *names], names, strict=False)]
    symbols = {"quaternion": list("pqrstuvxyz")}
    return certificate([], step("identity", symbols=symbols, let=let, equation="0 = 0"))


def many_classes():
    """A row of great height has very many classes of roots."""
    document = yaml.load((CERTIFICATES / "beyond" / "G.yaml").read_bytes(), yaml.BaseLoader)
    height, steps = 10**4, document["steps"]
    row = steps[0] | {"id": "tall", "height": height, "basis": [f"{height}i"]}
    row |= {"norm": 2 * height, "radius_fourth": f"1/{height**2}"}
    row["tiling"] = {
        "balls": [[0, 0], [0, 1]],
        "simplices": [[0, 1]],
        "pairings": [[0, 1, 0, 2, "ba"]],
        "points": [[1, -1]],
    }
    words = next(each for each in steps if each["id"] == "Lambda.words")
    listed = words | {"id": "listed", "group": "listed", "reflections": {}, "words": {}}
    steps += [row, listed, {"id": "n", **step("normaliser", "listed", "Lambda.stabiliser", "tall")}]
    return json.dumps(document)


def residues(modulus):
    homomorphisms = [{"kind": "residues", "modulus": modulus}]
    return changed("beyond/G.yaml", "index", homomorphisms=homomorphisms)


def many_congruences():
    congruences = [{"coefficients": [1], "modulus": 1}] * 3000
    return certificate(
        [[1]], step("coordinates", lattice="L", basis=[[1]], congruences=congruences)
    )


def coprime_congruences():
    congruences = [{"coefficients": [1], "modulus": LONG + k} for k in range(200)]
    return certificate(
        [[1]], step("coordinates", lattice="L", basis=[[1]], congruences=congruences)
    )


def dense_gram(rank, size):
    return [[size * (j == k) + (j * k + 1) ** 7 for j in range(rank)] for k in range(rank)]


# These are refused before the work is done, or as soon as a number is too long.
# Each comes with words from its refusal.
AT_ONCE = {
    "size": (lambda: "#" * (2**24 + 1), "the limit on a file's size"),
    "nesting": (lambda: "- " * 10**6, "the limit on nesting"),
    "digits": (lambda: certificate([[str(LONG) + "0"]]), DIGITS),
    "rank": (lambda: certificate(diagonal(*[1] * 33)), "the limit on real dimension"),
    "squaring": (squaring, DIGITS),
    "long exponent": (long_exponent, WORK),
    "skewed basis": (skewed_basis, WORK),
    "long line of vectors": (lambda: many_candidates(1, LONG), WORK),
    "large ball": (lambda: many_candidates(*[1] * 31, 9), WORK),
    "large disc": (lambda: many_candidates(1, 10**6), WORK),
    "far contacts": (far_contacts, WORK),
    "counted norm": (lambda: changed("beyond/G.yaml", "cusps", counted_norm=10**9), WORK),
    "coprime points": (
        lambda: covering(
            balls=[[0, 0, 0], [0, 1, 0], [0, 0, 1]],
            simplices=[[0, 1, 2]],
            points=[[1, x, 0] for x in denominators()],
        ),
        DIGITS,
    ),
    "coprime radii": (
        lambda: covering(families=[{"radius_squared": x} for x in denominators()]),
        DIGITS,
    ),
    "coprime periods": (coprime_periods, DIGITS),
    "coprime congruences": (coprime_congruences, DIGITS),
    "many congruences": (many_congruences, WORK),
    "many classes": (many_classes, WORK),
    "long modulus": (lambda: residues(LONG), WORK),
    "large modulus": (lambda: residues(100), WORK),
    "squared integer": (lambda: squared_polynomials("999999999", 30), WORK),
    "squared polynomial": (lambda: squared_polynomials("(p*q*r+s*t*u+v*x*y+z)", 4), WORK),
    "long minors": (lambda: certificate(dense_gram(16, LONG)), WORK),
    "long equation": (
        lambda: certificate([], step("identity", symbols={}, equation="1+" * 10**5)),
        "more than 200 tokens",
    ),
}

# These are made of small demands, so they run until the work allowed is used up.
# Each takes a number to divide its size by.
GRADUAL = {
    "many words": many_words,
    "long claims": long_claims,
    "repeated Gram matrix": repeated_gram,
    "many lattices": many_lattices,
    "many families": lambda part: covering(16, [{"radius_squared": 1}] * (5000 // part)),
    "large monoid": lambda part: residues(7),
}
