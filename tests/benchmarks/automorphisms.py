"""The search for automorphism groups beside PARI's `qfauto`, if `gp` is installed."""

import shutil
import subprocess
import timeit

from tests.benchmarks.measure import measure

NAMES = ("E8-G", "Coxeter-Todd", "Barnes-Wall")
_REPEATS = 5


def against_pari(table):
    if shutil.which("gp") is None:
        print("\nThe comparison with PARI needs `gp`, which is not installed.")
        return
    for line in measure("-m", "tests.benchmarks.automorphisms").output.splitlines():
        name, ours, theirs = line.split()
        label = (
            f"Aut of {name}: {float(ours):.3f} s against PARI's {float(theirs):.3f} s, a ratio of"
        )
        table.figure(label, float(ours) / float(theirs), "times", at_most=20)


def _pari(lattice):
    """The order and the time. Keeping each Re<x|yb>, b in the ring's basis, makes a map linear."""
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
        "until(getabstime()-t>500, o=qfauto(F)[1]; n++); print(o); print((getabstime()-t)/n/1000.)"
    )
    command = ["gp", "-q", "-f", "-s", "256000000"]
    done = subprocess.run(command, input=script + "\n", text=True, capture_output=True, check=True)
    order, seconds = done.stdout.splitlines()
    return int(order), float(seconds.replace(" ", ""))


def _compare(name):
    # Imported here, to keep the libraries out of the process whose children are measured.
    from certgen.groups.automorphisms import automorphism_group
    from certgen.lattices.catalogue import CATALOGUE

    lattice = CATALOGUE[name]
    order, theirs = _pari(lattice)
    if order != automorphism_group(lattice).order:
        raise SystemExit(f"{name}: PARI finds the order {order}")
    print(
        name, timeit.timeit(lambda: automorphism_group(lattice), number=_REPEATS) / _REPEATS, theirs
    )


if __name__ == "__main__":
    for each in NAMES:
        _compare(each)
