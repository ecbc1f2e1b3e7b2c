"""A certificate as YAML that a mathematician can read.

The layout is our own because a YAML library writes no comments, breaks matrix rows where it
likes, and may change its bytes from one release to the next.
"""

import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping

from certgen.algebra.rings import Scalar, spell_rational
from certgen.output.mark import mark
from certgen.steps.certificate import Atom, Certificate, Step, Value

FORMAT = 1
WIDTH = 100
# A list of at most this many numbers is a vector, and stays on one line however wide it is.
LONGEST_VECTOR = 32
# A matrix with more entries than this has a line for each row.
LARGEST_INLINE_MATRIX = 4

# Text that means the same without quotes, in flow style as in block style.
_PLAIN = re.compile(r"(-?[A-Za-z0-9(_])[A-Za-z0-9()_./+*^=<>|' -]*(?<! )")
# Text that other YAML readers would take for a truth value, a null, a date or a number
# that is spelled differently.
_MISTAKABLE = re.compile(
    r"(?i:true|false|yes|no|on|off|null)|(?!(0|-?[1-9][0-9]*)$)-?([0-9][0-9_.eE+-]*|0[xob]\w+)"
)


def render(certificate: Certificate, command: str = "paper") -> str:
    """The text of the file, marked as written by `certgen <command>`."""
    heading: dict[str, Value] = {"format": FORMAT}
    if certificate.is_statement:
        heading["statement"] = certificate.stem
    if certificate.title:
        heading["title"] = certificate.title
    lines = [mark(command, f"{certificate.stem}.yaml"), *_entries(heading, 0)]
    if certificate.lattices:
        lines += ["", "lattices:", *_entries(certificate.lattices, 2)]
    lines += ["", "steps:"]
    for position, step in enumerate(certificate.steps.values()):
        if position:
            lines.append("")
        lines += _step(step)
    if certificate.conclusions:
        lines += ["", *_lines("conclusions:", tuple(certificate.conclusions), 0)]
    return "\n".join(lines) + "\n"


def _step(step: Step) -> Iterator[str]:
    for paragraph in (step.comment or "").splitlines():
        printable = "".join(letter if letter.isprintable() else " " for letter in paragraph)
        for line in textwrap.wrap(printable, WIDTH - 4, break_on_hyphens=False):
            yield f"  # {line}"
    keys: dict[str, Value] = {"id": step.id, "rule": step.rule}
    if step.premises:
        keys["from"] = step.premises
    yield from _item(_entries(keys | dict(step.witness), 4), 2)


def _entries(mapping: Mapping[str, Value], indent: int) -> Iterator[str]:
    for key, value in mapping.items():
        yield from _lines(f"{_atom(key)}:", value, indent)


def _lines(lead: str, value: Value, indent: int) -> Iterator[str]:
    """`value` after `lead`, which is a key with its colon, or the dash of a list item."""
    opening = " " * indent + lead
    if _is_compact(value):
        line = f"{opening} {_flow(value)}"
        if len(line) <= WIDTH or _is_unbreakable(value):
            yield line
            return
    if lead == "-":
        yield from _item(_block(value, indent + 2), indent)
    else:
        yield opening
        yield from _block(value, indent + 2)


def _item(lines: Iterator[str], indent: int) -> Iterator[str]:
    """Lines indented by two more than `indent`, as an item of a list."""
    yield " " * indent + "- " + next(lines).lstrip()
    yield from lines


def _block(value: Value, indent: int) -> Iterator[str]:
    if isinstance(value, Mapping):
        yield from _entries(value, indent)
    elif isinstance(value, tuple) and all(map(_is_atom, value)):
        yield from _wrapped(map(_flow, value), indent)
    elif isinstance(value, tuple):
        for item in value:
            yield from _lines("-", item, indent)


def _wrapped(items: Iterable[str], indent: int) -> Iterator[str]:
    first, *rest = items
    line = " " * indent + "[" + first
    for item in rest:
        if len(line) + len(item) + 3 > WIDTH:
            yield line + ","
            line = " " * (indent + 1) + item
        else:
            line += ", " + item
    yield line + "]"


def _is_atom(value: Value) -> bool:
    return not isinstance(value, tuple | dict)


def _is_compact(value: Value) -> bool:
    """Whether `value` reads well on one line, given the room."""
    if isinstance(value, dict):
        return all(map(_is_compact, value.values()))
    if not isinstance(value, tuple) or all(map(_is_atom, value)):
        return True
    if len(value) == 1:
        return _is_compact(value[0])
    rows = [row for row in value if isinstance(row, tuple) and all(map(_is_atom, row))]
    return len(rows) == len(value) and sum(map(len, rows)) <= LARGEST_INLINE_MATRIX


def _is_unbreakable(value: Value) -> bool:
    if isinstance(value, tuple):
        numbers = all(_is_atom(entry) and not isinstance(entry, str) for entry in value)
        return numbers and len(value) <= LONGEST_VECTOR
    return not isinstance(value, dict) or not value


def _flow(value: Value) -> str:
    if isinstance(value, tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, Mapping):
        pairs = (f"{_atom(key)}: {_flow(entry)}" for key, entry in value.items())
        return "{" + ", ".join(pairs) + "}"
    return _atom(value)


def _atom(value: Atom) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Scalar):
        return str(value)
    if not isinstance(value, str):
        return spell_rational(value)
    if _PLAIN.fullmatch(value) and not _MISTAKABLE.fullmatch(value):
        return value
    return '"' + "".join(map(_escaped, value)) + '"'


def _escaped(letter: str) -> str:
    if letter in '"\\':
        return "\\" + letter
    if "\ud800" <= letter <= "\udfff":  # a byte of a file name that was not valid text
        return "\ufffd"
    if letter.isprintable():
        return letter
    return f"\\u{ord(letter):04x}" if ord(letter) <= 0xFFFF else f"\\U{ord(letter):08x}"
