"""Lemma 6.4 to Theorem 6.14: which groups the reflections generate."""

from dataclasses import replace

import networkx as nx

from certgen.algebra.spans import invert
from certgen.descent.cusp import Cusp
from certgen.descent.rows import derive_row
from certgen.descent.search import REFLEC, SHORT_ROOTS, Descent, root_kinds
from certgen.descent.splitting import diagonalise
from certgen.identities import add_identities
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import apply, diagonal
from certgen.lattices.reflections import Reflection
from certgen.paper.heights import TABLE
from certgen.steps.certificate import Certificate
from certgen.steps.index import IndexProof
from certgen.steps.lorentzian import LorentzianProof
from certgen.steps.wordbook import Wordbook
from certgen.words.words import product


def standard_proof(certificate: Certificate, name: str, group: str = REFLEC) -> LorentzianProof:
    """About Λ ⊕ II_{1,1} for a lattice of the catalogue, with the rows of Table 5.1."""
    return LorentzianProof(certificate, name, Cusp.standard(lookup(name)), group, rows_file=TABLE)


def add_standard_isometry(certificate: Certificate, name: str) -> str:
    """From Λ ⊕ II_{1,1} to I_{n,1}."""
    proof = standard_proof(certificate, name)
    lattice = proof.cusp.lattice
    standard = diagonal(lattice.ring, [1] * (lattice.rank - 1) + [-1])
    target = certificate.lattice(f"I_{lattice.rank - 1}_1-{lattice.ring.name[0].upper()}", standard)
    matrix = lattice.matrix_entries(invert(diagonalise(proof.cusp)))
    return certificate.step(
        proof.id("isometry"), "isometry", source=proof.name, target=target, matrix=matrix
    )


def _every_rank(certificate: Certificate, letter: str) -> list[Certificate]:
    one, two = (standard_proof(certificate, name, SHORT_ROOTS) for name in (letter, f"{letter}2"))
    ring = one.cusp.ring
    units = {"omega": ring.basis[-1]} | ({"i": ring.basis[1]} if ring.degree == 4 else {})
    on_plane = {name: one.cusp.on_plane(unit) for name, unit in units.items()}
    definite = two.cusp.definite
    exchange = two.cusp.extend(definite.matrix([[0, 1], [1, 0]]))
    wanted = [(one, on_plane)]
    if ring.degree == 2:
        # Over the Eisenstein integers the exchange has spinor norm −1, and so has −1 on the plane.
        wanted.append((replace(one, group=REFLEC), {"minus-one": one.cusp.on_plane(-ring.one)}))
        exchange = exchange * two.cusp.on_plane(-ring.one)
    wanted.append((two, {"exchange": exchange}))
    premises = [IndexProof(base, shown).words for base, shown in wanted]
    certificate.conclude(certificate.step("every-rank", "every-rank", premises, ring=ring.name))
    return [certificate]


def lemma_6_4() -> list[Certificate]:
    certificate = Certificate("lemma-6.4", "The stabiliser of a cusp of type E^n")
    certificate.conclude(*add_identities(certificate, "lemma-6.4"))
    return _every_rank(certificate, "E")


def lemma_6_7() -> list[Certificate]:
    return _every_rank(Certificate("lemma-6.7", "The stabiliser of a cusp of type H^n"), "H")


def lemma_6_5() -> list[Certificate]:
    certificate = Certificate("lemma-6.5", "Short roots with a unit product are equivalent")
    certificate.conclude(*add_identities(certificate, "lemma-6.5"))
    for name in ("E", "H"):
        proof = standard_proof(certificate, name, SHORT_ROOTS)
        lattice, ring = proof.cusp.lattice, proof.cusp.ring
        # The product of these two is a unit other than 1, which the Hurwitz case must allow.
        roots = lattice.vector([0, 1, -ring.basis[-1]]), lattice.vector([1, 0, ring.basis[1]])
        reflections = [Reflection.of(lattice, r, unit) for r in roots for unit in ring.units[1:]]
        graph: nx.DiGraph[tuple[object, ...]] = nx.DiGraph()
        pending = [roots[0]]
        for vector in pending:
            if roots[1] in graph:
                break
            for reflection in reflections:
                if (image := apply(reflection.matrix, vector)) not in graph:
                    graph.add_edge(vector, image, by=reflection)
                    pending.append(image)
        path = nx.utils.pairwise(nx.shortest_path(graph, *roots))
        book = Wordbook(lattice)
        word = book.word("carry", product(lattice, [graph.edges[e]["by"] for e in path][::-1]))
        words = book.write(certificate, proof.id("words"), proof.name, SHORT_ROOTS)
        vector_entries, image_entries = map(lattice.entries, roots)
        witness = {"word": word, "vector": vector_entries, "image": image_entries}
        certificate.conclude(certificate.step(proof.id("image"), "image", [words], None, **witness))
    return [certificate]


def theorem_6_6() -> list[Certificate]:
    certificate = Certificate("theorem-6.6", "The Eisenstein I(2,1), I(3,1) and I(4,1)")
    for name in ("E", "E2", "E3"):
        short = IndexProof(standard_proof(certificate, name, SHORT_ROOTS))
        whole = IndexProof(
            replace(short.base, group=REFLEC, given=short.base.found_descent),
            transitive=short.cusps,
        )
        certificate.conclude(add_standard_isometry(certificate, name))
        certificate.conclude(short.cusps, short.null_vectors, short.index, whole.index)
    return [certificate]


def theorem_6_8() -> list[Certificate]:
    certificate = Certificate("theorem-6.8", "The Hurwitz I(2,1) and I(3,1)")
    for name in ("H", "H2"):
        base = standard_proof(certificate, name, SHORT_ROOTS)
        cusp, (_, i, j, _) = base.cusp, base.cusp.ring.basis
        central = {"T0": cusp.ring.zero, "Ti": i, "Tj": j, "Tk": i * j}
        proof = IndexProof(
            base, {key: cusp.translation(cusp.origin, z) for key, z in central.items()}
        )
        certificate.conclude(add_standard_isometry(certificate, name))
        certificate.conclude(proof.cusps, proof.null_vectors, proof.index, proof.words)
    return [certificate]


def lemma_6_9() -> list[Certificate]:
    certificate = Certificate("lemma-6.9", "Roots over independent points are independent")
    certificate.conclude(*add_identities(certificate, "lemma-6.9"))
    for name in ("D3-theta", "E8-H"):
        certificate.conclude(standard_proof(certificate, name, SHORT_ROOTS).short_roots)
    return [certificate]


def covered_elsewhere(certificate: Certificate, name: str, stem: str) -> LorentzianProof:
    """Reflec_0, with the two largest kinds of ball, whose covering is in the file `stem`."""
    proof = standard_proof(certificate, name, SHORT_ROOTS)
    rows = tuple(filter(None, map(derive_row, root_kinds(proof.cusp, SHORT_ROOTS)[:2])))
    return replace(proof, given=Descent(proof.cusp, rows), covering_step=f"{stem}/balls-cover")


def _rootless(certificate: Certificate, name: str, lemma: str) -> list[Certificate]:
    short = covered_elsewhere(certificate, name, f"{lemma}.covering")
    whole = IndexProof(replace(short, group=REFLEC), transitive=short.short_roots)
    certificate.conclude(add_standard_isometry(certificate, name), short.short_roots, whole.index)
    return [certificate]


def theorem_6_11() -> list[Certificate]:
    return _rootless(
        Certificate("theorem-6.11", "The Eisenstein I(7,1)"), "Coxeter-Todd", "lemma-6.10"
    )


def theorem_6_14() -> list[Certificate]:
    return _rootless(Certificate("theorem-6.14", "The Hurwitz I(5,1)"), "Barnes-Wall", "lemma-6.12")


def lemma_8_1() -> list[Certificate]:
    certificate = Certificate("lemma-8.1", "The reflections of a selfdual lattice")
    for name in ("G", "E8-G", "E", "H"):
        proof = standard_proof(certificate, name)
        certificate.conclude(
            certificate.step(proof.id("reflections"), "reflections", lattice=proof.name)
        )
    return [certificate]
