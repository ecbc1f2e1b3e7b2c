"""The rows of a census as JSON, as CSV, and as expectations for `certcheck --expect`."""

import csv
import io
import json
from collections.abc import Sequence
from fractions import Fraction

from certgen.classification.rows import Row, why_open

_FORMULA_OPENINGS = ("=", "+", "-", "@")


def tables(ring: str, max_determinant: int, rows: Sequence[Row]) -> dict[str, str]:
    """Their texts, by file name."""
    opening = f'"ring": "{ring}", "max_det": {max_determinant}, "lattices"'
    return {
        f"{ring}.census.json": _listing(opening, rows),
        f"{ring}.census.csv": _csv(rows),
        f"{ring}.expected.json": _listing(
            '"statements"', [expectation(row) for row in rows if row["files"]]
        ),
    }


def _listing(opening: str, items: Sequence[Row]) -> str:
    """A line for each item, so that a change shows as its own line."""
    lines = ",\n".join(f"  {json.dumps(item)}" for item in items)
    return f"{{{opening}: [\n{lines}\n]}}\n"


def expectation(row: Row) -> Row:
    """All in the row that is certified."""
    claims: list[Row] = [{"kind": "aut-cusp-count", "count": row["aut_cusps"]}]
    if row["index"]["infinite"]:
        claims.append({"kind": "not-reflective"})
    elif row["reflective"]:
        claims.append({"kind": "reflective"})
        claims += [
            {"kind": kind, "group": row["group"]}
            | {key: row[kind][key] for key in ("at_least", "at_most")}
            for kind in ("cusps", "index")
        ]
    subject = {"ring": row["ring"], "gram": row["gram"]}
    return {"id": row["name"], "assumes": [], "claims": [{**x, **subject} for x in claims]}


def gram_text(row: Row) -> str:
    return "[" + ",".join(f"[{','.join(line)}]" for line in row["gram"]) + "]"


def _cells(row: Row) -> dict[str, object]:
    """A fraction takes two cells, as a spreadsheet would read 1/8 as a date."""
    euler, index = Fraction(row["euler_characteristic"]), row["index"]
    cells = {
        "name": row["name"],
        "ring": row["ring"],
        "determinant": row["determinant"],
        "gram": gram_text(row),
        "euler_numerator": euler.numerator,
        "euler_denominator": euler.denominator,
        "aut_cusps": row["aut_cusps"],
        "answer": row["answer"],
    }
    for kind in ("cusps", "index"):
        for key in ("at_least", "at_most"):
            cells[f"{kind}_{key}"] = row[kind][key] if row["reflective"] else None
    return cells | {"index_infinite": "yes" if index["infinite"] else "", "reason": why_open(row)}


def _csv(rows: Sequence[Row]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_cells(rows[0]))
    writer.writerows(map(_inert, _cells(row).values()) for row in rows)
    return text.getvalue()


def _inert(value: object) -> object:
    """On one line, since a stray line end would start a new cell."""
    if not isinstance(value, str):
        return value
    text = " ".join(value.split())
    return f"'{text}" if text.startswith(_FORMULA_OPENINGS) else text
