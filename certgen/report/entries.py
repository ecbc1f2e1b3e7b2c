"""What the page says about one statement."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any

from certcheck import Statement
from certgen.report.accepted import Document, Step, ancestry
from certgen.report.pictures.dependencies import Node, draw_graph
from certgen.report.pictures.shapes import Picture

_MOST_STEPS_DRAWN = 40
# The kinds of claim that best sum up a statement, the best first. A no comes before the
# yeses that were proved on the way to it.
_HEADLINES = (
    "not-reflective",
    "not-generates",
    "not-isometric",
    "infinite-index",
    "not-deligne-mostow",
    "classification",
    "fuchsian",
    "presentation",
    "generated-index",
    "reflective",
    "index",
    "cusps",
    "aut-cusp-count",
    "deep-holes",
    "reflection-group",
)


@dataclass(frozen=True, eq=False)
class Entry:
    """`document` is None if the statement's file, or one that it needs, was not accepted."""

    anchor: str
    statement: Statement
    document: Document | None
    documents: Mapping[str, Document]

    @property
    def name(self) -> str:
        """The id, after its subfolder: two folders may each have a statement with one id."""
        return str(PurePosixPath(self.statement.file or ".").parent / self.statement.id)

    @property
    def headline(self) -> str:
        claims = self.statement.claims
        best = (claim for kind in _HEADLINES for claim in claims if claim["kind"] == kind)
        others = (claim for claim in claims if claim["kind"] != "identity")
        return str((next(best, None) or next(others, claims[0]))["text"])

    @property
    def rules(self) -> list[str]:
        return sorted({rule for claim in self.statement.claims for rule in claim["rules"]})

    @cached_property
    def lattices(self) -> dict[tuple[str, tuple[tuple[str, ...], ...]], int]:
        """A number for each ring and Gram matrix that a claim is about."""
        found = (_lattice(claim) for claim in self.statement.claims if "gram" in claim)
        return {lattice: number for number, lattice in enumerate(dict.fromkeys(found), 1)}

    def lattice_number(self, claim: Mapping[str, Any]) -> int | None:
        return self.lattices[_lattice(claim)] if "gram" in claim else None

    @property
    def with_representatives(self) -> list[Mapping[str, Any]]:
        return [claim for claim in self.statement.claims if claim.get("representatives")]

    @cached_property
    def steps(self) -> list[Step]:
        """Those of its own file, and those that it uses from files that only hold a witness."""
        if self.document is None:
            return []
        used = ancestry(self.document.conclusions)
        borrowed = [step for step in used if self.documents[step.file].statement is None]
        return [*borrowed, *self.document.steps.values()]

    @property
    def word_steps(self) -> list[Step]:
        found = (step for step in self.steps if step.rule == "word")
        return [step for step in found if step.witness.get("reflections")]

    def coset_representatives(self, words: Step) -> list[str]:
        users = (step for step in self.steps if step.rule == "cosets" and words in step.premises)
        return list(dict.fromkeys(n for step in users for n in step.witness["representatives"]))

    @cached_property
    def step_graph(self) -> Picture | None:
        """How its steps fit together, if they are few enough to see."""
        if self.document is None:
            return None
        own, conclusions = list(self.document.steps.values()), self.document.conclusions
        steps = list(dict.fromkeys([*own, *(p for step in own for p in step.premises)]))
        if len(steps) > _MOST_STEPS_DRAWN:
            return None
        edges = [(steps.index(p), steps.index(step)) for step in own for p in step.premises]
        nodes = [
            Node(step.id, "certified" if step in conclusions else "step")
            if step in own
            else Node(f"{PurePosixPath(step.file).stem}/{step.id}", "witness")
            for step in steps
        ]
        return draw_graph(nodes, edges, f"The steps of {self.name}") if edges else None


def _lattice(claim: Mapping[str, Any]) -> tuple[str, tuple[tuple[str, ...], ...]]:
    return claim["ring"], tuple(map(tuple, claim["gram"]))
