"""Tables to and from the real command and platform."""

import json
import os
import subprocess

import numpy as np
import pandas as pd
import pytest

import trophic
from studies import assert_identical, bits, chain, rates

AWKWARD = ["NA", "007", "1e5", "nan", "true", 'a "b", c', "two\nlines", "=1+1", "Æsche 鱒 🐟", " padded ", "a\u2028b"]


def test_doubles_and_labels_come_back_as_they_went(where):
    edges = [5e-324, 2.2250738585072014e-308, 0.1 + 0.2, np.nextafter(1, 2), 1e23, -0.0, -1.7976931348623157e308]
    doubles = np.concatenate([edges, np.random.default_rng(1).normal(size=500)])
    params = pd.DataFrame({"x": doubles, "site": np.resize(AWKWARD, len(doubles))})
    study = {"model": {"kind": "jacobian", "matrix": [[-1, 0], ["$x", -1]]}, "outputs": ["jacobian"]}

    results = trophic.run(study, params, **where)

    assert bits(results["x"]) == bits(doubles)
    assert results["site"].tolist() == params["site"].tolist()
    assert bits(results["jacobian_s2_p1_s1_p1"][len(edges):]) == bits(doubles[len(edges):])


def test_the_table_is_that_of_the_commands_csv(tmp_path):
    study = tmp_path / "study.yaml"
    study.write_text(json.dumps(chain(sweep=rates(40))))
    subprocess.run([os.environ["TROPHIC_COMMAND"], "run", study, "--out", tmp_path / "out.csv"], check=True)
    expected = pd.read_csv(tmp_path / "out.csv", float_precision="round_trip", dtype={"message": str, "error": float})

    assert_identical(trophic.run(study, threads=1), expected)


@pytest.mark.parametrize(
    "layout, rows, column",
    [
        ({}, 12, "cv_total"),
        ({"long": True, "columns": "synchrony"}, 24, "value"),
        ({"pooled": True, "columns": ["cv_total", "synchrony"]}, 6, "cv_total_mean"),
    ],
)
def test_a_server_gives_the_local_table(server, layout, rows, column):
    study = chain(noise=[{"species": "$hit", "patch": 1}], sweep={"hit": [1, 2]}, replicates=2)
    params = {"d": [0.1, 1, 10], "site": ["NA", "007", "NA"]}

    local = trophic.run(study, params, **layout)

    assert len(local) == rows and local[column].notna().all()
    assert local["d"].is_monotonic_increasing
    assert_identical(trophic.run(study, params, server=server, **layout), local)


def test_a_dict_may_hold_numpys_values_and_keeps_its_doubles(where):
    doubles = np.array([1e-5, 0.1 + 0.2, 1 / 3, 2e16 / 3e15])
    model = {"kind": "food-chain", "levels": np.int64(2), "ea": np.float32(2), "ma": np.array(1.0)}
    dispersal = {"rate": {np.int64(2): "$d"}, "split": np.True_}

    results = trophic.run(chain(model=model, dispersal=dispersal, sweep={"d": doubles}), **where)

    assert bits(results["d"]) == bits(doubles)
    assert set(results["status"]) == {"ok"}


def test_pandas_own_types_are_numbers_or_text():
    params = pd.DataFrame(
        {
            "d": pd.array([0.5, 2], dtype="Float64"),
            "n": pd.array([2, 3], dtype="Int8"),
            "split": [True, False],
            "site": pd.Categorical(["b", "a"], categories=["unused", "a", "b"]),
            "note": pd.array(["x", None], dtype="string"),
            "blank": None,
        },
        index=[7, 3],
    )

    results = trophic.run(chain(landscape={"patches": "$n"}, dispersal={"rate": "$d", "split": "$split"}), params)

    rows = results[list(params)].fillna("-").values.tolist()
    assert rows == [[0.5, 2, "true", "b", "x", "-"], [2, 3, "false", "a", "-", "-"]]
    assert results["cv_population_s1_p3"].isna().tolist() == [True, False]


def test_species_names_stay_text(where):
    names = ["NA", "007", "1e5", 'Pike, "old"', "Æsche 鱒 🐟"]
    study = {"model": {"kind": "food-web", "links": [[names[0], name] for name in names[1:]]}, "outputs": ["biomass"]}

    assert trophic.run(study, long=True, **where)["species"].tolist() == names


def test_parameters_of_several_frames_keep_their_order(where):
    rows = 60_000
    labels = {f"label{i}": np.resize(["a", "b", "c"], rows) for i in range(19)}
    params = pd.DataFrame({"d": np.linspace(0.1, 1, rows), **labels}).sort_values("label0")

    results = trophic.run(chain(outputs=["cv.total"]), params, **where)

    assert_identical(results[list(params)], params.reset_index(drop=True))


def test_batches_add_up_to_the_table(where):
    study = chain(sweep=rates(120_000))

    parts = list(trophic.batches(study, **where))

    assert len(parts) > 1
    assert_identical(pd.concat(parts).sort_values("scenario", ignore_index=True), trophic.run(study, **where))


def test_one_warning_counts_the_scenarios_that_need_a_look(where, capsys):
    study = {"model": {"kind": "jacobian", "matrix": [["$j"]]}, "noise": [{"species": 1, "sigma": "$sigma"}]}

    with pytest.warns(trophic.TrophicWarning) as caught:
        results = trophic.run(study, {"j": [-1, 1, 2, -1], "sigma": [0.01, 0.01, 0.01, 5]}, progress=True, **where)

    assert results["status"].tolist() == ["ok", "unstable", "unstable", "ok"]
    (warning,) = caught
    assert "Of 4 scenarios: 2 unstable, 1 with noise too large" in str(warning.message)
    assert warning.filename == __file__
    shown = capsys.readouterr()
    assert shown.out == "" and shown.err.endswith("\r4 of 4 scenarios (100%)\n")
