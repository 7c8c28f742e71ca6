"""A short, tied, rectangular column under axial force and bending about one axis."""

from dataclasses import replace

from reportgen.calc.step import Step
from reportgen.design import column_layout, concrete, section
from reportgen.design.bars import Bars, adopted, bar_size
from reportgen.design.column_layout import Layer
from reportgen.design.inputs import Input
from reportgen.design.interaction import Interaction, read_demands, state
from reportgen.design.result import Column, Entry, Tabulation
from reportgen.design.worksheet import Worksheet
from reportgen.figures import members


def column(sheet: Worksheet) -> None:
    sheet.given(Input("b", "b", "mm", "width"), Input("h", "h", "mm", "depth"))
    concrete.materials(sheet)
    table = sheet.arguments.find("layers")
    mark, ties = adopted(sheet, "bars", "12D19"), adopted(sheet, "ties", "2P10-150")
    kind = tie_kind = ""
    if table is None:
        sheet.given(concrete.COVER)
        concrete.least_cover(sheet)
        kind = bar_size(sheet, "D", "bar", "bar_diameter", mark, "D")
        tie_kind = bar_size(sheet, "D_s", "tie", "tie_diameter", ties, "P")
    demands = read_demands(sheet)
    section.steel(sheet)
    sheet.let("beta_1 = $beta_1", "block_factor", minor=True)
    sheet.let("A_g = b*h -> mm2", "gross_area")
    decided: list[Step] = []
    if table is not None:
        layers = column_layout.listed(sheet, table)
    else:
        bars, uses = (mark[0], [mark[1]]) if mark else _search(sheet, Bars(4, kind, sheet.mm("D")), demands)
        decided = [sheet.choose("bars", str(bars), "bars_used", uses)]
        layers = column_layout.around(sheet, bars, decided)
    if sheet.result.passed or "s_h" not in sheet or sheet["s_h"] > 0:
        diagram = _capacity(sheet, layers, decided)
        _points(sheet, diagram.rows)
        diagram.check(demands)
        sheet.figure("diagram", diagram.picture(), "interaction_diagram")
        rows = [(layer.count, sheet.mm(f"d_{i}"), layer.diameter) for i, layer in enumerate(layers, 1)]
        if table is None:
            _ties(sheet.part("confinement", sheet.words("ties")), ties, tie_kind)
        marks = [
            sheet.result.named.get("bars"),
            sheet.result["confinement"]["ties"] if table is None else None,
        ]
        cover = sheet.mm("t_s") if "t_s" in sheet else max(rows[0][1] - rows[0][2], 1)
        sheet.figure(
            "section",
            members.column_section(
                sheet.mm("b"),
                sheet.mm("h"),
                cover,
                rows,
                [m.shown if m else "" for m in marks],
                sheet.numbers,
            ),
            "column_section",
        )
        words = sheet.words
        sheet.result.summary.append(
            {
                Column(symbol="b"): sheet["b"],
                Column(symbol="h"): sheet["h"],
                Column(words("reinforcement")): marks[0],
                Column(words("ties")): marks[1],
                Column(symbol="rho"): sheet["rho"],
            }
        )
    sheet.caveat("column_limits" if demands else "column_without_demands")


def _capacity(sheet: Worksheet, layers: list[Layer], decided: list[Step]) -> Interaction:
    column_layout.set_out(sheet, layers, decided)
    sheet.let("rho = A_st/A_g", "steel_ratio")
    sheet.check("$column_least_ratio <= rho <= $column_most_ratio", "ratio_check")
    sheet.let("P_o = 0.85*fc*(A_g - A_st) + fy*A_st -> N -> kN", "squash_load", "squash_load")
    sheet.let("phi_c = $phi_compression", "compression_factor", minor=True)
    sheet.let("phiP_n_max = $axial_cap*phi_c*P_o -> kN", "axial_cap")
    sheet.let("phiP_nt = $phi_flexure*fy*A_st -> kN", "tension_capacity")
    sheet.let(f"c_b = 0.003/(0.003 + fy/E_s)*d_{len(layers)} -> mm", "balanced_axis")
    rows = [(i, layer.diameter) for i, layer in enumerate(layers, 1)]
    if sheet.tables["by_strain"] != "true":
        balanced = sheet.part("for_phi", shown=False)
        balanced.let("c = c_b")
        section.forces(balanced, rows)
        sheet.calculation.rename("P_b", balanced["P_n"])
        sheet.let("P_lim = min(0.1*fc*A_g; phi_c*P_b) -> kN", "phi_limit_load", "phi_section", minor=True)
    return Interaction(sheet, rows)


def _search(sheet: Worksheet, bars: Bars, demands: list[tuple[str, Step, Step]]) -> tuple[Bars, list[Step]]:
    """The fewest bars that pass; failing that, the most that fit."""
    best, uses = bars, dict[int, Step]()
    even = sheet.arguments.find("per_face")
    least = 2 * int(sheet.as_step("per_face", even)) if even is not None else 4
    for count in range(least, 61, 4 if even is None else 2):
        trial, candidate = sheet.trial(), replace(bars, count=count)
        layers = column_layout.around(trial, candidate, [])
        if not trial.result.passed:
            break
        diagram = _capacity(trial, layers, [])
        if not trial.trial().check("rho <= $column_most_ratio", ""):
            break
        best = candidate
        if trial.result.passed:
            diagram.check(demands)
        uses.update((id(step), step) for step in trial.depends_on())
        if trial.result.passed:
            break
    return best if best.count >= least else replace(bars, count=least), list(uses.values())


def _points(sheet: Worksheet, rows: section.Rows) -> None:
    """The balanced point, pure bending and each chosen eccentricity, worked in full."""
    words = sheet.words
    parts = [sheet.part("balanced", words("balanced")), sheet.part("bending", words("pure_bending"))]
    parts[0].let("c = c_b", "neutral_axis")
    section.forces(parts[0], rows)
    section.pure_bending(parts[1], rows)
    for i, given in enumerate(
        sheet.lengths("eccentricities", "eccentricity")
        if sheet.arguments.find("eccentricities") is not None
        else [],
        1,
    ):
        part = sheet.part(f"e{i}", words("at_eccentricity", e=given))
        part.show_given("e", given, "eccentricity")

        def unbalanced(trial: Worksheet) -> float:
            section.forces(trial, rows)
            return float(trial.let("x = M_n - P_n*e -> kNm"))

        depth, uses = part.root("c", parts[1]["c"].value, 100 * sheet.mm("h"), unbalanced)
        if depth is None:
            raise part.refuse("e", f"no neutral axis gives the eccentricity {given}", "give a larger one")
        part.solved("c", depth, "neutral_axis_eccentric", uses)
        section.forces(part, rows)
        parts.append(part)
    table: list[list[Entry]] = []
    for part in parts:
        state(part, rows)
        table.append(
            [part.result.title, *(part[name] for name in ("c", "P_n", "M_n", "phi", "phiP_n", "phiM_n"))]
        )
    columns = [
        Column(words("state")),
        *(Column(symbol=name) for name in ("c", "P_n", "M_n", "phi", "phiP_n", "phiM_n")),
    ]
    sheet.result.named["points"] = points = Tabulation(
        words("column_points", name=sheet.result.name), columns, table
    )
    sheet.add(points)


def _ties(sheet: Worksheet, mark: tuple[Bars, Step] | None, kind: str) -> None:
    sheet.let("D_s_min = $least_tie", "least_tie", minor=True)
    sheet.check("D_s >= D_s_min", "tie_size_check")
    sheet.let("s_max = $tie_spacing -> mm", "most_spacing")
    if mark:
        sheet.choose("ties", str(mark[0]), "ties_used", [mark[1]])
        sheet.let(f"s = {mark[0].spacing} mm", "spacing_used", uses=["ties"], minor=True)
    else:
        spacing = sheet.let("s = floor(s_max; 10 mm) -> mm", "spacing_used", minor=True)
        sheet.choose(
            "ties", str(Bars(2, kind, sheet.mm("D_s"), round(spacing.value))), "ties_used", ["D_s", "s"]
        )
    sheet.check("s <= s_max", "spacing_check")
    sheet.check("s - D_s >= $bar_gap", "gap_check", hidden=True)
