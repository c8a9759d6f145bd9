"""The outputs that need no noise."""
import itertools

import mpmath as mp
import numpy as np
from scipy.integrate import solve_ivp

from interactions import per_capita_terms
from precision import Doubles, Real, doubles, num, restricted
from study import Section, chosen
from system import System


def reactivity(s: System) -> Real:
    return max(mp.eigsy(restricted(s.J + s.J.T, s.alive) / 2, eigvals_only=True))


def persistence(s: System) -> Section:
    return dict(populations=len(s.alive) / s.n, species=len({p % s.species for p in s.alive}) / s.species)


def keystoneness(s: System) -> Section:
    on_others = [{p: abs(s.net_effects[p, q]) * s.B[q] for p in s.everyone if p != q} for q in s.everyone]
    return dict(absolute=[sum(effects.values()) for effects in on_others],
                relative=[sum(effect / s.B[p] for p, effect in effects.items()) for effects in on_others])


def m1(s: System) -> list[Real]:
    moving = [mp.mpf(0)] * s.n
    for p, q, leaving, arriving in s.dynamics.routes:
        moving[p] += leaving * s.B[p]
        moving[q] += arriving * s.B[p]
    local = [B * (abs(g) + sum(map(abs, row))) for B, g, row in zip(s.B, s.dynamics.growth, s.dynamics.terms(s.B))]
    return [moved / (moved + stayed) for moved, stayed in zip(moving, local)]


def pulse(s: System, settings: Section) -> Section:
    def change(_: float, B: Doubles) -> Doubles:
        return np.array(s.dynamics.rhs([num(v) for v in B]), float)

    def jacobian(_: float, B: Doubles) -> Doubles:
        return doubles(s.dynamics.jacobian([num(v) for v in B]))

    star = np.array(s.B, float)
    start = star.copy()
    for x, i in itertools.product(chosen(settings["patch"], s.patches), chosen(settings["species"], s.species)):
        start[x * s.species + i] *= float(settings["factor"])
    time = np.linspace(0, float(settings["duration"]), settings["points"])
    run = solve_ivp(change, time[[0, -1]], start, "Radau", time, rtol=1e-9, atol=1e-12, jac=jacobian)
    return dict(time=time.tolist(), relative_biomass=(run.y.T / star).tolist())


def fluxes(s: System) -> list[list[Real]]:
    """The row's loss to the column, taken from the equation with every other gain and loss at 0."""
    d = s.dynamics
    flux = [[mp.mpf(0)] * s.n for _ in range(s.n)]
    for link in d.links:
        alone = [other._replace(gain=0, loss=other.loss * (other is link)) for other in d.links]
        terms = per_capita_terms([], alone, d.web.hill, d.interference, s.B)[link.resource]
        flux[link.resource][link.consumer] -= d.pace[link.resource] * s.B[link.resource] * sum(terms)
    return flux
