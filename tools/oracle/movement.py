"""What joins the patches: foraging and dispersal."""
import itertools
from typing import Iterator, NamedTuple

import mpmath as mp

from interactions import Link
from landscape import Landscape
from precision import Real, num
from study import Section, each
from web import Web


class Route(NamedTuple):
    """The rates are per unit of the origin's density."""
    origin: int
    target: int
    leaving: Real
    arriving: Real


def feeding_links(foraging: Section, web: Web, land: Landscape) -> Iterator[Link]:
    """The links between populations: at home, and wherever the consumer forages."""
    S = web.size
    effort, reach = each(foraging.get("effort", 0), S), each(foraging.get("reach", 1), S)
    for x, (j, i, gain, loss, saturation) in itertools.product(land.present, web.links):
        mutual = any(link[:2] == (i, j) for link in web.links)
        grounds = land.within(x, reach[i]) if effort[i] and not mutual else []
        shares = {x: 1 - effort[i] if grounds else 1, **{y: effort[i] / len(grounds) for y in grounds}}
        for y, share in shares.items():
            k = share * (1 if i == j else land.gamma[x])
            yield Link(y * S + j, x * S + i, k * gain, k * loss * land.area[x] / land.area[y], k * saturation)


def routes(dispersal: Section, S: int, land: Landscape) -> Iterator[Route]:
    defaults = dict(rate=0, reach=1, mortality=0, upstream=0)
    rate, reach, mortality, upstream = (each(dispersal.get(k, v), S) for k, v in defaults.items())
    kernel = dispersal.get("kernel")
    for x, i in itertools.product(land.present, range(S)):
        weights = {y: land.link_weight(x, y, upstream[i]) * kernel_weight(kernel, i, S, land.distance[x][y])
                   for y in land.within(x, reach[i])}
        for y, weight in weights.items():
            if weight and rate[i]:
                leaving = rate[i] * weight / (sum(weights.values()) if dispersal.get("split", True) else 1)
                arriving = leaving * mp.exp(-mortality[i] * land.distance[x][y]) * land.area[x] / land.area[y]
                yield Route(x * S + i, y * S + i, leaving, arriving)


def kernel_weight(kernel: Section | None, species: int, S: int, distance: Real) -> Real:
    if not kernel:
        return 1
    u = distance / each(kernel["scale"], S)[species]
    shapes = {
        "exponential": mp.exp(-u),
        "gaussian": mp.exp(-u * u / 2),
        "power": (1 + u) ** -num(kernel.get("exponent", 2)),
    }
    return shapes[kernel.get("kind", "exponential")] * (distance <= each(kernel.get("cutoff", "inf"), S)[species])
