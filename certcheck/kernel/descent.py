"""The rules `descent` and `reflective`: lowering null vectors until few remain."""

from dataclasses import dataclass

from .conditions import about, require, spend
from .covering import Balls, Covering
from .cusp import Cusp
from .facts import Claim, Fact, Namer, lattice_keys
from .groups import Group, GroupName, Normalised, require_normalised
from .heights import Row
from .lattices import Lattice
from .numbers import ONE, rational
from .simplices import TightPoint
from .translations import Translations


@dataclass(frozen=True)
class Descent(Fact):
    """A null line of least height in its orbit is that of ρ, or lies over an image of one of
    `holes`, with a tight B for each ball that touches it. rows[k] serves family k."""

    group: Group
    covering: Covering
    rows: tuple[Row, ...]
    holes: tuple[TightPoint, ...]

    def claims(self, name: Namer) -> list[Claim]:
        ending = " or to one of finitely many others, up to translation" if self.holes else ""
        text = f"{self.group.text(name)} carries each null line to that of ρ{ending}"
        return [Claim("descent", text, self.group.keys(has_tight_points=bool(self.holes)))]


def descent(
    lattice: Lattice,
    group: GroupName,
    covering: Covering,
    rows: tuple[Row, ...],
    normalised: Normalised | None = None,
) -> Descent:
    cusp = Cusp(lattice)
    acting = Group(
        lattice, group, normalised.group.listed if normalised and group == "listed" else ()
    )
    require_normalised(acting, normalised)
    require(covering.lattice == cusp.definite, "the covering is about another lattice")
    require(len(rows) == len(covering.families), "there is not one row for each family of balls")
    can_be_tight = []
    for index, (balls, row) in enumerate(zip(covering.families, rows, strict=True)):
        with about(f"family {index}"):
            _require_roots(cusp, balls, row)
            _require_reflections(acting, row)
            require(
                group != "listed" or (normalised is not None and row in normalised.rows),
                "its reflections are not shown to lie in the listed group",
            )
        can_be_tight.append(balls.radius_squared**2 == row.radius_fourth and bool(row.tight))
    points = covering.cover.tight_points
    holes = tuple(p for p in points if all(can_be_tight[ball.family] for ball in p.contacts))
    return Descent(acting, covering, rows, holes)


def _require_roots(cusp: Cusp, balls: Balls, row: Row) -> None:
    """(λ; μ, ν) has height gμ and norm λ² + c|μ|² + 2·Re(h̄ν)."""
    ring = cusp.lattice.ring
    require(row.ring == ring, "its row is about another ring")
    require(balls.height == row.height, "its height is not that of its row")
    require(balls.radius_squared**2 <= row.radius_fourth, "its radius exceeds that of its row")
    mu, modulus = cusp.g.inverse() * row.height, ring.trace_modulus(row.height)
    require(ring.contains(mu), "no vector of the lattice has its height")
    shortfall = row.norm - cusp.c.real() * mu.norm() - balls.residue
    require(
        balls.modulus % modulus == 0 and shortfall % modulus == 0,
        "some of its balls have no root over them",
    )


def _require_reflections(group: Group, row: Row) -> None:
    """<r|L> lies in the sum of the R·G_ij·R, and the ξ-reflection needs (1 − ξ)<r|L> ⊂ N·R."""
    ring = group.lattice.ring
    require(group.name != "Reflec_0" or row.norm == 1, "its roots are not short")
    spend(10 * group.lattice.dimension * group.lattice.rank)
    products = {
        x * entry for entries in group.lattice.gram for entry in entries for x in ring.basis
    }
    spend(5 * len(products) * len(row.units))
    for unit in row.units:
        factor = (ONE - unit) * rational(row.norm).inverse()
        require(
            all(ring.contains(factor * product) for product in products),
            f"the {ring.spell(unit)}-reflections in its roots need not preserve the lattice",
        )


@dataclass(frozen=True)
class Reflective(Fact):
    """Reflec L has finite index in Aut L."""

    lattice: Lattice

    def claims(self, name: Namer) -> list[Claim]:
        return [
            Claim("reflective", f"{name(self.lattice)} is reflective", lattice_keys(self.lattice))
        ]


def reflective(descent: Descent, translations: Translations) -> Reflective:
    """Reflec L holds both premises' groups. It has finitely many orbits on null lines, and
    finite index in the stabiliser of one."""
    lattice = descent.group.lattice
    require(translations.group.lattice == lattice, "the translations are about another lattice")
    return Reflective(lattice)


@dataclass(frozen=True)
class FiniteCovolume(Fact):
    """Reflec L has a quotient of finite volume, for each of `lattices`."""

    cites = ("Borel and Harish-Chandra: an arithmetic group has finite covolume",)

    lattices: tuple[Lattice, ...]

    def claims(self, name: Namer) -> list[Claim]:
        text = f"Reflec has finite covolume for {', '.join(map(name, self.lattices))}"
        keys = {"lattices": [lattice_keys(lattice) for lattice in self.lattices]}
        return [Claim("finite-covolume", text, keys)]


def finite_covolume(reflective: tuple[Reflective, ...]) -> FiniteCovolume:
    require(bool(reflective), "no lattice is given")
    return FiniteCovolume(tuple(fact.lattice for fact in reflective))
