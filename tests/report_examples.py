"""Small folders of certificates for the tests of the report."""

import shutil
from pathlib import Path

from certgen.report.accepted import accepted_documents
from certgen.report.snapshot import check_copy

CERTIFICATES = Path(__file__).parents[1] / "certificates"

MIRRORS = """\
format: 1
statement: mirrors
title: {title}
lattices:
  L: {{ring: gaussian, gram: [[2]], plane: [[0, 1], [1, 0]]}}
steps:
  - id: parallel
    rule: word
    lattice: L
    group: Reflec
    reflections:
      first: {{root: [1, 0, 0], unit: {unit}}}
      b: {{root: [1, 0, 1], unit: -1}}
      c: {{root: [1, 0, i], unit: -1}}
    words: {{s: [first, b], t: [first, c]{words}}}
  - {{id: finite-index, rule: translations, from: [parallel]}}
conclusions: [finite-index]
"""


def mirrors(title="Parallel mirrors", unit="-1", words=""):
    """A certificate that is accepted unless `unit` is changed."""
    return MIRRORS.format(title=title, unit=unit, words=words)


def folder_of(folder, *committed, **texts):
    """Fill `folder` with committed certificates and with texts, each under its stem."""
    folder.mkdir(parents=True, exist_ok=True)
    for stem in committed:
        shutil.copy(CERTIFICATES / f"{stem}.yaml", folder)
    for stem, text in texts.items():
        (folder / f"{stem}.yaml").write_text(text, encoding="utf-8")
    return folder


def concluded(folder, rule):
    """The conclusions by `rule` of the folder's one statement, each with its claim."""
    snapshot = check_copy(folder)
    assert snapshot.report.errors == ()
    (statement,) = snapshot.report.statements
    steps = accepted_documents(snapshot)[statement.file].conclusions
    claims = [claim for claim in statement.claims if claim["kind"] == rule]
    return list(zip([step for step in steps if step.rule == rule], claims, strict=True))


def styled(picture, style):
    return [shape for shape in picture.shapes if style in shape.style.split()]
