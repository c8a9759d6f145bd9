"""Trophic's studies, from and to pandas data frames, on this machine or on a server.

    results = trophic.run("chain.yaml", params=pandas.DataFrame({"d": [0.01, 1, 100]}))

``help(trophic.run)`` describes the arguments that the functions share.
"""

from ._api import batches, cancel, check, crossings, results, run, scenario, sensitivity, status, submit, sweep, sweeps
from ._errors import StudyError, TrophicError, TrophicWarning
from ._sweep import Sweep

__version__ = "0.2.0"

__all__ = [
    "StudyError",
    "Sweep",
    "TrophicError",
    "TrophicWarning",
    "batches",
    "cancel",
    "check",
    "crossings",
    "results",
    "run",
    "scenario",
    "sensitivity",
    "status",
    "submit",
    "sweep",
    "sweeps",
]
