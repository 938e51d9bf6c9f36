"""Outpost's commands as functions. pandas frames go in where files would, and come out of each `Result`."""

from ._commands import backtest, check, design, detect, evaluate, fit, init, plugins, predict, report, schema, study
from ._java import InputError, OutpostError, OutpostWarning
from ._result import Result

__all__ = [
    "InputError",
    "OutpostError",
    "OutpostWarning",
    "Result",
    "backtest",
    "check",
    "design",
    "detect",
    "evaluate",
    "fit",
    "init",
    "plugins",
    "predict",
    "report",
    "schema",
    "study",
]
