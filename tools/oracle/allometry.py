"""The rates that follow from body masses: a real web's energy budget, and the bioenergetic model."""
import mpmath as mp

from diets import Diets
from interactions import Effect, Link
from precision import Real, num
from study import Section, each


def metabolic(model: Section, diets: Diets, B: list[Real]) -> tuple[list[Link], list[Effect]]:
    """The links whose fluxes cover each species' losses at the observed biomasses, and the self-regulation."""
    masses = each(model.get("mass", [n.get("M", 1) for n in diets.nodes]), diets.size)
    X = [num(n["metabolism"]) if "metabolism" in n else num(0.71) * M ** -0.25 for n, M in zip(diets.nodes, masses)]
    e = [num(n.get("efficiency", 0.906 if prey else 0.545)) for n, prey in zip(diets.nodes, diets.prey)]
    shares = {(j, i): B[j] / sum(B[k] for k in diets.prey[i]) for j, i in diets.pairs}
    balance = mp.diag([0 if prey else 1 for prey in diets.prey])
    for (j, i), share in shares.items():
        balance[i, i] += e[j] * share
        balance[j, i] -= share
    intake = mp.lu_solve(balance, mp.matrix([x * b for x, b in zip(X, B)]))
    fluxes = {(j, i): share * intake[i] for (j, i), share in shares.items()}
    regulation = each(model.get("self_regulation", 1), diets.size)
    return ([Link(j, i, e[j] * f / (B[i] * B[j]), f / (B[i] * B[j]), 0) for (j, i), f in fluxes.items()],
            [Effect(i, i, -s * X[i] / B[i]) for i, s in enumerate(regulation)])


class Bioenergetic:
    """The allometric model, with the defaults of EcologicalNetworksDynamics.jl."""

    def __init__(self, model: Section, diets: Diets, hill: Real) -> None:
        S, levels, ratio = diets.size, diets.trophic_levels(), num(model.get("mass_ratio", 10))
        self.prey, self.hill = diets.prey, hill
        mass = each(model.get("mass", [n.get("M", ratio ** (levels[i] - 1)) for i, n in enumerate(diets.nodes)]), S)
        smallest = min(m for m, prey in zip(mass, self.prey) if not prey)
        self.mass = [m / smallest for m in mass]
        self.vertebrate = [n.get("category", "").startswith("vert") for n in diets.nodes]
        self.half_saturation = each(model.get("half_saturation", 0.5), S)
        self.growth = [m ** -0.25 * (1 if not prey else num(-0.88 if vertebrate else -0.314))
                       for m, prey, vertebrate in zip(self.mass, self.prey, self.vertebrate)]
        self.effects = [Effect(i, i, -self.growth[i] / K)
                        for i, K in enumerate(each(model.get("K", 1), S)) if not self.prey[i]]
        response = self.classic_link if model.get("response") == "classic" else self.bioenergetic_link
        self.links = [response(j, i, mp.mpf(1) / len(self.prey[i]), num(0.85 if self.prey[j] else 0.45))
                      for j, i in diets.pairs]

    def classic_link(self, j: int, i: int, preference: Real, efficiency: Real) -> Link:
        M = self.mass
        attack = preference * 50 * M[i] ** num(0.45) * (M[j] ** num(0.15) if self.prey[j] else 1)
        handling = num(0.3) * M[i] ** num(-0.48) * M[j] ** num(-0.66)
        return Link(j, i, efficiency * attack / M[i], attack / M[i], attack * handling)

    def bioenergetic_link(self, j: int, i: int, preference: Real, efficiency: Real) -> Link:
        saturation = preference / self.half_saturation[i] ** self.hill
        gain = -self.growth[i] * (4 if self.vertebrate[i] else 8) * saturation
        return Link(j, i, gain, gain / efficiency, saturation)
