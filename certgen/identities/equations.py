"""What each statement computes, and the shape of each answer. The letters are the paper's, but
that u is the imaginary part of a null vector's last coordinate, as w means ω."""

from collections.abc import Callable, Iterator

from certgen.identities.terms import (
    ISOMETRY,
    OMEGA,
    ONE,
    Equation,
    Term,
    conj,
    height,
    imaginary,
    let,
    norm,
    number,
    over,
    product,
    real,
    reflection,
    some,
    symbols,
    translation,
    vector,
)

x, x2, ell, lam, r = symbols("vector", "x x' l λ r")
z, z2, u = symbols("imaginary", "z z' u")
v, v2 = symbols("lorentzian", "v v'")
h, nu = symbols("quaternion", "h ν")
NULL = let("v", vector(ell, 1, u - norm(ell) / 2))


def _conventions() -> Iterator[Equation]:
    """The remarks round Equations 2.1 and 4.1."""
    (xi,) = symbols("unit", "ξ")
    mirror = reflection(r, xi)
    kept = some(product(x, x2), product(x2, x))
    yield Equation("equation-2.1-isometry", product(mirror(x), mirror(x2)), kept)
    yield Equation("equation-2.1-root", mirror(r), some(r, r * xi))
    yield Equation("equation-2.1-mirror", mirror(x), some(x, r), given=((r, x, 0),))
    yield Equation("equation-4.1", norm(vector(lam, 1, nu)), some(norm(lam), real(nu)))
    yield Equation("height", product(vector(0, 0, 1), v), some(height(v), conj(height(v))))
    yield Equation("multiples-lie-over-one-point", over(v * h), some(over(v)))


def _section_4() -> Iterator[Equation]:
    yield from _conventions()
    move, move2 = translation(x, z), translation(x2, z2)
    rho, twist = vector(0, 0, 1), imaginary(product(x2, x))
    yield Equation("equation-4.2-rho", move(rho), vector(0, 0, some(1)))
    yield Equation("equation-4.2-origin", move(vector(0, 1, 0)), vector(x, 1, some(z, norm(x))))
    image = vector(lam, 0, some(product(x, lam), product(lam, x)))
    yield Equation("equation-4.2-definite", move(vector(lam, 0, 0)), image)
    yield Equation("isometry", product(move(v), move(v2)), some(product(v, v2), product(v2, v)))
    yield Equation("moves-by-x", over(move(v)), some(over(v), x))
    composite = translation(some(x, x2), some(z, z2, twist))
    yield Equation("equation-4.3", move(move2(v)), composite(v))
    yield Equation("equation-4.4", translation(some(x), some(z))(move(v)), v)
    commutator = translation(-x, -z)(translation(-x2, -z2)(move(move2(v))))
    yield Equation("equation-4.5", commutator, translation(0, some(z, z2, twist))(v))
    conjugate = translation(some(x, ISOMETRY(x)), some(z))
    yield Equation("equation-4.6", ISOMETRY(move(v)), conjugate(ISOMETRY(v)))


def _lemma_5_1() -> Iterator[Equation]:
    (xi,) = symbols("unit", "ξ")
    mirror = let("A", reflection(r, xi))
    shift = translation(some(mirror(x), x), some(imaginary(product(mirror(x), x))))
    commutator = translation(-x, -z)(mirror(translation(x, z)(v)))
    yield Equation("commutator", commutator, shift(mirror(v)))
    parallel = reflection(vector(r, 0, product(x, r)), xi)
    yield Equation("parallel-mirror", parallel(v), shift(mirror(v)))
    turned = reflection(r, -OMEGA)(r * OMEGA) - r * OMEGA
    yield Equation("short-root", turned, some(r, r * OMEGA), given=((r, r, 1),))
    biflection = reflection(r, -1)
    yield Equation("long-root-doubled", biflection(-r) + r, some(r), given=((r, r, 2),))
    yield Equation("long-root", biflection(x) - x, some(r, x), given=((r, r, 2), (r, x, -1)))
    move, move2 = translation(x, z), translation(x2, z2)
    commutator = translation(-x, -z)(translation(-x2, -z2)(move(move2(v))))
    central = translation(0, some(imaginary(product(x2, x))))
    yield Equation("central-commutator", commutator, central(v))
    twice = translation(0, z)(translation(0, z2)(v))
    yield Equation("central-sum", twice, translation(0, some(z, z2))(v))
    (n,) = symbols("real", "N")
    start, end = (vector(p, 1, c + (n - norm(p)) / 2) for p, c in ((lam, z), (ell, u)))
    between = translation(ell - lam, some(u, z, imaginary(product(ell, lam))))
    yield Equation("height-1-transitive", between(start), end)


def _lemma_5_2() -> Iterator[Equation]:
    (z0,) = symbols("imaginary", "z0")
    root = let("r'", vector(lam, 1, z0 + z + (number(2) - norm(lam)) / 2))
    pairing, forth, back = product(root, NULL), product(lam, ell), product(ell, lam)
    central = (u, conj(z0), conj(z))
    yield Equation("null-vector", norm(NULL), some(1))
    yield Equation("equation-5.2", norm(root), some(1))
    expanded = some(forth, back, u, norm(ell), conj(z0), conj(z), 1, norm(lam))
    yield Equation("equation-5.3", pairing, expanded)
    square = norm(ell) + some(forth, norm(lam))
    yield Equation("equation-5.4", pairing, some(1, square, *central))
    square = norm(ell) - forth - back + norm(lam)
    yield Equation("equation-5.5", pairing, some(1, square, forth - back, *central))
    distance, twist = norm(ell - lam), some(imaginary(forth), *central)
    yield Equation("equation-5.6", pairing, some(1, distance, imaginary(forth), *central))
    yield Equation("equation-5.7-a", real(pairing), some(1, distance))
    yield Equation("equation-5.7-B", imaginary(pairing), twist)
    after, b = height(reflection(root, -1)(NULL)), let("B", imaginary(pairing))
    yield Equation("height", after, some(1, distance, b))
    yield Equation("height-norm", norm(after), some(1, distance * distance, norm(b)))


def _lemma_5_3() -> Iterator[Equation]:
    n, t = symbols("real", "N t")
    (xi,) = symbols("quaternion", "ξ")
    root = let("r", vector(x, 1, z + (n / norm(h) - norm(x)) / 2) * h)
    yield Equation("equation-5.8-null", norm(NULL), some(1))
    yield Equation("equation-5.8-norm", norm(root), some(n, 1))
    yield Equation("equation-5.8-height", height(root), some(h, conj(h)))
    yield Equation("equation-5.8-over", over(root), some(x))
    a = let("a", some(n, norm(h) * norm(ell - x)))
    b = let("B", norm(h) * some(imaginary(product(x, ell)), u, conj(z)))
    yield Equation("equation-5.9", product(root, NULL), ONE / h * (a + b))
    other = root + vector(0, 0, nu)
    yield Equation("other-root-norm", norm(other), some(n, real(conj(h) * nu)))
    change = h * product(other, NULL) - h * product(root, NULL)
    yield Equation("other-root-product", change, some(h * conj(nu), conj(nu) * h))

    # From here on r is any vector of height h. That keeps 1/|h|² out of the largest expansion.
    root = let("r", vector(x, 1, nu) * h)
    size, b = let("N", norm(root)), let("B", imaginary(h * product(root, NULL)))
    a = let("a", some(size, norm(h) * norm(ell - x)))
    after, factor = height(reflection(root, xi)(NULL)), h * (xi - 1) * conj(h) / norm(h)
    yield Equation("equation-5.10", after, ONE + factor * (a + b) / size)

    (eta,), (b,) = symbols("unit", "η"), symbols("imaginary", "B")
    after, gap = ONE + (eta - 1) * (n / 2 - t + b) / n, ONE - eta
    ball = some(t * t, norm(b + some(n * imaginary(ONE / gap))), n * n / norm(gap))
    yield Equation("height-criterion", (norm(after) - 1) * n * n / norm(gap), ball)


def _lemma_6_4() -> Iterator[Equation]:
    """The computations in the paper's proof. Its F is A after B, and its B is C."""
    (mu,), (r2,), theta = symbols("quaternion", "μ"), symbols("vector", "r'"), ONE + OMEGA * 2
    turn = let("A", reflection(vector(0, 1, -OMEGA), -OMEGA))
    shift, swap = let("B", translation(0, -theta)), let("C", reflection(vector(0, 1, 1), -1))

    def f(argument: Term) -> Term:
        return turn(shift(argument))

    start, factor = vector(lam, mu, nu), some(OMEGA, conj(OMEGA))
    yield Equation("F", f(start), vector(lam, factor * nu, factor * mu))
    yield Equation("F-squared", f(f(start)), vector(lam, factor * mu, factor * nu))
    yield Equation("J", f(f(f(swap(start)))), vector(lam, some(mu, nu), some(nu, mu)))
    frame = ((r, r, 1), (r2, r2, 1), (r, r2, 0))
    raised = f(translation(r, theta / 2)(r - r2))
    yield Equation("long-root-raised", raised, vector(r - r2, factor, 0), frame)
    centred = translation(r2 - r, number(0))(vector(r - r2, 1, 0))
    yield Equation("long-root-centred", centred, vector(0, 1, some(1)), frame)


def _lemma_6_5() -> Iterator[Equation]:
    (r2,) = symbols("vector", "r'")
    first, second = let("A", reflection(r, -OMEGA)), let("B", reflection(r2, -OMEGA))
    given = ((r, r, 1), (r2, r2, 1), (r, r2, 1))
    yield Equation("braid", first(second(first(x))), some(second(first(second(x))), x), given)
    yield Equation("root-to-root", first(second(r)), r2 * some(1, OMEGA), given)


def _lemma_6_9() -> Iterator[Equation]:
    move, root = translation(-ell, -u), let("r", vector(lam, 1, nu))
    yield Equation("null-to-origin", move(NULL), vector(some(ell), 1, some(u, norm(ell))))
    last = some(product(NULL, root), product(root, NULL))
    yield Equation("translated-root", move(root), vector(some(lam, ell), 1, last))


EQUATIONS: dict[str, Callable[[], Iterator[Equation]]] = {
    "section-4": _section_4,
    "lemma-5.1": _lemma_5_1,
    "lemma-5.2": _lemma_5_2,
    "lemma-5.3": _lemma_5_3,
    "lemma-6.4": _lemma_6_4,
    "lemma-6.5": _lemma_6_5,
    "lemma-6.9": _lemma_6_9,
}
