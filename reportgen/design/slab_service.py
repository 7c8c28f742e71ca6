"""A slab in service: its least thickness, and its deflection."""

from reportgen.design import concrete, loads, slab_strip
from reportgen.design.bars import adopted
from reportgen.design.inputs import Input
from reportgen.design.result import Column
from reportgen.design.slab import ordered_spans
from reportgen.design.worksheet import Worksheet


def thickness(sheet: Worksheet) -> None:
    """The least thickness of a two-way panel, in every range of αm."""
    ordered_spans(sheet)
    sheet.given(
        slab_strip.THICKNESS,
        Input("fy", "fy f_y", "MPa", "yield_strength"),
        Input("b_w", "beam_width", "mm", "beam_width", optional=True),
        Input("alpha_m", "alpha_m", "", "stiffness_ratio", optional=True, sign="not negative"),
    )
    if "b_w" in sheet and sheet["b_w"] >= sheet["l_x"]:
        raise sheet.refuse("b_w", "the beams are as wide as the span", "check `beam_width`")
    clear = " - b_w" if "b_w" in sheet else ""
    sheet.let(f"L_n = l_y{clear}", "clear_span")
    sheet.let("beta = L_n/(l_x - b_w)" if clear else "beta = L_n/l_x", "clear_span_ratio")
    if "alpha_m" not in sheet:
        sheet.remark("stiff_beams_assumed")
    if "alpha_m" in sheet and sheet["alpha_m"] <= 0.2:
        _without_beams(sheet)
    else:
        basic = "L_n*(0.8 + fy[MPa]/$thickness_fy_divisor)"
        stiff = "alpha_m" not in sheet or sheet["alpha_m"] > 2
        uses = ["alpha_m"] if "alpha_m" in sheet else []
        divisor = "36 + 9*beta" if stiff else "36 + 5*beta*(alpha_m - 0.2)"
        sheet.let(f"h_L = {basic}/({divisor}) -> mm", "span_thickness", uses=uses)
        sheet.let(f"h_min = max(h_L; ${'least_h_stiff' if stiff else 'least_h'}) -> mm", "least_thickness")
        sheet.let(f"h_max = {basic}/36 -> mm", "upper_thickness")
    sheet.check("h >= h_min", "thickness_check")
    sheet.caveat("thickness_limits")
    sheet.result.summary.append(
        {Column(symbol=name): sheet.result.named.get(name) for name in ("L_n", "beta", "h_min", "h_max", "h")}
    )


def _without_beams(sheet: Worksheet) -> None:
    panel, uses = sheet.option("panel", ("exterior", "interior"), "exterior", "panel_position")
    drops, more = sheet.option("drop_panels", ("yes", "no"), "no", "drop_panels")
    table = sheet.tables["flat_divisors"]
    sheet.check(f"fy <= {table['at'][-1]} MPa", "table_range", "flat_depth", hidden=True)
    # The thickness is what is interpolated, not its divisor.
    shares = [f"1/{divisor}" for divisor in table[panel + " drop" * (drops == "yes")]]
    sheet.from_table(
        "k_h", "fy[MPa]", table["at"], shares, "thickness_share", "flat_depth", uses=[*uses, *more, "alpha_m"]
    )
    sheet.let(
        f"h_min = max(k_h*L_n; ${'least_h_drop' if drops == 'yes' else 'least_h_flat'}) -> mm",
        "least_thickness",
    )


def deflection(sheet: Worksheet) -> None:
    """Immediate and long-term deflection of a simple or cantilever strip, with the true cracked section."""
    sheet.given(
        Input("L", "span lx", "m", "span"), slab_strip.THICKNESS, concrete.COVER, *loads.SERVICE_LOADS
    )
    concrete.strength(sheet)
    sheet.given(
        Input("psi", "sustained", "", "sustained_share", "1", sign="not negative", minor=True),
        Input("t", "months", "", "load_duration", "60", minor=True),
    )
    if sheet["psi"] > 1:
        raise sheet.refuse(
            "psi", "`sustained` is more than 1", "give the share of the live load that stays, from 0 to 1"
        )
    mark = adopted(sheet, "bars", "D10-150")
    if mark is None:
        raise sheet.arguments.missing(["bars"], sheet.words("bars_used"), "D10-150")
    sheet.let("b = 1000 mm", "strip_width", minor=True)
    sheet.let(f"D = {mark[0].diameter:g} mm", "bar_diameter", uses=[mark[1]], minor=True)
    sheet.let(f"s = {mark[0].spacing} mm", "spacing_used", uses=[mark[1]])
    sheet.let("E_s = $Es", "steel_modulus", minor=True)
    slab_strip.provided(sheet, "D")
    sheet.let("d = h - t_s - D/2 -> mm", "effective_depth", minor=True)
    if not sheet.check("d > 0", "depth_positive", hidden=True):
        return
    concrete.modulus(sheet)
    sheet.let("n = E_s/E_c", "modular_ratio")
    sheet.let("c = solve(b*c^2/2 = n*A_s*(d - c); 0 < c < d) -> mm", "cracked_axis")
    sheet.let("I_cr = b*c^3/3 + n*A_s*(d - c)^2 -> mm4", "cracked_inertia")
    sheet.let("I_g = b*h^3/12 -> mm4", "gross_inertia")
    sheet.let("f_r = ($rupture_factor*sqrt(fc[MPa])) MPa", "rupture_modulus")
    sheet.let("M_cr = f_r*I_g/(h/2) -> Nmm", "cracking_moment")
    sheet.let("q = (q_D + q_L)*b -> kN/m", "service_load")
    support, uses = sheet.option("support", concrete.SUPPORTS, "simple")
    cantilever = support == "cantilever"
    sheet.let(f"M_a = q*L^2/{2 if cantilever else 8} -> Nmm", "service_moment", uses=uses)
    sheet.let(
        "I_e = I_g if M_a <= M_cr else min((M_cr/M_a)^3*I_g + (1 - (M_cr/M_a)^3)*I_cr; I_g) -> mm4",
        "effective_inertia",
        "effective_inertia",
    )
    sag = "q*L^4/(8*E_c*I_e)" if cantilever else "5*q*L^4/(384*E_c*I_e)"
    sheet.let(f"delta_e = {sag} -> mm", "immediate_deflection", uses=uses)
    sheet.from_table("xi", "t", sheet.tables["xi"]["at"], sheet.tables["xi"]["value"], "time_factor", "xi")
    if top := adopted(sheet, "compression_bars", "D10-150"):
        sheet.let(
            f"rho_c = pi*({top[0].diameter:g} mm)^2/(4*{top[0].spacing} mm*d)",
            "compression_ratio",
            uses=[top[1]],
        )
    else:
        sheet.let("rho_c = 0", "compression_ratio")
    sheet.let("lambda = xi/(1 + 50*rho_c)", "creep_factor", "xi")
    share = "" if sheet["psi"] == 1 else "*(q_D + psi*q_L)/(q_D + q_L)"
    sheet.let(f"delta_g = lambda*delta_e{share} -> mm", "long_term_deflection", uses=["psi"])
    sheet.let("delta_tot = delta_e + delta_g -> mm", "total_deflection")
    sheet.let("delta_max = L/$deflection_divisor -> mm", "deflection_limit")
    sheet.check("delta_tot <= delta_max", "deflection_check")
    sheet.caveat("deflection_limits")
    sheet.result.summary.append(
        {Column(symbol=name): sheet[name] for name in ("delta_e", "delta_g", "delta_tot", "delta_max")}
    )
