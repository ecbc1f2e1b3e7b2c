"""All that some steps lead to: orbits, cosets, and the groups that elements generate."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item")


def closure(
    starts: Iterable[Item],
    neighbours: Callable[[Item], Iterable[Item]],
    key: Callable[[Item], Hashable] | None = None,
) -> Iterator[Item]:
    """Breadth first, the first item met with each key. It is lazy, so a caller may stop early."""
    seen: set[Hashable] = set()
    found: list[Item] = []

    def fresh(items: Iterable[Item]) -> Iterator[Item]:
        for item in items:
            name = item if key is None else key(item)
            if name not in seen:
                seen.add(name)
                found.append(item)
                yield item

    yield from fresh(starts)
    for item in found:
        yield from fresh(neighbours(item))
