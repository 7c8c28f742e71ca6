"""Factory products in a slab: wiremesh in place of bars, and a composite steel deck."""

from reportgen.base.errors import ReportError
from reportgen.design import concrete, slab_strip
from reportgen.design.bars import Bars, adopted
from reportgen.design.inputs import Input
from reportgen.design.result import Column, Result
from reportgen.design.slab import SPANS
from reportgen.design.worksheet import Worksheet
from reportgen.figures import slabs

_STRIPS = ("Mlx", "Mly", "Mtx", "Mty", "sagging", "hogging")
_WIRES = range(4, 13)


def wiremesh(sheet: Worksheet) -> None:
    """The mesh that gives the same force as the most steel that a designed panel needs."""
    panel = next(
        (source for source in sheet.arguments.sources if isinstance(source, Result) and "s_max" in source),
        None,
    )
    if panel is None:
        raise ReportError(
            "`sni.wiremesh` needs a designed panel", fix="give it the result of `sni.slab(...)` first"
        )
    sheet.given(
        *SPANS,
        slab_strip.THICKNESS,
        Input("f_yb", "fy", "MPa", "yield_strength"),
        Input("fy", "fy_mesh", "MPa", "mesh_yield"),
        Input("L_w", "sheet_length", "m", "sheet_length", "5.4 m", minor=True),
        Input("B_w", "sheet_width", "m", "sheet_width", "2.1 m", minor=True),
    )
    sheet["fy"].symbol, sheet["f_yb"].symbol = "f_yw", "f_y"
    sheet.check("fy <= $most_fy", "most_yield", hidden=True)
    strips = [part for name, part in panel.named.items() if name in _STRIPS]
    strips = strips or [panel]
    mark = adopted(sheet, "mesh", "M8-150")
    sheet.arguments.find("mesh_spacing")
    if not all("A_s_req" in strip for strip in strips):
        sheet.calculation.rename("R_max", panel["R_max"])
        sheet.calculation.rename(
            "R_n", max((strip["R_n"] for strip in strips if "R_n" in strip), default=panel["R_max"])
        )
        sheet.check("R_n < R_max", "resistance_check")
        return
    for name in ("b", "s_max"):
        sheet.calculation.rename(name, panel[name])
    needs = [strip["A_s_req"] for strip in strips]
    sheet.show_given("A_sb", max(needs), "most_steel_needed").symbol = "A_s"
    sheet.let("rho_sh = $slab_minimum", "shrinkage_ratio", minor=True)
    sheet.let(
        "A_s_req = max(A_sb*f_yb/fy; rho_sh*b*h) -> mm2",
        "mesh_needed",
        uses=needs,
        symbol=f"A_w_{sheet.words('sub_needed')}",
    )
    mesh, uses = (mark[0], [mark[1]]) if mark else _lightest(sheet)
    sheet.choose("mesh", str(mesh), "mesh_used", uses)
    _area(sheet, mesh)
    sheet.check("A_s >= A_s_req", "steel_check")
    sheet.check("s <= s_max", "spacing_check")
    sheet.let("r = l_x*l_y/(L_w*B_w)", "sheet_ratio")
    sheet.let("n = ceil(r)", "sheet_count")
    sheet.caveat("mesh_limits")
    words = sheet.words
    sheet.result.summary.append(
        {
            Column(symbol=sheet["A_s_req"].symbol): sheet["A_s_req"],
            Column("Wiremesh"): sheet["mesh"],
            Column(symbol="A_w"): sheet["A_s"],
            Column(words("sheet_count")): sheet["n"],
        }
    )


def _area(sheet: Worksheet, mesh: Bars) -> None:
    decided = ["mesh"] if "mesh" in sheet else []
    sheet.let(f"D = {mesh.diameter:g} mm", "wire_diameter", uses=decided, minor=True)
    sheet.let(f"s = {mesh.spacing} mm", "spacing_used", uses=decided, minor=True)
    slab_strip.provided(sheet, "D")
    sheet["A_s"].symbol = "A_w"


def _lightest(sheet: Worksheet) -> tuple[Bars, list[str]]:
    sheet.given(Input("s_w", "mesh_spacing", "mm", "mesh_spacing", "150 mm", minor=True))
    for wire in _WIRES:
        trial, mesh = sheet.trial(), Bars(0, "M", wire, round(sheet.mm("s_w")))
        _area(trial, mesh)
        if trial["A_s"] >= sheet["A_s_req"]:
            break
    return mesh, ["A_s_req", "s_w"]


def deck(sheet: Worksheet) -> None:
    """The cracked, transformed section of a slab on a steel deck."""
    sheet.given(
        slab_strip.THICKNESS,
        Input("h_r", "rib", "mm", "rib_height"),
        Input("b", "deck_width", "mm", "deck_width"),
        Input("A_s", "deck_area", "mm2", "deck_area"),
        Input("E_s", "deck_modulus", "MPa", "deck_modulus"),
        Input("w_c", "concrete_weight", "kg/m3", "concrete_weight", "2400 kg/m3"),
    )
    concrete.strength(sheet)
    if sheet["h_r"] >= sheet["h"]:
        raise sheet.refuse("h_r", "the ribs are as high as the slab", "check `rib` and `h`")
    sheet.let("d = h - h_r/2 -> mm", "effective_depth")
    sheet.let("h_c = h - h_r -> mm", "topping")
    sheet.let("E_c = ($Ec_weight_factor*w_c[kg/m3]^1.5*sqrt(fc[MPa])) MPa", "concrete_modulus")
    sheet.let("n = E_s/E_c", "modular_ratio")
    sheet.let("rho = A_s/(b*d)", "steel_ratio")
    sheet.let("y_cc = d*(sqrt(2*rho*n + (rho*n)^2) - rho*n) -> mm", "cracked_axis")
    sheet.check("y_cc <= h_c", "axis_in_topping")
    sheet.let("y_cs = d - y_cc -> mm", "axis_to_deck")
    sheet.let("I_cr = b*y_cc^3/3 + n*A_s*y_cs^2 -> mm4", "cracked_inertia")
    sheet.caveat("deck_limits")
    b, h, rib, axis = map(sheet.mm, ("b", "h", "h_r", "y_cc"))
    picture = slabs.deck_section(b, h, rib, axis, sheet.words("neutral_axis_line"), sheet.numbers)
    sheet.figure("section", picture, "deck_section")
