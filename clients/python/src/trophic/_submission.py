"""Sends a study to a gateway, with its parameters and the data files that it names."""

import uuid
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import quote

import pandas as pd

from ._errors import TrophicError, error_from
from ._frames import Frame
from ._gateway import Gateway, Refused
from ._layout import Layout
from ._report import Report
from ._study import Source
from ._sweep import StoredSweep


class Submission:
    def __init__(self, source: Source, gateway: Gateway) -> None:
        self._source = source
        self._gateway = gateway
        self._files: dict[str, bytes] = {}

    def outline(self) -> dict[str, Any]:
        return self._post("/api/studies/check", {}, {})

    def start(self, layout: Layout, report: Report) -> StoredSweep:
        """Checks first, so that no sweep runs for a table that it cannot give."""
        for note in self._post("/api/studies/check", layout, {})["notes"]:
            report.note(note)
        return StoredSweep(self._gateway, self._post("/api/sweeps", {}, {"Idempotency-Key": str(uuid.uuid4())})["id"])

    def table(self, layout: Layout, report: Report) -> pd.DataFrame:
        with self._running(layout, report) as sweep:
            return sweep.table(layout, report)

    def frames(self, layout: Layout, report: Report) -> Generator[Frame, None, None]:
        with self._running(layout, report) as sweep:
            yield from sweep.frames(layout, report)

    def scenario(self, number: int, report: Report) -> dict[str, Any]:
        sweep = self.start({}, report)
        try:
            return sweep.scenario(number, report)
        finally:
            _give_up(sweep, report)

    @contextmanager
    def _running(self, layout: Layout, report: Report) -> Iterator[StoredSweep]:
        """A sweep that is cancelled if the user stops waiting. After an error it goes on, to be found again."""
        sweep = self.start(layout, report)
        try:
            yield sweep
        except (KeyboardInterrupt, SystemExit, GeneratorExit):
            _give_up(sweep, report)
            raise

    def _post(self, path: str, query: Layout, headers: dict[str, str]) -> dict[str, Any]:
        """Only the gateway can read a study, so it says which data files to add, one at a time."""
        boundary = f"trophic-{uuid.uuid4()}"
        headers = {**headers, "Content-Type": f"multipart/form-data; boundary={boundary}"}
        while True:
            try:
                return self._gateway.json(path, {**query, "file": self._source.name}, self._form(boundary), headers)
            except Refused as refused:
                name = refused.problem.get("missingFile")
                content = self._source.data_file(name) if name and name not in self._files else None
                if name is None or content is None:
                    raise error_from(refused.problem) from None
                self._files[name] = content

    def _form(self, boundary: str) -> bytes:
        parts = [("study", self._source.name, self._source.text)]
        parts += [("file", name, content) for name, content in self._files.items()]
        if self._source.params is not None:
            parts.append(("params", "params", self._source.params))
        pieces = []
        for part, name, content in parts:
            head = (
                f"--{boundary}\r\n"
                f'Content-Disposition: form-data; name="{part}"; filename="{quote(name, safe="")}"\r\n'
                "Content-Type: application/octet-stream\r\n\r\n"
            )
            pieces += [head.encode(), content, b"\r\n"]
        return b"".join([*pieces, f"--{boundary}--\r\n".encode()])


def _give_up(sweep: StoredSweep, report: Report) -> None:
    try:
        sweep.cancel()
    except TrophicError as error:
        report.warn(f"Sweep {sweep.id} could not be cancelled, and may still be running. {error}")
