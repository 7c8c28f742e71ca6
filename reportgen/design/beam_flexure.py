"""The bars of one face of a rectangular beam: the steel needed, its rows, and its capacity."""

from dataclasses import dataclass, replace
from typing import Any

from reportgen.calc.step import Step
from reportgen.design import concrete, section
from reportgen.design.bars import Bars, adopted, bar_size
from reportgen.design.inputs import Input
from reportgen.design.result import Column, Entry, Tabulation
from reportgen.design.worksheet import Worksheet

_MOST_TRIALS = 60


@dataclass(frozen=True, slots=True)
class Face:
    """`sign` ends the names of this face's inputs; `side` is the key of its adopted bars."""

    name: str
    sign: str
    side: str
    opposite: str


SAGGING, HOGGING = Face("sagging", "pos", "bottom", "top"), Face("hogging", "neg", "top", "bottom")


def design_face(sheet: Worksheet, face: Face) -> list[int]:
    """Choose or check the bars, and give the number in each row."""
    sheet.calculation.rename(
        "M_u", sheet[f"M_u_{face.sign}"], symbol=f"M_u^{'+' if face is SAGGING else '-'}"
    )
    tension = adopted(sheet, face.side, "4D16")
    compression = adopted(sheet, f"compression_{face.sign}", "4D16")
    like = adopted(sheet, face.opposite, "4D16") if sheet.arguments.find("bar") is None else None
    kind = bar_size(sheet, "D", "bar", "bar_diameter", tension or like, "D")
    sheet.given(Input("d_trial", f"trial_{face.sign}", "mm", "trial_centroid", optional=True))
    if "d_trial" in sheet and sheet["d_trial"] >= sheet["h"]:
        raise sheet.refuse(
            "d_trial", "the trial d' is not less than the beam's depth", "give a smaller one, or leave it out"
        )
    per_row = _room(sheet)
    size = sheet.mm("D")
    if per_row < 2:
        return []
    if tension:
        bars, uses = tension[0], [tension[1]]
        needs = not compression and _needs_compression(sheet, bars.count, per_row)
        compression = adopted(sheet, face.opposite, "4D16") if needs else compression
        other, more = (compression[0], [compression[1]]) if compression else (None, [])
        if needs and not compression:
            bars, other, more = _search(sheet, bars, per_row, fixed=True)
        uses += more
    else:
        bars, other, uses = _search(
            sheet, Bars(2, kind, size), per_row, compression=compression[0] if compression else None
        )
        uses += [compression[1]] if compression else []
    sheet.choose("bars", str(bars), "bars_used", uses)
    if other:
        sheet.choose("compression_bars", str(other), "compression_bars_used", uses)
    return _work(sheet, bars, other, per_row)


def _room(sheet: Worksheet) -> int:
    sheet.let("d_s = t_s + D_s + D/2 -> mm", "edge_distance")
    stone = "; 4/3*d_agg" if "d_agg" in sheet else ""
    sheet.let(f"s_n = max($bar_gap; D{stone}) -> mm", "clear_gap", minor=True)
    limit = "floor((b - 2*d_s)/(D + s_n)) + 1"
    sheet.let(f"n_row = min(n_lim; {limit})" if "n_lim" in sheet else f"n_row = {limit}", "bars_per_row")
    sheet.check("n_row >= 2", "bars_fit_width", minor=True)
    sheet.let("s_v = D + $row_gap -> mm", "row_spacing", minor=True)
    return int(sheet["n_row"])


def rows_of(count: int, per_row: int) -> list[int]:
    return [min(per_row, count - start) for start in range(0, count, per_row)]


def _arrange(sheet: Worksheet, count: int, per_row: int) -> bool:
    """The rows and their centroid; false if they leave no room for a row at the opposite face."""
    rows = rows_of(count, per_row)
    decided = ["bars"] if "bars" in sheet else []
    sheet.let(f"n = {count}", "bar_count", uses=decided, minor=True)
    sheet.let("A_s = n*pi*D^2/4 -> mm2", "steel_provided")
    if len(rows) == 1:
        sheet.let("d = h - d_s -> mm", "effective_depth", uses=["n", "n_row"])
        return sheet.check("d_s + s_v <= h - d_s", "bars_fit_depth", hidden=True)
    table: list[list[Entry]] = []
    for i, bars in enumerate(rows, 1):
        row: dict[str, Any] = {"of": {"i": i}, "hidden": True}
        number = sheet.let(f"n_{i} = {bars}", "row_count", uses=["n", "n_row"], **row)
        table.append([str(i), number, sheet.let(f"y_{i} = d_s + {i - 1}*s_v -> mm", "row_height", **row)])
    words = sheet.words
    sheet.add(
        Tabulation(
            "",
            [Column(words("row")), Column(words("bar_count"), "n_i"), Column(words("row_distance"), "y_i")],
            table,
        )
    )
    moments = " + ".join(f"n_{i}*y_{i}" for i in range(1, len(rows) + 1))
    sheet.let(f"y_s = ({moments})/n -> mm", "centroid")
    sheet.let("d = h - y_s -> mm", "effective_depth")
    return sheet.check(f"y_{len(rows)} + s_v <= h - d_s", "bars_fit_depth", minor=True)


def _needed(sheet: Worksheet, depth: str) -> bool:
    """The steel that the moment needs; true if some of it must be in compression."""
    sheet.let("phi = $phi_sizing", "sizing_factor", minor=True)
    concrete.resistance(sheet, depth)
    needed = f"A_s_{sheet.words('sub_needed')}"
    if sheet["R_n"] <= sheet["R_max"]:
        concrete.needed_ratio(sheet)
        sheet.let(f"A_s_req = rho*b*{depth} -> mm2", "steel_needed", uses=["R_max"], symbol=needed)
        return False
    sheet.remark("doubly_needed")
    sheet.let(f"M_n2 = M_n_req - R_max*b*{depth}^2 -> kNm", "excess_moment")
    sheet.let(f"c_max = rho_max*fy*{depth}/(0.85*fc*beta_1) -> mm", "limit_axis", minor=True)
    sheet.let("f_sc = min(0.003*E_s*(c_max - d_s)/c_max; fy) -> MPa", "compression_stress", minor=True)
    if sheet["f_sc"].value > 0.85 * sheet["fc"].to("MPa") and sheet[depth] > sheet["d_s"]:
        sheet.let(
            f"A_sc_req = M_n2/((f_sc - 0.85*fc)*({depth} - d_s)) -> mm2",
            "compression_needed",
            symbol=needed.replace("A", "A'", 1),
        )
        sheet.let(
            f"A_s_req = rho_max*b*{depth} + M_n2/(fy*({depth} - d_s)) -> mm2", "steel_needed", symbol=needed
        )
    return True


def _sized(sheet: Worksheet, count: int, per_row: int) -> tuple[bool, bool]:
    """Whether the bars fit, and whether the section is doubly reinforced."""
    if "d_trial" not in sheet:
        fits = _arrange(sheet, count, per_row)
        return fits, fits and _needed(sheet, "d")
    sheet.let("d_0 = h - d_trial -> mm", "trial_depth")
    doubly = _needed(sheet, "d_0")
    return _arrange(sheet, count, per_row), doubly


def _needs_compression(sheet: Worksheet, count: int, per_row: int) -> bool:
    trial = sheet.trial()
    return _arrange(trial, count, per_row) and _needed(trial, "d")


def _search(
    sheet: Worksheet, bars: Bars, per_row: int, compression: Bars | None = None, fixed: bool = False
) -> tuple[Bars, Bars | None, list[Step]]:
    """The fewest bars that pass every check; failing that, the nearest attempt, whose checks then fail."""
    uses: dict[int, Step] = {}
    fallback: tuple[Bars, Bars | None] | None = None
    trials = 0

    def passes(bars: Bars, other: Bars | None) -> bool:
        trial = sheet.trial()
        _work(trial, bars, other, per_row, waiver=False)
        uses.update((id(step), step) for step in trial.depends_on())
        return trial.result.passed

    last, needed = bars, 0.0
    for count in [bars.count] if fixed else range(2, 200):
        # More bars lie no deeper, so the need never falls; the last of a row is tried to see if it fits.
        if count < needed - 1e-6 and count % per_row:
            continue
        trial, candidate = sheet.trial(), replace(bars, count=count)
        fits, doubly = _sized(trial, count, per_row)
        uses.update((id(step), step) for step in trial.depends_on())
        if not fits or trials > _MOST_TRIALS:
            break
        last = candidate
        needed = count * trial["A_s_req"].value / trial["A_s"].value if "A_s_req" in trial else 0
        if "A_s_req" not in trial or (trial["A_s"] < trial["A_s_req"] and not fixed):
            continue
        least = max(2, -int(-count * trial["A_sc_req"].value // trial["A_s"].value)) if doubly else 2
        others = (
            [compression]
            if compression
            else [
                *([] if doubly else [None]),
                *(replace(bars, count=n) for n in range(least, min(least + 4, 2 * per_row + 1))),
            ]
        )
        for other in others:
            trials += 1
            fallback = fallback or (candidate, other)
            if passes(candidate, other):
                return candidate, other, list(uses.values())
            if other is None and trial["A_s"].value < 0.5 * trial["rho_max"].value * sheet.mm("b") * trial.mm(
                "d"
            ):
                break
    return *(fallback or (last, compression)), list(uses.values())


def _work(
    sheet: Worksheet, bars: Bars, compression: Bars | None, per_row: int, waiver: bool = True
) -> list[int]:
    rows = rows_of(bars.count, per_row)
    if _sized(sheet, bars.count, per_row)[0]:
        _minimum(sheet, waiver and sheet.option("waiver", ("yes", "no"), "yes")[0] == "yes")
        _capacity(sheet, rows, compression)
    return rows


def _minimum(sheet: Worksheet, waiver: bool) -> None:
    sheet.let("A_s_min = $beam_minimum*b*d -> mm2", "least_steel")
    if sheet["A_s"] < sheet["A_s_min"] and waiver:
        real = sheet
        if "d_trial" in sheet:
            real = sheet.part("at_real_depth")
            real.remark("waiver_at_real_depth")
            _needed(real, "d")
            for step in real.result.steps():
                step.minor = True
        if "A_s_req" in real:
            sheet.calculation.rename("A_s_ana", real["A_s_req"], symbol=real["A_s_req"].symbol)
            sheet.let("A_s_w = $minimum_waiver*A_s_ana -> mm2", "waived_steel")
            sheet.check("A_s >= min(A_s_min; A_s_w)", "least_steel_check")
            return
    sheet.check("A_s >= A_s_min", "least_steel_check")


def _capacity(sheet: Worksheet, rows: list[int], compression: Bars | None) -> None:
    sheet.let("d_t = h - d_s -> mm", "outer_depth", minor=True)
    trial = sheet.trial()
    concrete.yielding_block(trial, "d")
    innermost = f"(h - y_{len(rows)})" if len(rows) > 1 else "d"
    if not compression and trial.check(f"0.003*({innermost} - a/beta_1)/(a/beta_1) >= fy/E_s", ""):
        concrete.yielding_block(sheet, "d")
        sheet.let("c = a/beta_1 -> mm", "neutral_axis")
    else:
        sheet.remark("by_compatibility")
        section.pure_bending(sheet, _layers(sheet, rows, compression))
    section.reduction(sheet, "d_t")
    if sheet.tables["by_strain"] == "true":
        sheet.check("eps_t >= $least_strain", "strain_check")
    else:
        balanced = (
            " + A_sc*max(0; min(0.003*E_s*(1 - d_s/d*(600 + fy[MPa])/600); fy))/fy" if compression else ""
        )
        sheet.let(f"A_s_max = rho_max*b*d{balanced} -> mm2", "most_steel")
        sheet.check("A_s <= A_s_max", "most_steel_check")
    concrete.moment_check(sheet)


def _layers(sheet: Worksheet, rows: list[int], compression: Bars | None) -> section.Rows:
    layers = (
        [(f"n_{i}*pi*D^2/4", f"h - y_{i}", sheet.mm("D")) for i in range(1, len(rows) + 1)]
        if len(rows) > 1
        else [("A_s", "d", sheet.mm("D"))]
    )
    if compression:
        decided = ["compression_bars"] if "compression_bars" in sheet else []
        sheet.let(
            f"D_c = {compression.diameter:g} mm",
            "compression_diameter",
            uses=decided,
            symbol="D'",
            minor=True,
        )
        sheet.let(f"A_sc = {compression.count}*pi*D_c^2/4 -> mm2", "compression_provided", uses=decided)
        sheet.let(
            "n_rowc = floor((b - 2*(t_s + D_s) - D_c)/(D_c + max($bar_gap; D_c))) + 1",
            "bars_per_row",
            symbol="n'_row",
            minor=True,
        )
        for i, count in enumerate(rows_of(compression.count, max(int(sheet["n_rowc"]), 1))):
            layers.append(
                (
                    f"{count}*pi*D_c^2/4",
                    "t_s + D_s + D_c/2" + (f" + {i}*(D_c + $row_gap)" if i else ""),
                    compression.diameter,
                )
            )
    for i, (area, depth, _) in enumerate(layers, 1):
        sheet.let(
            f"A_{i} = {area} -> mm2",
            "row_area",
            uses=["A_sc"] if compression else [],
            of={"i": i},
            minor=True,
        )
        sheet.let(f"d_{i} = {depth} -> mm", "row_depth", of={"i": i}, minor=True)
    if compression:
        sheet.check(
            f"d_{len(rows)} - d_{len(layers)} >= (D + D_c)/2 + $row_gap", "bars_fit_depth", hidden=True
        )
    return [(i, diameter) for i, (_, _, diameter) in enumerate(layers, 1)]
