"""What it costs to answer a user's own questions: `prove`, `word` and `reduce`."""

import math
import random
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.measure import measure

# With the real dimension of each.
PROVED = {"D6-G": 6, "D3-theta": 6, "E3": 6, "sqrt2-H": 4, "E8-H": 8, "Coxeter-Todd": 12}
SPELLED = ("D4-G", "D3-theta", "E8-H")
DIGITS = (10, 100)


def proving(table):
    table.begin("Proving: by name, then from a Lorentzian Gram matrix with entries of 30 digits")
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        for name, dimension in PROVED.items():
            file = Path(folder, "scrambled.yaml")
            file.write_text(measure("-m", __name__, "scramble", name).output, encoding="utf-8")
            costs = [
                measure("-m", "certgen", "prove", x, "--out", f"{folder}/out") for x in (name, file)
            ]
            for label, cost in zip((name, f"{name}, scrambled"), costs, strict=True):
                table.row(label, cost, yardsticks=1 if dimension <= 6 else None, megabytes=2000)
            ratios.append(costs[1].seconds / costs[0].seconds)
    table.figure(
        "Scrambled against the catalogue's basis, at worst", max(ratios), "times", at_most=2
    )


def leech(table):
    table.begin("The largest lattice: `prove`, with its check")
    with tempfile.TemporaryDirectory() as folder:
        cost = measure("-m", "certgen", "prove", "Leech-E", "--out", folder)
    table.row("Leech-E", cost, megabytes=2000)


def words(table):
    table.begin("Words: a process that learns the lattice and then times `word` and `reduce`")
    lines = []
    for name in SPELLED:
        cost = measure("-m", __name__, "spell", name)
        table.row(name, cost, megabytes=2000)
        lines += [(name, *line.split()) for line in cost.output.splitlines()]
    for name, command, short, long in lines:
        label = f"{command} for {name}: {short} s at 10 digits and {long} s at 100, which is degree"
        table.figure(label, math.log10(float(long) / float(short)), "in the digits", at_most=3)


def _child(job, name):
    # Imported here, to keep the libraries out of the process whose children are measured.
    from certgen.descent.cusp import Cusp
    from certgen.lattices.catalogue import lookup
    from certgen.lattices.hermitian import apply
    from certgen.questions.solver import find_solver
    from certgen.words.roots import small_reflections
    from tests.scrambling import lattice_file_text, scramble

    cusp, chooser = Cusp.standard(lookup(name)), random.Random(0)
    if job == "scramble":
        print(lattice_file_text(scramble(cusp.lattice, 0, 30)))
        return
    solver = find_solver(cusp.lattice)
    supply = [each for kind in small_reflections(cusp, "Reflec") for each in kind]

    def seconds(ask, digits):
        matrix = cusp.lattice.identity()
        while max(map(abs, matrix.entries())) < 10**digits:
            matrix *= chooser.choice(supply).matrix
        start = time.perf_counter()
        ask(matrix)
        return time.perf_counter() - start

    questions = {"word": solver.word, "reduce": lambda m: solver.reduce(apply(m, cusp.rho))}
    for command, ask in questions.items():
        seconds(ask, 2)
        print(command, *(f"{sum(seconds(ask, d) for _ in range(3)) / 3:.3f}" for d in DIGITS))


if __name__ == "__main__":
    _child(*sys.argv[1:])
