"""From a detector of one's own to a ranked table and a figure for a paper.

    python paper.py [RECORDS] [FOLDER]

RECORDS is a benchmark's folder, or a pattern of its files. Without it, ten records are made up. FOLDER gets
ranking.tex, ranking.csv, figure.pdf and the study. It needs the package outpost, Matplotlib and Jinja2.
"""

import sys
from pathlib import Path

import numpy as np


def train(readings):
    """The detector learns how far a reading usually is from the one before. Outpost finds it in this very file."""
    return np.nanstd(np.diff(readings, axis=0), axis=0) + 1e-9


def score(readings, trained):
    return np.abs(np.diff(readings, axis=0, prepend=np.nan)) / trained


def made_up(folder):
    """Noisy waves with a few bursts, in the layout of TSB-AD."""
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(10):
        random = np.random.default_rng(number)
        labels = np.zeros(1200)
        for start in random.integers(400, 1180, 4):
            labels[start : start + random.integers(1, 15)] = 1
        values = np.sin(np.arange(1200) / (4 + number)) + random.normal(0, 0.1 + 0.6 * labels)
        name = f"{number:03}_Made_id_{number}_Wave_tr_400_1st_{labels.argmax()}.csv"
        np.savetxt(folder / name, np.c_[values, labels], ["%.4f", "%d"], ",", header="Data,Label", comments="")
    return folder


def main(records, folder):
    import matplotlib.pyplot as plt

    import outpost

    detectors = {"mine": {"type": "python", "file": __file__}, "auto": "auto", "hampel": "hampel", "none": "none"}
    study = outpost.study(
        {
            "records": records or made_up(folder / "records"),
            "vary": {"detector": detectors},
            "baseline": "mine",
            "metrics": ["vus_pr", "range_f1", "event_f1"],
        },
        out=folder / "study",
        overwrite=True,
    )
    tests = study.comparisons.query("metric == 'vus_pr'")[["detector", "p_holm"]]
    ranking = study.ranking.merge(tests, how="left").drop(columns=["failures", "seconds"])
    print(ranking.to_string(index=False))
    ranking.to_csv(folder / "ranking.csv", index=False)
    ranking.columns = ["Detector", "Mean rank", "VUS-PR", "Range F1", "Event F1", "$p$ against mine"]
    ranking.to_latex(folder / "ranking.tex", index=False, float_format="%.3f", na_rep="--")

    figure, axes = plt.subplots(figsize=(4.5, 2.2), layout="constrained")
    for place, name in enumerate(ranking["Detector"]):
        values = study.results.set_index("detector").loc[[name], "vus_pr"]
        axes.plot(values, np.full(len(values), place), "o", color="C0", alpha=0.4, markersize=4)
        axes.plot(values.mean(), place, "|", color="black", markersize=14)
    axes.set_yticks(range(len(ranking)), ranking["Detector"])
    axes.set(xlabel="VUS-PR on each record, and its mean", xlim=(0, 1), ylim=(len(ranking) - 0.5, -0.5))
    figure.savefig(folder / "figure.pdf")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else None, Path(sys.argv[2] if len(sys.argv) > 2 else "results/paper"))
