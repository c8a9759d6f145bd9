"""One scenario's labelled fields."""

import numpy as np
import pandas as pd
import pytest

import trophic
from studies import chain, rates

PONDS = {
    "model": {"kind": "food-web", "links": [["NA", "007"]]},
    "landscape": {"patches": ["Mill", "Fen", "Heath"], "topology": "line"},
    "dispersal": {"rate": {"007": "$d"}},
    "noise": [{"species": "NA", "patch": "Mill"}],
    "pulse": {"species": "NA", "patch": "Fen", "factor": 0.5, "duration": 8, "points": 5},
    "spectrum": {"frequencies": [0.1, 1]},
    "distance_synchrony": {"bins": [0, 1, 2]},
    "outputs": ["jacobian", "cv", "pulse", "spectrum", "pair_synchrony", "distance_synchrony", "blame", "decay"],
}


def test_fields_are_labelled(where):
    fields = trophic.scenario(PONDS, 2, params={"d": [0.1, 0.3]}, **where)

    assert (fields["scenario"], fields["params"], fields["status"]) == (2, {"d": 0.3}, "ok")
    assert isinstance(fields["cv.total"], float)
    assert fields["cv.species"].index.tolist() == ["NA", "007"]
    jacobian = fields["jacobian"]
    assert jacobian.loc[("Fen", "NA"), ("Fen", "007")] < 0 < jacobian.loc[("Fen", "007"), ("Fen", "NA")]
    assert jacobian.loc[("Fen", "007"), ("Mill", "007")] == pytest.approx(0.3)
    assert jacobian.loc[("Heath", "007"), ("Mill", "007")] == 0
    pulse = fields["pulse.relative_biomass"]
    assert pulse.index.tolist() == [0, 2, 4, 6, 8] and pulse.loc[0, ("Fen", "NA")] == 0.5
    assert fields["spectrum.total"].index.tolist() == [0.1, 1]
    assert fields["distance_synchrony.mean"].index.tolist() == [1, 2]
    assert fields["decay.by_distance.mean"].index.tolist() == [0, 1, 2]
    assert fields["blame.total_by_patch"].to_dict() == pytest.approx({"Mill": 1, "Fen": 0, "Heath": 0})
    # The study did not ask for correlations.
    correlation = fields["correlation"].loc[("Mill", "007"), ("Heath", "007")]
    assert fields["pair_synchrony"].loc["Mill – Heath", "007"] == pytest.approx(correlation)
    assert all(isinstance(value, (float, pd.Series, pd.DataFrame)) for name, value in fields.items() if "." in name)


def test_one_patch_has_only_species_and_what_is_missing_is_nan():
    study = {"model": {"kind": "jacobian", "matrix": [[-1, 0.5], [0, -2]]}, "noise": [{"species": 1}]}

    fields = trophic.scenario({**study, "outputs": ["jacobian", "correlation"]})

    assert fields["jacobian"].loc["Species 1", "Species 2"] == 0.5
    assert np.isnan(fields["correlation"].loc["Species 1", "Species 2"])


def test_a_server_runs_only_as_far_as_the_scenario(server, endless):
    assert trophic.scenario(endless, server=server)["params"] == {"d": 0.01}
    assert trophic.sweeps(server, search=endless["name"])["state"].tolist() == ["cancelled"]


def test_a_number_beyond_the_last_is_refused(where):
    with pytest.raises(trophic.TrophicError, match="1 to 2"):
        trophic.scenario(chain(sweep=rates(2)), 3, **where)
