"""Homomorphisms that tell cosets of a reflection group apart."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial, reduce
from math import gcd, lcm
from operator import mul

from flint import fmpz_mat

from certgen.algebra.rings import Scalar
from certgen.lattices.hermitian import Lattice
from certgen.runs.budget import CapHit, Meter, spend, unless_capped
from certgen.words.actions import (
    Action,
    by_determinant,
    by_spinor_norm,
    on_discriminant,
    on_residues,
)
from certgen.words.characters import (
    determinant,
    has_spinor_norm,
    ramified_prime,
    reflections_spinor_norm,
    spinor_norm,
)
from certgen.words.images import Image, generated_image
from certgen.words.root_classes import Roots
from certgen.words.roots import (
    discriminant_exponent,
    lists_all_kinds,
    reflection_kinds,
    root_module,
)
from certgen.words.units import order

# What one witness, and all that are tried, may cost in the checker's units. These are no caps that
# a longer timeout could raise, as the checker's limit on work stays as it is.
_WITNESS_COST = 4_000_000
_TOTAL_COST = 9_000_000
_CHECKER_UNITS_PER_UNIT = 10
# Products of residues below this fit in 64 bits.
_LARGEST_EXPONENT = 2**24
_MOST_CLASSES = 1000


@dataclass(frozen=True)
class Homomorphism:
    """Ask whether the checker `affords` it on so many matrices before you `evaluate` it."""

    witness: Mapping[str, object]
    evaluate: Callable[[fmpz_mat], Hashable]
    affords: Callable[[int], bool] = lambda count: True

    @property
    def is_congruence(self) -> bool:
        """These are too slow to try on a table of cosets that may yet shrink."""
        return self.witness["kind"] == "congruence"


class _Congruences:
    """Actions modulo the image of all possible reflections, which is listed on first use."""

    def __init__(self, lattice: Lattice, kinds: Sequence[tuple[int, Scalar]]) -> None:
        self._lattice, self._kinds = lattice, kinds
        self._roots = cache(self._find_roots)
        self._left = _TOTAL_COST

    def together(self, actions: Sequence[Action]) -> Homomorphism:
        witness = {"kind": "congruence", "parts": [each.witness for each in actions]}
        return _lazy(witness, partial(self._within_total, actions))

    def alone(self, action: Action) -> Homomorphism:
        return _lazy(action.witness, lambda: self._image([action], Meter(_WITNESS_COST, "")))

    def _within_total(self, actions: Sequence[Action]) -> Image | None:
        meter = Meter(most := min(self._left, _WITNESS_COST), "")
        image = self._image(actions, meter)
        self._left -= min(meter.spent, most)
        return image

    def _image(self, actions: Sequence[Action], meter: Meter) -> Image | None:
        def charge(units: int) -> None:
            meter.spent += units
            try:
                meter.check()
            except CapHit:
                # Work that is refused is not done, so it leaves the more for other actions.
                meter.spent -= units
                raise
            spend(units // _CHECKER_UNITS_PER_UNIT)

        with unless_capped():
            charge(len(self._kinds) * 20 * self._lattice.dimension**3)
            return generated_image(actions, self._roots(), charge)
        return None

    def _find_roots(self) -> list[Roots]:
        lattice = self._lattice
        found = (Roots(lattice, *kind, root_module(lattice, *kind)) for kind in self._kinds)
        return [roots for roots in found if len(roots.classes(roots.basis))]


def _lazy(witness: Mapping[str, object], search: Callable[[], Image | None]) -> Homomorphism:
    found = cache(search)

    def evaluate(matrix: fmpz_mat) -> Hashable:
        image = found()
        return image.coset(matrix) if image else None

    def affords(count: int) -> bool:
        image = found()
        return image is not None and image.cost(count) <= _WITNESS_COST

    return Homomorphism(witness, evaluate, affords)


def _determinants_power(lattice: Lattice, power: int, matrix: fmpz_mat) -> Scalar:
    return reduce(mul, [determinant(lattice, matrix)] * power)


def _small_moduli(lattice: Lattice, exponent: int) -> list[Scalar]:
    """Beyond rank 2, an odd prime at which the lattice is selfdual gives an almost simple group,
    which reflections fill. The exception is a ramified 3, which divides the number of units."""
    ring = lattice.ring
    moduli = [x * k for x in (ring.one, ramified_prime(ring)) for k in (1, 2, 3, 4)]
    small = [m for m in moduli if 1 < m.norm <= 16 and m.norm**lattice.rank <= _MOST_CLASSES]
    if lattice.rank > 2:
        small = [m for m in small if gcd(int(m.norm), len(ring.units) * exponent) > 1]
    return sorted(small, key=lambda m: m.norm)


def _joint_actions(lattice: Lattice) -> Iterator[list[Action]]:
    """Cheapest first. A reflection's images under several actions are bound to each other, so
    these tell more together than apart."""
    ring, exponent = lattice.ring, discriminant_exponent(lattice)
    base = [by_determinant(lattice)] if ring.is_commutative else []
    if has_spinor_norm(lattice):
        base = [*base, by_spinor_norm(lattice)]
    if base:
        yield base
    if 1 < exponent < _LARGEST_EXPONENT:
        yield [*base, on_discriminant(lattice)]
    for modulus in _small_moduli(lattice, exponent) if ring.is_commutative else ():
        if gcd(exponent, int(modulus.norm)) > 1:
            yield [*base, on_residues(lattice, modulus, of_form=True)]
        yield [*base, on_residues(lattice, modulus)]


def trivial_on(lattice: Lattice, group: str) -> list[Homomorphism]:
    """Those that the checker can see to be trivial on all the group's reflections, cheapest first.
    None starts a search before it is used."""
    kinds, ring = reflection_kinds(lattice, group), lattice.ring
    found = []
    if ring.is_commutative:
        power = lcm(*map(order, {unit for _, unit in kinds}))
        witness = {"kind": "determinant", "power": power}
        found.append(Homomorphism(witness, partial(_determinants_power, lattice, power)))
    # The least norm has every multiplier, but what follows depends on all the norms.
    if not lists_all_kinds(lattice, group):
        return found
    if has_spinor_norm(lattice) and all(reflections_spinor_norm(*kind) == 1 for kind in kinds):
        found.append(Homomorphism({"kind": "spinor-norm"}, partial(spinor_norm, lattice)))
    congruences = _Congruences(lattice, kinds)
    if ring.is_commutative and lattice.rank == 2:
        plain = (on_residues(lattice, ring.scalar(m)) for m in (3, 4, 6, 8))
        found += [congruences.alone(action) for action in plain]
    return found + list(map(congruences.together, _joint_actions(lattice)))


def separating(
    homomorphisms: Sequence[Homomorphism], matrices: Sequence[fmpz_mat]
) -> tuple[list[Homomorphism], int]:
    """Those that each tell more of the matrices apart, and how many are told apart in all."""
    kept: list[Homomorphism] = []
    values: list[tuple[Hashable, ...]] = [() for _ in matrices]
    for each in homomorphisms:
        if len(set(values)) == len(matrices):
            break
        if not each.affords(len(matrices)):
            continue
        longer = [(*value, each.evaluate(m)) for value, m in zip(values, matrices, strict=True)]
        if len(set(longer)) > len(set(values)):
            kept, values = [*kept, each], longer
    return kept, len(set(values))
