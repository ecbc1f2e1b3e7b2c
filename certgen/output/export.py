"""A word and its reflections as input for GAP, PARI/GP or LaTeX, and groups as input for GAP.

Only numbers and the names that a Wordbook makes up are written, so no user's text becomes code.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from certgen.algebra.rings import Ring, Scalar, spell_rational
from certgen.errors import InputError
from certgen.input.radicals import generator_formula, radicand
from certgen.lattices.hermitian import Lattice, Rows, Vector
from certgen.steps.wordbook import Program

Factors = Sequence[tuple[str, int]]

# Parsers limit the depth of an expression, and a page limits its width.
_FACTORS_ON_A_LINE = 12

_CONVENTIONS = (
    "Matrices act on the left of column vectors, and <x|y> = x^* gram y.",
    "The reflection rN multiplies rootN on the right by unitN.",
)
_BLOCKS = "A quaternion a+bi+cj+dk is the complex block [[a+bi, c+di], [-c+di, a-bi]]."


@dataclass(frozen=True)
class _Dialect:
    comment: str
    assign: str
    end: str
    matrix_start: str
    row_break: str
    matrix_end: str
    identity: str
    known_letters: Mapping[str, str]
    generator: Callable[[Ring], str]  # the value of any other letter
    quaternions: Sequence[str]

    def define(self, name: str, value: str) -> str:
        return f"{name} {self.assign} {value}{self.end}"


def _as_radical(ring: Ring) -> str:
    return generator_formula(ring).replace("sqrt", "Sqrt")


def _as_residue(ring: Ring) -> str:
    x, generator = f"'{ring.symbols[1]}", ring.basis[1]
    linear_term = {-1: f" + {x}", 0: "", 1: f" - {x}"}[ring.traces[1]]
    return f"Mod({x}, {x}^2{linear_term} + {generator.norm})"


_GAP = _Dialect(
    comment="#",
    assign=":=",
    end=";;",
    matrix_start="[[",
    row_break="], [",
    matrix_end="]]",
    identity="IdentityMat(Length(gram))",
    known_letters={"i": "E(4)", "w": "E(3)"},
    generator=_as_radical,
    quaternions=(
        "q := {a, b, c, d} -> [[a+b*E(4), c+d*E(4)], [-c+d*E(4), a-b*E(4)]];;",
        "blocks := m -> Concatenation(List(m, row ->",
        "  List([1, 2], k -> Concatenation(List(row, x -> x[k])))));;",
    ),
)
_PARI = _Dialect(
    comment="\\\\",
    assign="=",
    end=";",
    matrix_start="Mat([",
    row_break="; ",
    matrix_end="])",
    identity="matid(#gram)",
    known_letters={"i": "I"},
    generator=_as_residue,
    quaternions=("q = (a, b, c, d) -> [a+b*I, c+d*I; -c+d*I, a-b*I];", "blocks = matconcat;"),
)
_DIALECTS = {"gap": _GAP, "pari": _PARI}
LANGUAGES = (*_DIALECTS, "latex")


def export(
    lattice: Lattice,
    program: Program,
    representative: Vector | None,
    language: str,
    scalar: Scalar | None = None,
) -> str:
    """Text that defines `gram`, the reflections, the word `result`, and any `representative` or
    `scalar`."""
    if language not in LANGUAGES:
        raise InputError(f"the language must be one of {', '.join(LANGUAGES)}")
    parts = lattice, program, representative
    lines = _latex(*parts) if language == "latex" else _script(_DIALECTS[language], *parts)
    return "\n".join([*lines, *(_scalar_lines(language, scalar) if scalar else ())])


def _scalar_lines(language: str, scalar: Scalar) -> list[str]:
    remark = "result = (the given matrix) * scalar"
    if language == "latex":
        return [f"% {remark}", rf"\[ {_latex_name('scalar')} = {_latex_number(scalar)} \]"]
    dialect = _DIALECTS[language]
    # A central quaternion is ±1, which multiplies a matrix of blocks as a plain number.
    value = _number(dialect, scalar) if scalar.ring.is_commutative else str(scalar)
    return [f"{dialect.comment} {remark}", dialect.define("scalar", value)]


def export_groups(
    lattice: Lattice,
    cusps: Sequence[Sequence[Scalar]],
    generators: Sequence[Rows],
    reflections: Sequence[tuple[Sequence[Scalar], Scalar]] | None,
) -> str:
    """GAP text that defines `gram`, `cusps`, `aut` and, if there are reflections, `reflec`."""
    ring, define = lattice.ring, _GAP.define
    columns = [_matrix(_GAP, ring, _column(lattice, lattice.vector(cusp))) for cusp in cusps]
    lines = [*_opening(_GAP, lattice), define("cusps", f"[{', '.join(columns)}]")]
    matrices = {f"g{number}": rows for number, rows in enumerate(generators, 1)}
    lines += [define(name, _matrix(_GAP, ring, rows)) for name, rows in matrices.items()]
    lines.append(define("aut", f"Group({', '.join(matrices)})"))
    if reflections:
        named = {f"r{number}": each for number, each in enumerate(reflections, 1)}
        for name, (root, unit) in named.items():
            lines += _reflection_lines(_GAP, lattice, name, lattice.vector(root), unit)
        lines.append(define("reflec", f"Group({', '.join(named)})"))
    return "\n".join(lines)


def _column(lattice: Lattice, vector: Vector) -> Rows:
    return tuple((entry,) for entry in lattice.entries(vector))


def _reflection(lattice: Lattice, root: Vector, unit: Scalar) -> Rows:
    matrix = lattice.reflection(root, unit)
    if matrix is None:
        raise ValueError("the reflection does not preserve the lattice")
    return lattice.matrix_entries(matrix)


def _lines_of(factors: Factors) -> list[Factors]:
    starts = range(0, len(factors), _FACTORS_ON_A_LINE)
    return [factors[start : start + _FACTORS_ON_A_LINE] for start in starts] or [()]


def _opening(dialect: _Dialect, lattice: Lattice) -> Iterator[str]:
    ring, define = lattice.ring, dialect.define
    for remark in _CONVENTIONS:
        yield f"{dialect.comment} {remark}"
    if not ring.is_commutative:
        yield f"{dialect.comment} {_BLOCKS}"
        yield from dialect.quaternions
    elif ring.symbols[1] not in dialect.known_letters:
        yield define(ring.symbols[1], dialect.generator(ring))
    yield define("gram", _matrix(dialect, ring, lattice.gram))


def _reflection_lines(
    dialect: _Dialect, lattice: Lattice, name: str, root: Vector, unit: Scalar
) -> Iterator[str]:
    ring, define, number = lattice.ring, dialect.define, name.removeprefix("r")
    yield define(f"root{number}", _matrix(dialect, ring, _column(lattice, root)))
    yield define(f"unit{number}", _number(dialect, unit))
    yield define(name, _matrix(dialect, ring, _reflection(lattice, root, unit)))


def _script(
    dialect: _Dialect, lattice: Lattice, program: Program, representative: Vector | None
) -> Iterator[str]:
    ring, define = lattice.ring, dialect.define
    yield from _opening(dialect, lattice)
    for name, (root, unit) in program.reflections.items():
        yield from _reflection_lines(dialect, lattice, name, root, unit)
    for name, rows in program.matrices.items():
        yield define(name, _matrix(dialect, ring, rows))
    for name, factors in program.words.items():
        for count, line in enumerate(_lines_of(factors)):
            powers = [name] * (count > 0) + [_power(base, exponent) for base, exponent in line]
            yield define(name, " * ".join(powers) or dialect.identity)
    if representative is not None:
        yield f"{dialect.comment} {program.result} * (the given vector) = representative"
        yield define("representative", _matrix(dialect, ring, _column(lattice, representative)))


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^({spell_rational(exponent)})"


def _number(dialect: _Dialect, number: Scalar) -> str:
    ring = number.ring
    if not ring.is_commutative:
        return f"q({', '.join(map(spell_rational, ring.terms(number)))})"
    letter = ring.symbols[1]
    starred = re.sub(rf"(?<=\d)(?={letter})", "*", str(number))
    return starred.replace(letter, dialect.known_letters.get(letter, letter))


def _matrix(dialect: _Dialect, ring: Ring, rows: Rows) -> str:
    body = dialect.row_break.join(", ".join(_number(dialect, x) for x in row) for row in rows)
    text = f"{dialect.matrix_start}{body}{dialect.matrix_end}"
    return text if ring.is_commutative else f"blocks({text})"


def _latex(lattice: Lattice, program: Program, representative: Vector | None) -> Iterator[str]:
    yield "% Needs amsmath. Matrices act on the left of column vectors, and <x|y> = x^* G y."
    yield "% The reflection r_n multiplies its root v_n on the right by the unit xi_n."
    if "t" in lattice.ring.symbols:
        radical = rf"\sqrt{{{radicand(lattice.ring)}}}"
        value = rf"\frac{{1+{radical}}}{{2}}" if lattice.ring.traces[1] else radical
        yield rf"\[ t = {value} \]"
    yield rf"\[ G = {_latex_matrix(lattice.gram)} \]"
    for name, (root, unit) in program.reflections.items():
        number = name.removeprefix("r")
        yield rf"\[ v_{{{number}}} = {_latex_matrix(_column(lattice, root))}, \quad"
        yield rf"   \xi_{{{number}}} = {_latex_number(unit)}, \quad"
        yield rf"   {_latex_name(name)} = {_latex_matrix(_reflection(lattice, root, unit))} \]"
    for name, rows in program.matrices.items():
        yield rf"\[ {_latex_name(name)} = {_latex_matrix(rows)} \]"
    yield r"{\allowdisplaybreaks\begin{align*}"
    yield " \\\\\n".join(_latex_word(name, factors) for name, factors in program.words.items())
    yield r"\end{align*}}"
    if representative is not None:
        column = _latex_matrix(_column(lattice, representative))
        yield rf"\[ {_latex_name('representative')} = {column} \]"


def _latex_word(name: str, factors: Factors) -> str:
    def product(line: Iterable[tuple[str, int]]) -> str:
        return " ".join(
            _latex_name(base) + f"^{{{spell_rational(exponent)}}}" * (exponent != 1)
            for base, exponent in line
        )

    right_side = " \\\\\n  &\\qquad ".join(map(product, _lines_of(factors)))
    return f"{_latex_name(name)} &= {right_side or '1'}"


def _latex_name(name: str) -> str:
    numbered = re.fullmatch(r"([a-z])(\d+)", name)
    return f"{numbered[1]}_{{{numbered[2]}}}" if numbered else rf"\mathrm{{{name}}}"


def _latex_number(number: Scalar) -> str:
    numerator, _, denominator = str(number).replace("w", r"\omega").partition("/")
    return rf"\frac{{{numerator.strip('()')}}}{{{denominator}}}" if denominator else numerator


def _latex_matrix(rows: Rows) -> str:
    # An array, since pmatrix takes only ten columns.
    body = r" \\ ".join(" & ".join(map(_latex_number, row)) for row in rows)
    return rf"\left(\begin{{array}}{{{'c' * len(rows[0])}}} {body} \end{{array}}\right)"
