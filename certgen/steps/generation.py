"""Steps that show some listed reflections to generate Reflec or Reflec_0."""

from collections.abc import Iterator, Sequence

from certgen.horoballs.alphabet import merged
from certgen.lattices.reflections import Reflection
from certgen.steps.certificate import Certificate
from certgen.steps.scope import Scope
from certgen.steps.wordbook import Wordbook
from certgen.words.generation import Generation
from certgen.words.normal_closures import NormalWords
from certgen.words.traces import Letters, powers_of
from certgen.words.units import order
from certgen.words.words import Product, Word

LISTED = "listed"


class _ListedWordbook(Wordbook):
    """For words in the listed reflections, which it names in their order."""

    def __init__(self, listed: Sequence[Reflection]) -> None:
        super().__init__(listed[0].lattice)
        # The checker sorts names as text, and the claim lists the reflections in that order.
        width = len(str(len(listed)))
        for number, reflection in enumerate(listed, 1):
            self._reflections.setdefault(reflection, f"s{number:0{width}}")

    def _flat(self, word: Word) -> list[str]:
        powers: list[tuple[Reflection, int]] = []
        for reflection, exponent in _powers(word, 1):
            if powers and powers[-1][0] == reflection:
                exponent += powers.pop()[1]
            period = order(reflection.unit)
            if exponent % period:
                half = (period - 1) // 2
                powers.append((reflection, (exponent + half) % period - half))
        return [self._letter(*power) for power in powers]


def _powers(word: Word, exponent: int) -> Iterator[tuple[Reflection, int]]:
    if isinstance(word, Reflection):
        yield word, exponent
    elif isinstance(word, Product):
        factors = word.factors if exponent > 0 else [(w, -k) for w, k in word.factors[::-1]]
        for factor in [*factors] * abs(exponent):
            yield from _powers(*factor)
    else:
        raise ValueError("a word of a listed group is not conjugated by other automorphisms")


def add_generation(scope: Scope, generation: Generation) -> str:
    """Repeats the scope's steps, from its descent to its index, for the listed group."""
    certificate, lattice = scope.certificate, scope.cusp.lattice
    book = _ListedWordbook(generation.listed)
    book.fill(generation.elements)
    words = book.write(certificate, scope.id("listed-words"), scope.add_lattice(), LISTED)
    renamed = {scope.id("words"): words}

    def repeat(topic: str, *more: str, **changes: object) -> str:
        step = certificate.steps[scope.id(topic)]
        premises = [*(renamed.get(premise, premise) for premise in step.premises), *more]
        witness = {**step.witness, **changes}
        renamed[step.id] = certificate.step(
            f"{step.id}.listed", step.rule, premises, None, **witness
        )
        return renamed[step.id]

    rows = certificate.steps[scope.id("descent")].premises[1:]
    in_rows = {
        name: {"root": lattice.entries(each.root), "unit": each.unit}
        for name, each in generation.in_rows.items()
    }
    premises = [words, scope.id("stabiliser"), *rows]
    normaliser = scope.add("normaliser", "normaliser", premises, reflections=in_rows)
    repeat("descent", normaliser, group=LISTED)
    repeat("cusps")
    repeat("cosets", normaliser)
    listed_index = repeat("index", homomorphisms=None, at_least=1, outside=None)
    return scope.add("generates", "generates", [listed_index, scope.id("index")])


def add_table_generation(
    certificate: Certificate, label: str, table: str, index: str, found: NormalWords
) -> str:
    """`table` is the step of an exact table, whose reflections are the closure's."""
    count, lattice = len(found.listed), found.listed[0].lattice

    def name(symbol: int) -> str:
        return f"s{symbol:0{len(str(count))}}" if symbol <= count else f"a{symbol - count}"

    def spelled(word: Letters) -> list[str]:
        return [name(x) + (f"^{n}" if n != 1 else "") for x, n in merged(powers_of(word))]

    # A single letter is a member already.
    wanted = (word for word in found.words if len(word) != 1 or word[0] < 0)
    words = certificate.step(
        "listed-words",
        "word",
        lattice=label,
        group=LISTED,
        reflections={
            name(symbol): {"root": lattice.entries(each.root), "unit": each.unit}
            for symbol, each in enumerate(found.listed, 1)
        },
        words={name(symbol): spelled(word) for symbol, word in found.definitions.items()}
        | {f"w{number}": spelled(word) for number, word in enumerate(wanted, 1)},
    )
    return certificate.step("table-generates", "table-generates", [table, index, words])
