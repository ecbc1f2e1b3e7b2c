"""The report for a person at a terminal."""

from collections import Counter
from collections.abc import Iterator

from ..problems import printable
from ..report import Report, Statement

_MEANING = {
    "rule": "proved on paper in the docs; these identities and instances are checked",
    "cited": "taken from the literature; these instances are checked",
}


def as_text(report: Report, verbose: bool) -> str:
    lines = [line for statement in report.statements for line in _entry(statement, verbose)]
    counts = Counter(statement.status for statement in report.statements)
    summary = ", ".join(f"{count} {status}" for status, count in sorted(counts.items()))
    verdict = "Accepted" if report.ok else "NOT ACCEPTED"
    return "\n".join([*lines, f"{verdict}: {summary or 'nothing is proved'}."])


def _entry(statement: Statement, verbose: bool) -> Iterator[str]:
    meaning = _MEANING.get(statement.status)
    yield f"{statement.id}: {statement.status}" + (f" ({meaning})" if meaning else "")
    if not statement.claims:
        return
    numbers = {assumption: k for k, assumption in enumerate(statement.assumes, 1)}
    for claim in statement.claims:
        marks = "".join(f" [{numbers[assumption]}]" for assumption in claim["assumes"])
        yield f"  - {printable(claim['text'])}{marks}"
        if verbose and "gram" in claim:
            rows = [f"[{', '.join(row)}]" for row in claim["gram"]] or ["[]"]
            yield "      Gram matrix: " + f"\n{' ' * 19}".join(rows)
        if verbose:
            yield f"      rules: {', '.join(claim['rules'])}"
    for assumption, number in numbers.items():
        yield f"  assumes [{number}] {assumption}"
    if not numbers:
        yield "  assumes nothing"
    for correction in statement.corrections:
        yield f"  correction: {correction}"
    yield ""
