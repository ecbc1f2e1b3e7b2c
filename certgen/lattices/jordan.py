"""A complex lattice at its ring's one ramified prime θ, as a sum of θ^k-modular constituents."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement, count, groupby
from math import prod

from flint import fmpz

from certgen.algebra.rings import Ring, Scalar
from certgen.lattices.hermitian import Lattice


@dataclass(frozen=True)
class Ramification:
    """The field's discriminant is −prime^exponent, and `prime` is the norm of θ."""

    prime: int
    exponent: int

    @classmethod
    def of(cls, ring: Ring) -> "Ramification":
        ((prime, exponent),) = fmpz(int(4 * ring.basis[1].imaginary.norm)).factor()
        return cls(int(prime), int(exponent))

    @property
    def modulus(self) -> int:
        return int(self.prime**self.exponent)

    def character(self, number: int) -> int:
        """The field's: 1 at a prime that splits, −1 at an inert one and 0 at the ramified one."""
        if number % self.prime == 0:
            return 0
        odd = next(x for x in count(number % self.modulus, self.modulus) if x % 2)
        return int(fmpz(-self.modulus % odd).jacobi(odd))

    def order(self, number: Fraction) -> int:
        """Of a local integer."""
        return multiplicity(self.prime, number.numerator)

    def least_trace(self, scale: int) -> int:
        """The order of the ideal of traces of multiples of θ^scale."""
        return (scale + self.exponent) // 2

    def sign(self, number: Fraction) -> int:
        """1 if the local integer is a local norm, and −1 if not."""
        unit = number / self.prime ** self.order(number)
        return self.character(unit.numerator * unit.denominator)


def multiplicity(prime: int, number: int) -> int:
    return next(k for k in count() if number % prime ** (k + 1))


@dataclass(frozen=True)
class Constituent:
    """Its inner products generate θ^scale, and its norms the `norm`th power of the rational prime.

    `sign` is that of (−1)^⌊rank/2⌋ times its determinant, and so is 1 for hyperbolic planes.
    """

    scale: int
    rank: int
    norm: int
    sign: int


def constituents(lattice: Lattice) -> list[Constituent]:
    """By rising scale. At 2, their norms and signs depend on the basis."""
    place, found = Ramification.of(lattice.ring), []
    for scale, pairs in groupby(_summands(lattice, place), key=lambda pair: pair[0]):
        blocks = [block for _, block in pairs]
        rank = sum(map(len, blocks))
        norms = (place.order(row[k].real) for b in blocks for k, row in enumerate(b) if row[k])
        signed = (-1) ** (rank // 2) * prod(map(_determinant, blocks), start=Fraction(1))
        norm = min([*norms, place.least_trace(scale)])
        found.append(Constituent(scale, rank, norm, place.sign(signed)))
    return found


def norm_orders(parts: Sequence[Constituent], norms: Sequence[int]) -> list[int]:
    """For each scale, the least order of a norm among the vectors whose products it divides."""
    pairs = list(zip(parts, norms, strict=True))
    return [min(n + max(0, part.scale - other.scale) for other, n in pairs) for part in parts]


def sign_runs(
    place: Ramification, parts: Sequence[Constituent], orders: Sequence[int]
) -> Iterator[range]:
    """Neighbours whose norms are this large cannot pass a sign between them."""
    start = 0
    for end, part in enumerate(parts, 1):
        if end == len(parts) or orders[end - 1] + orders[end] - part.scale >= place.exponent:
            yield range(start, end)
            start = end


def local_symbol(lattice: Lattice) -> Hashable:
    """By Jacobowitz's theorem, two lattices have the same exactly if they are isometric at θ."""
    parts = constituents(lattice)
    orders = norm_orders(parts, [part.norm for part in parts])
    runs = sign_runs(Ramification.of(lattice.ring), parts, orders)
    signs = tuple(prod(parts[k].sign for k in run) for run in runs)
    return tuple((part.scale, part.rank) for part in parts), tuple(orders), signs


Block = Sequence[Sequence[Scalar]]


def _determinant(block: Block) -> Fraction:
    if len(block) == 1:
        return block[0][0].real
    return block[0][0].real * block[1][1].real - block[0][1].norm


def _summands(lattice: Lattice, place: Ramification) -> Iterator[tuple[int, Block]]:
    """Orthogonal ones of rank 1 or 2, each with its scale, about an entry of least order."""
    rows: Block = lattice.gram
    while rows:
        places = combinations_with_replacement(range(len(rows)), 2)
        scale, _, i, j = min(
            (place.order(rows[i][j].norm), i != j, i, j) for i, j in places if rows[i][j]
        )
        chosen = sorted({i, j})
        block = [[rows[a][b] for b in chosen] for a in chosen]
        yield scale, block
        rows = _complement(rows, chosen, _inverse(block))


def _inverse(block: Block) -> Block:
    if len(block) == 1:
        return [[block[0][0].inverse()]]
    (a, b), (c, d) = block
    return [[x / _determinant(block) for x in row] for row in ((d, -b), (-c, a))]


def _complement(rows: Block, chosen: Sequence[int], inverse: Block) -> Block:
    """The Gram matrix of the other basis vectors, made orthogonal to the chosen ones."""
    rest, result = [k for k in range(len(rows)) if k not in chosen], []
    for a in rest:
        row = [rows[a][b] for b in rest]
        for i, line in zip(chosen, inverse, strict=True):
            for j, entry in zip(chosen, line, strict=True):
                factor = rows[a][i] * entry
                row = [x - factor * rows[j][b] for x, b in zip(row, rest, strict=True)]
        result.append(row)
    return result
