"""Checks certificates about hyperbolic reflection groups, in exact arithmetic."""

from certcheck.files.checking import check
from certcheck.files.problems import Problem
from certcheck.files.report import Report, Statement

__all__ = ["Problem", "Report", "Statement", "check"]
