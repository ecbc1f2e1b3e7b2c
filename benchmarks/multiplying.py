"""Multiplying out a certificate's words: the checker's rule beside sympy's matrices."""

import os
import time

from benchmarks.measure import ROOT, measure

STATEMENTS = ("theorem-6.6", "theorem-6.8", "theorem-6.11", "theorem-6.14")


def against_sympy(table):
    ours, theirs = map(float, measure("-m", __name__).output.split())
    label = f"The words of Theorems 6.6 to 6.14: {theirs:.2f} s with sympy against {ours:.3f} s"
    table.figure(label, theirs / ours, "times", at_least=50)


def _with_sympy(witness):
    """Each word's value, from the same roots. Entries are expanded, or they grow without end."""
    import sympy

    def block(x):
        """A complex number, or a quaternion as a 2 by 2 complex matrix."""
        a, b, c, d = (sympy.Rational(n, x.denominator) for n in (x.a, x.b, x.c, x.d))
        if witness["lattice"].ring.name == "eisenstein":
            return sympy.Matrix([a + d * sympy.sqrt(-3)])
        return sympy.Matrix([[a, c], [-c, a]]) + sympy.I * sympy.Matrix([[b, d], [d, -b]])

    def matrix(rows):
        return sympy.Matrix.vstack(*(sympy.Matrix.hstack(*map(block, row)) for row in rows))

    gram = matrix(witness["lattice"].gram)
    one, gram_inverse = sympy.eye(gram.rows), matrix(witness["lattice"].gram_inverse)
    values = {name: matrix(rows) for name, rows in witness.get("automorphisms", {}).items()}
    for name, reflection in witness["reflections"].items():
        root, unit = matrix([[x] for x in reflection.root]), block(reflection.unit)
        factor = (unit**0 - unit) / sympy.expand((root.H * gram * root)[0])
        values[name] = (one - root * factor * (root.H * gram)).expand()
    inverses = {}

    def value(name, inverted=False):
        if name not in values:
            values[name] = one
            for letter in witness["words"][name]:
                factors = [value(letter.name, letter.exponent < 0)] * abs(letter.exponent)
                if by := letter.conjugator:
                    factors = [value(by, inverted=True), *factors, value(by)]
                for factor in factors:
                    values[name] = (values[name] * factor).expand()
        if inverted and name not in inverses:
            inverses[name] = ((gram_inverse * values[name].H).expand() * gram).expand()
        return inverses[name] if inverted else values[name]

    return {name: value(name) for name in witness.get("words", {})}, matrix


def _compare():
    # Otherwise installing python-flint would change sympy's arithmetic.
    os.environ["SYMPY_GROUND_TYPES"] = "python"
    import sympy  # noqa: F401

    from certcheck.files.certificate import decode_certificate
    from certcheck.files.reader import parse, read_text
    from certcheck.kernel.words import word

    our_time = their_time = 0
    for statement in STATEMENTS:
        text = read_text(ROOT / "certificates" / f"{statement}.yaml")
        for step in decode_certificate(parse(text)).steps:
            if step.rule != "word":
                continue
            start = time.perf_counter()
            ours = word(**step.witness).members
            middle = time.perf_counter()
            theirs, convert = _with_sympy(step.witness)
            our_time += middle - start
            their_time += time.perf_counter() - middle
            if any(convert(ours[name]).expand() != value for name, value in theirs.items()):
                raise SystemExit(f"sympy finds another product in {step.id}")
    print(our_time, their_time)


if __name__ == "__main__":
    _compare()
