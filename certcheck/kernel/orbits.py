"""The rule `cusps`: the number of orbits on null lines."""

from dataclasses import dataclass

from .conditions import require
from .descent import Descent
from .facts import Claim, Fact, Namer, bounds_text
from .groups import Group


@dataclass(frozen=True)
class Cusps(Fact):
    """Bounds on the number of the group's orbits on null lines."""

    group: Group
    at_least: int
    at_most: int

    def claims(self, name: Namer) -> list[Claim]:
        count = bounds_text(self.at_least, self.at_most)
        text = f"{self.group.text(name)} has {count} cusp{'s' if self.at_most > 1 else ''}"
        return [Claim("cusps", text, self.group.keys(at_least=self.at_least, at_most=self.at_most))]


def cusps(descent: Descent) -> Cusps:
    require(not descent.holes, "null lines remain over tight points")
    return Cusps(descent.group, 1, 1)
