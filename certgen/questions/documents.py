"""Answers as JSON, for those that more than one command gives."""

from collections.abc import Sequence

from certgen.questions.answers import Proof
from certgen.questions.findings import Bounds


def proof_document(proof: Proof, group: str, files: Sequence[str]) -> dict[str, object]:
    found = proof.findings
    bounds = {"cusps": found.cusps, "index": found.index}
    document: dict[str, object] = {"verdict": proof.verdict, "answer": proof.answer, "group": group}
    document["cusps"] = {"at_least": found.cusps.at_least, "at_most": found.cusps.at_most}
    document |= {"index": _index(found.index), "refuted": list(found.refuted)}
    optional = {
        "reason": proof.reason,
        "reasons": {
            key: str(b.reason) for key, b in bounds.items() if b.reason and found.is_reflective
        },
        "generates": found.generates,
        "representatives": [list(map(str, vector)) for vector in found.representatives],
    }
    document |= {key: value for key, value in optional.items() if value}
    return document | {"reflective": found.is_reflective or None, "files": list(files)}


def _index(bounds: Bounds) -> dict[str, object]:
    return {"at_least": bounds.at_least, "at_most": bounds.at_most, "infinite": bounds.is_infinite}
