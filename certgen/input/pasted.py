"""The rows of a matrix that was pasted from an algebra system, LaTeX or a spreadsheet."""

import re
from dataclasses import replace
from typing import Literal

from certgen.algebra.rings import Ring
from certgen.errors import InputError
from certgen.input.brackets import Item, Items, has, joined, parse_brackets, solid, split, trimmed
from certgen.input.cells import cut_rows
from certgen.input.document import List, Text
from certgen.input.latex import is_latex, latex_rows
from certgen.input.notation import abridged
from certgen.input.scalars import letters_explained, parse_scalar

# How many entries a row must have; None if that is not known.
Width = int | Literal["square"] | None

# A spreadsheet's #N/A or #DIV/0! is a bad entry, not a comment.
_PROMPT_OR_COMMENT = re.compile(
    r"^[ \t]*(gap>|sage:|\.{4}:|julia>|>>>|(\([0-9:]+\) )?gp ?>|[>?]|%[0-9]+ =|sep=.$|\\\\ .*)"
    r"|(?<![\w,])#(?![A-Z/0]+[!?]|N/A).*",
    re.MULTILINE,
)
_DEFINITION = re.compile(r"\s*(\w+) *:?=([^][;\n=]+)(;+|\n)(?=\s*[^\s;])")
_ASSIGNMENT = re.compile(r"\A\s*\w+[ \t]*:?=")
_CONSTRUCTOR = re.compile(r"(\w+\.)?((Immutable)?Matrix|matrix|Mat|array|vector|Vector)")
_SIZE = re.compile(r"[0-9]{1,6}")


def pasted_rows(text: Text, ring: Ring, width: Width, *, vectors: bool = False) -> list[List]:
    """If the rows are `vectors`, each may be written (λ; μ, ν)."""
    if is_latex(text.value):
        return latex_rows(text)
    items = trimmed(parse_brackets(_expression(text, ring)), ";")
    rows = _rows(items, vectors)
    if vectors:
        rows = [_vector(row) for row in rows]
    return cut_rows(rows, text, len(rows) if width == "square" else width)


def pasted_matrices(text: Text, ring: Ring) -> list[List]:
    """The rows of each in a list of matrices. Anything else is read as one matrix."""
    if not is_latex(text.value):
        items = parse_brackets(_expression(text, ring))
        for members in (_members(_unwrapped(trimmed(items, ";"))), _members(items)):
            if all(map(_is_matrix, members)):
                return [_square(member) for member in members]
    return [List(text.file, text.line, tuple(pasted_rows(text, ring, "square")))]


def _members(items: Items) -> list[Items]:
    return [member for member in map(trimmed, split(items, ",", ";", "\n")) if member]


def _is_matrix(items: Items) -> bool:
    """A call, or brackets around rows that have brackets of their own or end in semicolons."""
    if len(items) != 1:
        return _is_call(items)
    inside = items[0].inside or ()
    return has(inside, ";") or bool(_listed(inside))


def _square(items: Items) -> List:
    rows, place = _rows(items, vectors=False), items[0]
    return List(place.file, place.line, tuple(cut_rows(rows, place, len(rows))))


def pasted_vector(text: Text, width: int | None) -> List:
    """One row or one column."""
    if is_latex(text.value):
        rows = latex_rows(text)
        if len(rows) > 1 and any(len(row.items) > 1 for row in rows):
            raise text.error("a vector must be one row or one column")
        return List(text.file, text.line, tuple(cell for row in rows for cell in row.items))
    # PARI ends a column with ~.
    source = re.sub(r"\\left|\\right|\$", "", text.value).strip().removesuffix("~")
    items = trimmed(parse_brackets(replace(text, value=source)), ";")
    if _is_call(items):
        items = _data(items[-1])[0]
    return cut_rows([_vector(_unwrapped(items))], text, width)[0]


def _expression(text: Text, ring: Ring) -> Text:
    """Without prompts, comments and names. Lines keep their numbers."""
    source = _PROMPT_OR_COMMENT.sub("", text.value).rstrip()
    start = 0
    while definition := _DEFINITION.match(source, start):
        name, value = definition[1], definition[2].strip()
        if not value:
            break
        try:
            agrees = parse_scalar(name, ring) == parse_scalar(value, ring)
        except InputError:
            agrees = False
        if not agrees:
            place = replace(text, line=text.line + source.count("\n", 0, definition.start(1)))
            raise place.error(
                f"'{abridged(name)}' cannot be defined as '{abridged(value)}': letters have fixed "
                f"meanings, here {letters_explained(ring)}; put the value in place of the letter"
            )
        start = definition.end()
    rest = _ASSIGNMENT.sub(lambda name: "\n" * name[0].count("\n"), source[start:])
    return Text(text.file, text.line + source.count("\n", 0, start), rest)


def _rows(items: Items, vectors: bool) -> list[Items]:
    if _is_call(items):
        data, sizes = _data(items[-1])
        return _shaped(_rows(data, vectors), sizes, items[0])
    parts = solid(items)
    # Hecke writes the ring before the bracket.
    if len(items) == 2 and items[0].value.isidentifier() and items[1].bracket == "[":
        parts = parts[1:]
    if len(parts) == 1 and _is_list(parts[0]):
        inside = trimmed(parts[0].inside or (), ",", ";")
        if vectors and parts[0].bracket == "(" and (has(inside, ";") or not _listed(inside)):
            return [inside]
        if has(inside, ",") and not has(inside, ";"):
            return _listed(inside) or [inside]
        return _listed(inside) or _filled(split(inside, ";" if has(inside, ";") else "\n"))
    if listed := _listed(items):
        return listed
    if any(part.bracket == "[" for part in parts):
        stray = next(part for part in parts if not _is_list(part) and part.value != ",")
        raise stray.error(
            f"'{abridged(stray.value)}' stands outside the brackets of the matrix; "
            "give one matrix, written out, and nothing else"
        )
    lines = _filled(split(items, "\n"))
    if len(lines) == 1 and not (vectors and len(split(split(items, ";")[-1], ",")) == 2):
        lines = _filled(split(items, ";"))
    return [_unwrapped(line) for line in _without_margin(lines)]


def _without_margin(lines: list[Items]) -> list[Items]:
    """Spreadsheets save the empty columns to the left of a matrix."""
    lines = [trimmed(line) for line in lines]
    margins = [next(k for k, x in enumerate(line) if x.value not in (",", ";")) for line in lines]
    margin = min(margins, default=0)
    return [line[margin:] for line in lines]


def _filled(rows: list[Items]) -> list[Items]:
    """Spreadsheets save an empty row as a line of separators."""
    return [row for row in rows if trimmed(row, ",", ";")]


def _is_list(item: Item) -> bool:
    """Round brackets may also be those of a number."""
    inside = item.inside or ()
    return item.bracket == "[" or has(inside, ",") or has(inside, ";") or item.bracket == "{"


def _listed(items: Items) -> list[Items]:
    """The insides, if the items are nothing but lists."""
    parts = [item for item in solid(items) if item.value not in (",", ";")]
    return [part.inside or () for part in parts] if all(map(_is_list, parts)) else []


def _unwrapped(items: Items) -> Items:
    parts = solid(items)
    return parts[0].inside if len(parts) == 1 and parts[0].inside is not None else items


def _vector(row: Items) -> Items:
    """Flat, with commas in place of the semicolon of (λ; μ, ν)."""
    halves = split(row, ";")
    if len(halves) == 2 and len(split(halves[1], ",")) == 2:
        comma = next(replace(item, value=",") for item in row if item.value == ";")
        start = _unwrapped(halves[0])
        return [*start, comma, *halves[1]] if solid(start) else halves[1]
    return row


def _is_call(items: Items) -> bool:
    parts = solid(items)
    return (
        len(parts) == 2 and parts[1].bracket == "(" and bool(_CONSTRUCTOR.fullmatch(parts[0].value))
    )


def _data(call: Item) -> tuple[Items, list[int]]:
    """The entries and the sizes among the arguments of `Matrix(R, 2, 2, [...])`."""
    arguments = [trimmed(argument) for argument in split(call.inside or (), ",")]
    lists = [x for x in arguments if len(x) == 1 and _is_list(x[0])]
    if len(arguments) == 1 and not _is_call(arguments[0]):
        return arguments[0], []
    if len(lists) != 1:
        raise call.error("the call must hold one list in brackets, with all the entries")
    return lists[0], [int(joined(x)) for x in arguments if _SIZE.fullmatch(joined(x))]


def _shaped(rows: list[Items], sizes: list[int], place: Item) -> list[Items]:
    """The rows of a call that gives `sizes`: one long row is folded."""
    if not sizes:
        return rows
    widths = [len(split(trimmed(row, ","), ",")) for row in rows]
    if len(rows) == 1 and sizes[0] > 1 and widths[0] % sizes[0] == 0:
        flat, width = trimmed(rows[0], ","), widths[0] // sizes[0]
        commas = [k for k, item in enumerate(flat) if item.value == ","]
        cuts = [-1, *commas[width - 1 :: width], len(flat)]
        rows = [flat[cuts[k] + 1 : cuts[k + 1]] for k in range(sizes[0])]
    # Magma's one size is the number of columns and Sage's that of rows, so it must be both.
    columns = len(split(trimmed(rows[0], ","), ",")) if rows else 0
    if (len(rows), columns) != (sizes[0], sizes[-1]) or len(sizes) > 2:
        raise place.error(
            f"the call asks for {sizes[0]} rows of {sizes[-1]} entries, which is not what its "
            f"{sum(widths)} entries make; give both sizes, or a list of rows"
        )
    return rows
