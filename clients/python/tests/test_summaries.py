"""Sensitivity and crossings, against closed forms."""

import pytest

import trophic
from studies import assert_identical, chain, rates


def test_sensitivity_of_a_product(server):
    study = {
        "model": {"kind": "food-chain", "levels": 1, "ea": 1, "ma": 1, "g": "$g"},
        "landscape": {"omega": "$omega"},
        "design": {"kind": "sensitivity", "points": 4096},
        "sweep": {"g": {"from": 1, "to": 3}, "omega": {"from": 1, "to": 2}},
        "outputs": ["biomass"],
    }
    # The biomass is g × omega. The parts of its variance:
    g, omega, both = 1.5**2 / 3, 2**2 / 12, 1 / 36

    local = trophic.sensitivity(study)

    indices = local[local["column"] == "biomass_s1_p1"].set_index("variable")
    assert indices.loc["g", "first"] == pytest.approx(g / (g + omega + both), abs=0.01)
    assert indices.loc["omega", "total"] == pytest.approx((omega + both) / (g + omega + both), abs=0.01)
    assert_identical(trophic.sensitivity(trophic.submit(study, server=server)), local)


def test_crossings_of_a_line(server, caplog):
    study = {"model": {"kind": "jacobian", "matrix": [["$j"]]}, "sweep": {"j": [-4, -3, -2, -1]}}
    study["outputs"] = ["resilience"]

    local = trophic.crossings(study, "j", 2.25)

    (row,) = local.to_dict("records")
    assert row == {"column": "resilience", "j": pytest.approx(-2.25), "before": -3, "after": -2, "direction": "down"}
    assert_identical(trophic.crossings(study, "j", 2.25, server=server), local)
    none = trophic.crossings(trophic.submit(study, server=server), "j")
    assert none.empty and none.dtypes.equals(local.dtypes)
    assert "never reach 0" in caplog.text


def test_no_sweep_starts_for_a_table_that_it_cannot_give(server):
    study = chain(sweep=rates(5))

    with pytest.raises(trophic.TrophicError, match="sensitivity"):
        trophic.sensitivity(study, server=server)

    assert trophic.sweeps(server, search=study["name"]).empty
