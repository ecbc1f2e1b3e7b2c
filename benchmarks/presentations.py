"""What an exact index or a no costs, for one lattice and for a census."""

import json
import sys
import tempfile
from pathlib import Path

import yaml

from benchmarks.measure import ROOT, Cost, measure

_CHECKED = ("picard-3", "picard-2", "picard-11", "sqrt-7-diag-1-1-3")


def deciding(table):
    lists = yaml.safe_load((ROOT / "tests" / "small_lattices.yaml").read_text(encoding="utf-8"))
    table.begin("Presentations: `prove` in rank 3 to the exact index or a no, with the check")
    presented = [entry for entry in lists["reference"] if entry["name"] in lists["presented"]]
    for entry in (x for x in (*presented, *lists["infinite"]) if len(x["gram"]) == 3):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "lattice.json")
            path.write_text(json.dumps({key: entry[key] for key in ("ring", "gram")}))
            status = int("index" not in entry)
            cost = measure("-m", "certgen", "prove", path, "--out", folder, status=status)
        table.row(entry["name"], cost, yardsticks=10, megabytes=2000)

    table.begin("Presentations: checking one, by its number of triangles")
    points = []
    for name in _CHECKED:
        with tempfile.TemporaryDirectory() as folder:
            triangles = int(measure("-m", __name__, name, folder).output)
            points.append((triangles, measure("-m", "certcheck", folder)))
        table.row(f"{name}: {triangles:,}", points[-1][1], megabytes=2000)
    (few, start), *others = points
    rate = max((cost.seconds - start.seconds) / (count - few) for count, cost in others)
    label = "The most for 20,000 further triangles"
    table.figure(label, 20_000 * rate / table.yardstick, "yardsticks", at_most=1)


def census(table):
    table.begin("The census to determinant 12 on two cores, with the checks")
    costs = []
    for ring in ("gaussian", "eisenstein"):
        with tempfile.TemporaryDirectory() as folder:
            options = "--ring", ring, "--max-det", 12, "--out", folder, "--jobs", 2
            costs.append(measure("-m", "certgen", "census", *options))
    both = Cost(sum(x.seconds for x in costs), max(x.megabytes for x in costs), "")
    table.row("Gaussian and Eisenstein", both, yardsticks=150, megabytes=2000)


def _child(name, folder):
    """Writes a certificate of the whole presentation, and prints its number of triangles."""
    # Imported here, to keep the libraries out of the process whose children are measured.
    from certgen.output.writer import render
    from certgen.questions.horoball_method import HoroballDraft, find_automorphisms
    from tests.small_lattices import small_lattice

    whole = find_automorphisms(small_lattice(name))
    draft = HoroballDraft(name, name, whole, whole.presentation())
    draft.conclude(draft.cusps_step)
    Path(folder, f"{name}.yaml").write_text(render(draft.certificate), encoding="utf-8")
    print(whole.presentation().triangles)


if __name__ == "__main__":
    _child(*sys.argv[1:])
