"""Scores `auto` on labelled records, with its constants chosen without each record's source.

Usage: left_out.py DATA, where DATA has the folders labelled, reviewed and records.
Each variant moves one constant down or up by a fifth. For each source, the variant with the best
mean MCC over the other sources is then scored on that source.
"""

import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import mean
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
AUTO = ROOT / "detectors/src/main/java/org/outpost/detectors/auto"
JARS = [ROOT / "cli/target/outpost.jar", ROOT / "benchmarks/target/benchmarks.jar"]
CONSTANT = re.compile(r"double (\w+) = ([\d.]+);")
ONE_SOURCE = {"apalachicola": "estuaries", "elkhorn": "estuaries"}


class Record(NamedTuple):
    """A labelled file, and the readings to learn from."""

    group: str
    source: str
    training: Path
    data: Path


def records(data: Path) -> list[Record]:
    """The records of each group, with the source that their names give."""
    found = []
    for group, training, test in [
        ("labelled", "train.csv", "test.csv"),
        ("reviewed", "train.csv", "test.csv"),
        ("records", "history.csv", "spoilt.csv"),
    ]:
        for file in sorted((data / group).glob(f"*/{test}")):
            name = file.parent.name.split("-")[0]
            found.append(Record(group, ONE_SOURCE.get(name, name), file.parent / training, file))
    return found


def compile_adjustable(folder: Path, class_path: str) -> dict[str, float]:
    """Compiles the detector with constants that a system property replaces, and gives them."""
    text = (AUTO / "Constants.java").read_text()
    adjustable = folder / "Constants.java"
    adjustable.write_text(CONSTANT.sub(r'double \1 = Double.parseDouble(System.getProperty("\1", "\2"));', text))
    # These three have annotations whose processor the jar lacks, and no constant.
    skipped = {"Constants.java", "Auto.java", "package-info.java"}
    sources = [str(file) for file in AUTO.glob("*.java") if file.name not in skipped]
    subprocess.run(
        [
            "javac",
            "-proc:none",
            "-cp",
            class_path,
            "-d",
            str(folder),
            str(adjustable),
            *sources,
        ],
        check=True,
    )
    return {name: float(value) for name, value in CONSTANT.findall(text)}


def score(variant: str, class_path: str, all_records: list[Record]) -> list[tuple[float, float]]:
    """Each record's MCC and specificity."""
    files = [str(file) for one in all_records for file in (one.training, one.data)]
    java = ["java", "-XX:+UseSerialGC", f"-D{variant}", "-cp", class_path]
    lines = subprocess.run(
        [*java, "org.outpost.benchmarks.RecordScores", *files],
        check=True,
        capture_output=True,
        text=True,
    ).stdout.splitlines()
    return [(float(line.split()[0]), float(line.split()[1])) for line in lines]


def main() -> None:
    """Prints each record's scores, and each group's means."""
    all_records = records(Path(sys.argv[1]))
    with tempfile.TemporaryDirectory() as folder:
        class_path = ":".join([folder, *map(str, JARS)])
        constants = compile_adjustable(Path(folder), class_path)
        # This one decides between suspect and failed, and moves no flag.
        del constants["SUSPECT"]
        variants = ["defaults"] + [
            f"{name}={value * factor:.3g}" for name, value in constants.items() for factor in (0.8, 1.2)
        ]
        with ThreadPoolExecutor(2) as pool:
            results = pool.map(lambda variant: score(variant, class_path, all_records), variants)
            scores = dict(zip(variants, results, strict=True))

    def by_source(variant: str, source: str) -> float:
        pairs = zip(all_records, scores[variant], strict=True)
        return mean(mcc for one, (mcc, _) in pairs if one.source == source)

    def best_without(source: str) -> str:
        others = {one.source for one in all_records} - {source}
        return max(variants, key=lambda variant: mean(by_source(variant, s) for s in others))

    rows: list[tuple[float, float, float]] = []
    for i, one in enumerate(all_records):
        variant = best_without(one.source)
        rows.append((scores["defaults"][i][0], *scores[variant][i]))
        print(f"{one.data.parent.name:22} {rows[-1][0]:5.2f} {rows[-1][1]:5.2f}  {variant}")
    for group in sorted({one.group for one in all_records}):
        some = [row for row, one in zip(rows, all_records, strict=True) if one.group == group]
        own, left_out, specificity = (mean(column) for column in zip(*some, strict=True))
        print(f"{group}: MCC {own:.3f}; left out {left_out:.3f}, with {1 - specificity:.2%} false")


if __name__ == "__main__":
    main()
