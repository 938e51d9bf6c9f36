"""Reads a study's results with the standard library: python3 examples/read-study.py FOLDER"""

import csv
import sys
from pathlib import Path


def read(name):
    """A table's rows. With pandas this is read_csv."""
    path = Path(sys.argv[1], name)
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines(True))) if path.exists() else []


# One row for each cell and metric. The columns before `metric` are the varied keys.
means = read("summary.csv")
keys = list(means[0])[: list(means[0]).index("metric")]
for row in means:
    if row["metric"] == "utility":
        print(*(row[key] for key in keys), *(f"{float(row[end]):.4f}" for end in ("value", "lower", "upper")))

# The paired differences that are clear after Holm's correction.
for row in read("comparisons.csv"):
    if row["verdict"] in ("higher", "lower"):
        print(*(row[key] for key in keys), "minus", row["baseline"], row["metric"], f"{float(row['difference']):+.4f}")
