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
    if function == "flag" and values.dtype.kind == "f" and (np.isnan(values) & ~np.isnan(readings)).any():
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

    def judge(self, training, draws, seed, _period):
        trained = self.train(training.copy(), **settings, **({"seed": seed} if self.seeded else {}))

        def each(name, tables):
            return np.array([checked(name, getattr(self, name)(one.copy(), trained), one) for one in tables])

        scores = each("score", draws).astype(float) if self.score else None
        if self.flag and not (self.score and threshold is not None):
            flags = each("flag", draws)
            if not np.isin(flags[~np.isnan(draws)], (0, 1)).all():
                raise Mistake("flag must give True or False, or 1 or 0. For other numbers, define score")
            return flags == 1, scores
        limit = threshold if threshold is not None else np.nanquantile(each("score", [training]).astype(float), 0.999)
        return scores > limit, scores


class Tables:
    """Turns readings into the rows that a class sees."""

    def __init__(self, training, period):
        self.window = period if window == "period" else int(window)
        self.centre, self.spread = np.nanmean(training, 0), np.nanstd(training, 0)
        self.spread[self.spread == 0] = 1

    def of(self, draws, name):
        """For each draw its rows, and for each reading the row that scores it, or -1."""
        if draws.shape[1] < self.window:
            raise Mistake(f"its 'window' of {self.window} is longer than the {draws.shape[1]} times of {name}")
        z = (draws - self.centre) / self.spread if scale == "training" else draws
        columns = {"value": lambda: z, "step": lambda: np.diff(z, axis=1, prepend=z[:, :1])}
        columns["others"] = lambda: (
            z
            - np.stack(
                [np.ma.median(np.ma.masked_invalid(np.delete(z, i, 2)), 2).filled(0) for i in range(z.shape[2])], 2
            )
        )
        usual = {"value": 0 if scale == "training" else self.centre}
        values = np.stack([fill(columns[one](), usual.get(one, 0)) for one in features.split(",")], -1)
        return [self.table(one, present) for one, present in zip(values, ~np.isnan(draws))]

    def table(self, values, present):
        index = np.full(present.shape, -1)
        if rows_for == "reading" and self.window == 1:
            index[present] = np.arange(present.sum())
            return standard(values[present]), index
        sensors = np.arange(present.shape[1])
        parts = []
        for group in [sensors] if rows_for == "time" else sensors[:, None]:
            times = np.flatnonzero(present[:, group].any(1))
            count = len(times) - self.window + 1
            if count > 0:
                # A window scores its middle time. The first and the last score the ends too.
                own = np.clip(np.arange(len(times)) - self.window // 2, 0, count - 1)
                index[np.ix_(times, group)] = sum(map(len, parts)) + own[:, None]
                series = values[np.ix_(times, group)].reshape(len(times), -1)
                parts.append(np.lib.stride_tricks.sliding_window_view(series, self.window, 0).reshape(count, -1))
        return standard(np.concatenate(parts)) if parts else np.empty((0, 0)), np.where(present, index, -1)


def fill(values, usual):
    return np.where(np.isnan(values), usual, values)


def standard(rows):
    if scale not in ("columns", "rows") or not len(rows):
        return rows
    axis = int(scale == "rows")
    if rows.shape[1] <= axis:
        raise Mistake("a row of one number cannot be standardised; choose another 'scale'")
    spread = rows.std(axis, ddof=axis, keepdims=True)
    return (rows - rows.mean(axis, keepdims=True)) / np.where(spread > 0, spread, 1)


def is_a(model, *kinds):
    return any(base.__name__ in kinds for base in type(model).__mro__)


class Model:
    """A fitted class. PyOD calls an outlier 1 and scores it high; scikit-learn calls it -1 and scores it low."""

    NO_DETECTOR = "it is no outlier detector: its predict does not give -1 for an outlier, and it has no score_samples"

    def __init__(self, model, rows):
        if len(rows) < 2:
            raise Mistake("there are too few readings to learn from; give more, or shorten its 'window'")
        self.model, self.limit = model, threshold
        model.fit(rows)
        self.pyod = hasattr(model, "decision_scores_")
        self.scorer = getattr(model, "decision_function", None)
        if self.pyod:
            self.limit = getattr(model, "threshold_", None) if threshold is None else threshold
        elif not self.detects(model, rows):
            if not hasattr(model, "score_samples"):
                raise Mistake(self.NO_DETECTOR)
            self.scorer = model.score_samples
            self.limit = np.quantile(self.scores(rows), 0.999) if threshold is None else threshold

    @staticmethod
    def detects(model, rows=None):
        if is_a(model, "OutlierMixin"):
            return True
        if is_a(model, "ClusterMixin", "DensityMixin", "ClassifierMixin", "RegressorMixin"):
            return False
        if not hasattr(model, "predict"):
            return False
        return rows is None or len(set(np.ravel(model.predict(rows))) - {-1}) <= 1

    def scores(self, rows):
        return np.ravel(self.scorer(rows)) * (1 if self.pyod else -1)

    def judge(self, rows):
        """A row of flags, and one of scores if it gives any."""
        scores = [self.scores(rows)] if self.scorer else []
        if self.limit is None:
            return np.array([np.ravel(self.model.predict(rows)) == (1 if self.pyod else -1), *scores], float)
        if not scores:
            raise Mistake("it has no decision_function, so it takes no 'threshold'")
        return np.array([scores[0] > self.limit, *scores], float)

    def judge_own(self, rows):
        """The same for the rows that it was fitted on, none of which may count as its own neighbour."""
        if self.pyod:
            scores, usual = np.ravel(self.model.decision_scores_), self.limit
        elif hasattr(self.model, "negative_outlier_factor_"):
            scores, usual = self.model.offset_ - self.model.negative_outlier_factor_, 0
        else:
            return self.judge(rows)
        limit = usual if threshold is None else threshold
        return self.judge(rows) if limit is None else np.array([scores > limit, scores], float)

    def judge_each(self, tables):
        """Some classes rank a row among those of its call. Draws share one only if that changes nothing."""
        if len(tables) > 2:
            together = np.split(self.judge(np.concatenate(tables)), np.cumsum([len(one) for one in tables])[:-1], 1)
            alone = (np.allclose(together[i], self.judge(tables[i]), 1e-9, 1e-12) for i in (0, -1))
            if self.scorer and all(alone):
                return together
        return [self.judge(rows) for rows in tables]


class Estimator:
    """One model for all sensors."""

    def __init__(self):
        module, _, name = class_name.rpartition(".")
        if not module:
            raise Mistake("name the class with its module, as in pyod.models.knn.KNN")
        self.make = getattr(importlib.import_module(module), name)
        self.seeded = "random_state" in inspect.signature(self.make).parameters and "random_state" not in settings
        model = self.make(**settings)
        able = ["predict", "score_samples"] + ["fit_predict"] * (fit_on == "data")
        if not hasattr(model, "fit") or not any(hasattr(model, method) for method in able):
            raise Mistake("it needs the methods fit and predict. LocalOutlierFactor has them with 'novelty: true'")
        if not Model.detects(model) and not hasattr(model, "score_samples"):
            raise Mistake(Model.NO_DETECTOR)

    def judge(self, training, draws, seed, period):
        def fitted(rows):
            return Model(self.make(**settings, **({"random_state": seed} if self.seeded else {})), rows)

        maker = Tables(training, period)
        tables = {draw: table for draw, table in enumerate(maker.of(draws, "the readings")) if len(table[0])}
        if fit_on == "data":
            verdicts = [fitted(rows).judge_own(rows) for rows, _ in tables.values()]
        else:
            verdicts = fitted(maker.of(training[None], "training")[0][0]).judge_each(
                [rows for rows, _ in tables.values()]
            )
        both = np.full((len(verdicts[0]) if verdicts else 2, *draws.shape), np.nan)
        for (draw, (_, index)), verdict in zip(tables.items(), verdicts):
            both[:, draw] = np.where(index < 0, np.nan, verdict[:, index])
        return both[0] == 1, both[1] if len(both) > 1 else None


def versions():
    lines = ["python " + platform.python_version()]
    for name, module in sorted(sys.modules.items()):
        own = getattr(module, "__dict__", {})
        if "." not in name and "-packages" in str(own.get("__file__")) and own.get("__version__"):
            lines.append(f"{name} {own['__version__']}")
    return "\n".join(lines).encode()


def serve(detector):
    sensors, length, count, times, seed, period = struct.unpack("<6i", read(24))
    training = np.frombuffer(read(8 * sensors * length), "<f8").reshape(sensors, length).T
    draws = np.frombuffer(read(8 * count * sensors * times), "<f8").reshape(count, sensors, times).transpose(0, 2, 1)
    random.seed(seed)
    np.random.seed(seed)
    flags, scores = detector.judge(training, draws, seed, period)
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
path, threshold, class_name, features, rows_for, window, fit_on, scale = texts[:8]
threshold = float(threshold) if threshold else None
settings = dict(zip(texts[8::2], map(setting, texts[9::2])))
try:
    import numpy as np

    loaded = Script() if path else Estimator()
    answer(0, versions())
    while True:
        serve(loaded)
except BaseException as failure:
    answer(1, explain(failure).encode(errors="replace"))
