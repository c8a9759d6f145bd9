"""The outputs that follow from the noise."""
import itertools
from typing import Sequence

import mpmath as mp

from precision import Matrix, Real
from study import Section
from system import System

# Rounding leaves a little variance in a population that no noise reaches.
MAX_ZERO_VARIANCE = 1e-55


def variance(s: System, C: Matrix, group: Sequence[int]) -> Real:
    return abs(sum(s.area[p] * s.area[q] * mp.re(C[p, q]) for p in group for q in group))


def total(s: System, group: Sequence[int]) -> Real:
    return sum(s.area[p] * s.B[p] for p in group)


def correlation(C: Matrix, p: int, q: int) -> Real | None:
    return C[p, q] / mp.sqrt(C[p, p] * C[q, q]) if min(C[p, p], C[q, q]) > MAX_ZERO_VARIANCE else None


def group_cv(s: System, group: Sequence[int]) -> Real:
    """None for an extinct group."""
    return mp.sqrt(variance(s, s.covariance, group)) / total(s, group) if total(s, group) else None


def cv(s: System) -> Section:
    return dict(population=[group_cv(s, [p]) for p in s.everyone],
                species=[group_cv(s, group) for group in s.by_species],
                total=group_cv(s, s.everyone))


def mean_correlation(s: System, C: Matrix, patch_pairs: list[tuple[int, int]]) -> list[Real | None]:
    """By species, over those of the pairs that it occupies."""
    pairs: list[list[Real]] = [[correlation(C, g[x], g[y]) for x, y in patch_pairs if {g[x], g[y]} <= set(s.alive)]
                               for g in s.by_species]
    return [None if None in row or not row else sum(row) / len(row) for row in pairs]


def synchrony(s: System, C: Matrix) -> list[Real | None]:
    return mean_correlation(s, C, list(itertools.combinations(range(s.patches), 2)))


def pair_synchrony(s: System, pairs: list[list[int]]) -> list[list[Real | None]]:
    return [mean_correlation(s, s.covariance, [(x - 1, y - 1)]) for x, y in pairs]


def distance_synchrony(s: System, edges: list[float]) -> Section:
    bins = [[(x, y) for x, y in itertools.combinations(range(s.patches), 2) if low < s.distance[x][y] <= high]
            for low, high in itertools.pairwise(edges)]
    return dict(mean=[mean_correlation(s, s.covariance, pairs) for pairs in bins])


def variability(s: System) -> Section:
    scales: dict[str, Sequence[Sequence[int]]] = dict(
        population=[[p] for p in s.everyone], community=s.by_patch,
        metapopulation=s.by_species, metacommunity=[s.everyone])
    v = {name: sum(mp.sqrt(variance(s, s.covariance, group)) for group in groups) / total(s, s.everyone)
         for name, groups in scales.items()}
    return dict(v,
                population_spatial=v["metapopulation"] / v["population"],
                community_spatial=v["metacommunity"] / v["community"],
                species_local=v["community"] / v["population"],
                species_regional=v["metacommunity"] / v["metapopulation"])


def blame(s: System) -> Section:
    def shares(parts: list[Matrix]) -> tuple[list[list[Real | None]], list[Real | None]]:
        return ([[share(part, group) for group in s.by_species] for part in parts],
                [share(part, s.everyone) for part in parts])

    def share(part: Matrix, group: Sequence[int]) -> Real | None:
        whole = variance(s, s.covariance, group)
        own = sum(s.area[p] * s.area[q] * part[p, q] for p in group for q in group)
        return own / whole if whole > MAX_ZERO_VARIANCE else None

    return dict(zip(["species", "total", "species_by_patch", "total_by_patch"],
                    shares(s.covariance_by_source) + shares(s.covariance_by_patch)))


def partition(s: System) -> Section:
    """Between the first two patches."""
    S, C = s.species, s.covariance
    out: Section = dict(rho=[], m2=[], m3=[])
    for source, part in zip(s.sources, s.covariance_by_source):
        touched = source.patches & {0, 1}
        w = [[part[i, i], part[S + i, S + i]] for i in range(S)]
        w = [v if touched == {0} else v[::-1] if touched == {1} else sorted(v)[::-1] for v in w]
        out["rho"].append([correlation(part, i, S + i) for i in range(S)])
        out["m2"].append([mp.sqrt(away / home) for home, away in w])
        out["m3"].append([w[i][0] / mp.sqrt(C[i, i] * C[S + i, S + i]) for i in range(S)])
    return out


def spectrum(s: System, frequencies: list[float]) -> Section:
    out: Section = dict(frequency=frequencies, power=[], synchrony=[], total=[])
    for f in frequencies:
        w = 2 * mp.pi * f
        R = (mp.mpc(0, w) * mp.eye(s.n) - s.survivors_jacobian) ** -1
        Q = sum((source.Q / (1 + (w * source.timescale) ** 2) for source in s.sources), mp.zeros(s.n))
        density = (2 * R * Q * R.H).apply(mp.re)
        out["power"].append([density[p, p] if p in s.alive else None for p in s.everyone])
        out["synchrony"].append(synchrony(s, density))
        out["total"].append(variance(s, density, s.everyone))
    return out
