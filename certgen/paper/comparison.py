"""Lemma 8.2 to Theorem 8.4: the groups are not those of Deligne and Mostow."""

from certgen.paper.braids import add_braid_generators
from certgen.paper.hypergeometric import Weights, enumerate_weights
from certgen.steps.certificate import Certificate

_GREATEST_DENOMINATOR = 90


def lemma_8_2() -> list[Certificate]:
    certificate = Certificate("lemma-8.2", "Projective reflections come from reflections")
    for ring, even in (("eisenstein", None), ("gaussian", None), ("gaussian", True)):
        id = f"even-{ring}" if even else ring
        certificate.conclude(certificate.step(id, "projective-reflections", ring=ring, even=even))
    return [certificate]


def proposition_8_3() -> list[Certificate]:
    certificate = Certificate("proposition-8.3", "The cone angles of a tuple of ten weights")
    example = Weights((1,) * 8 + (2,) * 2, 6)
    certificate.conclude(
        certificate.step("example", "cone-angles", weights=example.fractions, orders=example.orders)
    )
    return [certificate]


def theorem_8_4() -> list[Certificate]:
    certificate = Certificate("theorem-8.4", "The groups are new")
    for family in ("eisenstein", "even-gaussian"):
        premises = [f"lemma-8.2/{family}"]
        certificate.conclude(certificate.step(family, "not-deligne-mostow", premises, dimension=4))
    tuples = [
        {"weights": each.fractions, "orders": each.orders, "cocompact": each.is_cocompact}
        for each in enumerate_weights(_GREATEST_DENOMINATOR)
    ]
    table = certificate.step("table", "deligne-mostow", tuples=tuples)
    certificate.conclude(table, certificate.step("all-tuples", "all-tuples", [table]))
    certificate.conclude(*add_braid_generators(certificate))
    return [certificate]
