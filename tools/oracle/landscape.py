"""The patches, their links and their distances."""
import itertools
from pathlib import Path
from typing import Any, Sequence

import mpmath as mp
import numpy as np

from precision import Doubles, Real, num
from study import Section, each, rows

EARTH_KM = 6371.0088


class Landscape:
    def __init__(self, land: Section, folder: Path, without: int | None) -> None:
        """The patch `without` keeps its number and its place, but holds nothing."""
        table = patch_table(land.get("patches", 1), folder)
        self.size = P = len(table)
        self.present = [x for x in range(P) if x != without]
        self.area, self.gamma, self.omega = (each(land.get(key, [row.get(key, 1) for row in table]), P)
                                             for key in ("area", "gamma", "omega"))
        self.directed = land.get("directed", False)
        self.weight: dict[tuple[int, int], Real] = {}
        hops, lengths = np.full((P, P), np.inf), np.full((P, P), np.inf)
        for a, b, *rest in links(land, P):
            weight, length = [*rest, 1, 1][:2]
            if a != b and float(weight) > 0:
                self.weight[a - 1, b - 1] = num(weight)
                hops[a - 1, b - 1] = hops[b - 1, a - 1] = 1
                lengths[a - 1, b - 1] = lengths[b - 1, a - 1] = length
        np.fill_diagonal(hops, 0)
        np.fill_diagonal(lengths, 0)
        self.hops = shortest(hops)
        if "distances" in land or not {"x", "lat"} & set(table[0]):
            self.distance = [[num(v) for v in row] for row in land.get("distances", shortest(lengths))]
        else:
            self.distance = [[distance_between(a, b) for b in table] for a in table]

    def within(self, x: int, reach: Real) -> list[int]:
        return [y for y in self.present if 0 < self.hops[x, y] <= reach]

    def link_weight(self, x: int, y: int, upstream: Real) -> Real:
        if self.hops[x, y] > 1:
            return 1
        return self.weight.get((x, y)) or self.weight[y, x] * (upstream if self.directed else 1)


def patch_table(patches: Any, folder: Path) -> list[Section]:
    if isinstance(patches, str):
        return rows(folder, patches)
    return [{}] * patches if isinstance(patches, int) else patches


def links(land: Section, P: int) -> Sequence[Sequence[Any]]:
    return {
        "complete": list(itertools.combinations(range(1, P + 1), 2)),
        "line": [(x, x + 1) for x in range(1, P)],
        "ring": [(x, x % P + 1) for x in range(1, P + 1)],
        "links": land.get("links", []),
    }[land.get("topology", "links" if "links" in land else "complete")]


def shortest(steps: Doubles) -> Doubles:
    for k in range(len(steps)):
        steps = np.minimum(steps, steps[:, [k]] + steps[[k], :])
    return steps


def distance_between(a: Section, b: Section) -> Real:
    if "x" in a:
        return mp.hypot(num(a["x"]) - num(b["x"]), num(a["y"]) - num(b["y"]))
    (lat_a, lon_a), (lat_b, lon_b) = ((mp.radians(num(v["lat"])), mp.radians(num(v["lon"]))) for v in (a, b))
    haversine = mp.sin((lat_a - lat_b) / 2) ** 2 + mp.cos(lat_a) * mp.cos(lat_b) * mp.sin((lon_a - lon_b) / 2) ** 2
    return 2 * EARTH_KM * mp.asin(mp.sqrt(haversine))
