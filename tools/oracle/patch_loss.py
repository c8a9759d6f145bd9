"""The output that solves the scenario again without each patch."""
from pathlib import Path

from equilibrium import Infeasible
from fluctuations import group_cv, total
from study import Section
from system import System


def patch_loss(study: Section, folder: Path, whole: System) -> Section:
    everyone = whole.everyone
    rests = [stable_rest(study, folder, x) for x in range(whole.patches)]
    return dict(cv=[group_cv(rest, everyone) / group_cv(whole, everyone) if rest else None for rest in rests],
                biomass=[total(rest, everyone) / total(whole, everyone) if rest else None for rest in rests])


def stable_rest(study: Section, folder: Path, lost: int) -> System | None:
    try:
        rest = System(study, folder, without=lost)
    except Infeasible:
        return None
    return rest if rest.resilience > 0 else None
