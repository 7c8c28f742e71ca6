"""Two-way panels by moment coefficients, and one-way slabs."""

from typing import Any

from reportgen.base.errors import ReportError
from reportgen.calc.step import Step
from reportgen.design import concrete, loads, slab_strip
from reportgen.design.bars import parse
from reportgen.design.edition import read
from reportgen.design.inputs import Input
from reportgen.design.worksheet import Worksheet
from reportgen.figures import slabs

SPANS = (Input("l_x", "lx", "m", "short_span"), Input("l_y", "ly", "m", "long_span"))
_MOMENTS = ("lx", "ly", "tx", "ty")
_RATIOS = [f"{tenths / 10:.1f}" for tenths in range(10, 26)]
# Divisors of q L² in the span and at the support, and the shear as a share of q L.
_ONE_WAY = {
    "simple": ("8", "", "0.5"),
    "one end": ("11", "9", "1.15*0.5"),
    "both ends": ("16", "10", "0.5"),
    "cantilever": ("", "2", ""),
}


def ordered_spans(sheet: Worksheet) -> None:
    sheet.given(*SPANS)
    if sheet["l_x"] > sheet["l_y"]:
        raise sheet.refuse(
            "l_x",
            f"`lx` is {sheet['l_x']}, longer than `ly`, {sheet['l_y']}",
            "exchange them: `lx` is the short span",
        )


def two_way(sheet: Worksheet) -> None:
    ordered_spans(sheet)
    kind = slab_strip.section(sheet)
    sheet.let("d_x = h - d_s -> mm", "depth_x")
    sheet.let("d_y = d_x - D -> mm", "depth_y")
    sheet.let("beta = l_y/l_x", "span_ratio")
    if sheet["beta"] > 2:
        sheet.remark("nearly_one_way")
    edges = _coefficients(sheet)
    moments = [name for name in _MOMENTS if f"C_{name}" in sheet and sheet[f"C_{name}"] > 0]
    for name in moments:
        sheet.let(f"M_{name} = 0.001*C_{name}*q_u*b*l_x^2 -> kNm", f"moment_{name}")
    slab_strip.limits(sheet, "two_way_spacing")
    strips = {}
    for name in moments:
        strip = sheet.part(f"M{name}", sheet.words(f"strip_{name}"))
        strip.calculation.rename("M_u", sheet[f"M_{name}"], symbol=f"M_{name}")
        strip.given(Input("d", f"d_{name}", "mm", "effective_depth", optional=True))
        if "d" in strip and strip["d"] > strip["d_x"]:
            raise strip.refuse(
                "d", f"`d_{name}` is more than the cover leaves, {strip['d_x']}", "give a smaller depth"
            )
        depth = "d" if "d" in strip else f"d_{name[1]}"
        slab_strip.reinforce(strip, depth, kind, f"bars_{name} bars_{name[1]} bars")
        strips[f"M{name}"] = strip, depth
    designed = {name[1:]: strip for name, (strip, _) in strips.items() if "A_s" in strip}
    wanted = sheet.arguments.find("distribution_bar", "distribution_bars") is not None
    if wanted and designed:
        sheet.calculation.rename(
            "A_s_main", max(strip["A_s_req"] for strip in designed.values()), symbol="A_s"
        )
        slab_strip.distribution(sheet, "$distribution_share*A_s_main", kind)
    slab_strip.shear(sheet, "q_u*b*l_x/2", "d_x")
    sheet.caveat("slab_limits")
    slab_strip.summarise(sheet, strips)
    _draw(sheet, edges, designed)


def _coefficients(sheet: Worksheet) -> tuple[int, int]:
    """The author's own, or PBI 1971's; gives how many long and short edges are restrained."""
    if sheet.arguments.find("edges") is None:
        if sheet.arguments.find("Clx") is None:
            raise sheet.arguments.missing(["edges"], sheet.words("edges_or_coefficients"), "2")
        sheet.given(
            *(
                Input(
                    f"C_{name}",
                    f"C{name}",
                    "",
                    f"coefficient_{name}",
                    optional=name[0] == "t",
                    sign="not negative" if name[0] == "t" else "positive",
                )
                for name in _MOMENTS
            )
        )
        long, short = (2 * (f"C_{name}" in sheet and sheet[f"C_{name}"] > 0) for name in ("tx", "ty"))
        return long, short
    if sheet.arguments.find(*(f"C{name}" for name in _MOMENTS)) is not None:
        raise ReportError(
            "both `edges` and coefficients are given",
            sheet.arguments.row.source if sheet.arguments.row else None,
            "keep one or the other",
        )
    case, uses = sheet.option("edges", "123456789", label="support_case")
    fixity, more = sheet.option("fixity", ("fixed", "elastic"), "fixed", "fixity")
    mode, most = sheet.option("lookup", ("linear", "up", "nearest"), "linear", "lookup_mode")
    table, ratio = read(f"tables/pbi1971-{fixity}")[case], sheet["beta"]
    for name in (name for name in _MOMENTS if name in table):
        more_fields: dict[str, Any] = {"uses": [*uses, *more, *most, ratio], "clause": "PBI 1971"}
        if mode == "linear" and ratio <= 2.5:
            sheet.from_table(
                f"C_{name}", "beta", _RATIOS, table[name][:-1], f"coefficient_{name}", **more_fields
            )
        else:
            reach = 0.05 if mode == "nearest" and ratio <= 2.5 else 0
            index = next(
                (
                    i
                    for i, at in enumerate(_RATIOS)
                    if (ratio < float(at) + reach if reach else ratio <= float(at))
                ),
                -1,
            )
            sheet.let(f"C_{name} = {table[name][index]}", f"coefficient_{name}", **more_fields)
    return int(table["edges"][0]), int(table["edges"][1])


def _draw(sheet: Worksheet, edges: tuple[int, int], strips: dict[str, Worksheet]) -> None:
    numbers, words = sheet.numbers, sheet.words
    short, long = sheet.mm("l_x"), sheet.mm("l_y")
    bars = {name: strip["bars"] for name, strip in strips.items()}
    marks = {name: step.shown for name, step in bars.items()}
    sheet.figure("panel", slabs.panel(short, long, edges, sheet.result.name, numbers), "panel_figure")
    sheet.figure(
        "plan",
        slabs.reinforcement_plan(
            short, long, edges, marks, (words("top_bars"), words("bottom_bars")), numbers
        ),
        "slab_plan",
    )
    _draw_section(sheet, bars)


def _draw_section(sheet: Worksheet, bars: dict[str, Step]) -> None:
    marks = {name: step.shown for name, step in bars.items()}
    spacings = {name: parse(step, "D10-150").spacing for name, step in bars.items()}
    h, cover, diameter = map(sheet.mm, ("h", "t_s", "D"))
    picture = slabs.slab_section(h, cover, diameter, marks, spacings, sheet.numbers)
    sheet.figure("section", picture, "slab_section")


def one_way(sheet: Worksheet) -> None:
    sheet.given(Input("L", "span lx", "m", "span"))
    support, uses = sheet.option("support", concrete.SUPPORTS, "simple", "support")
    kind = slab_strip.section(sheet)
    concrete.least_depth(sheet, "slab", "one_way_depth")
    sheet.let("d = h - d_s -> mm", "effective_depth")
    *divisors, share = _ONE_WAY[support]
    continuous = support in ("one end", "both ends")
    if continuous:
        if "q_L" not in sheet:
            sheet.given(*loads.SERVICE_LOADS)
        sheet.check("q_L <= 3*q_D", "coefficient_range", "one_way_moments")
        sheet.caveat("one_way_coefficients")
    slab_strip.limits(sheet, "one_way_spacing")
    strips = {}
    for name, divisor in zip(("sagging", "hogging"), divisors, strict=True):
        if divisor:
            strip = sheet.part(name, sheet.words(name))
            strip.let(
                f"M_u = q_u*b*L^2/{divisor} -> kNm",
                f"{name}_moment",
                "one_way_moments" if continuous else "",
                uses,
            )
            slab_strip.reinforce(strip, "d", kind)
            strips["M+" if name == "sagging" else "M−"] = strip, "d"
    slab_strip.distribution(sheet, "rho_sh*b*h", kind)
    slab_strip.shear(sheet, f"{share}*q_u*b*L".lstrip("*"), "d")
    sheet.caveat("slab_limits")
    slab_strip.summarise(sheet, strips)
    main = {
        "lx" if key == "M+" else "tx": strip["bars"] for key, (strip, _) in strips.items() if "bars" in strip
    }
    main["ly" if "lx" in main else "ty"] = sheet.result["distribution"]["bars"]
    _draw_section(sheet, main)


def strip(sheet: Worksheet) -> None:
    """One metre of a slab, wall or footing, under forces that the author has found."""
    kind = slab_strip.section(sheet, loaded=False)
    for name, key, unit, label in (("M_u", "Mu", "kNm", "moment"), ("V_u", "Vu", "kN", "shear_force")):
        given = sheet.arguments.find(key)
        dimension = None if given is None else sheet.as_step(key, given).unit.dimension
        per_metre = dimension == sheet.call.ledger.conventions.units.parse(f"{unit}/m").dimension
        own = name.lower() if per_metre else name
        sheet.given(
            Input(
                own, key, f"{unit}/m" if per_metre else unit, label, optional=key == "Vu", sign="not negative"
            )
        )
        if per_metre:
            sheet.let(f"{name} = {own}*b -> {unit}", "on_the_strip")
    sheet.let("d = h - d_s -> mm", "effective_depth")
    slab_strip.limits(sheet, "one_way_spacing")
    slab_strip.reinforce(sheet, "d", kind)
    slab_strip.distribution(sheet, "rho_sh*b*h", kind)
    if "V_u" in sheet:
        slab_strip.shear(sheet, "", "d")
    sheet.caveat("strip_limits")
    slab_strip.summarise(sheet, {"Mu": (sheet, "d")})
