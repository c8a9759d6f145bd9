"""Frames, in which tables travel exactly: a JSON object a line, with each column's bytes in base64."""

import base64
import json
import logging
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import TrophicError

_CELLS_IN_A_FRAME = 1_000_000
_LAYOUTS = {"number": "<f8", "integer": "<i4", "text": "<i4"}
# Python objects before pandas 3, and its own strings since.
_TEXT = pd.Series([""]).dtype


class Column(NamedTuple):
    """Text is held as objects, with NaN where it is missing."""

    name: str
    type: str
    values: NDArray[Any]


Frame = list[Column]


def encode(columns: Frame, rows: int) -> bytes:
    """A table as one or more frames."""
    step = max(1, _CELLS_IN_A_FRAME // max(1, len(columns)))
    lines = []
    for start in range(0, max(1, rows), step):
        parts = [_encode_column(name, kind, values[start:start + step]) for name, kind, values in columns]
        frame = {"rows": min(step, rows - start), "columns": parts}
        lines.append(json.dumps(frame, separators=(",", ":")).encode() + b"\n")
    return b"".join(lines)


def _encode_column(name: str, kind: str, values: NDArray[Any]) -> dict[str, Any]:
    column: dict[str, Any] = {"name": name, "type": kind}
    if kind == "text":
        values, levels = pd.factorize(values)
        column["levels"] = list(levels)
    column["values"] = base64.b64encode(values.astype(_LAYOUTS[kind]).tobytes()).decode()
    return column


def decode(line: bytes) -> Frame:
    """The columns of one frame. Its note, which says why a summary is empty, goes to the log."""
    try:
        frame = json.loads(line)
        if "note" in frame:
            logging.getLogger("trophic").warning(frame["note"])
        return [_decode_column(column, frame["rows"]) for column in frame["columns"]]
    except (ValueError, LookupError, TypeError) as cause:
        raise TrophicError(f"The results are not frames that this client can read: {cause!r}.") from None


def _decode_column(column: dict[str, Any], rows: int) -> Column:
    values = np.frombuffer(base64.b64decode(column["values"]), _LAYOUTS[column["type"]]).reshape(rows)
    if column["type"] == "text":
        # A missing value has the index -1, and so takes the last.
        values = np.array([*column["levels"], np.nan], dtype=object)[values]
    return Column(column["name"], column["type"], values)


def to_data_frame(table: Iterable[Frame]) -> pd.DataFrame:
    """Joins the frames of one table."""
    frames = list(table)
    headers = {tuple((column.name, column.type) for column in frame) for frame in frames}
    if len(headers) != 1:
        raise TrophicError("The results are empty, or their columns change midway.")
    columns = list(zip(*frames))
    rows = sum(len(piece.values) for piece in columns[0])

    # The numbers go straight into the one block that pandas keeps, so they are copied only once.
    numbers = [pieces for pieces in columns if pieces[0].type == "number"]
    block = np.empty((len(numbers), rows))
    for target, pieces in zip(block, numbers):
        np.concatenate([piece.values for piece in pieces], out=target)
    result = pd.DataFrame(block.T, columns=[pieces[0].name for pieces in numbers], copy=False)

    for position, pieces in enumerate(columns):
        name, kind, _ = pieces[0]
        if kind != "number":
            values = np.concatenate([piece.values for piece in pieces])
            result.insert(position, name, pd.Series(values, dtype=_TEXT if kind == "text" else np.int64))
    return result
