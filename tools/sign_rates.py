"""Pooled rates of sign switches in examples/cascades-sign-switches.yaml, from random webs of its own.

It shares no code and no random numbers with the product. CascadesPaperTest holds the product to what it prints.

  python3 tools/sign_rates.py WEBS
"""
import sys
from typing import Optional

import numpy as np

SPECIES, PATCHES, CONNECTANCE, MAX_REACH = 15, 10, 0.2, 2
SIZE = SPECIES * PATCHES
IN_ONE_PATCH = np.kron(np.eye(PATCHES), np.ones((SPECIES, SPECIES))) > 0


def draw_web(random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """The niche values, and the strength with which the row eats the column in each patch."""
    while True:
        niche = np.sort(random.random(SPECIES))
        width = niche * random.beta(1, 1 / (2 * CONNECTANCE) - 1, SPECIES)
        eats = np.abs(niche - random.uniform(width / 2, niche)[:, None]) <= width[:, None] / 2
        eats[0] = False
        eats &= ~np.triu(eats & eats.T)
        connected = np.linalg.matrix_power(np.eye(SPECIES) + eats + eats.T, SPECIES)[0].all()
        mean = np.maximum(0, random.normal(0.25, 0.1, eats.shape))
        strengths = np.maximum(0, random.normal(mean, 0.1, (PATCHES, *eats.shape))) * eats
        lone = np.linalg.inv(np.eye(SPECIES) - strengths + strengths.transpose(0, 2, 1)).sum(axis=2)
        if connected and (lone > 0).all():
            return niche, strengths


def destinations(niche: np.ndarray) -> np.ndarray:
    """For each species, the share of its movement that goes from the row's patch to the column's, on a ring."""
    gap = np.abs(np.subtract.outer(np.arange(PATCHES), np.arange(PATCHES)))
    links = np.minimum(gap, PATCHES - gap)
    reach = np.maximum(1, np.floor((MAX_REACH + 0.1) * niche / niche[-1]))
    within = (links > 0) & (links <= reach[:, None, None])
    return within / within.sum(axis=2, keepdims=True)


def jacobian(niche: np.ndarray, strengths: np.ndarray, rate: float, effort: float) -> Optional[np.ndarray]:
    """None unless Newton's method finds a positive and stable equilibrium."""
    away, home = destinations(niche), np.eye(PATCHES)
    meals = np.einsum("xij,ixy->xiyj", strengths, (1 - effort) * home + effort * away).reshape(SIZE, SIZE)
    effects = meals - meals.T - np.eye(SIZE)
    dispersal = rate * np.einsum("iyx,ij->xiyj", away - home, np.eye(SPECIES)).reshape(SIZE, SIZE)
    biomass = np.linalg.solve(-effects, np.ones(SIZE))
    # Without dispersal that is the equilibrium, and each population's growth is exactly 0.
    for _ in range(8):
        growth = 1 + effects @ biomass if rate else np.zeros(SIZE)
        slopes = np.diag(growth) + biomass[:, None] * effects + dispersal
        biomass = biomass - np.linalg.solve(slopes, biomass * growth + dispersal @ biomass)
    return slopes if (biomass > 0).all() and np.linalg.eigvals(slopes).real.max() < 0 else None


def counts(direct: np.ndarray) -> list[tuple[int, int]]:
    """Switches and direct effects: within and then between patches, positive and then negative."""
    net = -np.linalg.inv(direct)
    return [((pairs & (sign * direct > 0) & (sign * net < 0)).sum(), (pairs & (sign * direct > 0)).sum())
            for pairs in (IN_ONE_PATCH & ~np.eye(SIZE, dtype=bool), ~IN_ONE_PATCH) for sign in (1, -1)]


def main(count: int) -> None:
    random = np.random.default_rng(1)
    webs = [draw_web(random) for _ in range(count)]
    print("d, f, webs, within + to -, within - to +, between + to -, between - to +")
    for rate, effort in ((0.5, 0), (0, 0.5), (0.5, 0.5)):
        found = [counts(direct) for web in webs if (direct := jacobian(*web, rate, effort)) is not None]
        rates = [f"{switched / max(1, direct):.4f}" for switched, direct in np.sum(found, axis=0)]
        print(rate, effort, len(found), *rates, sep=", ")


if __name__ == "__main__":
    main(int(sys.argv[1]))
