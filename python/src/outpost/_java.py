"""Runs the jar."""

import os
import re
import subprocess
import sys
import warnings
from pathlib import Path

_HOME = Path(__file__).parent
_BAD_INPUT = 2
_SECONDS_TO_STOP = 1


class OutpostError(Exception):
    """A command failed."""


class InputError(OutpostError, ValueError):
    """A command refused its input. The message names the place and the fix."""


class OutpostWarning(UserWarning):
    """Something that may change what a result means."""


def run(arguments: list[str]) -> str:
    """What a command prints. A study whose runs fail in part still has a result, and warns of them."""
    # A detector in Python then runs in this environment, whether or not it has been activated.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    try:
        process = subprocess.Popen(
            _launcher() + arguments,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            env={**os.environ, "PATH": path, "OUTPOST_JAR": ""},
        )
    except FileNotFoundError as error:
        raise OutpostError("Java was not found. Install Java 17 or later, or set JAVA_HOME to its folder.") from error
    with process:
        try:
            out, err = process.communicate()
        finally:
            _stop(process)

    parts = re.split(r"^(warning|error): ", err, flags=re.MULTILINE)
    said = [(kind, text.strip()) for kind, text in zip(parts[1::2], parts[2::2], strict=True)]
    failed = process.returncode != 0 and not (arguments[0] == "study" and process.returncode == 1 and out)
    for kind, text in said:
        if kind == "warning" or not failed:
            warnings.warn(text, OutpostWarning, stacklevel=4)
    if failed:
        message = "\n".join(text for kind, text in said if kind == "error") or (err + out).strip()
        failure = InputError if process.returncode == _BAD_INPUT else OutpostError
        raise failure(message or f"Java ended with status {process.returncode}.")
    return out


def _launcher() -> list[str]:
    if os.name == "posix":
        return ["/bin/sh", str(_HOME / "bin" / "outpost")]
    # A batch file would read marks in the arguments as commands.
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
    return [str(java), *os.environ.get("JAVA_OPTS", "").split(), "-jar", str(_HOME / "lib" / "outpost.jar")]


def _stop(process: "subprocess.Popen[str]") -> None:
    """Ends Java if it still runs, after a moment in which it can remove half-written files."""
    process.terminate()
    try:
        process.wait(_SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()
