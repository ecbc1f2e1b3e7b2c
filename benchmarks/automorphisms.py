"""Automorphism groups and short vectors beside PARI's `qfauto` and `qfminim`."""

import shutil
import subprocess
import sys
import timeit

from benchmarks.measure import measure

NAMES = ("E8-G", "Coxeter-Todd", "Barnes-Wall")
_REPEATS = 5


def against_pari(table):
    _side_by_side(table, "groups", "Aut of")


def vectors_against_pari(table):
    _side_by_side(table, "vectors", "Minimal vectors of")


def _side_by_side(table, job, what):
    if shutil.which("gp") is None:
        print("\nThe comparison with PARI needs `gp`, which is not installed.")
        return
    for line in measure("-m", "benchmarks.automorphisms", job).output.splitlines():
        name, ours, theirs = line.split()
        mine, pari = (f"{1000 * float(seconds):.2f} ms" for seconds in (ours, theirs))
        label = f"{what} {name}: {mine} against PARI's {pari}"
        table.figure(label, float(ours) / float(theirs), "times", at_most=20)


def _pari(lattice, call):
    """A count and the time. Keeping each Re<x|yb>, b in the ring's basis, makes a map linear."""
    basis = [
        lattice.times(lattice.basis_vector(k), b)
        for k in range(lattice.rank)
        for b in lattice.ring.basis
    ]

    def form(b):
        rows = (",".join(str(2 * (lattice.product(x, y) * b).real) for y in basis) for x in basis)
        return f"[{';'.join(rows)}]"

    script = (
        f"F=[{','.join(map(form, lattice.ring.basis))}]; t=getabstime(); n=0;"
        f"until(getabstime()-t>500, o={call}[1]; n++);"
        "print(o); print((getabstime()-t)/n/1000.)"
    )
    command = ["gp", "-q", "-f", "-s", "256000000"]
    done = subprocess.run(command, input=script + "\n", text=True, capture_output=True, check=True)
    order, seconds = done.stdout.splitlines()
    return int(order), float(seconds.replace(" ", ""))


def _compare(name, job):
    # Imported here, to keep the libraries out of the process whose children are measured.
    from certgen.algebra.enumeration import short_vectors
    from certgen.lattices.automorphisms import automorphism_group
    from certgen.lattices.catalogue import CATALOGUE

    lattice = CATALOGUE[name]
    call, ours = {
        "groups": ("qfauto(F)", lambda: automorphism_group(lattice).order),
        "vectors": ("qfminim(F[1], 4)", lambda: len(short_vectors(lattice.real_gram, 2))),
    }[job]
    count, theirs = _pari(lattice, call)
    if count != ours():
        raise SystemExit(f"{name}: PARI finds {count}")
    print(name, timeit.timeit(ours, number=_REPEATS) / _REPEATS, theirs)


if __name__ == "__main__":
    for each in NAMES:
        _compare(each, sys.argv[1])
