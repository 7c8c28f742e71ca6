"""A one-metre strip of slab: what one-way and two-way slabs share."""

from reportgen.design import concrete, loads
from reportgen.design.bars import CLOSEST, Bars, adopted, bar_size
from reportgen.design.inputs import Input, checked
from reportgen.design.result import Column, Entry, Tabulation
from reportgen.design.worksheet import Worksheet

THICKNESS = Input("h", "h", "mm", "slab_thickness")


def section(sheet: Worksheet, loaded: bool = True) -> str:
    """Size, materials and, if `loaded`, the factored load; gives the kind of bar."""
    sheet.given(THICKNESS, concrete.COVER)
    concrete.materials(sheet)
    concrete.least_cover(sheet)
    kind = bar_size(sheet, "D", "bar", "bar_diameter", adopted(sheet, "bars", "D10-150"), "D")
    sheet.given(Input("s_lim", "max_spacing", "mm", "own_spacing_limit", optional=True, minor=True))
    # A member's own service loads come before a factored load that is common to all.
    factored = (
        sheet.arguments.rank("qu") <= min(map(sheet.arguments.rank, ("qD", "qL")))
        and sheet.arguments.find("qu") is not None
    )
    if loaded:
        sheet.given(*([Input("q_u", "qu", "kN/m2", "factored_load")] if factored else loads.SERVICE_LOADS))
    sheet.let("b = 1000 mm", "strip_width", minor=True)
    if loaded and not factored:
        loads.factored(sheet.under("loads"))
    sheet.let("d_s = t_s + D/2 -> mm", "edge_distance", minor=True)
    return kind


def limits(sheet: Worksheet, spacing_rule: str) -> None:
    sheet.let("phi = $phi_flexure", "reduction_factor", minor=True)
    concrete.steel_limits(sheet)
    if _by_alpha(sheet):
        alpha_limits(sheet)
    if _on_depth(sheet):
        sheet.let(
            "rho_min = 1.4/fy[MPa]",
            "least_ratio",
            uses=sheet.option("minimum", ("code", "beam"), "code")[1],
            clause=sheet.words("authors_choice"),
        )
    else:
        sheet.let("rho_min = $slab_minimum", "least_gross_ratio")
    sheet.let(
        f"s_max = min(${spacing_rule}; s_lim) -> mm"
        if "s_lim" in sheet
        else f"s_max = ${spacing_rule} -> mm",
        "most_spacing",
    )


def _by_alpha(sheet: Worksheet) -> bool:
    return sheet.option("method", ("rho", "alpha"), "rho")[0] == "alpha"


def _on_depth(sheet: Worksheet) -> bool:
    return sheet.option("minimum", ("code", "beam"), "code")[0] == "beam"


def alpha_limits(sheet: Worksheet) -> None:
    sheet.let("f_c2 = 0.85*fc -> MPa", "block_stress", minor=True)
    sheet.let("alpha_o = rho_max*fy/f_c2", "most_alpha")


def alpha_method(sheet: Worksheet) -> None:
    """The limits of the α method, and the derivation of its formula."""
    concrete.materials(sheet)
    concrete.steel_limits(sheet)
    alpha_limits(sheet)
    sheet.let("R(alpha) = alpha*(1 - alpha/2)*f_c2", "alpha_resistance", symbol="R_n")
    sheet.let("R_no = R(alpha_o) -> MPa", "alpha_most_resistance")
    sheet.remark("alpha_quadratic")
    sheet.let("k = R_no/f_c2", "relative_resistance")
    sheet.let("alpha = isolate(alpha^2 - 2*alpha + 2*k = 0; alpha < 1)", "alpha_root")


def reinforce(sheet: Worksheet, depth: str, kind: str, keys: str = "bars") -> None:
    """Bars for the moment `M_u` at the depth named `depth`."""
    mark = adopted(sheet, keys, "D10-150")
    if not sheet.check(f"{depth} > 0", "depth_positive", hidden=True):
        return
    if mark and mark[0].diameter != sheet.mm("D"):
        raise sheet.refuse(
            "D",
            f"{mark[0]} is not of the diameter {sheet['D']}, from which the depths are found",
            "use one diameter in a panel",
        )
    concrete.resistance(sheet, depth)
    if not sheet.check("R_n <= R_max", "resistance_check"):
        sheet.remark("slab_too_thin")
        return
    least = f"rho_min*b*{depth if _on_depth(sheet) else 'h'}"
    if _by_alpha(sheet):
        sheet.let("alpha = 1 - sqrt(1 - 2*R_n/f_c2)", "alpha")
        needed = f"max(alpha*f_c2/fy*b*{depth}; {least})"
    else:
        concrete.needed_ratio(sheet)
        needed = f"max(rho; rho_min)*b*{depth}" if _on_depth(sheet) else f"max(rho*b*{depth}; {least})"
    place(sheet, needed, "D", kind, keys)
    sheet.check(f"A_s <= rho_max*b*{depth}", "most_steel_check", hidden=True)
    concrete.yielding_block(sheet, depth)
    concrete.moment_check(sheet)


def place(sheet: Worksheet, needed: str, diameter: str, kind: str, keys: str) -> None:
    """Choose or check a spacing that gives the area `needed`."""
    mark, subscript = adopted(sheet, keys, "D10-150"), sheet.words("sub_needed")
    sheet.let(f"A_s_req = {needed} -> mm2", "steel_needed", symbol=f"A_s_{subscript}")
    sheet.let(
        f"s_req = pi*{diameter}^2*b/(4*A_s_req) -> mm", "needed_spacing", symbol=f"s_{subscript}", minor=True
    )
    if mark:
        sheet.choose("bars", str(mark[0]), "bars_used", [mark[1]])
        sheet.let(f"s = {mark[0].spacing} mm", "spacing_used", uses=["bars"], hidden=True)
    else:
        step = sheet.as_step("spacing_step", sheet.arguments.find("spacing_step") or "10 mm")
        multiple = checked(step, Input("", "spacing_step", "mm", "")).to("mm")
        rounded = f"floor(min(s_req; s_max); {max(round(multiple), 1)} mm)"
        crowded = min(sheet.mm("s_req"), sheet.mm("s_max")) < max(CLOSEST, multiple)
        spacing = sheet.let(
            f"s = {f'max({rounded}; {CLOSEST} mm)' if crowded else rounded} -> mm",
            "spacing_used",
            uses=[step],
            minor=True,
        )
        sheet.choose(
            "bars", str(Bars(0, kind, sheet.mm(diameter), round(spacing.value))), "bars_used", [diameter, "s"]
        )
    provided(sheet, diameter)
    sheet.check("A_s >= A_s_req", "steel_check")
    sheet.check("s <= s_max", "spacing_check", hidden=not mark)
    sheet.check(f"s - {diameter} >= max($bar_gap; {diameter})", "gap_check", hidden=True)


def provided(sheet: Worksheet, diameter: str) -> None:
    sheet.let(f"A_s = pi*{diameter}^2*b/(4*s) -> mm2", "steel_provided")


def distribution(sheet: Worksheet, needed: str, fallback: str) -> None:
    """Bars across the main ones."""
    part = sheet.part("distribution", sheet.words("distribution"))
    mark = adopted(part, "distribution_bars", "D8-200")
    if mark or part.arguments.find("distribution_bar") is not None:
        kind, diameter = bar_size(part, "D_d", "distribution_bar", "bar_diameter", mark, "P"), "D_d"
    else:
        kind, diameter = fallback, "D"
    if "rho_sh" in needed:
        part.let("rho_sh = $slab_minimum", "shrinkage_ratio")
    part.let(
        "s_max = min($shrinkage_spacing; s_lim) -> mm"
        if "s_lim" in part
        else "s_max = $shrinkage_spacing -> mm",
        "most_spacing",
    )
    place(part, needed, diameter, kind, "distribution_bars")


def shear(sheet: Worksheet, force: str, depth: str) -> None:
    """The concrete alone carries a slab's shear, which is `force` or has been given."""
    if sheet[depth] > 0:
        part = sheet.part("shear", sheet.words("shear"))
        part.calculation.rename("d", sheet[depth], symbol=depth)
        if force:
            part.let(f"V_u = {force} -> kN", "shear_force")
        concrete.concrete_shear(part)
        part.check("phiV_c >= V_u", "shear_check")


def summarise(sheet: Worksheet, strips: dict[str, tuple[Worksheet, str]]) -> None:
    """A line for each moment, by its symbol, in the schedule and in the result's own table."""
    words = sheet.words
    for symbol, (strip, depth) in strips.items():
        found = strip.result.named
        line: dict[Column, Entry] = {
            Column(words("moment")): symbol,
            Column(symbol="M_u"): strip["M_u"],
            Column(symbol="d"): strip[depth],
        }
        line |= (
            {Column(symbol="R_n"): found.get("R_n"), Column(symbol="alpha"): found.get("alpha")}
            if _by_alpha(sheet)
            else {}
        )
        line[Column(symbol=f"A_s_{words('sub_needed')}")] = found.get("A_s_req")
        sheet.result.summary.append(
            line | {Column(words("reinforcement")): found.get("bars"), Column(symbol="A_s"): found.get("A_s")}
        )
    lines = sheet.result.summary
    sheet.result.named["table"] = Tabulation(
        words("slab_table", name=sheet.result.name), list(lines[0]), [list(line.values()) for line in lines]
    )
