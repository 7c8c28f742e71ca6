"""Check that constraints.txt pins all that `make test` installs, and that no pin needs a compiler."""

import itertools
import re
import subprocess
import sys
from pathlib import Path

PLATFORMS = ["x86_64-pc-windows-msvc", "aarch64-apple-darwin", "x86_64-apple-darwin", "x86_64-manylinux_2_28"]
PYTHONS = ["3.11", "3.12", "3.13", "3.14", "3.15"]
# Unlike pip, uv evaluates environment markers for the platform that it is asked about.
RESOLVE = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--extra=test", "--quiet"]
# PyLaTeX has no wheel, but is pure Python.
OPTIONS = ["--constraints=constraints.txt", "--only-binary=:all:", "--no-binary=pylatex", "--no-header"]


def pins(text):
    return set(re.findall(r"(?m)^[\w-]+==[\w.]+", text))


pinned = pins(Path("constraints.txt").read_text(encoding="utf-8"))
used = set()
failed = False
for platform, python in itertools.product(PLATFORMS, PYTHONS):
    target = [f"--python-platform={platform}", f"--python-version={python}"]
    done = subprocess.run([*RESOLVE, *OPTIONS, *target], stdout=subprocess.PIPE, text=True)
    needed = pins(done.stdout)
    used |= needed
    problems = ["cannot be installed"] if done.returncode else [f"add {pin}" for pin in needed - pinned]
    print(f"{platform}, Python {python}: {', '.join(sorted(problems)) or 'ok'}", flush=True)
    failed |= bool(problems)

if not failed and pinned - used:
    sys.exit(f"constraints.txt: nothing needs {', '.join(sorted(pinned - used))}")
sys.exit(failed)
