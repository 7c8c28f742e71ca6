"""Values as Pint quantities, in and out."""

import math
from collections import Counter
from typing import Any

import pint

from reportgen.base.errors import ReportError
from reportgen.base.units import STANDARD_GRAVITY, Unit, Units

_SAME = {
    "mm": "millimeter", "cm": "centimeter", "m": "meter", "km": "kilometer", "in": "inch", "ft": "foot",
    "ha": "hectare", "liter": "liter", "N": "newton", "kN": "kilonewton", "MN": "meganewton",
    "kgf": "force_kilogram", "tonf": "force_metric_ton", "lbf": "force_pound", "kip": "kip",
    "Pa": "pascal", "kPa": "kilopascal", "MPa": "megapascal", "GPa": "gigapascal",
    "psi": "pound_force_per_square_inch", "ksi": "kip_per_square_inch",
    "s": "second", "min": "minute", "h": "hour", "day": "day", "month": "month", "year": "year",
    "Hz": "hertz", "rpm": "revolutions_per_minute", "rad": "radian", "deg": "degree",
    "degC": "delta_degree_Celsius", "%": "percent", "buah": "count", "Rp": "Rp",
    "J": "joule", "kJ": "kilojoule", "MJ": "megajoule", "Wh": "watt_hour", "kWh": "kilowatt_hour",
    "MWh": "megawatt_hour", "W": "watt", "kW": "kilowatt", "MW": "megawatt", "hp": "horsepower",
}  # fmt: skip
_MASSES = {"gram": "gram", "kg": "kilogram", "ton": "metric_ton"}
_OURS = {theirs: ours for ours, theirs in (_SAME | _MASSES).items()} | {"IDR": "Rp", "rupiah": "Rp"}


def to_pint(value: float, unit: Unit, units: Units) -> Any:
    """In Pint's application registry, which is that of `pint.Quantity`."""
    registry: Any = pint.get_application_registry()  # type: ignore[no-untyped-call,unused-ignore]
    if unit.has("Rp") and "Rp" not in registry:
        registry.define("Rp = [currency]")
    found = registry.Quantity(value)
    for atom, power in unit.parts:
        found = found * _atom(atom, units, registry) ** power
    return found


def _atom(atom: str, units: Units, registry: Any) -> Any:
    if atom in _SAME:
        return registry.Quantity(1, _SAME[atom])
    for name, size, other in units.own:
        if name == atom:
            return to_pint(size, units.parse(other), units)
    if atom in _MASSES and units.kg_is_mass:
        return registry.Quantity(1, _MASSES[atom])
    # A weight, and `g`, follow the sheet's gravity.
    theirs = "lbf/ft**2" if atom == "psf" else "standard_gravity" if atom == "g" else f"force_{_MASSES[atom]}"
    return registry.Quantity(1 if atom == "psf" else units.gravity / STANDARD_GRAVITY, theirs)


def from_pint(quantity: Any, units: Units) -> tuple[float, Unit]:
    """In the quantity's own unit where the language has it, and else in metres, newtons and seconds."""
    try:
        value = float(quantity.magnitude)
    except (TypeError, ValueError):
        raise ReportError(
            "a value is one number, and this quantity is not", fix="give one element of it"
        ) from None
    if not math.isfinite(value):
        raise ReportError(f"`{quantity}` is not a number that can be computed with")
    items = dict(quantity.unit_items())
    if items.keys() & {"degree_Celsius", "degree_Fahrenheit"}:
        raise ReportError("a temperature is a difference here", fix="give it in `delta_degC`")
    if items == {"standard_gravity": 1}:
        return value, units.parse("g")
    # In kg·m/s² the kilogram is a mass, whatever the sheet takes it for.
    has_time = bool(quantity.dimensionality.get("[time]"))
    if all(name in _OURS and not (has_time and _OURS[name] in _MASSES) for name in items):
        return value, units.compose(tuple((_OURS[name], power) for name, power in items.items()))
    root = quantity.to_root_units()
    return _from_root_units(float(root.magnitude), dict(root.unit_items()), has_time, units)


def _from_root_units(
    value: float, items: dict[str, float], has_time: bool, units: Units
) -> tuple[float, Unit]:
    mass = items.pop("gram", 0)
    powers: Counter[str] = Counter()
    for name, power in items.items():
        if name not in (*_OURS, "kelvin"):
            raise ReportError(f"the calc language has no unit like `{name}`", fix="give its bare number")
        powers[_OURS.get(name, "degC")] += power  # type: ignore[assignment]
    powers.update({"N": mass, "m": -mass, "s": 2 * mass} if has_time else {"kg": mass})
    return value / 1000**mass, units.compose(tuple(part for part in powers.items() if part[1]))
