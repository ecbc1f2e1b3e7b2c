"""Steps that show some listed reflections to generate Reflec or Reflec_0."""

from collections.abc import Iterator, Sequence

from certgen.algebra.rings import Scalar
from certgen.algebra.spans import add, invert
from certgen.descent.cusp import Cusp
from certgen.descent.rows import Row
from certgen.descent.search import SHORT_ROOTS, family
from certgen.errors import InputError, OutOfReach
from certgen.lattices.hermitian import Vector
from certgen.lattices.reflections import Reflection
from certgen.steps.index import IndexProof
from certgen.steps.wordbook import Wordbook
from certgen.words.listed import ListedGroup
from certgen.words.words import Product, Word

LISTED = "listed"


class _ListedWordbook(Wordbook):
    """Rewrites each word that it is given in the listed reflections, and names no others."""

    def __init__(self, group: ListedGroup, listed: Sequence[Reflection]) -> None:
        super().__init__(listed[0].lattice)
        self._group = group
        # The checker sorts names as text, and the claim lists the reflections in that order.
        width = len(str(len(listed)))
        for number, reflection in enumerate(listed, 1):
            self._reflections.setdefault(reflection, f"s{number:0{width}}")

    def word(self, name: str, word: Word, *, show: bool = False) -> str:
        return super().word(name, self._group.express(word.matrix), show=show)

    def _flat(self, word: Word) -> list[str]:
        powers: list[tuple[Reflection, int]] = []
        for reflection, exponent in _powers(word, 1):
            if powers and powers[-1][0] == reflection:
                exponent += powers.pop()[1]
            order = _order(reflection.unit)
            if exponent % order:
                powers.append(
                    (reflection, (exponent + (order - 1) // 2) % order - (order - 1) // 2)
                )
        return [self._letter(*power) for power in powers]


def _order(unit: Scalar) -> int:
    order, power = 1, unit
    while power != 1:
        order, power = order + 1, power * unit
    return order


def _powers(word: Word, exponent: int) -> Iterator[tuple[Reflection, int]]:
    if isinstance(word, Reflection):
        yield word, exponent
    elif isinstance(word, Product):
        factors = word.factors if exponent > 0 else [(w, -k) for w, k in word.factors[::-1]]
        for factor in [*factors] * abs(exponent):
            yield from _powers(*factor)
    else:
        raise ValueError("a word of a listed group is not conjugated by other automorphisms")


def _row_roots(cusp: Cusp, row: Row) -> Iterator[Vector]:
    """One from each class under translations."""
    kind, h = row.kind, row.kind.height
    steps = [(x / h.norm).coordinates for x in kind.basis]
    for centre in cusp.period_span.cosets(
        family(cusp, kind, row.radius_squared).basis, cusp.origin
    ):
        if root := cusp.over(centre, h, kind.norm):
            for u in cusp.central_span.cosets(steps, cusp.ring.zero.coordinates):
                yield add(root, cusp.vector(cusp.origin, 0, cusp.ring.element(u) * h))


def add_generation(proof: IndexProof, listed: Sequence[Reflection]) -> str:
    """The listed group goes through the same descent and cosets as the whole, in its own words."""
    base, table = proof.base, proof.table
    certificate, lattice = base.certificate, base.cusp.lattice
    if not listed:
        raise InputError("no reflection is listed")
    if base.group == SHORT_ROOTS and any(lattice.norm(each.root) != 1 for each in listed):
        raise InputError("a listed root is not short, so its reflection is not one of Reflec_0")
    if proof.transitive or not proof.fills_group or len(set(proof.index_bounds)) > 1:
        raise OutOfReach(f"the index of {base.group} is not known exactly from a list of its cusps")
    book = _ListedWordbook(ListedGroup(base.found_descent, proof.lines, listed), listed)
    proof.fill(book)
    for name in table.rows:
        p = table.generators[name]
        for number, reflection in enumerate(listed, 1):
            book.word(f"{name}.s{number}", reflection.moved(p))
            book.word(f"s{number}.{name}", reflection.moved(invert(p)))
    in_rows: dict[str, dict[str, object]] = {}
    for row in base.found_descent.rows:
        for root in _row_roots(base.cusp, row):
            for unit in row.kind.units:
                name = book.word(f"row{len(in_rows) + 1}", Reflection(lattice, root, unit))
                in_rows[name] = {"root": lattice.entries(root), "unit": unit}

    whole_index = proof.index
    renamed = {proof.words: book.write(certificate, base.id("listed-words"), base.name, LISTED)}

    def repeat(original: str, *more: str, **changes: object) -> str:
        step = certificate.steps[original]
        premises = [*(renamed.get(premise, premise) for premise in step.premises), *more]
        witness = {**step.witness, **changes}
        renamed[original] = certificate.step(
            f"{original}.listed", step.rule, premises, None, **witness
        )
        return renamed[original]

    rows = certificate.steps[base.descent].premises[1:]
    premises = [renamed[proof.words], base.id("stabiliser"), *rows]
    normaliser = certificate.step(
        base.id("normaliser"), "normaliser", premises, reflections=in_rows
    )
    repeat(base.descent, normaliser, group=LISTED)
    repeat(proof.cusps)
    repeat(proof.cosets, normaliser)
    listed_index = repeat(whole_index, homomorphisms=None, at_least=1, outside=None)
    return certificate.step(base.id("generates"), "generates", [listed_index, whole_index])
