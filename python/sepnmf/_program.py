"""Runs the program that the wheel holds, and turns what it says into Python's terms."""
from __future__ import annotations

import json
import os
import shutil
import signal
import subprocess
import sys
import warnings
from pathlib import Path
from typing import Any, Sequence

_BIN = Path(__file__).resolve().parent / "java" / "bin"
_BAD_INPUT = 2
_NO_ANSWER = 1


class NMFWarning(UserWarning):
    """Something to know before trusting the answer. Its `code` is stable, and listed in docs/evidence.md."""

    def __init__(self, message: str, code: str = "") -> None:
        super().__init__(message)
        self.code = code


class NMFError(RuntimeError):
    """The program gave no answer. Bad data and bad settings raise ValueError instead."""


class JavaNotFoundError(NMFError):
    """Java 17 or later was not found."""


def run(arguments: Sequence[object], folder: Path) -> dict[str, Any]:
    """Runs one command on files in a temporary folder, and returns its JSON."""
    command = [*_launcher(), *map(str, arguments), "--json", "--quiet"]
    environment = {name: value for name, value in os.environ.items() if name != "NMF_JARS"}
    # In a group of its own, so that an interrupt can end all that the launcher started.
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          env=environment, encoding="utf-8", errors="replace", start_new_session=True) as process:
        try:
            out, err = process.communicate()
        except BaseException:
            _stop(process)
            raise
    try:
        result: dict[str, Any] = json.loads(out)
    except ValueError:
        if "needs Java" in err:
            raise JavaNotFoundError(err.strip().removeprefix("error: ")) from None
        raise NMFError(f"Java ended with code {process.returncode} and no answer. {err.strip()}") from None
    if result.get("status") == "error":
        reason = result["reason"].replace(f"{folder}{os.sep}", "")
        raise ValueError(reason) if process.returncode == _BAD_INPUT else NMFError(reason)
    if process.returncode == _NO_ANSWER or result["rank"] == 0:
        raise NMFError(" ".join([f"No components were found (status {result['status']}).", *result["warnings"]]))
    for warning in result["diagnostics"]:
        warnings.warn(NMFWarning(warning["message"], warning["code"]), stacklevel=4)
    return result


def _launcher() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=os.path.join(home, "bin") if home else None):
        place = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise JavaNotFoundError(f"sepnmf needs Java 17 or later, and there is no java {place}."
                                " Install one, and point JAVA_HOME at it.")
    if not _BIN.exists():
        raise NMFError("This copy of sepnmf has no jars. Install it with `pip install ./python`, and import it"
                       " from another folder.")
    if sys.platform == "win32":
        return [str(_BIN / "nmf.cmd")]
    return [shutil.which("bash") or "/bin/bash", str(_BIN / "nmf")]


def _stop(process: subprocess.Popen[str]) -> None:
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
    elif process.poll() is None:
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()
