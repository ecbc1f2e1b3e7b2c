"""Names for reflections, automorphisms and words, gathered into one step of the rule `word`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from flint import fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import invert
from certgen.lattices.hermitian import Lattice, Rows, Vector
from certgen.lattices.reflections import Reflection
from certgen.steps.certificate import Certificate
from certgen.words.words import Conjugate, Product, Word, letters

_FLAT_LENGTH = 40


@dataclass(frozen=True)
class Program:
    """A word that names its parts. Each of `words` is a product, from left to right, of powers of
    reflections and of earlier words. A reflection is a root and a unit."""

    reflections: Mapping[str, tuple[Vector, Scalar]]
    words: Mapping[str, Sequence[tuple[str, int]]]
    result: str
    matrices: Mapping[str, Rows] = field(default_factory=dict)
    """In place of the reflections, for a word in the user's matrices."""


class Wordbook:
    """Short words are written out in reflections; long ones name the parts that they share."""

    def __init__(self, lattice: Lattice) -> None:
        self._lattice = lattice
        self._reflections: dict[Reflection, str] = {}
        self._automorphisms: dict[str, fmpz_mat] = {}
        self._words: dict[str, list[str]] = {}
        self._parts: dict[Word, str] = {}
        self._shown: dict[str, fmpz_mat] = {}

    def automorphism(self, name: str, matrix: fmpz_mat) -> str:
        self._automorphisms[name] = matrix
        return name

    def reflection(self, reflection: Reflection) -> str:
        return self._reflections.setdefault(reflection, f"r{len(self._reflections) + 1}")

    @property
    def reflections(self) -> list[Reflection]:
        """Those that have been named."""
        return list(self._reflections)

    def word(self, name: str, word: Word, *, show: bool = False) -> str:
        """With `show`, the step claims that the word's value lies in the group."""
        self._words[name] = self._spell(word)
        if not isinstance(word, Reflection):
            self._parts.setdefault(word, name)
        if show:
            self._shown[name] = word.matrix
        return name

    def fill(self, elements: Mapping[str, Word | fmpz_mat]) -> None:
        for name, element in elements.items():
            if isinstance(element, fmpz_mat):
                self.automorphism(name, element)
            else:
                self.word(name, element)

    def _spell(self, word: Word) -> list[str]:
        if isinstance(word, Reflection) or word.length <= _FLAT_LENGTH:
            return self._flat(word)
        if isinstance(word, Conjugate):
            by = self.automorphism(f"g{len(self._automorphisms) + 1}", invert(word.by))
            return [f"{self._letter(word.word, 1)}^{by}"]
        return [self._letter(factor, exponent) for factor, exponent in word.factors]

    def _flat(self, word: Word) -> list[str]:
        return [self._letter(letter, 1) for letter in letters(word)]

    def _letter(self, word: Word, exponent: int) -> str:
        if isinstance(word, Reflection):
            if word not in self._reflections and word.inverted() in self._reflections:
                word, exponent = word.inverted(), -exponent
            name = self.reflection(word)
        else:
            name = self._part(word)
        return name if exponent == 1 else f"{name}^{exponent}"

    def _part(self, word: Word) -> str:
        if word not in self._parts:
            spelled = self._spell(word)
            self._parts[word] = f"w{len(self._parts) + 1}"
            self._words[self._parts[word]] = spelled
        return self._parts[word]

    def program(self, result: str) -> Program:
        """For words with no conjugation in them."""
        reflections = {name: (each.root, each.unit) for each, name in self._reflections.items()}
        words = {
            name: [
                (base, int(power or 1)) for base, _, power in (x.partition("^") for x in spelled)
            ]
            for name, spelled in self._words.items()
        }
        return Program(reflections, words, result)

    def write(
        self, certificate: Certificate, id: str, label: str, group: str, comment: str | None = None
    ) -> str:
        lattice = self._lattice
        return certificate.step(
            id,
            "word",
            comment=comment,
            lattice=label,
            group=group,
            reflections={
                name: {"root": lattice.entries(reflection.root), "unit": reflection.unit}
                for reflection, name in self._reflections.items()
            },
            automorphisms={k: lattice.matrix_entries(m) for k, m in self._automorphisms.items()},
            words=self._words,
            equals={name: lattice.matrix_entries(matrix) for name, matrix in self._shown.items()},
        )


class TraceBook(Wordbook):
    """For words that are deep and full of conjugates: nothing is written out, and each conjugator
    is listed once."""

    def __init__(self, lattice: Lattice) -> None:
        super().__init__(lattice)
        self._conjugators: dict[tuple[object, ...], str] = {}

    def name(self, word: Word) -> str:
        """Parts are named before the words that use them, as recursion would go too deep."""
        pending = [word]
        while pending:
            part = pending[-1]
            inner = [x for x in _uses(part) if not (isinstance(x, Reflection) or x in self._parts)]
            if inner:
                pending += inner
            elif not isinstance(pending.pop(), Reflection):
                self._part(part)
        return self.reflection(word) if isinstance(word, Reflection) else self._parts[word]

    def _spell(self, word: Word) -> list[str]:
        return [self._factor(*each) for each in _factors(word)]

    def _factor(self, word: Word, exponent: int) -> str:
        if not isinstance(word, Conjugate) or exponent != 1:
            return self._letter(word, exponent)
        key = tuple(word.by.entries())
        if key not in self._conjugators:
            name = f"g{len(self._conjugators) + 1}"
            self._conjugators[key] = self.automorphism(name, invert(word.by))
        inner = word.word
        name = self.reflection(inner) if isinstance(inner, Reflection) else self._part(inner)
        return f"{name}^{self._conjugators[key]}"


def _factors(word: Word) -> Sequence[tuple[Word, int]]:
    return word.factors if isinstance(word, Product) else [(word, 1)]


def _uses(word: Word) -> list[Word]:
    """The words whose names its spelling has."""
    return [x.word if isinstance(x, Conjugate) and n == 1 else x for x, n in _factors(word)]
