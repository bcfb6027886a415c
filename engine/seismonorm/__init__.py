"""Audit buildings against seismic norms. The names below are the whole public API."""

from seismonorm.api import check
from seismonorm.errors import InputError, RuleError, SeismonormError
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding, Measure
from seismonorm.inference.questions import Question
from seismonorm.records.decisions import Decision
from seismonorm.reports.formats import render
from seismonorm.stock import Summary, check_many

__all__ = [
    "Audit",
    "Decision",
    "Finding",
    "InputError",
    "Measure",
    "Question",
    "RuleError",
    "SeismonormError",
    "Summary",
    "check",
    "check_many",
    "render",
]
