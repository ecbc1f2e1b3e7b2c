import pytest

from certgen.algebra.rings import RINGS
from certgen.errors import InputError
from certgen.input.ring_names import ring_named

NAMES = {
    "gaussian": r"""
        Gaussian integers | GaussianIntegers | Z[i] | ZZ[I] | \mathbb{Z}[i] | ℤ[√-1] | Z[E(4)]
        | z[zeta_4] | sqrt-1 | O_1 | O_4 | Q(i) | Q(sqrt(-1)) | Q(sqrt(-4)) | Z[1+i]""",
    "eisenstein": r"""
        Z[w] | $\mathbb Z[\omega]$ | Z[ζ₃] | sqrt-3 | O_3 | Q(w) | Q(√−3) | Q(sqrt(-12))
        | Z[(1+sqrt(-3))/2] | Z[zeta6]""",
    "sqrt-2": r"O_2 | O_8 | Z[sqrt(-2)] | Z[i*sqrt(2)] | Q(sqrt(-2)) | Q(sqrt(-8)) | Q(i√2)",
    "sqrt-7": r"""
        SQRT-7 | sqrt−7 | sqrt(-7) | √-7 | O_7 | O₇ | \mathcal{O}_{-7} | O_Q(sqrt(-7))
        | Q(sqrt(-7)) | Q(sqrt(-28)) | QQ[sqrt(-7)] | ℚ(√−7) | \mathbb{Q}(\sqrt{-7})
        | QuadraticField(-7) | Q(I*sqrt(7)) | Z[(1+sqrt(-7))/2] | Z[(-1+√-7)/2]
        | \mathbb{Z}\left[\frac{1+\sqrt{-7}}{2}\right] | Z[quadgen(-7)]""",
    "sqrt-163": "O_163 | Q(sqrt(-163)) | Z[(1 + I*sqrt(163))/2]",
}


@pytest.mark.parametrize("ring", RINGS.values(), ids=RINGS)
def test_a_ring_is_known_by_its_name(ring):
    assert ring_named(ring.name) is ring


@pytest.mark.parametrize(
    ("ring", "name"), [(ring, x.strip()) for ring, text in NAMES.items() for x in text.split("|")]
)
def test_a_ring_is_known_by_its_field_or_its_generator(ring, name):
    assert ring_named(name).name == ring


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("Z[sqrt(-7)]", r"not maximal; .* Z\[\(1\+sqrt\(-7\)\)/2\], write sqrt-7"),
        ("Z[sqrt(-3)]", "not maximal; .* write eisenstein"),
        ("Z[theta]", "not maximal; .* write eisenstein"),
        ("Z[2i]", "not maximal; .* write gaussian"),
        ("Z[sqrt(-8)]", "not maximal; .* write sqrt-2"),
        ("O_28", "discriminant -28 is not maximal; .* write sqrt-7"),
        ("Z[(1+sqrt(-2))/2]", "no algebraic integer"),
        ("sqrt-5", "class number greater than 1"),
        ("O_15", "class number greater than 1"),
        ("Q(sqrt(-23))", "class number greater than 1"),
        ("Z[(1+sqrt(-23))/2]", "class number greater than 1"),
        ("Z[i*sqrt(5)]", r"Q\(sqrt\(-5\)\) has class number greater than 1"),
        ("sqrt7", "a real field"),
        ("Q(sqrt(2))", "a real field"),
        ("Z[sqrt(3)]", "a real field"),
        ("Z[(1+√5)/2]", "a real field"),
        ("Q(sqrt(4))", "is rational"),
        ("O_0", "is rational"),
        ("Z[t]", "must be gaussian, eisenstein, hurwitz, sqrt-2, .* or sqrt-163"),
        ("Z[2]", "must be gaussian"),
        ("Q()", "must be gaussian"),
        ("Q(zeta5)", "must be gaussian"),
        pytest.param("sqrt-" + "7" * 5000, "must be gaussian", id="long"),
    ],
)
def test_refuses_with_the_cause(name, cause):
    with pytest.raises(InputError, match=f"the ring is '.*', but .*{cause}"):
        ring_named(name)
