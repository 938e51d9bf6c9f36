"""A function for each command.

Each takes the options that `outpost COMMAND --help` lists, with underscores: `allow_error=0.03`. An experiment is a
file, or a dict of its keys; `set` changes dotted keys of either. A frame can stand wherever a file does.
"""

import json
import os
import tempfile
import weakref
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from . import _java
from ._inputs import Frame, Inputs
from ._result import Result

File = str | os.PathLike[str]
Keys = File | Mapping[str, Any]
Tables = File | Frame | Sequence[File | Frame]


def design(experiment: Keys, **options: Any) -> Result:
    """Finds a design: see its `sites` and `metrics`. `sensors=range(3, 9)` gives a `curve`."""
    return _command("design", experiment, options)


def evaluate(experiment: Keys, sites: Tables, **options: Any) -> Result:
    """Scores given designs. Several are compared on paired draws."""
    return _command("evaluate", experiment, {"sites": sites, **options})


def backtest(experiment: Keys, data: Tables, **options: Any) -> Result:
    """Scores a design on later real readings, beside what was promised."""
    return _command("backtest", experiment, {"data": data, **options})


def predict(experiment: Keys, data: Tables, **options: Any) -> Result:
    """Estimates every station or target at every time: see its `estimates` and `places`."""
    return _command("predict", experiment, {"data": data, **options})


def detect(data: Tables, experiment: Keys | None = None, **options: Any) -> Result:
    """Flags the faults in real readings: see its `flags`, `episodes` and `cleaned`."""
    return _command("detect", experiment, {"data": data, **options})


def fit(experiment: Keys, data: Tables, **options: Any) -> Result:
    """Estimates the model from pilot data. Its `folder` has the experiment.yaml to design with."""
    return _command("fit", experiment, {"data": data, **options})


def study(study: Keys, **options: Any) -> Result:
    """Runs a grid of experiments, or ranks detectors on labelled records. With `out`, the same call resumes it."""
    return _command("study", study, options)


def check(experiment: Keys | None = None, **options: Any) -> Result:
    """Says what an experiment holds or, given `data`, how a table of readings will be read."""
    return _command("check", experiment, options)


def report(folder: File) -> Result:
    """Opens a stored result, and draws its report again."""
    place = Path(folder).absolute()
    _java.run(["report", str(place), "--quiet"])
    stored = place / ("findings.json" if (place / "study.json").exists() else "result.json")
    return Result(json.loads(stored.read_text("utf-8")), place)


def plugins(id: str | None = None, **options: Any) -> list[dict[str, Any]]:
    """The installed plugins, or those of one id, with their settings."""
    listed: list[dict[str, Any]] = json.loads(_words("plugins", [id], options))
    return listed


def schema(*words: str, **options: Any) -> dict[str, Any]:
    """The JSON Schema of an experiment."""
    described: dict[str, Any] = json.loads(_words("schema", words, options))
    return described


def init(*words: str, **options: Any) -> str:
    """Writes files to start from, as `init("region")` does, and gives what the command says of them."""
    return _words("init", words, options)


def _words(command: str, words: Sequence[str | None], options: Mapping[str, Any]) -> str:
    return _java.run([command, "--json", *Inputs(Path()).options(options), "--", *filter(None, words)])


def _command(command: str, keys: Keys | None, options: Mapping[str, Any]) -> Result:
    scratch = tempfile.TemporaryDirectory(prefix="outpost-")
    try:
        folder = Path(options.get("out") or Path(scratch.name, "result")).absolute()
        given = {**options, "out": folder, "json": True, "quiet": True}
        if isinstance(keys, Mapping):
            # As changes to an empty file, the keys have their paths read from the working folder.
            given["set"] = {**keys, **(options.get("set") or {})}
            keys = Path(scratch.name, "study.json" if command == "study" else "experiment.json")
            keys.write_text("{}")
        sbatch = given.pop("sbatch", [])
        inputs = Inputs(Path(scratch.name) if options.get("dry_run") else folder)
        files = [] if keys is None else [os.fspath(keys)]
        result = Result(json.loads(_java.run([command, *inputs.options(given), "--", *files, *sbatch])), folder)
    except BaseException:
        scratch.cleanup()
        raise
    weakref.finalize(result, scratch.cleanup)
    return result
