"""The search for coverings of Euclidean space by periodic systems of balls."""

from certgen.coverings.covering import Covering, Gap
from certgen.coverings.search import CoveringRadius, covering_radius, find_covering
from certgen.coverings.system import BallSystem, Family

__all__ = [
    "BallSystem",
    "Covering",
    "CoveringRadius",
    "Family",
    "Gap",
    "covering_radius",
    "find_covering",
]
