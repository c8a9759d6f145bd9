"""How populations act on each other's growth."""
from typing import NamedTuple

from precision import Real


class Link(NamedTuple):
    """A unit of the consumer gains gain·R^hill / divisor, and costs the resource R loss·R^hill / divisor."""
    resource: int
    consumer: int
    gain: Real
    loss: Real
    saturation: Real


class Effect(NamedTuple):
    """A linear effect that is not feeding, such as self-regulation or competition."""
    affected: int
    cause: int
    value: Real


def per_capita_terms(effects: list[Effect], links: list[Link], hill: Real, interference: list[Real],
                     B: list[Real]) -> list[list[Real]]:
    """For each population, the terms of its growth other than the constant one."""
    divisor = [1 + c * b for c, b in zip(interference, B)]
    for link in links:
        divisor[link.consumer] += link.saturation * abs(B[link.resource]) ** hill
    terms: list[list[Real]] = [[] for _ in B]
    for p, q, value in effects:
        terms[p].append(value * B[q])
    for link in links:
        encounter = abs(B[link.resource]) ** (hill - 1) / divisor[link.consumer]
        terms[link.consumer].append(link.gain * encounter * B[link.resource])
        terms[link.resource].append(-link.loss * encounter * B[link.consumer])
    return terms
