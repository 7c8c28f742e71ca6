"""The common workload in handcalcs, with units from forallpeople, and one pass of pdflatex."""

import csv
import json
import subprocess
import sys
from math import ceil, pi, sqrt
from pathlib import Path

import forallpeople as si
from handcalcs.decorator import handcalc

si.environment("structural")
mm, MPa, kNm = si.mm, si.MPa, si.kN * si.m


@handcalc(override="params")
def given(b, d, D, f_c, f_y, M_u, phi, beta_1):
    b = b
    d = d
    D = D
    f_c = f_c
    f_y = f_y
    M_u = M_u
    phi = phi
    beta_1 = beta_1


@handcalc(override="long")
def design(b, d, D, f_c, f_y, M_u, phi, beta_1):
    M_n = M_u / phi
    R_n = M_n / (b * d**2)
    rho = 0.85 * f_c / f_y * (1 - sqrt(1 - 2 * R_n / (0.85 * f_c)))
    A_s = rho * b * d
    n = ceil(A_s / (pi * D**2 / 4))
    a = n * pi * D**2 / 4 * f_y / (0.85 * f_c * b)
    c = a / beta_1
    epsilon_t = 0.003 * (d - c) / c
    M_r = n * pi * D**2 / 4 * f_y * (d - a / 2)
    phi_M_n = phi * M_r
    return M_n / kNm, R_n / MPa, rho, A_s / mm**2, n, a / mm, c / mm, epsilon_t, M_r / kNm, phi_M_n / kNm


def main(table: Path, folder: Path) -> None:
    body, numbers = [], {}
    for mark, *cells in list(csv.reader(table.read_text().splitlines()))[1:]:
        units = (mm, mm, mm, MPa, MPa, kNm)
        inputs = [*(float(cell) * unit for cell, unit in zip(cells, units, strict=True)), 0.9, 0.85]
        working, results = design(*inputs)
        numbers[mark] = [float(result) for result in results]
        body += [rf"\section{{Beam {mark}}}", given(*inputs)[0].strip(), working.strip()]
    head = r"\documentclass[a4paper,12pt]{article}\usepackage{amsmath}\begin{document}"
    (folder / "report.tex").write_text("\n".join([head, *body, r"\end{document}"]), encoding="utf-8")
    (folder / "numbers.json").write_text(json.dumps(numbers))
    subprocess.run(["pdflatex", "-interaction=batchmode", "-halt-on-error", "report"], cwd=folder, check=True)


main(*map(Path, sys.argv[1:]))
