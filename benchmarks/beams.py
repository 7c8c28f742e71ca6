"""The common workload: beams from one CSV file, each with eight given values and ten formulas."""

import json
import math
import random
from pathlib import Path

RESULTS = ("M_n", "R_n", "rho", "A_s", "n", "a", "c", "epsilon_t", "M_r", "phiM_n")
_CHAPTER = """\
# Beams

{% for beam in data.beams %}
## Beam {{ beam.mark }}

```calc case: {{ beam.mark }}
b = beam.b
d = beam.d
D = beam.bar
f_c = beam.fc
f_y = beam.fy
M_u = beam.Mu
phi = 0.9
beta_1 = 0.85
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
```
{% endfor %}
"""


def write_project(folder: Path, count: int) -> Path:
    chance = random.Random(count)
    rows = ["mark,b (mm),d (mm),bar (mm),fc (MPa),fy (MPa),Mu (kNm)"]
    for number in range(1, count + 1):
        b, d = chance.randrange(250, 450, 50), chance.randrange(340, 700, 10)
        moment = chance.uniform(1.5, 4) * b * d**2 / 1e6
        rows.append(f"B{number},{b},{d},{chance.choice((16, 19, 22))},25,420,{moment:.2f}")
    (folder / "data").mkdir(parents=True)
    (folder / "data" / "beams.csv").write_text("\n".join(rows) + "\n")
    (folder / "report.yaml").write_text("title: Beams\nlanguage: en\nchapters: [beams.md]\n")
    (folder / "beams.md").write_text(_CHAPTER)
    return folder


def require_same_numbers(record: Path, *peers: Path) -> None:
    """A comparison of times means nothing unless all did the same work."""
    ours: dict[str, list[float]] = {}
    for step in json.loads(record.read_bytes())["steps"]:
        if step["kind"] == "formula" and step["name"] in RESULTS:
            ours.setdefault(step["id"].partition("/")[0], []).append(step["value"])
    for peer in peers:
        theirs = json.loads(peer.read_bytes())
        for (mark, expected), found in zip(theirs.items(), ours.values(), strict=True):
            for name, one, other in zip(RESULTS, found, expected, strict=True):
                if not math.isclose(one, other, rel_tol=1e-9):
                    raise SystemExit(f"{name} of {mark} is {one}, but {other} in {peer.parent.name}")
