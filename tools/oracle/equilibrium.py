"""Finds the equilibrium by following the dynamics in doubles, then polishes it by Newton's method."""
import mpmath as mp
import numpy as np
from scipy.integrate import solve_ivp

from dynamics import Dynamics
from precision import Doubles, Real, num, restricted
from study import Section, each

DURATION = 1e6
MAX_NEWTON_STEPS = 12


class Infeasible(Exception):
    pass


def equilibrium(study: Section, dynamics: Dynamics) -> tuple[list[Real], list[int]]:
    """The biomasses, and the populations that are alive."""
    n, web, land = dynamics.n, dynamics.web, dynamics.land
    present = [p for p in range(n) if p // web.size in land.present]
    initial = study.get("initial", web.observed or 0.5)
    by_patch = initial if isinstance(initial, list) and isinstance(initial[0], list) else [initial] * land.size
    start = np.zeros(n)
    start[present] = np.array([each(row, web.size) for row in by_patch], float).ravel()[present]
    end = follow(dynamics, start, np.array(dynamics.pace, float) if "initial" in study else np.ones(n))
    alive = [p for p in present if end[p] > 1e-12 * start[p]]
    if alive != present and study.get("extinctions") != "allow":
        raise Infeasible
    B = polish(dynamics, [num(end[p]) if p in alive else mp.mpf(0) for p in range(n)], alive)
    if min(B[p] / start[p] for p in alive) < 1e-14:
        raise Infeasible
    return B, alive


def follow(dynamics: Dynamics, start: Doubles, pace: Doubles) -> Doubles:
    n = dynamics.n
    b, L = np.zeros((n, n)), np.zeros((n, n))
    for p, q, value in dynamics.effects:
        b[p, q] += float(value)
    for p, q, leaving, arriving in dynamics.routes:
        L[p, p] -= float(leaving)
        L[q, p] += float(arriving)
    links = np.array(dynamics.links, float).reshape(-1, 5)
    (resource, consumer), (gain, loss, saturation) = links[:, :2].T.astype(int), links[:, 2:].T
    growth, interference = np.array(dynamics.growth, float), np.array(dynamics.interference, float)
    hill = float(dynamics.web.hill)

    def change(_: float, B: Doubles) -> Doubles:
        B = np.maximum(B, 0)
        divisor = 1 + interference * B + np.bincount(consumer, saturation * B[resource] ** hill, n)
        meals = B[resource] ** hill * B[consumer] / divisor[consumer]
        gains, losses = np.bincount(consumer, gain * meals, n), np.bincount(resource, loss * meals, n)
        return pace * (B * (growth + b @ B) + L @ B + gains - losses)

    return solve_ivp(change, (0, DURATION), start, method="LSODA", rtol=1e-8, atol=1e-16).y[:, -1]


def polish(dynamics: Dynamics, start: list[Real], alive: list[int]) -> list[Real]:
    B = list(start)
    for _ in range(MAX_NEWTON_STEPS):
        residual = dynamics.rhs(B)
        step = mp.lu_solve(restricted(dynamics.jacobian(B), alive), mp.matrix([residual[p] for p in alive]))
        for p, change in zip(alive, step):
            B[p] -= change
        if mp.norm(step) < mp.mpf(10) ** -50:
            break
    return B
