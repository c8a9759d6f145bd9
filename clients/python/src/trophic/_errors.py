"""What the client raises, and how it warns."""

import inspect
import warnings
from collections.abc import Mapping
from typing import Any


class TrophicError(Exception):
    """The command or the server refused a request, failed, or could not be reached."""

    __module__ = "trophic"


class StudyError(TrophicError):
    """A study, one of its data files or its parameters cannot be used.

    Attributes:
        file: Where the fault is. A study given as a dict is ``"study"``, and the parameters are ``"params"``.
        line: The line, or the row of the parameters, from 1. None if the whole file is meant.
        key: Such as ``"noise[2].sigma"``, or None.
        problem: The cause, without the place.
        suggestion: What might mend it, or None.
    """

    __module__ = "trophic"

    file: str
    line: int | None = None
    key: str | None = None
    problem: str
    suggestion: str | None = None


class TrophicWarning(UserWarning):
    """Some scenarios are not ``ok`` or have caveats, or a sweep that nobody waits for could not be cancelled."""

    __module__ = "trophic"


def error_from(answer: Mapping[str, Any]) -> TrophicError:
    """The error that the command's ``error`` event or the gateway's problem describes."""
    if not answer.get("file"):
        return TrophicError(answer["detail"])
    error = StudyError(answer["detail"])
    error.file = answer["file"]
    error.line = answer.get("line") or None
    error.key = answer.get("key") or None
    error.problem = answer.get("problem") or answer["detail"]
    error.suggestion = answer.get("suggestion") or None
    return error


def warn(text: str) -> None:
    """Warns at the line of the user's program that called the client."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in (__package__, "contextlib"):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, TrophicWarning, stacklevel=level)
