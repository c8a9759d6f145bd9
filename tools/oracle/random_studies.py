"""Draws small studies of one scenario, with the keys that both the oracle and the product know."""
import itertools
import math
from random import Random
from typing import Any

from study import Section

MAX_POPULATIONS = 12
OUTPUTS = ["biomass", "jacobian", "covariance", "correlation", "cv", "synchrony", "m1", "partition", "resilience",
           "net_effects", "variability", "reactivity", "keystoneness", "blame", "persistence", "fluxes",
           "spectrum", "patch_loss", "pair_synchrony", "distance_synchrony"]
OF_SURVIVORS = {"biomass", "jacobian", "covariance", "correlation", "cv", "synchrony", "resilience", "variability",
                "reactivity", "persistence", "fluxes", "blame", "spectrum", "patch_loss", "pair_synchrony",
                "distance_synchrony"}


class RandomStudy(Random):
    """Each kind of study first sets the numbers of species and of patches, which its parts then follow."""
    species: int
    patches: int

    def draw(self, outputs: list[str], with_initial: bool) -> Section:
        study = self.bare_jacobian() if self.chance(0.12) else self.web_in_landscape()
        if with_initial and study["model"]["kind"] != "jacobian" and self.chance(0.4):
            study = self.rivals() if self.chance(0.3) else {**study, "initial": self.initial()}
        study["noise"] = [self.noise_entry() for _ in range(self.randint(1, 3))]
        if "extinctions" in study:
            # The oracle divides by variances, so some survivor must get noise.
            study["noise"].append({"species": "all", "patch": "all"})
        study["spectrum"] = {"frequencies": sorted(self.spread(1e-4, 10) for _ in range(3))}
        if self.patches > 1:
            study["pair_synchrony"] = {"pairs": [self.sample(range(1, self.patches + 1), 2) for _ in range(2)]}
            study["distance_synchrony"] = {"bins": [0, self.spread(0.5, 3), self.spread(4, 20)]}
        return {**study, "outputs": [name for name in outputs if applies(name, study)] or ["biomass"]}

    def bare_jacobian(self) -> Section:
        self.species, self.patches = self.randint(1, 8), 1
        density, decades = self.choice([0.3, 0.6, 1]), self.choice([0, 1, 4])
        matrix = []
        for i, pace in enumerate(self.by_species(10.0 ** -decades, 10.0 ** decades)):
            row = [self.gauss(0, 0.5) if self.chance(density) else 0 for _ in range(self.species)]
            row[i] = -self.uniform(0.3, 2)
            matrix.append([short(pace * value) for value in row])
        return {"model": {"kind": "jacobian", "matrix": matrix, **self.some(biomass=self.by_species(0.1, 10))}}

    def web_in_landscape(self) -> Section:
        self.patches = self.choice([1, 2, 2, 3, 3, 4])
        self.species = self.randint(2, min(5, MAX_POPULATIONS // self.patches))
        model = self.choice([self.chain, self.matrix_web, self.linked_web, self.bioenergetic])()
        study: Section = {"model": model, "landscape": self.landscape()}
        if self.chance(0.5):
            study["feeding"] = self.feeding(with_handling=model["kind"] != "bioenergetic")
        if self.patches > 1 and self.chance(0.9):
            study["dispersal"] = self.dispersal(study["landscape"])
        if self.patches > 1 and self.chance(0.3):
            study["foraging"] = {"effort": self.for_some_species(0.02, 0.8), **self.some(reach=self.reach())}
        # The oracle's density dependence divides by the signals of the extinct.
        if "dependence" not in study.get("dispersal", {}) and self.chance(0.5):
            study["extinctions"] = "allow"
        return study

    def feeding(self, with_handling: bool) -> Section:
        hill = self.choice([1, 2, short(self.uniform(1, 2.5))])
        keys = self.some(hill=hill, interference=self.for_some_species(0.05, 2))
        return {**keys, "handling": self.for_some_species(0.05, 3)} if with_handling else keys

    def bioenergetic(self) -> Section:
        responses: list[Section] = [{"response": "classic"}, self.some(half_saturation=self.by_species(0.2, 1))]
        masses: list[Section] = [{}, {"mass": self.by_species(0.1, 1e3)}, {"mass_ratio": self.spread(1, 100)}]
        return {"kind": "bioenergetic", "links": self.links(), **self.choice(responses), **self.choice(masses),
                **self.some(K=self.by_species(0.3, 3))}

    def rivals(self) -> Section:
        """Competitors that exclude each other in a lone patch, so that the start decides who holds which."""
        self.species, self.patches = 2, self.randint(2, 4)
        starts = [[self.spread(0.5, 2), self.spread(0.01, 0.3)] for _ in range(self.patches)]
        return {
            "model": {"kind": "food-web", "interactions": [[-1, -self.spread(1.2, 3)], [-self.spread(1.2, 3), -1]],
                      **self.some(pace=self.by_species(0.1, 10))},
            "landscape": {"patches": self.patches, "topology": self.choice(["complete", "line", "ring"])},
            "dispersal": {"rate": self.by_species(1e-4, 0.1)},
            "initial": [start[::-1] if x % 2 else start for x, start in enumerate(starts)],
        }

    def chain(self) -> Section:
        return {"kind": "food-chain", "levels": self.species, "ea": self.spread(0.1, 10), "ma": self.spread(0.1, 10),
                **self.some(g=self.spread(0.5, 3), r=self.spread(1e-4, 0.05), D=self.spread(0.3, 3),
                            epsilon=self.spread(0.2, 1))}

    def matrix_web(self) -> Section:
        S, feeding = self.species, self.feeding_pairs()
        a = [[-self.spread(0.5, 2) if i == j else 0 for j in range(S)] for i in range(S)]
        for j, i in itertools.combinations(range(S), 2):
            if (j, i) in feeding:
                a[j][i] = -self.spread(0.05, 1)
                a[i][j] = short(-a[j][i] * self.uniform(0.1, 1))
            elif self.chance(0.5):
                a[j][i], a[i][j] = -self.spread(0.02, 0.4), self.choice([0, -self.spread(0.02, 0.4)])
        return {"kind": "food-web", "interactions": a, **self.growth_and_pace()}

    def linked_web(self) -> Section:
        given = self.some(strength=self.spread(0.05, 0.8), epsilon=self.spread(0.2, 0.9)) | self.growth_and_pace()
        budget = {"strength": "metabolic", "mass": self.by_species(1e-6, 1e3), "biomass": self.by_species(0.1, 10),
                  **self.some(self_regulation=self.by_species(0.3, 30))}
        return {"kind": "food-web", "links": self.links(), **(budget if self.chance(0.3) else given)}

    def links(self) -> list[list[str]]:
        pairs = self.feeding_pairs()
        if self.chance(0.15):
            pairs.append((self.species - 1, self.species - 1))
        if self.chance(0.15) and pairs[-1][0] > 0:
            resource, consumer = pairs[-1]
            pairs += [(consumer, resource)] * (resource != consumer)
        self.shuffle(pairs)
        return [["ABCDE"[j], "ABCDE"[i]] for j, i in pairs]

    def feeding_pairs(self) -> list[tuple[int, int]]:
        """Resources and consumers of a connected web, with omnivores."""
        backbone = {(self.randrange(i), i) for i in range(1, self.species)}
        return [(j, i) for j, i in itertools.combinations(range(self.species), 2)
                if (j, i) in backbone or self.chance(0.3)]

    def growth_and_pace(self) -> Section:
        growth: list[Section] = [{}, {"growth": self.by_species(0.5, 2)}, {"biomass": self.by_species(0.2, 3)}]
        return {**self.choice(growth), **self.some(pace=self.by_species(0.01, 100))}

    def landscape(self) -> Section:
        P = self.patches
        land: Section = {"patches": P}
        if P > 1:
            land["topology"] = self.choice(["complete", "line", "ring", "links"])
        if land.get("topology") == "links":
            pairs = [list(pair) for pair in itertools.combinations(range(1, P + 1), 2)]
            land["links"] = self.sample(pairs, self.randint(1, len(pairs)))
        gamma, omega = ([self.spread(0.5, 2) for _ in range(P)] for _ in range(2))
        land |= self.some(gamma=gamma, omega=omega)
        return land | self.geography(land) if P > 1 and self.chance(0.7) else land

    def geography(self, land: Section) -> Section:
        """Distances are about 1 to 10."""
        P = self.patches
        points = [(short(self.uniform(0, 6)), short(self.uniform(0, 6))) for _ in range(P)]
        places: list[Section] = [
            {},
            {"patches": [{"x": x, "y": y} for x, y in points]},
            {"patches": [{"lat": round(60 + x / 100, 4), "lon": round(y / 50 - 0.05, 4)} for x, y in points]},
            {"distances": [[round(abs(a[0] - b[0]) + abs(a[1] - b[1]), 6) for b in points] for a in points]}]
        keys = self.choice(places) | self.some(area=[self.spread(0.1, 10) for _ in range(P)])
        if "links" in land and self.chance(0.7):
            keys["links"] = [[*self.sample(pair, 2), self.spread(0.1, 3), self.spread(1, 4)] for pair in land["links"]]
        return keys | ({} if land["topology"] == "complete" else self.some(directed=True))

    def kernel(self) -> Section:
        kinds: list[Section] = [{}, {"kind": "gaussian"}, {"kind": "power", **self.some(exponent=self.spread(1, 4))}]
        return {**self.choice(kinds), "scale": self.by_species(1, 10), **self.some(cutoff=self.by_species(2, 9))}

    def dispersal(self, land: Section) -> Section:
        # Fast movement with losses on the way, or downstream, leaves nobody.
        lossy = self.chance(0.4)
        low, high = (1e-3, 1) if lossy or "directed" in land else (1e-5, 1e5)
        rate = self.choice([self.spread(low, high), self.by_species(low, high), self.for_some_species(low, high)])
        dispersal = {"rate": rate, **self.some(kernel=self.kernel(), split=False)}
        if lossy:
            dispersal["mortality"] = self.for_some_species(1e-3, 0.3)
        if "directed" in land:
            dispersal |= self.some(upstream=self.for_some_species(0.01, 1))
        elif all(len(link) == 2 for link in land.get("links", [])):
            dispersal |= self.some(reach=self.reach())
        if self.chance(0.35):
            components = self.sample(["self", "prey", "predator"], self.randint(1, 3))
            weighting: list[Section] = [{}, {"passive": True}, {"weights": "demographic"}]
            dispersal["dependence"] = {**{name: self.spread(0.01, 100) for name in components},
                                       **self.choice(weighting)}
        return dispersal

    def initial(self) -> Any:
        by_patch = [self.by_species(0.01, 10) for _ in range(self.patches)]
        return self.choice([self.spread(0.01, 10), self.by_species(0.01, 10), by_patch])

    def noise_entry(self) -> Section:
        entry = {"species": self.selection(self.species), "patch": self.selection(self.patches),
                 **self.some(sigma=self.spread(1e-4, 0.1), z=self.choice([0, 0.5, 1, short(self.random())]))}
        if self.chance(0.35):
            # Below -1/(n - 1), n populations cannot all have one correlation.
            entry["correlation"] = self.choice([1, short(self.random()), short(-self.random() / MAX_POPULATIONS)])
        elif self.chance(0.4):
            entry["correlation"] = {"scale": self.spread(0.5, 20), **self.some(species=short(self.uniform(-0.1, 1)))}
        if self.chance(0.5):
            entry |= {"timescale": self.spread(1e-3, 1e3), **self.some(hold="variance")}
        return entry

    def selection(self, count: int) -> Any:
        several = sorted(self.sample(range(1, count + 1), self.randint(1, count)))
        return self.choice(["all", self.randint(1, count), several])

    def reach(self) -> list[int]:
        return [self.randint(1, 2) for _ in range(self.species)]

    def by_species(self, low: float, high: float) -> list[float]:
        return [self.spread(low, high) for _ in range(self.species)]

    def for_some_species(self, low: float, high: float) -> list[float]:
        """Zero for the others."""
        sure = self.randrange(self.species)
        return [value if i == sure or self.chance(0.5) else 0 for i, value in enumerate(self.by_species(low, high))]

    def some(self, **keys: Any) -> Section:
        """Leaves half of the keys to their defaults."""
        return {key: value for key, value in keys.items() if self.chance(0.5)}

    def spread(self, low: float, high: float) -> float:
        """Uniform on a logarithmic scale."""
        return short(math.exp(self.uniform(math.log(low), math.log(high))))

    def chance(self, probability: float) -> bool:
        return self.random() < probability


def applies(output: str, study: Section) -> bool:
    """Partition divides by variances, so the noise must be sure to arrive."""
    is_jacobian = study["model"]["kind"] == "jacobian"
    if "extinctions" in study and output not in OF_SURVIVORS:
        return False
    if output == "fluxes":
        # Where feeding is linear, the oracle keeps only the net effects of a cannibal or a mutual pair.
        pairs = {tuple(link) for link in study["model"].get("links", [])}
        return not is_jacobian and ("handling" in study.get("feeding", {}) or all(p[::-1] not in pairs for p in pairs))
    if output == "partition":
        land, moves = study.get("landscape", {}), study.get("dispersal", {})
        return bool(moves) and not {"links", "directed"} & set(land) and "cutoff" not in moves.get("kernel", {})
    if output in ("patch_loss", "pair_synchrony", "distance_synchrony"):
        return "pair_synchrony" in study
    return output not in ("m1", "persistence") or not is_jacobian


def short(value: float) -> float:
    return float(f"{value:.3g}")
