"""The committed certificates as plain data, and single steps of them run again after a change.

A step is addressed as `FILE-STEM/id`, with `beyond/` in front for that folder. Only the steps that
it rests on are run, each once, so a try costs little more than its own rule.
"""

from copy import deepcopy
from functools import cache
from pathlib import Path

import yaml

from certcheck.algebra.conditions import Rejection, work_limit
from certcheck.claims.wording import claims_of
from certcheck.files.certificate import decode_certificate
from certcheck.files.engine import WORK_PER_FILE, apply_rule
from certcheck.files.problems import Unreadable
from certcheck.files.reader import Node

FOLDER = Path(__file__).parents[2] / "certificates"
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def data(text):
    """Scalars stay text, as they do in the checker."""
    return yaml.load(text, LOADER)


@cache
def document(stem):
    return data((FOLDER / f"{stem}.yaml").read_text(encoding="utf-8"))


@cache
def steps_of(stem):
    """By address. Premises are addresses too, and lattices are written out."""
    folder, lattices = stem[: stem.rfind("/") + 1], document(stem).get("lattices", {})
    steps = {}
    for step in document(stem)["steps"]:
        named = {k: lattices[step[k]] for k in ("lattice", "source", "target") if k in step}
        premises = [folder + p if "/" in p else f"{stem}/{p}" for p in step.get("from", [])]
        steps[f"{stem}/{step['id']}"] = step | named | {"from": premises}
    return steps


def step_at(address):
    """A copy, to be changed."""
    return deepcopy(steps_of(address.rpartition("/")[0])[address])


@cache
def fact_at(address):
    return run(step_at(address))


def run(step, replaced=None, work=WORK_PER_FILE):
    """A premise is a derived fact or an address. `replaced` has other facts for some addresses."""
    premises = [
        (replaced or {}).get(premise) or fact_at(premise) if isinstance(premise, str) else premise
        for premise in step.get("from", [])
    ]
    lattices = {key: step[key] for key in ("lattice", "source", "target") if key in step}
    written = {"id": "try"} | step | {key: key for key in lattices}
    written["from"] = [f"premise-{k}" for k in range(len(premises))]
    with work_limit(work):
        root = _node({"format": "1", "lattices": lattices, "steps": [written]})
        return apply_rule(decode_certificate(root).steps[0], premises)


def derive(text, *premises):
    """Run a new step, written as the inside of a YAML mapping in braces."""
    return run(data(f"{{{text}}}") | {"from": list(premises)})


def changed(address, text="", premises=None):
    """Run a committed step with some keys, or its premises, replaced."""
    step = step_at(address) | data(f"{{{text}}}")
    return run(step if premises is None else step | {"from": premises})


def claims(derived):
    return claims_of(derived.fact)


def refusal(attempt, *arguments, **options):
    """The message of the condition that fails."""
    try:
        derived = attempt(*arguments, **options)
    except (Rejection, Unreadable) as error:
        assert "fault in certcheck" not in str(error)
        return str(error)
    raise AssertionError(f"accepted: {[claim.text for claim in claims(derived)]}")


def _node(value):
    if isinstance(value, dict):
        return Node({key: _node(item) for key, item in value.items()}, 1)
    return Node(list(map(_node, value)) if isinstance(value, list) else value, 1)
