"""Turns Python's values into a command's arguments."""

import hashlib
import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

Frame = pd.DataFrame | pd.Series


class Inputs:
    """Keeps frames as files beside the result, so that its experiment.yaml repeats the run."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def options(self, options: Mapping[str, Any]) -> Iterator[str]:
        """True is a switch, a list repeats its option, and a mapping gives pairs, as `--set` and `--columns` take."""
        for name, value in options.items():
            flag = "--" + name.rstrip("_").replace("_", "-")
            if value is None or value is False:
                continue
            if value is True:
                yield flag
            elif name == "set":
                yield from (f"{flag}={key}={self._yaml(key, one)}" for key, one in value.items())
            elif isinstance(value, Mapping):
                yield from (f"{flag}={key}={one}" for key, one in value.items())
            elif isinstance(value, range) and value.step == 1:
                yield f"{flag}={value.start}..{value.stop - 1}"
            elif isinstance(value, list | tuple):
                for number, one in enumerate(value, 1):
                    yield f"{flag}={self._text(f'{name}-{number}', one)}"
            else:
                yield f"{flag}={self._text(name, value)}"

    def _text(self, name: str, value: object) -> str:
        if isinstance(value, pd.DataFrame | pd.Series):
            return str(self._save(name, value))
        return os.fspath(value) if isinstance(value, os.PathLike) else str(value)

    def _yaml(self, key: str, value: object) -> str:
        def plain(name: str, one: Any) -> Any:
            if isinstance(one, Mapping):
                return {str(inner): plain(str(inner), below) for inner, below in one.items()}
            if isinstance(one, list | tuple | range):
                return [plain(name, item) for item in one]
            if one is None or isinstance(one, str | int | float):
                return one
            return one.tolist() if hasattr(one, "tolist") and not isinstance(one, pd.Series) else self._text(name, one)

        return json.dumps(plain(key.rpartition(".")[2], value), ensure_ascii=False)

    def _save(self, name: str, given: "Frame") -> Path:
        frame = given.to_frame(given.name or "value") if isinstance(given, pd.Series) else given
        index = frame.index
        if any(index.names):
            frame = frame.reset_index(drop=all(level in frame.columns for level in index.names))
        elif not pd.api.types.is_integer_dtype(index):
            frame = frame.reset_index(names="id" if pd.api.types.is_string_dtype(index) else "time")
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, re.sub(r"\W", "-", name) + (".gpkg" if hasattr(frame, "crs") else ".csv"))
            if file.suffix == ".gpkg":
                frame.to_file(file, index=False)  # type: ignore[operator]
            else:
                frame.to_csv(file, index=False)
            # Named by its content, it can replace no input of an earlier result.
            place = self._folder / "inputs" / hashlib.sha256(file.read_bytes()).hexdigest()[:12]
            place.mkdir(parents=True, exist_ok=True)
            return Path(shutil.move(file, place / file.name)).absolute()
