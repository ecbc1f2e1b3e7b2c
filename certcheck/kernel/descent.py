"""The rule `descent`: lowering null vectors until few remain."""

from dataclasses import dataclass

from certcheck.algebra.conditions import about, require, spend
from certcheck.algebra.lattices import Lattice
from certcheck.algebra.numbers import ONE, rational
from certcheck.kernel.covering import Balls, Covering
from certcheck.kernel.cusp import Cusp
from certcheck.kernel.facts import Fact
from certcheck.kernel.groups import Group, GroupName, Normalised, require_normalised
from certcheck.kernel.heights import Row


@dataclass(frozen=True)
class Descent(Fact):
    """A null line of least height in its orbit is that of ρ, or lies over a point in no open ball,
    with a tight B for each ball that touches it. rows[k] serves family k."""

    group: Group
    covering: Covering
    rows: tuple[Row, ...]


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
    for index, (balls, row) in enumerate(zip(covering.families, rows, strict=True)):
        with about(f"family {index}"):
            _require_roots(cusp, balls, row)
            _require_reflections(acting, row)
            require(
                group != "listed" or (normalised is not None and row in normalised.rows),
                "its reflections are not shown to lie in the listed group",
            )
    return Descent(acting, covering, rows)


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
