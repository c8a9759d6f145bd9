"""Data files, and the errors in studies and parameters."""

import pickle

import numpy as np
import pandas as pd
import pytest

import trophic
from servers import reply
from studies import assert_identical, chain

LINKS = 'données/my "links" 100%.csv'


@pytest.fixture
def pond(tmp_path):
    (tmp_path / "données").mkdir()
    (tmp_path / LINKS).write_text("resource,consumer\nAlgae,Æsche\nÆsche,Æsche\n", encoding="utf-8")
    (tmp_path / "nodes.csv").write_text("node,biomass\nAlgae,8\nÆsche,2\n", encoding="utf-8")
    study = tmp_path / "-étang.yaml"
    text = f"model:\n  kind: food-web\n  links: {LINKS} # who eats whom\n  nodes: 'nodes.csv'\noutputs: [biomass]\n"
    study.write_text(text, encoding="utf-8")
    return study


def test_data_files_are_found_from_the_studys_folder(pond, server, caplog):
    local = trophic.run(pond)
    notes = caplog.messages
    caplog.clear()
    remote = trophic.run(pond, server=server)

    assert local.filter(like="biomass").values.tolist() == [pytest.approx([8, 2])]
    assert_identical(remote, local)
    assert "Æsche" in " ".join(notes) and caplog.messages == notes


def test_the_parameters_may_name_data_files(tmp_path, where, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_text("-1,0\n0,-3\n")
    (tmp_path / "b.csv").write_text("-5,0\n0,-2\n")
    study = {"model": {"kind": "jacobian", "matrix": "$file"}, "outputs": ["resilience"]}

    assert trophic.run(study, {"file": ["a.csv", "b.csv"]}, **where)["resilience"].tolist() == [1, 2]


def test_paths_start_from_the_working_directory(pond, where, monkeypatch):
    monkeypatch.chdir(pond.parent)

    assert trophic.check({"model": {"kind": "food-web", "links": LINKS}}, **where)["species"] == ["Algae", "Æsche"]
    assert trophic.check(pond.name, **where)["scenarios"] == 1


def test_a_missing_data_file_is_the_studys_error(pond, where):
    (pond.parent / "nodes.csv").unlink()

    with pytest.raises(trophic.StudyError, match="nodes.csv") as caught:
        trophic.run(pond, **where)

    assert (caught.value.line, caught.value.key) == (4, "model.nodes")


@pytest.mark.parametrize("wanted", ["private.csv", "des.csv", "nodes", "données/../private.csv"])
def test_a_server_gets_no_file_that_the_study_does_not_name(pond, serve, wanted):
    (pond.parent / wanted).write_text("private words")
    mock = serve(lambda _: reply(400, {"detail": "no such file", "file": "study", "missingFile": wanted}))

    with pytest.raises(trophic.StudyError, match="no such file"):
        trophic.check(pond, server=mock.url)

    assert len(mock.requests) == 1


def test_an_error_has_the_studys_line_and_key(tmp_path, where):
    study = tmp_path / "typo.yaml"
    study.write_text("model: {kind: food-chain, levels: 2, ea: 2, ma: 1}\nlandscape:\n  patchs: 2\n")

    with pytest.raises(trophic.StudyError, match="typo.yaml:3: ") as caught:
        trophic.check(study, **where)

    error = pickle.loads(pickle.dumps(caught.value))
    assert error.file.endswith("typo.yaml") and (error.line, error.key) == (3, "landscape.patchs")
    assert "patches" in error.suggestion and error.problem in str(error)


@pytest.mark.parametrize("bad, dtype", [(pd.NA, object), (-1, "Int64")])
def test_an_error_has_the_row_of_the_parameters(where, bad, dtype):
    with pytest.raises(trophic.StudyError) as caught:
        trophic.run(chain(), {"d": pd.Series([1, 2, bad, 4], dtype=dtype)}, **where)

    assert (caught.value.file, caught.value.line) == ("params", 3)


@pytest.mark.parametrize(
    "study, params, error, message",
    [
        ("absent.yaml", None, FileNotFoundError, "absent.yaml"),
        ("model:\n  kind: food-chain", None, ValueError, "not the text"),
        (["model"], None, TypeError, "path or a dict"),
        (chain(sweep={"d": [1, np.nan]}), None, ValueError, r"study\['sweep'\]\['d'\]\[1\] is nan"),
        (chain(sweep={"d": {1, 2}}), None, TypeError, r"study\['sweep'\]\['d'\] is of type set"),
        (chain(), np.ones((2, 2)), TypeError, "DataFrame"),
        (chain(), pd.DataFrame([[1.0]]), TypeError, "column is called 0"),
        (chain(), {"d": [1, "fast"]}, TypeError, "'d' holds mixed"),
        (chain(), {"d": [1j]}, TypeError, "'d' holds complex"),
        (chain(), {"d": [1, 2**53 + 1]}, ValueError, "row 2: d: 9007199254740993"),
    ],
)
def test_what_cannot_be_sent_is_refused_with_its_place(study, params, error, message):
    with pytest.raises(error, match=message):
        trophic.run(study, params)


def test_parameters_that_are_too_large_are_not_sent(serve):
    mock = serve(lambda _: b"")

    with pytest.raises(trophic.StudyError, match="params: the table is larger than the limit of 96 MiB"):
        trophic.run(chain(), {"d": np.ones(9_500_000)}, server=mock.url)

    assert mock.requests == []


def test_a_study_may_hold_series_and_data_frames():
    rate = pd.Series({"Pike": 0.5, "Roach": 0.25})
    model = {"kind": "food-web", "links": [("Roach", "Pike")], "biomass": pd.Series([4, 1])}
    landscape = {"patches": pd.DataFrame({"name": ["Mill", "Fen"], "x": [0, 1], "y": [0, 0]})}

    fields = trophic.scenario(chain(model=model, landscape=landscape, dispersal={"rate": rate}, outputs=["jacobian"]))

    assert fields["jacobian"].loc[("Mill", "Pike"), ("Fen", "Pike")] == pytest.approx(0.5)
    assert fields["biomass"]["Mill"].to_dict() == pytest.approx({"Roach": 4, "Pike": 1})


def test_a_warning_on_the_study_is_a_warning(server):
    study = {
        "model": {"kind": "food-chain", "levels": 1, "ea": 1, "ma": 1},
        "landscape": {"patches": 3},
        "dispersal": {"rate": 1, "kernel": {"scale": 1}},
    }
    for place in (None, server):
        with pytest.warns(trophic.TrophicWarning, match="^dispersal.kernel: .*equally near"):
            trophic.run(study, server=place)
