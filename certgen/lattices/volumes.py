"""The size of a quotient of complex hyperbolic space. It is exact, but not certified."""

from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from math import factorial, pi

from certgen.algebra.rings import spell_rational
from certgen.errors import OutOfReach
from certgen.lattices.hermitian import Lattice
from certgen.lattices.mass import mass


@dataclass(frozen=True)
class Volume:
    """That of CH^dimension modulo a group, as an orbifold on which scalars do not act."""

    dimension: int
    euler_characteristic: Fraction

    @property
    def coefficient(self) -> Fraction:
        """The volume over π^dimension, for holomorphic sectional curvature −1."""
        scale = Fraction((-4) ** self.dimension, factorial(self.dimension + 1))
        return scale * self.euler_characteristic

    @property
    def formula(self) -> str:
        power = f"^{self.dimension}" * (self.dimension > 1)
        return f"{spell_rational(self.coefficient)}*pi{power}"

    @property
    def rounded(self) -> str:
        """Six digits. The number may be too large for a float."""
        wide, size = Context(prec=15, Emax=10**9), self.coefficient
        quotient = wide.divide(size.numerator, size.denominator)
        return f"{wide.multiply(quotient, wide.power(Decimal(pi), self.dimension)):.6g}"

    def to_json(self) -> dict[str, str]:
        euler = spell_rational(self.euler_characteristic)
        return {"euler_characteristic": euler, "covolume": self.formula}

    def cover(self, degree: int) -> "Volume":
        return Volume(self.dimension, degree * self.euler_characteristic)


def volume(lattice: Lattice) -> Volume:
    """For Aut L, by Hirzebruch's proportionality: a Lorentzian lattice is alone in its genus."""
    if not lattice.ring.is_commutative:
        raise OutOfReach("certgen has no mass formula over the quaternions")
    dimension = lattice.rank - 1
    sign = -1 if dimension % 2 else 1
    return Volume(dimension, sign * lattice.rank * len(lattice.ring.units) * mass(lattice))
