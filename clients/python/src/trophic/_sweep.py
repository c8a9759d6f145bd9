"""A sweep that is on a server."""

from collections.abc import Generator
from contextlib import closing
from http.client import HTTPResponse
from typing import Any
from urllib.parse import quote

import pandas as pd

from ._errors import TrophicError
from ._events import Event, read_events
from ._frames import Frame, decode, to_data_frame
from ._gateway import BROKEN, SILENCE, SUMMARY_SILENCE, SWEEP_PATIENCE, Gateway, Patience, Refused, retried
from ._layout import Layout
from ._report import Report


class Sweep:
    """A handle to a sweep on a server, as ``submit`` and ``sweep`` give it."""

    __module__ = "trophic"

    def __init__(self, stored: "StoredSweep") -> None:
        self._stored = stored

    @property
    def id(self) -> str:
        """With ``server``, all that ``trophic.sweep`` needs to find it again."""
        return self._stored.id

    @property
    def server(self) -> str:
        """The gateway's address."""
        return self._stored.gateway.server

    def __repr__(self) -> str:
        return f"trophic.sweep({self.id!r}, server={self.server!r})"


def stored_of(sweep: Sweep) -> "StoredSweep":
    if not isinstance(sweep, Sweep):
        raise TypeError(f"Expected a Sweep, not {type(sweep).__name__}. trophic.sweep(id, server) gives one.")
    return sweep._stored


class StoredSweep:
    def __init__(self, gateway: Gateway, id: str) -> None:
        self.gateway = gateway
        self.id = id
        self._path = "/api/sweeps/" + quote(id, safe="")

    def status(self) -> dict[str, Any]:
        return self.gateway.json(self._path)

    def cancel(self) -> dict[str, Any]:
        """The sweep's status afterwards. One that is done stays so."""
        try:
            return self.gateway.json(self._path + "/cancel", body=b"")
        except Refused as refused:
            if refused.status != 409:
                raise
        return self.status()

    def table(self, layout: Layout, report: Report) -> pd.DataFrame:
        with closing(self._events({"results": "false"}, report)) as events:
            (end,) = (event for event in events if event.name == "end")
        self._require_done(end)
        return self._download(layout, end.json()["total"])

    def partial_table(self, layout: Layout, report: Report) -> pd.DataFrame:
        sweep = self.status()
        table = self._download({**layout, "partial": "true"}, sweep["done"])
        report.sum_up(sweep)
        return table

    def frames(self, layout: Layout, report: Report) -> Generator[Frame, None, None]:
        with closing(self._events({**layout, "format": "frames"}, report)) as events:
            for event in events:
                if event.name == "results":
                    yield from map(decode, event.lines)
                elif event.name == "end":
                    self._require_done(event)

    def scenario(self, number: int, report: Report) -> dict[str, Any]:
        """Waits until the scenario is stored, which may be long before the sweep is done."""
        with closing(self._events({"results": "false"}, None)) as events:
            while True:
                event = next(event for event in events if event.name in ("progress", "end"))
                try:
                    return self.gateway.json(f"{self._path}/scenarios/{number}", {"whole": "true"})
                except Refused as refused:
                    if refused.status != 404 or event.name == "end" or number > event.json()["total"]:
                        raise
                report.hear(event)

    def _download(self, layout: Layout, scenarios: int) -> pd.DataFrame:
        # A proxy may pass a broken download on as a whole one, so count the rows where their number is known.
        least_rows = scenarios if layout.keys() <= {"columns", "long", "partial"} else 0

        def read(response: HTTPResponse) -> list[Frame]:
            frames = [decode(_whole(line)) for line in response]
            if response.length or not frames or sum(len(frame[0].values) for frame in frames) < least_rows:
                raise ConnectionError("the download broke off")
            return frames

        def request() -> HTTPResponse:
            silence = SUMMARY_SILENCE if layout.keys() & {"sensitivity", "crossings"} else SILENCE
            return self.gateway.open(self._path + "/results", {**layout, "format": "frames"}, silence=silence)

        return to_data_frame(retried(self._patience(), request, read))

    def _events(self, query: dict[str, str], report: Report | None) -> Generator[Event, None, None]:
        """Up to and with ``end``. A broken stream is resumed after the last batch that came whole."""
        patience = self._patience()
        headers: dict[str, str] = {}
        while True:
            try:
                with self.gateway.open(self._path + "/events", query, headers=headers) as response:
                    for position, event in enumerate(read_events(response)):
                        # Even a stream that always fails starts with the progress.
                        if position > 0:
                            patience.renew()
                        if event.id:
                            headers["Last-Event-ID"] = event.id
                        if report:
                            report.hear(event)
                        yield event
                        if event.name == "end":
                            return
                raise ConnectionError("the stream of events broke off")
            except BROKEN as failure:
                patience.wait(failure)

    def _require_done(self, end: Event) -> None:
        sweep = end.json()
        if sweep["state"] == "deleted":
            raise TrophicError(f"Sweep {self.id} has been deleted.")
        if sweep["state"] != "done":
            raise TrophicError(
                f"Sweep {self.id} was {sweep['state']} after {sweep['done']:,} of {sweep['total']:,} scenarios. "
                f"trophic.results({Sweep(self)!r}, partial=True) gives those."
            )

    def _patience(self) -> Patience:
        return Patience(f"sweep {self.id}, which {Sweep(self)!r} finds again", SWEEP_PATIENCE)


def _whole(line: bytes) -> bytes:
    if not line.endswith(b"\n"):
        raise ConnectionError("the download broke off")
    return line
