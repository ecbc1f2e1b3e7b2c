"""Checks certificates about hyperbolic reflection groups, in exact arithmetic."""

from .checking import check
from .problems import Problem
from .report import Report, Statement

__all__ = ["Problem", "Report", "Statement", "check"]
