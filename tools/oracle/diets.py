"""Who eats whom, from a list of links and a table of nodes."""
import itertools
from pathlib import Path

import mpmath as mp

from precision import Matrix
from study import Section, rows


class Diets:
    def __init__(self, model: Section, folder: Path) -> None:
        pairs = model["links"]
        if isinstance(pairs, str):
            pairs = [(row["resource"], row["consumer"]) for row in rows(folder, pairs)]
        if "nodes" in model:
            self.nodes = rows(folder, model["nodes"])
        else:
            self.nodes = [{"node": name} for name in dict.fromkeys(itertools.chain(*pairs))]
        names = [node["node"] for node in self.nodes]
        self.size = len(names)
        self.pairs = [(names.index(resource), names.index(consumer)) for resource, consumer in pairs]
        self.prey = [[j for j, k in self.pairs if k == i] for i in range(self.size)]

    def trophic_levels(self) -> Matrix:
        system = mp.eye(self.size)
        for j, i in self.pairs:
            system[i, j] -= mp.mpf(1) / len(self.prey[i])
        return mp.lu_solve(system, mp.ones(self.size, 1))
