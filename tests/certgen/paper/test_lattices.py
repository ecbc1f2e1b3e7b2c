import subprocess
import sys
from pathlib import Path

# The lattice is added before any recipe is imported, as an edit to the catalogue would add it.
_SCRIPT = """
import sys
from certgen.lattices.catalogue import CATALOGUE, lookup
CATALOGUE["G2"] = lookup("G2")
from certgen.output.writer import render
from certgen.paper.beyond import RECIPES
from certgen.paper.reflective import corollary_6_3
assert "G2" not in RECIPES
sys.stdout.buffer.write(render(corollary_6_3()[0], "paper").encode())
"""


def test_a_new_lattice_in_the_catalogue_changes_no_certificate():
    root = Path(__file__).parents[3]
    run = subprocess.run([sys.executable, "-c", _SCRIPT], capture_output=True, cwd=root, check=True)
    assert run.stdout == (root / "certificates" / "corollary-6.3.yaml").read_bytes()
