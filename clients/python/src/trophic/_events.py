"""Server-sent events, which the command and the gateway both write."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple


class Event(NamedTuple):
    name: str
    lines: list[bytes]
    id: str | None = None

    def json(self) -> dict[str, Any]:
        """The data of an event that holds one object."""
        data: dict[str, Any] = json.loads(b"\n".join(self.lines))
        return data


def read_events(stream: Iterable[bytes]) -> Iterator[Event]:
    """The events whose closing blank line arrives. A comment, which is a sign of life, gives a ``heartbeat``."""
    event = Event("", [])
    for line in stream:
        field, _, value = line.rstrip(b"\r\n").partition(b":")
        value = value.removeprefix(b" ")
        if not line.endswith(b"\n"):
            return
        if line.startswith(b":"):
            yield Event("heartbeat", [])
        elif field == b"event":
            event = event._replace(name=value.decode())
        elif field == b"id":
            event = event._replace(id=value.decode())
        elif field == b"data":
            event.lines.append(value)
        elif not field:
            if event.name:
                yield event
            event = Event("", [])
