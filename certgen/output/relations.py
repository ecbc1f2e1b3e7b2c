"""A presentation as text, which GAP can also read."""

from collections.abc import Iterator, Sequence

from certgen.horoballs.alphabet import Powers

# GAP limits the depth of an expression.
_FACTORS_IN_A_PRODUCT = 100


def spell_relation(relation: Powers, prefix: str) -> str:
    """The generator 0 is `prefix` and 1. A proper power is written as one."""
    size = len(relation)
    divisors = (k for k in range(1, size + 1) if size % k == 0)
    period = next(k for k in divisors if relation == relation[:k] * (size // k))
    factors = [f"{prefix}{x + 1}" + (f"^{n}" if n != 1 else "") for x, n in relation[:period]]
    starts = range(0, period, _FACTORS_IN_A_PRODUCT)
    parts = ["*".join(factors[start : start + _FACTORS_IN_A_PRODUCT]) for start in starts]
    product = parts[0] if len(parts) == 1 else f"({')*('.join(parts)})"
    return product if period == size else f"({product})^{size // period}"


def presentation_lines(relations: Sequence[Powers], factors: Sequence[int]) -> Iterator[str]:
    length = sum(abs(n) for relation in relations for _, n in relation)
    yield f"relations that present Aut: {len(relations)}, of total length {length}"
    yield from (f"  {spell_relation(relation, 'g')}" for relation in relations)
    group = " x ".join(f"Z/{n}" if n else "Z" for n in factors) or "trivial"
    yield f"abelianisation, computed from these relations: {group}"


def export_presentation(count: int, relations: Sequence[Powers]) -> str:
    """GAP text that defines `free`, `relations` and `presented`."""
    names = ", ".join(f'"g{number}"' for number in range(1, count + 1))
    words = ",\n  ".join(spell_relation(relation, "free.") for relation in relations)
    return "\n".join(
        [
            "# Sending presented.N to the matrix gN is an isomorphism onto aut.",
            f"free := FreeGroup({names});;",
            f"relations := [\n  {words}];;",
            "presented := free / relations;;",
        ]
    )
