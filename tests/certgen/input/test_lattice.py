import io
import json
from pathlib import Path

import pytest

from certgen.algebra.rings import EISENSTEIN, GAUSSIAN
from certgen.errors import InputError
from certgen.input.lattice import LatticeInput, lattice_from_rows, read_lattice
from certgen.lattices.catalogue import lookup
from certgen.lattices.hermitian import diagonal, hyperbolic_plane

D4 = "ring: gaussian\ngram:\n  - [2, 1-i]\n  - [1+i, 2]\n"
D4_JSON = {"ring": "gaussian", "gram": [[2, "1-i"], ["1+i", 2]]}


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(content, ring=None):
    Path("l.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_lattice("l.yaml", ring)


SAVED_OTHERWISE = {
    "plain": D4,
    "bom": D4.encode("utf-8-sig"),
    "utf-16": D4.encode("utf-16"),
    "utf-16-without-bom": D4.encode("utf-16-be"),
    "windows-comment": ("# café\n" + D4).encode("cp1252"),
    "no-space-after-colons": D4.replace(": ", ":"),
    "ring-as-a-formula": D4.replace("gaussian", "Z[i]"),
    "crlf": D4.replace("\n", "\r\n"),
    "tabs": D4.replace("  ", "\t"),
    "no-break-spaces": D4.replace(" ", "\u00a0"),
    "capitals": D4.replace("ring: g", "Ring: G"),
    "markers": f"---\n{D4}---\n",
    "blank-optional-keys": D4 + "plane:\nname: null\n",
    "alias": "gram: [[&n 2, 1 - i], [1 + i, *n],]\nring: 'gaussian'",
    "json": json.dumps(D4_JSON, indent="\t"),
    "fenced": f"```yaml\n{D4}```\n",
    "commented-json": "// D4\n" + json.dumps(D4_JSON),
    "compact-json": json.dumps(D4_JSON, separators=(",", ":")),
}


@pytest.mark.parametrize("content", SAVED_OTHERWISE.values(), ids=SAVED_OTHERWISE)
def test_how_a_file_is_saved_changes_nothing(content):
    assert read(content) == LatticeInput(lookup("D4-G"), None, "l.yaml")


def test_reads_a_plane_and_a_name():
    given = read('name: "a\\e\\nb"\nring: eisenstein\ngram: []\nplane: [[0, -θ], [θ, 0]]')
    plane = hyperbolic_plane(EISENSTEIN, g=EISENSTEIN.element([1, 2]))
    assert given == LatticeInput(lookup("E0"), plane, "a b")


def test_the_option_gives_the_ring_of_a_bare_matrix():
    assert read("[[2, 1-i], [1+i, 2]]", "hurwitz").lattice == lookup("E8-H")


def test_the_option_completes_a_name():
    assert read_lattice("e8", "gaussian") == LatticeInput(lookup("E8-G"), None, "E8-G")


def test_the_option_never_overrides_a_ring():
    with pytest.raises(InputError, match="--ring"):
        read(D4, "hurwitz")
    with pytest.raises(InputError, match="--ring"):
        read_lattice("D4-G", "hurwitz")


def test_reads_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(D4.encode())))
    assert read_lattice("-").lattice == lookup("D4-G")


def test_a_file_hides_a_name_and_a_folder_does_not():
    Path("H").write_text(D4)
    Path("E").mkdir()
    assert read_lattice("H").lattice == lookup("D4-G")
    assert read_lattice("E").lattice == lookup("E")


@pytest.mark.parametrize("name", ["Eisenstein", "Z[w]", "z[ω]", r"\mathbb{Z}[\omega]", "ℤ[ζ₃]"])
def test_a_ring_has_many_names(name):
    assert read("[[1]]", name).lattice == read(f"ring: {name}\ngram: 1").lattice == lookup("E")


@pytest.mark.parametrize(
    ("norms", "negated"),
    [([-1], True), ([-1, -2], True), ([1, -1, -1], True), ([1, -1], False), ([1, 1, -1], False)],
)
def test_a_form_of_the_opposite_sign_is_negated_with_a_note(norms, negated):
    given = lattice_from_rows(GAUSSIAN, diagonal(GAUSSIAN, norms).gram)
    assert given.lattice == diagonal(GAUSSIAN, [-x if negated else x for x in norms])
    assert ["negated" in note for note in given.notes] == [True] * negated


def test_a_plane_is_negated_with_its_gram():
    given = read("gram: [[-2]]\nplane: [[-1, 1], [1, 0]]", "gaussian")
    assert given.lorentzian == read("2, 0, 0\n0, 1, -1\n0, -1, 0", "gaussian").lattice


def test_the_lorentzian_lattice_is_the_sum_with_a_plane_or_the_lattice_itself():
    assert read_lattice("G").lorentzian == lookup("G").direct_sum(hyperbolic_plane(GAUSSIAN))
    assert read_lattice("I_2_1-E").lorentzian == lookup("I_2_1-E")
    split = lattice_from_rows(GAUSSIAN, diagonal(GAUSSIAN, [1, 1, -1, -1]).gram)
    with pytest.raises(InputError, match=r"signature is \(2, 2\)"):
        _ = split.lorentzian


def with_gram(gram):
    return f"ring: gaussian\ngram: {gram}\n"


REFUSED = [
    (
        D4.replace("1+i", "1-i"),
        ":4: entry (2,1) is 1-i, but a Hermitian matrix needs 1+i, the conjugate of entry (1,2)",
    ),
    (with_gram("[[1 -2i]]"), ":2: entry (1,1) is 1-2i, but a Hermitian matrix has a real diagonal"),
    (with_gram("[[1 -2]]"), ":2: entry (1,1), '1 -2', cannot be read: a comma"),
    (D4.replace("1+i, 2", "2"), ":4: gram is not square: it has 2 rows, but row 2 has 1 entry"),
    (D4.replace("1-i", "i/2").replace("1+i", "-i/2"), ":3: entry (1,2) is i/2, which is not"),
    (with_gram("[[1/2, 0], [0, 1/3]]"), "multiply gram by 6, or write 'scale: 6'"),
    (with_gram("[[1/4]]\nscale: 2"), "multiply gram by 2, or write 'scale: 4'"),
    (D4 + "scale: i", ":5: entry 'scale' is i"),
    (D4 + "form: [[1]]", ":5: 'form' is another name"),
    (D4 + "convention: mine", ":5: the convention must be"),
    ("ring: Z[w]\ngram: [3, 1 - w; w, 3]", "replace w by (1+w)"),
    (with_gram(str([[10**60 * (a == b) for a in range(150)] for b in range(150)])), "too large"),
    (with_gram("[[1, i], [-i, 1]]"), ":2: gram is singular: column 2 is a combination"),
    (with_gram("[[0, 0], [0, 1]]"), ":2: gram is singular: column 1 is zero"),
    (with_gram(f"[[1, {'9' * 5000}], [1, 1]]"), "needs 9999999999999999999999999999...9"),
    (with_gram("[1, 2]"), ":2: gram is not square: it has 1 row"),
    (with_gram("{a: 2}"), ":2: gram must be a list of rows"),
    (with_gram("[[[1]]]"), ":2: entry (1,1) must be a number"),
    (with_gram("[" * 5000), ":2: brackets or lists are nested"),
    (with_gram([[]] * 201), "at most 200"),
    (with_gram("&a [*a]"), ":2: *a refers to nothing"),
    (with_gram("[[1]"), "starts on line 2"),
    (with_gram(""), "there is no Gram matrix"),
    (D4 + "gram: [[1]]", ":5: 'gram' is given twice; the first is on line 2"),
    (D4 + "plain: 1", ":5: unknown key 'plain'"),
    (D4 + "[a]: 1", ":5: a key must be one of"),
    (D4 + "name: [a]", ":5: the name must be text"),
    (D4 + 'name: "\\UFFFFFFFF"', "bad \\U escape"),
    (D4 + "# a\u2028plane: 1", ":5: U+2028"),
    (D4 + "\x00", ":5: the control character U+0000"),
    (D4 + "---\n" + D4, ":6: a second document"),
    (D4 + "plane: [[1, 0], [0, -1]]", ":5: plane must be 2 by 2 and end in 0"),
    (
        with_gram("[[1, 0], [0, -1]]") + "plane: [[0, 1], [1, 0]]",
        ":3: a plane is added to a positive",
    ),
    (D4.replace("gaussian", "gauss"), ":1: the ring is 'gauss'"),
    ("gram: [[1]]", "no ring is given"),
    ("# nothing\n", "the file is empty"),
    (D4.encode("utf-16")[:-1], "not valid utf-16"),
]


@pytest.mark.parametrize(("content", "message"), REFUSED, ids=[case[1] for case in REFUSED])
def test_a_refusal_names_the_place_and_the_cause(content, message):
    with pytest.raises(InputError) as refusal:
        read(content)
    assert str(refusal.value).startswith("l.yaml:")
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("source", "message"),
    [("missing.yaml", "no such file"), (".", "is a folder"), ("barnes", "mean Barnes-Wall")],
)
def test_refuses_what_is_neither_file_nor_name(source, message):
    with pytest.raises(InputError, match=message):
        read_lattice(source)
