"""Running the real GAP and PARI/GP."""

import shutil
import subprocess

import pytest

from certgen.algebra.rings import RINGS

_COMMANDS = {"gap": ["gap", "-q", "-b", "-A", "-r", "--quitonbreak"], "pari": ["gp", "-q", "-f"]}

# The d of each ring whose letter t is √−2 or (1+√−d)/2.
RADICANDS = {RINGS[f"sqrt-{d}"]: d for d in (2, 7, 11, 19, 43, 67, 163)}


def _needing(program, package):
    reason = f"`{program}` is not installed (Debian's {package})"
    return pytest.mark.skipif(not shutil.which(program), reason=reason)


needs_gap, needs_pari = _needing("gap", "gap-core"), _needing("gp", "pari-gp")
LANGUAGES = [pytest.param("gap", marks=needs_gap), pytest.param("pari", marks=needs_pari)]


def printed_by(language, script):
    run = subprocess.run(
        _COMMANDS[language], input=script + "\n", capture_output=True, text=True, timeout=120
    )
    assert (run.returncode, run.stderr) == (0, "")
    return run.stdout


def generator(ring, language):
    """The ring's t, written without the code under test."""
    d = RADICANDS[ring]
    root = f"Sqrt(-{d})" if language == "gap" else f"Mod('t, 't^2+{d})"
    if d == 2:
        return root
    return f"((1+{root})/2)" if language == "gap" else f"Mod('t, 't^2-'t+{(d + 1) // 4})"
