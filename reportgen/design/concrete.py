"""What slabs, beams and columns share: materials, steel limits and the steel that a moment needs."""

import re

from reportgen.design.inputs import Input
from reportgen.design.worksheet import Worksheet

COVER = Input("t_s", "cover", "mm", "cover")
SUPPORTS = ("simple", "one end", "both ends", "cantilever")


def strength(sheet: Worksheet) -> None:
    """f'c, converted in a step of its own when it is given as a grade such as K-300."""
    given = sheet.arguments.find("fc", "f'c", "fc'", "f_c")
    step = None if given is None else sheet.as_step("fc", given)
    if step is not None and (grade := re.fullmatch(r"[Kk][- ]?([1-9]\d\d)", step.shown)):
        sheet.let(f"K = {grade[1]}", "grade", uses=[step])
        sheet.let("fc = ($grade_factor*K) MPa", "concrete_strength")
    else:
        sheet.given(Input("fc", "fc f'c fc' f_c", "MPa", "concrete_strength"))


def materials(sheet: Worksheet) -> None:
    strength(sheet)
    sheet.given(Input("fy", "fy f_y", "MPa", "yield_strength"))
    sheet.check("fc >= $least_fc", "least_strength", hidden=True)
    sheet.check("fy <= $most_fy", "most_yield", hidden=True)


def least_cover(sheet: Worksheet) -> None:
    """The least for any member. What its exposure asks beyond that is the author's to decide."""
    sheet.check("t_s >= $least_cover", "cover_check", hidden=True)


def modulus(sheet: Worksheet) -> None:
    sheet.let("E_c = ($Ec_factor*sqrt(fc[MPa])) MPa", "concrete_modulus")


def properties(sheet: Worksheet) -> None:
    """The strength and modulus of a concrete."""
    strength(sheet)
    modulus(sheet)


def steel_limits(sheet: Worksheet) -> None:
    sheet.let("beta_1 = $beta_1", "block_factor", minor=True)
    sheet.let("rho_b = 0.85*beta_1*fc/fy*(600/(600 + fy[MPa]))", "balanced_ratio", "flexure")
    sheet.let("rho_max = $rho_max", "most_ratio")
    sheet.let("R_max = rho_max*fy*(1 - rho_max*fy/(2*0.85*fc)) -> MPa", "most_resistance")


def resistance(sheet: Worksheet, depth: str) -> None:
    sheet.let("M_n_req = M_u/phi -> kNm", "needed_moment", symbol=f"M_n_{sheet.words('sub_needed')}")
    sheet.let(f"R_n = M_n_req/(b*{depth}^2) -> MPa", "resistance_factor")


def needed_ratio(sheet: Worksheet) -> None:
    """Tension steel that a singly reinforced rectangle needs."""
    sheet.let("rho = 0.85*fc/fy*(1 - sqrt(1 - 2*R_n/(0.85*fc)))", "needed_ratio")


def yielding_block(sheet: Worksheet, depth: str) -> None:
    """The nominal moment when all the steel is in tension and yields."""
    sheet.let("a = A_s*fy/(0.85*fc*b) -> mm", "block_depth", "flexure", minor=True)
    sheet.let(f"M_n = A_s*fy*({depth} - a/2) -> kNm", "nominal_moment")


def moment_check(sheet: Worksheet) -> None:
    sheet.let("phiM_n = phi*M_n -> kNm", "design_moment")
    sheet.check("phiM_n >= M_u", "moment_check")


def concrete_shear(sheet: Worksheet) -> None:
    trial = sheet.trial()
    capped = not trial.check("sqrt(fc[MPa]) <= $most_root_fc", "")
    sheet.let("phi_v = $phi_shear", "shear_factor", minor=True)
    root = "min(sqrt(fc[MPa]); $most_root_fc)" if capped else "sqrt(fc[MPa])"
    sheet.let(f"V_c = ($Vc_factor*{root}) MPa*b*d -> kN", "concrete_shear")
    sheet.let("phiV_c = phi_v*V_c -> kN", "design_concrete_shear")


def least_depth(sheet: Worksheet, member: str, rule: str) -> None:
    """The depth that spares a beam or one-way slab a deflection check."""
    support, uses = sheet.option("support", SUPPORTS, "simple")
    factor = "" if sheet["fy"] == f"{sheet.tables['reference_fy']} MPa" else "*(0.4 + fy[MPa]/700)"
    sheet.let(
        f"h_min = L/{sheet.tables[f'{member}_divisors'][support]}{factor} -> mm",
        "least_depth",
        rule,
        [*uses, "fy"],
    )
    sheet.check("h >= h_min", "depth_check")
