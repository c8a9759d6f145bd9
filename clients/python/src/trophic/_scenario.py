"""One scenario's fields, as numbers, labelled vectors and labelled matrices."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

_ABOUT = ("scenario", "params", "replicate", "status", "error", "message", "origin")
_LABELS = ("species", "patches", "pairs")
# The axes whose labels are a field of the same output, such as pulse.time.
_COORDINATES = {"time": "time", "sample": "time", "frequency": "frequency", "distance_bin": "distance"}


def labelled_fields(answer: dict[str, Any]) -> dict[str, Any]:
    """The gateway's or the command's answer, flat and under the names that a study's ``outputs`` use."""
    result = answer["result"]
    outputs = {**(answer["computed"] or {}), **result}
    fields = dict(_flattened({key: value for key, value in outputs.items() if key not in _ABOUT + _LABELS}))
    about = {key: result[key] for key in _ABOUT if key in result}
    about["error"] = np.nan if result["error"] is None else float(result["error"])
    return about | {name: _labelled(name, fields, answer) for name in fields}


def _flattened(outputs: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in outputs.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _labelled(name: str, fields: dict[str, Any], answer: dict[str, Any]) -> object:
    values = np.array(fields[name], dtype=float)
    if values.ndim == 0:
        return float(values)
    labels = []
    for axis, length in zip(answer["axes"][name], values.shape):
        coordinate = _COORDINATES.get(axis)
        points = fields.get(f"{name.partition('.')[0]}.{coordinate}")
        labels.append(pd.Index(points, dtype=float, name=coordinate) if points else _labels(axis, length, answer))
    if values.ndim == 1:
        return pd.Series(values, index=labels[0], name=name)
    return pd.DataFrame(values, index=labels[0], columns=labels[1])


def _labels(axis: str, length: int, answer: dict[str, Any]) -> "pd.Index[Any]":
    patches = answer["patchNames"] or [f"Patch {number}" for number in range(1, answer["patches"] + 1)]
    if axis == "population":
        if len(patches) == 1:
            return _labels("species", length, answer)
        # Codes in the study's order keep the index sorted in pandas' sense, so that lookups do not warn.
        codes = np.divmod(np.arange(length), len(answer["species"]))
        return pd.MultiIndex([patches, answer["species"]], [list(part) for part in codes], names=["patch", "species"])
    names: dict[str, list[str]] = {
        "species": answer["species"],
        "patch": patches,
        "pair": answer["pairs"],
        "source": answer["sources"],
    }
    if axis in names:
        return pd.Index(names[axis], name=axis)
    first = 0 if axis == "distance" else 1
    return pd.RangeIndex(first, first + length, name=axis)
