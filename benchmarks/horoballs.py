"""What it costs to bound the index for a small lattice, and to check the certificate."""

import sys
import tempfile
from pathlib import Path

import yaml

from benchmarks.measure import ROOT, measure


def settling(table):
    lists = yaml.safe_load((ROOT / "tests" / "small_lattices.yaml").read_text(encoding="utf-8"))
    table.begin("Horoballs: the search of `prove` up to the upper bound, with the check")
    census = {entry["name"]: _settle(entry) for entry in lists["census"]}
    names = sorted(census, key=lambda name: census[name].seconds)
    table.row(f"median of {len(names)}", census[names[len(names) // 2]], yardsticks=1)
    table.row(f"worst: {names[-1]}", census[names[-1]], yardsticks=10, megabytes=2000)
    costs = list(census.values())
    for entry in lists["reference"]:
        costs.append(_settle(entry))
        table.row(entry["name"], costs[-1], yardsticks=10, megabytes=2000)
    table.figure("The most memory", max(cost.megabytes for cost in costs), "MB", at_most=2000)
    largest = max(int(cost.output) for cost in costs)
    table.figure("The largest certificate", largest / 1e6, "MB", at_most=1)


def _settle(entry):
    return measure("-m", __name__, entry["name"], *filter(None, [entry.get("index")]))


def _child(name, index=None):
    """Stops at the known index, or else at the first bound. Prints the certificate's size."""
    # Imported here, to keep the libraries out of the process whose children are measured.
    import certcheck
    from certgen.output.writer import render
    from certgen.questions.findings import Question
    from certgen.questions.prover import stages
    from tests.small_lattices import small_lattice

    for findings in stages(Question(name, name, small_lattice(name))):
        if findings.index.at_most and (index is None or findings.index.at_most <= int(index)):
            break
    else:
        sys.exit(f"{name}: the bound on the index was not reached")
    with tempfile.TemporaryDirectory() as folder:
        for each in findings.certificates:
            Path(folder, f"{each.stem}.yaml").write_text(render(each), encoding="utf-8")
        if not certcheck.check(folder).ok:
            sys.exit(f"{name}: the certificate was rejected")
        print(sum(path.stat().st_size for path in Path(folder).iterdir()))


if __name__ == "__main__":
    _child(*sys.argv[1:])
