"""The answer of `prove` as JSON, which the census gives too."""

from collections.abc import Sequence

from certgen.questions.answers import Proof
from certgen.questions.findings import Bounds
from certgen.questions.outcomes import Gap


def proof_document(
    proof: Proof, group: str, files: Sequence[str], has_subgroup: bool = False
) -> dict[str, object]:
    found = proof.findings
    bounds = {"cusps": found.cusps, "index": found.index} if found.is_reflective else {}
    document: dict[str, object] = {"verdict": proof.verdict, "answer": proof.answer, "group": group}
    document["cusps"] = {"at_least": found.cusps.at_least, "at_most": found.cusps.at_most}
    document |= {"index": _index(found.index), "refuted": list(found.refuted)}
    if has_subgroup:
        document["subgroup_index"] = _index(found.subgroup_index)
        bounds["subgroup_index"] = found.subgroup_index
    optional = {
        "reason": proof.reason,
        "reasons": {key: str(each.reason) for key, each in bounds.items() if each.reason},
        "uncovered": found.gap and _uncovered(found.gap),
        "generates": found.generates,
        "representatives": [list(map(str, vector)) for vector in found.representatives],
        "uncertified": proof.volume and proof.volume.to_json(),
    }
    document |= {key: value for key, value in optional.items() if value}
    return document | {"reflective": found.is_reflective or None, "files": list(files)}


def _index(bounds: Bounds) -> dict[str, object]:
    return {"at_least": bounds.at_least, "at_most": bounds.at_most, "infinite": bounds.is_infinite}


def _uncovered(gap: Gap) -> dict[str, object]:
    gram = [list(map(str, row)) for row in gap.gram]
    return {"gram": gram, "point": list(map(str, gap.point))}
