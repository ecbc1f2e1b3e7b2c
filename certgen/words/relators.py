"""A set of cyclic words, changed by Tietze moves exactly as the checker's rule `tietze` does."""

from collections.abc import Iterable
from itertools import groupby

from certgen.horoballs.alphabet import Powers
from certgen.runs.budget import spend

Text = str
"""A word. The character 2k is the generator k, and 2k + 1 is its inverse."""
Move = tuple[Text, Text]
"""Write the second word for the first. If the first is a letter never used, this defines it."""


def text_of(word: Powers) -> Text:
    return "".join(chr(2 * number + (n < 0)) * abs(n) for number, n in word)


def powers_in(word: Text) -> Powers:
    runs = ((divmod(ord(letter), 2), len(list(run))) for letter, run in groupby(word))
    return tuple((number, -n if is_inverse else n) for (number, is_inverse), n in runs)


def inverse(word: Text) -> Text:
    return "".join([chr(ord(letter) ^ 1) for letter in word[::-1]])


def cancelled(word: Text) -> list[int]:
    """The letters of the cyclically reduced word."""
    codes = [-1]
    for code in map(ord, word):
        if codes[-1] ^ code == 1:
            codes.pop()
        else:
            codes.append(code)
    start, end = 1, len(codes) - 1
    while start < end and codes[start] ^ codes[end] == 1:
        start, end = start + 1, end - 1
    return codes[start : end + 1]


def canonical(word: Text) -> Text:
    """The first rotation of the reduced word or of its inverse. It starts with no inverse."""
    spend(4 + len(word) // 2)
    if not (codes := cancelled(word)):
        return ""
    first, size = chr(min(codes) & ~1), len(codes)
    forth = "".join(map(chr, codes))
    best = None
    for twice in (forth * 2, inverse(forth) * 2):
        place = twice.find(first)
        while 0 <= place < size:
            if best is None or twice[place : place + size] < best:
                best = twice[place : place + size]
            place = twice.find(first, place + 1)
    return best or ""


def rotations(word: Text) -> list[Text]:
    """The different ones, of the word and of its inverse."""
    both = word, inverse(word)
    return list(dict.fromkeys(x[k:] + x[:k] for x in both for k in range(len(word))))


def _replaced(word: Text, old: Text, new: Text) -> Text:
    place = (word * 2).find(old) if len(old) <= len(word) else -1
    return word if place < 0 else (word[place:] + word[:place]).replace(old, new)


class Relators:
    """A presentation on the `generators`, and the `moves` that led to it. The generators from
    `count` on have the `definitions`."""

    def __init__(self, count: int, words: Iterable[Text]) -> None:
        self.generators = list(range(count))
        self.definitions: list[Text] = []
        self.moves: list[Move] = []
        self._doubled: dict[Text, Text] = {}
        self._by_generator: list[dict[Text, Text]] = [{} for _ in range(count)]
        self._update((), words)

    def copy(self) -> "Relators":
        other = Relators(0, ())
        other.generators, other.moves = self.generators[:], self.moves[:]
        other.definitions = self.definitions[:]
        other._doubled = dict(self._doubled)
        other._by_generator = list(map(dict, self._by_generator))
        return other

    def __contains__(self, word: Text) -> bool:
        return word in self._doubled

    @property
    def words(self) -> list[Text]:
        """The shortest first."""
        return sorted(sorted(self._doubled), key=len)

    @property
    def length(self) -> int:
        return sum(map(len, self._doubled))

    def _update(self, gone: Iterable[Text], added: Iterable[Text]) -> None:
        for word in gone:
            del self._doubled[word]
            for letter in set(word):
                self._by_generator[ord(letter) // 2].pop(word, None)
        for word in filter(None, map(canonical, added)):
            self._doubled[word] = twice = word * 2
            for letter in set(word):
                self._by_generator[ord(letter) // 2][word] = twice

    def holding(self, piece: Text) -> list[Text]:
        """The relators in which the piece or its inverse occurs."""
        near, back = min((self._by_generator[ord(x) // 2] for x in piece), key=len), inverse(piece)
        spend(5 + len(near) // 3)
        found = [word for word, twice in near.items() if piece in twice or back in twice]
        return [word for word in found if len(word) >= len(piece)]

    def rewrite(self, old: Text, new: Text) -> None:
        """Use the relator old·new⁻¹ on all others. A move that does nothing is not recorded."""
        used, back, new_back = canonical(old + inverse(new)), inverse(old), inverse(new)
        gone = [word for word in self.holding(old) if word != used]
        added = [_replaced(_replaced(word, old, new), back, new_back) for word in gone]
        if len(old) == 1 and old not in new + new_back:
            self.generators.remove(ord(old) // 2)
            gone.append(used)
        if gone:
            self._update(gone, added)
            self.moves.append((old, new))

    def rewrite_one(self, old: Text, new: Text, rest: Text) -> None:
        """In the relator old·rest. Both sides take as much of `rest` as singles that place out."""
        word, used = old + rest, canonical(old + inverse(new))
        others = [x * 2 for x in self.holding(old) if x not in (used, canonical(word))]
        others += [inverse(x) for x in [*others, word * 2]] + [word[1:] + word[: len(old) - 1]]
        size = len(old) + (len(old) == 1)
        while size < len(word) and any(word[:size] in x for x in others):
            size += 1
        self.rewrite(word[:size], new + word[len(old) : size])

    def define(self, word: Text) -> Text:
        """A new generator."""
        letter = chr(2 * (number := len(self._by_generator)))
        self.generators.append(number)
        self.definitions.append(word)
        self._by_generator.append({})
        self._update((), [letter + inverse(word)])
        self.moves.append((letter, word))
        return letter
