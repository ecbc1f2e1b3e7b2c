"""A plain `pip install .` gives both commands in full, and the Makefile pins what it gives."""

import ast
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = {"certcheck", "certgen"}
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def dependencies():
    return {
        canonicalize_name(each.name): each for each in map(Requirement, PROJECT["dependencies"])
    }


def imported_modules():
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                yield node.module


def test_every_imported_library_is_a_dependency():
    libraries = {module.partition(".")[0] for module in imported_modules()}
    libraries -= sys.stdlib_module_names | PACKAGES
    providers = packages_distributions()
    needed = {canonicalize_name(providers.get(library, [library])[0]) for library in libraries}
    extras = (x for group in PROJECT["optional-dependencies"].values() for x in group)
    assert needed - dependencies().keys() == {Requirement(each).name for each in extras}


def test_every_dependency_is_pinned_within_its_range():
    lines = (ROOT / "requirements.txt").read_text("utf-8").splitlines()
    pairs = (line.split("==") for line in lines if line and not line.startswith("#"))
    pins = {canonicalize_name(name): version for name, version in pairs}
    for name, requirement in dependencies().items():
        assert pins[name] in requirement.specifier


def test_the_citation_has_the_version_and_licence_of_the_package():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_bytes())
    assert (citation["version"], citation["license"]) == (PROJECT["version"], PROJECT["license"])
