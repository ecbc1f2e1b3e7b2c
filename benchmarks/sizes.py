"""How much there is to read in the checker."""

import ast

from benchmarks.measure import ROOT

AIMS = {"kernel": 1500, "paper": 600, "the rest": 900}


def _lines(path):
    """Lines of code, and those among them that word claims. Imports and docstrings are not code."""
    source = path.read_text(encoding="utf-8")
    code = {k for k, line in enumerate(source.splitlines(), 1) if line.strip()[:1] not in ("", "#")}
    wording = set()
    for node in ast.walk(ast.parse(source)):
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if is_docstring or isinstance(node, ast.Import | ast.ImportFrom):
            code -= set(range(node.lineno, node.end_lineno + 1))
        elif isinstance(node, ast.FunctionDef) and node.name == "claims":
            wording |= set(range(node.lineno, node.end_lineno + 1))
    return len(code), len(code & wording)


def of_the_checker(table):
    parts = {part: [] for part in AIMS}
    for path in (ROOT / "certcheck").rglob("*.py"):
        parts.get(path.parent.name, parts["the rest"]).append(_lines(path))
    for part, counts in parts.items():
        code, wording = map(sum, zip(*counts, strict=True))
        label = f"certcheck, {part}: {code} lines of code, {wording} of them wording claims"
        table.figure(f"{label}, against {AIMS[part]}", code / AIMS[part], "times", at_most=1.25)
