"""What the user is told while a sweep runs: notes, progress, and the scenarios that need a look."""

import logging
import sys
from typing import Any

from ._errors import warn
from ._events import Event

_WARNING = "warning: "
_CAVEATS = {"largeNoise": "with noise too large for the linearised model", "incomplete": "with missing numbers"}


class Report:
    def __init__(self, progress: bool | None) -> None:
        self._shows_progress = _is_interactive() if progress is None else progress
        self._line = ""
        self._state = ""

    def __enter__(self) -> "Report":
        return self

    def __exit__(self, *_: object) -> None:
        self._end_line()

    def hear(self, event: Event) -> None:
        if event.name == "note":
            self.note(event.json()["text"])
        elif event.name == "progress":
            self._advance(event.json())
        elif event.name == "end" and event.json()["state"] == "done":
            self._advance(event.json())
            self.sum_up(event.json())

    def note(self, text: str) -> None:
        """Most notes only say what was read, so they go to the log, which shows this level unless told not to."""
        if text.startswith(_WARNING):
            self.warn(text[len(_WARNING):])
        else:
            self._end_line()
            logging.getLogger("trophic").warning(text)

    def warn(self, text: str) -> None:
        self._end_line()
        warn(text)

    def sum_up(self, sweep: dict[str, Any]) -> None:
        """Says how many scenarios are not ok or have caveats, if any."""
        counts = [(count, status) for status, count in sweep["statuses"].items() if status != "ok"]
        counts += [(sweep["caveats"].get(caveat), words) for caveat, words in _CAVEATS.items()]
        found = ", ".join(f"{count:,} {words}" for count, words in counts if count)
        if found:
            self.warn(f"Of {sweep['done']:,} scenarios: {found}. Each one's status and message say why.")

    def _advance(self, sweep: dict[str, Any]) -> None:
        if sweep["state"] == "paused" != self._state:
            self.note(f"Waiting for sweep {sweep['id']}, which is paused. {sweep.get('message') or ''}".strip())
        self._state = sweep["state"]
        line = f"{sweep['done']:,} of {sweep['total']:,} scenarios ({100 * sweep['done'] // sweep['total']}%)"
        if self._shows_progress and line != self._line:
            print("\r" + line, end="", file=sys.stderr, flush=True)
            self._line = line

    def _end_line(self) -> None:
        if self._line:
            print(file=sys.stderr, flush=True)
            self._line = ""


def _is_interactive() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
