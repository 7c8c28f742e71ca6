"""A rectangular beam in bending and shear."""

from reportgen.calc.step import Step
from reportgen.design import concrete, section
from reportgen.design.bars import CLOSEST, Bars, adopted, bar_size, parse
from reportgen.design.beam_flexure import HOGGING, SAGGING, Face, design_face, rows_of
from reportgen.design.inputs import Input
from reportgen.design.result import Column, Entry
from reportgen.design.worksheet import Worksheet
from reportgen.figures import members

_PLAIN_YIELD = "280 MPa"


def beam(sheet: Worksheet) -> None:
    sheet.given(Input("b", "b", "mm", "width"), Input("h", "h", "mm", "depth"), concrete.COVER)
    concrete.materials(sheet)
    concrete.least_cover(sheet)
    sheet.given(
        Input("fyt", "fyt fys | fy", "MPa", "stirrup_yield"),
        Input("M_u_pos", "Mu_pos Mu+ Mu", "kNm", "sagging_moment", sign="not negative"),
        Input("M_u_neg", "Mu_neg Mu-", "kNm", "hogging_moment", optional=True, sign="any"),
        Input("V_u", "Vu", "kN", "shear_force", optional=True, sign="any"),
        Input("n_lim", "per_row", "", "per_row_limit", optional=True, minor=True),
        Input("d_agg", "aggregate", "mm", "aggregate", optional=True, minor=True),
        Input("L", "span", "m", "span", optional=True),
    )
    stirrups = adopted(sheet, "stirrups", "2P10-150")
    is_mild = sheet["fyt"] <= _PLAIN_YIELD
    kind = bar_size(sheet, "D_s", "stirrup", "stirrup_diameter", stirrups, "P" if is_mild else "D")
    if kind == "P" and not is_mild and "V_u" in sheet and sheet.arguments.find("fyt", "fys") is None:
        raise sheet.refuse(
            "D_s",
            f"plain stirrups cannot be taken to have the main bars' {sheet['fy']}",
            'give `fyt`, such as "280 MPa"',
        )
    for name, symbol in (("M_u_pos", "M_u^+"), ("M_u_neg", "M_u^-"), ("V_u", "V_u")):
        if name in sheet:
            sheet[name].symbol = symbol
            if sheet[name].value < 0:
                sheet.let(f"{name} = abs({name})", "magnitude", symbol=symbol, minor=True)
    section.steel(sheet)
    concrete.steel_limits(sheet)
    if "L" in sheet:
        concrete.least_depth(sheet, "beam", "beam_depth")
    faces = {
        face: sheet.part(face.name, sheet.words(face.name))
        for face in (SAGGING, HOGGING)
        if f"M_u_{face.sign}" in sheet
    }
    rows = {face: design_face(part, face) for face, part in faces.items()}
    shear = (
        sheet.part("shear", sheet.words("shear"))
        if "V_u" in sheet and all("phiM_n" in part for part in faces.values())
        else None
    )
    if shear:
        for face, part in faces.items():
            shear.calculation.rename(
                f"d_{face.sign}", part["d"], symbol=f"d^{'+' if face is SAGGING else '-'}"
            )
        shear.let("d = min(d_pos; d_neg)" if len(faces) == 2 else "d = d_pos", "shear_depth")
        _shear(shear, kind)
    for key, lacking in (("Vu", "V_u"), ("Mu_neg", "M_u_neg")):
        if lacking not in sheet:
            sheet.caveat(f"beam_without_{key}")
    sheet.caveat("beam_limits")
    _summarise(sheet, faces, rows, shear.result.named.get("stirrups") if shear else None)


def _summarise(
    sheet: Worksheet, faces: dict[Face, Worksheet], rows: dict[Face, list[int]], ties: Step | None
) -> None:
    """The beam's line in a schedule, and its drawing."""
    words = sheet.words
    line: dict[Column, Entry] = {Column(symbol="b"): sheet["b"], Column(symbol="h"): sheet["h"]}
    drawn = []
    for face, part in faces.items():
        bars, other = (part.result.named.get(name) for name in ("bars", "compression_bars"))
        line[Column(words(face.side), group=words("reinforcement"))] = bars
        if other:
            line[Column(words(f"compression_{face.sign}"), group=words("reinforcement"))] = other
        if bars:
            opposite = rows_of(parse(other, "4D16").count, int(part["n_row"])) if other else [2]
            drawn.append(
                members.BeamCut(
                    words(f"at_{face.name}"),
                    rows[face],
                    bars.shown,
                    opposite,
                    other.shown if other else "",
                    face is HOGGING,
                    part.mm("D"),
                    part.mm("d_s"),
                    part.mm("s_v"),
                )
            )
    line[Column(words("stirrups"), group=words("reinforcement"))] = ties
    sheet.result.summary.append(line)
    sheet.figure(
        "section",
        members.beam_sections(
            sheet.mm("b"),
            sheet.mm("h"),
            sheet.mm("t_s"),
            drawn,
            ties.shown if ties else "",
            sheet.numbers,
        ),
        "beam_section",
    )


def _shear(sheet: Worksheet, kind: str) -> None:
    concrete.concrete_shear(sheet)
    sheet.let(
        "V_s_req = max(V_u/phi_v - V_c; 0) -> kN",
        "needed_stirrup_shear",
        symbol=f"V_s_{sheet.words('sub_needed')}",
    )
    sheet.let("V_s_max = ($Vs_max_factor*sqrt(fc[MPa])) MPa*b*d -> kN", "most_stirrup_shear")
    sheet.check("V_s_req <= V_s_max", "section_shear_check")
    if not sheet.trial().check("fyt <= $most_fyt", ""):
        sheet.let("fyt = min(fyt; $most_fyt)", "capped_yield")
    mark = adopted(sheet, "stirrups", "2P10-150")
    if mark:
        sheet.let(f"n_v = {mark[0].count}", "legs", uses=[mark[1]], minor=True)
    else:
        sheet.given(Input("n_v", "legs", "", "legs", "2", minor=True))
        if sheet["n_v"].value % 1:
            raise sheet.refuse("n_v", "`legs` must be a whole number", "give 2, 3 or 4")
    sheet.let("A_v = n_v*pi*D_s^2/4 -> mm2", "stirrup_area", minor=True)
    sheet.let("V_s_lim = ($Vs_halving_factor*sqrt(fc[MPa])) MPa*b*d -> kN", "halving_shear", minor=True)
    sheet.let(
        "s_1 = min(d/2; 600 mm) if V_s_req <= V_s_lim else min(d/4; 300 mm) -> mm",
        "spacing_by_depth",
        "Vs_halving_factor",
    )
    limits = ["s_1"]
    if sheet.trial().check("V_u > 0.5*phiV_c", ""):
        limits.append(sheet.let("s_2 = A_v*fyt/(($stirrup_minimum) MPa*b) -> mm", "spacing_by_minimum").name)
    if sheet["V_s_req"] > 0:
        limits.append(
            sheet.let("s_3 = A_v*fyt*d/V_s_req -> mm", "spacing_by_strength", "stirrup_strength").name
        )
    sheet.let(
        f"s_max = min({'; '.join(limits)})" if len(limits) > 1 else "s_max = s_1",
        "most_spacing",
        uses=["V_u", "phiV_c"],
    )
    if mark:
        sheet.choose("stirrups", str(mark[0]), "stirrups_used", [mark[1]])
        sheet.let(f"s = {mark[0].spacing} mm", "spacing_used", uses=["stirrups"], minor=True)
    else:
        rounded = "floor(s_max; 10 mm)"
        spacing = sheet.let(
            f"s = {rounded if sheet.mm('s_max') >= CLOSEST else f'max({rounded}; {CLOSEST} mm)'} -> mm",
            "spacing_used",
            minor=True,
        )
        sheet.choose(
            "stirrups",
            str(Bars(int(sheet["n_v"]), kind, sheet.mm("D_s"), round(spacing.value))),
            "stirrups_used",
            ["n_v", "D_s", "s"],
        )
    sheet.check("s <= s_max", "spacing_check")
    sheet.check("min(s; (b - 2*t_s - D_s)/max(n_v - 1; 1)) - D_s >= $bar_gap", "gap_check", hidden=True)
    sheet.let("V_s = min(A_v*fyt*d/s; V_s_max) -> kN", "stirrup_shear", "stirrup_strength", minor=True)
    sheet.let("phiV_n = phi_v*(V_c + V_s) -> kN", "design_shear")
    sheet.check("phiV_n >= V_u", "shear_check")
