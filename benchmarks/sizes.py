"""How much there is to read in the checker."""

import ast

from benchmarks.measure import ROOT

FURTHER_PARTS = ("rules", "paper", "claims", "files", "formats")


def _lines(path):
    """Blank lines, comments, imports and docstrings are not code."""
    source = path.read_text(encoding="utf-8")
    code = {k for k, line in enumerate(source.splitlines(), 1) if line.strip()[:1] not in ("", "#")}
    for node in ast.walk(ast.parse(source)):
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if is_docstring or isinstance(node, ast.Import | ast.ImportFrom):
            code -= set(range(node.lineno, node.end_lineno + 1))
    return len(code)


def lines_of_code(part):
    return sum(map(_lines, (ROOT / "certcheck" / part).rglob("*.py")))


def of_the_checker(table):
    core = lines_of_code("algebra") + lines_of_code("kernel")
    table.figure("certcheck, algebra and kernel", core, "lines", at_most=1500)
    print("\nThe rest:", ", ".join(f"{part} {lines_of_code(part)}" for part in FURTHER_PARTS))
