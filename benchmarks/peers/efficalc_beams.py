"""The common workload in efficalc, as HTML. Its units are only labels, so the formulas convert."""

import csv
import json
import math
import sys
from pathlib import Path

from efficalc import PI, Calculation, Heading, Input, Title, brackets, sqrt
from efficalc.report_builder import ReportBuilder


def design(mark: str, *cells: str) -> list[float]:
    Heading(f"Beam {mark}")
    names = (("b", "mm"), ("d", "mm"), ("D", "mm"), ("f_c", "MPa"), ("f_y", "MPa"), ("M_u", "kNm"))
    b, d, D, f_c, f_y, M_u = (Input(n, float(cell), u) for (n, u), cell in zip(names, cells, strict=True))
    phi, beta_1 = Input(r"\phi", 0.9), Input(r"\beta_1", 0.85)
    M_n = Calculation("M_n", M_u / phi, "kNm")
    R_n = Calculation("R_n", M_n * 1e6 / (b * d**2), "MPa")
    rho = Calculation(r"\rho", 0.85 * f_c / f_y * brackets(1 - sqrt(1 - 2 * R_n / (0.85 * f_c))))
    A_s = Calculation("A_s", rho * b * d, "mm^2")
    # It has no ceiling function, so the count is given as a number.
    n = Calculation("n", math.ceil(A_s.result() / (math.pi * D.get_value() ** 2 / 4)))
    a = Calculation("a", n * PI * D**2 / 4 * f_y / (0.85 * f_c * b), "mm")
    c = Calculation("c", a / beta_1, "mm")
    epsilon_t = Calculation(r"\epsilon_t", 0.003 * brackets(d - c) / c)
    M_r = Calculation("M_r", n * PI * D**2 / 4 * f_y * brackets(d - a / 2) / 1e6, "kNm")
    phi_M_n = Calculation(r"\phi M_n", phi * M_r, "kNm")
    return [step.result() for step in (M_n, R_n, rho, A_s, n, a, c, epsilon_t, M_r, phi_M_n)]


def main(table: Path, folder: Path) -> None:
    numbers = {}

    def report() -> None:
        Title("Beams")
        for row in list(csv.reader(table.read_text().splitlines()))[1:]:
            numbers[row[0]] = design(*row)

    (folder / "report.html").write_text(ReportBuilder(report).get_html_as_str(), encoding="utf-8")
    (folder / "numbers.json").write_text(json.dumps(numbers))


main(*map(Path, sys.argv[1:]))
