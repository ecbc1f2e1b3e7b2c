"""The report as JUnit XML. All text passes through `printable`, so XML can hold it."""

from collections import defaultdict
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from certcheck.files.problems import Problem, printable, quoted
from certcheck.files.report import Report, Statement
from certcheck.formats.text import entry


def as_junit(report: Report) -> str:
    """A test case for each statement, and one for each error that belongs to none."""
    root = Element("testsuites")
    suite = SubElement(root, "testsuite", name="certcheck")
    by_file: dict[str | None, list[Problem]] = defaultdict(list)
    for problem in report.errors:
        by_file[problem.file].append(problem)
    placed = set()
    for statement in report.statements:
        problems = [problem for problem in by_file[statement.file] if _concerns(problem, statement)]
        placed.update(problems)
        case = _add_case(suite, statement.id, statement.file, problems)
        lines = map(printable, entry(statement, verbose=False))
        SubElement(case, "system-out").text = "\n".join(lines)
    for problem in report.errors:
        if problem not in placed:
            _add_case(suite, problem.file or "certcheck", problem.file, [problem])
    for element in (root, suite):
        element.set("tests", str(len(suite)))
        element.set("failures", str(len(suite.findall("testcase/failure"))))
        element.set("errors", str(len(suite.findall("testcase/error"))))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _concerns(problem: Problem, statement: Statement) -> bool:
    """Of the errors with no file, a missing statement takes the one that names it."""
    return statement.file is not None or problem.message.startswith(quoted(statement.id))


def _add_case(suite: Element, name: str, file: str | None, problems: Sequence[Problem]) -> Element:
    case = SubElement(suite, "testcase", classname="certcheck", name=printable(name))
    if file is not None:
        case.set("file", printable(file))
    if problems:
        first = problems[0]
        if first.line is not None:
            case.set("line", str(first.line))
        tag = "error" if any(problem.unreadable for problem in problems) else "failure"
        # Some readers show only a case's first failure, so one element holds them all.
        SubElement(case, tag, message=str(first)).text = "\n".join(map(str, problems))
    return case
