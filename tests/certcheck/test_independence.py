"""The checker is exact, and needs nothing but the standard library and PyYAML."""

import ast
import json
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
SOURCES = sorted((ROOT / "certcheck").rglob("*.py"))

ALLOWED_IMPORTS = (sys.stdlib_module_names | {"certcheck", "yaml"}) - {"cmath", "decimal", "random"}
FORBIDDEN_NAMES = {"float", "complex", "eval", "exec", "compile", "__import__"}
EXACT_MATH = {"ceil", "comb", "factorial", "floor", "gcd", "isqrt", "lcm", "perm", "prod"}


def offends(node):
    match node:
        case ast.Import(names=names):
            return any(alias.name.partition(".")[0] not in ALLOWED_IMPORTS for alias in names)
        case ast.ImportFrom(module="math", names=names):
            return any(alias.name not in EXACT_MATH for alias in names)
        case ast.ImportFrom(module=module, level=0):
            return module.partition(".")[0] not in ALLOWED_IMPORTS
        case ast.Attribute(value=ast.Name(id="math"), attr=name):
            return name not in EXACT_MATH
        case ast.Name(id=name):
            return name in FORBIDDEN_NAMES
        case ast.Constant(value=float() | complex()) | ast.Assert():
            return True
    return False


def offences(source):
    return [
        f"line {node.lineno}: {ast.unparse(node)}"
        for node in ast.walk(ast.parse(source))
        if offends(node)
    ]


@pytest.mark.parametrize(
    "source",
    [
        "import numpy.linalg",
        "from certgen.algebra.rings import Scalar",
        "from math import sqrt",
        "math.sqrt(2)",
        "half = 0.5",
        "map(float, row)",
        "eval(text)",
        "assert covered",
    ],
)
def test_the_scan_notices(source):
    assert offences(source)


def test_the_source_has_no_other_library_and_no_float_eval_or_assert():
    found = {str(path.relative_to(ROOT)): offences(path.read_bytes()) for path in SOURCES}
    assert "certcheck/cli.py" in found
    assert {name: lines for name, lines in found.items() if lines} == {}


def test_runs_where_there_is_only_pyyaml(tmp_path):
    (tmp_path / "certcheck").symlink_to(ROOT / "certcheck")
    (tmp_path / "yaml").symlink_to(Path(yaml.__file__).parent)

    def python(*arguments):
        # No site-packages and no PYTHONPATH: only the current folder is added to the library.
        command = [sys.executable, "-S", "-E", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    assert "ModuleNotFoundError" in python("-c", "import numpy").stderr
    result = python("-m", "certcheck", ROOT / "certificates", "--only", "theorem-6.2", "--json")
    assert result.returncode == 0, result.stderr
    assert json.loads(result.stdout)["ok"] is True
