"""A server's sweeps as a data frame."""

from typing import Any

import pandas as pd

from ._gateway import Gateway

PAGE = 1000
_TEXTS = ["id", "name", "owner", "state"]
_COUNTS = ["total", "done", "ok", "infeasible", "unstable", "failed"]
_TIMES = {"created": "createdAt", "finished": "finishedAt"}


def list_sweeps(gateway: Gateway, search: str) -> pd.DataFrame:
    # By id, since a sweep that starts meanwhile pushes another onto the next page.
    found: dict[str, dict[str, Any]] = {}
    offset = 0
    while True:
        page = gateway.json("/api/sweeps", {"q": search, "limit": PAGE, "offset": offset})
        found |= {sweep["id"]: sweep | sweep["statuses"] for sweep in page["items"]}
        offset += len(page["items"])
        if not page["items"] or offset >= page["total"]:
            break
    table = pd.DataFrame(list(found.values()), columns=_TEXTS + _COUNTS).astype(dict.fromkeys(_COUNTS, "int64"))
    for column, key in _TIMES.items():
        # One at a time, since their fractions of a second differ in length.
        table[column] = pd.to_datetime([pd.Timestamp(sweep.get(key) or "NaT") for sweep in found.values()], utc=True)
    return table
