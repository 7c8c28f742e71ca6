"""Time and memory of a command, each time in a new process with an empty figure cache."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

Command = Sequence[str | Path]
REPORTGEN = (sys.executable, "-m", "reportgen")


def cold(cache: str | Path) -> dict[str, str]:
    return os.environ | {"REPORTGEN_CACHE": str(cache)}


@contextmanager
def _running(command: Command) -> Iterator[psutil.Popen]:
    with tempfile.TemporaryDirectory() as cache, tempfile.TemporaryFile() as log:
        with psutil.Popen(command, stdout=log, stderr=log, env=cold(cache)) as process:
            yield process
        if process.returncode:
            log.seek(0)
            raise SystemExit(
                f"{subprocess.list2cmdline(command)} failed:\n{log.read().decode(errors='replace')}"
            )


def seconds(command: Command) -> float:
    with _running(command) as process:
        start = time.perf_counter()
        # psutil's own `wait` polls, which would blur the shortest times.
        process.communicate()
        return time.perf_counter() - start


def megabytes(command: Command) -> float:
    """Peak resident memory of the process and its children. Sampling slows it, so this run is not timed."""
    peak = 0
    with _running(command) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(
                    peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True)))
                )
            time.sleep(0.005)
    return peak / 1e6
