"""Runs the recipes of the paper's statements, and gathers their files."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial

from certgen.errors import CertgenError, InputError
from certgen.output.folder import Edition
from certgen.output.writer import render
from certgen.runs.workers import Workers
from certgen.steps.certificate import Certificate

Recipes = Mapping[str, Callable[[], list[Certificate]]]


@dataclass(frozen=True)
class _Product:
    """A recipe's files by name, and the stems of the files that they refer to."""

    files: dict[str, str]
    neighbours: tuple[str, ...]


def generate(
    recipes: Recipes, only: Sequence[str] = (), jobs: int = 1, command: str = "paper"
) -> Edition:
    """The files of every statement, or of those in `only` and all that they refer to."""
    for id in only:
        _require_known(id, recipes)
    files: dict[str, str] = {}
    generated: set[str] = set()
    with Workers(partial(_follow, recipes, command), jobs) as workers:
        for id in recipes:
            if not only or id in only:
                workers.add(id)
        for id, product in workers.results():
            generated.add(id)
            files |= product.files
            for stem in product.neighbours:
                statement = _statement_of(stem, recipes)
                if statement is None:
                    raise CertgenError(f"{id} refers to {stem}, which no recipe makes")
                workers.add(statement)

    def covers(name: str) -> bool:
        return not only or _statement_of(name, recipes) in generated

    return Edition(command, dict(sorted(files.items())), covers)


def _require_known(id: str, recipes: Recipes) -> None:
    if id not in recipes:
        close = get_close_matches(id.lower(), recipes, n=1)
        guess = f" (did you mean {close[0]}?)" if close else ""
        known = ", ".join(sorted(recipes))
        raise InputError(f"there is no statement {id!r}{guess}; the statements are {known}")


def _statement_of(name: str, ids: Collection[str]) -> str | None:
    """The statement that owns the file `<id>` or `<id>.<part>`. Ids have dots of their own."""
    return max((id for id in ids if f"{name}.".startswith(f"{id}.")), key=len, default=None)


def _follow(recipes: Recipes, command: str, id: str) -> _Product:
    certificates = recipes[id]()
    stems = [certificate.stem for certificate in certificates]
    is_own = all(_statement_of(stem, recipes) == id for stem in stems)
    if id not in stems or len(set(stems)) < len(stems) or not is_own:
        raise CertgenError(f"the recipe must make {id} and any {id}.<part> once each, not {stems}")
    return _Product(
        files={f"{each.stem}.yaml": render(each, command) for each in certificates},
        neighbours=tuple(sorted({stem for each in certificates for stem in each.neighbours()})),
    )
