"""Strain compatibility in a rectangle with rows of bars. Compression is positive.

Row `i` has the area `A_i` at the depth `d_i`; moments are about the middle of the depth.
"""

from collections.abc import Sequence
from typing import Any

from reportgen.design.worksheet import Worksheet

# Each row's number, and its bar diameter in mm.
Rows = Sequence[tuple[int, float]]
SHALLOWEST = 1e-3


def steel(sheet: Worksheet) -> None:
    sheet.let("E_s = $Es", "steel_modulus", minor=True)
    if sheet.tables["by_strain"] == "true":
        sheet.let("eps_ty = $yield_strain", "yield_strain", minor=True)


def forces(sheet: Worksheet, rows: Rows, balanced: bool = False) -> None:
    """P_n and M_n at the neutral axis `c`. Forces that are `balanced` are shown as two equal sums."""
    beyond = sheet["c"].value * sheet["beta_1"].value > sheet.mm("h")
    block = sheet.let(
        f"a = {'min(beta_1*c; h)' if beyond else 'beta_1*c'} -> mm", "block_depth", "flexure", minor=True
    )
    sheet.let("C_c = 0.85*fc*a*b -> kN", "concrete_force", minor=True)
    for i, diameter in rows:
        row: dict[str, Any] = {"of": {"i": i}, "minor": True}
        sheet.let(f"f_s{i} = max(-fy; min(0.003*E_s*(c - d_{i})/c; fy)) -> MPa", "row_stress", **row)
        # Bars displace the block's concrete gradually as it passes them, so equilibrium has no jump.
        inside = (block.value - sheet[f"d_{i}"].value) / diameter + 0.5
        share = "" if inside >= 1 else f"*((a - d_{i})/({diameter:g} mm) + 0.5)"
        stress = f"(f_s{i} - 0.85*fc{share})" if inside > 0 else f"f_s{i}"
        sheet.let(f"F_s{i} = A_{i}*{stress} -> kN", "row_force", **row)
    names = ["C_c", *(f"F_s{i}" for i, _ in rows)]
    if balanced:
        pushing, pulling = ([n for n in names if (sheet[n].value >= 0) == sense] for sense in (True, False))
        sheet.let(f"C = {' + '.join(pushing)} -> kN", "total_compression", minor=True)
        sheet.let(f"T = -{' - '.join(pulling)} -> kN", "total_tension", minor=True)
    sheet.let(f"P_n = {'0 kN' if balanced else ' + '.join(names) + ' -> kN'}", "nominal_axial", minor=True)
    sheet.let(
        "M_n = C_c*(h - a)/2" + "".join(f" + F_s{i}*(h/2 - d_{i})" for i, _ in rows) + " -> kNm",
        "nominal_moment",
    )


def reduction(sheet: Worksheet, outermost: str) -> None:
    """The strain in the outermost tension row, and the φ that follows."""
    sheet.let(f"eps_t = 0.003*({outermost} - c)/c", "tension_strain")
    axial = sheet.tables["by_strain"] == "true" or "P_lim" in sheet
    sheet.let("phi = $phi_section" if axial else "phi = $phi_flexure", "reduction_factor")


def pure_bending(sheet: Worksheet, rows: Rows) -> None:
    def axial(trial: Worksheet) -> float:
        forces(trial, rows)
        return float(trial["P_n"])

    depth, uses = sheet.root("c", SHALLOWEST, 2 * sheet.mm("h"), axial)
    assert depth
    sheet.solved("c", depth, "neutral_axis_bending", uses)
    forces(sheet, rows, balanced=True)
