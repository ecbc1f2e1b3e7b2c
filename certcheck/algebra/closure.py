"""All that some steps lead to: orbits, cosets, and the group that elements generate."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def closure(starts: Iterable[Item], images: Callable[[Item], Iterable[Item]]) -> Iterator[Item]:
    """Each item once, breadth first. It is lazy, so a caller may stop early."""
    queue = list(dict.fromkeys(starts))
    seen = set(queue)
    yield from queue
    for item in queue:
        for image in images(item):
            if image not in seen:
                seen.add(image)
                queue.append(image)
                yield image
