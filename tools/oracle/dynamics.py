"""The nonlinear equations of all populations, which are numbered patch by patch."""
import mpmath as mp

from interactions import Effect, per_capita_terms
from landscape import Landscape
from movement import feeding_links, routes
from precision import Matrix, Real, num
from study import Section
from web import Web


class Dynamics:
    def __init__(self, study: Section, web: Web, land: Landscape) -> None:
        S, P = web.size, land.size
        self.web, self.land, self.n = web, land, S * P
        self.pace, self.interference = web.pace * P, web.interference * P
        self.growth = [g * (land.omega[x] if g > 0 else 1) for x in range(P) for g in web.growth]
        self.effects = [Effect(x * S + i, x * S + j, value * (1 if i == j else land.gamma[x]))
                        for x in land.present for i, j, value in web.effects]
        self.links = list(feeding_links(study.get("foraging", {}), web, land))
        self.routes = list(routes(study.get("dispersal", {}), S, land))
        self.dependence = study.get("dispersal", {}).get("dependence", {})
        # Density dependence is relative to the equilibrium. Until that is known, dispersal is passive.
        self.anchor: list[Real] | None = None

    def rhs(self, B: list[Real]) -> list[Real]:
        out = [b * (g + sum(row)) for b, g, row in zip(B, self.growth, self.terms(B))]
        F = [self.eagerness(p, B) for p in range(self.n)]
        for p, q, leaving, arriving in self.routes:
            out[p] -= leaving * B[p] * F[p]
            out[q] += arriving * B[p] * F[p]
        return [t * v for t, v in zip(self.pace, out)]

    def jacobian(self, B: list[Real]) -> Matrix:
        """A finite difference, so that no derivative is shared with the product."""
        J = mp.zeros(self.n)
        with mp.workdps(160):
            base, h = self.rhs(B), mp.mpf(10) ** -80
            for q in range(self.n):
                moved = self.rhs([v + h * (p == q) for p, v in enumerate(B)])
                for p in range(self.n):
                    J[p, q] = (moved[p] - base[p]) / h
        return J

    def terms(self, B: list[Real]) -> list[list[Real]]:
        return per_capita_terms(self.effects, self.links, self.web.hill, self.interference, B)

    def eagerness(self, p: int, B: list[Real]) -> Real:
        """The factor F of a population's emigration."""
        if self.anchor is None or not self.dependence or not (star := self.signals(p, self.anchor)):
            return 1
        now, parts, weights = self.signals(p, B), [], []
        for name in star:
            half = num(self.dependence[name]) * star[name]
            parts.append(response(name, now[name], half) / response(name, star[name], half))
            weights.append(star[name] if self.dependence.get("weights") == "demographic" else 1)
        if self.dependence.get("passive"):
            parts.append(1)
            weights.append(1)
        return sum(w * f for w, f in zip(weights, parts)) / sum(weights)

    def signals(self, p: int, B: list[Real]) -> dict[str, Real]:
        S = self.web.size
        home = [link for link in self.links if link.resource // S == link.consumer // S]
        found = dict(self=[abs(value) * B[p] for a, b, value in self.effects if a == b == p],
                     prey=[link.gain * B[link.resource] for link in home if link.consumer == p],
                     predator=[link.loss * B[link.consumer] for link in home if link.resource == p])
        return {name: sum(terms) for name, terms in found.items() if terms and name in self.dependence}


def response(component: str, signal: Real, half: Real) -> Real:
    return (half if component == "prey" else signal) / (signal + half)
