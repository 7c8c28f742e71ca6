"""The common workload: beams of eight given values and ten formulas each, in every way of writing it."""

import json
import math
import random
from functools import partial
from pathlib import Path
from typing import NamedTuple

RESULTS = ("M_n", "R_n", "rho", "A_s", "n", "a", "c", "epsilon_t", "M_r", "phiM_n")
_FACTORS = "phi = 0.9\nbeta_1 = 0.85\n"
_FORMULAS = """\
M_n = M_u/phi -> kNm
R_n = M_n/(b*d^2) -> MPa
rho = 0.85*f_c/f_y*(1 - sqrt(1 - 2*R_n/(0.85*f_c)))
A_s = rho*b*d -> mm2
n = ceil(A_s/(pi*D^2/4))
a = n*pi*D^2/4*f_y/(0.85*f_c*b) -> mm
c = a/beta_1 -> mm
epsilon_t = 0.003*(d - c)/c
M_r = n*pi*D^2/4*f_y*(d - a/2) -> kNm
phiM_n = phi*M_r -> kNm
"""
_UNITS = {"b": "mm", "d": "mm", "D": "mm", "f_c": "MPa", "f_y": "MPa", "M_u": "kNm"}


class Beam(NamedTuple):
    mark: str
    b: int
    d: int
    D: int
    f_c: int
    f_y: int
    M_u: float


def _beams(count: int) -> list[Beam]:
    chance, beams = random.Random(count), []
    for number in range(1, count + 1):
        b, d = chance.randrange(250, 450, 50), chance.randrange(340, 700, 10)
        moment = round(chance.uniform(1.5, 4) * b * d**2 / 1e6, 2)
        beams.append(Beam(f"B{number}", b, d, chance.choice((16, 19, 22)), 25, 420, moment))
    return beams


def _typed(beams: list[Beam], is_split: bool = False) -> str:
    """Every line of every beam stands in the chapter: in one block, or each formula in a block of its own."""
    parts = []
    for beam in beams:
        given = "".join(f"{name} = {getattr(beam, name)} {unit}\n" for name, unit in _UNITS.items())
        blocks = [given + _FACTORS, *_FORMULAS.splitlines(keepends=True)]
        parts.append(f"## Beam {beam.mark}\n")
        parts += [
            f"```calc case: {beam.mark}\n{lines}```\n"
            for lines in (blocks if is_split else ["".join(blocks)])
        ]
    return "\n".join(parts)


def _looped(_: list[Beam]) -> str:
    given = "".join(f"{name} = beam.{name}\n" for name in _UNITS)
    block = "```calc case: {{ beam.mark }}\n" + given + _FACTORS + _FORMULAS + "```\n"
    return "{% for beam in data.beams %}\n## Beam {{ beam.mark }}\n\n" + block + "{% endfor %}\n"


def _each(_: list[Beam]) -> str:
    return f"```calc each: data.beams\n{_FACTORS}{_FORMULAS}```\n"


WAYS = {"typed": _typed, "split": partial(_typed, is_split=True), "looped": _looped, "each": _each}


def write_project(folder: Path, way: str, count: int) -> Path:
    beams = _beams(count)
    headings = ["mark", *(f"{name} ({unit})" for name, unit in _UNITS.items())]
    rows = [",".join(map(str, row)) + "\n" for row in (headings, *beams)]
    (folder / "data").mkdir(parents=True)
    (folder / "data" / "beams.csv").write_text("".join(rows))
    (folder / "report.yaml").write_text("title: Beams\nlanguage: en\nchapters: [beams.md]\n")
    (folder / "beams.md").write_text("# Beams\n\n" + WAYS[way](beams))
    return folder


def require_same_numbers(record: Path, *peers: Path) -> None:
    """A comparison of times means nothing unless all did the same work."""
    ours: dict[str, list[float]] = {}
    for step in json.loads(record.read_bytes())["steps"]:
        if step["kind"] == "formula" and step["name"] in RESULTS:
            ours.setdefault(step["id"].rpartition("/")[0], []).append(step["value"])
    for peer in peers:
        theirs = json.loads(peer.read_bytes())
        for (mark, expected), found in zip(theirs.items(), ours.values(), strict=True):
            for name, one, other in zip(RESULTS, found, expected, strict=True):
                if not math.isclose(one, other, rel_tol=1e-9):
                    raise SystemExit(f"{name} of {mark} is {one}, but {other} in {peer.parent.name}")
