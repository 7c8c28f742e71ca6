"""Print pip constraints: each dependency at its floor in pyproject.toml, and the rest as pinned."""

import re
import sys
import tomllib
from pathlib import Path

# The pinned pdfplumber needs a newer Pillow than we do, so pip chooses it and its parser.
UNPINNED = {"pdfplumber", "pdfminer-six"}


def name(requirement):
    return re.sub(r"[_.]", "-", re.match(r"[\w.-]*", requirement)[0].lower())


settings = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))
floors = {}
for requirement in settings["build-system"]["requires"] + settings["project"]["dependencies"]:
    floor = re.search(r">=\s*([\w.]+)", requirement) or sys.exit(f"pyproject.toml: {requirement} has no >=")
    floors[name(requirement)] = floor[1]

for package, version in floors.items():
    print(f"{package}=={version}")
for pin in Path("constraints.txt").read_text(encoding="utf-8").splitlines():
    if name(pin) not in {*floors, *UNPINNED}:
        print(pin)
