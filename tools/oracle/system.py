"""One scenario, linearised at its equilibrium."""
import itertools
from functools import cached_property
from pathlib import Path
from typing import Iterator

import mpmath as mp
import numpy as np

from dynamics import Dynamics
from equilibrium import equilibrium
from landscape import Landscape
from lyapunov import lyapunov
from noise import Source, sources
from precision import Matrix, Real, doubles, num, restricted
from study import Section, each
from web import read_web

MAX_EXACT_EIGENVALUES = 24


class System:
    """Raises Infeasible if a population dies out. A bare Jacobian has no `dynamics`."""

    def __init__(self, study: Section, folder: Path, without: int | None = None) -> None:
        model = study["model"]
        land = Landscape(study.get("landscape", {}), folder, without)
        if model["kind"] == "jacobian":
            self.J = mp.matrix([[num(v) for v in row] for row in model["matrix"]])
            self.B, self.alive = each(model.get("biomass", 1), self.J.rows), list(range(self.J.rows))
        else:
            self.dynamics = Dynamics(study, read_web(model, study.get("feeding", {}), folder), land)
            self.B, self.alive = equilibrium(study, self.dynamics)
            self.dynamics.anchor = self.B
            self.J = self.dynamics.jacobian(self.B)
        self.n, self.patches = len(self.B), land.size
        self.species = S = self.n // self.patches
        self.everyone = range(self.n)
        self.by_species = [range(i, self.n, S) for i in range(S)]
        self.by_patch = [range(p, p + S) for p in range(0, self.n, S)]
        self.area = [land.area[p // S] for p in self.everyone]
        self.distance = land.distance
        self.sources = [s for entry in study.get("noise", []) for s in sources(entry, land, self.B, self.alive)]

    @cached_property
    def resilience(self) -> Real:
        return -max(mp.re(v) for v in eigenvalues(restricted(self.J, self.alive)))

    @cached_property
    def net_effects(self) -> Matrix:
        return -self.J**-1

    @cached_property
    def covariance(self) -> Matrix:
        return next(self.covariances([self.forcing(self.sources)]))

    @cached_property
    def covariance_by_source(self) -> list[Matrix]:
        return list(self.covariances([self.forcing([source]) for source in self.sources]))

    @cached_property
    def covariance_by_patch(self) -> list[Matrix]:
        """Each patch gets its own rows of Q, so half of what it shares with another."""
        marks = [mp.diag([p in patch for p in self.everyone]) / 2 for patch in self.by_patch]
        parts = [[source._replace(Q=mark * source.Q + source.Q * mark) for source in self.sources] for mark in marks]
        return list(self.covariances([self.forcing(part) for part in parts]))

    @cached_property
    def survivors_jacobian(self) -> Matrix:
        """The extinct only fade in it."""
        return mp.matrix([[self.J[p, q] if {p, q} <= set(self.alive) else -(p == q) for q in self.everyone]
                          for p in self.everyone])

    def forcing(self, chosen: list[Source]) -> Matrix:
        return sum((source.forcing(self.survivors_jacobian) for source in chosen), mp.zeros(self.n))

    def covariances(self, Qs: list[Matrix]) -> Iterator[Matrix]:
        for C in lyapunov(restricted(self.J, self.alive), [restricted(Q, self.alive) for Q in Qs]):
            full = mp.zeros(self.n)
            for (a, p), (b, q) in itertools.product(enumerate(self.alive), repeat=2):
                full[p, q] = C[a, b]
            yield full


def eigenvalues(J: Matrix) -> list[Real]:
    if J.rows > MAX_EXACT_EIGENVALUES:
        return list(np.linalg.eigvals(doubles(J)))
    if J.rows == 1:  # mpmath would add the eigenvectors
        return [J[0, 0]]
    try:
        return mp.eig(J, right=False)
    except RuntimeError:  # its QR can stall on the repeated eigenvalues of equal patches
        with mp.workdps(120):
            return mp.eig(J, right=False)
