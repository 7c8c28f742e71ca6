"""The engineering unit list, and the one spelling that each unit has in a record."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from reportgen.base.errors import Doubt, ReportError, suggest
from reportgen.base.numbers import NumberStyle
from reportgen.base.signs import FROM_SUPERSCRIPTS

STANDARD_GRAVITY = 9.80665

# Exponents of length, force, time, angle, temperature difference and money.
Dimension = tuple[float, ...]
_BASES = ("m", "N", "s", "rad", "degC", "Rp")
NONE: Dimension = (0, 0, 0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0, 0, 0)
FORCE: Dimension = (0, 1, 0, 0, 0, 0)
TIME: Dimension = (0, 0, 1, 0, 0, 0)
ANGLE: Dimension = (0, 0, 0, 1, 0, 0)
MOMENT: Dimension = (1, 1, 0, 0, 0, 0)
LINE_LOAD: Dimension = (-1, 1, 0, 0, 0, 0)
STRESS: Dimension = (-2, 1, 0, 0, 0, 0)
FREQUENCY: Dimension = (0, 0, -1, 0, 0, 0)
ANGULAR_SPEED: Dimension = (0, 0, -1, 1, 0, 0)
ACCELERATION: Dimension = (1, 0, -2, 0, 0, 0)
POWER: Dimension = (1, 1, -1, 0, 0, 0)
MONEY: Dimension = (0, 0, 0, 0, 0, 1)

# Each unit is so many of another. A test holds them to Pint's, which is too slow to load for every build.
_DEFINITIONS: dict[str, tuple[float, str] | None] = {
    "m": None, "N": None, "s": None, "rad": None, "degC": None,
    "mm": (1e-3, "m"), "cm": (1e-2, "m"), "km": (1e3, "m"), "in": (0.0254, "m"), "ft": (0.3048, "m"),
    "ha": (1e4, "m2"), "liter": (1e-3, "m3"),
    "kN": (1e3, "N"), "MN": (1e6, "N"), "kgf": (9.80665, "N"), "tonf": (9806.65, "N"),
    "lbf": (4.4482216152605, "N"), "kip": (1e3, "lbf"),
    "Pa": (1, "N/m2"), "kPa": (1e3, "Pa"), "MPa": (1e6, "Pa"), "GPa": (1e9, "Pa"),
    "psi": (1, "lbf/in2"), "ksi": (1e3, "psi"), "psf": (1, "lbf/ft2"),
    "min": (60, "s"), "h": (3600, "s"), "day": (86400, "s"), "month": (2629800, "s"), "year": (12, "month"),
    "Hz": (1, "1/s"), "deg": (math.pi / 180, "rad"), "%": (0.01, ""),
}  # fmt: skip
ATOMS = (*(name for name in _DEFINITIONS if name != "%"), "kg", "ton", "g", "%")
# These give way to an author's own names and headings, as a project's own units do: `W` is often a weight.
_MODEST_DEFINITIONS: dict[str, tuple[float, str] | None] = {
    "Rp": None, "buah": (1, ""), "rpm": (1, "1/min"),
    "J": (1, "N.m"), "kJ": (1e3, "J"), "MJ": (1e6, "J"),
    "Wh": (3600, "J"), "kWh": (1e3, "Wh"), "MWh": (1e3, "kWh"),
    "W": (1, "J/s"), "kW": (1e3, "W"), "MW": (1e3, "kW"), "hp": (550, "lbf.ft/s"),
}  # fmt: skip
MODEST = {
    **{name: name for name in _MODEST_DEFINITIONS},
    **{other: name for name, others in {
        "Rp": "rupiah IDR rp", "buah": "bh pcs", "rpm": "RPM", "J": "joule", "W": "watt Watt", "kW": "KW kw",
        "kWh": "KWh kwh KWH", "hp": "HP",
    }.items() for other in others.split()},
}  # fmt: skip
_KILOGRAMS = {"kg": 1.0, "ton": 1000.0, "gram": 0.001}
_LENGTHS = ("mm", "cm", "m", "km", "in", "ft")
_FORCES = ("N", "kN", "MN", "kg", "ton", "kgf", "tonf", "lbf", "kip")

# Each spelling stands for one atom or, for a moment, two.
_SPELLINGS: dict[str, tuple[str, ...]] = {
    **{force + length: (force, length) for force in _FORCES for length in _LENGTHS if length != "km"},
    **{name: (name,) for name in ATOMS},
    **{other: (name,) for name, others in {
        "deg": "° degree degrees derajat", "rad": "radian radians", "s": "sec detik", "min": "menit",
        "h": "hr jam", "day": "days hari", "month": "months bulan", "year": "years tahun",
        "degC": "°C", "tonf": "tf", "kip": "kips", "m": "meter m'",
    }.items() for other in others.split()},
}  # fmt: skip
_ANY_CASE = {name.lower(): atoms for name, atoms in _SPELLINGS.items()}
# In a formula these are units only right after a number, and only if the author has no such name.
YIELDING = {"t": ("ton",), "tm": ("ton", "m"), "gram": ("gram",), "gr": ("gram",)}
# In a formula these are more likely a variable that lacks its `*`.
_DATA_ONLY = {**YIELDING, "lb": ("lbf",), "det": ("s",), "inch": ("in",)}

_TO_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
PART = re.compile(r"(°C|°|%|m'|[A-Za-z]+)(\^-?[1-9](?![0-9]|[.,][0-9])|[1-9](?![0-9])|⁻?[¹²³⁴⁵⁶])?")
# A power as Python, LaTeX or a careful typist writes it: `**2`, `^(-1)`, `^{2}`, ` ^ 2`.
LOOSE_POWER = re.compile(
    r"\s*(?:\*\*|\^)\s*(?:[({]\s*([-−]?[1-9])\s*[)}]|([-−]?[1-9])(?![0-9^]|[.,][0-9]|\*\*))"
)
JOINERS = "/.-·⋅"

Parts = tuple[tuple[str, float], ...]


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit as the record spells it. A number in it, times `scale`, is in metres, newtons and seconds.

    Equal units are one object, which makes them cheap cache keys.
    """

    name: str
    dimension: Dimension
    scale: float
    parts: Parts = ()
    # How many times `gravity` is a factor of the scale.
    weight: float = 0

    @cached_property
    def pretty(self) -> str:
        """The spelling on the page: `kN/m²`."""
        return _spell(self.parts, pretty=True)

    @cached_property
    def is_money(self) -> bool:
        return self.dimension[5] == 1

    @cached_property
    def is_modest(self) -> bool:
        return self.has(*_MODEST_DEFINITIONS)

    @cached_property
    def affixes(self) -> tuple[str, str]:
        """What stands before and after a number on the page: `Rp 5000/m³`, `30°`, `12 kN`."""
        if self.parts[:1] == (("Rp", 1),):
            return "Rp\u00a0", self.pretty.removeprefix("Rp")
        return "", ("" if self.name in ("", "deg") else "\u00a0") + self.pretty

    def written(self, shown: str, numbers: NumberStyle) -> str:
        """A number in this unit, as plain text."""
        before, after = self.affixes
        return before + numbers.text(shown, self.is_money) + after

    def has(self, *atoms: str) -> bool:
        return any(atom in atoms for atom, _ in self.parts)

    def factor_to(self, other: "Unit") -> float:
        if self.dimension != other.dimension:
            turns = {self.dimension, other.dimension} == {FREQUENCY, ANGULAR_SPEED}
            raise ReportError(
                f"cannot convert {describe(self.dimension)} to `{other.name or 'no unit'}`",
                fix="use `f = omega/(2*pi)` in a calc block" if turns else "ask for a unit of the same kind",
            )
        return 1.0 if other is self else tidy(self.scale / other.scale)


NO_UNIT = Unit("", NONE, 1.0)


@lru_cache(maxsize=4096)
def tidy(factor: float) -> float:
    """Drop the binary noise from a conversion factor that has a short decimal form."""
    short = float(f"{factor:.12g}")
    return short if math.isclose(short, factor, rel_tol=2e-15) else factor


def combine(a: Dimension, b: Dimension, power: float = 1) -> Dimension:
    """The dimension of `a * b^power`."""
    return tuple(_whole(x + y * power) for x, y in zip(a, b, strict=True))


def _whole(x: float) -> float:
    return round(x) if abs(x - round(x)) < 1e-9 else x


_KINDS = {
    NONE: "a number without a unit", LENGTH: "a length", FORCE: "a force", TIME: "a time", ANGLE: "an angle",
    STRESS: "a stress or area load", (2, 0, 0, 0, 0, 0): "an area", (3, 0, 0, 0, 0, 0): "a volume",
    (4, 0, 0, 0, 0, 0): "a second moment of area", MOMENT: "a moment", LINE_LOAD: "a line load",
    (-3, 1, 0, 0, 0, 0): "a unit weight", (1, 0, -1, 0, 0, 0): "a speed", ACCELERATION: "an acceleration",
    FREQUENCY: "a frequency", ANGULAR_SPEED: "a circular frequency", POWER: "a power",
    MONEY: "an amount of money",
}  # fmt: skip


def describe(dimension: Dimension) -> str:
    """A dimension in words, for messages."""
    parts = tuple((base, power) for base, power in zip(_BASES, dimension, strict=True) if power)
    return _KINDS.get(dimension) or f"a quantity in {_spell(parts)}"


def is_ordinary(dimension: Dimension) -> bool:
    """Whether civil engineers have a use for quantities of this dimension."""
    length, force, time, _, temperature, money = dimension
    if any(power != int(power) for power in dimension):
        return False
    if money:
        return (money == 1 and length <= 0 and force <= 0) or (money == -1 and length >= 0)
    if temperature:
        return True
    if force == 0:
        return -4 <= length <= 6 and abs(time) <= 2 and (length >= 0 or time >= 0)
    # With time: masses, densities, damping and power.
    return force == 1 and -4 <= length <= 3 and time in (-1, 0, 1, 2)


@cache
def _measure(atom: str) -> tuple[Dimension, float]:
    if (definition := (_DEFINITIONS | _MODEST_DEFINITIONS)[atom]) is None:
        return tuple(int(base == atom) for base in _BASES), 1.0
    size, other = definition[0], Units().parse(definition[1])
    return other.dimension, tidy(size * other.scale)


@cache
def _unit(parts: Parts, dimension: Dimension, scale: float, weight: float) -> Unit:
    return Unit(_spell(parts), dimension, scale, parts, weight)


def _order(part: tuple[str, float]) -> tuple[bool, ...]:
    return part[1] < 0, part[0] != "Rp", part[0] not in _FORCES, part[0] not in _LENGTHS


def _spell(parts: Parts, pretty: bool = False) -> str:
    def one(atom: str, power: float) -> str:
        if pretty:
            atom = {"deg": "°", "degC": "°C"}.get(atom, atom)
        if power == 1:
            return atom
        if power != int(power):
            return f"{atom}^{power:g}"
        return atom + (str(int(power)).translate(_TO_SUPERSCRIPTS) if pretty else str(int(power)))

    def product(side: list[tuple[str, float]]) -> str:
        side = sorted(side, key=_order)
        names = [one(*part) for part in side]
        moment = len(side) == 2 and side[0][0] in _FORCES and side[0][1] == 1 and side[1][0] in _LENGTHS
        if moment and (not pretty or side[0][0] in _FORCES[:4]):
            return "".join(names)
        return ("·" if pretty else ".").join(names)

    above = product([part for part in parts if part[1] > 0])
    below = [one(atom, -power) for atom, power in parts if power < 0]
    return "/".join([above or "1", *below]) if below else above


def atoms_of(word: str, lenient: bool = False) -> tuple[str, ...] | None:
    """The atoms that one word stands for. A lone letter keeps its case unless `lenient`."""
    if word in _SPELLINGS:
        return _SPELLINGS[word]
    if lenient:
        return _ANY_CASE.get(word.lower()) or _DATA_ONLY.get(word.lower())
    return _ANY_CASE.get(word.lower()) if len(word) > 1 and word not in ("Min", "mN", "nm") else None


class Units(NamedTuple):
    """The units of one project: `kg`, `ton` and `g` depend on its gravity."""

    gravity: float = STANDARD_GRAVITY
    kg_is_mass: bool = False
    # The units that the project defines: each name, with so many of another unit.
    own: tuple[tuple[str, float, str], ...] = ()

    @property
    def own_names(self) -> frozenset[str]:
        return frozenset(name for name, _, _ in self.own)

    def yields(self, word: str) -> bool:
        """Whether a word is a unit only where the author has no such name."""
        return word in MODEST or any(word == name for name, _, _ in self.own)

    def with_unit(self, name: str, definition: str) -> "Units":
        """With one more unit, defined as in `50 kg`; a plain `1` makes it a count."""
        if not re.fullmatch("[A-Za-z]+", name) or name in ("if", "else", "and", "or", "not", "pi"):
            raise ReportError(f"`{name}` cannot name a unit", fix="use letters only, as in `sak`")
        if atoms_of(name, lenient=True) or self.yields(name):
            raise ReportError(f"`{name}` is a unit already", fix="remove it, or choose another name")
        found = re.fullmatch(r"([0-9]{1,15}(?:[.,][0-9]{1,15})?(?:e-?[0-9]{1,2})?) *(.*)", definition.strip())
        if not found or not (size := float(found[1].replace(",", "."))):
            fix = f"write a number above 0 and a unit, as in `{name}: 50 kg`, or `{name}: 1` for a count"
            raise ReportError(f"`{definition}` does not define a unit", fix=fix)
        if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", found[1]):
            fix = f"write `{re.sub('[.,]', '', found[1])}` for thousands, or `{found[1]}0` for a decimal"
            raise ReportError(f"`{found[1]}` can be read in two ways", fix=fix)
        self.parse(found[2])
        return self._replace(own=(*self.own, (name, size, found[2])))

    def parse(self, text: str, lenient: bool = False) -> Unit:
        """Read a unit. `lenient` is for data files, where spaces, `*` and any letter case occur."""
        return _parse(self, text, lenient)

    def compose(self, parts: Parts) -> Unit:
        dimension, scale, weight = NONE, 1.0, 0.0
        for atom, power in parts:
            atom_dimension, atom_scale, atom_weight = self._atom(atom)
            dimension = combine(dimension, atom_dimension, power)
            scale *= atom_scale**power
            weight += atom_weight * power
        return _unit(tuple(sorted(parts, key=_order)), dimension, tidy(scale), weight) if parts else NO_UNIT

    def counts_in(self, unit: Unit) -> dict[str, float]:
        """The things that a unit counts, such as `buah`, with their powers."""
        found: dict[str, float] = {}
        defined = {name: other for name, _, other in self.own}
        for atom, power in unit.parts:
            if defined.get(atom):
                found |= {
                    name: own * power for name, own in self.counts_in(self.parse(defined[atom])).items()
                }
            elif atom == "buah" or atom in defined:
                found[atom] = power
        return found

    def product(self, a: Unit, b: Unit) -> Unit:
        powers: Counter[str] = Counter()
        for atom, power in (*a.parts, *b.parts):
            powers[atom] += int(power)
        return self.compose(tuple(part for part in powers.items() if part[1]))

    def _atom(self, atom: str) -> tuple[Dimension, float, float]:
        for name, size, other in self.own:
            if name == atom:
                unit = self.parse(other)
                return unit.dimension, size * unit.scale, unit.weight
        if atom == "g":
            return ACCELERATION, self.gravity, 1
        if kilograms := _KILOGRAMS.get(atom):
            return (
                ((-1, 1, 2, 0, 0, 0), kilograms, 0)
                if self.kg_is_mass
                else (FORCE, kilograms * self.gravity, 1)
            )
        return *_measure(atom), 0


def _atoms(word: str, units: Units, lenient: bool) -> tuple[str, ...] | None:
    modest = (MODEST.get(word, word),) if units.yields(word) else None
    return atoms_of(word, lenient) or YIELDING.get(word) or modest


@lru_cache(maxsize=4096)
def _parse(units: Units, text: str, lenient: bool) -> Unit:
    rest = LOOSE_POWER.sub(lambda power: f"^{power[1] or power[2]}".replace("−", "-"), text.strip())
    if lenient:
        rest = re.sub(r"[\s*×]+", ".", re.sub(r"\s*([/.·^-])\s*", r"\1", rest[:60].replace("**", "^")))
        rest = rest.replace("º", "°")
    if not rest:
        return NO_UNIT
    powers: dict[int, Counter[str]] = {1: Counter(), -1: Counter()}
    side, position = (-1, 2) if rest.startswith("1/") else (1, 0)
    while (match := PART.match(rest, position)) and (atoms := _atoms(match[1], units, lenient)):
        power = int((match[2] or "1").lstrip("^").translate(FROM_SUPERSCRIPTS))
        powers[side if power > 0 else -side][atoms[-1]] += abs(power)
        powers[side].update(atoms[:-1])
        position = match.end()
        if position == len(rest):
            return units.compose(tuple((a, s * n) for s in powers for a, n in powers[s].items()))
        if rest[position] not in JOINERS:
            break
        side = -1 if rest[position] == "/" else side
        position += 1
    word = match[1] if match else rest
    fix = "units are spelt like `mm`, `kN/m2`, `kNm` or `MPa`"
    raise ReportError(
        f"`{text.strip()[:60]}` is not a unit",
        fix=fix if atoms_of(word) else suggest(word, [*ATOMS, *units.own_names], fix),
    )


def gram_doubt(name: str, value: float, unit: Unit) -> Doubt | None:
    """A warning for a `g` that looks like a gram: in `g/cm3`, as a weight, or more than any earthquake."""
    if not unit.has("g"):
        return None
    per_size = unit.parts != (("g", 1),) and unit.dimension[0] < 1
    weight = re.match(r"(?i)(w|m|berat|massa?|weight)(?![a-z])", name)
    if not (per_size or (unit.name == "g" and (weight or abs(value) > 5))):
        return None
    grams = "gram" + unit.name[1:]
    return Doubt(
        f"`g` in `{value:g} {unit.name}` is the acceleration of gravity, not the gram",
        f"write `{value:g} {grams}`" + (", or `t/m3`, which is the same" if grams == "gram/cm3" else ""),
    )


@lru_cache(maxsize=1024)
def spelling(unit: str) -> str:
    """The record's spelling of a unit, which no setting affects. One with a project's own unit stays."""
    try:
        return Units().parse(unit).name
    except ReportError:
        return unit
