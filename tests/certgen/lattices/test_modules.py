from certgen.algebra.rings import HURWITZ
from certgen.lattices.hermitian import diagonal
from certgen.lattices.modules import kernel, module_basis, primitive
from tests.certgen.lattices.samples import every_ring
from tests.scrambling import scrambled_basis

ONE, I, J, W = HURWITZ.basis  # noqa: E741
SPACE = diagonal(HURWITZ, [1, 1, 1])


def test_module_basis_of_a_redundant_spanning_set():
    vectors = scrambled_basis(SPACE, seed=3, digits=6)
    spanning = [SPACE.times(v, scalar) for v in vectors for scalar in (1 + I, 1 + I + J)]
    assert abs(SPACE.map_from_images(module_basis(HURWITZ, spanning)).det()) == 1


def test_module_basis_spans_on_the_right():
    vector = SPACE.vector([I / 2, J, W])
    (generator,) = module_basis(HURWITZ, [SPACE.times(vector, 2 * W), SPACE.times(vector, 3 * J)])
    assert generator in [SPACE.times(vector, unit) for unit in HURWITZ.units]
    assert module_basis(HURWITZ, []) == module_basis(HURWITZ, [(0, 0, 0, 0)]) == ()


def test_kernel_is_the_whole_orthogonal_complement():
    vector = SPACE.vector([1 + I, W, 2 * J - W])
    form = [SPACE.product(vector, SPACE.basis_vector(k)) / 3 for k in range(3)]
    basis = kernel(HURWITZ, [form])
    assert [SPACE.product(vector, member) for member in basis] == [0, 0]
    # In a selfdual lattice, the complement of a primitive vector has its norm as determinant.
    (a, b), (_, c) = SPACE.sublattice(basis).gram
    assert a * c - b.norm == SPACE.norm(vector)


@every_ring
def test_the_primitive_part_is_unique_up_to_a_unit(ring):
    space = diagonal(ring, [1, 1, 1])
    for vector in scrambled_basis(space, seed=1, digits=10):
        multiple = space.times(vector, (5 + 3 * ring.basis[-1]) / 7)
        assert primitive(space, multiple) in [space.times(vector, unit) for unit in ring.units]


@every_ring
def test_bases_of_a_span_and_of_a_kernel_over_each_ring(ring):
    space = diagonal(ring, [1, 1, 1])
    vectors = scrambled_basis(space, seed=2, digits=10)
    spanning = [
        space.times(v, scalar) for v in vectors for scalar in (2, 2 + ring.basis[-1] * 3, 3)
    ]
    assert abs(space.map_from_images(module_basis(ring, spanning)).det()) == 1
    form = [entry.conjugate() for entry in space.entries(vectors[0])]
    (a, b), (_, c) = space.sublattice(kernel(ring, [form])).gram
    assert a * c - b.norm == space.norm(vectors[0])
