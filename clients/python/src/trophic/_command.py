"""Runs a study on this machine, with the ``trophic`` command."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import IO, Any, TypeAlias

import pandas as pd

from ._errors import TrophicError, error_from
from ._events import Event, read_events
from ._frames import Frame, decode, to_data_frame
from ._layout import Layout, as_options
from ._report import Report
from ._study import Source

Program: TypeAlias = str | os.PathLike[str]


class Command:
    def __init__(self, source: Source, program: Program | None, threads: int | None) -> None:
        self._source = source
        self._program = _find(program)
        self._threads = [] if threads is None else [f"--threads={threads}"]

    def outline(self) -> dict[str, Any]:
        return self._answer("outline", ["check"], None)

    def scenario(self, number: int, report: Report) -> dict[str, Any]:
        return self._answer("scenario", ["run", f"--scenario={number}"], report)

    def table(self, layout: Layout, report: Report) -> pd.DataFrame:
        with closing(self.frames(layout, report)) as frames:
            return to_data_frame(frames)

    def frames(self, layout: Layout, report: Report) -> Generator[Frame, None, None]:
        with closing(self._events(["run", *as_options(layout), *self._threads], last="end")) as events:
            for event in events:
                report.hear(event)
                if event.name == "results":
                    yield from map(decode, event.lines)

    def _answer(self, name: str, arguments: list[str], report: Report | None) -> dict[str, Any]:
        events = list(self._events(arguments, last=name))
        if report:
            for event in events:
                report.hear(event)
        return next(event.json() for event in events if event.name == name)

    def _events(self, arguments: list[str], last: str) -> Generator[Event, None, None]:
        """Raises unless the command succeeds and sends the event ``last``."""
        complete = False
        with tempfile.TemporaryFile() as stderr:
            with self._started(arguments, stderr) as process:
                for event in read_events(process.stdout or ()):
                    if event.name == "error":
                        raise error_from(event.json())
                    complete = complete or event.name == last
                    yield event
                status = process.wait()
            if status != 0 or not complete:
                stderr.seek(0)
                said = stderr.read().decode(errors="replace")
                raise TrophicError(f"{self._program} ended with status {status} before it was done.\n{said}".strip())

    @contextmanager
    def _started(self, arguments: list[str], stderr: IO[bytes]) -> Iterator["subprocess.Popen[bytes]"]:
        """The process, which does not outlive the block. Only its output is a pipe, so no other can fill up."""
        with tempfile.TemporaryDirectory(prefix="trophic-") as folder, tempfile.TemporaryFile() as stdin:
            stdin.write(self._source.text)
            stdin.seek(0)
            line = [self._program, *arguments, str(self._source.path or "-"), "--events"]
            if self._source.params is not None:
                params = Path(folder, "params")
                params.write_bytes(self._source.params)
                line += ["--params", str(params)]
            with subprocess.Popen(line, stdin=stdin, stdout=subprocess.PIPE, stderr=stderr, bufsize=1 << 20) as process:
                try:
                    yield process
                finally:
                    process.terminate()


def _find(program: Program | None) -> str:
    name = os.path.expanduser(program or os.environ.get("TROPHIC_COMMAND") or "trophic")
    found = shutil.which(name)
    if found is None:
        raise TrophicError(
            f"The command {name!r} was not found, or cannot be run. Unpack Trophic's package (trophic-VERSION.tar.gz, "
            "which needs Java 17 or later) and put its bin folder on the PATH, or give the path of bin/trophic as "
            "command= or in TROPHIC_COMMAND. With server=, no command is needed."
        )
    return found
