"""The sources of noise."""
import itertools
from typing import Any, Iterator, NamedTuple

import mpmath as mp

from landscape import Landscape
from precision import Matrix, Real, num
from study import Section, chosen


class Source(NamedTuple):
    patches: set[int]
    Q: Matrix
    timescale: Real

    def forcing(self, J: Matrix) -> Matrix:
        """The Q of J C + C Jᵀ + Q = 0, for noise of any colour."""
        if not self.timescale:
            return self.Q
        X = (mp.eye(J.rows) - self.timescale * J) ** -1 * self.Q / 2
        return X + X.T


def sources(entry: Section, land: Landscape, B: list[Real], alive: list[int]) -> Iterator[Source]:
    n, S = len(B), len(B) // land.size
    hit = [x * S + i for x in chosen(entry.get("patch", 1), land.size) for i in chosen(entry["species"], S)]
    sigma, z, timescale = (num(entry.get(k, v)) for k, v in dict(sigma=1e-3, z=0.5, timescale=0).items())
    power = sigma**2 * (2 * timescale if entry.get("hold") == "variance" else 1)
    amplitude = [B[p] ** z * land.area[p // S] ** (z - 1) * (p in alive) for p in range(n)]
    for block in [hit] if "correlation" in entry else [[p] for p in hit]:
        Q = mp.zeros(n)
        for p, q in itertools.product(block, block):
            Q[p, q] = power * amplitude[p] * amplitude[q] * correlated(entry.get("correlation", 0), land, S, p, q)
        yield Source({p // S for p in block}, Q, timescale)


def correlated(rho: Any, land: Landscape, S: int, p: int, q: int) -> Real:
    if not isinstance(rho, dict):
        return 1 if p == q else num(rho)
    between_species = 1 if p % S == q % S else num(rho.get("species", 0))
    return mp.exp(-land.distance[p // S][q // S] / num(rho["scale"])) * between_species
