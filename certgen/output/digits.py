"""The one limit on digits: the checker's, for any number that a certificate needs.

No smaller limit on input would be true. A change of basis may be as short as the Gram matrix
or three times as long, and the length of a word is known only when it is found.
"""

import re
from collections.abc import Iterable

from certcheck import Report
from certgen.algebra.rings import Rational, Scalar
from certgen.errors import InputError
from certgen.lattices.hermitian import Entries

MAX_DIGITS = 2000

_LIMIT = f"but the checker's limit for a number in a certificate is {MAX_DIGITS:,}"
_WITHOUT_CERTIFICATE = "without --out, the commands `word` and `reduce` need no certificate"


def require_short_input(
    label: str,
    gram: Iterable[Entries],
    *,
    matrix: Iterable[Entries] = (),
    vector: Entries = (),
    generators: Iterable[Iterable[Entries]] = (),
) -> None:
    """A certificate quotes the Gram matrix, and the matrices or vector that it is about."""
    named = [(f"matrix {number}", rows) for number, rows in enumerate(generators, start=1)]
    for name, rows in ((f"the Gram matrix of {label}", gram), ("the matrix", matrix), *named):
        for a, row in enumerate(rows, start=1):
            for b, entry in enumerate(row, start=1):
                _require_short(f"entry ({a},{b}) of {name}", entry)
    for number, entry in enumerate(vector, start=1):
        _require_short(f"entry {number} of the vector", entry)


def _require_short(place: str, entry: Scalar | Rational) -> None:
    if (digits := _longest_number(str(entry))) > MAX_DIGITS:
        raise InputError(f"{place} has {digits:,} digits, {_LIMIT}; {_WITHOUT_CERTIFICATE}")


def require_short_steps(label: str, certificates: Iterable[str]) -> None:
    """For each draft of a proof. The first has the change of basis, before a covering is sought."""
    steps = "".join(text.partition("\nsteps:")[2] for text in certificates)
    if (digits := _longest_number(steps)) > MAX_DIGITS:
        raise InputError(
            f"{label}: in this basis a proof needs a number of {digits:,} digits, {_LIMIT}; "
            "give the lattice in a basis with shorter entries"
        )


def refuse_past_limits(report: Report) -> None:
    """A certificate that is too large for the checker is no fault of the search."""
    for error in report.errors:
        if re.search(r"\blimit\b", error.message):
            step = f" in step {error.step}" if error.step else ""
            raise InputError(
                f"an answer was found, but its certificate is too large for the checker{step}: "
                f"{error.message}; give smaller input; {_WITHOUT_CERTIFICATE}"
            )


def _longest_number(text: str) -> int:
    return max(map(len, re.findall("[0-9]+", text)), default=0)
