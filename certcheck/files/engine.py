"""Runs the steps of certificate files, each file after the neighbours that it refers to."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any, get_origin

from certcheck.algebra.conditions import Rejection, require, spend, work_limit
from certcheck.files.certificate import (
    Certificate,
    Reference,
    Step,
    decode_certificate,
    premise_types,
)
from certcheck.files.decoding import parameters
from certcheck.files.problems import Problem, Unreadable
from certcheck.files.reader import parse, read_text
from certcheck.files.rulebook import require_proved, rule_function
from certcheck.kernel.facts import Derived, Fact, derive

ENDINGS = (".yaml", ".yml")
WORK_PER_FILE = 30_000_000
WORK_PER_CHARACTER = 25
MAX_CHAIN = 64
Progress = Callable[[str], None]


@dataclass(frozen=True)
class Outcome:
    """A file stands or falls as a whole: with a problem, it yields no facts."""

    statement: str | None
    problem: Problem | None = None
    facts: Mapping[str, Derived] = field(default_factory=dict)
    conclusions: tuple[Derived, ...] = ()


class Engine:
    """Reads no file outside `folders`. `work` multiplies the limit on work."""

    def __init__(self, folders: Sequence[Path], progress: Progress | None = None, work: int = 1):
        self.outcomes: dict[Path, Outcome] = {}
        self.folders = [folder.resolve() for folder in folders]
        self.progress, self.work = progress or (lambda text: None), work
        self._chain: list[Path] = []
        self._self_contained: dict[bytes, Outcome] = {}

    def outcome(self, path: Path) -> Outcome:
        if path not in self.outcomes:
            self._chain.append(path)
            try:
                self.outcomes[path] = self._check_file(path)
            except Unreadable as error:
                self.outcomes[path] = Outcome(None, error.problem(str(path)))
            self._chain.pop()
        return self.outcomes[path]

    def read(self, path: Path) -> str:
        if os.path.exists(path) and not any(map(path.resolve().is_relative_to, self.folders)):
            raise Unreadable(None, "it is a link that leads outside the given folders")
        return read_text(path)

    def _check_file(self, path: Path) -> Outcome:
        self.progress(f"{path.name}: reading")
        text = self.read(path)
        digest = sha256(re.sub(r"\A#.*\n", "", text).encode()).digest()
        if digest in self._self_contained:
            return self._self_contained[digest]
        with work_limit(self.work * (WORK_PER_FILE + WORK_PER_CHARACTER * len(text))):
            certificate = decode_certificate(parse(text))
            outcome = self.run(path, certificate)
        # A copy of a file that needs no neighbour proves the same, whatever its opening comment.
        if not outcome.problem and not certificate.has_neighbours:
            self._self_contained[digest] = outcome
        return outcome

    def run(self, path: Path, certificate: Certificate) -> Outcome:
        facts: dict[str, Derived] = {}
        conclusions, step_id, line = [], None, None
        try:
            for step in certificate.steps:
                step_id, line = step.id, step.line
                premises = [self._premise(path, reference, facts) for reference in step.premises]
                self.progress(f"{path.name}: {step.id}")
                facts[step.id] = apply_rule(step, premises)
            for reference in certificate.conclusions:
                step_id, line = None, reference.line
                conclusions.append(self._premise(path, reference, facts))
        except Rejection as rejection:
            problem = Problem(str(rejection), str(path), line, step_id)
            return Outcome(certificate.statement, problem)
        return Outcome(certificate.statement, None, facts, tuple(conclusions))

    def _premise(self, path: Path, reference: Reference, earlier: Mapping[str, Derived]) -> Derived:
        if reference.file is None:
            require(reference.step in earlier, f"`{reference}` is not an earlier step")
            return earlier[reference.step]
        candidates = [path.with_name(reference.file + ending) for ending in ENDINGS]
        neighbour = next(filter(os.path.exists, candidates), None)
        if neighbour is None:
            raise Rejection(f"`{reference}` needs the file {candidates[0].name}, which is missing")
        require(neighbour not in self._chain, f"`{reference}` depends on this file in its turn")
        require(len(self._chain) < MAX_CHAIN, f"the limit on a chain of files is {MAX_CHAIN}")
        outcome = self.outcome(neighbour)
        require(not outcome.problem, f"`{reference}` is in a file that was not accepted")
        require(reference.step in outcome.facts, f"{neighbour.name} has no step `{reference.step}`")
        return outcome.facts[reference.step]


def apply_rule(step: Step, premises: Sequence[Derived]) -> Derived:
    """Each premise goes to the rule's parameter of its type."""
    spend(100 * (1 + len(premises)))
    rule, rings = rule_function(step.rule), step.rings.union(*(p.rings for p in premises))
    require_proved(step.rule, rings)
    arguments: dict[str, Any] = dict(step.witness)
    unused = dict(enumerate(premise.fact for premise in premises))
    for key, (kind, is_required) in parameters(rule).items():
        if not (types := premise_types(kind)):
            continue
        found = [unused.pop(k) for k, fact in list(unused.items()) if isinstance(fact, types)]
        wanted = " or ".join(fact_type.__name__ for fact_type in types)
        origin: object = get_origin(kind)
        if origin is tuple:
            arguments[key] = tuple(found)
        elif found or is_required:
            require(len(found) == 1, f"the rule takes one premise of type {wanted}")
            arguments[key] = found[0]
    for index in unused:
        raise Rejection(f"the rule has no use for the premise `{step.premises[index]}`")
    try:
        fact: Fact = rule(**arguments)
    except (ArithmeticError, LookupError, RecursionError, ValueError) as error:
        if "integer string conversion" in str(error):
            raise Rejection("a number exceeds the limit on digits") from None
        raise Rejection(f"the rule broke down, which is a fault in certcheck: {error!r}") from None
    return derive(step.rule, fact, premises, rings)
