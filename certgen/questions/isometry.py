"""The question of `isometric`, with a certificate either way."""

from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from flint import fmpz_mat

from certcheck.algebra.conditions import MAX_DIMENSION, MAX_POINTS
from certgen.algebra.spans import invert
from certgen.descent.compact import compact_isometry
from certgen.errors import InputError, OutOfReach
from certgen.horoballs.atlas import divided_form, find_atlas
from certgen.horoballs.comparison import isometry_to_atlas, some_cusp
from certgen.horoballs.generators import Generators
from certgen.horoballs.wandering import wander
from certgen.input.lattice import LatticeInput
from certgen.lattices.automorphisms import automorphism_group
from certgen.lattices.comparison import basis_norms, isometry_by_summands, telling_norm
from certgen.lattices.genus import Difference, find_difference
from certgen.lattices.hermitian import Lattice, Rows
from certgen.lattices.reduction import reduce_basis
from certgen.output.digits import require_short_input
from certgen.output.rehearsal import require_accepted
from certgen.output.writer import render
from certgen.questions.answers import Files, file_stem
from certgen.questions.outcomes import GaveUp, Reason, reason_for
from certgen.questions.setting import require_null_vector
from certgen.runs import progress
from certgen.runs.budget import Cap, unless_capped
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import supervise_call
from certgen.steps.certificate import Certificate
from certgen.steps.horoballs import LABEL, add_horoballs
from certgen.steps.isometry import PairDraft

_CUSPS = Cap("cusps compared", 5000)
_CUSPS_BEFORE_COVERING = 300
_QUICKLY_COUNTED = 20_000

_PLURALS = {
    "rank": "ranks",
    "definiteness": "signatures",
    "determinant": "determinants",
    "index": "discriminant groups",
    "norm-divisor": "greatest common divisors of norms",
    "norm-residues": "counts of norms in each residue class",
}


@dataclass(frozen=True)
class Pair:
    """Two lattices over one ring, each definite or Lorentzian, and their labels."""

    first: Lattice
    second: Lattice
    labels: tuple[str, str]

    @classmethod
    def of(cls, first: LatticeInput, second: LatticeInput) -> "Pair":
        rings = first.lattice.ring.name, second.lattice.ring.name
        if rings[0] != rings[1]:
            raise InputError(
                f"{first.label} is {rings[0]} and {second.label} is {rings[1]}, "
                "but only lattices over one ring can be compared"
            )
        return cls(_meant(first), _meant(second), (first.label, second.label))

    @property
    def stem(self) -> str:
        """No lattice's stem has a dot, so each ordered pair of them has its own."""
        return ".".join([*map(file_stem, self.labels), "isometric"])

    def draft(self) -> PairDraft:
        return PairDraft(self.stem, " and ".join(self.labels), self.first, self.second)


def _meant(given: LatticeInput) -> Lattice:
    """A definite lattice is itself. Any other is refused unless it is Lorentzian."""
    return given.lattice if given.lattice.is_definite else given.lorentzian


@dataclass(frozen=True)
class IsometryAnswer:
    """A yes has a `matrix` from the first lattice to the second, a no has `evidence` in words,
    and otherwise there is a `reason`. The checker has accepted the files."""

    matrix: Rows | None = None
    evidence: str | None = None
    reason: Reason | None = None
    files: Files = field(default_factory=dict)

    @property
    def answer(self) -> str:
        return "yes" if self.matrix is not None else "no" if self.evidence else "unknown"


def isometric(pair: Pair, limit: TimeLimit) -> IsometryAnswer:
    ending = supervise_call(partial(compare, pair), limit)
    stop = ending.stop()
    return IsometryAnswer(reason=reason_for(stop)) if stop else ending.result()


def compare(pair: Pair) -> IsometryAnswer:
    """Raises OutOfReach if it finds no certificate that the checker can verify."""
    for label, lattice in zip(pair.labels, (pair.first, pair.second), strict=True):
        require_short_input(label, lattice.gram)
        if lattice.dimension > MAX_DIMENSION:
            raise OutOfReach(
                f"{label} has real dimension {lattice.dimension}, "
                f"and the checker's limit is {MAX_DIMENSION}"
            )
    if pair.first == pair.second:
        return _yes(pair, pair.first.identity())
    progress.report("comparing invariants")
    if difference := find_difference(pair.first, pair.second):
        return _by_invariant(pair, difference)
    return _compare_definite(pair) if pair.first.is_definite else _compare_lorentzian(pair)


def _checked(certificate: Certificate) -> Files:
    progress.report("checking the certificate")
    name, text = f"{certificate.stem}.yaml", render(certificate, "isometric")
    require_accepted(name, text)
    return {name: text}


def _yes(pair: Pair, isometry: fmpz_mat) -> IsometryAnswer:
    matrix = pair.second.matrix_entries(isometry)
    return IsometryAnswer(matrix, files=_checked(pair.draft().comparing("isometry", matrix=matrix)))


def _no(evidence: str, certificate: Certificate) -> IsometryAnswer:
    return IsometryAnswer(evidence=evidence, files=_checked(certificate))


def _by_invariant(pair: Pair, difference: Difference) -> IsometryAnswer:
    invariant, divisor = difference.invariant, difference.divisor
    evidence = f"their {_PLURALS[invariant]} differ"
    if divisor and invariant != "index":
        evidence += f", on the vectors whose products are all multiples of {divisor}"
    draft = pair.draft()
    return _no(
        evidence, draft.comparing("distinct-invariants", invariant=invariant, divisor=divisor)
    )


def _compare_definite(pair: Pair) -> IsometryAnswer:
    progress.report("reducing the bases")
    (first, basis), (second, other_basis) = reduce_basis(pair.first), reduce_basis(pair.second)
    to_first, to_second = first.map_from_images(basis), second.map_from_images(other_basis)

    def refuted(evidence: str, **witness: object) -> IsometryAnswer:
        draft = pair.draft()
        draft.use_basis(0, first, to_first)
        draft.use_basis(1, second, to_second)
        return _no(evidence, draft.comparing("distinct-definite", **witness))

    def by_counting(most: int) -> IsometryAnswer | None:
        progress.report("counting short vectors")
        if norm := telling_norm(first, second, most):
            return refuted(f"their numbers of vectors of norm {norm} differ", norm=norm)
        return None

    if answer := by_counting(_QUICKLY_COUNTED):
        return answer
    try:
        progress.report("searching for the images of a basis")
        if (found := isometry_by_summands(first, second)) is not None:
            return _yes(pair, to_second * found * invert(to_first))
        # The shorter basis has fewer candidates for its images.
        backwards = max(basis_norms(second)) < max(basis_norms(first))
        return refuted(
            "a basis of one has no image in the other",
            backwards=backwards or None,
            symmetries=_symmetries(first if backwards else second) or None,
        )
    except OutOfReach:
        if answer := by_counting(MAX_POINTS // 2):
            return answer
        raise


def _symmetries(lattice: Lattice) -> list[Rows]:
    progress.report("finding the automorphisms")
    with unless_capped():
        return list(map(lattice.matrix_entries, automorphism_group(lattice).matrices))
    return []


def _compare_lorentzian(pair: Pair) -> IsometryAnswer:
    progress.report("finding a null vector")
    # The invariants agree, and so the two factors do.
    (_, first), (_, second) = divided_form(pair.first), divided_form(pair.second)
    try:
        require_null_vector(first)
    except GaveUp:
        progress.report("comparing negative vectors")
        return _yes(pair, compact_isometry(first, second))
    trials = enumerate(islice(wander(first, second), _CUSPS.size), 1)
    failure = ""
    for count, found in trials:
        if found is not None:
            return _yes(pair, found)
        progress.report(f"comparing cusps, after {count} of them")
        if count == _CUSPS_BEFORE_COVERING:
            try:
                return compare_by_horoballs(pair)
            except OutOfReach as error:
                failure = f"{error}; and "
    raise _CUSPS.hit(f"{failure}no two cusps were found alike")


def compare_by_horoballs(pair: Pair) -> IsometryAnswer:
    """For lattices of one rank and determinant with null vectors. Within its caps it decides."""
    atlas = find_atlas(pair.first)
    if (found := isometry_to_atlas(pair.second, atlas)) is not None:
        return _yes(pair, invert(found))
    draft = pair.draft()
    draft.use_basis(0, atlas.lattice, atlas.basis, LABEL)
    certificate = draft.certificate
    covering = add_horoballs(
        certificate, atlas, Generators(sorted(atlas.alphabet.names), {}, atlas.alphabet)
    )
    frame = list(map(pair.second.entries, some_cusp(pair.second).frame.basis))
    step = certificate.step(
        "distinct-cusps", "distinct-cusps", [covering], target=draft.labels[1], frame=frame
    )
    return _no("a cusp of the second is like no cusp of the first", draft.concluding(step))
