"""Greek letters by the names that authors type for them."""

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυϕχψω", strict=True))
# The other capitals look Latin, and `Mu` is a factored moment.
_OWN_CAPITALS = "γδθλξπσϕψω"
GREEK = {
    **_SMALL,
    **{name.capitalize(): letter.upper() for name, letter in _SMALL.items() if letter in _OWN_CAPITALS},
    "eps": "ε",
    "varphi": "φ",
}
