"""The three questions, with time limits. Each answer is plain data, with its certificate's text."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from hashlib import sha256
from typing import Literal

from flint import fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice, Rows, Vector
from certgen.lattices.volumes import Volume, volume
from certgen.output.digits import require_short_input, require_short_steps
from certgen.output.writer import render
from certgen.questions.findings import Findings, Question, Roots
from certgen.questions.given_spelling import Refutation, certify_word, find_given_word
from certgen.questions.membership import NotAMember
from certgen.questions.outcomes import Outcome, Proved, Refuted, Unknown, reason_for, why_not
from certgen.questions.prover import stages
from certgen.questions.spelling import find_word, reductions
from certgen.runs.limits import TimeLimit
from certgen.runs.supervisor import supervise
from certgen.steps.certificate import Certificate
from certgen.steps.wordbook import Program, Wordbook
from certgen.words.given import Given
from certgen.words.units import central_units
from certgen.words.words import Word, letters

LONGEST_WORD = 100_000

Files = Mapping[str, str]
"""Certificates' texts, by file name."""


def file_stem(label: str) -> str:
    """A name for a lattice's certificate, from its label. It is never an id of the paper."""
    name = re.sub(
        r"\.(ya?ml|json|csv|tsv|txt|tex|gp?)$", "", re.split(r"[/\\]", label)[-1], flags=re.I
    )
    stem = re.sub(r"[^A-Za-z0-9_-]+", "-", name).strip("-_")[:50]
    is_free = re.match(
        r"(?!section|theorem|lemma|table|corollary|proposition|rank|(not.?)?accepted)[a-z]",
        stem,
        re.I,
    )
    return stem if is_free else f"lattice-{stem}".rstrip("-")


def _rendered(certificates: Sequence[Certificate], command: str) -> Files:
    return {f"{each.stem}.yaml": render(each, command) for each in certificates}


@dataclass(frozen=True)
class Proof:
    findings: Findings = field(default_factory=Findings)
    files: Files = field(default_factory=dict)
    volume: Volume | None = None
    """That of the group, over a complex ring and where the index is exact. It is not certified."""

    @classmethod
    def of(cls, lattice: Lattice, findings: Findings, command: str) -> "Proof":
        index, covolume = findings.index, None
        if lattice.ring.is_commutative and index.modulo_scalars and index.at_least == index.at_most:
            covolume = volume(lattice).cover(index.modulo_scalars)
        files = _rendered(findings.certificates, command)
        return cls(replace(findings, certificates=()), files, covolume)

    @property
    def reason(self) -> str | None:
        return why_not(self.findings.outcome)

    @property
    def verdict(self) -> str:
        return "reflective" if self.findings.outcome == Proved() else "inconclusive"

    @property
    def answer(self) -> Literal["yes", "no", "unknown"]:
        if isinstance(self.findings.outcome, Unknown):
            return "unknown"
        return "yes" if self.findings.outcome == Proved() else "no"

    def stopped(self, stop: OutOfReach) -> "Proof":
        return replace(self, findings=self.findings.stopped(reason_for(stop)))


def _prove(
    lattice: Lattice, label: str, group: str, roots: Roots, generators: Sequence[Rows] = ()
) -> Iterator[Proof]:
    require_short_input(label, lattice.gram, generators=generators)
    matrices = list(map(lattice.matrix, generators))
    question = Question(file_stem(label), label, lattice, group, roots, matrices=matrices)
    for findings in stages(question):
        proof = Proof.of(lattice, findings, "prove")
        require_short_steps(label, proof.files.values())
        yield proof


def prove(
    lattice: Lattice,
    label: str,
    group: str,
    roots: Roots,
    limit: TimeLimit,
    generators: Sequence[Rows] = (),
) -> Proof:
    """For a Lorentzian lattice. What was proved when the time ran out is kept."""
    ending = supervise(partial(_prove, lattice, label, group, roots, generators), limit)
    proof, stop = ending.last or Proof(), ending.stop()
    return proof.stopped(stop) if stop else proof


@dataclass(frozen=True)
class Spelling:
    """A word's `letters`, each a root and a unit, or past LONGEST_WORD only its `program`.

    Only if the `outcome` is proved is there a word. `representative` is a reduced vector's image.
    A word that was wanted up to scalars equals the matrix times `scalar`.
    """

    lattice: Lattice
    letters: Sequence[tuple[Vector, Scalar]] | None = None
    program: Program | None = None
    representative: Vector | None = None
    outcome: Outcome = field(default_factory=Proved)
    files: Files = field(default_factory=dict)
    scalar: Scalar | None = None
    powers: Sequence[tuple[int, int]] | None = None
    """In place of `letters`, for the user's matrices: their numbers from 0, with exponents."""

    @property
    def reason(self) -> str | None:
        return why_not(self.outcome)


def _spell(
    word: Word, stem: str, group: str, command: str, move: tuple[Vector, Vector] | None
) -> Spelling:
    lattice, book = word.lattice, Wordbook(word.lattice)
    name = book.word("result", word, show=move is None)
    certificate = Certificate(stem)
    step = book.write(certificate, "word", certificate.lattice("L", lattice), group)
    if move:
        vector, image = map(lattice.entries, move)
        step = certificate.step("image", "image", [step], word=name, vector=vector, image=image)
    certificate.conclude(step)
    flat = [(r.root, r.unit) for r in letters(word)] if word.length <= LONGEST_WORD else None
    files = _rendered([certificate], command)
    return Spelling(lattice, flat, book.program(name), move[1] if move else None, Proved(), files)


def _question_stem(label: str, command: str, question: object) -> str:
    """Different questions about one lattice get different files."""
    return f"{file_stem(label)}.{command}-{sha256(repr(question).encode()).hexdigest()[:8]}"


def _word(
    lattice: Lattice, label: str, group: str, entries: Rows, certify: bool, up_to_scalars: bool
) -> Iterator[Spelling]:
    question = (group, entries, "up to scalars") if up_to_scalars else (group, entries)
    stem = _question_stem(label, "word", question)
    scalars, matrices = _multiples(lattice, entries, up_to_scalars)
    try:
        found = find_word(lattice, group, matrices)
        scalar = scalars[matrices.index(found.matrix)] if up_to_scalars else None
        yield replace(_spell(found, stem, group, "word", None), scalar=scalar)
    except NotAMember as refusal:
        yield Spelling(lattice, outcome=Refuted(refusal.evidence))
        if certify:
            *_, findings = stages(Question(stem, label, lattice, group, outside=matrices))
            if findings.index.at_most:
                yield Spelling(
                    lattice,
                    outcome=Refuted(refusal.evidence),
                    files=_rendered(findings.certificates, "word"),
                )


def _word_in_given(
    lattice: Lattice,
    label: str,
    listed: tuple[Roots, Sequence[Rows]],
    entries: Rows,
    certify: bool,
    up_to_scalars: bool,
) -> Iterator[Spelling]:
    roots, generators = listed
    isometries = list(map(lattice.matrix, generators))
    given = Given.of_roots(lattice, roots) if roots else Given(lattice, isometries)
    question = list(map(lattice.matrix_entries, given.matrices)), bool(roots), entries
    stem = _question_stem(label, "word", (*question, up_to_scalars))
    scalars, matrices = _multiples(lattice, entries, up_to_scalars)
    found = find_given_word(stem, given, matrices)
    if isinstance(found, Refutation):
        files = _rendered([found.certificate], "word") if certify else {}
        yield Spelling(lattice, outcome=Refuted(found.evidence), files=files)
        return
    flat = found.words.written_out(found.result, LONGEST_WORD)
    certificate, program = certify_word(stem, found, flat)
    scalar = scalars[matrices.index(found.matrix)] if up_to_scalars else None
    spelling = Spelling(
        lattice, None, program, files=_rendered([certificate], "word"), scalar=scalar
    )
    if flat is None:
        yield spelling
    elif roots:
        yield replace(spelling, letters=[given.reflection(*power) for power in flat])
    else:
        yield replace(spelling, powers=[(symbol - 1, exponent) for symbol, exponent in flat])


def _multiples(
    lattice: Lattice, entries: Rows, up_to_scalars: bool
) -> tuple[Sequence[Scalar], list[fmpz_mat]]:
    scalars = central_units(lattice.ring) if up_to_scalars else [lattice.ring.one]
    return scalars, [lattice.matrix([x * unit for x in row] for row in entries) for unit in scalars]


def _reduce(lattice: Lattice, label: str, group: str, vector: Vector) -> Iterator[Spelling]:
    stem = _question_stem(label, "reduce", (group, lattice.entries(vector)))
    for word, image in reductions(lattice, group, vector):
        yield _spell(word, stem, group, "reduce", (vector, image))


def _last(lattice: Lattice, limit: TimeLimit, search: Callable[[], Iterator[Spelling]]) -> Spelling:
    ending = supervise(search, limit)
    if stop := ending.stop():
        return ending.last or Spelling(lattice, outcome=Unknown(reason_for(stop)))
    return ending.result()


def word(
    lattice: Lattice,
    label: str,
    group: str,
    isometry: fmpz_mat,
    limit: TimeLimit,
    certify: bool = False,
    up_to_scalars: bool = False,
    listed: tuple[Roots, Sequence[Rows]] = ((), ()),
) -> Spelling:
    """With `certify`, a matrix that is shown to have no word gets a certificate of that. If roots
    or matrices are `listed`, the word is in those."""
    entries = lattice.matrix_entries(isometry)
    search = partial(_word, lattice, label, group, entries, certify, up_to_scalars)
    if any(listed):
        search = partial(_word_in_given, lattice, label, listed, entries, certify, up_to_scalars)
    return _last(lattice, limit, search)


def reduce(lattice: Lattice, label: str, group: str, vector: Vector, limit: TimeLimit) -> Spelling:
    return _last(lattice, limit, partial(_reduce, lattice, label, group, vector))
