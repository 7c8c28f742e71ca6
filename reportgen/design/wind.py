"""Wind on an enclosed, rigid building, by the directional procedure of SNI 1727."""

from reportgen.design.inputs import Input
from reportgen.design.worksheet import Worksheet


def wind(sheet: Worksheet) -> None:
    sheet.given(
        Input("V", "speed V", "m/s", "wind_speed"),
        Input("z", "z", "m", "wall_level"),
        Input("h", "roof_height | z", "m", "mean_roof_height"),
        Input("C_p_r1", "Cp_roof_windward", "", "roof_windward_coefficient", optional=True, sign="any"),
        Input("C_p_r2", "Cp_roof_leeward", "", "roof_leeward_coefficient", optional=True, sign="any"),
    )
    exposure, uses = sheet.option("exposure", sheet.tables["exposures"], label="exposure")
    for name, value, label in zip(
        ("alpha", "z_g"),
        sheet.tables["exposures"][exposure],
        ("terrain_exponent", "gradient_height"),
        strict=True,
    ):
        sheet.let(f"{name} = {value}", label, "exposure", uses)
    for name in ("z", "h"):
        if sheet[name] > sheet["z_g"]:
            raise sheet.refuse(
                name,
                f"{sheet[name]} is above the gradient height, where the formula ends",
                "check the height",
            )
    for name, rule in (("K_d", "Kd"), ("K_zt", "Kzt"), ("K_e", "Ke"), ("G", "G"), ("GC_pi", "GCpi")):
        sheet.let(f"{name} = ${rule}", f"wind_{rule}")
    for name, rule in (("C_pw", "Cp_windward"), ("C_pl", "Cp_leeward"), ("C_ps", "Cp_side")):
        sheet.let(f"{name} = ${rule}", f"wind_{rule}")
    if sheet["V"].unit.name != "m/s":
        sheet.let("V = V -> m/s", "wind_speed")
    for level in "zh":
        sheet.let(f"K_{level} = $K{level}", f"exposure_factor_{level}")
        sheet.let(
            f"q_{level} = (0.613*K_{level}*K_zt*K_d*K_e*V[m/s]^2) N/m2",
            f"velocity_pressure_{level}",
            "velocity_pressure",
        )
    sheet.let("p_i = q_h*GC_pi -> N/m2", "internal_pressure", "wind_pressure")
    sheet.title("wind_on_walls")
    sheet.let("p_w = q_z*G*C_pw -> N/m2", "windward_pressure", "wind_pressure")
    sheet.let("p_l = q_h*G*C_pl -> N/m2", "leeward_pressure", "wind_pressure")
    sheet.let("p_s = q_h*G*C_ps -> N/m2", "side_pressure", "wind_pressure")
    sheet.let("p_net = p_w - p_l -> N/m2", "net_pressure")
    sheet.let("p_min = $least_wall_wind", "least_wall_pressure")
    sheet.let("p = max(p_net; p_min) -> N/m2", "design_pressure")
    least = sheet["p_net"] < sheet["p_min"]
    sheet.choose(
        "governing",
        sheet.words("minimum_governs" if least else "computed_governs"),
        "governing_pressure",
        ["p_net", "p_min"],
    )
    if "C_p_r1" in sheet or "C_p_r2" in sheet:
        sheet.title("wind_on_roof")
        for index, side in ((1, "windward"), (2, "leeward")):
            if f"C_p_r{index}" in sheet:
                sheet.let(f"p_r{index} = q_h*G*C_p_r{index} -> N/m2", f"{side}_pressure", "wind_pressure")
        sheet.let("p_r_min = $least_roof_wind", "least_roof_pressure")
    sheet.caveat("wind_limits")
