"""Reads the values of a study, and the scenarios of its sweep. It checks nothing."""
import csv
import itertools
from pathlib import Path
from typing import Any, Iterator, TypeAlias

import numpy as np
import yaml

from precision import Real, num

Section: TypeAlias = dict[str, Any]


def scenarios(path: Path) -> Iterator[tuple[Section, Section]]:
    """The variables' values in each scenario, and the study with those values in place."""
    study = yaml.safe_load(path.read_text(encoding="utf-8"))
    sweep = study.pop("sweep", {})
    for combination in itertools.product(*map(values, sweep.values())):
        point = dict(zip(sweep, combination))
        yield point, bind(study, point)


def values(axis: Any) -> list[Any]:
    if isinstance(axis, list):
        return [number_or_word(v) for v in axis]
    start, end, points = float(axis["from"]), float(axis["to"]), axis["points"]
    if axis.get("scale") == "log":
        return np.geomspace(start, end, points).tolist()
    return np.linspace(start, end, points).tolist()


def number_or_word(value: Any) -> Any:
    if isinstance(value, list):
        return [number_or_word(v) for v in value]
    try:
        return float(value) if isinstance(value, str) else value
    except ValueError:
        return value


def bind(node: Any, point: Section) -> Any:
    if isinstance(node, dict):
        return {k: bind(v, point) for k, v in node.items()}
    if isinstance(node, list):
        return [bind(v, point) for v in node]
    return point[node[1:]] if isinstance(node, str) and node.startswith("$") else node


def each(value: Any, count: int) -> list[Real]:
    """A value by species or by patch: a list, or one number for all."""
    return [num(v) for v in value] if isinstance(value, list) else [num(value)] * count


def chosen(value: Any, count: int) -> list[int]:
    """The indices, from 0, that a number, a list or `all` names."""
    if value == "all":
        return list(range(count))
    return [v - 1 for v in (value if isinstance(value, list) else [value])]


def rows(folder: Path, name: str) -> list[Section]:
    with open(folder / name, encoding="utf-8") as file:
        return list(csv.DictReader(file))
