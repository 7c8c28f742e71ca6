"""SNI 1726: the design spectrum, the design category, and the equivalent lateral force."""

from collections.abc import Iterable

from reportgen.base.errors import Problems, ReportError
from reportgen.base.numbers import significant
from reportgen.calc.step import Step
from reportgen.data import Table
from reportgen.design.arguments import Arguments
from reportgen.design.inputs import Input, checked
from reportgen.design.result import Column, Entry, Result, Tabulation
from reportgen.design.worksheet import Worksheet
from reportgen.figures.scene import Series, chart

_SITES = ("SA", "SB", "SC", "SD", "SE")
_PERIODS = ("0", "0.05", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.8", "1", "1.5", "2", "3", "4", "6")


def spectrum(sheet: Worksheet) -> None:
    sheet.given(Input("S_s", "Ss", "g", "mapped_short"), Input("S_1", "S1", "g", "mapped_one_second"))
    if sheet.tables["long_period"] == "true":
        sheet.given(Input("T_L", "TL", "s", "long_period"))
    else:
        sheet.arguments.find("TL")
    if (given := sheet.text("site")) is not None and given.shown.upper() == "SF":
        raise ReportError(
            "site class SF has no factors in the standard",
            given.source,
            "it needs a site-specific study; enter that spectrum yourself in a calc block",
        )
    site, uses = sheet.option("site", _SITES, label="site_class")
    risk, risk_step = sheet.option("risk", sheet.tables["Ie"], "II", "risk_category")
    for name, rule, key in (("F_a", "Fa", "S_s[g]"), ("F_v", "Fv", "S_1[g]")):
        sheet.from_table(
            name,
            key,
            sheet.tables[rule]["at"],
            sheet.tables[rule][site],
            f"site_factor_{rule}",
            rule,
            uses=uses,
        )
    sheet.let("S_MS = F_a*S_s -> g", "maximum_short", "maximum_spectrum")
    sheet.let("S_M1 = F_v*S_1 -> g", "maximum_one_second", "maximum_spectrum")
    sheet.let("S_DS = $design_share*S_MS -> g", "design_short")
    sheet.let("S_D1 = $design_share*S_M1 -> g", "design_one_second")
    sheet.let("T_0 = (0.2*S_D1/S_DS) s", "first_corner", "spectrum")
    sheet.let("T_s = (S_D1/S_DS) s", "second_corner", "spectrum")
    tail = "S_D1/T[s] if T <= T_L else S_D1*T_L[s]/T[s]^2" if "T_L" in sheet else "S_D1/T[s]"
    sheet.let(
        f"S_a(T) = S_DS*(0.4 + 0.6*T/T_0) if T < T_0 else S_DS if T <= T_s else {tail}",
        "spectrum",
        "spectrum",
        minor=True,
    )
    sheet.let(
        "I_e = $Ie" if sheet.call.override("Ie") else f"I_e = {sheet.tables['Ie'][risk]}",
        "importance",
        "Ie",
        risk_step,
    )
    letters = "ACDD" if risk == "IV" else "ABCD"
    category = max(
        letters[sum(sheet[name] >= f"{limit} g" for limit in limits)]
        for name, limits in sheet.tables["categories"].items()
    )
    if sheet["S_1"] >= "0.75 g":
        category = "F" if risk == "IV" else "E"
    sheet.choose("category", category, "design_category", ["S_DS", "S_D1", "S_1", *risk_step], "category")
    line: dict[Column, Entry] = {
        Column(symbol=name): sheet[name] for name in ("F_a", "F_v", "S_DS", "S_D1", "T_0", "T_s")
    }
    sheet.result.summary.append(line | {Column(sheet.words("category_short")): sheet["category"]})


def _spectra_in(sources: Iterable[object]) -> list[Result]:
    flat = [item for source in sources for item in (source if isinstance(source, list | tuple) else [source])]
    found = [item for item in flat if isinstance(item, Result) and "S_a" in item]
    if not found:
        raise ReportError(
            "this procedure needs a design spectrum", fix="give it the result of `sni.spectrum(...)`"
        )
    return found


def spectra(sheet: Worksheet) -> None:
    """One table and one plot of several spectra."""
    results, given = _spectra_in(sheet.arguments.sources), sheet.arguments.find("periods")
    wanted = Input("", "periods", "s", "", sign="not negative")
    periods = [
        checked(sheet.as_step(f"T={period}" if isinstance(period, str) else "T", period), wanted)
        for period in (given if isinstance(given, list) and given else [f"{t} s" for t in _PERIODS])
    ]
    longest = max(period.to("s") for period in periods) or 1
    rows: list[list[Entry]] = [[period] for period in periods]
    series = []
    second, g = map(sheet.call.ledger.conventions.units.parse, ("s", "g"))
    for result in results:
        part = sheet.part(result.name, shown=False)
        part.calculation.named["S_a"] = result["S_a"]
        for row, period in zip(rows, periods, strict=True):
            part.calculation.rename("T", period)
            row.append(step := part.let("S = S_a(T) -> g", "spectrum", decimals=3, symbol="S_a"))
            step.name = f"S_a({significant(period.to('s'), 6)} s)"
        curve = part.calculation.curve("S_a(T)", "T", second, g)
        corners = [
            t for name in ("T_0", "T_s", "T_L") if name in result and (t := result[name].to("s")) < longest
        ]
        series.append(
            Series(
                [
                    (t, curve.at(t))
                    for t in sorted({*corners, *(longest * (i / 70) ** 1.5 for i in range(71))})
                ],
                result.name,
            )
        )
    columns = [
        Column(symbol="T"),
        *(Column(result.name, group=sheet.words("spectrum")) for result in results),
    ]
    sheet.result.named["table"] = table = Tabulation(sheet.words("spectrum_table"), columns, rows)
    sheet.figure("figure", chart(series, "T (s)", "Sa (g)", sheet.numbers), "spectrum_figure")
    sheet.add(table)
    sheet.add(sheet.result["figure"])


def base_shear(sheet: Worksheet) -> None:
    site = _spectra_in(sheet.arguments.sources)[0]
    for name in ("S_DS", "S_D1", "S_1", "I_e", "T_L"):
        if name in site:
            sheet.calculation.rename(name, site[name])
    sheet.given(
        Input("R", "R", "", "response_modification"),
        Input("T_c", "period", "s", "model_period", optional=True),
    )
    if sheet.call.override("Ie"):
        sheet.let("I_e = $Ie", "importance")
    system, uses = sheet.option("system", sheet.tables["systems"], label="structural_system")
    storeys = _storeys(sheet)
    for name, rule, value in zip(
        ("C_t", "x"), ("Ct", "period_exponent"), sheet.tables["systems"][system], strict=True
    ):
        sheet.let(
            f"{name} = {f'${rule}' if sheet.call.override(rule) else value}", f"period_{name}", rule, uses
        )
    if storeys:
        sheet.let(f"h_n = h_{len(storeys)} -> m", "building_height")
        sheet.let(f"W = {' + '.join(f'w_{i}' for i in range(1, len(storeys) + 1))} -> kN", "seismic_weight")
    else:
        sheet.given(
            Input("h_n", "height", "m", "building_height"), Input("W", "weight W", "kN", "seismic_weight")
        )
    sheet.let("T_a = (C_t*h_n[m]^x) s", "approximate_period", "Ct")
    if "T_c" in sheet:
        sheet.from_table(
            "C_u", "S_D1[g]", sheet.tables["Cu"]["at"], sheet.tables["Cu"]["value"], "period_limit", "Cu"
        )
    sheet.let("T = min(T_c; C_u*T_a)" if "T_c" in sheet else "T = T_a", "period_used")
    sheet.let("C_s0 = S_DS[g]/(R/I_e)", "response_basic", "response")
    upper = "S_D1[g]/(T[s]*(R/I_e))"
    sheet.let(
        f"C_s_max = {upper} if T <= T_L else S_D1[g]*T_L[s]/(T[s]^2*(R/I_e))"
        if "T_L" in sheet
        else f"C_s_max = {upper}",
        "response_most",
        "response",
    )
    least = "0.044*S_DS[g]*I_e; 0.01"
    sheet.let(
        f"C_s_min = max({least}) if S_1 < 0.6 g else max({least}; 0.5*S_1[g]/(R/I_e))",
        "response_least",
        "response",
    )
    sheet.let("C_s = max(min(C_s0; C_s_max); C_s_min)", "response_coefficient", "response")
    sheet.let("V = C_s*W -> kN", "base_shear", "base_shear")
    if storeys:
        _distribute(sheet, storeys)
    sheet.caveat("seismic_limits")


def _storeys(sheet: Worksheet) -> list[str]:
    """Define `h_i` and `w_i` from the lowest level up, and give the storeys' names."""
    rows = sheet.arguments.find("storeys")
    rows = (
        next((source for source in sheet.arguments.sources if isinstance(source, Table)), [])
        if rows is None
        else rows
    )
    if not isinstance(rows, Table | list | tuple):
        raise ReportError(
            "`storeys` must be a table", fix="give each storey a row with its `level` and `weight`"
        )
    problems, found = Problems(), list[tuple[str, Step, Step]]()
    for index, row in enumerate(rows, 1):
        with problems.collect(sheet.arguments.place):
            own, steps = Arguments([row], {}, sheet.arguments.place), []
            for wanted in (Input("h", "level", "m", "level"), Input("w", "weight", "kN", "seismic_weight")):
                if (value := own.find(wanted.keys)) is None:
                    raise own.missing([wanted.keys], sheet.words(wanted.label), f"4 {wanted.unit}")
                steps.append(checked(sheet.as_step(f"{wanted.keys}_{index}", value), wanted))
            found.append((str(own.mark() or own.find("name") or index), steps[0], steps[1]))
    problems.raise_errors()
    found.sort(key=lambda storey: storey[1].to("m"))
    for i, (_, level, weight) in enumerate(found, 1):
        if i > 1 and level == found[i - 2][1]:
            raise ReportError(
                f"two storeys are at the level {level}",
                level.source,
                "`level` is the height above the base, not the storey's own",
            )
        sheet.calculation.rename(f"h_{i}", level)
        sheet.calculation.rename(f"w_{i}", weight)
    return [name for name, *_ in found]


def _distribute(sheet: Worksheet, storeys: list[str]) -> None:
    sheet.let("k = $k", "distribution_exponent")
    parts = [sheet.part(name, shown=False) for name in storeys]
    for i, part in enumerate(parts, 1):
        part.calculation.rename("w", sheet[f"w_{i}"])
        part.calculation.rename("h", sheet[f"h_{i}"])
        sheet.calculation.rename(f"m_{i}", part.let("m = w[kN]*h[m]^k", "storey_moment"))
    sheet.let(f"m_tot = {' + '.join(f'm_{i}' for i in range(1, len(parts) + 1))}", "storey_moments")
    rows: list[list[Entry]] = []
    above = None
    for name, part in reversed(list(zip(storeys, parts, strict=True))):
        part.calculation.rename("m_tot", sheet["m_tot"])
        part.let("C_vx = m/m_tot", "storey_share", "distribution")
        part.let("F_x = C_vx*V -> kN", "storey_force", "distribution")
        if above is not None:
            part.calculation.rename("V_up", above)
        above = part.let("V_x = F_x -> kN" if above is None else "V_x = V_up + F_x -> kN", "storey_shear")
        rows.append([name, *(part[key] for key in ("h", "w", "m", "C_vx", "F_x", "V_x"))])
    sheet.remark("distribution_formula")
    columns = [
        Column(sheet.words("storey")),
        *(Column(symbol=s) for s in ("h", "w", "m", "C_vx", "F_x", "V_x")),
    ]
    sheet.result.named["table"] = table = Tabulation(sheet.words("storey_table"), columns, rows)
    sheet.add(table)
