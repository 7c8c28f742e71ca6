"""A heading or key as a name and a unit. Not every bracket holds a unit: `Tebal (t)` gives a symbol."""

import re
from difflib import get_close_matches

from reportgen.base.errors import Doubt
from reportgen.base.units import Unit, Units
from reportgen.data.cells import modest_unit, tidy_name, unit_in

_BRACKET = re.compile(r"(.*?\S) ?[(\[]([^()\[\]]{1,40})[)\]]")
_LENGTH = (
    r"tebal|ketebalan|jarak|spasi|lebar|panjang|tinggi|dalam|kedalaman|penurunan|selimut|diameter|ukuran"
)
_LENGTH += r"|thickness|spacing|pitch|width|length|height|depth|settlement|cover|distance"
_TIME = r"waktu|periode|perioda|durasi|lama|umur|time|period|duration|age"
_FORCE = r"berat|beban|gaya|kapasitas|daya|massa|geser|aksial|reaksi|weight|load|force|capacity|mass|shear"
_WORK = r"daya|energi|usaha|power|energy|work|P|E"
_COUNT = r"spt|pukulan|jumlah|banyak\w*|blows?|count|number"
# For a bracket that may be a symbol: the words that make it one, unless one of the second words is there too.
_SYMBOLS = {
    "t": (f"{_LENGTH}|{_TIME}", _FORCE),
    "T": (f"{_LENGTH}|{_TIME}|suhu|temperatur\\w*|torsi\\w*|puntir", _FORCE),
    "s": (f"{_LENGTH}|sengkang|tegangan|deviasi|stress|deviation", _TIME),
    "S": (f"{_LENGTH}|modulus|kemiringan|kejenuhan|slope|saturation", _TIME),
    "N": (_COUNT, _FORCE),
    "m": (
        r"massa|mass|rasio|ratio|koefisien|coefficient|talud|rank\w*|peringkat|jumlah baris",
        f"{_LENGTH}|pusat|cent(er|re)|eksentrisitas",
    ),
    "G": (r"modulus|jenis|gravity|faktor|factor", "percepatan|acceleration"),
    "Mn": (r"momen\w*|lentur|kapasitas|kuat|nominal|flexural", "gaya|force"),
    "tf": (r"tebal|sayap|flens|thickness|flange", _FORCE),
    "ft": (r"kuat|tarik|tegangan|strength|tensile|stress", _LENGTH),
}
_USUAL_UNITS = (
    "mm2",
    "cm2",
    "knm",
    "kn/m",
    "kn/m2",
    "kn/m3",
    "kg/m2",
    "kg/m3",
    "kg/cm2",
    "mpa",
    "kpa",
    "ton",
)


def split_header(text: str, units: Units) -> tuple[str, Unit | None]:
    """`b (mm)` as a name and a unit. A bracket that holds no unit stays in the name."""
    text = tidy_name(text)
    match = _bracket(text)
    if not match or is_symbol(match[1], match[2]):
        return text, None
    unit = unit_in(match[2], units)
    return (text, None) if unit is None else (match[1], unit)


def short_name(text: str, units: Units) -> str:
    """`Tebal` for `Tebal (t)`: a heading without a bracket that could have been a unit."""
    match = _bracket(tidy_name(text))
    return match[1] if match and unit_in(match[2], units) is not None else tidy_name(text)


def with_modest_unit(text: str, units: Units) -> tuple[str, Unit] | None:
    """`Harga (Rp)` as `Harga` and its unit. Under the whole heading, its cells stay plain numbers."""
    match = _bracket(text)
    if not match or (match[2] in ("W", "J") and not _has_word(_WORK, match[1])):
        return None
    unit = modest_unit(match[2].strip(), units)
    return (match[1], unit) if unit else None


def _bracket(text: str) -> re.Match[str] | None:
    return _BRACKET.fullmatch(text) if text.endswith((")", "]")) and len(text) < 300 else None


def _has_word(words: str, name: str) -> bool:
    return bool(re.search(rf"(?i)(?<![a-z])(?:{words})(?![a-z])", name))


def is_symbol(name: str, bracket: str) -> bool:
    # Hours, newtons and a volume are never meant by these.
    if bracket in ("h", "H", "n") or (re.fullmatch("M[1-3]?", bracket) and name.lower().startswith("mom")):
        return True
    if bracket == "min":
        return _has_word(f"{_LENGTH}|{_FORCE}|momen\\w*", name) and not _has_word(_TIME, name)
    symbol, unit = _SYMBOLS.get(bracket, ("", ""))
    return bool(symbol) and _has_word(symbol, name) and not _has_word(unit, name)


def heading_doubt(text: str, units: Units) -> Doubt | None:
    """What is wrong with the bracket in a heading over numbers."""
    text = tidy_name(text)
    if text.count("(") + text.count("[") != text.count(")") + text.count("]"):
        return Doubt(
            f"a bracket of `{text}` is not closed, so no unit is read from it", "write it as in `Vu (kN)`"
        )
    if not (match := _bracket(text)):
        return _doubled_bracket(text, units)
    name, bracket = match[1], match[2]
    unit = unit_in(bracket, units)
    if unit is None and (near := _mistyped_unit(bracket, units)):
        return Doubt(f"`{bracket}` is not a unit, so `{text}` has none", f"did you mean `{name} ({near})`?")
    expected = f"{_FORCE}|[PVWQRF]\\w?" if bracket == "T" else f"{_TIME}|T\\w?"
    if unit and bracket in ("T", "S") and not is_symbol(name, bracket) and not _has_word(expected, name):
        return Doubt(
            f"`({bracket})` in `{text}` is read as the unit {unit.name}",
            f"write `({unit.name})` for that; for a symbol, leave the brackets out",
        )
    return None


def _doubled_bracket(text: str, units: Units) -> Doubt | None:
    single = re.sub(r"([()\[\]])\1", r"\1", text)
    if single != text and split_header(single, units)[1]:
        return Doubt(f"no unit is read from `{text}`", f"write `{single}`")
    return None


def _mistyped_unit(text: str, units: Units) -> str:
    undoubled = [text[:i] + text[i + 1 :] for i in range(1, len(text)) if text[i] == text[i - 1]]
    near = get_close_matches(text.lower(), _USUAL_UNITS, 1, 0.85) if len(text) > 3 else []
    found = (unit_in(other, units) for other in [*undoubled, *near])
    # `(ss)` and `(tt)` are symbols.
    return next((unit.name for unit in found if unit and len(text) > 2), "")
