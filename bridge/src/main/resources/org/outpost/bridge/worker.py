"""Runs a user's detector for Outpost. Worker.java and Bridge.java describe the messages."""

import faulthandler
import importlib
import inspect
import json
import os
import platform
import random
import runpy
import signal
import struct
import sys
import traceback

# The script's own printing goes to standard error, and it finds nothing to read.
requests = sys.stdin.buffer
sys.stdin = open(os.devnull)
answers = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
sys.stdout = sys.stderr
signal.signal(signal.SIGINT, signal.SIG_IGN)
faulthandler.enable()


class Mistake(Exception):
    """What the script has done wrong, in words for its author."""


def read(size):
    data = requests.read(size)
    if len(data) < size:
        os._exit(0)
    return data


def answer(status, body):
    answers.write(b"\0outpost-answer\0" + struct.pack("<ii", status, len(body)) + body)
    answers.flush()


def setting(text):
    try:
        return json.loads(text)
    except ValueError:
        return {"None": None, "True": True, "False": False}.get(text, text)


def checked(function, values, readings):
    values = np.asarray(values)
    if values.shape != readings.shape or values.dtype.kind not in "biuf":
        raise Mistake(
            f"{function} gave {values.dtype} of shape {values.shape}. It must give a number or a truth value for each"
            f" reading, in the shape {readings.shape}: times by sensors"
        )
    if values.dtype.kind == "f" and (np.isnan(values) & ~np.isnan(readings)).any():
        raise Mistake(f"{function} gave NaN for a reading that is not missing")
    return values


class Script:
    """A file's train, and its flag or score or both."""

    def __init__(self):
        sys.path.insert(0, os.path.dirname(path))
        names = runpy.run_path(path, run_name="detector")
        self.train, self.flag, self.score = (names.get(name) for name in ("train", "flag", "score"))
        if not callable(self.train) or not callable(self.flag or self.score):
            raise Mistake("it must define train(readings), and flag(readings, trained) or score(readings, trained)")
        signature = inspect.signature(self.train)
        self.seeded = "seed" in signature.parameters and "seed" not in settings
        try:
            signature.bind(None, **settings, **({"seed": 0} if self.seeded else {}))
        except TypeError as error:
            raise Mistake(f"train does not fit the detector's 'settings': {error}") from None

    def judge(self, training, draws, seed):
        trained = self.train(training.copy(), **settings, **({"seed": seed} if self.seeded else {}))
        each = lambda name, tables: np.array([checked(name, getattr(self, name)(one.copy(), trained), one) for one in tables])
        scores = each("score", draws).astype(float) if self.score else None
        if self.flag and not (self.score and threshold is not None):
            flags = each("flag", draws)
            if not np.isin(flags[~np.isnan(draws)], (0, 1)).all():
                raise Mistake("flag must give True or False, or 1 or 0. For other numbers, define score")
            return flags == 1, scores
        limit = threshold if threshold is not None else np.nanquantile(each("score", [training]).astype(float), 0.999)
        return scores > limit, scores


class Estimator:
    """One model for all sensors, with a row for each reading."""

    def __init__(self):
        module, _, name = class_name.rpartition(".")
        if not module:
            raise Mistake("name the class with its module, as in pyod.models.knn.KNN")
        self.make = getattr(importlib.import_module(module), name)
        self.seeded = "random_state" in inspect.signature(self.make).parameters and "random_state" not in settings
        model = self.make(**settings)
        if not (hasattr(model, "fit") and hasattr(model, "predict")):
            raise Mistake("it needs the methods fit and predict. LocalOutlierFactor has them with 'novelty: true'")

    @staticmethod
    def rows(z):
        columns = {"value": lambda: z, "step": lambda: np.diff(z, axis=1, prepend=z[:, :1])}
        columns["others"] = lambda: z - np.stack(
            [np.ma.median(np.ma.masked_invalid(np.delete(z, i, 2)), 2).filled(0) for i in range(z.shape[2])], 2
        )
        return np.nan_to_num(np.stack([columns[name]() for name in features.split(",")], -1)[~np.isnan(z)])

    def judge(self, training, draws, seed):
        centre, spread = np.nanmean(training, 0), np.nanstd(training, 0)
        spread[spread == 0] = 1
        model = self.make(**settings, **({"random_state": seed} if self.seeded else {}))
        model.fit(self.rows((training[None] - centre) / spread))
        present, rows = ~np.isnan(draws), self.rows((draws - centre) / spread)
        flags, scores = np.zeros(draws.shape, bool), None
        # PyOD calls an outlier 1 and scores it high. scikit-learn calls it -1 and scores it low.
        pyod = hasattr(model, "decision_scores_")
        if hasattr(model, "decision_function"):
            scores = np.full(draws.shape, np.nan)
            scores[present] = np.ravel(model.decision_function(rows)) * (1 if pyod else -1) if len(rows) else []
        limit = threshold if threshold is not None else getattr(model, "threshold_", None) if pyod else None
        if limit is not None and scores is None:
            raise Mistake("it has no decision_function, so it takes no 'threshold'")
        if limit is not None:
            flags = scores > limit
        elif len(rows):
            flags[present] = np.ravel(model.predict(rows)) == (1 if pyod else -1)
        return flags, scores


def versions():
    lines = ["python " + platform.python_version()]
    for name, module in sorted(sys.modules.items()):
        own = getattr(module, "__dict__", {})
        if "." not in name and "-packages" in str(own.get("__file__")) and own.get("__version__"):
            lines.append(f"{name} {own['__version__']}")
    return "\n".join(lines).encode()


def serve(detector):
    sensors, length, count, times, seed = struct.unpack("<5i", read(20))
    training = np.frombuffer(read(8 * sensors * length), "<f8").reshape(sensors, length).T
    draws = np.frombuffer(read(8 * count * sensors * times), "<f8").reshape(count, sensors, times).transpose(0, 2, 1)
    random.seed(seed)
    np.random.seed(seed)
    flags, scores = detector.judge(training, draws, seed)
    parts = [flags.astype("u1")] + ([] if scores is None else [scores.astype("<f8")])
    answer(0, struct.pack("<i", len(parts) - 1) + b"".join(part.transpose(0, 2, 1).tobytes() for part in parts))


def explain(error):
    """The text that follows the script's name."""
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == path]
    if isinstance(error, SyntaxError) and error.filename == path:
        lines.append(error.lineno)
    words = str(error) if isinstance(error, Mistake) else f"{type(error).__name__}: {error}"
    if isinstance(error, ImportError):
        words += f". Install it for {sys.executable}, or give another 'interpreter'"
    return (f":{lines[-1]}: " if lines else ": ") + words


texts = [b"".join(iter(lambda: read(1), bytes(1))).decode() for _ in range(struct.unpack("<i", read(4))[0])]
path, threshold, class_name, features = texts[:4]
threshold = float(threshold) if threshold else None
settings = dict(zip(texts[4::2], map(setting, texts[5::2])))
try:
    import numpy as np

    loaded = Script() if path else Estimator()
    answer(0, versions())
    while True:
        serve(loaded)
except BaseException as failure:
    answer(1, explain(failure).encode(errors="replace"))
