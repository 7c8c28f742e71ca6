"""Dead loads from their layers, live loads by use, and load combinations."""

from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.base.errors import Problems, ReportError
from reportgen.base.units import STRESS
from reportgen.calc.step import Step
from reportgen.data import Table
from reportgen.data.nodes import Keyed
from reportgen.design.arguments import Arguments, chosen
from reportgen.design.inputs import Input, checked
from reportgen.design.result import BuildUp, Column
from reportgen.design.worksheet import Worksheet

SERVICE_LOADS = (
    Input("q_D", "qD", "kN/m2", "dead_load"),
    Input("q_L", "qL", "kN/m2", "live_load", sign="not negative"),
)
_EFFECTS = {
    "D": "dead_load",
    "L": "live_load",
    "Lr": "roof_live_load",
    "R": "rain_load",
    "W": "wind_load",
    "E": "earthquake_load",
}


def _layers(sources: Any) -> Iterator[Any]:
    for source in sources:
        if isinstance(source, Table | list | tuple):
            yield from _layers(source)
        else:
            yield source


def dead_load(sheet: Worksheet) -> None:
    """Each layer is a `load`, a `thickness` with its `unit_weight`, or a `material` of the catalogue."""
    layers = list(_layers(sheet.arguments.sources))
    if not layers:
        raise ReportError("`sni.dead_load` has no layers", fix="give it a table with a row for each layer")
    wanted = sheet.text("unit")
    unit = wanted.shown if wanted is not None else ""
    problems, parts = Problems(), list[Step]()
    for i, layer in enumerate(layers, 1):
        with problems.collect(sheet.arguments.place):
            name = (
                layer.label or layer.name
                if isinstance(layer, Step)
                else str(getattr(layer, "key", None) or _get(layer, "name") or i)
            )
            part = sheet.part(layer.name if isinstance(layer, Step) else name, shown=False)
            formula, weight = _layer(part, layer)
            unit = unit or ("kg/m2" if weight.unit.weight else "kN/m2")
            step = part.let(f"w = {formula} -> {unit}")
            step.label, step.clause = name, weight.clause
            parts.append(sheet.calculation.rename(f"w_{i}", step, label=name))
            parts[-1].working = step.working
    problems.raise_errors()
    total = sheet.let(f"q_D = {' + '.join(step.name for step in parts)} -> {unit}", "dead_load", hidden=True)
    sheet.result.named |= {"qD": total, "total": total}
    sheet.result.summary.append({Column(symbol="q_D"): total})
    sheet.add(BuildUp(parts, total))


def _get(layer: Any, key: str) -> Any:
    return layer.get(key) if isinstance(layer, Keyed | Mapping) else None


def _layer(sheet: Worksheet, layer: Any) -> tuple[str, Step]:
    own = Arguments(
        [layer] if isinstance(layer, Keyed | Mapping) else [{"load": layer}], {}, sheet.arguments.place
    )

    def take(name: str, key: str, unit: str) -> Step:
        if (value := own.find(key)) is None:
            raise own.missing([key], sheet.words("layer_needs"), f"... {unit}")
        return sheet.calculation.rename(
            name, checked(sheet.as_step(key, value), Input(name, key, unit, "", sign="not negative"))
        )

    if own.find("load") is not None:
        if own.find("unit_weight", "material", "thickness") is not None:
            raise ReportError(
                "this layer has a `load`, and also a thickness or material",
                sheet.as_step("load", own.find("load")).source,
                "keep one or the other",
            )
        return "q", take("q", "load", "kN/m2")
    if own.find("unit_weight") is None and (material := own.find("material")) is not None:
        step = sheet.as_step("material", material)
        catalogue = sheet.tables["materials"]
        listed = catalogue[chosen(step.shown, catalogue, "material", step.source)]
        weight = sheet.let(f"gamma = {listed}", "unit_weight", "catalogue", [step])
        if weight.unit.name == "kg/m2":
            return "gamma", weight
    else:
        weight = take("gamma", "unit_weight", "kN/m3")
    take("t", "thickness", "mm")
    return "t*gamma", weight


def live_load(sheet: Worksheet) -> None:
    use, uses = sheet.option("use", sheet.tables["live"], label="use")
    sheet.result.named["qL"] = sheet.let(f"q_L = {sheet.tables['live'][use]}", "live_load", "live_load", uses)


def factored(sheet: Worksheet) -> None:
    """A slab's factored load, from `q_D` and `q_L`."""
    sheet.let(
        "q_u = max($dead_only_factor*q_D; $dead_factor*q_D + $live_factor*q_L) -> kN/m2", "factored_load"
    )


def _cases(sheet: Worksheet) -> Iterator[tuple[str, list[tuple[str, str]], str]]:
    """Each combination: what always acts, the factor and name of each load that may be absent, its rule."""
    roofs = [name for name in ("Lr", "R") if name in sheet]
    yield "$dead_only_factor*D", [], ""
    for roof in roofs or [""]:
        yield "$dead_factor*D", [("$live_factor*", "L"), ("0.5*", roof)], ""
        yield "$dead_factor*D", [("1.6*", roof), ("", "L")] if roof else [], "combination"
        for sign in "+-" if "W" in sheet else "":
            yield f"$dead_factor*D {sign} W", [("", "L"), ("0.5*", roof)], "combination"
            yield f"0.9*D {sign} W", [], "combination"
            yield from [(f"$dead_factor*D {sign} 0.5*W", [("1.6*", roof)], "combination")] if roof else []
    for sign in "+-" if "E" in sheet else "":
        yield f"($dead_factor + 0.2*S_DS[g])*D {sign} rho*E", [("", "L")], "seismic_combination"
        yield f"(0.9 - 0.2*S_DS[g])*D {sign} rho*E", [], "seismic_combination"


def _combined(sheet: Worksheet) -> Iterator[tuple[str, str]]:
    """Each formula and its rule. Where live loads relieve, the combination is also taken without them."""
    found: dict[str, str] = {}
    for fixed, variable, rule in _cases(sheet):
        acting = [(factor, name) for factor, name in variable if name in sheet]
        sense = sheet.trial().let(f"x = {fixed}").value
        ways = [[(f, name) for f, name in acting if sheet[name].value * way >= 0] for way in (1, -1)]
        for loads in (
            acting,
            *(kept for way, kept in zip((1, -1), ways, strict=True) if kept or sense * way > 0),
        ):
            if loads or fixed != "$dead_factor*D":
                found.setdefault(fixed + "".join(f" + {factor}{name}" for factor, name in loads), rule)
    return iter(found.items())


def combinations(sheet: Worksheet) -> None:
    """Strength combinations of any one effect: a load, a force or a moment."""
    dead = sheet.arguments.find("D", "qD")
    unit = (
        sheet.as_step("D", dead).unit
        if dead is not None
        else sheet.call.ledger.conventions.units.parse("kN/m2")
    )
    sheet.given(
        *(
            Input(name, f"{name} q{name}", unit.name, label, optional=name != "D", sign="any")
            for name, label in _EFFECTS.items()
        )
    )
    if "E" in sheet:
        sheet.given(
            Input("S_DS", "SDS S_DS", "g", "design_short"), Input("rho", "redundancy", "", "redundancy")
        )
    target = f" -> {unit.name}" if unit.name else ""
    steps = [
        sheet.let(f"U_{i} = {formula}{target}", "combination", rule, of={"i": i})
        for i, (formula, rule) in enumerate(_combined(sheet), 1)
    ]
    names = "; ".join(step.name for step in steps)
    governing = max(steps, key=lambda step: abs(step.value))
    final = " -> kN/m2" if unit.dimension == STRESS and unit.weight else target
    largest, smallest = ("max", "min") if governing.value >= 0 else ("min", "max")
    sheet.result.named["qu"] = sheet.let(f"U = {largest}({names}){final}", "governing_value")
    if any(step.value * governing.value < 0 for step in steps) or "W" in sheet or "E" in sheet:
        sheet.let(f"U_rev = {smallest}({names}){final}", "reversed_value")
    sheet.choose("governing", governing.label, "governing_combination", steps)
