"""The one place that decides that a matrix has no word."""

from collections.abc import Sequence

from flint import fmpz_mat

from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice
from certgen.questions.outcomes import OutsideGroup
from certgen.runs import progress
from certgen.words.homomorphisms import separating, trivial_on


class NotAMember(OutOfReach):
    """A homomorphism shows that the matrix is outside the group."""

    def __init__(self, evidence: OutsideGroup) -> None:
        super().__init__(evidence)
        self.evidence = evidence


def possible_members(lattice: Lattice, group: str, matrices: Sequence[fmpz_mat]) -> list[fmpz_mat]:
    """Of these multiples of one matrix, those that nothing shows to be outside the group. Raises
    NotAMember if there are none."""
    progress.report("testing the matrix's invariants")
    homomorphisms, possible, invariants = trivial_on(lattice, group), [], []
    for matrix in matrices:
        shown, _ = separating(homomorphisms, [matrix, lattice.identity()])
        invariants += [str(each.witness["kind"]).replace("-", " ") for each in shown]
        if not shown:
            possible.append(matrix)
    if not possible:
        names = " and ".join(dict.fromkeys(invariants))
        raise NotAMember(OutsideGroup(group, names, up_to_scalars=len(matrices) > 1))
    return possible
