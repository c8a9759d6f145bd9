"""A study's results, in the form of the product's JSON Lines."""
from pathlib import Path
from typing import Any, Callable, Iterator

import fluctuations
import responses
from equilibrium import Infeasible
from patch_loss import patch_loss
from study import Section, scenarios, values
from system import System

# Rounding moves an eigenvalue of exactly 0 to either side.
MAX_ZERO_RESILIENCE = 1e-40


def results(path: Path) -> Iterator[Section]:
    for number, (point, study) in enumerate(scenarios(path), 1):
        yield {"scenario": number, "params": point, **solve(study, path.parent)}


def solve(study: Section, folder: Path) -> Section:
    try:
        s = System(study, folder)
    except Infeasible:
        return {"status": "infeasible"}
    if s.resilience <= MAX_ZERO_RESILIENCE:
        return {"status": "unstable"}
    outputs: dict[str, Callable[[], Any]] = dict(
        biomass=lambda: s.B,
        jacobian=lambda: s.J.tolist(),
        resilience=lambda: s.resilience,
        net_effects=lambda: s.net_effects.tolist(),
        reactivity=lambda: responses.reactivity(s),
        persistence=lambda: responses.persistence(s),
        keystoneness=lambda: responses.keystoneness(s),
        fluxes=lambda: responses.fluxes(s),
        m1=lambda: responses.m1(s),
        pulse=lambda: responses.pulse(s, study["pulse"]),
        covariance=lambda: s.covariance.tolist(),
        correlation=lambda: [[fluctuations.correlation(s.covariance, p, q) for q in s.everyone] for p in s.everyone],
        cv=lambda: fluctuations.cv(s),
        synchrony=lambda: fluctuations.synchrony(s, s.covariance),
        variability=lambda: fluctuations.variability(s),
        partition=lambda: fluctuations.partition(s),
        blame=lambda: fluctuations.blame(s),
        spectrum=lambda: fluctuations.spectrum(s, values(study["spectrum"]["frequencies"])),
        pair_synchrony=lambda: fluctuations.pair_synchrony(s, study["pair_synchrony"]["pairs"]),
        distance_synchrony=lambda: fluctuations.distance_synchrony(s, values(study["distance_synchrony"]["bins"])),
        patch_loss=lambda: patch_loss(study, folder, s),
    )
    return {"status": "ok", **{name: plain(outputs[name]()) for name in study["outputs"]}}


def plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {k: plain(v) for k, v in value.items()}
    if isinstance(value, list):
        return [plain(v) for v in value]
    return value if value is None or isinstance(value, (int, str)) else float(value)
