"""Seeded choices that are the same in every version of Python."""

import random
from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


def pick(chooser: random.Random, items: Sequence[Item]) -> Item:
    # Only `random()` is promised to give the same stream for ever.
    return items[int(len(items) * chooser.random())]
