"""How the checker's cost grows when a certificate is made ten times the size."""

import random
import tempfile
from pathlib import Path

from benchmarks.measure import ROOT, measure

_WORDS = """\
format: 1
statement: many-words
conclusions: [translations]
lattices:
  L: {ring: eisenstein, gram: [[1]], plane: [[0, 1], [1, 0]]}
steps:
  - id: words
    rule: word
    lattice: L
    group: Reflec_0
    reflections:
      a: {root: [1, 0, 0], unit: -w}
      b: {root: [1, 0, 1], unit: -w}
      c: {root: [1, 0, w], unit: -w}
      d: {root: [0, 1, -w], unit: -w}
    words:
      s: [a, b^-1]
      t: [a, c^-1]
WORDS
  - {id: translations, rule: translations, from: [words]}
"""


def _words(factor):
    chooser = random.Random(0)
    rows = (
        f"      w{k}: [{', '.join(chooser.choices('abcd', k=12))}]" for k in range(1500 * factor)
    )
    return _WORDS.replace("WORDS", "\n".join(rows))


def _coverings(factor):
    text = (ROOT / "certificates" / "lemma-6.10.covering.yaml").read_text(encoding="utf-8")
    head, step = text.split("steps:\n")
    steps = [step.replace("balls-cover", f"c{k}") for k in range(2 * factor)]
    return f"{head}statement: many-coverings\nconclusions: [c0]\nsteps:\n{''.join(steps)}"


def tenfold(table):
    table.begin("Scaling: a certificate, and one of ten times its size")
    idle = measure("-m", "certcheck", "--help")
    figures = []
    with tempfile.TemporaryDirectory() as folder:
        for name, build in (("words", _words), ("coverings", _coverings)):
            costs = []
            for factor in (1, 10):
                file = Path(folder, f"{name}-{factor}.yaml")
                file.write_text(build(factor), encoding="utf-8")
                costs.append(measure("-m", "certcheck", file))
                table.row(f"{name}, {file.stat().st_size // 1000} kB", costs[-1])
            small, large = costs
            # Start-up is left out of the time, where it would flatter the ratio.
            seconds = (large.seconds - idle.seconds) / (small.seconds - idle.seconds)
            figures += [
                (f"Time for {name}", seconds),
                (f"Peak memory for {name}", large.megabytes / small.megabytes),
            ]
    for label, ratio in figures:
        table.figure(label, ratio, "times", at_most=12)
