"""The rule `contacts`: how few balls of one family can touch a tight point of a covering."""

from dataclasses import dataclass

from ..kernel.conditions import require
from ..kernel.covering import Covering
from ..kernel.facts import Claim, Fact, Namer


@dataclass(frozen=True)
class Contacts(Fact):
    """Each point in no open ball touches `least` or more balls of the family; some, no more."""

    covering: Covering
    family: int
    least: int

    def claims(self, name: Namer) -> list[Claim]:
        (covered,) = self.covering.claims(name)
        text = (
            f"{covered.text}; each point in no open ball touches at least {self.least} of the "
            f"balls {self.covering.families[self.family].text(self.covering.lattice.ring)}, "
            f"and some touch exactly {self.least}"
        )
        keys = {**covered.keys, "family": self.family, "least": self.least}
        return [Claim("contacts", text, keys)]


def contacts(covering: Covering, family: int) -> Contacts:
    """Symmetries preserve each family, so the listed tight points show every count."""
    require(0 <= family < len(covering.families), f"there is no family {family}")
    require(bool(covering.cover.tight_points), "the open balls leave no point uncovered")
    counts = (
        sum(contact.family == family for contact in point.contacts)
        for point in covering.cover.tight_points
    )
    return Contacts(covering, family, min(counts))
