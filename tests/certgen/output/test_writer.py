from fractions import Fraction

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from certgen.algebra.rings import HURWITZ
from certgen.lattices.hermitian import diagonal, hyperbolic_plane
from certgen.output.writer import WIDTH, render
from certgen.steps.certificate import Certificate

OMEGA = HURWITZ.basis[3]


def rendered(**witness):
    certificate = Certificate("a")
    certificate.step("s", "word", **witness)
    return render(certificate)


def as_text(value):
    if isinstance(value, list):
        return [as_text(item) for item in value]
    if isinstance(value, dict):
        return {key: as_text(item) for key, item in value.items()}
    return str(value).lower() if isinstance(value, bool) else str(value)


def test_the_layout():
    certificate = Certificate("theorem-6.8", "One cusp: an example")
    name = certificate.lattice("L", diagonal(HURWITZ, [1]), hyperbolic_plane(HURWITZ))
    letters = [{"root": [1, 0, OMEGA], "unit": -1}, {"root": [0, 1, Fraction(1, 2)], "unit": OMEGA}]
    certificate.step("omega", "word", comment="Why.", lattice=name, word=letters)
    matrices = [[[1, 0, 0], [0, 1, 0]]] * 2
    certificate.step("cusp", "descent", ["omega", "table-5.1/row"], maps=matrices, exact=True)
    certificate.conclude("cusp")
    assert render(certificate, "prove").splitlines() == [
        "# Written by `certgen prove` as `theorem-6.8.yaml`. Running it again replaces any edits.",
        "format: 1",
        "statement: theorem-6.8",
        'title: "One cusp: an example"',
        "",
        "lattices:",
        "  L: {ring: hurwitz, gram: [[1]], plane: [[0, 1], [1, 0]]}",
        "",
        "steps:",
        "  # Why.",
        "  - id: omega",
        "    rule: word",
        "    lattice: L",
        "    word:",
        "      - {root: [1, 0, (-1+i+j+k)/2], unit: -1}",
        "      - {root: [0, 1, 1/2], unit: (-1+i+j+k)/2}",
        "",
        "  - id: cusp",
        "    rule: descent",
        "    from: [omega, table-5.1/row]",
        "    maps:",
        "      - - [1, 0, 0]",
        "        - [0, 1, 0]",
        "      - - [1, 0, 0]",
        "        - [0, 1, 0]",
        "    exact: true",
        "",
        "conclusions: [cusp]",
    ]


def test_a_witness_file_names_no_statement():
    certificate = Certificate("a.part", is_statement=False)
    certificate.step("s", "covering")
    assert list(yaml.safe_load(render(certificate))) == ["format", "steps"]


def test_a_long_word_is_wrapped_and_a_wide_vector_is_not():
    assert max(map(len, rendered(word=["translation-1"] * 200).splitlines())) <= WIDTH
    assert f"[{', '.join([str(OMEGA)] * 10)}]" in rendered(root=[OMEGA] * 10)


@pytest.mark.parametrize(
    "text",
    [
        *["", " a ", "no", "Null", "~", "6.10", "010", "1_0", "0x1f", "2020-01-01", "1:30", "-"],
        *["- a", "a: b", "a #b", "*a", "&a", "!a", "[a]", "a, b", "'", '"\\', "a\nb: c", "<<", "="],
        *["Λ ⊕ θ", "\x85\u2028\ufeff\0\x1b", "\U000e0001"],
    ],
)
def test_any_reader_gets_back_the_users_text(text):
    certificate = Certificate("a")
    certificate.step("s", "word", comment=text, note=text, notes=[text], keyed={text: text})
    assert yaml.safe_load(render(certificate).encode())["steps"] == [
        {"id": "s", "rule": "word", "note": text, "notes": [text], "keyed": {text: text}}
    ]


ATOMS = st.one_of(st.integers(), st.booleans(), st.fractions(), st.text(max_size=60))
VALUES = st.recursive(
    ATOMS,
    lambda inner: st.lists(inner) | st.dictionaries(st.text(max_size=8), inner, min_size=1),
    max_leaves=30,
)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(VALUES)
def test_every_witness_is_read_back(value):
    assert yaml.load(rendered(value=value), yaml.BaseLoader)["steps"][0]["value"] == as_text(value)
