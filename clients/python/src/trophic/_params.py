"""A user's table of parameters, as the frames that Trophic reads."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from ._errors import error_from
from ._frames import Column, encode

Params: TypeAlias = pd.DataFrame | Mapping[str, Any]

_NUMBERS = ("integer", "floating", "mixed-integer-float", "decimal")
_EXACT_INTEGERS = 2**53
# Trophic's own limit. Far above it, a gateway hangs up without saying why.
_MAX_MIB = 96


def encode_params(params: Params) -> bytes:
    """Missing values stay missing, for Trophic to refuse with their row and column."""
    if isinstance(params, Mapping):
        params = pd.DataFrame(dict(params), index=[0] if all(map(np.isscalar, params.values())) else None)
    if not isinstance(params, pd.DataFrame):
        raise TypeError(f"params must be a pandas DataFrame or a dict of columns, not {type(params).__name__}.")
    frames = encode([_column(name, values) for name, values in params.items()], len(params))
    if len(frames) > _MAX_MIB << 20:
        problem = f"the table is larger than the limit of {_MAX_MIB} MiB"
        raise error_from({"detail": f"params: {problem}. Split it.", "file": "params", "problem": problem})
    return frames


def _column(name: object, values: "pd.Series[Any]") -> Column:
    if not isinstance(name, str):
        raise TypeError(f"params: a column is called {name!r}. Name each after a variable of the study.")
    kind = pd.api.types.infer_dtype(values, skipna=True)
    if kind in _NUMBERS:
        numbers = np.full(len(values), np.nan)
        numbers[values.notna().to_numpy()] = values.dropna().to_numpy(dtype=float)
        for row in np.flatnonzero(np.abs(numbers) >= _EXACT_INTEGERS):
            value = values.iloc[row]
            if isinstance(value, (int, np.integer)) and int(value) != float(value):
                raise ValueError(f"params, row {row + 1}: {name}: {value} has more digits than a double holds.")
        return Column(name, "number", numbers)
    if kind in ("string", "boolean", "categorical", "empty"):
        codes, levels = pd.factorize(values)
        return Column(name, "text", np.array([*map(_text, levels), np.nan], dtype=object)[codes])
    raise TypeError(
        f"params: the column {name!r} holds {kind} values. It must be all numbers, all text or all booleans; "
        "astype(str) makes it a label."
    )


def _text(level: object) -> str:
    return str(level).lower() if isinstance(level, (bool, np.bool_)) else str(level)
