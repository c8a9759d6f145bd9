"""Handles to sweeps on the real platform, and stopping them."""

import os
import sys

import pytest

import trophic
from studies import assert_identical, chain, rates


def state_of(study, server):
    return trophic.sweeps(server, search=study["name"])["state"].item()


def test_a_sweep_is_found_again_by_its_id(server, monkeypatch):
    monkeypatch.setenv("TROPHIC_SERVER", server + "/")
    token = os.environ["TROPHIC_TOKEN"]
    monkeypatch.delenv("TROPHIC_TOKEN")
    submitted = trophic.submit(chain(), {"d": [1, 2]}, token=token)

    found = trophic.sweep(submitted.id, server, token=token)

    results = trophic.results(found)
    assert results["d"].tolist() == [1, 2]
    assert_identical(next(trophic.batches(found)), results)
    assert trophic.scenario(found, 2)["cv.total"] == results["cv_total"][1]
    assert trophic.status(found)["statuses"]["ok"] == 2
    assert trophic.cancel(found)["state"] == "done"
    assert repr(found) == f"trophic.sweep('{submitted.id}', server='{server}')"


def test_the_list_has_every_page(server, monkeypatch):
    monkeypatch.setattr("trophic._listing.PAGE", 2)
    study = chain(sweep=rates(2))
    started = [trophic.submit(study, server=server) for _ in range(3)]
    trophic.results(started[0])

    listed = trophic.sweeps(server, search=study["name"])

    assert listed["id"].tolist() == [sweep.id for sweep in reversed(started)]
    assert listed["ok"][2] == 2 and listed["created"][2] <= listed["finished"][2]


def test_a_cancelled_sweep_gives_only_partial_results(server, endless):
    sweep = trophic.submit(endless, server=server)
    next(trophic.batches(sweep))
    assert trophic.status(sweep)["state"] == "running"

    status = trophic.cancel(sweep)

    assert status["state"] == "cancelled"
    with pytest.raises(trophic.TrophicError, match="cancelled.*partial=True"):
        trophic.results(sweep)
    with pytest.raises(trophic.TrophicError, match="cancelled"):
        list(trophic.batches(sweep))
    assert len(trophic.results(sweep, partial=True)) == status["done"] > 0


def test_leaving_the_batches_cancels_the_sweep_that_they_started(server, endless):
    for _ in trophic.batches(endless, server=server):
        break

    assert state_of(endless, server) == "cancelled"


def test_an_interrupt_cancels_the_sweep(server, endless, monkeypatch):
    def interrupt(text):
        monkeypatch.setattr(sys.stderr, "write", len)
        raise KeyboardInterrupt

    monkeypatch.setattr(sys.stderr, "write", interrupt)

    with pytest.raises(KeyboardInterrupt):
        trophic.run(endless, server=server, progress=True)

    assert state_of(endless, server) == "cancelled"


@pytest.mark.parametrize("rows", [1, 1_000_000])
def test_a_wrong_token_is_refused_and_not_shown(server, rows):
    with pytest.raises(trophic.TrophicError, match="TROPHIC_TOKEN") as caught:
        trophic.run(chain(), {"d": range(rows)}, server=server, token="trophic_mistyped")

    assert "mistyped" not in str(caught.value)


def test_an_unknown_sweep_is_refused(server):
    with pytest.raises(trophic.TrophicError, match="no-such-sweep"):
        trophic.sweep("no-such-sweep", server)


def test_arguments_that_would_be_ignored_are_refused(server):
    sweep = trophic.submit(chain(sweep=rates(2)), server=server)

    with pytest.raises(ValueError, match="params= cannot be given with a Sweep"):
        trophic.batches(sweep, {"d": [1]})
    with pytest.raises(ValueError, match="threads= cannot be given with a server"):
        trophic.run(chain(), server=server, threads=2)
    with pytest.raises(ValueError, match="token= needs a server"):
        trophic.run(chain(), token="trophic_unused")
    with pytest.raises(TypeError, match="trophic.sweep"):
        trophic.results(sweep.id)
