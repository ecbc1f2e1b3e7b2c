"""Words in reflections: for a matrix, or to carry a null vector to its cusp's representative."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal

from sympy import Expr, ImmutableMatrix

from certgen.api import numbers
from certgen.api.certified import Certified
from certgen.api.lattices import Lattice, unwrapped
from certgen.api.numbers import MatrixLike, VectorLike
from certgen.api.options import checked_group, checked_timeout, read_arguments
from certgen.api.roots import Reflection, RootLike
from certgen.api.subgroups import read_subgroup
from certgen.errors import InputError, OutOfReach
from certgen.input.elements import isometry_from_rows, vector_from_entries
from certgen.lattices import hermitian
from certgen.lattices.reflections import Reflection as Letter
from certgen.output.claims import checked_claims
from certgen.output.digits import require_short_input
from certgen.output.export import export
from certgen.questions import answers
from certgen.runs.limits import SEARCH_SECONDS
from certgen.steps.wordbook import Program
from certgen.words import words


@dataclass(frozen=True, repr=False, eq=False)
class Word(Certified):
    """A product of reflections, which the checker has multiplied out."""

    _spelling: answers.Spelling
    _program: Program

    @cached_property
    def letters(self) -> tuple[Reflection, ...] | None:
        """The factors from left to right; None if there are more than 100,000."""
        if (letters := self._spelling.letters) is None:
            return None
        lattice = self._spelling.lattice
        distinct = {each: Reflection(Letter(lattice, *each)) for each in set(letters)}
        return tuple(distinct[letter] for letter in letters)

    @property
    def powers(self) -> tuple[tuple[int, int], ...] | None:
        """With `generators`, in place of `letters`: the place of each factor, and its exponent."""
        return None if self._spelling.powers is None else tuple(self._spelling.powers)

    @property
    def program(self) -> dict[str, Reflection | ImmutableMatrix | tuple[tuple[str, int], ...]]:
        """Named reflections or generators, then products of powers of earlier names. The word is
        "result"."""
        reflections = {name: Reflection(each) for name, each in self._reflections().items()}
        matrices = {name: numbers.to_matrix(rows) for name, rows in self._program.matrices.items()}
        products = {name: tuple(factors) for name, factors in self._program.words.items()}
        return {**reflections, **matrices, **products}

    @cached_property
    def matrix(self) -> ImmutableMatrix:
        """The product."""
        lattice = self._spelling.lattice
        values: dict[str, words.Word] = {**self._reflections()}
        for name, rows in self._program.matrices.items():
            values[name] = words.Product(lattice, (), lattice.matrix(rows), 1)
        for name, factors in self._program.words.items():
            values[name] = words.product(lattice, [(values[base], k) for base, k in factors])
        return numbers.to_matrix(lattice.matrix_entries(values[self._program.result].matrix))

    @property
    def representative(self) -> ImmutableMatrix | None:
        """After `reduce`, the product times the vector."""
        vector = self._spelling.representative
        return vector and numbers.to_column(self._spelling.lattice.entries(vector))

    @property
    def scalar(self) -> Expr:
        """The product is the given matrix times this, which is 1 without `up_to_scalars`."""
        found = self._spelling
        return numbers.to_sympy(found.scalar or found.lattice.ring.one)

    def export(self, language: Literal["gap", "pari", "latex"]) -> str:
        """The text that the commands print with --export."""
        found = self._spelling
        return export(found.lattice, self._program, found.representative, language, found.scalar)

    def _reflections(self) -> dict[str, Letter]:
        lattice, named = self._spelling.lattice, self._program.reflections
        return {name: Letter(lattice, *each) for name, each in named.items()}

    def __repr__(self) -> str:
        letters, vector = self._spelling.letters, self._spelling.representative
        if self._program.matrices:
            text = f"Word in {len(self._program.matrices)} listed matrices"
        elif letters is None:
            text = f"Word: a program in {len(self._program.reflections)} reflections"
        else:
            text = f"Word of {len(letters)} reflection{'s' * (len(letters) != 1)}"
        if vector:
            text += f", to [{', '.join(map(str, self._spelling.lattice.entries(vector)))}]"
        return f"<{text}>"


def word(
    lattice: Lattice,
    matrix: MatrixLike,
    *,
    group: Literal["Reflec", "Reflec_0"] = "Reflec",
    roots: Iterable[RootLike] = (),
    generators: Iterable[MatrixLike] = (),
    up_to_scalars: bool = False,
    timeout: float = SEARCH_SECONDS,
) -> Word:
    """A word for an isometry of `lattice.lorentzian`, or with `up_to_scalars` for its multiple by
    some central unit. It is in the reflections of `roots` or the matrices `generators`, if either
    is given. If none is found, OutOfReach says why."""
    if not isinstance(up_to_scalars, bool):
        raise InputError(f"up_to_scalars is {up_to_scalars!r}, but must be True or False")
    given = unwrapped(lattice)
    space, limit = given.lorentzian, checked_timeout(timeout)
    convert = partial(numbers.matrix, matrix, space.ring, "the matrix")
    rows, limit = read_arguments(limit, convert, partial(_isometry, space))
    listed, limit = read_subgroup(space, roots, generators, limit)
    require_short_input(given.label, space.gram, matrix=rows, generators=listed[1])
    found = answers.word(
        space,
        given.label,
        checked_group(group),
        space.matrix(rows),
        limit,
        up_to_scalars=up_to_scalars,
        listed=listed,
    )
    return _checked_word("word", found)


def _isometry(space: hermitian.Lattice, rows: Iterable[hermitian.Entries]) -> hermitian.Rows:
    return space.matrix_entries(isometry_from_rows(space, rows))


def reduce(
    lattice: Lattice,
    vector: VectorLike,
    *,
    group: Literal["Reflec", "Reflec_0"] = "Reflec",
    timeout: float = SEARCH_SECONDS,
) -> Word:
    """A word that carries a null vector of `lattice.lorentzian` to its `representative`."""
    given = unwrapped(lattice)
    space, limit = given.lorentzian, checked_timeout(timeout)
    null = vector_from_entries(space, numbers.vector(vector, space.ring, "the vector"))
    require_short_input(given.label, space.gram, vector=space.entries(null))
    found = answers.reduce(space, given.label, checked_group(group), null, limit)
    return _checked_word("reduce", found)


def _checked_word(command: str, found: answers.Spelling) -> Word:
    if found.program is None:
        raise OutOfReach(found.reason)
    return Word(command, found.files, checked_claims(found.files), found, found.program)
