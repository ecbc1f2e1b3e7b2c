"""Fixtures for the whole suite."""

import json
import os
from pathlib import Path

import pytest
from filelock import FileLock

import certcheck

CERTIFICATES = Path(__file__).parents[1] / "certificates"


@pytest.fixture(scope="session")
def paper_report(tmp_path_factory):
    """The JSON of `certcheck certificates/*.yaml --paper`, computed once for all workers."""
    folder = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        folder = folder.parent  # each worker has its own folder inside that of the run
    saved = folder / "paper-report.json"
    with FileLock(folder / "paper-report.lock"):
        if not saved.exists():
            report = certcheck.check(sorted(CERTIFICATES.glob("*.yaml")), paper=True)
            saved.write_text(json.dumps(report.to_json()), encoding="utf-8")
    return json.loads(saved.read_text(encoding="utf-8"))
