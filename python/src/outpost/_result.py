"""What a command gives."""

import html
import importlib.util
import re
import shutil
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

_NAMES = ["id", "place", "station", "sensor", "replaces", "checked_by", "records"]

# Outpost's CSV files have an apostrophe before text that a spreadsheet would run.
_GUARD = re.compile(r"^'(?='*\s*[=+@-])")


class Result:
    """A command's JSON, and each of its tables as a frame: `result.sites` is the content of sites.csv."""

    def __init__(self, json: dict[str, Any], folder: Path) -> None:
        self.json = json
        self.folder = folder

    @property
    def tables(self) -> list[str]:
        """The names of its tables."""
        return sorted(file.stem for file in self.folder.glob("*.csv"))

    @property
    def metrics(self) -> pd.DataFrame:
        """A row for each metric, with its value and its standard error."""
        figures = self.json.get("metrics") or self.json.get("real")
        if not isinstance(figures, dict):
            raise AttributeError("metrics")
        rows = {name: (one["value"], one["se"]) for name, one in figures.items() if isinstance(one, dict)}
        return pd.DataFrame(list(rows.values()), list(rows), ["value", "se"], dtype=float)

    def table(self, name: str) -> pd.DataFrame:
        """One table. Places on the Earth come as a GeoDataFrame, where GeoPandas is installed."""
        if name not in self.tables:
            raise KeyError(f"this result has no table {name!r}. It has: {', '.join(self.tables) or 'none'}")
        frame = pd.read_csv(
            self.folder / f"{name}.csv",
            dtype=dict.fromkeys(_NAMES, str),
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
        ).rename(columns=lambda heading: _GUARD.sub("", heading))
        for number, heading in enumerate(frame.columns):
            if not pd.api.types.is_numeric_dtype(frame[heading]):
                frame[heading] = frame[heading].replace(_GUARD, "", regex=True)
                if heading not in _NAMES and (number == 0 or heading in ("time", "start", "end")):
                    frame[heading] = _dated(frame[heading])
        if {"lon", "lat", "x", "y"} <= set(frame.columns) and importlib.util.find_spec("geopandas"):
            return self._placed(frame)
        return frame

    def save(self, folder: str | PathLike[str]) -> Path:
        """Copies its files to a new folder. Without `out`, they last only as long as this object."""
        return Path(shutil.copytree(self.folder, folder))

    def __getattr__(self, name: str) -> pd.DataFrame:
        if name.startswith("_") or name in ("folder", "tables"):
            raise AttributeError(name)
        try:
            return self.table(name)
        except KeyError as error:
            raise AttributeError(*error.args) from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables]

    def __repr__(self) -> str:
        return f"<Result in {self.folder}, with the tables {', '.join(self.tables) or 'none'}>"

    def _repr_html_(self) -> str | None:
        page = self.folder / "report.html"
        if not page.is_file():
            return None
        return (
            '<iframe title="Outpost report" sandbox="allow-scripts allow-downloads"'
            f' style="width: 100%; height: 760px; border: 0" srcdoc="{html.escape(page.read_text("utf-8"))}"></iframe>'
        )

    def _placed(self, frame: pd.DataFrame) -> pd.DataFrame:
        import geopandas

        crs = str(self.json.get("crs"))
        x, y, crs = ("x", "y", crs) if re.fullmatch(r"EPSG:\d+", crs) else ("lon", "lat", "EPSG:4326")
        placed: pd.DataFrame = geopandas.GeoDataFrame(
            frame, geometry=geopandas.points_from_xy(frame[x], frame[y]), crs=crs
        )
        return placed


def _dated(column: "pd.Series[Any]") -> "pd.Series[Any]":
    """Times as pandas writes them come back as times. Any other spelling stays text."""
    if not column.astype(str).str.match(r"\d{4}-\d\d-\d\d").all():
        return column
    try:
        return pd.to_datetime(column, format="ISO8601", utc=bool(column.str.contains(r":.*[Z+-]").any()))
    except ValueError:
        return column
