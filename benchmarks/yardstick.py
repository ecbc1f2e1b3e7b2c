"""Prints the seconds that `yaml.safe_load` takes on a fixed 1 MB of rows."""

import random
import time

import yaml

ROWS = 18_000
COLUMNS = 16


def document():
    # Only `random()` is promised to give the same numbers in every version of Python.
    draw = random.Random(0).random
    rows = ([int(5 * draw()) - 2 for _ in range(COLUMNS)] for _ in range(ROWS))
    return "".join(f"- {row}\n" for row in rows)


if __name__ == "__main__":
    text = document()
    start = time.perf_counter()
    yaml.safe_load(text)
    print(time.perf_counter() - start)
