"""The rule `image`: an element of a group sends one vector to another."""

from dataclasses import dataclass

from .conditions import require
from .facts import Claim, Fact, Namer, bracketed
from .groups import Group
from .matrices import Vector, apply
from .words import Words


@dataclass(frozen=True)
class Image(Fact):
    """The lattice vectors `vector` and `image` are in one orbit of the group."""

    group: Group
    vector: Vector
    image: Vector

    def claims(self, name: Namer) -> list[Claim]:
        vector, image = map(self.group.lattice.ring.spell_all, (self.vector, self.image))
        text = f"{self.group.text(name)} carries {bracketed(vector)} to {bracketed(image)}"
        return [Claim("image", text, self.group.keys(vector=vector, image=image))]


def image(words: Words, word: str, vector: Vector, image: Vector) -> Image:
    require(words.group.lattice.contains(vector), "the vector is not in the lattice")
    require(apply(words.member(word), vector) == image, "the word does not send it to the image")
    return Image(words.group, vector, image)
