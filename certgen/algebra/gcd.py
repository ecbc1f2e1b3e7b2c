"""Greatest common factors in the ring."""

from collections.abc import Sequence

from certgen.algebra.rings import Scalar


def common_factor(entries: Sequence[Scalar]) -> Scalar:
    """The greatest common right factor of one or more integers."""
    ring = entries[0].ring
    divisor = ring.zero
    for entry in entries:
        while entry:
            divisor, entry = entry, divisor - ring.nearest(divisor * entry.inverse()) * entry
    return divisor
