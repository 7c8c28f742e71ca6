"""The geometry and gravity loads of a building's parts: roof, ceiling, walls, stair, plan and frame."""

from reportgen.base.errors import ReportError
from reportgen.calc.step import Step
from reportgen.design.inputs import Input
from reportgen.design.result import Column, Entry, Tabulation
from reportgen.design.worksheet import Worksheet
from reportgen.figures import buildings


def roof(sheet: Worksheet) -> None:
    """A symmetric pitched truss, and the line loads on its purlins."""
    sheet.given(
        Input("alpha", "pitch", "deg", "roof_pitch"),
        Input("L", "half_span", "m", "half_span"),
        Input("n", "bays", "", "roof_bays"),
        Input("o", "overhang", "m", "overhang", "0 m", sign="not negative"),
        Input("q_r", "covering", "kg/m2", "roof_covering"),
    )
    if sheet["alpha"] >= "90 deg":
        raise sheet.refuse("alpha", "the pitch must be below 90 deg", "check `pitch`")
    if sheet["n"].value % 1 or sheet["n"] > 20:
        raise sheet.refuse(
            "n", "`bays` must be a whole number up to 20", "count the bays in one half of the truss"
        )
    line_load = "kg/m" if sheet["q_r"].unit.weight else "kN/m"
    sheet.let("a = L/n -> m", "bay_width")
    for i in range(1, int(sheet["n"]) + 1):
        sheet.let(f"h_{i} = {f'{i}*' if i > 1 else ''}a*tan(alpha) -> m", "post_height", of={"i": i})
    sheet.let("s = a/cos(alpha) -> m", "bay_slope")
    sheet.let("S = L/cos(alpha) -> m", "rafter_length")
    sheet.let("s_o = o/cos(alpha) -> m", "overhang_slope")
    sheet.let("q_h = $rain", "rain_load")
    for name, load, label in (("P", "q_r", "covering"), ("H", "q_h", "rain")):
        sheet.let(f"{name}_1 = {load}*(s/2 + s_o) -> {line_load}", f"{label}_at_eaves")
        sheet.let(f"{name}_2 = {load}*s -> {line_load}", f"{label}_inside")
    sheet.caveat("roof_limits")
    sheet.figure(
        "truss",
        buildings.truss(
            sheet.mm("L"),
            int(sheet["n"]),
            sheet.mm("o"),
            sheet["alpha"].to("deg"),
            sheet.numbers,
        ),
        "truss_figure",
    )


def _tributary(sheet: Worksheet, axis: str, bays: list[Step]) -> list[Step]:
    for i, bay in enumerate(bays, 1):
        sheet.calculation.rename(f"{axis}_{i}", bay)
    neighbours = [[f"{axis}_{j}" for j in (i, i + 1) if 1 <= j <= len(bays)] for i in range(len(bays) + 1)]
    return [
        sheet.let(
            f"b_{axis}{i} = {names[0] if len(names) == 1 else f'({names[0]} + {names[1]})'}/2 -> m",
            f"tributary_{axis}",
            of={"i": i},
        )
        for i, names in enumerate(neighbours, 1)
    ]


def ceiling(sheet: Worksheet) -> None:
    """The point load at each node of a grid, from its tributary area."""
    sheet.given(Input("q", "load", "kg/m2", "ceiling_load"))
    bays = [sheet.lengths(f"bays_{axis}", "grid_bays") for axis in "xy"]
    across, along = (_tributary(sheet, axis, lengths) for axis, lengths in zip("xy", bays, strict=True))
    rows: list[list[Entry]] = []
    for i, (y, x) in enumerate(((y, x) for y in along for x in across), 1):
        load = sheet.let(
            f"P_{i} = q*{x.name}*{y.name} -> {'kg' if sheet['q'].unit.weight else 'kN'}",
            "node_load",
            of={"i": i},
            hidden=i > 1,
        )
        rows.append([f"P{i}", x, y, load])
    columns = [Column(sheet.words("node")), Column(symbol="b_x"), Column(symbol="b_y"), Column(symbol="P")]
    sheet.result.named["table"] = table = Tabulation(sheet.words("ceiling_table"), columns, rows)
    sheet.add(table)
    sheet.figure(
        "plan",
        buildings.tributary_plan(*_in_mm(bays), sheet.numbers),
        "ceiling_figure",
    )


def _in_mm(bays: list[list[Step]]) -> tuple[list[float], list[float]]:
    return [bay.to("mm") for bay in bays[0]], [bay.to("mm") for bay in bays[1]]


def wall_load(sheet: Worksheet) -> None:
    """A wall's weight on the beam below it. `height` is between the two beams' axes."""
    sheet.given(
        Input("q_w", "wall", "kg/m2", "wall_weight"),
        Input("H", "height", "m", "storey_height"),
        Input("h_a", "beam_above", "m", "beam_above", sign="not negative"),
        Input("h_b", "beam_below", "m", "beam_below", sign="not negative"),
    )
    if sheet.let("H_n = H - (h_a + h_b)/2 -> m", "wall_height") <= 0:
        raise sheet.refuse(
            "H", "the beams leave no height for the wall", "check `height` and the beams' depths"
        )
    sheet.let(f"q = q_w*H_n -> {'kg/m' if sheet['q_w'].unit.weight else 'kN/m'}", "wall_load")
    sheet.result.summary.append({Column(symbol=name): sheet[name] for name in ("H", "H_n", "q")})


def stair(sheet: Worksheet) -> None:
    """One flight: its slope, the size of its steps, and their weight."""
    sheet.given(
        Input("L", "run", "m", "stair_run"),
        Input("H", "rise", "m", "stair_rise"),
        Input("L_b", "landing", "m", "landing_length", "0 m", sign="not negative"),
        Input("gamma_c", "concrete_weight", "kg/m3", "concrete_weight", "2400 kg/m3"),
        Input("p_min", "least_pace", "cm", "least_pace", "61 cm"),
        Input("p_max", "most_pace", "cm", "most_pace", "65 cm"),
    )
    sheet.let("S = sqrt(L^2 + H^2) -> m", "slope_length")
    sheet.let("alpha = atan(H/L) -> deg", "stair_angle")
    sheet.let("G_0 = p_max/(1 + 2*tan(alpha)) -> cm", "ideal_going")
    sheet.given(
        Input("G", "going", "cm", "going", optional=True), Input("R", "riser", "cm", "riser", optional=True)
    )
    if "G" not in sheet:
        sheet.let("G = floor(G_0; 0.5 cm) -> cm", "going")
    if "R" not in sheet:
        sheet.let("R = G*tan(alpha) -> cm", "riser")
    sheet.check("p_min <= 2*R + G <= p_max", "pace_check")
    sheet.let("n = H/R", "riser_count")
    sheet.check("(n - 1)*G <= L", "steps_fit")
    sheet.let("t = R*cos(alpha) -> cm", "step_thickness")
    sheet.let(
        f"weight = gamma_c*t/2 -> {'kg/m2' if sheet['gamma_c'].unit.weight else 'kN/m2'}",
        "step_weight",
        symbol="q_t",
    )
    count = min(max(round(sheet["n"].value), 1), 60)
    sheet.figure(
        "figure",
        buildings.stair(sheet.mm("L"), sheet.mm("H"), sheet.mm("L_b"), count, sheet.numbers),
        "stair_figure",
    )


def floor_plan(sheet: Worksheet) -> None:
    """A grid with a name in each panel: `panels` has a line of names for each bay of `bays_y`, top first."""
    xs, ys = _in_mm([sheet.lengths(f"bays_{axis}", "grid_bays") for axis in "xy"])
    lines = sheet.arguments.find("panels")
    names = (
        [sheet.as_step("panels", line).shown.split() for line in lines]
        if isinstance(lines, list | tuple)
        else []
    )
    if lines is not None and [len(line) for line in names] != [len(xs)] * len(ys):
        raise ReportError(
            f"`panels` must have {len(ys)} lines of {len(xs)} names",
            fix='write for example `["A B", "A -"]`, with `-` for an opening',
        )
    sheet.figure("figure", buildings.grid_plan(xs, ys, names, sheet.numbers), "plan_figure")


def frame(sheet: Worksheet) -> None:
    xs, ys = _in_mm([sheet.lengths("bays_x", "grid_bays"), sheet.lengths("storeys", "storey_height")])
    sheet.figure("figure", buildings.frame(xs, ys, sheet.numbers), "frame_figure")
