"""Files stored with a release open in every later one. Those in `released/` are never edited."""

from pathlib import Path

import certcheck
from certgen.input.lattice import read_lattice

RELEASED = Path(__file__).parent / "released"


def test_certificates_of_format_1_prove_what_they_did():
    folder = RELEASED / "format-1"
    report = certcheck.check(folder, expect=folder / "expected.json")
    assert report.ok
    assert len(report.statements) == 3


def test_a_lattice_file_means_what_it_did():
    lattice = read_lattice(str(RELEASED / "lattice-1.yaml")).lorentzian
    assert [" ".join(map(str, row)) for row in lattice.gram] == [
        "2 -1 0 0",
        "-1 2 0 0",
        "0 0 0 -1-2w",
        "0 0 1+2w 0",
    ]
