"""Writes made-up readings for timing `detect`: train.csv, and data.csv with spikes and offsets.

Usage: readings.py FOLDER SENSORS TIMES FAULTY_SHARE
"""

import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

PER_DAY = 96
FACTORS = 3


def persistent(random: np.random.Generator, times: int, count: int, correlation: float) -> NDArray[np.float64]:
    """Independent AR(1) series of variance 1, one in each column."""
    series = random.normal(size=(times, count))
    series[1:] *= np.sqrt(1 - correlation**2)
    for time in range(1, times):
        series[time] += correlation * series[time - 1]
    return series


def write(file: Path, start: int, values: NDArray[np.float64]) -> None:
    """Writes a row for each quarter of an hour."""
    steps = np.arange(start, start + len(values))
    dates = np.datetime64("2015-01-01T00:00:00") + steps * np.timedelta64(15, "m")
    with file.open("w") as out:
        print("time", *(f"s{i + 1}" for i in range(values.shape[1])), sep=",", file=out)
        for date, row in zip(dates, values.round(3).tolist(), strict=True):
            print(date, *row, sep=",", file=out)


def main(folder: Path, sensors: int, times: int, share: float) -> None:
    """The sensors share a daily cycle and some weather. Training is a fifth as long as the data."""
    random = np.random.default_rng(1)
    training = times // 5
    total = training + times
    day = np.sin(2 * np.pi * np.arange(total) / PER_DAY)[:, np.newaxis]
    loadings = random.uniform(0.5, 1.5, (FACTORS, sensors))
    values = 15 + 2 * day + persistent(random, total, FACTORS, 0.995) @ loadings
    values += 0.3 * persistent(random, total, sensors, 0.9)
    lengths = np.array([1] * 8 + [20, 200])
    for _ in range(int(share * sensors * times / lengths.mean())):
        start = random.integers(training, total)
        size = random.choice([-1, 1]) * random.uniform(3, 6)
        values[start : start + random.choice(lengths), random.integers(sensors)] += size
    folder.mkdir(parents=True, exist_ok=True)
    write(folder / "train.csv", 0, values[:training])
    write(folder / "data.csv", training, values[training:])


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]), float(sys.argv[4]))
