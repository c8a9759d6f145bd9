"""The installed package, and its README."""

import re
from importlib import metadata, resources
from pathlib import Path

import matplotlib
import pytest

import trophic

ROOT = Path(__file__).parents[1]


def examples():
    return re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.filterwarnings("ignore::DeprecationWarning:matplotlib")
def test_five_lines_go_from_a_data_frame_to_a_figure(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    example = examples()[0]

    exec(example, {})

    assert len(example.splitlines()) <= 5
    assert (tmp_path / "synchrony.png").read_bytes().startswith(b"\x89PNG")
    curves = [line.get_ydata() for line in matplotlib.pyplot.gca().lines]
    assert [len(curve) for curve in curves] == [101] * 4
    assert min(map(min, curves)) < -0.9 and max(map(max, curves)) > 0.9


def test_the_example_of_one_scenario_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {"trophic": trophic}

    exec(examples()[1], names)

    assert names["fields"]["params"] == {"d": 1}


def test_the_wheel_has_its_version_and_type_hints():
    assert metadata.version("trophic") == trophic.__version__
    assert resources.files("trophic").joinpath("py.typed").is_file()
