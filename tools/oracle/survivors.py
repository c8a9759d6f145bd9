"""Compares who survives in bioenergetic niche webs, by the product and by long integrations with SciPy."""
import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random
from typing import Any

import numpy as np
from scipy.integrate import LSODA

from comparison import read_results
from precision import Doubles
from study import Section
from web import Web, read_web

LAUNCHER = Path(__file__).resolve().parents[2] / "trophic"
DURATION = 1e9
MAX_STEPS = 150_000
Links = list[list[int]]


def niche_web(random: Random, species: int, connectance: float) -> Links:
    """Resources and consumers, without cannibals or mutual pairs. Every species has a link and is fed by a producer."""
    while True:
        niches = sorted(random.random() for _ in range(species))
        eats = set()
        for i in range(1, species):
            width = niches[i] * random.betavariate(1, 1 / (2 * connectance) - 1)
            centre = random.uniform(width / 2, niches[i])
            eats |= {(j, i) for j in range(species) if abs(niches[j] - centre) <= width / 2}
        links = [[j, i] for j, i in sorted(eats) if j < i or (i, j) not in eats]
        fed = set(range(species)) - {i for _, i in links}
        for _ in range(species):
            fed |= {i for j, i in links if j in fed}
        if len(fed) == len({name for link in links for name in link}) == species:
            return links


def integrated_survivors(web: Web) -> list[bool]:
    """Whoever is neither vanishingly rare at the end nor, on average, far rarer than in the first half of the run."""
    n, hill, growth = web.size, float(web.hill), np.array(web.growth, float)
    crowding = np.zeros(n)
    for p, _, value in web.effects:
        crowding[p] = float(value)
    links = np.array(web.links, float)
    (resource, consumer), (gain, loss, saturation) = links[:, :2].T.astype(int), links[:, 2:].T

    def change(_: float, logarithms: Doubles) -> Doubles:
        B, exposure = np.exp(logarithms), np.exp((hill - 1) * logarithms)[resource]
        searching = 1 / (1 + np.bincount(consumer, saturation * exposure * B[resource], n))[consumer]
        return (growth + crowding * B + np.bincount(consumer, gain * exposure * B[resource] * searching, n)
                - np.bincount(resource, loss * exposure * B[consumer] * searching, n))

    solver = LSODA(change, 0, np.full(n, np.log(0.5)), DURATION, rtol=1e-10, atol=1e-10)
    times, states = [0.0], [solver.y]
    while solver.status == "running" and len(times) < MAX_STEPS:
        solver.step()
        times.append(solver.t)
        states.append(solver.y)
    samples = np.linspace(times[-1] / 4, times[-1], 30_000)
    paths = np.array([np.interp(samples, times, path) for path in np.array(states).T])
    before, after = paths[:, :10_000].mean(axis=1), paths[:, 10_000:].mean(axis=1)
    return list((after > -1e4) & (after - before > -0.3 - 0.2 * np.ptp(paths[:, 10_000:], axis=1)))


def product_results(model: Section, feeding: Section, webs: list[Links]) -> list[Any]:
    study = {"model": {**model, "links": "$web"}, "feeding": feeding, "extinctions": "allow", "sweep": {"web": webs},
             "outputs": ["biomass", "persistence"]}
    with tempfile.TemporaryDirectory() as folder:
        path, out = Path(folder, "webs.yaml"), Path(folder, "results.jsonl")
        path.write_text(json.dumps(study, separators=(",", ": ")))
        subprocess.run([LAUNCHER, "run", path, "--out", out], check=True, capture_output=True)
        return read_results(out)


def verdict(result: Any, expected: list[bool]) -> str:
    """Without an equilibrium, the product gives only the number of survivors."""
    share, biomass = (result.get("persistence") or {}).get("species"), result.get("biomass") or [None]
    if share is None:
        return "no answer"
    if biomass[0] is None:
        return "same number" if round(share * len(expected)) == sum(expected) else "differ"
    return "same survivors" if [value > 0 for value in biomass] == expected else "differ"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, help="the number of webs, up to about 500")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--species", type=int, default=30)
    parser.add_argument("--connectance", type=float, default=0.15)
    parser.add_argument("--hill", type=float, default=2)
    parser.add_argument("--mass-ratio", type=float, default=10)
    parser.add_argument("--response", choices=["bioenergetic", "classic"], default="bioenergetic")
    options = parser.parse_args()
    random = Random(options.seed)
    webs = [niche_web(random, options.species, options.connectance) for _ in range(options.count)]
    model = {"kind": "bioenergetic", "mass_ratio": options.mass_ratio, "response": options.response}
    feeding = {"hill": options.hill}
    counts: Counter[tuple[str, str]] = Counter()
    for links, result in zip(webs, product_results(model, feeding, webs)):
        found = verdict(result, integrated_survivors(read_web({**model, "links": links}, feeding, Path())))
        counts[result["status"], found] += 1
        if found in ("differ", "no answer"):
            print(f"web {result['scenario']}: {found}; {result['status']}: {result.get('message')}", flush=True)
    for (status, found), count in sorted(counts.items()):
        print(f"{count:5d}  {status}: {found}")
    return 1 if any(found == "differ" for _, found in counts) else 0


if __name__ == "__main__":
    sys.exit(main())
