"""A building's members, designed by the library and printed as schedules. No two have the same forces."""

import random
from pathlib import Path

COMBINATIONS = 18
_MATERIALS = "fc: 30 MPa\nfy: 420 MPa\nfyt: 420 MPa\ncover: 40 mm\nstirrup: D10\ntie: D10\n"
_BEAMS = """
## Beams

{{ schedule(sni.beam(data.beams, data.materials), caption="Beams") }}
"""
_COLUMNS = """
## Columns

{{ schedule(sni.column(data.columns, forces(data.forces), data.materials), caption="Columns") }}
"""


def _beams(count: int, chance: random.Random) -> str:
    rows = ["name,b (mm),h (mm),bar (mm),Mu_pos (kNm),Mu_neg (kNm),Vu (kN)"]
    for number in range(1, count + 1):
        b, h = chance.randrange(250, 450, 50), chance.randrange(450, 800, 50)
        d = h - 60
        sagging, hogging = (chance.uniform(*ratios) * b * d**2 / 1e6 for ratios in ((1, 2.5), (1.5, 4)))
        shear = chance.uniform(0.5, 1.6) * b * d / 1e3
        rows.append(
            f"B{number},{b},{h},{chance.choice((16, 19, 22))},{sagging:.2f},{hogging:.2f},{shear:.2f}"
        )
    return "\n".join(rows) + "\n"


def _columns(count: int, chance: random.Random) -> tuple[str, str]:
    """The sections, and their forces at both ends under each combination, as ETABS exports them."""
    rows = ["name,b (mm),h (mm),bar (mm)"]
    forces = [
        "TABLE:  Element Forces - Columns",
        "Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3",
        ",,,,m,kN,kN,kN,kN-m,kN-m,kN-m",
    ]
    for number in range(1, count + 1):
        b = chance.randrange(400, 750, 50)
        h = b + chance.choice((0, 50, 100))
        rows.append(f"C{number},{b},{h},{chance.choice((19, 22, 25))}")
        for case in range(1, COMBINATIONS + 1):
            axial, moment = chance.uniform(2, 11) * b * h / 1e3, chance.uniform(-3.2, 3.2) * b * h**2 / 1e6
            for station, P, M in ((0, axial, moment), (3.5, axial - 25, -0.7 * moment)):
                forces.append(f"Story1,C{number},COMB{case},Combination,{station},{-P:.2f},0,0,0,0,{M:.2f}")
    return "\n".join(rows) + "\n", "\n".join(forces) + "\n"


def write_project(folder: Path, beams: int, columns: int = 0) -> Path:
    chance, data = random.Random(beams + columns), folder / "data"
    data.mkdir(parents=True)
    (data / "materials.yaml").write_text(_MATERIALS)
    (data / "beams.csv").write_text(_beams(beams, chance))
    if columns:
        for name, text in zip(("columns.csv", "forces.csv"), _columns(columns, chance), strict=True):
            (data / name).write_text(text)
    (folder / "report.yaml").write_text("title: Members\nlanguage: en\nchapters: [members.md]\n")
    (folder / "members.md").write_text("# Members\n" + _BEAMS + (_COLUMNS if columns else ""))
    return folder
