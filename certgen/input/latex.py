"""The rows of a matrix in LaTeX."""

import re

from certgen.input.document import List, Text
from certgen.input.notation import abridged

_START = re.compile(
    r"\\begin\{(?:[pbBvV]?(?:small)?matrix\*?)\}(?:\[[lcr]\])?"
    r"|\\begin\{(?:array|tabular)\}\s*\{(?:[^{}]|\{[^{}]*\})*\}"
    r"|(?P<plain>\\p?matrix\s*\{)"
)
_END = re.compile(r"\\end\{[^{}]*\}")
_PLAIN_END = re.compile(r"\}(?=[^{}]*\Z)")
_COMMENT = re.compile(r"%(?![0-9]+ =).*")
_NAME = re.compile(r"\A[^=&]{1,60}=")
_DECORATION = re.compile(
    r"\\(begin|end)\{(equation|displaymath|align|math)\*?\}|\\label\{[^{}]*\}"
    r"|\\(left|right|[bB]igg?[lr]?|displaystyle)|\\[][(),;! ]|[][()$.,;\s]"
)
_ROW_END = re.compile(r"(\\\\(?:\[[0-9.]+[a-z]{2}\])?|\\cr\b)")


def is_latex(text: str) -> bool:
    return _START.search(text) is not None


def latex_rows(text: Text) -> list[List]:
    source = _COMMENT.sub("", text.value)
    start = _START.search(source)
    end = start and (_PLAIN_END if start["plain"] else _END).search(source, start.end())
    if not start or not end:
        raise text.error("the LaTeX matrix does not end; \\end{...} is missing")
    outside = _NAME.sub("", source[: start.start()].strip()) + source[end.end() :]
    if extra := _DECORATION.sub("", outside):
        raise text.error(
            f"'{abridged(extra)}' stands outside the LaTeX matrix; give one matrix, "
            "and put a factor into its entries or under 'scale:'"
        )
    line = text.line + source.count("\n", 0, start.end())
    rows = []
    body = source[start.end() : end.start()].replace("\\hline", "")
    for row in _ROW_END.split(body)[::2]:
        cells = []
        for cell in row.split("&"):
            blank = cell[: len(cell) - len(cell.lstrip())]
            cells.append(Text(text.file, line + blank.count("\n"), cell.strip()))
            line += cell.count("\n")
        if row.strip():
            rows.append(List(text.file, cells[0].line, tuple(cells)))
    return rows
