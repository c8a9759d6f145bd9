"""A study as the user gives it, made ready for the command or the gateway."""

import json
import math
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from ._frames import decode
from ._params import Params, encode_params

Study: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Source:
    """The study's text, its file unless it was a dict, and the frames of its parameters, if any."""

    text: bytes
    path: Path | None
    params: bytes | None

    @staticmethod
    def of(study: Study, params: Params | None) -> "Source":
        frames = None if params is None else encode_params(params)
        if isinstance(study, Mapping):
            return Source(json.dumps(_plain(study, "study"), separators=(",", ": ")).encode(), None, frames)
        if not isinstance(study, (str, os.PathLike)):
            raise TypeError(f"study must be a path or a dict, not {type(study).__name__}.")
        if "\n" in os.fspath(study):
            raise ValueError("study must be a path or a dict, not the text of a study. Write that to a file.")
        path = Path(study).expanduser().absolute()
        return Source(path.read_bytes(), path, frames)

    @property
    def name(self) -> str:
        return self.path.name if self.path else "study"

    def data_file(self, name: str) -> bytes | None:
        """None unless the file exists and the user named it, so that a server cannot ask for any other."""
        path = (self.path.parent if self.path else Path()) / name
        return path.read_bytes() if (self._in_text(name) or self._in_params(name)) and path.is_file() else None

    def _in_params(self, name: str) -> bool:
        frames = map(decode, (self.params or b"").splitlines())
        return any(name in column.values for frame in frames for column in frame if column.type == "text")

    def _in_text(self, name: str) -> bool:
        """Whether it is a whole value of the text: bare, or in either kind of quotes."""
        quoted = [json.dumps(name), json.dumps(name, ensure_ascii=False), "'" + name.replace("'", "''") + "'"]
        bare = rf"(?:^|[:\[,]|\s-)\s*{re.escape(name)}[ \t]*(?:[,\]}}\r]|[ \t]#|$)"
        text = self.text.decode(errors="replace")
        return any(spelling in text for spelling in quoted) or re.search(bare, text, re.MULTILINE) is not None


def _plain(value: object, place: str) -> object:
    """The value in the types of JSON, which is also YAML."""
    if isinstance(value, pd.DataFrame):
        value = value.to_dict("records")
    elif isinstance(value, pd.Series):
        value = value.to_dict() if value.index.inferred_type == "string" else value.tolist()
    elif isinstance(value, (np.ndarray, np.generic, pd.Index, pd.api.extensions.ExtensionArray)):
        value = value.tolist()

    if isinstance(value, Mapping):
        return {str(key): _plain(item, f"{place}[{key!r}]") for key, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [_plain(item, f"{place}[{index}]") for index, item in enumerate(value)]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, float) and not math.isfinite(value):
        raise ValueError(f"{place} is {value}, and a study holds only finite numbers.")
    if value is None or isinstance(value, (str, int, float)):
        return value
    raise TypeError(f"{place} is of type {type(value).__name__}, which a study cannot hold.")
