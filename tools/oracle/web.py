"""One patch's species, for each kind of model."""
import itertools
from dataclasses import dataclass, replace
from pathlib import Path

import mpmath as mp

from allometry import Bioenergetic, metabolic
from diets import Diets
from interactions import Effect, Link, per_capita_terms
from precision import Real, num
from study import Section, each


@dataclass(frozen=True)
class Web:
    growth: list[Real]
    pace: list[Real]
    effects: list[Effect]
    links: list[Link]
    hill: Real
    interference: list[Real]
    observed: list[Real] | None = None

    @property
    def size(self) -> int:
        return len(self.growth)


def read_web(model: Section, feeding: Section, folder: Path) -> Web:
    if model["kind"] == "bioenergetic":
        return bioenergetic_web(model, feeding, Diets(model, folder))
    if model["kind"] == "food-chain":
        return food_chain(model, feeding)
    return food_web(model, feeding, folder)


def bioenergetic_web(model: Section, feeding: Section, diets: Diets) -> Web:
    rates = Bioenergetic(model, diets, num(feeding.get("hill", 2)))
    interference = each(feeding.get("interference", 0), diets.size)
    return Web(rates.growth, each(1, diets.size), rates.effects, rates.links, rates.hill, interference)


def food_chain(model: Section, feeding: Section) -> Web:
    S = model["levels"]
    g, r, D, epsilon = (num(model.get(k, v)) for k, v in dict(g=1, r=0, D=1, epsilon=0.65).items())
    ea, ma = num(model["ea"]), num(model["ma"])
    links, effects = split([[{0: -1, 1: -ma, -1: ea}.get(j - i, 0) * mp.mpf(1) for j in range(S)] for i in range(S)])
    pace = [D * (ma * epsilon / ea) ** i for i in range(S)]
    return with_feeding(feeding, [g / D] + [-r / D] * (S - 1), pace, effects, links)


def food_web(model: Section, feeding: Section, folder: Path) -> Web:
    observed = None
    if "interactions" in model:
        S = len(model["interactions"])
        links, effects = split([[num(v) for v in row] for row in model["interactions"]])
    else:
        diets = Diets(model, folder)
        S, observed = diets.size, [node_biomass(node) for node in diets.nodes]
        if model.get("strength") == "metabolic":
            links, effects = metabolic(model, diets, each(model.get("biomass", observed), S))
        else:
            links, effects = equally_strong(model, diets)
            if is_linear(feeding, S):
                links, effects = netted(links, effects, S)
    if "biomass" in model:
        observed = each(model["biomass"], S)
    web = with_feeding(feeding, each(model.get("growth", 1), S), each(model.get("pace", 1), S), effects, links)
    if observed and "growth" not in model:
        terms = per_capita_terms(web.effects, web.links, web.hill, web.interference, observed)
        web = replace(web, growth=[-sum(row) for row in terms])
    return replace(web, observed=observed)


def with_feeding(feeding: Section, growth: list[Real], pace: list[Real], effects: list[Effect],
                 links: list[Link]) -> Web:
    handling, interference = (each(feeding.get(key, 0), len(growth)) for key in ("handling", "interference"))
    saturating = [link._replace(saturation=handling[link.consumer] * link.loss) for link in links]
    return Web(growth, pace, effects, saturating, num(feeding.get("hill", 1)), interference)


def split(A: list[list[Real]]) -> tuple[list[Link], list[Effect]]:
    """A matrix's feeding links, where the signs are opposite, and its other effects."""
    pairs = list(itertools.product(range(len(A)), repeat=2))
    return ([Link(j, i, A[i][j], -A[j][i], 0) for i, j in pairs if A[i][j] > 0 > A[j][i]],
            [Effect(i, j, A[i][j]) for i, j in pairs if A[i][j] and not A[i][j] * A[j][i] < 0])


def is_linear(feeding: Section, S: int) -> bool:
    return feeding.get("hill", 1) == 1 and not any(each(feeding.get("handling", 0), S)
                                                   + each(feeding.get("interference", 0), S))


def netted(links: list[Link], effects: list[Effect], S: int) -> tuple[list[Link], list[Effect]]:
    """A cannibal's link, or the two of a mutual pair, count by their net effect."""
    A = [[num(0)] * S for _ in range(S)]
    for i, j, value in effects:
        A[i][j] += value
    for link in links:
        A[link.consumer][link.resource] += link.gain
        A[link.resource][link.consumer] -= link.loss
    return split(A)


def equally_strong(model: Section, diets: Diets) -> tuple[list[Link], list[Effect]]:
    strength, epsilon = num(model.get("strength", 0.25)), num(model.get("epsilon", 0.65))
    return ([Link(j, i, epsilon * strength, strength, 0) for j, i in diets.pairs],
            [Effect(i, i, num(-1)) for i in range(diets.size)])


def node_biomass(node: Section) -> Real:
    if "biomass" in node:
        return num(node["biomass"])
    return num(node["M"]) * num(node["N"]) if "N" in node else num(1)
