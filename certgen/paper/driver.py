"""Runs the recipes of the paper's statements, and gathers their files."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial

from certgen.errors import CertgenError, InputError, OutOfReach
from certgen.output.folder import Edition
from certgen.output.writer import render
from certgen.runs.batch import Batch
from certgen.runs.limits import WorkerDied
from certgen.steps.certificate import Certificate

Recipes = Mapping[str, Callable[[], list[Certificate]]]
"""Statements that have the same recipe are made together, by one call of it."""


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
    with Batch(partial(_follow, recipes, command), jobs) as batch:
        for id in recipes:
            if not only or id in only:
                batch.add(_made_with(id, recipes)[0])
        for id, ending in batch.endings():
            if ending.error:
                raise _named(id, ending.error)
            product = ending.result()
            generated.update(_made_with(id, recipes))
            files |= product.files
            for stem in product.neighbours:
                statement = _statement_of(stem, recipes)
                if statement is None:
                    raise CertgenError(f"{id} refers to {stem}, which no recipe makes")
                batch.add(_made_with(statement, recipes)[0])

    def covers(name: str) -> bool:
        return not only or _statement_of(name, recipes) in generated

    return Edition(command, dict(sorted(files.items())), covers)


def _made_with(id: str, recipes: Recipes) -> list[str]:
    return [other for other, recipe in recipes.items() if recipe is recipes[id]]


def _named(id: str, error: Exception) -> Exception:
    """The error, with the statement that it came from."""
    if isinstance(error, WorkerDied):
        return CertgenError(f"{id}: {error}; a smaller --jobs needs less memory")
    for kind in (InputError, OutOfReach, CertgenError):
        if isinstance(error, kind):
            return kind(f"{id}: {error}")
    return error


def _require_known(id: str, recipes: Recipes) -> None:
    if id not in recipes:
        close = get_close_matches(id.lower(), recipes, n=1)
        guess = f" (did you mean {close[0]}?)" if close else ""
        known = ", ".join(sorted(recipes))
        raise InputError(f"there is no statement {id!r}{guess}; the statements are {known}")


def _statement_of(name: str, ids: Collection[str]) -> str | None:
    """The statement that owns the file `<id>` or `<id>.<part>`. Ids have dots of their own."""
    return max((id for id in ids if f"{name}.".startswith(f"{id}.")), key=len, default=None)


def _follow(recipes: Recipes, command: str, id: str) -> Iterator[_Product]:
    certificates = recipes[id]()
    stems = [certificate.stem for certificate in certificates]
    ids = _made_with(id, recipes)
    is_own = all(_statement_of(stem, recipes) in ids for stem in stems)
    if not set(ids) <= set(stems) or len(set(stems)) < len(stems) or not is_own:
        raise CertgenError(f"the recipe must make {id} and any {id}.<part> once each, not {stems}")
    yield _Product(
        files={f"{each.stem}.yaml": render(each, command) for each in certificates},
        neighbours=tuple(sorted({stem for each in certificates for stem in each.neighbours()})),
    )
