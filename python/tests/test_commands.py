"""The installed wheel, against the command line of the checkout."""

import gc
import importlib
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
import pytest

import outpost

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
RECORDS = EXAMPLES / "records"

pytestmark = pytest.mark.filterwarnings("ignore::outpost.OutpostWarning")


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def command(*words):
    line = ["java", "-jar", ROOT / "cli/target/outpost.jar", *words, "--json", "--out", "cli", "--overwrite"]
    return json.loads(subprocess.run(line, capture_output=True, check=True).stdout)


def timed(file):
    return pd.read_csv(file, index_col=0, parse_dates=True, float_precision="round_trip")


def test_it_is_the_wheel_that_is_tested():
    assert ROOT / "python/src" not in Path(outpost.__file__).parents


def test_detect_gives_the_figures_of_the_command_line():
    train, data = EXAMPLES / "readings-clean.csv", EXAMPLES / "readings-new.csv"
    frame = timed(data).rename_axis(None)
    found = outpost.detect(frame, train=timed(train), labels="anom_*")
    assert found.json["metrics"] == command("detect", "--data", data, "--train", train, "--labels", "anom_*")["metrics"]
    assert found.metrics.loc["mcc", "value"] > 0.5
    assert (found.flags["time"] == frame.index).all()
    assert found.flags.drop(columns="time").sum().sum() == found.json["flagged"]
    assert 'srcdoc="&lt;!DOCTYPE html&gt;' in found._repr_html_()


def test_design_and_predict_take_a_history_in_memory():
    air, weeks = RECORDS / "air.yaml", RECORDS / "next-weeks.csv"
    frames = {"model.stations": pd.read_csv(RECORDS / "stations.csv"), "model.history": timed(RECORDS / "history.csv")}
    kept = outpost.design(air, set={**frames, "optimiser": "greedy"})
    expected = command("design", air, "--set", "optimiser=greedy")
    assert kept.json["metrics"] == expected["metrics"]
    assert list(kept.sites["id"]) == [site["id"] for site in expected["sites"]]

    estimates = outpost.predict(air, timed(weeks), set=frames).estimates
    command("predict", air, "--data", weeks)
    np.testing.assert_array_equal(estimates["estimate"], timed("cli/estimates.csv")["estimate"])


def test_geodataframes_go_in_and_come_out():
    lake = geopandas.read_file(EXAMPLES / "lake.geojson").to_crs(3857)
    keys = {"model.region": lake, "optimiser": "greedy", "draws": np.int64(200)}
    found = outpost.design(EXAMPLES / "lake.yaml", set=keys)
    assert found.sites.to_crs(lake.crs).within(lake.union_all()).all()
    again = outpost.evaluate(EXAMPLES / "lake.yaml", found.sites[["id", "geometry"]].to_crs(4326), set=keys)
    assert again.metrics.loc["rmse", "value"] == pytest.approx(found.metrics.loc["rmse", "value"], rel=1e-6)


def test_names_stay_as_they_are():
    names = ["=1+1", "007", "Mühle; $(x)", "NA"]
    frame = pd.DataFrame(np.random.default_rng(1).normal(size=(300, 4)), columns=names)
    frame.index = pd.date_range("2024-03-25", periods=300, freq="h", tz="Europe/Berlin")
    frame.iloc[[50, 100, 150, 200], :] += 99 * np.eye(4)
    found = outpost.detect(frame)
    assert list(found.flags.columns) == ["time", *names]
    assert set(found.episodes["sensor"]) == set(names)
    assert (found.flags["time"] == frame.index).all()


def test_refusals_and_warnings_have_our_words():
    frame = timed(EXAMPLES / "readings-clean.csv")
    with pytest.raises(outpost.InputError, match="unknown detector 'hampl'.*hampel"):
        outpost.detect(frame, {"detector": "hampl"})
    with pytest.raises(outpost.InputError, match="--no-such"):
        outpost.detect(frame, no_such=1)
    with pytest.warns(outpost.OutpostWarning, match="learns from these same readings"):
        found = outpost.detect(frame)
    with pytest.raises(AttributeError, match="no table 'sites'.*flags"):
        _ = found.sites


def test_a_result_lasts_where_it_is_told_to():
    frame = timed(EXAMPLES / "readings-clean.csv")
    passing = outpost.detect(frame)
    folder, saved = passing.folder, passing.save("saved")
    del passing
    gc.collect()
    assert not folder.exists()
    kept = outpost.detect(frame, out="kept")
    assert outpost.report(saved).flags.equals(kept.flags)
    with pytest.raises(outpost.InputError, match="already holds"):
        outpost.detect(frame, out="kept")


def test_the_commands_that_describe():
    assert outpost.plugins("vus_pr")[0]["kind"] == "measure"
    assert "sensors" in outpost.schema()["properties"]
    outpost.init("region")
    assert outpost.check(next(Path().glob("*.yaml"))).json["sensors"] > 0
    assert outpost.check(data=timed(EXAMPLES / "readings-new.csv")).json["data"]["step"] == 3600


def test_an_interrupt_stops_java():
    code = f"import outpost; outpost.design({str(EXAMPLES / 'spatial.yaml')!r}, set={{'draws': 10**8}})"
    with subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE, text=True) as python:
        children = Path(f"/proc/{python.pid}/task/{python.pid}/children")
        while not (java := [pid for pid in children.read_text().split() if is_java(pid)]):
            assert python.poll() is None
            time.sleep(0.05)
        python.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in python.communicate(timeout=60)[1]
    with pytest.raises(ProcessLookupError):
        os.kill(int(java[0]), 0)


def is_java(pid):
    try:
        return Path(f"/proc/{pid}/comm").read_text() == "java\n"
    except FileNotFoundError:
        return False


def test_the_example_makes_a_table_and_a_figure():
    subprocess.run([sys.executable, EXAMPLES / "paper.py"], check=True, env={**os.environ, "MPLBACKEND": "agg"})
    ranking = pd.read_csv("results/paper/ranking.csv", index_col="detector")
    assert ranking.index[-1] == "none"
    assert ranking.loc["mine", "vus_pr"] > 2 * ranking.loc["none", "vus_pr"]
    assert ranking.loc["none", "p_holm"] < 0.05
    assert "mine & " in Path("results/paper/ranking.tex").read_text()
    assert Path("results/paper/figure.pdf").read_bytes().startswith(b"%PDF")


def test_the_manual_runs():
    Path("examples").symlink_to(EXAMPLES)
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL):
        exec(block, names)
    assert len(names["chosen"].sites) == 5


@pytest.mark.parametrize("name, settings", [("lof.LOF", {"n_neighbors": 30}), ("iforest.IForest", {"random_state": 0})])
@pytest.mark.parametrize("channels", [1, 3])
def test_a_class_of_pyod_scores_as_on_windows_made_by_hand(name, settings, channels):
    x = np.random.default_rng(channels).normal(size=(200, channels))
    rows = np.array([x[start : start + 6].T.ravel() for start in range(195)])
    axis = int(channels > 1)
    rows = (rows - rows.mean(axis, keepdims=True)) / rows.std(axis, ddof=axis, keepdims=True)
    module, kind = name.split(".")
    scores = getattr(importlib.import_module("pyod.models." + module), kind)(**settings).fit(rows).decision_scores_
    detector = {"type": "python", "class": "pyod.models." + name, "settings": settings, "rows": "time", "window": 6}
    detector |= {"fit_on": "data", "scale": ["columns", "rows"][axis]}
    found = outpost.detect(pd.DataFrame(x).add_prefix("s"), {"detector": detector})
    np.testing.assert_allclose(found.scores["s0"], np.pad(scores, (3, 2), "edge"), atol=1e-6)
