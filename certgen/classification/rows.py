"""One lattice's row of the census, and the certificate that bears it out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from certgen.algebra.rings import spell_rational
from certgen.classification.classes import Member
from certgen.descent.search import REFLEC
from certgen.errors import CertgenError, OutOfReach
from certgen.lattices.discriminant import determinant
from certgen.lattices.volumes import volume
from certgen.output.claims import checked_claims
from certgen.questions.answers import Files, Proof
from certgen.questions.certified import claims_about
from certgen.questions.documents import proof_document
from certgen.questions.findings import Question
from certgen.questions.horoball_method import horoball_method
from certgen.runs import progress
from certgen.runs.supervisor import Ending

COMMAND = "census"

Row = Mapping[str, Any]
"""With the keys of `certgen census --json`, and bare names in `files`."""


@dataclass(frozen=True)
class Entry:
    """The checker has accepted the files."""

    row: Row
    files: Files


def search(member: Member) -> Iterator[Sequence[Proof] | Entry]:
    """The proofs so far, and at last an entry, so that the workers do the checking too.

    In rank 3 the paper's method would add nothing, and it does not count the cusps of Aut L.
    """
    proofs, stop = list[Proof](), None
    try:
        for findings in horoball_method(Question(member.name, member.name, member.lattice)):
            yield (proofs := [*proofs, Proof.of(member.lattice, findings, COMMAND)])
    except OutOfReach as failure:
        stop = failure
    yield _best(member, proofs, stop)


def entry_of(member: Member, ending: Ending[Sequence[Proof] | Entry]) -> Entry:
    """What a search that was cut short had proved is checked here. No error of it is raised."""
    if isinstance(ending.last, Entry):
        return ending.last
    return _best(member, ending.last or (), ending.error)


def _best(member: Member, proofs: Sequence[Proof], stop: Exception | None) -> Entry:
    """The last proof that the checker accepts. A later one may be past its limit on work."""
    for proof in reversed(proofs):
        try:
            return _entry(member, proof, stop)
        except CertgenError as refusal:
            # The advice that follows the cause is for those who choose their input.
            stop = OutOfReach(str(refusal).partition("; ")[0])
    return _entry(member, Proof(), stop)


def _entry(member: Member, proof: Proof, stop: Exception | None) -> Entry:
    if stop:
        proof = proof.stopped(stop if isinstance(stop, OutOfReach) else OutOfReach(str(stop)))
    progress.report("checking the certificate")
    lattice = member.lattice
    claims = claims_about(lattice, checked_claims(proof.files))
    row = {
        "name": member.name,
        "ring": lattice.ring.name,
        "gram": [list(map(str, line)) for line in lattice.gram],
        "determinant": determinant(lattice),
        "euler_characteristic": spell_rational(volume(lattice).euler_characteristic),
        "aut_cusps": next((x["count"] for x in claims if x["kind"] == "aut-cusp-count"), None),
    }
    return Entry(row | proof_document(proof, REFLEC, list(proof.files)), proof.files)


def is_exact(row: Row) -> bool:
    index = row["index"]
    return bool(index["infinite"] or index["at_least"] == index["at_most"])


def strength(row: Row) -> tuple[bool, bool, bool]:
    """Greater for a row that answers more."""
    return bool(row["files"]), row["answer"] != "unknown", is_exact(row)


def why_open(row: Row) -> str:
    """Why the index is not exact, or nothing if it is."""
    return "" if is_exact(row) else str(row.get("reason") or row["reasons"]["index"])
