"""The wording of the facts of `paper/fuchsian.py`."""

from certcheck.claims.names import lattice_name
from certcheck.claims.wording import Claim, claims, lattice_keys
from certcheck.paper.fuchsian import Fuchsian, Modular


@claims.register
def _fuchsian(fact: Fuchsian) -> list[Claim]:
    signature = f"({','.join(map(str, fact.orders))},∞)"
    shape = "the triangle group" if len(fact.orders) == 2 else "a group of signature"
    text = f"{fact.group} of {lattice_name(fact.lattice)} acts on CH¹ as {shape} {signature}"
    keys = lattice_keys(fact.lattice, group=fact.group, orders=fact.orders)
    if fact.projective_index is not None:
        text += f", which is normal and of index {fact.projective_index} in the image of Aut"
        keys["projective_index"] = fact.projective_index
    return [Claim("fuchsian", text, keys)]


@claims.register
def _modular(fact: Modular) -> list[Claim]:
    text = (
        f"the automorphisms of determinant 1 of {lattice_name(fact.lattice)} have index 2 in Aut, "
        "and are conjugate in GL_2(Z[i]) to SL_2(Z)"
    )
    return [Claim("modular", text, lattice_keys(fact.lattice, index=2))]
